"""A line of the document as LaTeX."""

from urllib.parse import quote

from calcdoc.report.document import TEXT_SIZE, TEXT_WIDTH, Bar, Inline, Line, Maths, PageOf, Span, Verdict
from calcdoc.report.fonts import Face
from calcdoc.report.latex.equations import equation_lines
from calcdoc.report.latex.text import code, escaped, joint

_FACES: dict[tuple[bool, bool], Face] = {
    (False, False): "regular",
    (False, True): "italic",
    (True, False): "bold",
    (True, True): "bold-italic",
}


def line(items: Line | Inline, width: float = TEXT_WIDTH, size: float = TEXT_SIZE, bold: bool = False) -> str:
    """For a column `width` points wide, whose type is `size` points and perhaps already bold."""
    written, previous = [], ""
    for item in items if isinstance(items, tuple) else (items,):
        # Anything else breaks from its neighbours as a Latin word does.
        text = item if isinstance(item, str) else item.text if isinstance(item, Span) else "x"
        written += [joint(previous, text), _inline(item, width / size, bold)]
        previous = text
    return "".join(written)


def equation(maths: Maths, width: float, size: float) -> str:
    return "".join(f"%\n    {own}" for own in equation_lines(maths.parts, width / size, maths.joiner))


def _inline(item: Inline, ems: float, bold: bool) -> str:
    if isinstance(item, str):
        return escaped(item, ems, _FACES[bold, False])
    if isinstance(item, Span):
        return _span(item, ems, bold)
    if isinstance(item, Maths):
        return rf"\stacked{{{equation(item, ems, 1.0)}}}"
    if isinstance(item, PageOf):
        return rf"\pageof{{{item.anchor}}}"
    if isinstance(item, Verdict):
        return rf"\verdict{{{item.status}}}{{{escaped(item.text, face='bold')}}}"
    assert isinstance(item, Bar)
    return rf"\utilisation{{{'alarm' if item.over else 'bar'}}}{{{item.filled:.3f}}}"


def _span(span: Span, ems: float, bold: bool) -> str:
    text = code(span.text, ems) if span.code else escaped(span.text, ems, _FACES[bold or span.bold, span.italic])
    commands = {"textsuperscript": span.raised, "textit": span.italic, "textbf": span.bold, "quiet": span.quiet}
    for command in filter(commands.get, commands):
        text = f"\\{command}{{{text}}}"
    if span.link.startswith("#"):
        return rf"\linkto{{{span.link[1:]}}}{{{text}}}"
    address = quote(span.link, safe="%/:?#[]@!$&'()*+,;=")
    return rf"\weblink{{{address.encode().hex()}}}{{{text}}}" if span.link else text
