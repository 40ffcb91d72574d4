"""Keeping Python's garbage collector out of work whose objects nearly all live to its end."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_WORTH_SKIPPING = 50_000
_MOST_SKIPPED = 500_000
# How many objects have been made old without being searched.
_skipped = 0


@contextmanager
def collector_paused() -> Iterator[None]:
    """A trace or a layout is millions of objects, and searching them for garbage would take a third of the time."""
    global _skipped
    if not gc.isenabled():
        yield
        return
    if _skipped > _MOST_SKIPPED:
        # The garbage of earlier work, such as a report's layout.
        gc.collect()
        _skipped = 0
    gc.disable()
    try:
        yield
    finally:
        made = gc.get_count()[0]
        if made > _WORTH_SKIPPING and not gc.get_freeze_count():
            # This makes them all old, so that the next collection does not search them either.
            gc.freeze()
            gc.unfreeze()
            _skipped += made
        gc.enable()
