"""Tokens as a string with a character for each, so that a form can be written as a short pattern.

n is a short name, w a word, d a number, f a fraction's command, and < > = are the relations. M is max or min,
Q a condition such as "integer", E "in", F "for all", A "all variables", ~ dots, T an arrow and X a matrix.
A sign stands for itself.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache

from simplex_widgets.formats.source import Token

QUALITIES = ("free", "real", "nonnegative", "nonpositive", "integer", "natural", "binary")
INDICES = ("i", "j", "k")
# The letters that prose does not have.
FORMULA = "+*/<>=TX"

_LETTERS = {
    **{sign: sign for sign in "+-*/()[]{},:.;|"},
    **dict.fromkeys(QUALITIES, "Q"),
    **{"number": "d", "frac": "f", "sense": "M", "in": "E", "for": "F", "all": "A", "dots": "~", "rule": "~"},
    **{"arrow": "T", "matrix": "X", "transpose": "'", "newline": ";", "opener": ";"},
}


def shape_of(tokens: Sequence[Token]) -> str:
    return "".join([_LETTERS.get(token.kind) or _letter(token.kind, token.text) for token in tokens])


@lru_cache(maxsize=4096)
def _letter(kind: str, text: str) -> str:
    if kind == "name":
        return "w" if len(text) > 2 and text.isalpha() else "n"
    return text[0] if kind == "relation" else "?"


def holds(shape: str, letters: str) -> bool:
    """The shape has at least one of the letters."""
    return any(letter in shape for letter in letters)


def uses_in(pieces: Iterable[Sequence[Token]]) -> Counter[str]:
    """Counts how often each name is written."""
    return Counter(token.text for tokens in pieces for token in tokens if token.kind == "name")


def is_apart(before: Token, after: Token) -> bool:
    return after.at > before.end


def is_quoted(token: Token) -> bool:
    return token.source[token.at] == '"'


def as_written(tokens: Sequence[Token]) -> str:
    """The source from the first token to the last, on one line."""
    return " ".join(tokens[0].source[tokens[0].at : tokens[-1].end].split())
