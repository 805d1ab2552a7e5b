"""The numbers in the cells of a problem's table. Commas and brackets are read by what the rest of the table does."""

from __future__ import annotations

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO

from .lexer import lex, visible
from .numbers import MAY_BE_THOUSANDS, number_from, thousands_note
from .source import Token
from .tableaux.entries import BRACKETS_ARE_NEGATIVE, marks_in_cells, why_no_number


class SheetNumbers:
    def __init__(self, cells: Iterable[str], delimiter: str) -> None:
        numbers = [_tokens(cell) for cell in set(cells) if is_number(cell)]
        self.marks = marks_in_cells((token for tokens in numbers for token in tokens), delimiter)
        self.has_minus = any(token.kind == "-" for tokens in numbers for token in tokens)
        self.notes = []
        if not self.has_minus and any(map(_is_bracketed, numbers)):
            self.notes.append(BRACKETS_ARE_NEGATIVE)
        doubtful = [token for tokens in numbers for token in tokens if MAY_BE_THOUSANDS.fullmatch(token.text)]
        if doubtful and not self.marks.point:
            self.notes.append(thousands_note(min(doubtful, key=lambda token: token.text)))

    def value(self, cell: str, row: Token) -> Fraction:
        """A blank or a dash is 0."""
        try:
            return self._value(cell)
        except InputError as error:
            raise row.error(error.cause.removeprefix("Line 1: ")) from None

    def _value(self, cell: str) -> Fraction:
        tokens = _tokens(cell)
        if not cell or [token.kind for token in tokens] == ["-"]:
            return ZERO
        is_bracketed = _is_bracketed(tokens)
        number = number_from(tokens[1:-1] if is_bracketed else tokens, self.marks)
        if number is None:
            raise InputError(why_no_number(cell[:30], cell[:30]))
        if not is_bracketed or (self.has_minus and re.search("[-−/]", cell)):
            return number.value
        if self.has_minus:
            raise InputError(f"{cell} could be negative, as in accounts, or not. Write it without brackets.")
        return -number.value


def is_number(cell: str) -> bool:
    """It is written as a number is, with digits and no name."""
    kinds = {token.kind for token in _tokens(cell)}
    return "number" in kinds and kinds <= {"number", "frac", *"+-/.(){}"}


@lru_cache(maxsize=1024)
def _tokens(cell: str) -> list[Token]:
    return visible(lex(cell.strip("€£ ")))


def _is_bracketed(tokens: list[Token]) -> bool:
    return len(tokens) > 2 and (tokens[0].kind, tokens[-1].kind) == ("(", ")")
