"""`tables` in project.yaml: how to read a file that another program wrote."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path

from calcdoc.engine.errors import Faults, InputError, did_you_mean
from calcdoc.engine.units import narrow
from calcdoc.project.decoding import ENCODINGS
from calcdoc.project.files import files_in, relative
from calcdoc.project.nodes import Mapping, Scalar, mapping, scalar

SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")
TABLE_KEYS = ("columns", "ignore", "ignore_members", "ignore_cases", "method", "sheets", "encoding", "decimal")
DECIMALS = {"point": ".", "comma": ",", ".": ".", ",": ","}
_ONLY_IN = {"ignore_members": "forces/", "ignore_cases": "forces/", "method": "members/"}


@dataclass(frozen=True)
class TableOptions:
    # From a header to what it stands for, such as `-N [kN]`.
    columns: dict[str, Scalar] = field(default_factory=dict)
    ignore: tuple[str, ...] = ()
    ignore_members: tuple[str, ...] = ()
    ignore_cases: tuple[str, ...] = ()
    method: Scalar | None = None
    sheets: tuple[str, ...] = ()
    encoding: str = ""
    decimal: str = ""
    source: str = ""


def matches(text: str, patterns: Iterable[str]) -> bool:
    """Only * is special, since headers and ids hold brackets."""
    return any(fnmatchcase(text, pattern.replace("[", "[[]").replace("?", "[?]")) for pattern in patterns)


def read_options(folder: Path, tables: Mapping, faults: Faults) -> dict[str, TableOptions | None]:
    """By file name. None where the entry has a fault: without it the file would be misread."""
    found: dict[str, TableOptions | None] = {}
    for written, node in tables.items.items():
        pattern, source, before = (
            written.replace("\\", "/").removeprefix("./"),
            tables.key_sources[written],
            len(faults.found),
        )
        names = _table_files(folder, pattern)
        named = [name for name in names if matches(narrow(name), [pattern])]
        if not named:
            hint = did_you_mean(pattern, names) or " Give its path from the project folder, such as forces/frame.csv."
            faults.add(f"no table file matches {written!r}.{hint}", source)
        options = None
        with faults.catch():
            options = _options(mapping(node), pattern, source, faults)
        for name in named:
            if name in found:
                faults.add(f"{name} is matched by two entries of `tables`.", source)
            found[name] = options if len(faults.found) == before else None
    return found


def _table_files(folder: Path, pattern: str) -> list[str]:
    top = pattern.partition("/")[0]
    below = next((own.name for own in folder.iterdir() if narrow(own.name) == top and own.is_dir()), "")
    paths = files_in(folder, below) if below else [*folder.iterdir(), *folder.glob("*/*")]
    return [relative(folder, path) for path in paths if path.suffix.lower() in SUFFIXES]


def _options(node: Mapping, pattern: str, source: str, faults: Faults) -> TableOptions:
    def texts(key: str) -> tuple[str, ...]:
        return tuple(narrow(scalar(item).text) for item in node.sequence(key))

    node.allow(TABLE_KEYS, faults)
    for key, place in _ONLY_IN.items():
        if key in node.items and not pattern.startswith(place):
            raise InputError(f"{key} is only for the tables in {place}.", node.key_sources[key])
    columns = node.mapping("columns")
    return TableOptions(
        {header: scalar(columns.need(header)) for header in columns.items},
        texts("ignore"),
        texts("ignore_members"),
        texts("ignore_cases"),
        scalar(node.need("method")) if "method" in node.items else None,
        texts("sheets"),
        node.choice("encoding", ENCODINGS) or "",
        DECIMALS.get(node.choice("decimal", DECIMALS) or "", ""),
        source,
    )
