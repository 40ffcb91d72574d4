import pytest

from calcdoc import InputError
from tests.report.support import image, pages_of, rendered, small_project

EXTENDS = '{% extends "calcdoc/html/report.html" %}\n'
TEMPLATE = "templates/html/report.html"


def test_blocks_styles_and_the_logo_come_from_the_project(tmp_path):
    files = {
        TEMPLATE: EXTENDS
        + "{% block title_block %}{{ super() }}<img src='{{ asset('logo.png') }}' width=9> Form 7{% endblock %}\n"
        + "{% block step %}<p>Step {{ item.ref }}</p>{{ super() }}{% endblock %}",
        "styles/house.css": "h1::after { content: ' </style> HOUSE' } .cover { background: url(../logo.png) }",
        "logo.png": image(),
    }
    result = rendered(small_project(tmp_path, files, report={"logo": "logo.png", "office": "Our office"}))
    pages = pages_of(result.content)
    assert result.warnings == []
    assert "Our office" in pages[0] and all("Form 7" in text for text in pages[1:])
    assert "Step (3)" in " ".join(pages) and "Contents </style> HOUSE" in " ".join(pages)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("{{ document.__class__.__mro__ }}", "unsafe"),
        ("{{ asset.__globals__.style }}", "unsafe"),
        ("{{ asset('../outside.txt') }}", "outside the project"),
        ("{% include '../../outside.txt' %}", "no template"),
        ("{{ documnet.title }}", "'documnet' is undefined"),
        ("{% if %}", "Expected an expression"),
    ],
)
def test_a_fault_in_a_template_is_located_and_nothing_outside_is_reached(tmp_path, body, message):
    (tmp_path / "outside.txt").write_text("outside")
    project = small_project(tmp_path / "job", {TEMPLATE: EXTENDS + "{% block head %}" + body + "{% endblock %}"})
    with pytest.raises(InputError, match=f"^{TEMPLATE}:2: .*{message}"):
        rendered(project, "html")


def test_a_template_that_extends_itself_is_told_what_to_extend(tmp_path):
    with pytest.raises(InputError, match='extend "calcdoc/html/report.html"'):
        rendered(small_project(tmp_path, {TEMPLATE: '{% extends "html/report.html" %}'}), "html")


@pytest.mark.parametrize(
    ("css", "message"),
    [
        ('@import "other.css";', "@import is not read"),
        ("p { background: url(gone.png) }", "styles/gone.png"),
        ('@page { @top-left { content: url("https://example.invalid/a.png") } }', "outside the project"),
    ],
)
def test_a_style_sheet_reads_only_from_the_project(tmp_path, css, message):
    with pytest.raises(InputError, match=f"^styles/a.css:2: .*{message}"):
        rendered(small_project(tmp_path, {"styles/a.css": "p { }\n" + css}), "html")


def test_the_renderer_opens_no_file_that_a_template_names(tmp_path):
    outside = tmp_path / "outside.png"
    outside.write_bytes(image())
    files = {
        TEMPLATE: EXTENDS + f"{{% block office %}}<img src='{outside.as_uri()}'>{{% endblock %}}",
    }
    result = rendered(small_project(tmp_path / "job", files))
    assert sum("reads nothing from outside" in own for own in result.warnings) == 1
    assert b"/Image" not in result.content
