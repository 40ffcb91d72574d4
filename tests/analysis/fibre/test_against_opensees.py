"""Moment against curvature, ours and OpenSeesPy's, with the same material laws."""

import numpy as np
import pytest

from calcdoc.analysis.fibre.column import moment_curvature
from calcdoc.analysis.fibre.materials import Concrete
from calcdoc.analysis.fibre.section import Layers
from tests.analysis.fibre import opensees
from tests.analysis.fibre.samples import N, path, specimen

THICKNESS = 5.5
# Each law is OpenSees's material, and the concretes that it can express.
LAWS = {
    "ASDConcrete1D": (opensees.tabulated, {}),
    "Concrete04": (
        opensees.popovics,
        {
            "core": Concrete(33.3, 0.0049, 2 * 33.3 / 0.0049, 1.0, tail_strain=1.0),
            "cover": Concrete(30.2, 0.0037, 2 * 30.2 / 0.0037, 1.0, tail_strain=1.0),
        },
    ),
}
SECTIONS = {
    "bare": lambda **laws: specimen(0, **laws),
    "centred": specimen,
    "eccentric": lambda **laws: specimen(offset=85, **laws),
    "in plane": lambda **laws: specimen(**laws).turned(),
}
HISTORIES = {
    "monotonic": path(2.4e-4, step=2e-6),
    "cyclic": path(*(sign * size for size in (3e-5, 6e-5, 1e-4, 1.5e-4, 2e-4) for sign in (1, -1, 1, -1)), step=5e-6),
}


def both(law, shape, history):
    material, concretes = LAWS[law]
    section = SECTIONS[shape](**concretes)
    curvatures = HISTORIES[history] * (0.4 if shape == "in plane" else 1)
    theirs = opensees.moments(section, THICKNESS, N, curvatures, material)
    return moment_curvature(Layers(section, THICKNESS), N, [0, *curvatures]), theirs


def difference(ours, theirs):
    return np.abs(ours - theirs).max() / np.abs(theirs).max()


@pytest.mark.parametrize("history", HISTORIES)
@pytest.mark.parametrize("shape", SECTIONS)
@pytest.mark.parametrize("law", LAWS)
def test_moments_agree_within_one_percent_and_end_at_the_same_step(law, shape, history):
    ours, theirs = both(law, shape, history)
    assert len(ours) == len(theirs) > 100
    assert difference(ours, theirs) < 0.01


def test_the_cyclic_comparison_includes_a_loss_of_axial_capacity():
    ours, _ = both("ASDConcrete1D", "bare", "cyclic")
    assert len(ours) < len(HISTORIES["cyclic"])
