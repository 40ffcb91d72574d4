"""Perfectly plastic frames, in which hinges unload and joints yield all round, against the lower-bound theorem."""

import numpy as np
import pytest
from scipy.optimize import linprog

from tests.analysis.frame.random_frames import random_model


def collapse_factor(model, structure):
    """The largest load factor that any set of forces within the springs' strengths can balance."""
    count = len(structure.elements)
    balance = np.array([structure.resistance(unit.reshape(count, 4)) for unit in np.eye(4 * count)]).T
    bounds = []
    for element in structure.elements:
        for place, unit in (("axial", 1e5), ("i", 1e8), ("j", 1e8)):
            if own := element.springs.get(place):
                bounds.append((-own.points(-1)[-1][1] / unit, own.points(1)[-1][1] / unit))
            else:
                bounds.append((None, None) if place == "axial" else (0, 0))
        bounds.append((0, 0))
    scales = np.tile([1e5, 1e8, 1e8, 1], count)
    equations = np.column_stack([balance * scales, -1e5 * structure.loading(model.pattern).vector]) / 1e5
    weight = structure.loading(model.gravity).vector / 1e5
    return 1e5 * linprog([0] * 4 * count + [-1], A_eq=equations, b_eq=weight, bounds=[*bounds, (0, None)]).x[-1]


@pytest.mark.parametrize("seed", range(12))
def test_the_collapse_load_is_that_of_limit_analysis(seed):
    model = random_model(seed, 2 + seed % 5, 1 + seed % 3, braced=seed % 2, spread=40.0, last_slope=0)
    # Rigid zones leave some frames a long, almost flat tail, hence the unreal drift.
    run, _ = model.push(10)
    assert run.factors[-1] == pytest.approx(collapse_factor(model, run.structure), rel=1e-4)


@pytest.mark.parametrize("seed", range(6))
def test_tall_frames_with_p_delta_are_followed_down_the_falling_branch(seed):
    model = random_model(seed, 8, 2, braced=seed % 2, spread=30.0, last_slope=0)
    run, roof = model.push(0.04, p_delta=True)
    assert roof[-1] == pytest.approx(0.04 * model.height)
    assert run.factors[-1] < 0.95 * run.factors.max()
    assert run.residual < 1e-6
