"""A student's id, or a question's name: as typed, as compared, and as a file's name."""

import hashlib
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping
from typing import TypeVar
from urllib.parse import quote

from simplex_widgets.core.errors import InputError

MOST_LETTERS, MOST_BYTES = 100, 200
Value = TypeVar("Value")


def tidy(text: object) -> str:
    """With no outer spaces, and with accents in one form, as systems store them differently."""
    return unicodedata.normalize("NFC", str(text)).strip()


def same(text: object) -> str:
    """Equal for two spellings of one id. As in a seed, case does not count."""
    return tidy(text).lower()


def checked(text: object) -> str:
    name = tidy(text)
    if not 0 < len(name) <= MOST_LETTERS or any(unicodedata.category(c) in ("Cc", "Cs") for c in name):
        raise InputError(
            f"{name[:MOST_LETTERS]!r} cannot be an id or a name. Use 1 to {MOST_LETTERS} characters, on one line."
        )
    return name


def distinct(texts: Iterable[object]) -> list[str]:
    names = list(map(checked, texts))
    if repeated := [name for name, count in Counter(map(same, names)).items() if count > 1]:
        raise InputError(f"{repeated[0]!r} is listed twice.")
    return names


def by_name(questions: Mapping[str, Value]) -> dict[str, Value]:
    return dict(zip(distinct(questions), questions.values(), strict=True))


def file_name(name: str) -> str:
    """One part of a path, on any system. A character that could mean something there is percent-encoded."""
    spelt = "".join(
        c if unicodedata.category(c)[0] in "LMN" or c in " _.@+-" else quote(c, safe="") for c in name
    )
    spelt = f"%2E{spelt[1:]}" if spelt.startswith(".") else spelt
    if len(spelt.encode()) <= MOST_BYTES:
        return spelt
    return f"{spelt.encode()[:MOST_BYTES].decode(errors='ignore')}~{hashlib.sha256(same(name).encode()).hexdigest()[:12]}"
