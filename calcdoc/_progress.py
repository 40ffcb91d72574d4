"""Progress of long work, on a terminal only."""

import sys
import time
from collections.abc import Iterable, Iterator
from typing import TypeVar

_Item = TypeVar("_Item")
_QUIET_SECONDS = 1.0
_BAR = 24
_CLEAR_LINE = "\r" + " " * 78 + "\r"


def tracked(items: Iterable[_Item], label: str, total: int) -> Iterator[_Item]:
    """The same items. Once they have taken a second, a bar shows how many are done."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield from items
        return
    next_time, shown = time.monotonic() + _QUIET_SECONDS, False
    try:
        for done, item in enumerate(items):
            if time.monotonic() >= next_time:
                bar = ("#" * (_BAR * done // max(total, 1))).ljust(_BAR, ".")
                print(f"{_CLEAR_LINE}[{bar}] {done}/{total} {label[:20]}", end="", file=sys.stderr, flush=True)
                next_time, shown = time.monotonic() + 0.1, True
            yield item
    finally:
        if shown:
            print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)
