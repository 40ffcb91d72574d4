"""Steel grades and sections, read as they stand on a drawing. Lengths are in mm, strengths in N/mm²."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from calcdoc.engine.errors import InputError, did_you_mean, excerpt
from calcdoc.engine.units import normalise


class Band(NamedTuple):
    """The standard strength F of plates up to `thickness`."""

    thickness: float
    F: float


class Grade(NamedTuple):
    name: str
    bands: tuple[Band, ...]
    # True where F comes from a ministerial approval, not from Notification 2464.
    approved: bool = False
    # A tube's outer corner radius, in wall thicknesses.
    corner: float | None = None

    def band(self, thickness: float) -> Band:
        for band in self.bands:
            if thickness <= band.thickness:
                return band
        raise InputError(
            f"{self.name} has no standard strength for a plate of {thickness:g} mm: "
            f"its table ends at {self.bands[-1].thickness:g} mm."
        )


# A drawing often leaves out the last letter, which does not change F.
_ROLLED = {
    "SS400 SN400 SN400A SN400B SN400C SM400 SM400A SM400B SM400C STKR400": (Band(40, 235), Band(100, 215)),
    "SS490": (Band(40, 275), Band(100, 255)),
    "SN490 SN490B SN490C SM490 SM490A SM490B SM490C SM490Y SM490YA SM490YB STKR490": (Band(40, 325), Band(100, 295)),
    "SM520 SM520B SM520C": (Band(40, 355), Band(75, 335), Band(100, 325)),
    "SS540": (Band(40, 375),),
}
GRADES = {name: Grade(name, bands) for names, bands in _ROLLED.items() for name in names.split()} | {
    name: Grade(name, (Band(40, F),), approved=True, corner=corner)
    for name, F, corner in (("BCR295", 295, 2.5), ("BCP235", 235, 3.5), ("BCP325", 325, 3.5))
}
# The roundest corner of those grades leaves the least steel.
ASSUMED_CORNER = 3.5

# The rolled H sections of JIS G 3192, by fillet radius.
_ROLLED_H = {
    8: "100x50x5x7 100x100x6x8 125x60x6x8 125x125x6.5x9 148x100x6x9 150x75x5x7 150x150x7x10 175x90x5x8 "
    "194x150x6x9 198x99x4.5x7 200x100x5.5x8 248x124x5x8 250x125x6x9",
    13: "175x175x7.5x11 200x200x8x12 244x175x7x11 250x250x9x14 294x200x8x12 298x149x5.5x8 300x150x6.5x9 "
    "300x300x10x15 340x250x9x14 346x174x6x9 350x175x7x11 350x350x12x19 390x300x10x16 396x199x7x11 400x200x8x13 "
    "440x300x11x18 446x199x8x12 450x200x9x14 482x300x11x15 488x300x11x18 496x199x9x14 500x200x10x16 "
    "582x300x12x17 588x300x12x20 594x302x14x23 596x199x10x15 600x200x11x17",
    18: "692x300x13x20 700x300x13x24 792x300x14x22 800x300x14x26 890x299x15x23 900x300x16x28 912x302x18x34 "
    "918x303x19x37",
    22: "400x400x13x21 414x405x18x28 428x407x20x35 458x417x30x50 498x432x45x70",
}
FILLETS = {f"H-{size}": float(radius) for radius, sizes in _ROLLED_H.items() for size in sizes.split()}


class Section(NamedTuple):
    """`H` is the depth in the plane of the main bending. A box has two webs. `r` is set if the name gives it."""

    name: str
    shape: Literal["H", "box"]
    welded: bool
    H: float
    B: float
    t_w: float
    t_f: float
    r: float | None = None

    @property
    def radius_range(self) -> tuple[float, float]:
        """The radii, other than zero, that fit."""
        if self.shape == "box":
            return max(self.t_w, self.t_f), min(self.H, self.B) / 2
        return 0, min(self.B - self.t_w, self.H - 2 * self.t_f) / 2


_NUMBER = r"\d{1,5}(?:\.\d{1,4})?"
_NAME = re.compile(rf"(H|RH|SH|BH|□|B□)-?({_NUMBER}(?:X{_NUMBER})+)", re.ASCII)
# A box is often typed with the kana or the kanji that looks like one.
_LOOKALIKES = str.maketrans(dict.fromkeys("‒—―─ー", "-") | dict.fromkeys("*✕✖", "X") | dict.fromkeys("ロ口◻☐▢", "□"))
_FORMS = (
    "Write H-400x200x8x13 (depth, width, web, flange) or □-300x300x12 (depth, width, wall; BOX- serves for □-). "
    "Welded sections are BH-600x250x12x22 and B□-500x500x19x25."
)


def _plain(text: str) -> str:
    # A space between digits stays, so that two numbers never become one.
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(normalise(text[:100]).upper().translate(_LOOKALIKES).split()))


@lru_cache(maxsize=1024)
def steel_grade(text: str) -> Grade:
    name = _plain(text).replace("-", "")
    if name not in GRADES:
        hint = did_you_mean(name, GRADES) or " Grades are written as SN400B, SS400, SM490A or BCR295."
        raise InputError(f"{excerpt(text)} is not a steel grade in the catalogue.{hint}")
    return GRADES[name]


@lru_cache(maxsize=4096)
def steel_section(text: str) -> Section:
    match = _NAME.fullmatch(_plain(text).replace("BOX", "□"))
    section = match and _read(match[1].replace("RH", "H"), [float(size) for size in match[2].split("X")])
    if not section:
        raise InputError(f"{excerpt(text)} is not a steel section. {_FORMS}")
    webs = 2 if section.shape == "box" else 1
    if not (0 < 2 * section.t_f < section.H and 0 < webs * section.t_w < section.B):
        raise InputError(f"{section.name} cannot be made: its plates do not fit its depth and width. {_FORMS}")
    return section


def _read(prefix: str, sizes: list[float]) -> Section | None:
    name = f"{prefix}-" + "x".join(f"{size:g}" for size in sizes)
    match prefix, sizes:
        case (("H" | "SH" | "BH"), [H, B, t_w, t_f]):
            return Section(name, "H", prefix == "BH", H, B, t_w, t_f)
        case (("H" | "SH"), [H, B, t_w, t_f, r]):
            return Section(name, "H", False, H, B, t_w, t_f, r)
        case (("□" | "B□"), [B, t]):
            return Section(name, "box", prefix == "B□", B, B, t, t)
        case (("□" | "B□"), [H, B, t]):
            return Section(name, "box", prefix == "B□", H, B, t, t)
        # A smaller fourth number would be a flange thickness, not a radius.
        case "□", [H, B, t, r] if r >= 2 * t:
            return Section(name, "box", False, H, B, t, t, r)
        case "B□", [H, B, t_w, t_f]:
            return Section(name, "box", True, H, B, t_w, t_f)
    return None
