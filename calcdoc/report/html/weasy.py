"""WeasyPrint, shut off from the machine: its own fonts only, no files, no network and no clock."""

import io
import logging
import re
import string
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, redirect_stdout
from functools import cache, partial
from typing import Any, get_args

from calcdoc._progress import working
from calcdoc.engine.errors import InputError
from calcdoc.report.fonts import Face, font_path
from calcdoc.report.html.subsets import with_outlines_of

NO_PANGO = """\
PDF output needs the Pango library, which was not found. Install it:
  Debian, Ubuntu: sudo apt install libpango-1.0-0 libpangoft2-1.0-0
  macOS:          brew install pango
  Windows:        install MSYS2 (msys2.org), and in its UCRT64 shell run: pacman -S mingw-w64-ucrt-x86_64-pango
Until then, `--format html` works without it."""
_STYLE_ATTRIBUTE = (1, 0, 0)


def load() -> Any:
    try:
        # It prints a banner when a library is missing, and warns of system fonts, which are not used.
        with redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except OSError:
        raise InputError(NO_PANGO) from None
    _prime_parser()
    return weasyprint


def _prime_parser() -> None:
    """tinyhtml5 2.1 stores its patterns under the wrong key, and so makes them again for every attribute."""
    from tinyhtml5 import inputstream

    patterns = getattr(inputstream, "characters_until_regex", {})
    for characters in (string.ascii_letters, "\t\n\f\r "):
        patterns[frozenset(characters), True] = re.compile(f"[{characters}]+")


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
            if message not in messages:
                messages.append(message)

    logger, handler = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    propagated, logger.propagate = logger.propagate, False
    logger.addHandler(handler)
    try:
        yield messages
    finally:
        logger.removeHandler(handler)
        logger.propagate = propagated


@contextmanager
def layout_progress(expected_pages: int) -> Iterator[None]:
    """Moves a progress bar on as WeasyPrint logs each page."""

    class Ticker(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if str(record.msg).endswith("Page %d"):
                task.advance()

    logger, handler = logging.getLogger("weasyprint.progress"), Ticker()
    level = logger.level
    logger.addHandler(handler)
    logger.setLevel(logging.INFO)
    try:
        with working("pages laid out, roughly", expected_pages) as task:
            yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(level)


@contextmanager
def drawing_progress(pages: Sequence[Any]) -> Iterator[None]:
    def counted(paint: Callable[..., None], *arguments: Any, **options: Any) -> None:
        paint(*arguments, **options)
        task.advance()

    for page in pages:
        page.paint = partial(counted, page.paint)
    with working("pages drawn", len(pages)) as task:
        yield


@contextmanager
def _replaced(owner: Any, name: str, ours: Any) -> Iterator[None]:
    original = getattr(owner, name)
    setattr(owner, name, ours)
    try:
        yield
    finally:
        setattr(owner, name, original)


def shared_styles() -> AbstractContextManager[None]:
    """WeasyPrint computes one style for like elements only if their `style` attributes parse to the same objects."""
    from weasyprint import css

    find = css.find_style_attributes

    def find_shared(*arguments: Any) -> Iterator[Any]:
        seen: dict[str, Any] = {}
        for specificity, element, declarations, base_url in find(*arguments):
            if specificity == _STYLE_ATTRIBUTE:
                declarations = seen.setdefault(element.get("style"), declarations)
            yield specificity, element, declarations, base_url

    return _replaced(css, "find_style_attributes", find_shared)


def same_subsets() -> AbstractContextManager[None]:
    """WeasyPrint's subsets depend on the clock, and on whether the machine has libharfbuzz-subset. These do not."""
    from weasyprint.pdf.fonts import Font

    def subset(font: Any, glyphs: Mapping[int, str], hinting: bool) -> None:
        font.file_content = with_outlines_of(font.file_content, glyphs)

    return _replaced(Font, "subset", subset)
