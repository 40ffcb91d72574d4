"""The report's fonts. All come with Python packages, so that no machine needs one installed."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal

Face = Literal["regular", "italic", "bold", "bold-italic", "japanese", "fallback"]
# The order in which faces are tried for a character that the wanted one lacks.
FALLBACK_CHAIN: tuple[Face, ...] = ("regular", "japanese", "fallback")

_FILES: dict[Face, tuple[str, str]] = {
    "regular": ("matplotlib", "mpl-data/fonts/ttf/STIXGeneral.ttf"),
    "italic": ("matplotlib", "mpl-data/fonts/ttf/STIXGeneralItalic.ttf"),
    "bold": ("matplotlib", "mpl-data/fonts/ttf/STIXGeneralBol.ttf"),
    "bold-italic": ("matplotlib", "mpl-data/fonts/ttf/STIXGeneralBolIta.ttf"),
    "japanese": ("matplotlib_fontja", "fonts/ipaexg.ttf"),
    "fallback": ("matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf"),
}
# The family names inside the files. Figures name them, so a page's CSS must declare the same.
FAMILIES = ("STIXGeneral", "IPAexGothic", "DejaVu Sans")


@cache
def font_path(face: Face) -> Path:
    package, relative = _FILES[face]
    # Found without importing the package, which takes a second.
    spec = find_spec(package)
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / relative


@cache
def characters(face: Face) -> frozenset[str]:
    from fontTools.ttLib import TTFont

    with TTFont(font_path(face), lazy=True) as font:
        return frozenset(map(chr, font.getBestCmap()))


def face_for(character: str, wanted: Face = "regular") -> Face | None:
    return next((face for face in (wanted, *FALLBACK_CHAIN) if character in characters(face)), None)
