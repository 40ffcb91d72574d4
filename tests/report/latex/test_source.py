"""The LaTeX that is written. None of this needs TeX."""

import re

import pytest

from calcdoc.engine.errors import InputError
from calcdoc.report.latex import latex_pdf, project_styles, tex_folder
from calcdoc.report.latex.equations import equation_lines, formula
from calcdoc.report.latex.text import escaped
from tests.report.latex.awkward import ATTACHMENTS, awkward_project, document_of, extending
from tests.report.maths.samples import LONG_SUM, equation, number, numbers, symbol, symbols
from tests.support import run, write_project


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return awkward_project(tmp_path_factory.mktemp("project"))


@pytest.fixture(scope="module")
def document(project):
    return document_of(project)


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("2*(3+4)", r"2\cdot {(3+4)}"),
        ("2-(3-4)", "2-{(3-4)}"),
        ("a/(b*c)", r"\dfrac{a}{b\cdot c}"),
        ("-(a+b)", "−{(a+b)}"),
        ("(a^2)^3", "{{(a^{2})}}^{3}"),
        ("(a/b)^2", r"{{\left(\dfrac{a}{b}\right)}}^{2}"),
    ],
)
def test_every_needed_bracket_is_written(written, expected):
    assert formula(symbols(written)) == expected


def test_negative_numbers_keep_their_brackets():
    assert formula(numbers("3 - b^2", -5, "")) == "3-{{(−5)}}^{2}"


def test_a_number_keeps_the_sign_of_its_exponent_and_an_upright_unit():
    assert formula(number(3.309e-5, "m^2/s")) == r"\mathrm{3.309×10^{−5}\ m^{2}/s}"


@pytest.mark.parametrize(
    ("name", "expected"),
    [("N_pl,Rd", "N_{pl{,}Rd}"), ("ΔH", "ΔH"), ("ₛM₀", "{}_{s}M_{0}"), ("b_柱", r"b_{\text{\ja{柱}}}")],
)
def test_symbols_are_written_as_typed(name, expected):
    assert re.sub(r"\\mkern\d+mu ", "", formula(symbol(name))) == expected


def test_a_long_sum_is_broken_with_its_equals_signs_aligned():
    first, *others = equation_lines(equation(LONG_SUM), 38.8)
    assert len(others) == 3 and all(r"\hphantom{N_{u}}" in line.replace(r"\mkern1mu ", "") for line in others)
    assert others[-1].endswith(r"=\mathbf{98765\ kN}}")


def test_japanese_may_break_beside_latin_but_not_before_its_punctuation():
    assert escaped("柱C1、「A」") == r"\ja{柱}\jabreak{}C1\ja{、「}A\ja{」}"


def test_the_folder_holds_all_that_its_report_names(document):
    files = tex_folder(document)
    named = re.findall(r"\{((?:pictures|attachments)/[^}]+)\}", files["report.tex"].decode())
    assert len(named) == 4 and set(named) <= files.keys()
    assert files["attachments/trace.json"] == ATTACHMENTS["trace.json"]
    assert {"styles/calcdoc.sty", "fonts/ipaexg.ttf", "fonts/LICENSE_STIX"} <= files.keys()


def test_format_tex_needs_no_tex(project, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert run("build", project.folder, "--format", "tex", "-o", tmp_path / "out").code == 1
    assert (tmp_path / "out/report.tex").read_text("utf-8").endswith("\\end{document}\n")


def test_without_tex_the_message_says_what_to_install(document, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match="texlive-xetex texlive-fonts-recommended lmodern"):
        latex_pdf(document)


def test_a_project_overrides_a_block_and_its_text_is_escaped(document):
    own = extending("footer", r'\VAR{super()} \VAR{document.title} \VAR{"a_b & c"}')
    source = tex_folder(document, own)["report.tex"].decode()
    assert re.search(r"Office \\#1 .* Tower 50\\% \\& .* a\\_b \\& c\}", source)


def test_a_template_cannot_reach_into_python(document):
    with pytest.raises(InputError, match=r"templates/latex/report.tex:2: .*unsafe"):
        tex_folder(document, extending("footer", r"\VAR{document.__class__.__name__}"))


def test_a_copy_of_the_shipped_style_takes_its_place(document):
    files = tex_folder(document, {}, {"styles/calcdoc.sty": "% ours"})
    assert files["styles/calcdoc.sty"] == b"% ours" and files["report.tex"].count(b"styles/calcdoc") == 1


def test_a_style_needs_a_name_that_tex_can_read(document, tmp_path):
    styles = project_styles(write_project(tmp_path, {"styles/our 50%.sty": "", "styles/other.css": ""}))
    with pytest.raises(InputError, match="styles/our 50%.sty: LaTeX needs a file name"):
        tex_folder(document, {}, styles)
