"""A number with its unit, as a person types it."""

import math
import re

from calcdoc.engine.errors import InputError, excerpt
from calcdoc.engine.units import PURE, Unit, convert, mismatch, normalise, parse_unit

_QUANTITY = re.compile(
    r"(?P<sign>[-+]?)\s*(?P<digits>[0-9][0-9.,]*|\.[0-9]+)"
    r"(?:[eE](?P<exponent>[-+]?[0-9]{1,4})|\s*[*x]\s*10\^(?P<power>[-+]?[0-9]{1,4})|\s*/\s*(?P<over>[0-9]+))?"
    r"\s*(?P<unit>.*)",
    re.DOTALL,
)
# Units with no dimension, where a bare number could still mean several things.
_SCALES = ("%", "deg", "rad", "mrad")


def parse_quantity(text: str) -> tuple[float, Unit]:
    match = _QUANTITY.fullmatch(normalise(text)) if len(text) <= 200 else None
    if not match or not re.fullmatch(r"[0-9]*\.?[0-9]*", match["digits"]) or match["unit"][:1] in tuple("0123456789-"):
        raise InputError(f"{excerpt(text)} is not a number. A formula starts with =.")
    value = float(f"{match['sign']}{match['digits']}e{match['exponent'] or match['power'] or 0}")
    over = float(match["over"] or 1)
    if not over or math.isinf(value):
        raise InputError(f"{excerpt(text)} is not a finite number.")
    return value / over + 0.0, parse_unit(match["unit"])


def in_unit(value: float, given: Unit, wanted: Unit) -> float:
    """No unit is guessed: 30 is neither a length nor an angle."""
    if given is PURE and wanted.text in _SCALES:
        raise InputError(f"a unit is missing, such as {wanted.text}.")
    if given.text == "deg" and wanted.text in ("", "%"):
        raise InputError("deg is an angle, but a pure number is wanted.")
    if given.dimension != wanted.dimension:
        raise InputError(mismatch(given, wanted))
    return convert(value, given, wanted)
