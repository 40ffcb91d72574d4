import os

import pytest

from tests.analysis.frame.random_frames import OpenSees, compared, difference


@pytest.fixture(scope="module")
def ops():
    module = pytest.importorskip("openseespy.opensees")
    module.logFile(os.devnull, "-noEcho")
    return module


@pytest.mark.parametrize("seed", range(16))
def test_random_frames_agree_within_one_percent(ops, seed):
    model, drift, p_delta = compared(seed)
    run, roof = model.push(drift, p_delta)
    assert {event.kind for event in run.events} == {"crack", "yield"}
    assert difference(run, roof, OpenSees(ops, model, p_delta).push(drift, 100)) < 0.01
