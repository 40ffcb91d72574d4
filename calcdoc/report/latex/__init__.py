"""The LaTeX engine: the document through Jinja templates and PyLaTeX, compiled by XeLaTeX."""

import contextlib
from collections.abc import Mapping
from datetime import UTC, datetime

from calcdoc.report.document import Document
from calcdoc.report.latex.folder import project_styles, tex_folder
from calcdoc.report.latex.xelatex import compile_folder

__all__ = ["latex_pdf", "project_styles", "tex_folder"]


def latex_pdf(
    document: Document, templates: Mapping[str, str] | None = None, styles: Mapping[str, str] | None = None
) -> tuple[bytes, list[str]]:
    """The PDF and the renderer's warnings. It bears the document's date, so that a rebuild gives the same bytes."""
    epoch = 0
    with contextlib.suppress(ValueError):
        epoch = max(0, int(datetime.fromisoformat(document.date).replace(tzinfo=UTC).timestamp()))
    own_code = {f"templates/{name}": text for name, text in (templates or {}).items() if name.startswith("latex/")}
    return compile_folder(tex_folder(document, templates, styles), epoch, {**own_code, **(styles or {})})
