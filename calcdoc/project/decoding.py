"""Bytes to text, in the encodings that people's programs save."""

import codecs
import re

from calcdoc.engine.errors import InputError

ENCODINGS = ("utf-8", "utf-16", "cp932", "shift_jis", "cp1252", "windows-1252")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SHIFT_JIS_LETTERS = re.compile(rb"(?:[\x81-\x9f\xe0-\xfc].|[\xa1-\xdf])+", re.DOTALL)
# In Windows-1252 these are quotes, dashes and a few letters; in Shift_JIS each starts a kanji.
_WESTERN_TOO = b"\x85\x8a\x8c\x8e\x91\x92\x93\x94\x95\x96\x97\x99\x9a\x9c\x9e"
_ADVICE = "Save it as UTF-8 (in Excel: CSV UTF-8)."


def decode(content: bytes, name: str, encoding: str = "") -> str:
    """A byte-order mark comes first, then `encoding`, then what the bytes themselves show."""
    marked = next((own for mark, own in _MARKS if content.startswith(mark)), "")
    # Windows' Shift_JIS has ㎜ and ①, which the strict one lacks.
    encoding = marked or encoding.replace("shift_jis", "cp932") or _detected(content, name)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        raise InputError(f"this is not {encoding.upper()} text. {_ADVICE}", _line(content, error.start, name)) from None
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(f"this is not text: it holds a NUL character. {_ADVICE}", f"{name}:{line}")
    # DOS programs end a file with Ctrl-Z.
    return text.lstrip("\ufeff").removesuffix("\x1a")


def _line(content: bytes, index: int, name: str) -> str:
    number = content.count(b"\n", 0, index) + 1
    return f"{name}:{number}"


def _fits(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _detected(content: bytes, name: str) -> str:
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError("this is a workbook or an archive under another name, not text. Save it as .xlsx.", name)
    even, odd = content[0:2000:2].count(0), content[1:2000:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + 2:
        return "utf-16-be" if even > odd else "utf-16-le"
    if _fits(content, "utf-8"):
        return "utf-8"
    loose = content.decode("utf-8", "replace")
    broken = loose.count("\ufffd")
    if len(loose) - len(loose.encode("ascii", "ignore")) - broken >= broken:
        # UTF-8 with a stray byte: any other reading would garble all the rest.
        return "utf-8"
    if legacy := _code_page(content):
        return legacy
    first = next(index for index, byte in enumerate(content) if byte > 0x7F)
    message = "cannot tell the encoding: it is not UTF-8, and not plainly Shift_JIS or Windows-1252."
    raise InputError(f"{message} {_ADVICE}", _line(content, first, name))


def _code_page(content: bytes) -> str:
    """Most bytes fit both: the Windows-1252 ² is a Shift_JIS ｲ. What tells them apart is which letters adjoin."""
    western = _fits(content, "cp1252") and not re.search(rb"[\x80-\xff]{4}", content)
    if not _fits(content, "cp932"):
        return "cp1252" if western else ""
    runs = _SHIFT_JIS_LETTERS.findall(content)
    common = [run for run in runs if run[0] < 0xA0]
    if not western or any(len(run) > 2 or run[0] not in _WESTERN_TOO or run[1] > 0x7F for run in common):
        # Chinese, Korean and EUC-JP text would come out as half-width kana.
        foreign = not re.search(rb"[\x81-\x9f]", content) and any(_fits(content, own) for own in ("gbk", "euc_jp"))
        return "" if foreign else "cp932"
    if len(runs) > len(common) or not common or re.search(rb"[A-Za-z]\x92[a-z]", content):
        return "cp1252"
    # What is left is a lone kanji, unless it could be part of a word: C北 is also C–k.
    return "" if re.search(rb"[A-Za-z][\x80-\x9f][A-Za-z]|[\x8a\x8c\x8e\x9c][a-z]{2}", content) else "cp932"
