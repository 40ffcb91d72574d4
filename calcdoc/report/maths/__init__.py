"""Typeset maths: one box layout, drawn as SVG for HTML or straight into the PDF."""

from calcdoc.report.maths.inline_svg import svg
from calcdoc.report.maths.painter import PdfPainter
from calcdoc.report.maths.typesetting import Typeset, typeset

__all__ = ["PdfPainter", "Typeset", "svg", "typeset"]
