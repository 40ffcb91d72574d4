"""A font of the maths, embedded in a PDF with only the characters that were used."""

import hashlib
import io
from typing import Any

import pydyf

from calcdoc.report.fonts import Face, font_path
from calcdoc.report.maths.boxes import advance

_NEEDED_TABLES = {"GlyphOrder", "head", "hhea", "maxp", "OS/2", "hmtx", "cmap", "loca", "glyf", "name", "post"}
_MOST_IN_A_CMAP_BLOCK = 100


class PdfFont:
    def __init__(self, face: Face) -> None:
        self.face = face
        self.resource = f"maths-{face}"
        # Code 0 is the font's sign for a missing glyph.
        self._codes: dict[str, int] = {}
        self._encoded: dict[str, str] = {}

    def encode(self, text: str) -> str:
        if text not in self._encoded:
            codes = (self._codes.setdefault(character, len(self._codes) + 1) for character in text)
            self._encoded[text] = "".join(f"{code:04x}" for code in codes)
        return self._encoded[text]

    def embed(self, pdf: Any) -> bytes:
        """Add the font to a pydyf PDF, and give its reference."""

        def add(item: Any) -> bytes:
            pdf.add_object(item)
            return bytes(item.reference)

        font, file = self._subset(), io.BytesIO()
        font.save(file)
        tag = "".join(chr(65 + byte % 26) for byte in hashlib.sha256(file.getvalue()).digest()[:6])
        name = f"/{tag}+{font['name'].getDebugName(6)}"
        program = add(pydyf.Stream([file.getvalue()], {"Length1": file.tell()}, compress=True))
        names = font.getBestCmap()
        glyphs = [0, *(font.getGlyphID(names[ord(character)]) for character in self._codes)]
        widths = pydyf.Array(round(advance(character, self.face) * 1000, 2) for character in self._codes)
        system = {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
        descendant = {
            "Type": "/Font",
            "Subtype": "/CIDFontType2",
            "BaseFont": name,
            "CIDSystemInfo": pydyf.Dictionary(system),
            "CIDToGIDMap": add(pydyf.Stream([b"".join(glyph.to_bytes(2) for glyph in glyphs)], compress=True)),
            "W": pydyf.Array([1, widths]),
            "FontDescriptor": add(_descriptor(font, name, program)),
        }
        composite = {
            "Type": "/Font",
            "Subtype": "/Type0",
            "BaseFont": name,
            "Encoding": "/Identity-H",
            "DescendantFonts": pydyf.Array([add(pydyf.Dictionary(descendant))]),
            "ToUnicode": add(pydyf.Stream(self._to_unicode(), compress=True)),
        }
        return add(pydyf.Dictionary(composite))

    def _subset(self) -> Any:
        from fontTools import subset
        from fontTools.ttLib import TTFont

        font = TTFont(font_path(self.face), recalcTimestamp=False, recalcBBoxes=False)
        unwanted = sorted(set(font.keys()) - _NEEDED_TABLES)
        subsetter = subset.Subsetter(subset.Options(drop_tables=unwanted, hinting=False, notdef_outline=True))
        subsetter.populate(text="".join(self._codes))
        subsetter.subset(font)
        return font

    def _to_unicode(self) -> list[str]:
        pairs = [f"<{code:04x}> <{character.encode('utf-16-be').hex()}>" for character, code in self._codes.items()]
        lines = [
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            "1 begincodespacerange\n<0000> <ffff>\nendcodespacerange",
        ]
        for start in range(0, len(pairs), _MOST_IN_A_CMAP_BLOCK):
            block = pairs[start : start + _MOST_IN_A_CMAP_BLOCK]
            lines += [f"{len(block)} beginbfchar", *block, "endbfchar"]
        return [*lines, "endcmap CMapName currentdict /CMap defineresource pop end end"]


def _descriptor(font: Any, name: str, program: bytes) -> Any:
    head, angle = font["head"], font["post"].italicAngle
    symbolic, italic = 4, 64
    bounds = (round(edge * 1000 / head.unitsPerEm) for edge in (head.xMin, head.yMin, head.xMax, head.yMax))
    entries = {
        "Type": "/FontDescriptor",
        "FontName": name,
        "Flags": symbolic + (italic if angle else 0),
        "FontBBox": pydyf.Array(bounds),
        "ItalicAngle": angle,
        "Ascent": 800,
        "Descent": -220,
        "CapHeight": 660,
        "StemV": 80,
        "FontFile2": program,
    }
    return pydyf.Dictionary(entries)
