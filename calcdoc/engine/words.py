"""Text in the report's two languages."""

from functools import lru_cache
from typing import Literal, NamedTuple

Language = Literal["en", "ja"]


class Words(NamedTuple):
    """One text in English and in Japanese."""

    en: str
    ja: str


# A plain string is a user's own text: it prints as it is in either language.
Text = str | Words


def say(text: Text, language: Language) -> str:
    if isinstance(text, str):
        return text
    return text.ja if language == "ja" else text.en


@lru_cache(maxsize=4096)
def joined(*parts: Text) -> Words:
    return Words("".join(say(part, "en") for part in parts), "".join(say(part, "ja") for part in parts))
