"""A bare simplex method on integer rows. Comparing two models takes thousands of solves, and needs no story of them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from simplex_widgets.core.tableau.integer_rows import IntRow, exchanged, reduced

# The label of a column that no limit holds, along which the region runs both ways without end.
_FREE = -1


class CornerLimit(NamedTuple):
    """Σ coefficient × variable ≤ most. The variables after the last coefficient are not in it."""

    coefficients: Sequence[int]
    most: int

    def opposite(self, gap: int = 0) -> CornerLimit:
        """The same left side is at least `most` + `gap`."""
        return CornerLimit([-a for a in self.coefficients], -self.most - gap)


@dataclass(frozen=True)
class Corner:
    """A region, and the point of it that is best for an objective.

    `rows` has one for each variable, then the objective's, and then one for each slack in `basic`.
    A slack's label is its limit's number, and Bland's rule on the labels keeps both methods from cycling.
    """

    rows: list[IntRow]
    basic: list[int]
    nonbasic: list[int]

    @property
    def size(self) -> int:
        return len(self.nonbasic)

    @property
    def point(self) -> tuple[Fraction, ...]:
        return tuple(Fraction(*row[-2:]) for row in self.rows[: self.size])

    @property
    def value(self) -> Fraction:
        return Fraction(*self.rows[self.size][-2:])

    @property
    def bits(self) -> int:
        """This is about how much room its numbers take. Each is reckoned as long as its row's denominator."""
        return sum(len(row) * (16 + row[-1].bit_length()) for row in self.rows)

    def total(self, coefficients: Sequence[int]) -> Fraction:
        """Σ coefficient × variable at the point."""
        terms = [(a, row) for a, row in zip(coefficients, self.rows, strict=False) if a]
        common = lcm(*(row[-1] for _, row in terms))
        return Fraction(sum(a * row[-2] * (common // row[-1]) for a, row in terms), common)

    def within(self, limits: Iterable[CornerLimit]) -> Corner | None:
        """The best point that meets these too, by dual pivots. None if no point does."""
        corner = self
        for limit in limits:
            corner = corner._with(limit)
        while negative := [(label, r) for r, label in corner._slacks() if corner.rows[r][-2] < 0]:
            r = min(negative)[1]
            costs = corner.rows[corner.size]
            ratios = [
                (costs[k] and Fraction(costs[k], -a), corner.nonbasic[k], k)
                for k, a in enumerate(corner.rows[r][:-2])
                if a < 0
            ]
            if not ratios:
                return None
            corner = corner._pivot(r, min(ratios)[-1])
        return corner

    def best_for(self, gains: Sequence[int]) -> Corner | None:
        """The point with the largest Σ gain × variable, by primal pivots. None if there is no largest."""
        size, costs = self.size, self._slack_row(CornerLimit([-a for a in gains], 0))
        if self._free_column(costs) is not None:
            return None
        corner = Corner([*self.rows[:size], costs, *self.rows[size + 1 :]], self.basic, self.nonbasic)
        while better := [(label, k) for k, label in enumerate(corner.nonbasic) if corner.rows[size][k] < 0]:
            k, rows = min(better)[1], corner.rows
            ratios = [
                (Fraction(rows[r][-2], rows[r][k]), label, r)
                for r, label in corner._slacks()
                if rows[r][k] > 0
            ]
            if not ratios:
                return None
            corner = corner._pivot(min(ratios)[-1], k)
        return corner

    def _slacks(self) -> Iterable[tuple[int, int]]:
        return enumerate(self.basic, self.size + 1)

    def _free_column(self, row: IntRow) -> int | None:
        return next((k for k, label in enumerate(self.nonbasic) if label == _FREE and row[k]), None)

    def _slack_row(self, limit: CornerLimit) -> IntRow:
        terms = [(a, row) for a, row in zip(limit.coefficients, self.rows, strict=False) if a]
        common = lcm(*(row[-1] for _, row in terms))
        entries = [0] * self.size + [limit.most * common]
        for a, row in terms:
            factor = a * (common // row[-1])
            entries = [entry - factor * b for entry, b in zip(entries, row, strict=False)]
        return reduced([*entries, common])

    def _with(self, limit: CornerLimit) -> Corner:
        row, label = self._slack_row(limit), len(self.rows) - self.nonbasic.count(_FREE)
        wider = Corner([*self.rows, row], [*self.basic, label], self.nonbasic)
        if (k := self._free_column(row)) is None:
            return wider
        # No other slack moves with a free column, so the new limit can simply be made tight.
        tight = wider._pivot(len(self.rows), k)
        return Corner(tight.rows[:-1], self.basic, tight.nonbasic)

    def _pivot(self, r: int, k: int) -> Corner:
        basic, nonbasic, i = list(self.basic), list(self.nonbasic), r - self.size - 1
        basic[i], nonbasic[k] = nonbasic[k], basic[i]
        return Corner(exchanged(self.rows, r, k), basic, nonbasic)


def corner_of(size: int, limits: Iterable[CornerLimit]) -> Corner | None:
    """Some point that meets the limits, in `size` free variables. None if no point does."""
    rows = [[-int(j == k) for k in range(size)] + [0, 1] for j in range(size + 1)]
    # With the signs first, the start is at the origin.
    simplest_first = sorted(limits, key=lambda limit: (sum(map(bool, limit.coefficients)), abs(limit.most)))
    return Corner(rows, [], [_FREE] * size).within(simplest_first)
