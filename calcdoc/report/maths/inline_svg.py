"""Typeset maths as inline SVG, whose text a browser can search."""

from collections.abc import Callable, Iterator
from html import escape

from calcdoc.report.fonts import FAMILIES, Face
from calcdoc.report.maths.boxes import Box, Glyphs, Path
from calcdoc.report.maths.typesetting import Typeset

_FACES: dict[Face, str] = {
    "regular": "",
    "italic": ' font-style="italic"',
    "bold": ' font-weight="bold"',
    "japanese": f' font-family="{FAMILIES[1]}"',
    "fallback": f' font-family="{FAMILIES[2]}"',
}
# The layout has neither kerning nor ligatures, and inherits nothing from the text around it.
_STYLE = "overflow:visible;white-space:pre;font-kerning:none;font-variant-ligatures:none;letter-spacing:0"


def svg(typeset: Typeset, link: Callable[[str], str | None] | None = None) -> str:
    """An element that sits on the baseline of the text around it. `link` gives the address for a symbol's name."""
    size = typeset.size

    def elements(box: Box, left: float, baseline: float) -> Iterator[str]:
        address = link(box.name) if link and box.name else None
        if address:
            yield f'<a href="{escape(address)}">'
        for across, up, content in box.contents:
            x, y = left + across * size, baseline - up * size
            if isinstance(content, Box):
                yield from elements(content, x, y)
            elif isinstance(content, Glyphs):
                smaller = "" if content.size == 1 else f' font-size="{content.size * size:.2f}"'
                yield f'<text x="{x:.2f}" y="{y:.2f}"{_FACES[content.face]}{smaller}>{escape(content.text)}</text>'
            else:
                yield _path(content, x, y, size)
        if address:
            yield "</a>"

    width, height = f"{typeset.width:.2f}", f"{typeset.height:.2f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="maths" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}" font-family="{FAMILIES[0]}" font-size="{size:g}" font-style="normal" '
        f'font-weight="normal" fill="currentColor" xml:space="preserve" '
        f'style="vertical-align:{-typeset.depth:.2f}pt;{_STYLE}">'
        f"{''.join(elements(typeset.box, 0.0, typeset.height - typeset.depth))}</svg>"
    )


def _path(path: Path, left: float, baseline: float, size: float) -> str:
    def points(*some: tuple[float, float]) -> str:
        return " ".join(f"{left + x * size:.2f},{baseline - y * size:.2f}" for x, y in some)

    data = f"M{points(path.start)}" + "".join("LC"[len(part) > 1] + points(*part) for part in path.segments)
    pen = f' fill="none" stroke="currentColor" stroke-linejoin="round" stroke-width="{path.pen * size:.2f}"'
    return f'<path d="{data}"{pen if path.pen else ""}/>'
