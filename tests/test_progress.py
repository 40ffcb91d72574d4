import io
import sys
import threading
import time

import pytest

from calcdoc import _progress
from calcdoc._progress import tracked, working


class Terminal(io.StringIO):
    def isatty(self):
        return True

    def await_text(self, text):
        deadline = time.monotonic() + 30
        while text not in self.getvalue():
            assert time.monotonic() < deadline, self.getvalue()
            time.sleep(0.005)

    def is_blank(self):
        *_, last, after = self.getvalue().split("\r")
        return last.isspace() and not after


@pytest.fixture
def attach(monkeypatch):
    """Called inside a test, because pytest sets its own stream after the fixtures."""
    monkeypatch.setattr(_progress, "_QUIET_SECONDS", 0.005)
    monkeypatch.setattr(_progress, "_REFRESH_SECONDS", 0.005)
    monkeypatch.setenv("COLUMNS", "60")
    return lambda stream: monkeypatch.setattr(sys, "stderr", stream) or stream


def test_the_innermost_task_shows_during_one_long_step_and_is_then_cleared(attach):
    terminal = attach(Terminal())
    with working("writing"):
        for item in tracked("abcd", "members", 4):
            if item == "c":
                terminal.await_text("[############............] 2/4 members")
        terminal.await_text("\rwriting")
    assert terminal.is_blank()


def test_a_failure_clears_the_line_before_it_is_reported(attach):
    terminal, threads = attach(Terminal()), threading.active_count()
    try:
        for _ in tracked("ab", "members", 2):
            terminal.await_text("0/2")
            raise KeyboardInterrupt
    except KeyboardInterrupt:
        assert terminal.is_blank() and threading.active_count() <= threads


def test_a_long_japanese_label_does_not_wrap(attach):
    terminal = attach(Terminal())
    with working("柱" * 50):
        terminal.await_text("柱")
    assert terminal.getvalue().split("\r")[1] == "柱" * 29


def test_a_pipe_gets_nothing(attach):
    pipe = attach(io.StringIO())
    with working("writing"):
        time.sleep(0.05)
    assert pipe.getvalue() == ""
