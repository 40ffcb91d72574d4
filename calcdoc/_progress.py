"""Progress of long work, on a terminal only."""

import shutil
import sys
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

_Item = TypeVar("_Item")
_QUIET_SECONDS = 1.0
_REFRESH_SECONDS = 0.2
_BAR = 24


@dataclass
class Task:
    """With no `total`, only the label and the time are shown."""

    label: str
    total: int = 0
    done: int = 0

    def advance(self) -> None:
        self.done += 1

    def __str__(self) -> str:
        if not self.total:
            return self.label
        done = min(self.done, self.total)
        return f"[{('#' * (_BAR * done // self.total)).ljust(_BAR, '.')}] {done}/{self.total} {self.label}"


class _Running(threading.local):
    def __init__(self) -> None:
        self.tasks: list[Task] = []


_running = _Running()


@contextmanager
def working(label: str, total: int = 0) -> Iterator[Task]:
    """Once the outermost task has taken a second, one line shows the innermost."""
    tasks, task = _running.tasks, Task(label, total)
    finished, display = threading.Event(), None
    tasks.append(task)
    try:
        if len(tasks) == 1 and sys.stderr and sys.stderr.isatty():
            # A thread, so that the line lives through one long step, such as an analysis.
            display = threading.Thread(target=_show, args=(tasks, finished), daemon=True)
            display.start()
        yield task
    finally:
        finished.set()
        tasks[:] = [own for own in tasks if own is not task]
        if display and display.is_alive():
            display.join()


def tracked(items: Iterable[_Item], label: str, total: int) -> Iterator[_Item]:
    """The same items, counted as they are done."""
    with working(label, total) as task:
        for item in items:
            yield item
            task.advance()


def _show(tasks: list[Task], finished: threading.Event) -> None:
    from rich.cells import cell_len

    started, width = time.monotonic(), 0
    finished.wait(_QUIET_SECONDS - _REFRESH_SECONDS)
    while not finished.wait(_REFRESH_SECONDS):
        for task in tasks[-1:]:
            line = f"{task} ({time.monotonic() - started:.0f} s)"
            # A line that wraps cannot be written over.
            while line and cell_len(line) >= shutil.get_terminal_size().columns:
                line = line[:-1]
            print(f"\r{line}{' ' * (width - cell_len(line))}", end="", file=sys.stderr, flush=True)
            width = cell_len(line)
    if width:
        print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)
