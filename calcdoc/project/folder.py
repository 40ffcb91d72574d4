"""Reading a whole project folder."""

from dataclasses import replace
from pathlib import Path

from calcdoc import methods
from calcdoc.engine.errors import Faults, InputError
from calcdoc.engine.words import Words
from calcdoc.project.files import files_in, read_text, relative
from calcdoc.project.library import read_library
from calcdoc.project.members import follow_likes, method_of, read_member, report_missing
from calcdoc.project.model import Note, Project
from calcdoc.project.nodes import Mapping, mapping
from calcdoc.project.settings import check_format, read_settings
from calcdoc.project.shared_values import read_shared_values
from calcdoc.project.yaml_file import read_yaml


def read_project(folder: Path, python: bool, faults: Faults) -> Project:
    """As much of the project as is sound; the rest is in `faults`."""
    if not (folder / "project.yaml").is_file():
        what = "has no project.yaml" if folder.is_dir() else "is not a folder"
        raise InputError(f"{folder} {what}. `calcdoc new DIR` starts a project.")
    root = Mapping("project.yaml:1")
    project = Project(folder, "")
    with faults.catch():
        root = read_yaml(folder, folder / "project.yaml", faults)
        check_format(root)
        project = read_settings(folder, root, faults)
    values = Mapping(root.source)
    with faults.catch():
        values = root.mapping("values")
    project = replace(project, shared=read_shared_values(values, faults), notes=_notes(folder, faults))
    library = read_library(folder, python, faults)
    declared = _declared_members(folder, faults)
    for member_id, node in follow_likes(declared, faults).items():
        before = len(faults.found)
        with faults.catch():
            spec = read_member(member_id, node, method_of(member_id, node, library), values.items, faults)
            if not spec.forces_from:
                report_missing(spec, node.items, faults)
            if len(faults.found) == before:
                project.members[member_id] = spec
    replaced = tuple(
        Words(
            f"The project's own method {name} replaces the built-in one.",
            f"組込みの計算法 {name} に代えて、本プロジェクト独自の計算法を用いている。",
        )
        for name in library.own
        if name in methods.names()
    )
    return replace(project, warnings=replaced, faulty=frozenset(declared) - frozenset(project.members))


def _declared_members(folder: Path, faults: Faults) -> dict[str, Mapping]:
    declared: dict[str, Mapping] = {}
    for path in files_in(folder, "members"):
        with faults.catch():
            if path.suffix.lower() not in (".yaml", ".yml"):
                raise InputError("members are read from .yaml files.", relative(folder, path))
            file = read_yaml(folder, path, faults)
            for member_id, node in file.items.items():
                source = file.key_sources[member_id]
                with faults.catch():
                    if member_id in declared:
                        first = declared[member_id].source
                        raise InputError(
                            f"the member {member_id!r} is declared twice; the first is at {first}.", source
                        )
                    declared[member_id] = replace(mapping(node), source=source)
    return declared


def _notes(folder: Path, faults: Faults) -> tuple[Note, ...]:
    notes = []
    for path in files_in(folder, "notes"):
        if path.suffix.lower() == ".md":
            with faults.catch():
                notes.append(Note(relative(folder, path), read_text(folder, path)))
    return tuple(notes)
