"""Boxes of text and strokes, measured in ems, with y upwards from the baseline."""

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import groupby
from typing import Any, NamedTuple

from calcdoc.report.fonts import Face, face_for, font_path

# Every run of text claims the same room above and below, so that neighbouring fractions line up.
ASCENT, DESCENT = 0.69, 0.21
_JAPANESE_ASCENT = 0.84
_STAND_IN = "\N{REPLACEMENT CHARACTER}"

Point = tuple[float, float]


class Glyphs(NamedTuple):
    text: str
    face: Face
    size: float


class Path(NamedTuple):
    """A start, then lines (one point) and Bézier curves (three). With no `pen` width it is filled."""

    start: Point
    segments: tuple[tuple[Point, ...], ...]
    pen: float = 0.0


class Box(NamedTuple):
    width: float
    ascent: float = 0.0
    descent: float = 0.0
    contents: tuple[tuple[float, float, "Box | Glyphs | Path"], ...] = ()
    missing: frozenset[str] = frozenset()
    # The traced value that the box is the symbol of.
    name: str = ""
    # What a search or a copy should find, where the glyphs alone would mislead: 10⁻⁴, not 10-4.
    reading: str = ""


def placed(width: float, *contents: tuple[float, float, Box]) -> Box:
    ascent = descent = 0.0
    missing: frozenset[str] = frozenset()
    for _, y, box in contents:
        if y + box.ascent > ascent:
            ascent = y + box.ascent
        if box.descent - y > descent:
            descent = box.descent - y
        if box.missing:
            missing |= box.missing
    return Box(width, ascent, descent, contents, missing)


def beside(boxes: Iterable[Box]) -> Box:
    x, contents = 0.0, []
    for box in boxes:
        contents.append((x, 0.0, box))
        x += box.width
    return contents[0][2] if len(contents) == 1 else placed(x, *contents)


def raised(box: Box, by: float) -> Box:
    return placed(box.width, (0.0, by, box))


@lru_cache(maxsize=16384)
def text(string: str, wanted: Face, size: float) -> Box:
    string = "".join(" " if character.isspace() else character for character in string)
    missing = frozenset(character for character in string if face_for(character, wanted) is None)
    shown = (_STAND_IN if character in missing else character for character in string)
    x, ascent, contents = 0.0, ASCENT, []
    for face, characters in groupby(shown, lambda character: face_for(character, wanted) or wanted):
        run = "".join(characters)
        contents.append((x, 0.0, Glyphs(run, face, size)))
        x += size * sum(advance(character, face) for character in run)
        ascent = _JAPANESE_ASCENT if face == "japanese" else ascent
    return Box(x, ascent * size, DESCENT * size, tuple(contents), missing)


@cache
def advance(character: str, face: Face) -> float:
    font = _font(face)
    return float(font["hmtx"][_glyph_names(face)[ord(character)]][0] / font["head"].unitsPerEm)


@cache
def overhangs(character: str) -> tuple[float, float]:
    """How far an italic letter leans out of its own width, to the left and to the right."""
    font = _font("italic")
    name = _glyph_names("italic").get(ord(character))
    if name is None or not (glyph := font["glyf"][name]).numberOfContours:
        return 0.0, 0.0
    em = font["head"].unitsPerEm
    return max(0.0, -glyph.xMin / em), max(0.0, glyph.xMax / em - advance(character, "italic"))


@cache
def _font(face: Face) -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(font_path(face))


@cache
def _glyph_names(face: Face) -> dict[int, str]:
    return dict(_font(face).getBestCmap())
