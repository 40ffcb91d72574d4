"""A user's image file as a picture that either engine can set."""

import io
import re
import warnings
from typing import Literal
from xml.etree import ElementTree

from calcdoc.engine.errors import InputError
from calcdoc.report.compose.context import PictureForm
from calcdoc.report.compose.glyphs import missing, missing_message
from calcdoc.report.document import Picture

_POINTS = {"": 0.75, "px": 0.75, "pt": 1.0, "pc": 12.0, "in": 72.0, "cm": 72 / 2.54, "mm": 72 / 25.4}
_ORIENTATION = 0x0112
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF")


def picture(path: str, content: bytes, vector: PictureForm, largest: tuple[float, float]) -> Picture:
    """At its own size, or scaled down to fit `largest`."""
    form: Literal["svg", "pdf", "png", "jpeg"]
    if path.lower().endswith(".svg"):
        form, (width, height) = vector, _svg_size(path, content)
    else:
        content, form, width, height = _raster(path, content)
    scale = min(1.0, largest[0] / width, largest[1] / height)
    width, height = round(width * scale, 2), round(height * scale, 2)
    if form == "pdf":
        from calcdoc.report.html.printer import svg_as_pdf

        content = svg_as_pdf(content, width, height)
    return Picture(content, form, width, height)


def _raster(path: str, content: bytes) -> tuple[bytes, Literal["png", "jpeg"], float, float]:
    from PIL import Image, ImageFile, ImageOps

    # WeasyPrint switches this on for the whole process, and half an image would then pass.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            image: Image.Image = Image.open(io.BytesIO(content), formats=_FORMATS)
            image.load()
    except (Image.DecompressionBombWarning, Image.DecompressionBombError):
        raise InputError(f"the image {path!r} has too many pixels. Scale it down.") from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(f"the image {path!r} cannot be read. Save it as PNG, JPEG or SVG.") from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient
    form: Literal["png", "jpeg"] = "jpeg" if image.format in ("JPEG", "MPO") else "png"
    points = 72 / max(96.0, float(image.info.get("dpi", (96,))[0]))
    # TeX does not turn a photograph upright, and PDF/A allows no CMYK beside an sRGB intent.
    if image.format not in ("PNG", "JPEG") or image.mode == "CMYK" or image.getexif().get(_ORIENTATION, 1) != 1:
        image = ImageOps.exif_transpose(image).convert("RGB" if form == "jpeg" else "RGBA")
        image.save(stream := io.BytesIO(), form, quality=92)
        content = stream.getvalue()
    return content, form, image.width * points, image.height * points


def _svg_size(path: str, content: bytes) -> tuple[float, float]:
    try:
        root = ElementTree.fromstring(content)
        _require_whole(path, root)
        width, height = (_length(root.get(side, "")) for side in ("width", "height"))
        if not (width and height):
            _, _, width, height = (0.75 * float(own) for own in root.get("viewBox", "").replace(",", " ").split())
        if 0 < width < 1e9 and 0 < height < 1e9:
            return width, height
    except (ElementTree.ParseError, ValueError):
        pass
    raise InputError(f"the image {path!r} is not an SVG file with a size or a viewBox.")


def _require_whole(path: str, root: ElementTree.Element) -> None:
    """Refuses a drawing that would print with a hole in it."""
    for element in root.iter():
        tag = element.tag.rpartition("}")[2]
        if tag == "text" and (lacking := missing("".join(element.itertext()).replace("\r", ""))):
            raise InputError(f"in the image {path!r}, {missing_message(lacking)}")
        links = (value for key, value in element.attrib.items() if key.endswith("href") and tag in ("image", "use"))
        if any(not link.startswith(("#", "data:")) for link in links):
            raise InputError(f"the image {path!r} links to another file. Embed that file in it.")


def _length(text: str) -> float:
    match = re.fullmatch(r"\s*([0-9.]+)\s*([a-z]*)\s*", text)
    return float(match[1]) * _POINTS.get(match[2], 0.0) if match else 0.0
