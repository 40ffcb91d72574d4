"""Finding and decoding the files of a project folder."""

import codecs
import unicodedata
from pathlib import Path

from calcdoc.engine.errors import InputError

MAX_FILE_BYTES = 50_000_000


def relative(folder: Path, path: Path) -> str:
    """A file's name in messages and in the trace: the same on every machine."""
    return unicodedata.normalize("NFC", path.relative_to(folder).as_posix())


def files_in(folder: Path, subfolder: str) -> list[Path]:
    """The files below a subfolder in name order, without hidden, lock and backup files."""
    found = (path for path in (folder / subfolder).rglob("*") if not path.is_dir())
    visible = (
        path
        for path in found
        if not any(part.startswith((".", "~$", "__pycache__")) for part in path.relative_to(folder).parts)
        and not path.name.endswith("~")
    )
    return sorted(visible, key=lambda path: relative(folder, path))


def read_bytes(folder: Path, path: Path) -> bytes:
    name = relative(folder, path)
    try:
        if not path.resolve().is_relative_to(folder.resolve()):
            raise InputError("this file lies outside the project folder. Copy it in.", name)
        if path.stat().st_size > MAX_FILE_BYTES:
            raise InputError(f"the file is larger than the limit of {MAX_FILE_BYTES // 10**6} MB.", name)
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}.", name) from None


def read_text(folder: Path, path: Path) -> str:
    """The file's text, with line ends as \\n."""
    content = read_bytes(folder, path)
    encoding = "utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError("this is not UTF-8 text. Save it as UTF-8.", f"{relative(folder, path)}:{line}") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")
