"""How wide text will be, closely enough to fix column widths before any renderer runs."""

import re
from functools import cache, lru_cache

from calcdoc.report.document import BAR_WIDTH, CELL_PADDING, TABLE_SIZE, Bar, Inline, Line, Maths, PageOf, Span, Verdict
from calcdoc.report.fonts import font_path
from calcdoc.report.maths import typeset

_BOLD = 1.1
_BADGE_PADDING = 9.0
_PAGE_NUMBER = 20.0
# Maths wider than this may be broken over lines.
_LONG_MATHS = 150.0
JAPANESE = re.compile("[\u2e80-\uffff]")
# A line may break at a space, and around any Japanese character.
_WORD = re.compile(r"[^\s\u2e80-\uffff]+|\S")
# Also after a hyphen or a slash, though no column is made so narrow that it must.
_BREAKABLE = re.compile(r"\s*(?:[^\s\u2e80-\uffff/-]+[/-]?|\S)")


@cache
def _advances() -> dict[str, float]:
    from fontTools.ttLib import TTFont

    with TTFont(font_path("regular"), lazy=True) as font:
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=65536)
def text_width(text: str) -> float:
    """At the size of a table's text. A character from another font counts as a full square."""
    advances = _advances()
    return TABLE_SIZE * sum([advances.get(character, 1.0) for character in text])


@lru_cache(maxsize=4096)
def wrapped(text: str, width: float) -> tuple[str, ...]:
    """The lines that text will take, erring towards more. A line keeps the space that it broke at."""
    lines, room = [""], 0.97 * width
    for word in _BREAKABLE.findall(" ".join(text.split())):
        if text_width(lines[-1] + word) > room:
            lines.append("")
        for piece in word if text_width(word) > room else [word]:
            if text_width(lines[-1] + piece) > room:
                lines.append("")
            lines[-1] += piece
    return tuple(filter(None, lines))


def shortened(text: str, cell_width: float) -> str:
    """Cut to what two lines of a cell will hold."""
    lines = wrapped(text, cell_width - 2 * CELL_PADDING)
    return "".join(lines) if len(lines) <= 2 else "".join(lines[:2])[:-2].rstrip() + "…"


def widths(line: Line) -> tuple[float, float]:
    """The widest piece that cannot break, and the width with no breaks but the written ones."""
    least = most = current = 0.0
    for item in line:
        if isinstance(item, str | Span):
            text = item if isinstance(item, str) else item.text
            scale = _BOLD if isinstance(item, Span) and item.bold else 1.0
            least = max([least, *(scale * text_width(word) for word in _WORD.findall(text))])
            first, *others = text.split("\n")
            current += scale * text_width(first)
            for other in others:
                most, current = max(most, current), scale * text_width(other)
        else:
            width = _width_of(item)
            least, current = max(least, min(width, _LONG_MATHS)), current + width
    return least, max(most, current)


def _width_of(item: Inline) -> float:
    if isinstance(item, Maths):
        return _maths_width(item)
    if isinstance(item, Verdict):
        return _BOLD * text_width(item.text) + _BADGE_PADDING
    assert isinstance(item, Bar | PageOf)
    return BAR_WIDTH if isinstance(item, Bar) else _PAGE_NUMBER


@lru_cache(maxsize=4096)
def _maths_width(maths: Maths) -> float:
    return typeset(maths.parts, 10_000, TABLE_SIZE, maths.joiner).width
