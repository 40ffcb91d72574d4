"""`build`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from calcdoc import api
from calcdoc._cache import Cache, caching
from calcdoc.cli.app import ANSWER_IS_NO, Folder, NoPython, app, tell
from calcdoc.cli.results import finish


@app.command()
def build(
    folder: Folder,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="By default, into DIR/build/.")
    ] = None,
    form: Annotated[
        Literal["pdf", "html", "tex", "xlsx"], typer.Option("--format", help="tex is a folder; xlsx has live formulas.")
    ] = "pdf",
    engine: Annotated[Literal["weasyprint", "latex"], typer.Option(help="What makes the PDF.")] = "weasyprint",
    only: Annotated[
        list[str] | None, typer.Option(metavar="MEMBER", help="Only this member. Repeat it for more.")
    ] = None,
    issue: Annotated[
        bool, typer.Option("--issue", help="The issue copy: refused unless all sign-offs are current.")
    ] = False,
    since: Annotated[
        str | None, typer.Option(metavar="REV", help="List and mark the changes since this git revision.")
    ] = None,
    no_python: NoPython = False,
) -> None:
    """Write the report, and print its path."""
    from calcdoc.audit.signoff import Refused

    with caching(None if issue else Cache()):
        project = api.load(folder, python=not no_python)
        try:
            built = api.build(project, output, format=form, engine=engine, only=only or (), issue=issue, since=since)
        except Refused as refusal:
            tell(f"{refusal}\nThe issue copy is refused. Nothing was written.")
            raise typer.Exit(ANSWER_IS_NO) from None
    print(built.path)
    for warning in built.warnings:
        tell(f"warning: {warning}")
    finish(built.trace)
