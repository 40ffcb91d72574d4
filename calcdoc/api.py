"""Private home of `load`, `evaluate` and `build`; import them from `calcdoc`."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from calcdoc._files import write_atomically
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


@dataclass(frozen=True)
class Built:
    """What `build` wrote, the results in it, and the renderer's warnings."""

    path: Path
    trace: Trace
    warnings: tuple[str, ...]


def build(
    project: Project,
    output: str | os.PathLike[str] | None = None,
    *,
    format: Literal["pdf", "html", "tex"] = "pdf",
    engine: Literal["weasyprint", "latex"] = "weasyprint",
    only: Sequence[str] = (),
) -> Built:
    """Write the report, by default into the project's `build/`. If it fails, the earlier one stays."""
    from calcdoc.report.provenance import Provenance
    from calcdoc.report.render import render

    trace = evaluate(project)
    rendered = render(project, trace, Provenance(), form=format, engine=engine, only=only)
    name = "tex" if format == "tex" else f"report.{format}"
    path = project.folder / "build" / name if output is None else Path(output)
    if isinstance(rendered.content, bytes):
        write_atomically(path, rendered.content)
    else:
        for name, content in rendered.content.items():
            write_atomically(path / name, content)
    return Built(path, trace, tuple(rendered.warnings))
