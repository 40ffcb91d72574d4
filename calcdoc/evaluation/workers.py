"""Runs a study's points on all cores. The results are the same as on one."""

import pickle
import signal
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any, TypeVar

_Result = TypeVar("_Result")

# Starting the workers takes about a second, so less work than this stays in one process.
WORTHWHILE_SECONDS = 2.0
_MOST_WORKERS = 8
# The problems are small, so BLAS threads would only fight over the cores.
_ONE_THREAD = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "MKL_NUM_THREADS": "1"}


def in_workers(task: Callable[[int], _Result], indices: Sequence[int]) -> Iterator[_Result]:
    """loky can send a formula sheet's closures, and on Windows does not run the caller's script again."""
    import cloudpickle
    from loky import cpu_count, get_reusable_executor

    try:
        packed = cloudpickle.dumps(task) if cpu_count() > 1 else None
    except (pickle.PicklingError, TypeError):
        packed = None
    if packed is None:
        yield from map(task, indices)
        return
    count = min(cpu_count(), _MOST_WORKERS)
    pool = get_reusable_executor(count, timeout=20, initializer=_leave_ctrl_c_to_the_parent, env=_ONE_THREAD)
    try:
        yield from pool.map(_run, [packed] * len(indices), indices, chunksize=max(1, len(indices) // (8 * count)))
    except KeyboardInterrupt:
        pool.shutdown(wait=False, kill_workers=True)
        raise


def _leave_ctrl_c_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@lru_cache(maxsize=1)
def _unpacked(packed: bytes) -> Any:
    return pickle.loads(packed)


def _run(packed: bytes, index: int) -> Any:
    return _unpacked(packed)(index)
