"""WeasyPrint, shut off from the machine: its own fonts only, no files, no network and no clock."""

import io
import logging
import os
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, redirect_stdout
from functools import cache
from typing import Any, get_args

from calcdoc.engine.errors import InputError
from calcdoc.report.fonts import Face, font_path

NO_PANGO = """\
PDF output needs the Pango library, which was not found. Install it:
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0
  macOS:          brew install pango
  Windows:        install MSYS2 (msys2.org), and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango
Until then, `--format html` works without it."""
_HARMLESS = ("Using fontTools instead of HarfBuzz-Subset",)


def load() -> Any:
    try:
        # It prints a banner when a library is missing, and warns of system fonts, which are not used.
        with redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except OSError:
        raise InputError(NO_PANGO) from None
    return weasyprint


@cache
def _empty_configuration() -> Any:
    from weasyprint.text.ffi import ffi, fontconfig

    ffi.cdef("FcConfig * FcConfigCreate (void);", override=True)
    return fontconfig.FcConfigCreate


def own_fonts() -> Any:
    """A font configuration that holds the report's fonts, and neither the machine's fonts nor its rules."""
    from weasyprint.text.ffi import ffi, fontconfig, pangoft2
    from weasyprint.text.fonts import PREFERRED_ENCODING, FontConfiguration

    fonts, empty = FontConfiguration(), _empty_configuration()()
    for face in get_args(Face):
        fontconfig.FcConfigAppFontAddFile(empty, font_path(face).as_posix().encode(PREFERRED_ENCODING))
    pangoft2.pango_fc_font_map_set_config(ffi.cast("PangoFcFontMap *", fonts.font_map), empty)
    # The font map now holds the reference.
    fontconfig.FcConfigDestroy(empty)
    fonts._config = empty
    return fonts


def fetcher(files: Mapping[str, tuple[bytes, str]]) -> Any:
    """Gives `files` (content and media type, by address) and `data:` addresses, and refuses all else."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class OwnFiles(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in files:
                return URLFetcherResponse(url, files[url][0], {"Content-Type": files[url][1]})
            if not url.startswith("data:"):
                raise ValueError("a report reads nothing from outside; in a template, use asset('path')")
            return super().fetch(url, headers)

    return OwnFiles(allowed_protocols=["data"])


@contextmanager
def logged() -> Iterator[list[str]]:
    """Collects WeasyPrint's warnings, each once."""
    messages: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            message = record.getMessage()[:300]
            if not message.startswith(_HARMLESS) and message not in messages:
                messages.append(message)

    logger, handler = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    subsetter = logging.getLogger("fontTools.subset")
    before = logger.propagate, subsetter.level
    logger.addHandler(handler)
    logger.propagate = False
    # It warns of each table that it drops from a font.
    subsetter.setLevel(logging.ERROR)
    try:
        yield messages
    finally:
        logger.removeHandler(handler)
        logger.propagate = before[0]
        subsetter.setLevel(before[1])


@contextmanager
def stopped_clock() -> Iterator[None]:
    """fontTools stamps each subset font with the time, unless this variable is set."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before
