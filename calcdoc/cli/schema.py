"""`schema`."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from calcdoc.cli.app import NoPython, app
from calcdoc.engine.errors import Faults, InputError
from calcdoc.project.folder import project_folder
from calcdoc.project.library import Library, read_library


class Kind(StrEnum):
    project = "project"
    members = "members"
    sheet = "sheet"


@app.command()
def schema(
    kind: Annotated[Kind, typer.Argument(help="project.yaml, a file in members/, or a formula sheet.")] = Kind.project,
    folder: Annotated[
        Path | None, typer.Option("--project", metavar="DIR", help="Also describe this project's own methods.")
    ] = None,
    no_python: NoPython = False,
) -> None:
    """Print a JSON Schema, with which an editor completes and checks the YAML files."""
    from calcdoc.project.schema import members_schema, project_schema, sheet_schema

    if kind is Kind.members:
        library = library_of(folder, not no_python)
        found = members_schema(map(library.find, library.names()))
    else:
        found = project_schema() if kind is Kind.project else sheet_schema()
    # ASCII only, so that it survives any shell's redirection.
    print(json.dumps(found, indent=1))


def library_of(folder: Path | None, python: bool) -> Library:
    if folder is None:
        return Library()
    folder = project_folder(folder)
    if not (folder / "project.yaml").is_file():
        raise InputError(f"{folder} has no project.yaml.")
    faults = Faults()
    library = read_library(folder, python, faults)
    faults.raise_any()
    return library
