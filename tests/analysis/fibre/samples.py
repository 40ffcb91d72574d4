"""The sections of Kato and Otsuka's specimens, with the constants that `side-wall-column` gives them."""

import numpy as np

from calcdoc.analysis.fibre.column import Cantilever
from calcdoc.analysis.fibre.materials import Concrete, Steel, steepest_point
from calcdoc.analysis.fibre.walled_column import Core, Walls, walled_section

N = 778e3
TEST_HISTORY = tuple(sign * n / 200 for n in (1, 2, 3, 4, 6, 8, 10, 12) for sign in (1, -1, 1, -1))
STEPPED_HISTORY = tuple(sign * n / 400 for n in range(4, 41) for sign in (1, -1))


def concrete(strength, peak_strain, shape, modulus=23861.0):
    tail = peak_strain * steepest_point(modulus * peak_strain / strength, shape)
    return Concrete(strength, peak_strain, modulus, shape, tail)


CORE, COVER = concrete(33.28, 4.871e-3, 1.948), concrete(30.2, 3.693e-3, 1.729)


def specimen(wall_length=150.0, offset=0.0, core=CORE, cover=COVER):
    column = Core(220, 220, 15, 22.94, 3, 3, 71.33, core, cover, Steel(378, 205e3))
    return walled_section(column, Walls(wall_length, 50, offset, Steel(314, 205e3), 0.0091, 31.67))


def cantilever(section, axial_force=N, thickness=5.5, steps=10):
    return Cantilever(section, axial_force, 550, 110, thickness, steps)


def path(*turns, step):
    """From zero to each turning point in turn."""
    legs = zip((0, *turns), turns, strict=False)
    return np.concatenate([np.linspace(a, b, int(np.ceil(abs(b - a) / step)) + 1)[1:] for a, b in legs])
