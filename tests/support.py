"""Small projects made on the spot, and the command line run in this process."""

import contextlib
import io
import textwrap
from pathlib import Path
from typing import NamedTuple

import yaml

import calcdoc
from calcdoc.cli import main

PROJECTS = Path(__file__).parents[1] / "projects"


class Run(NamedTuple):
    code: int
    out: str
    err: str


def run(*arguments) -> Run:
    out, err = io.StringIO(), io.StringIO()
    code = 0
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code or 0
    return Run(code, out.getvalue(), err.getvalue())


def write_project(folder, files):
    """`files` maps paths to text, bytes, or data to write as YAML. A plain project.yaml is supplied."""
    for name, content in {"project.yaml": "format: 1\ntitle: Test\n", **files}.items():
        if isinstance(content, dict):
            content = yaml.safe_dump(content, allow_unicode=True, sort_keys=False)
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode())
    return folder


def evaluate(folder, files=None):
    return calcdoc.evaluate(calcdoc.load(folder if files is None else write_project(folder, files)))


def evaluate_member(folder, method, **inputs):
    """One member of a built-in method, with its inputs as a user would type them."""
    return evaluate(folder, {"members/m.yaml": {"M": {"method": method, **inputs}}}).member("M")
