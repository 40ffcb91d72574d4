"""Tables that fit the page: column widths are worked out here, and a table that is too wide is split."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from calcdoc.report.compose.measure import widths
from calcdoc.report.document import CELL_PADDING, TEXT_WIDTH, Cell, Column, Line, Row, Table

# A longer word is broken.
_LONGEST_WORD = 150.0
# Text is not squeezed into less than this, unless it is shorter.
_NARROWEST_TEXT = 64.0
_NARROWEST_HEAD = 36.0
_SLACK = 2 * CELL_PADDING + 2
_BOLD_HEAD = 1.1


class Head(NamedTuple):
    """A column before it has a width. It gets `wanted` or more if there is room, so that like tables line up."""

    text: Line
    align: Literal["left", "centre", "right"] = "left"
    wanted: float = 0.0


def row(*texts: Line, strong: bool = False, changed: bool = False) -> Row:
    return Row(tuple(map(Cell, texts)), strong, changed)


def fitted(
    heads: Sequence[Head],
    rows: Sequence[Row],
    caption: Line = (),
    *,
    continued: Line = (),
    anchor: str = "",
    full_width: bool = True,
    drop_empty: bool = False,
    room: float = TEXT_WIDTH,
) -> list[Table]:
    """Each part of a split table repeats the first column, and adds `continued` to the caption."""
    kept = [n for n in range(len(heads)) if not drop_empty or any(own.cells[n].text for own in rows)]
    ranges = {n: _range(heads[n], {own.cells[n].text for own in rows}) for n in kept}
    # A caption wraps at its table's width.
    narrowest = room if full_width else min(room, widths((*caption, *continued))[1] + _SLACK)
    tables: list[Table] = []
    for group in _even_groups(kept, ranges, room):
        shares = _shared_out([ranges[n] for n in group], room, narrowest)
        columns = tuple(Column(heads[n].text, own, heads[n].align) for n, own in zip(group, shares, strict=True))
        part = tuple(own._replace(cells=tuple([own.cells[n] for n in group])) for own in rows)
        title = (*caption, *continued) if tables and caption else caption
        tables.append(Table(columns, part, title, "" if tables else anchor))
    return tables


def _range(head: Head, texts: set[Line]) -> tuple[float, float]:
    """The least width that reads well, and the width at which nothing wraps."""
    measured = [widths(text) for text in texts] or [(0.0, 0.0)]
    word, whole = max(own[0] for own in measured), max(own[1] for own in measured)
    head_word, head_whole = (_BOLD_HEAD * own for own in widths(head.text))
    # A number stays on one line with its unit.
    body = whole if head.align == "right" else max(word, min(whole, _NARROWEST_TEXT))
    least = min(max(body, head_word, min(head_whole, _NARROWEST_HEAD)), _LONGEST_WORD) + _SLACK
    return least, max(least, head.wanted, max(whole, head_whole) + _SLACK)


def _even_groups(columns: list[int], ranges: dict[int, tuple[float, float]], room: float) -> list[list[int]]:
    """As few parts as will fit, and as alike in width as that number allows."""
    groups = list(_groups(columns, ranges, room))
    for share in range(95, 45, -5) if len(groups) > 1 else ():
        narrower = list(_groups(columns, ranges, room * share / 100))
        groups = narrower if len(narrower) == len(groups) else groups
    return groups


def _groups(columns: list[int], ranges: dict[int, tuple[float, float]], room: float) -> Iterator[list[int]]:
    group = columns[:1]
    for column in columns[1:]:
        if len(group) > 1 and sum(ranges[n][0] for n in (*group, column)) > room:
            yield group
            group = columns[:1]
        group.append(column)
    yield group


def _shared_out(ranges: list[tuple[float, float]], room: float, narrowest: float) -> list[float]:
    least, most = (sum(own) for own in zip(*ranges, strict=True))
    if most <= room:
        total = room if most > 0.7 * room else max(most * 1.3, narrowest)
        shares = [high * total / most for _, high in ranges]
    elif least >= room:
        shares = [low * room / least for low, _ in ranges]
    else:
        # The columns that want little get it all; the others share what is left equally.
        shares, spare = [low for low, _ in ranges], room - least
        by_want = sorted(range(len(ranges)), key=lambda n: ranges[n][1] - ranges[n][0])
        for served, n in enumerate(by_want):
            extra = min(ranges[n][1] - ranges[n][0], spare / (len(ranges) - served))
            shares[n], spare = shares[n] + extra, spare - extra
    return [int(share * 100) / 100 for share in shares]
