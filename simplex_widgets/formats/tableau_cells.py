"""The rows of a typed tableau, with rules and LaTeX taken out."""

import re
from dataclasses import dataclass
from fractions import Fraction

from .expressions import number_of
from .source import Token
from .tokens import tokens_of

_NOISE = re.compile(
    r"\\(?:begin|end)\{\w+\*?\}(?:\{[^}]*\})?|\\(?:hline|left|right)\b\.?|[$|&│┼─;()\[\]←→↑↓]|\\\\|\*\*|[-:=+_]{3,}"
)
_FRACTION = re.compile(r"\\[td]?frac\s*\{\s*(-?\w+)\s*\}\s*\{\s*(\w+)\s*\}")
_NET = re.compile(r"([cz])_?[jⱼ]\s*[-−–]\s*([cz])_?[jⱼ]", re.IGNORECASE)
_NUMBER = re.compile(r"[-+−–]?[0-9.½⅓⅔¼¾][0-9.,/½⅓⅔¼¾]*")


@dataclass(frozen=True)
class Line:
    """A row's cells in order: a Fraction for each number, and text for the rest."""

    place: Token
    cells: list[Fraction | str]

    @property
    def numbers(self) -> list[Fraction]:
        return [cell for cell in self.cells if isinstance(cell, Fraction)]

    @property
    def words(self) -> list[str]:
        return [cell for cell in self.cells if isinstance(cell, str)]


def lines_of(source: str) -> list[Line]:
    lines = []
    for match in re.finditer(r"(?:(?!\\\\).)+", source):
        place = Token("line", match[0], match.start(), match.end(), source)
        text = _NET.sub(lambda net: f"{net[1]}j_less_{net[2]}j".lower(), match[0].removeprefix("\\ "))
        text = _NOISE.sub(" ", _FRACTION.sub(r"\1/\2", text))
        if cells := [_cell(word, place) for word in text.split() if word not in ("=", "\\")]:
            lines.append(Line(place, cells))
    return lines


def _cell(word: str, place: Token) -> Fraction | str:
    word = word.rstrip(",")
    tokens = [place._replace(kind=token.kind, text=token.text) for token in tokens_of(word)]
    is_negative = bool(tokens) and tokens[0].kind == "-"
    tokens = tokens[1:] if tokens and tokens[0].kind in ("+", "-") else tokens
    kinds = [token.kind for token in tokens]
    if _NUMBER.fullmatch(word) and kinds in (["number"], ["number", "/", "number"]):
        top, *bottom = map(number_of, tokens[::2])
        if 0 in bottom:
            raise place.error(f"{word} divides by zero.")
        return (-top if is_negative else top) / (bottom[0] if bottom else 1)
    if not tokens or "number" in kinds or word.startswith("≈"):
        raise place.error(
            f"{word!r} is not an exact number or a name. Write −1/2 with no spaces, and leave out M."
        )
    return ("-" if is_negative else "") + (tokens[0].text if kinds == ["name"] else word.lstrip("-−"))
