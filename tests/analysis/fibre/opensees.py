"""The same section in OpenSeesPy, which cuts its own fibres and finds its own equilibrium."""

import numpy as np
import pytest


def popovics(ops, tag, own):
    """With A = 2 and D = 1 the Sakino–Sun curve is Popovics's, and Concrete04 has the same cyclic rules."""
    ops.uniaxialMaterial("Concrete04", tag, -own.strength, -own.peak_strain, -1.0, own.modulus)


def tabulated(ops, tag, own):
    """Any Sakino–Sun curve, as a table for ASDConcrete1D. Its damage sets the unloading line.

    The table is made from the published formulas, without the code under test.
    """
    a, d = own.modulus * own.peak_strain / own.strength, own.shape

    def curve(strain):
        x = strain / own.peak_strain
        return own.strength * (a * x + (d - 1) * x**2) / (1 + (a - 2) * x + d * x**2)

    slope = (curve(own.tail_strain + 1e-8) - curve(own.tail_strain - 1e-8)) / 2e-8
    end = own.tail_strain - curve(own.tail_strain) / slope
    strain = np.concatenate([np.geomspace(1e-6, own.tail_strain, 400), np.linspace(own.tail_strain, end, 60)[1:]])
    stress = np.maximum(
        curve(np.minimum(strain, own.tail_strain)) + slope * np.maximum(strain - own.tail_strain, 0), 1e-6
    )
    x = strain / own.peak_strain
    plastic = own.peak_strain * np.where(x < 2, 0.145 * x**2 + 0.13 * x, 0.707 * (x - 2) + 0.834)
    damage = np.maximum(1 - stress / (strain - plastic) / own.modulus, 0)
    # In tension it only cracks, so that a crack closes where it opened.
    tension = ("-Te", 0.0, 1e-10, 1.0, "-Ts", 0.0, 1e-10 * own.modulus, 1e-10 * own.modulus, "-Td", 0.0, 0.0, 1 - 1e-10)
    compression = ("-Ce", 0.0, *strain.tolist(), "-Cs", 0.0, *stress.tolist(), "-Cd", 0.0, *damage.tolist())
    ops.uniaxialMaterial("ASDConcrete1D", tag, own.modulus, *tension, *compression, "-tangent")


def moments(section, thickness, axial_force, curvatures, concrete):
    """About y = 0, at zero curvature and then at each of `curvatures`. It stops where OpenSees does."""
    ops = pytest.importorskip("openseespy.opensees")
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    tags = {own: tag for tag, own in enumerate(dict.fromkeys(p.material for p in (*section.patches, *section.bars)), 1)}
    for own, tag in tags.items():
        if hasattr(own, "yield_stress"):
            ops.uniaxialMaterial("Steel01", tag, float(own.yield_stress), own.modulus, 0.0)
        else:
            concrete(ops, tag, own)
    ops.section("Fiber", 1, "-noCentroid")
    for own, x, y in section.patches:
        layers = int(np.ceil((y[1] - y[0]) / thickness))
        ops.patch("rect", tags[own], layers, 1, float(y[0]), float(x[0]), float(y[1]), float(x[1]))
    for bar in section.bars:
        ops.fiber(float(bar.y), float(bar.x), bar.area, tags[bar.material])
    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0, 0.0)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 0, 1, 0)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, -axial_force, 0.0, 0.0)
    ops.timeSeries("Path", 2, "-dt", 1.0, "-values", 0.0, 0.0, *map(float, curvatures), 0.0)
    ops.pattern("Plain", 2, 2)
    ops.sp(2, 3, 1.0)
    ops.constraints("Penalty", 1e20, 1e20)
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.test("NormDispIncr", 1e-11, 200)
    ops.algorithm("KrylovNewton")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    found = []
    while len(found) <= len(curvatures) and ops.analyze(1) == 0:
        found.append(ops.eleResponse(1, "section", "force")[1])
    return np.array(found)
