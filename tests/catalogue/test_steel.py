import pytest

from calcdoc import InputError
from calcdoc.catalogue.steel import FILLETS, steel_grade, steel_section


def full_width(text):
    return "".join(chr(ord(letter) + 0xFEE0) if "!" <= letter <= "~" else letter for letter in text)


@pytest.mark.parametrize(
    "text",
    [
        "H-400x200x8x13",
        "H-400×200×8×13",
        "H400*200*8*13",
        " h - 400 X 200 x 8.0 x 13 ",
        "Hー400×200×8×13",
        "H−400x200x8x13",
        "RH-400x200x8x13",
        full_width("H-400x200x8x13"),
    ],
)
def test_ways_to_type_an_h(text):
    assert steel_section(text) == ("H-400x200x8x13", "H", False, 400, 200, 8, 13, None)


@pytest.mark.parametrize(
    "text",
    ["□-300x300x12", "□300×300×12", "ロ-300x300x12", "口-300x300x12", "BOX-300x300x12", "box300*300*12", "□-300x12"],
)
def test_ways_to_type_a_tube(text):
    assert steel_section(text)[1:] == ("box", False, 300, 300, 12, 12, None)


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("BH-600x250x12x22", ("H", True, 600, 250, 12, 22, None)),
        ("SH-450x200x9x16x13", ("H", False, 450, 200, 9, 16, 13)),
        ("B□-500x400x19x25", ("box", True, 500, 400, 19, 25, None)),
        ("BBOX-500x500x22", ("box", True, 500, 500, 22, 22, None)),
        ("□-300x300x12x30", ("box", False, 300, 300, 12, 12, 30)),
    ],
)
def test_welded_sections_and_named_radii(text, read):
    assert steel_section(text)[1:] == read


@pytest.mark.parametrize(
    "text",
    [
        "",
        "H-400x200",
        "H-400x200x8",
        "H-400x200x8x1 3",
        "L-65x65x6",
        "400x200x8x13",
        "H-400x200x8x13(SN400B)",
        "□-400x400x12x19",
        "H-400x200x8x0",
        "H-400x200x8x200",
        "H-400x200x200x13",
        "□-100x100x50",
        "H-" + "9" * 400,
    ],
)
def test_what_is_no_section_is_refused_with_the_right_forms(text):
    with pytest.raises(InputError, match="Write H-400x200x8x13"):
        steel_section(text)


def test_every_rolled_size_is_found_under_its_own_name():
    for name, radius in FILLETS.items():
        section = steel_section(name)
        assert (section.name, radius <= section.radius_range[1]) == (name, True)


# Notification 2464, first table.
@pytest.mark.parametrize(
    ("grade", "thickness", "F"),
    [
        ("SN400B", 40, 235),
        ("sn400", 41, 215),
        ("SS 400", 100, 215),
        (full_width("SN490C"), 40, 325),
        ("SM490YB", 45, 295),
        ("SS490", 12, 275),
        ("SM520B", 75, 335),
        ("STKR400", 6, 235),
    ],
)
def test_standard_strengths(grade, thickness, F):
    assert steel_grade(grade).band(thickness).F == F


def test_a_mistyped_grade_gets_a_hint():
    with pytest.raises(InputError, match="Did you mean 'BCR295'"):
        steel_grade("BCR925")


def test_no_strength_beyond_the_table():
    with pytest.raises(InputError, match="ends at 40 mm"):
        steel_grade("SS540").band(41)
