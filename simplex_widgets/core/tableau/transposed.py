"""A tableau as the dual simplex method reads it."""

from __future__ import annotations

from fractions import Fraction

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import Vector

from .basis import Basis


class Transposed:
    """Rows as columns, with the signs changed, so that every pivot rule picks a row and then a column.

    Here "entering" is the basic variable that will leave the tableau, and "leaving" the one that will enter.
    """

    def __init__(self, t: Basis) -> None:
        self.t = t
        self.columns = tuple(sorted(t.nonbasic, key=t.form.index))

    def gain_rate(self, name: str) -> Fraction:
        return -self.t.rhs[self.t.row_of(name)]

    def entering_choices(self) -> tuple[str, ...]:
        """The basic variables that are negative."""
        return tuple(self.t.negative)

    def largest_coefficient(self) -> str | None:
        return max(self.entering_choices(), key=self.gain_rate, default=None)

    def entry(self, entering: str, leaving: str) -> Fraction:
        if entering in self.columns:
            return Fraction(entering == leaving)
        return -self.t.entry(leaving, entering)

    def column(self, name: str) -> Vector:
        return tuple(self.entry(name, column) for column in self.columns)

    def room(self, column: str) -> Fraction:
        """How far a reduced cost is from taking the wrong sign."""
        return -parts(self.t.gain_rate(column))[0]

    def ratios(self, row: str) -> dict[str, Fraction]:
        """The dual ratio of each column whose entry in `row` is negative."""
        entries = zip(self.columns, self.column(row), strict=True)
        return {column: self.room(column) / a for column, a in entries if a > 0}

    def step(self, entering: str) -> Fraction | None:
        return min(self.ratios(entering).values(), default=None)

    def leaving_choices(self, entering: str) -> tuple[str, ...]:
        ratios = self.ratios(entering)
        least = min(ratios.values(), default=ZERO)
        return tuple(column for column, ratio in ratios.items() if ratio == least)

    @property
    def lexicographic_order(self) -> tuple[str, ...]:
        """The starting non-basic variables, last first, so that a first tie goes to the lowest index."""
        return tuple(sorted(self.t.first_nonbasic, key=self.t.form.index, reverse=True))

    @property
    def is_lexicographically_positive(self) -> bool:
        order = self.lexicographic_order
        return all(
            (self.room(column) or next(filter(None, (self.entry(name, column) for name in order)))) > 0
            for column in self.columns
        )

    @property
    def impossible_row(self) -> str | None:
        """A negative basic variable that no column can raise, which proves the problem infeasible."""
        return next((row for row in self.entering_choices() if not self.ratios(row)), None)
