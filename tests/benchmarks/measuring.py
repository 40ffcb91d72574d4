"""What the benchmarks share: timing, the peers, and the table."""

import compileall
import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

import calcdoc

COLD = "off"


class Row(NamedTuple):
    work: str
    result: str
    target: str = ""
    # None where there is no target, or no result.
    met: bool | None = None


class Process(NamedTuple):
    seconds: float
    megabytes: float
    output: str


class MissingPeer(Exception):
    """The message says what to install."""


def peer(module, extra):
    """`extra` is the group of optional dependencies that has the module."""
    try:
        return import_module(module)
    # OpenSeesPy raises RuntimeError when it finds no BLAS.
    except (ImportError, RuntimeError) as error:
        raise MissingPeer(f'pip install -e ".[{extra}]" ({error})') from None


def rows_of(work, measure):
    """The rows that `measure` gives, and one more if it stops for want of a peer."""
    rows = []
    try:
        for row in measure():
            rows.append(row)
    except MissingPeer as missing:
        rows.append(Row(work, f"NOT RUN. Needs: {missing}"))
    return rows


def run_part(part):
    return rows_of(part, import_module(f"tests.benchmarks.{part}").rows)


def timed(work, clock=time.process_time):
    start = clock()
    result = work()
    return clock() - start, result


def python(*arguments, cache=COLD, folder=None, status=0):
    """A whole process. Its peak memory starts from this one's, so measure that before this one grows."""
    _compile()
    command, variables = [sys.executable, *map(str, arguments)], os.environ | {"CALCDOC_CACHE": str(cache)}
    with tempfile.TemporaryFile("w+", encoding="utf-8") as log:
        start = time.perf_counter()
        child = subprocess.Popen(command, stdout=log, stderr=log, env=variables, cwd=folder)
        megabytes = _wait(child)
        seconds = time.perf_counter() - start
        log.seek(0)
        output = log.read()
    assert child.returncode == status, output
    return Process(seconds, megabytes, output)


def command(*arguments, runs=1, **options):
    """`calcdoc` as a whole process, with the median time."""
    processes = [python("-m", "calcdoc", *arguments, **options) for _ in range(runs)]
    return processes[0]._replace(seconds=statistics.median(own.seconds for own in processes))


@cache
def _compile():
    """As pip does when it installs a package. The peers have their bytecode too."""
    compileall.compile_dir(Path(calcdoc.__file__).parent, quiet=1)


def _wait(child):
    """Its peak memory in megabytes, which Windows does not report."""
    if not hasattr(os, "wait4"):
        child.wait()
        return math.nan
    _, status, used = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    return used.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def page_count(path):
    from pypdf import PdfReader

    return len(PdfReader(path).pages)


def print_table(rows):
    """In Markdown, as docs/performance.md has it."""
    verdicts = {True: "yes", False: "NO", None: ""}
    print("| Work | Target | Result | Met |\n|---|---|---|---|")
    for row in rows:
        print(f"| {row.work} | {row.target} | {row.result} | {verdicts[row.met]} |")
