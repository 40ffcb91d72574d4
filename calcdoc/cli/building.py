"""`build`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from calcdoc import api
from calcdoc.cli.app import Folder, NoPython, app, tell
from calcdoc.cli.results import finish


@app.command()
def build(
    folder: Folder,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="By default, into DIR/build/.")
    ] = None,
    form: Annotated[Literal["pdf", "html", "tex"], typer.Option("--format", help="tex is a folder.")] = "pdf",
    engine: Annotated[Literal["weasyprint", "latex"], typer.Option(help="What makes the PDF.")] = "weasyprint",
    only: Annotated[
        list[str] | None, typer.Option(metavar="MEMBER", help="Only this member. Repeat it for more.")
    ] = None,
    no_python: NoPython = False,
) -> None:
    """Write the report, and print its path."""
    project = api.load(folder, python=not no_python)
    built = api.build(project, output, format=form, engine=engine, only=only or ())
    print(built.path)
    for warning in built.warnings:
        tell(f"warning: {warning}")
    finish(built.trace)
