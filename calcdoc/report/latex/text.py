"""Plain text as LaTeX that prints just that text, in whichever font has each character."""

import re
from functools import lru_cache
from itertools import groupby

from pylatex.utils import escape_latex

from calcdoc.report.fonts import Face, face_for
from calcdoc.report.maths.boxes import text as measured

_FONT_COMMANDS: dict[Face, str] = {"japanese": r"\ja", "fallback": r"\fallback", "regular": r"\upright"}
# The empty box is there because TeX refuses to end a line that has not begun.
_SPACES = {"\n": r"\mbox{}\linebreak{}", "\u2002": r"\enskip{}", "\u2003": r"\quad{}"}
_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029]")
# Soft hyphens, joiners, direction marks and variation selectors.
_INVISIBLE = re.compile("[\xad\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufe00-\ufe0f\ufeff\U000e0000-\U000e01ef]")
# Kinsoku, for the places where fonts meet; within Japanese text XeTeX knows the rules itself.
_NO_BREAK_BEFORE = set(" )]},.:;!?%°/、。・」』】〕〉》ー々\uff09\uff0c\uff0e\uff1a\uff1b\uff01\uff1f\uff3d\uff05")
_NO_BREAK_AFTER = set(" ([{「『【〔〈《\uff08\uff3b")


@lru_cache(maxsize=16384)
def escaped(string: str, ems: float = 0.0, face: Face = "regular") -> str:
    """`ems` is the width of a line, if there is one: a word that is wider may break anywhere."""
    pieces = re.split(f"([{''.join(_SPACES)}])", _CONTROL.sub(" ", _INVISIBLE.sub("", string)))
    return "".join(_SPACES.get(piece) or _in_fonts(piece, ems, face) for piece in pieces)


def code(string: str, ems: float) -> str:
    """In the fixed-width font as far as that goes, with every space kept."""

    def fixed(run: str) -> str:
        # The font's letters are about half an em wide.
        words = (_anywhere(word) if len(word) > 1.8 * ems else escape_latex(word) for word in run.split(" "))
        return r"\code{" + r"\mbox{}\ ".join(words) + "}"

    runs = groupby(string, lambda character: " " <= character <= "~")
    return "".join(fixed("".join(run)) if is_ascii else escaped("".join(run), ems) for is_ascii, run in runs)


def joint(before: str, after: str) -> str:
    """What stands between two runs of text: leave to break the line, if Japanese allows it there."""
    if not before or not after or before[-1] in _NO_BREAK_AFTER or after[0] in _NO_BREAK_BEFORE:
        return ""
    return r"\jabreak{}" if "japanese" in (face_for(before[-1]), face_for(after[0])) else ""


def utf16_hex(string: str) -> str:
    """Text as a PDF wants it, in a form that TeX cannot misread."""
    return "FEFF" + string.encode("utf-16-be").hex().upper()


def points(length: float) -> str:
    """TeX's own point is a little smaller than everyone else's."""
    return f"{round(length, 2):g}bp"


def _in_fonts(line: str, ems: float, wanted: Face) -> str:
    written, previous = [], ""
    for face, characters in groupby(line, lambda character: face_for(character, wanted) or wanted):
        run = "".join(characters)
        body = escape_latex(run) if face == "japanese" or not ems else _breakable(run, ems, face)
        written += [joint(previous, run), body if face == wanted else f"{_FONT_COMMANDS[face]}{{{body}}}"]
        previous = run
    return "".join(written)


def _breakable(run: str, ems: float, face: Face) -> str:
    def is_wide(word: str) -> bool:
        # With room for the punctuation or the raised digit of a neighbouring run.
        return len(word) > ems - 1 and measured(word, face, 1.0).width > 0.9 * ems

    return " ".join(_anywhere(word) if is_wide(word) else escape_latex(word) for word in run.split(" "))


def _anywhere(word: str) -> str:
    return r"\anybreak{}".join(map(escape_latex, word))
