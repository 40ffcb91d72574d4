"""What the maths of 1,000 equations adds to a PDF of as many empty boxes."""

import time

import weasyprint

from calcdoc.report.maths import PdfPainter, typeset
from tests.benchmarks.measuring import Row, print_table
from tests.report.maths.samples import number, numbers, symbol, symbols

FORMULAS = ("2*t_p*D_p*sigma_y/sqrt(3)", "min(a/b, 0.85*F_c*sqrt(A_c/A_p)) + (b - 2*t)^2", "a*b + c*d - e*f/(g + h)")


def rows():
    equations = [
        (symbol(f"N_{index}"), symbols(formula), numbers(formula, 100 + index * 1.7), number(index * 3.1, "kN"))
        for index in range(1000)
        for formula in [FORMULAS[index % len(FORMULAS)]]
    ]
    start = time.process_time()
    typesets = [typeset(parts, 380) for parts in equations]
    laid_out = time.process_time()
    painter = PdfPainter()
    page = "".join(f'<div id="{painter.add(maths)}" style="height:{maths.height}pt"></div>' for maths in typesets)
    document = weasyprint.HTML(string=page).render()
    rendered = time.process_time()
    document.write_pdf()
    empty = time.process_time()
    document.write_pdf(finisher=painter.finisher)
    painting = time.process_time() - empty - (empty - rendered)
    floor, layout = empty - laid_out, laid_out - start
    yield Row(
        "the maths of 1,000 equations, beside as many empty boxes",
        f"layout {layout:.2f} s, painting {painting:.2f} s; the empty boxes {floor:.2f} s",
    )


if __name__ == "__main__":
    print_table(rows())
