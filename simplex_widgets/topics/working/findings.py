"""What a check finds: slips, the entries that follow from them, and what it assumed."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from simplex_widgets.core.big_m import Cost
from simplex_widgets.words.phrases import Explanation

from .written import RHS, Written, WrittenRow

# In place of a column: the row's label.
LABEL = " "


@dataclass(frozen=True, repr=False)
class Slip:
    """A mistake at the place where it was made. `tableau` counts from 1, and `row` and `column` are as written.

    `given` and `expected` are numbers for an entry, and names for a label, a pivot or a claim.
    """

    tableau: int
    row: str | None
    column: str | None
    given: Cost | str | None
    expected: Cost | str | None
    kind: str
    said: Explanation

    def __repr__(self) -> str:
        return str(self.said)


class Place(NamedTuple):
    """A cell: its tableau, where its row begins in the text, and its column."""

    tableau: int
    row: int
    column: str


def place_of(written: Written, line: WrittenRow, column: str) -> Place:
    # Under Cj, the objective's value is written in the Zj row.
    is_in_zj = column == RHS and written.zj is not None and line.row.rhs is written.zj.row.rhs
    row = written.zj.row if written.zj and is_in_zj else line.row
    return Place(written.number, row.place.at, column)


@dataclass
class Findings:
    """`marks` are "wrong", "follows" or "pivot"."""

    slips: list[Slip] = field(default_factory=list)
    marks: dict[Place, str] = field(default_factory=dict)
    assumed: dict[str, None] = field(default_factory=dict)
    # The parts of the conclusion that were read.
    concluded: list[str] = field(default_factory=list)

    def assume(self, sentence: str) -> None:
        self.assumed[sentence] = None

    def mark(self, written: Written, line: WrittenRow, column: str, mark: str) -> None:
        place = place_of(written, line, column)
        if self.marks.get(place) != "wrong":
            self.marks[place] = mark

    def slip(
        self,
        written: Written,
        line: WrittenRow | None,
        column: str | None,
        given: Cost | str | None,
        expected: Cost | str | None,
        kind: str,
        said: Explanation,
    ) -> None:
        title = line.title if line else None
        if line and column is not None:
            self.mark(written, line, column, "wrong")
            if written.zj and place_of(written, line, column).row == written.zj.row.place.at:
                title = written.zj.title
        heading = {RHS: "rhs", LABEL: "basis"}.get(column, column) if column is not None else None
        self.slips.append(Slip(written.number, title, heading, given, expected, kind, said))

    def take(self, other: Findings) -> None:
        self.slips += other.slips
        self.marks |= other.marks
        self.assumed |= other.assumed
