import io
from dataclasses import replace

import pytest
from PIL import Image
from pypdf import PdfReader

import calcdoc
from calcdoc.project.model import Note
from calcdoc.report.document import TEXT_WIDTH, Listing, Picture, Span, lines_of, walk
from calcdoc.report.notes import note_contents
from tests.report.support import AWKWARD_ID, AWKWARD_TEXT, composed, image, small_project, text_of

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100"><rect width="200" height="100"/></svg>'


def chapter(project, text, **options):
    document = composed(replace(project, notes=(Note("notes/01-site-survey.md", text),)), **options)
    return next(own for own in document.sections if own.kind == "note")


def pictures(section):
    return [own for own in walk(section.blocks) if isinstance(own, Picture)]


@pytest.mark.parametrize(
    ("written", "printed"),
    [
        ("Fc", "24 N/mm²"),
        ("project.Fc", "24 N/mm²"),
        ("[G1].Q_a", "280 kN"),
        ("[G2].Z", "42667 cm³"),
        ("[G2 @ S+].M", "520 kN·m"),
        ("[G2].utilisation", "0.79"),
        ("[G2 @ S-].utilisation", "0.43"),
        ("[G2].utilisation[bending]", "0.77"),
        (f"[{AWKWARD_ID}].status", "NG"),
        ("[G4].utilisation", "INVALID"),
        ("[G4].Z", "INVALID"),
    ],
)
def test_live_values(varied, written, printed):
    assert f"It is {printed}." in text_of(chapter(varied, f"It is {{{{ {written} }}}}."))


@pytest.mark.parametrize("text", [AWKWARD_TEXT, "{{ 'a'.__class__ }}", "{% if x %}", "{{ }}"])
def test_other_text_stays_text(varied, text):
    assert text in text_of(chapter(varied, text))


def test_a_live_value_in_code_is_not_filled_in(varied):
    assert "{{ Fc }}" in text_of(chapter(varied, "`{{ Fc }}`"))


def test_every_fault_of_a_note_is_reported_at_its_line(varied):
    text = "# T\n\n{{ Fcc }} and\n{{ [G9].Z }}\n\n| a |\n|---|\n| {{ [G1].Qa }} |\n\n{{ [G2].M }}\n\n![](gone.png)\n{{ G1.Z }}"
    with pytest.raises(calcdoc.InputError) as raised:
        chapter(varied, text)
    expected = {3: "mean 'Fc'", 4: "no member 'G9'", 8: "mean 'Q_a'", 10: "differs", 12: "notes/gone.png", 13: "[G1].Z"}
    found = {int(fault.source.removeprefix("notes/01-site-survey.md:")): fault.message for fault in raised.value.faults}
    assert found.keys() == expected.keys()
    assert all(words in found[line] for line, words in expected.items())


@pytest.mark.parametrize("address", ["../../outside.png", "https://example.invalid/a.png", "{outside}"])
def test_an_image_outside_the_project_is_refused(tmp_path, address):
    (tmp_path / "outside.png").write_bytes(image())
    address = address.format(outside=(tmp_path / "outside.png").as_posix())
    with pytest.raises(calcdoc.InputError, match=r"md:1: .*outside the project"):
        chapter(small_project(tmp_path / "job"), f"![](<{address}>)")


def test_a_damaged_image_is_named(tmp_path):
    with pytest.raises(calcdoc.InputError, match=r"md:1: the image 'notes/a.png' cannot be read"):
        chapter(small_project(tmp_path, {"notes/a.png": image()[:60]}), "![](a.png)")


@pytest.mark.parametrize(
    ("inside", "message"), [('<image href="b.png"/>', "links to another file"), ("<text>\U00020bb7</text>", "20BB7")]
)
def test_an_svg_that_would_print_with_a_hole_is_refused(tmp_path, inside, message):
    with pytest.raises(calcdoc.InputError, match=f"md:1: .*{message}"):
        chapter(small_project(tmp_path, {"notes/a.svg": SVG.replace("<rect", inside + "<rect")}), "![](a.svg)")


def test_images_are_numbered_fitted_and_made_fit_for_both_engines(tmp_path):
    sideways, exif = io.BytesIO(), Image.Exif()
    exif[0x0112] = 6
    Image.new("RGB", (80, 40)).save(sideways, "JPEG", exif=exif)
    files = {"notes/配置 図.gif": image((4000, 1000), "GIF"), "notes/b.jpg": sideways.getvalue(), "notes/c.svg": SVG}
    project, text = small_project(tmp_path, files), "![Plan](<配置 図.gif>)\n![](b.jpg)\n![Section](c.svg)"
    section = chapter(project, text)
    sizes = [(own.form, own.width, own.height) for own in pictures(section)]
    assert sizes == [("png", TEXT_WIDTH, TEXT_WIDTH / 4), ("jpeg", 30, 60), ("svg", 150, 75)]
    assert "Figure 1-1 Plan" in text_of(section) and "Figure 1-2 Section" in text_of(section)
    (page,) = PdfReader(io.BytesIO(pictures(chapter(project, text, pictures="pdf"))[2].content)).pages
    assert (page.mediabox.width, page.mediabox.height) == (150, 75)


def test_markdown_becomes_blocks(varied_document):
    section = next(own for own in varied_document.sections if own.kind == "note")
    blocks = list(walk(section.blocks))
    assert [own.start for own in blocks if isinstance(own, Listing)] == [3, None]
    spans = {item for block in blocks for line in lines_of(block) for item in line if isinstance(item, Span)}
    assert {Span("Z", italic=True), Span("OK", bold=True), Span("a link", link="https://example.org")} <= spans
    assert "Load | Value\nFloor | 3.5" in text_of(section)


def test_headings_and_japanese_line_ends(varied):
    text = text_of(chapter(varied, "本建物は\n鉄骨造。 It is\nsteel.\n\n## 3.2 Soil"))
    assert text.startswith("1Site survey\n本建物は鉄骨造。 It is steel.\n3.2Soil")


def test_a_notes_contents_list_its_values_and_images(varied):
    contents = note_contents(varied, calcdoc.evaluate(varied), varied.notes[0])
    assert contents.values == {"Fc": "24 N/mm²", "[G1].Z": "42667 cm³", "[G1].status": "OK", "[G1].utilisation": "0.44"}
    assert contents.images == {"notes/site.png": image()}
