"""A date as people write it."""

import datetime
import re

from calcdoc.engine.errors import InputError, excerpt
from calcdoc.engine.units import normalise

# The year before each era's first.
_ERAS = {"R": 2018, "H": 1988, "S": 1925}
_ERA_LETTERS = {"令和": "R", "平成": "H", "昭和": "S"}
_MONTHS = "january february march april may june july august september october november december"
_YEAR_FIRST = re.compile(r"([RHS])?\.?([0-9]{1,4})[-/.年]([0-9]{1,2})[-/.月]([0-9]{1,2})日?", re.IGNORECASE)
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{4})")
_TIME_OR_WEEKDAY = re.compile(r"[ T][0-9]{1,2}:[0-9]{2}(:[0-9]{2})?$|\([月火水木金土日]\)$")


def parse_date(text: str) -> str:
    """The date as 2026-12-01."""
    spelling = _TIME_OR_WEEKDAY.sub("", normalise(text[:60])).replace("元年", "1年")
    for name, letter in _ERA_LETTERS.items():
        spelling = spelling.replace(name, letter)
    try:
        return _date(spelling).isoformat()
    except ValueError:
        raise InputError(f"{excerpt(text)} is not a date, such as 2026-12-01.") from None


def _date(text: str) -> datetime.date:
    closed = text.replace(" ", "")
    if match := _YEAR_FIRST.fullmatch(closed):
        era, (year, month, day) = (match[1] or "").upper(), map(int, match.groups()[1:])
        if era and 1 <= year < 100:
            return datetime.date(_ERAS[era] + year, month, day)
        if not era and year >= 1000:
            return datetime.date(year, month, day)
    if match := _YEAR_LAST.fullmatch(closed):
        day, month, year = int(match[1]), int(match[3]), int(match[4])
        if day != month and max(day, month) <= 12:
            raise InputError(
                f"{text!r} is ambiguous: the day or the month could come first. "
                f"Write {year}-{month:02}-{day:02} or {year}-{day:02}-{month:02}."
            )
        return datetime.date(year, min(day, month), max(day, month))
    if re.fullmatch(r"[0-9]{8}", closed):
        return datetime.date.fromisoformat(closed)
    return _with_month_name(text)


def _with_month_name(text: str) -> datetime.date:
    (word,) = re.findall(r"[a-z]{3,}", text.lower())
    (month,) = (number for number, name in enumerate(_MONTHS.split(), 1) if name.startswith(word))
    day, year = sorted(map(int, re.findall(r"[0-9]+", text)))
    if not 1000 <= year <= 9999:
        raise ValueError
    return datetime.date(year, month, day)
