"""What a check finds: slips, the entries that follow from them, and what it assumed."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.parts import EntryMark, Part
from simplex_widgets.words.phrases import Explanation

from .ledger import Fate, Ledger, Unchecked, WrittenPlace, place_of
from .written import RHS, Written, WrittenRow, heading_of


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
    place: WrittenPlace | None = field(default=None, compare=False)

    def __repr__(self) -> str:
        return str(self.said)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return [self.said]


@dataclass
class Findings:
    """`comes_after_slip` is for a trial reading of one tableau, which starts with no slips of its own."""

    slips: list[Slip] = field(default_factory=list)
    ledger: Ledger = field(default_factory=Ledger)
    pivots: set[WrittenPlace] = field(default_factory=set)
    assumed: dict[str, None] = field(default_factory=dict)
    # The parts of the conclusion that were confirmed, and those that were not checked.
    concluded: list[str] = field(default_factory=list)
    unjudged: list[Unchecked] = field(default_factory=list)
    comes_after_slip: bool = False

    @property
    def has_slip(self) -> bool:
        return self.comes_after_slip or bool(self.slips)

    def trial(self) -> Findings:
        return Findings(comes_after_slip=self.has_slip)

    def assume(self, sentence: str) -> None:
        self.assumed[sentence] = None

    def confirm(
        self, written: Written, line: WrittenRow, compared: Iterable[str], wrong: Collection[str] = ()
    ) -> None:
        """Enter the columns that were `compared` with what was due, apart from those that were `wrong`."""
        for column in compared:
            if column not in wrong:
                self.ledger.enter(place_of(written, line, column), Fate.CONFIRMED)

    def follows(self, written: Written, line: WrittenRow, columns: Iterable[str]) -> None:
        for column in columns:
            self.ledger.enter(place_of(written, line, column), Fate.FOLLOWS)

    def doubt(self, written: Written, line: WrittenRow, columns: Iterable[str]) -> None:
        for column in columns:
            self.ledger.enter(place_of(written, line, column), Fate.IN_DOUBT)

    def mark_at(self, place: WrittenPlace) -> EntryMark | None:
        fate = self.ledger.fate_of(place)
        if fate is Fate.SLIP:
            return "wrong"
        return "pivot" if place in self.pivots else "follows" if fate is Fate.FOLLOWS else None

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
        title, place = line.title if line else None, None
        if line and column is not None:
            self.ledger.enter(place := place_of(written, line, column), Fate.SLIP)
            if written.zj and column == RHS and written.has_corner_in_zj(line):
                title = written.zj.title
        heading = None if column is None else heading_of(column, line)
        self.slips.append(Slip(written.number, title, heading, given, expected, kind, said, place))

    def take(self, other: Findings) -> None:
        self.slips += other.slips
        self.ledger.take(other.ledger)
        self.pivots |= other.pivots
        self.assumed |= other.assumed
        self.concluded += other.concluded
        self.unjudged += other.unjudged
