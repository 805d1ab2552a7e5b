"""Whether a learner's objective is the reference's, at the reference's points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import Constraint, Vector, dot, identity

from .matching import Matched
from .rows import Model, normal
from .search import PointSearch, points_of

_POWERS_OF_TEN = {Fraction(10) ** k for k in range(-9, 10)}


@dataclass(frozen=True)
class Proportion:
    """The learner's objective is `gains` and `constant`, as one to maximise."""

    models: Matched
    search: PointSearch
    gains: Vector
    constant: Fraction

    @property
    def is_multiple(self) -> bool:
        """Term by term. Where an equation has made one term of several, any number would pass, so none does."""
        true = self._true.gains
        is_merged = _terms(true) < min(2, self.models.terms)
        return not is_merged and normal(Constraint(true, "<=", ZERO)) == normal(
            Constraint(self.gains, "<=", ZERO)
        )

    def faults(self) -> tuple[Vector, ...]:
        """Up to three points whose values show that the objective is wrong. Empty if it is right.

        Two points fix a multiple and a constant, and a third may not fit them.
        """
        true, gains = self._true.gains, self.gains
        if self.is_multiple or not (first := self.search.point(points_of(self._true))):
            return ()
        if not (second := self._off(true, first)):
            if other := self._off(gains, first):
                return first, other
            return () if self._has_values([first], None) else (first,)
        multiple = (dot(gains, second) - dot(gains, first)) / (dot(true, second) - dot(true, first))
        if multiple <= 0:
            return first, second
        if third := self._off(tuple(a - multiple * b for a, b in zip(gains, true, strict=True)), first):
            return first, second, third
        # Along one line, any costs that slope the right way are in proportion. So more is asked there.
        if self._has_values([first, second], multiple) or not self._is_line(first, second):
            return ()
        return first, second

    @property
    def _true(self) -> Model:
        return self.models.reference

    def _off(self, coefficients: Vector, point: Vector) -> Vector | None:
        """A point of the reference's at which this sum is not what it is at `point`."""
        return self.search.breaking(
            points_of(self._true), Constraint(coefficients, "=", dot(coefficients, point))
        )

    def _has_values(self, points: Sequence[Vector], multiple: Fraction | None) -> bool:
        """The values are the reference's, but for a decimal point. One who substitutes may drop the constant."""
        sign = 1 if self._true.sense == "max" else -1
        values = [(dot(self.gains, x) + self.constant, sign * self._true.value(x)) for x in points]
        if any(all(own == k * true for own, true in values) for k in _POWERS_OF_TEN):
            return True
        is_one_variable = [abs(a) for a in self.gains if a] == [1]
        is_shorter = _terms(self.gains) < self.models.terms
        return multiple is not None and (is_one_variable or (is_shorter and multiple in _POWERS_OF_TEN))

    def _is_line(self, first: Vector, second: Vector) -> bool:
        """In the variables that either objective has, every point is on the line through these two."""
        used = [j for j, pair in enumerate(zip(self._true.gains, self.gains, strict=True)) if any(pair)]
        step, units = [b - a for a, b in zip(first, second, strict=True)], identity(len(first))
        moved = next(j for j in used if step[j])
        across = (
            tuple(a * step[moved] - b * step[j] for a, b in zip(units[j], units[moved], strict=True))
            for j in used
            if j != moved
        )
        return not any(self._off(each, first) for each in across)


def _terms(coefficients: Vector) -> int:
    return sum(map(bool, coefficients))
