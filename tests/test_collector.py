import gc
import weakref

import pytest

from calcdoc import _collector
from calcdoc._collector import collector_paused


class Cycle:
    def __init__(self):
        self.itself = self


def test_the_collector_runs_again_after_a_failure():
    with pytest.raises(ZeroDivisionError), collector_paused():
        with collector_paused():
            pass
        assert not gc.isenabled()
        raise ZeroDivisionError
    assert gc.isenabled()


def test_garbage_that_was_skipped_does_not_pile_up(monkeypatch):
    monkeypatch.setattr(_collector, "_WORTH_SKIPPING", 100)
    monkeypatch.setattr(_collector, "_MOST_SKIPPED", 500)
    with collector_paused():
        garbage = [weakref.ref(Cycle()) for _ in range(1000)]
    with collector_paused():
        assert not any(own() for own in garbage)
