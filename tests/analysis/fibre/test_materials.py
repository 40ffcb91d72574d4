from dataclasses import replace

import numpy as np
import pytest

from calcdoc.analysis.fibre.materials import ConcreteFibres, Steel, SteelFibres, steepest_point
from tests.analysis.fibre.samples import CORE, COVER, N


def stresses(fibres, strains):
    found = []
    for strain in strains:
        stress = fibres.stress(np.array([strain]))
        fibres.commit(np.array([strain]), stress)
        found.append(stress[0])
    return found


def published(own, strain):
    a, d, x = own.modulus * own.peak_strain / own.strength, own.shape, strain / own.peak_strain
    return own.strength * (a * x + (d - 1) * x**2) / (1 + (a - 2) * x + d * x**2)


def test_the_envelope_is_the_published_curve_up_to_the_tail():
    strains = np.linspace(0, CORE.tail_strain, 30)
    assert CORE.envelope(strains) == pytest.approx(published(CORE, strains), abs=1e-9)
    assert CORE.envelope([CORE.peak_strain, -0.001]) == pytest.approx([CORE.strength, 0])


def test_the_tail_is_the_steepest_tangent_and_ends_at_zero():
    strains = np.linspace(CORE.peak_strain, 5 * CORE.peak_strain, 40001)
    slopes = np.gradient(published(CORE, strains), strains)
    assert CORE.tail_strain == pytest.approx(strains[slopes.argmin()], rel=1e-3)
    assert CORE.tail_slope == pytest.approx(slopes.min(), rel=1e-5)
    before, at, after = CORE.envelope(np.array([0.99, 1, 5]) * CORE.crushing_strain)
    assert before > 0.1
    assert (at, after) == pytest.approx((0, 0), abs=1e-9)


def test_without_the_tail_a_crushed_bare_specimen_would_still_carry_its_load():
    core, cover = (replace(own, tail_strain=10.0).envelope([5.0])[0] for own in (CORE, COVER))
    assert 190**2 * core + (220**2 - 190**2) * cover + 8 * 71.33 * 378 > 1.2 * N


def test_a_curve_with_no_inflection_has_no_steepest_point():
    with pytest.raises(ValueError, match="inflection"):
        steepest_point(2.0, 0.0)


@pytest.mark.parametrize(("reached", "plastic"), [(1.5, 0.145 * 1.5**2 + 0.13 * 1.5), (3, 0.707 + 0.834)])
def test_concrete_unloads_to_karsan_and_jirsas_strain_and_reloads_on_the_same_line(reached, plastic):
    halfway, top = (reached + plastic) / 2, CORE.envelope([reached * CORE.peak_strain])[0]
    ratios = np.array([reached, halfway, plastic, -2, plastic, halfway, reached, 4])
    further = CORE.envelope([4 * CORE.peak_strain])[0]
    expected = [top, top / 2, 0, 0, 0, top / 2, top, further]
    assert stresses(ConcreteFibres([CORE]), ratios * CORE.peak_strain) == pytest.approx(expected, abs=1e-9)


def test_steel_yields_both_ways_and_unloads_elastically():
    found = stresses(SteelFibres([Steel(400, 200e3)]), [0.001, 0.01, 0.009, 0, 0.003])
    assert found == pytest.approx([200, 400, 200, -400, 200])
