"""Typed text as tokens that remember where they stood."""

import re
import unicodedata
from dataclasses import dataclass

from ..core.errors import InputError

MAX_TEXT = 1_000_000

# One character for one, so that an error's pointer stays in place.
_SAME = str.maketrans("−–—‐·×⋅∗≦⩽≧⩾₀₁₂₃₄₅₆₇₈₉′", "----****≤≤≥≥0123456789'")
_RELATIONS = {
    "<=": "<=",
    "=<": "<=",
    "<": "<=",
    "≤": "<=",
    ">=": ">=",
    "=>": ">=",
    ">": ">=",
    "≥": ">=",
    "=": "=",
    "==": "=",
}
_TOKEN = re.compile(
    r"""(?P<skip>\s+|(?:\#|//).*)
    |(?P<number>(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|∞)
    |(?P<name>[sS]\.[tT]\.?|[^\W\d]\w*'*)
    |(?P<relation><=|=<|>=|=>|==|[<>=≤≥])
    |(?P<symbol>[-+*/(),:;.])""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Token:
    """`kind` is "number", "name", "relation", "end", or the symbol itself."""

    kind: str
    text: str
    line: int
    column: int
    source: str

    def error(self, message: str) -> InputError:
        start = max(0, self.column - 60)
        shown = self.source[start : self.column + 60].replace("\t", " ")
        return InputError(
            f"Line {self.line}: {message}\n    {shown}\n    {' ' * (self.column - start)}^", self.line
        )


def statements(text: str) -> list[list[Token]]:
    """The tokens of each line, or part of one between semicolons. Each list closes with an "end"."""
    if len(text) > MAX_TEXT:
        raise InputError(f"The text has {len(text):,} characters, and the limit is {MAX_TEXT:,}.")
    result: list[list[Token]] = []
    for number, source in enumerate(text.removeprefix("\ufeff").splitlines(), 1):
        current: list[Token] = []
        for token in [*_tokens(source, number), Token(";", "", number, len(source), source)]:
            if token.kind != ";":
                current.append(token)
                continue
            if current and current[-1].kind in ",.":
                current.pop()
            if current:
                result.append([*current, Token("end", "", number, token.column, source)])
            current = []
    return result


def _tokens(source: str, line: int) -> list[Token]:
    plain = "".join(map(_letter, source.translate(_SAME)))
    tokens, column = [], 0
    while column < len(plain):
        match = _TOKEN.match(plain, column)
        if not match:
            character = source[column]
            cause = "a power is not linear" if character == "^" else f"{character!r} has no meaning here"
            raise Token("", "", line, column, source).error(f"{cause}.")
        kind, text = match.lastgroup or "", match[0]
        for offset, character in enumerate(text if kind == "name" else ""):
            if unicodedata.category(character) == "No":
                raise Token("", "", line, column + offset, source).error(
                    f"{character!r} cannot be read. A power is not linear; write a fraction as 1/2."
                )
        if kind != "skip":
            tokens.append(
                Token(text if kind == "symbol" else kind, _RELATIONS.get(text, text), line, column, source)
            )
        column = match.end()
    return tokens


def _letter(character: str) -> str:
    """A PDF's italic 𝑥 as x."""
    is_styled = unicodedata.decomposition(character).startswith("<font>")
    return unicodedata.normalize("NFKC", character)[0] if is_styled else character
