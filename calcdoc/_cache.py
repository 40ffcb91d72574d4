"""Results kept between runs. Nothing is read or kept except inside `caching`.

The folder is the user's own, never a project's, so a received folder cannot bring results with it.
"""

import hashlib
import os
import pickle
import platform
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

from calcdoc._files import shipped, write_atomically

MAX_BYTES = 500_000_000
_SUFFIX = ".calcdoc-cache"
_LIBRARIES = ("numpy", "scipy", "pint", "matplotlib", "matplotlib-fontja", "fonttools")


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode("utf-8", "backslashreplace")).hexdigest()


@cache
def program_digest() -> str:
    """Covers calcdoc's own code and data, and what it calculates and draws with."""
    from importlib.metadata import version

    package = Path(__file__).parent
    files = [*package.rglob("*.py"), *package.rglob("*.txt"), shipped("styles/figures.mplstyle")]
    contents = [hashlib.sha256(path.read_bytes()).digest() for path in sorted(files)]
    return digest(contents, sys.version, platform.machine(), *map(version, _LIBRARIES))


class Cache:
    """With `in_memory`, a long-running process also keeps what is too cheap to write to disk, until `trim`."""

    def __init__(self, in_memory: bool = False) -> None:
        from platformdirs import user_cache_path

        setting = os.environ.get("CALCDOC_CACHE", "")
        self.folder = None if setting == "off" else Path(setting or user_cache_path("calcdoc", False))
        self._memory: dict[str, Any] | None = {} if in_memory else None
        self._lock = threading.Lock()
        self._pruned = False

    @property
    def keeps_nothing(self) -> bool:
        return self.folder is None and self._memory is None

    def get(self, key: str) -> Any:
        """None for an entry that is absent or damaged."""
        if self._memory is not None and (item := self._memory.get(key)) is not None:
            return self._remember(key, item)
        if self.folder is None:
            return None
        path = self._path(key)
        try:
            stored = path.read_bytes()
            if stored[:32] != _checksum(path, stored[32:]):
                return None
            os.utime(path)
        except OSError:
            return None
        return self._remember(key, pickle.loads(stored[32:]))

    def put(self, key: str, item: Any, *, costly: bool = True) -> None:
        self._remember(key, item)
        if not costly or self.folder is None:
            return
        path = self._path(key)
        # A full disk or an unwritable folder only makes the next run slower.
        with suppress(OSError, pickle.PicklingError, TypeError):
            content = pickle.dumps(item)
            write_atomically(path, _checksum(path, content) + content)
            self._prune(self.folder)

    def trim(self, count: int) -> None:
        """Keep in memory only the `count` entries that were used last."""
        if self._memory is not None:
            with self._lock:
                self._memory = dict(list(self._memory.items())[-count:])

    def _path(self, key: str) -> Path:
        assert self.folder is not None
        return self.folder / (digest(program_digest(), key) + _SUFFIX)

    def _remember(self, key: str, item: Any) -> Any:
        if self._memory is not None:
            with self._lock:
                self._memory.pop(key, None)
                self._memory[key] = item
        return item

    def _prune(self, folder: Path) -> None:
        """Once a run, drop the entries used longest ago."""
        if self._pruned:
            return
        self._pruned, kept = True, 0
        entries = [(path.stat(), path) for path in folder.glob(f"*{_SUFFIX}")]
        for status, path in sorted(entries, key=lambda entry: -entry[0].st_mtime):
            kept += status.st_size
            if kept > MAX_BYTES:
                path.unlink()


def _checksum(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


_current: ContextVar[Cache | None] = ContextVar("cache", default=None)


def current_cache() -> Cache | None:
    return _current.get()


@contextmanager
def caching(cache: Cache | None) -> Iterator[None]:
    """Use `cache` inside the block; None makes sure that none is used."""
    token = _current.set(None if cache is None or cache.keeps_nothing else cache)
    try:
        yield
    finally:
        _current.reset(token)
