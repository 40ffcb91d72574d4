"""Normal-weight concrete, named by its specified strength in N/mm²: `Fc24`."""

import re
from functools import lru_cache
from typing import NamedTuple

from calcdoc.engine.errors import InputError, excerpt
from calcdoc.engine.units import normalise

_GRADE = re.compile(r"(?:普通)?F_?C ?[-=ー]? ?(\d{1,3}(?:\.\d+)?) ?(?:N/MM\^?2|MPA|N)?")
# Old drawings write Fc135 to Fc360 in kgf/cm².
_HIGHEST = 120


class ConcreteGrade(NamedTuple):
    F_c: float

    @property
    def name(self) -> str:
        return f"Fc{self.F_c:.4g}"


@lru_cache(maxsize=256)
def parse_concrete(text: str) -> ConcreteGrade:
    found = _GRADE.fullmatch(normalise(text[:100]).upper())
    if not found or not float(found[1]):
        raise InputError(f"{excerpt(text)} is not a grade of normal-weight concrete. Write it as Fc24.")
    if float(found[1]) > _HIGHEST:
        raise InputError(
            f"{excerpt(text)} looks like kgf/cm^2, but a grade is in N/mm^2. Give F_c: {found[1]} kgf/cm^2."
        )
    return ConcreteGrade(float(found[1]))
