"""Private home of `load`, `evaluate` and `build`; import them from `calcdoc`."""

import os
from pathlib import Path

from calcdoc.engine.errors import Faults
from calcdoc.engine.trace import Trace
from calcdoc.evaluation.project import evaluate_project
from calcdoc.project.folder import read_project
from calcdoc.project.model import Project


def load(folder: str | os.PathLike[str], *, python: bool = True) -> Project:
    """Read a project folder. With `python=False`, no code in `checks/` is run.

    Raises `InputError` with every fault found.
    """
    faults = Faults()
    project = read_project(Path(folder), python, faults)
    if faults.found:
        # Some faults show only when a method runs; find those of the sound members in the same run.
        with faults.catch():
            evaluate_project(project)
    faults.raise_any()
    return project


def evaluate(project: Project) -> Trace:
    """Calculate every member. Raises `InputError` for a fault that shows only now, such as a cycle."""
    return evaluate_project(project)
