"""A table of the document as a longtable, built with PyLaTeX."""

from collections.abc import Iterator, Sequence
from typing import Any

from pylatex import Command, LongTable, MultiColumn, NoEscape

from calcdoc.report.document import CELL_PADDING, TABLE_SIZE, Block, Column, Heading, Row, Table
from calcdoc.report.latex.inline import line
from calcdoc.report.latex.text import points

_COLUMN_TYPES = {"left": "L", "centre": "C", "right": "R"}
# A table of up to this many rows is better moved to the next page than split.
_SHORT = 6
# About what a heading or a caption takes, and a row.
_HEADING_HEIGHT, _ROW_HEIGHT = 30.0, 16.0


def longtable(table: Table) -> str:
    columns = table.columns
    built = LongTable("".join(map(_column_type, columns)), width=len(columns), booktabs=False)
    if table.caption or table.anchor:
        width = sum(column.width for column in columns)
        caption = NoEscape(rf"\anchor{{{table.anchor}}}\tablecaption{{{line(table.caption, width, TABLE_SIZE)}}}")
        built.add_row([MultiColumn(len(columns), align=NoEscape(f"@{{}}L{{{points(width)}}}@{{}}"), data=caption)])
        _add_head(built, columns)
        built.append(Command("endfirsthead"))
    _add_head(built, columns)
    built.end_table_header()
    for index, row in enumerate(table.rows):
        built.add_row(list(_cells(row, columns)), color="strongrow" if row.strong else None)
        # No row is left alone at either end of a page.
        built.append(Command("rowrule" if 0 < index < len(table.rows) - 2 else "keptrule"))
    return str(built.dumps())


def with_room(blocks: Sequence[Block]) -> Iterator[tuple[Block, float]]:
    """Each block with the points that must be left on the page for it to start there.

    A longtable chooses its page only when it starts, which would strand the headings above it.
    """
    for index, block in enumerate(blocks):
        end = index
        while end < len(blocks) - 1 and isinstance(blocks[end], Heading):
            end += 1
        table = blocks[end]
        if isinstance(table, Table) and not (index and isinstance(blocks[index - 1], Heading)):
            # With the head, and never fewer than five, since the first rows may be tall.
            rows = max(5, 1 + len(table.rows) if len(table.rows) <= _SHORT else 0)
            yield block, _HEADING_HEIGHT * (end - index + bool(table.caption)) + _ROW_HEIGHT * rows
        else:
            yield block, 0.0


def _column_type(column: Column) -> str:
    return f"{_COLUMN_TYPES[column.align]}{{{points(_inside(column))}}}"


def _inside(column: Column) -> float:
    return max(column.width - 2 * CELL_PADDING, TABLE_SIZE)


def _add_head(built: Any, columns: Sequence[Column]) -> None:
    if any(column.head for column in columns):
        heads = (line(column.head, _inside(column), TABLE_SIZE, bold=True) for column in columns)
        built.add_row([NoEscape(rf"\columnhead{{{head}}}") for head in heads], color="headrow")
        built.append(Command("headrule"))


def _cells(row: Row, columns: Sequence[Column]) -> Iterator[Any]:
    for index, (cell, column) in enumerate(zip(row.cells, columns, strict=True)):
        anchor = rf"\anchor{{{cell.anchor}}}" if cell.anchor else ""
        text = NoEscape(anchor + line(cell.text, _inside(column), TABLE_SIZE))
        if row.changed and not index:
            yield MultiColumn(1, align=NoEscape(rf"@{{\changedrow}}{_column_type(column)}"), data=text)
        else:
            yield text
