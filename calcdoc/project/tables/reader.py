"""Reading the tables of a project's files."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from calcdoc.engine.errors import Faults, InputError, did_you_mean, excerpt
from calcdoc.engine.units import narrow
from calcdoc.engine.words import Text, Words
from calcdoc.project.files import read_bytes, read_text, relative
from calcdoc.project.tables.delimited import read_delimited
from calcdoc.project.tables.grid import Grid
from calcdoc.project.tables.headers import Layout, mapped_header, split_header
from calcdoc.project.tables.options import SUFFIXES, TableOptions, matches
from calcdoc.project.tables.table import Table, header_line, read_table

MAP_IT = "Map it with `columns` or list it in `ignore`, under `tables` in project.yaml."


@dataclass
class TableReader:
    folder: Path
    # None for a file whose options have a fault.
    options: dict[str, TableOptions | None]
    faults: Faults
    warnings: list[Text] = field(default_factory=list)

    def options_for(self, path: Path) -> TableOptions:
        options = self.options.get(relative(self.folder, path), TableOptions())
        if options is None:
            # The fault in project.yaml is already reported.
            raise InputError([])
        return options

    def read(self, path: Path, layout: Layout) -> list[Table]:
        """One table for a text file, and one for each sheet of a workbook that has a header."""
        options, faults, tables = self.options_for(path), Faults(), []
        grids = [grid for grid in self._grids(path, layout, options) if grid.rows]
        lines = [header_line(grid, layout, options) for grid in grids]
        for grid, line in zip(grids, lines, strict=True):
            if grid.hidden and not options.sheets:
                self.warnings += [_hidden_sheet(grid.source)] if line else []
            elif line:
                with faults.catch():
                    tables.append(read_table(grid, line, layout, options, faults))
                    self.warnings += _doubts(tables[-1])
            elif options.sheets or not any(lines) or _has_some_label(grid, layout):
                faults.found += _no_header(grid, layout).faults
            else:
                self.warnings.append(_no_table(grid.source))
        faults.raise_any()
        if not grids:
            raise InputError("the file is empty.", relative(self.folder, path))
        _require_mapped(tables, options, relative(self.folder, path))
        return tables

    def _grids(self, path: Path, layout: Layout, options: TableOptions) -> list[Grid]:
        name, suffix = relative(self.folder, path), path.suffix.lower()
        if suffix not in SUFFIXES:
            raise InputError("a table is read from a .csv, .tsv or .xlsx file. Save it as one, or move it out.", name)
        if suffix in (".csv", ".tsv"):
            text = read_text(self.folder, path, options.encoding)
            return [read_delimited(text, name, lambda row: layout.is_header(row, options))]
        from calcdoc.project.tables.workbook import read_workbook

        patterns = options.sheets or ("*",)
        grids = read_workbook(read_bytes(self.folder, path), name, lambda sheet: matches(narrow(sheet), patterns))
        sheets = [narrow(grid.sheet) for grid in grids]
        for pattern in options.sheets:
            if not any(matches(sheet, [pattern]) for sheet in sheets):
                raise InputError(f"{name} has no sheet {pattern!r}.{did_you_mean(pattern, sheets)}", options.source)
        return grids


def _require_mapped(tables: list[Table], options: TableOptions, name: str) -> None:
    """A slip in the map would otherwise lose a sign flip in silence."""
    headers = [cell.text for table in tables for cell in table.grid.rows[table.header_line].values()]
    used = {mapped_header(text, options) for text in headers}
    faults = Faults()
    for key, node in options.columns.items() if tables else ():
        if key not in used:
            hint = did_you_mean(key, [split_header(text)[0] for text in headers])
            faults.add(f"{name} has no column {excerpt(key)}.{hint}", node.source)
    faults.raise_any()


def _has_some_label(grid: Grid, layout: Layout) -> bool:
    """Whether a sheet looks like a table with a slip in its header, and not like a cover page."""
    for row in list(grid.rows.values())[:10]:
        names = [split_header(cell.text) for cell in row.values()]
        labels = layout.label_of(name for name, _ in names).values()
        if len(row) > 2 and any(label in (*layout.needed, "method") for label in labels):
            return True
    return False


def _no_header(grid: Grid, layout: Layout) -> InputError:
    widest = max(list(grid.rows.values())[:10], key=len)
    found = excerpt(", ".join(cell.text for cell in widest.values()))
    wanted = " and ".join(layout.needed) or f"one of {', '.join(layout.inputs)}"
    return InputError(
        f"no header was found: it needs {wanted} among its columns, and this row has {found}. "
        "Rename the columns, or map them with `columns` under `tables` in project.yaml.",
        next(iter(widest.values())).source,
    )


def _doubts(table: Table) -> Iterator[Words]:
    grid = table.grid
    if rows := _listed([line for line in table.rows if line in grid.hidden_rows]):
        yield Words(
            f"{grid.source}: hidden rows are read too ({rows}).", f"{grid.source}: 非表示の行({rows})も読み込んでいる。"
        )
    if columns := _listed([own.name for column, own in table.headings.items() if column in grid.hidden_columns]):
        yield Words(
            f"{grid.source}: hidden columns are read too ({columns}).",
            f"{grid.source}: 非表示の列({columns})も読み込んでいる。",
        )
    last = max(table.headings, default=0)
    if lines := _listed([line for line in table.rows if grid.widths.get(line, last + 1) <= last]):
        yield Words(
            f"{grid.source}: some lines have fewer cells than the header ({lines}); their last cells count as empty.",
            f"{grid.source}: 見出しよりセルの少ない行({lines})は、末尾のセルを空欄として扱っている。",
        )


def _listed(items: Collection[object]) -> str:
    return ", ".join(map(str, list(items)[:8])) + (", ..." if len(items) > 8 else "")


def _hidden_sheet(source: str) -> Words:
    return Words(f"{source}: this hidden sheet is not read.", f"{source}: 非表示のシートは読み込んでいない。")


def _no_table(source: str) -> Words:
    return Words(
        f"{source}: this sheet has no header, and is not read.", f"{source}: 見出し行のないシートは読み込んでいない。"
    )
