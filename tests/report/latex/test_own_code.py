"""A project's own LaTeX: what it may do, what it may not, and how its faults are told."""

import pytest

from calcdoc.engine.errors import InputError
from calcdoc.report.document import Cover, Document
from calcdoc.report.fonts import font_path
from calcdoc.report.latex import latex_pdf, xelatex
from tests.report.latex.awkward import awkward_project, document_of, extending, needs_tex, picture
from tests.report.maths.samples import pdf_text

pytestmark = needs_tex

COVER = Document("Title", "en", Cover("Calculations", "Title", ()), ())


def plain_template(body):
    """A whole report that loads no fonts, and so compiles quickly."""
    return {"latex/report.tex": rf"\documentclass{{article}}\begin{{document}}x {body} \end{{document}}"}


def test_own_blocks_and_styles_reach_the_page_and_all_shipped_commands_are_allowed(tmp_path):
    document = document_of(awkward_project(tmp_path))
    pdf, warnings = latex_pdf(
        document, extending("office", r"\motto"), {"styles/own.sty": r"\newcommand\motto{Safe and sound}"}
    )
    assert "Safe and sound" in pdf_text(pdf, "-l", "1") and warnings == []


def test_an_error_in_a_style_is_cut_down_to_its_line_and_cause():
    with pytest.raises(InputError) as raised:
        latex_pdf(COVER, {}, {"styles/own.sty": "% ours\n\\colour{red}\n"})
    assert str(raised.value) == r"styles/own.sty:2: LaTeX does not know the command \colour."


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (r"\textbf{a \qaud b}", r"templates/latex/report.tex:2: LaTeX does not know the command \qaud."),
        ("a_b", "LaTeX stopped: Missing $ inserted, at: a_"),
        (r"\textbf{a", "A brace is not closed."),
    ],
)
def test_an_error_in_a_template_is_cut_down_to_its_cause(body, expected):
    with pytest.raises(InputError) as raised:
        latex_pdf(COVER, extending("office", body))
    assert expected in str(raised.value) and "\n" not in str(raised.value)


def test_a_missing_package_is_named():
    with pytest.raises(InputError, match="cannot find nonesuch.sty"):
        latex_pdf(COVER, {"latex/report.tex": r"\documentclass{article}\usepackage{nonesuch}\begin{document}"})


def test_an_overflow_and_a_missing_glyph_are_warned_of():
    _, warnings = latex_pdf(COVER, extending("office", r"\noindent\rule{500bp}{1bp}\par 柱\par"))
    assert len(warnings) == 2
    assert "'柱'" in warnings[0] and "20 pt into the margin near page 1" in warnings[1]


def test_a_template_that_never_ends_is_stopped(monkeypatch):
    monkeypatch.setattr(xelatex, "SECONDS_ALLOWED", 1)
    with pytest.raises(InputError, match="stopped after 1 s"):
        latex_pdf(COVER, plain_template(r"\def\again{\again}\again"))


def test_a_template_runs_no_program():
    pdf, _ = latex_pdf(COVER, plain_template(r"shell escape \the\shellescape"))
    assert "shell escape 0" in pdf_text(pdf)


@pytest.mark.parametrize(
    "body",
    [
        r"\input{FOLDER/outside.tex}",
        r"\input{$OUTSIDE/outside.tex}",
        r'\XeTeXpicfile "FOLDER/outside.png"',
        r'\font\own="[FOLDER/outside.ttf]" \own x',
        r"\special{pdf:fstream @own (FOLDER/outside.tex)}",
        r"\special{psfile=FOLDER/outside.tex}",
    ],
)
def test_a_template_reads_no_file_outside_the_report(tmp_path, monkeypatch, body):
    (tmp_path / "outside.tex").write_text("private")
    (tmp_path / "outside.png").write_bytes(picture())
    (tmp_path / "outside.ttf").write_bytes(font_path("bold").read_bytes())
    monkeypatch.setenv("OUTSIDE", str(tmp_path))
    with pytest.raises(InputError, match="report's own"):
        latex_pdf(COVER, plain_template(body.replace("FOLDER", tmp_path.as_posix())))


def test_a_template_writes_no_file_outside_the_report(tmp_path):
    with pytest.raises(InputError, match="can't write"):
        latex_pdf(COVER, plain_template(rf"\immediate\openout5={tmp_path.as_posix()}/left.tex"))
    assert not list(tmp_path.iterdir())
