"""The number in a cell. Commas and brackets are read by what the rest of the table does."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.formats.expressions import with_m_in
from simplex_widgets.formats.numbers import DecimalMarks, marks_in, number_from
from simplex_widgets.formats.source import Token

from .cells import TypedCell, span_of
from .table import Entry

BRACKETS_ARE_NEGATIVE = "A number in brackets is taken to be negative."
DATE = re.compile(
    r"[0-9]{1,2}-[A-Z][a-z]{2}|[A-Z][a-z]{2}-[0-9]{1,2}|[0-9]+/[0-9]+/[0-9]+|[0-9]{4}-[0-9]{2}-[0-9]{2}.*"
)


class EntryReader:
    """Reads the cells of one table. `notes` say what it assumed."""

    def __init__(
        self, cells: Sequence[TypedCell], objective_cells: Sequence[TypedCell] = (), delimiter: str = ""
    ) -> None:
        self.marks = marks_in_cells((token for cell in cells for token in cell.tokens), delimiter)
        self.known: dict[tuple[str, str], Entry] = {}
        self.has_minus = any("-" in cell.text for cell in cells)
        self.bracketed = sum(map(_could_be_negative, cells))
        self.is_accounting = not self.has_minus and (
            self.bracketed > 1 or any(map(_could_be_negative, objective_cells))
        )
        self.notes = [BRACKETS_ARE_NEGATIVE] if self.is_accounting else []
        if not all(cell.text for cell in cells):
            self.notes.append("A blank is taken to be 0.")

    def entry(self, cell: TypedCell) -> Entry:
        if not cell.tokens:
            return Entry(ZERO, cell.text)
        key = cell.text, cell.mark
        if key not in self.known:
            self.known[key] = self._entry(cell)
        # Each cell has an entry of its own, so that `is` tells one that two rows share.
        return Entry(*self.known[key])

    def _entry(self, cell: TypedCell) -> Entry:
        if "M" in cell.text:
            value = _with_m(cell)
            has_frac = any(token.kind == "frac" for token in cell.tokens)
            return Entry(value, str(value) if has_frac else cell.text, cell.mark == "ring")
        if (number := number_from(cell.tokens, self.marks)) is None:
            raise not_a_number(cell)
        if not _could_be_negative(cell):
            return Entry(number.value, cell.text, cell.mark == "ring")
        if self.is_accounting:
            return Entry(-number.value, f"-{cell.text}")
        if not self.has_minus or (self.bracketed > 1 and "/" not in cell.text):
            raise cell.tokens[0].error(
                f"({cell.text}) could be −{cell.text}, as in accounts, or {cell.text} marked as a pivot. "
                f"Write -{cell.text} or [{cell.text}]."
            )
        return Entry(number.value, cell.text, self.bracketed == 1)


def marks_in_cells(tokens: Iterable[Token], delimiter: str) -> DecimalMarks:
    """Semicolons part the cells where the comma is the decimal mark."""
    point, comma = marks_in(tokens)
    return DecimalMarks(point, comma or (delimiter == ";" and not point))


def _could_be_negative(cell: TypedCell) -> bool:
    return cell.mark == "brackets" and not re.search("[-M]", cell.text)


def _with_m(cell: TypedCell) -> Cost:
    with suppress(InputError):
        return with_m_in(cell.tokens)
    place = span_of(cell.tokens)
    raise place.error(
        f"the entry {place.text[:30]} was not understood. Write one with M like 3-2M, with no spaces."
    )


def not_a_number(*cells: TypedCell) -> InputError:
    place = span_of([token for cell in cells for token in cell.tokens])
    text, shown = "".join(cell.text for cell in cells)[:30], " ".join(place.text.split())[:30]
    return place.error(why_no_number(text, shown))


def why_no_number(text: str, shown: str) -> str:
    if DATE.fullmatch(text):
        return f"the entry {shown} is a date. A spreadsheet turns a fraction such as 1/2 into one; type it as =1/2."
    if re.fullmatch(r"(?!n/a)[-+*/().0-9]*(?:[^\W\d_][-+*/().0-9_]*){1,2}", text):
        fault = "is a letter" if text.lstrip("-").isalpha() else "holds a letter"
    else:
        fault = "was not understood"
    return f"the entry {shown} {fault}. Write a number like 3, -0.25 or 2/7."
