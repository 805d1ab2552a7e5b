"""The account of every number that a student wrote. A number is not checked until a check says otherwise."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from .written import RHS, Written, WrittenRow, heading_of


class Fate(IntEnum):
    """Of two fates that checks give to one number, the later in this list stands."""

    NOT_CHECKED = 0
    CONFIRMED = 1
    # It is not what the numbers on show give, but rounding that is not on show could explain it.
    IN_DOUBT = 2
    FOLLOWS = 3
    SLIP = 4


class WrittenPlace(NamedTuple):
    """A cell: its tableau, where its row begins in the text, and its column."""

    tableau: int
    row: int
    column: str


@dataclass(frozen=True, repr=False)
class Unchecked:
    """Something that was written and is neither confirmed nor a slip. `text` quotes it.

    `tableau` counts from 1, and is None for the conclusion. `row` and `column` are None outside a tableau's cells.
    """

    text: str
    tableau: int | None = None
    row: str | None = None
    column: str | None = None
    why: str = ""

    def __repr__(self) -> str:
        cell = f"tableau {self.tableau}, row {self.row.removeprefix('row ')}" if self.row else ""
        cell = cell or (f"at tableau {self.tableau}" if self.tableau and not self.why else "")
        remarks = ", ".join(filter(None, [cell, self.column, self.why]))
        return f"“{self.text}”" + (f" ({remarks})" if remarks else "")


def place_of(written: Written, line: WrittenRow, column: str) -> WrittenPlace:
    row = written.zj.row if written.zj and column == RHS and written.has_corner_in_zj(line) else line.row
    return WrittenPlace(written.number, row.place.at, column)


class Ledger:
    """Checks enter what they have compared. All else that was written comes out as not checked."""

    def __init__(self) -> None:
        self._fates: dict[WrittenPlace, Fate] = {}
        self._reasons: dict[WrittenPlace, str] = {}

    def enter(self, place: WrittenPlace, fate: Fate) -> None:
        if fate > self._fates.get(place, Fate.NOT_CHECKED):
            self._fates[place] = fate

    def withdraw(self, place: WrittenPlace, why: str) -> None:
        """A number that was confirmed only by an assumption is not checked after all."""
        if self.fate_of(place) is Fate.CONFIRMED:
            self._fates[place], self._reasons[place] = Fate.NOT_CHECKED, why

    def fate_of(self, place: WrittenPlace) -> Fate:
        return self._fates.get(place, Fate.NOT_CHECKED)

    def count(self, fate: Fate) -> int:
        return sum(each is fate for each in self._fates.values())

    def take(self, other: Ledger) -> None:
        for place, fate in other._fates.items():
            self.enter(place, fate)

    def unchecked_in(self, tableaux: Iterable[Written]) -> Iterator[Unchecked]:
        for written in tableaux:
            yield from (
                Unchecked(" ".join(remark.written.split()), written.number) for remark in written.remarks
            )
            for line in written.lines:
                yield from self._unchecked_cells(written, line)

    def _unchecked_cells(self, written: Written, line: WrittenRow) -> Iterator[Unchecked]:
        """A row of which nothing was checked is quoted as a whole."""
        cells = written.numbers_in(line)
        fates = {x: self.fate_of(place_of(written, line, x)) for x in cells}
        if len(cells) > 1 and not any(fates.values()):
            yield Unchecked(" ".join(cells.values()), written.number, line.title)
            return
        for column, fate in fates.items():
            if fate in (Fate.NOT_CHECKED, Fate.IN_DOUBT):
                why = "a little out, perhaps from rounding" if fate else ""
                why = self._reasons.get(place_of(written, line, column), why)
                yield Unchecked(cells[column], written.number, line.title, heading_of(column, line), why)
