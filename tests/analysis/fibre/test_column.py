from dataclasses import replace

import numpy as np
import pytest

from calcdoc.analysis.fibre import equilibrium
from calcdoc.analysis.fibre.column import analyse
from calcdoc.analysis.fibre.envelope import Envelope, envelope, mean_envelope
from calcdoc.analysis.fibre.equilibrium import GaveUp, Shortfall, Solver, greatest_force
from calcdoc.analysis.fibre.section import Layers
from tests.analysis.fibre.samples import CORE, STEPPED_HISTORY, TEST_HISTORY, N, cantilever, specimen

uncached = analyse.__wrapped__


def replayed(section, response):
    """The fibres as they stand after the response's last step."""
    layers = Layers(section, 5.5)
    for strain, curvature in zip(response.strain, response.curvature, strict=True):
        layers.commit(layers.trial(strain, curvature))
    return layers


@pytest.mark.parametrize("history", [TEST_HISTORY, (0.1,)], ids=["cyclic", "monotonic"])
@pytest.mark.parametrize("section", [specimen(0), specimen(offset=85)], ids=["bare", "eccentric"])
def test_at_a_loss_no_strain_carries_the_load(section, history):
    response = analyse(cantilever(section), history)
    greatest = replayed(section, response).forces(np.linspace(-0.1, 0.2, 15001), response.loss.curvature).max()
    assert greatest <= response.loss.bound < N
    assert response.loss.force == pytest.approx(greatest, rel=3e-4)
    assert response.residual < 1e-5


def test_the_bound_on_a_range_of_strain_holds_everywhere_in_it():
    section, random = specimen(offset=85), np.random.default_rng(1)
    layers = replayed(section, analyse(cantilever(section), TEST_HISTORY[:13]))
    for low, width, curvature in random.uniform((-0.02, 0, -3e-4), (0.05, 0.02, 3e-4), (100, 3)):
        bound = layers.force_bounds(np.array([low]), np.array([low + width]), curvature)[0]
        assert layers.forces(np.linspace(low, low + width, 50), curvature).max() <= bound + 1e-6


def test_a_root_finder_that_fails_is_not_a_loss(monkeypatch):
    column = cantilever(specimen(0))
    expected = uncached(column, (0.01, -0.01))
    monkeypatch.setattr(equilibrium, "SECANT_TRIES", 0)
    rescued = uncached(column, (0.01, -0.01))
    assert rescued.loss is None
    assert rescued.moment[-1] == pytest.approx(expected.moment[-1], rel=1e-3)
    monkeypatch.setattr(equilibrium, "BISECTIONS", 2)
    with pytest.raises(GaveUp):
        uncached(column, (0.01, -0.01))


def test_a_search_that_is_cut_short_proves_nothing(monkeypatch):
    monkeypatch.setattr(equilibrium, "SEARCH_ROUNDS", 2)
    with pytest.raises(GaveUp):
        uncached(cantilever(specimen(0)), TEST_HISTORY)


def test_the_greatest_force_of_one_concrete_is_its_squash_load():
    layers, squash = Layers(specimen(0, cover=CORE), 5.5), 220**2 * CORE.strength + 8 * 71.33 * 378
    assert greatest_force(layers, 0).force == pytest.approx(squash, rel=2e-6)
    assert not isinstance(Solver(layers, 0.99999 * squash).solve(0, 0), Shortfall)
    assert isinstance(Solver(layers, 1.00001 * squash).solve(0, 0), Shortfall)


def test_a_history_that_ends_first_has_no_loss_and_meets_each_target():
    response = analyse(cantilever(specimen()), (0.004, -0.007, 0.002))
    assert response.loss is None
    assert (response.drift.max(), response.drift.min(), response.drift[-1]) == (0.004, -0.007, 0.002)


def test_an_elastic_column_has_the_stiffness_of_a_cantilever():
    column = replace(cantilever(specimen(0), axial_force=10e3), hinge_length=1.0)
    response = analyse(column, (1e-5,))
    EI = CORE.modulus * 220**4 / 12 + 205e3 * 6 * 71.33 * (110 - 22.94) ** 2
    assert response.force[-1] / 1e-5 == pytest.approx(3 * EI / 550**2, rel=5e-3)


def test_the_axial_force_takes_its_share_of_the_base_moment():
    response = analyse(cantilever(specimen()), (0.02,))
    assert response.force[-1] * 550 + N * 0.02 * 550 == pytest.approx(response.moment[-1])


def test_mirroring_the_walls_mirrors_the_response():
    one, other = (analyse(cantilever(specimen(offset=85 * sign)), (0.02 * sign,)) for sign in (1, -1))
    assert one.force == pytest.approx(-other.force, abs=1)


@pytest.mark.parametrize("history", [STEPPED_HISTORY, (0.1,)], ids=["cyclic", "monotonic"])
@pytest.mark.parametrize(
    "section", [specimen(0), specimen(), specimen(offset=-85)], ids=["bare", "centred", "eccentric"]
)
def test_results_settle_as_fibres_and_steps_are_refined(section, history):
    def results(fibres, steps):
        response = analyse(cantilever(section, N, 5.5 / fibres, 10 * steps), history)
        curve = envelope(response.drift, response.force)
        return response.greatest_drift, curve.peak[1], curve.drift_at(0.8)

    finest = results(4, 4)
    for coarser in (results(1, 1), results(4, 1), results(1, 4)):
        assert coarser == pytest.approx(finest, rel=0.025)
    assert results(2, 2) == pytest.approx(finest, rel=0.01)


def test_the_envelope_leaves_out_repeats_and_reloading():
    drift = np.array([0, 1, 2, 0, -2, 0, 2, 0, 2.5, 3, 4])
    force = np.array([0, 8, 10, 0, -10, 0, 7, 0, 7.5, 9, 7])
    curve = envelope(drift, force)
    assert curve.drift.tolist() == [0, 1, 2, 3, 4]
    assert (curve.peak, curve.drift_at(0.8), curve.drift_at(0.5)) == ((2, 10), 3.5, None)


def test_a_mean_envelope_ends_with_the_shorter():
    short, long = Envelope(np.array([0.0, 1]), np.array([0.0, 4])), Envelope(np.array([0.0, 2]), np.array([0.0, 4]))
    assert [own.tolist() for own in mean_envelope([short, long])] == [[0, 1], [0, 3]]
