"""How two models in the same variables differ, with points that show it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import ceil, floor
from typing import NamedTuple, TypeVar

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP, Constraint, Vector, identity

from .matching import Matched, Pairing, matched
from .proportion import Proportion
from .rows import Condition, Model, NotCompared, Whole, as_limits, negated, normal
from .search import Points, PointSearch, points_of

# A point is made easier to read only if that takes little work.
STEPS_TO_TIDY, STEPS_TO_RANK = 600, 1500
AnyCondition = TypeVar("AnyCondition", Constraint, Whole)


class Witness(NamedTuple):
    """Only one model allows `point`, and it is the learner's if `is_learners`.

    The point breaks `condition` of the other. That is None if no values of the other's further variables fit it.
    """

    point: Vector
    condition: Condition | None
    is_learners: bool


@dataclass(frozen=True)
class ModelComparison:
    """Each answer is searched for when it is first asked, and may raise `NotCompared`."""

    models: Matched
    search: PointSearch

    @property
    def is_same(self) -> bool:
        return not self.models.unvalued and self.has_region and self.has_objective

    @cached_property
    def has_region(self) -> bool:
        return next(self._differences(), None) is None

    @cached_property
    def shown(self) -> Witness | None:
        """The first difference, at a point that shows only that fault if there is one, and in whole numbers."""
        first = next(self._differences(), None)
        if first is None or not isinstance(first.condition, Constraint):
            return first
        rows, allowed, others = (
            (self.unenforced, self._own_at_whole_points, self.models.reference.rows)
            if first.is_learners
            else (self.too_strict, self._true, self._shared(self.models.attempt.rows))
        )
        alone = [(each, allowed.meeting(x for x in others if x != each.condition)) for each in rows]
        search = PointSearch(STEPS_TO_TIDY)
        with suppress(NotCompared):
            for each, region in [*alone, (first, allowed)]:
                assert each.condition is not None
                for points in region.breaking(each.condition):
                    if point := search.point(points):
                        return each._replace(point=_tidied(point, points)[: self._size])
        return first

    @cached_property
    def too_strict(self) -> list[Witness]:
        """There is a witness for each of the learner's rows that rules out a point of the reference's."""
        found = self._broken(self._shared(self.models.attempt.rows), self._true, is_learners=False)
        # The row that holds a missing variable at 0 is last, and matters most.
        return found[::-1] if self.models.missing else found

    @cached_property
    def unenforced(self) -> list[Witness]:
        """For each of the reference's rows that the learner's model lets a point break."""
        rows = [row for row in self.models.reference.rows if not self._has_hidden(row)]
        return self._broken(rows, self._own_at_whole_points, is_learners=True)

    @cached_property
    def has_objective(self) -> bool:
        """At the reference's points, the learner's objective is a positive multiple of the true one, plus a constant.

        The same order is not enough, as a wrong cost can leave a few whole points in their order.
        """
        return not self._faults_of_objective

    @cached_property
    def misvalued(self) -> tuple[Vector, ...]:
        """Two points that the objectives put in different orders, or else up to three whose values are wrong."""
        found = self._faults_of_objective
        with suppress(NotCompared):
            return found and (self._misranked(PointSearch(STEPS_TO_RANK)) or found)
        return found

    @cached_property
    def is_objective_reversed(self) -> bool:
        turned = self._proportion(-1)
        is_other_sense = self.models.attempt.sense != self.models.reference.sense
        return not self.has_objective and (turned.is_multiple or (is_other_sense and not turned.faults()))

    @cached_property
    def is_vacuous(self) -> bool:
        """The reference has no point, so that only its own rows and objective are known to be right."""
        true, own = self.models.reference, self.models.attempt

        def lines(model: Model) -> set[Constraint]:
            limits = [limit for row in self._shared(model.rows) for limit in as_limits(row)]
            return set(map(normal, [*limits, Constraint(model.gains[: self._size], "<=", ZERO)]))

        return lines(true) != lines(own) and self.search.point(self._true) is None

    @cached_property
    def is_empty(self) -> bool:
        """The learner's model allows no point at all."""
        return self.search.point(points_of(self.models.attempt)) is None

    @cached_property
    def region_share(self) -> Fraction:
        """The share of the constraints that are right, signs apart. A wrong one in excess counts against it.

        A row is right if the learner's sound rows could take its place, so it does not matter how they are written.
        """
        if self.has_region or self.is_empty:
            return Fraction(self.has_region)
        own, wrong = self.models.attempt, [each.condition for each in self.too_strict]
        # A row counts once, if it is written twice or if it is an equation written as a ≤ and a ≥.
        excess = {_line_of(row) for row in wrong if isinstance(row, Constraint)}
        sound: list[Condition] = [row for row in self._shared(own.rows) if _line_of(row) not in excess]
        sound += [] if self._unfitted else self._with_kept
        needed = self._needed_rows()
        counted = [row for row in needed if row.row is not None or row.rhs]
        anywhere = Points(len(own.c), whole=self._true.whole).meeting(sound)
        right = sum(
            not self._broken([row], anywhere.meeting(x for x in needed if x is not row), is_learners=True)
            for row in counted
        )
        return Fraction(right, max(len(counted), right + max(len(excess) + bool(self._unfitted), 1)))

    def is_sound(self, row: Constraint) -> bool:
        """It is quickly shown that the row rules out no point of the reference's."""
        with suppress(NotCompared):
            return PointSearch(STEPS_TO_TIDY).breaking(self._true, row) is None
        return False

    def _differences(self) -> Iterator[Witness]:
        """A wrong row of the learner's comes first, as it can be quoted."""
        true, own = self.models.reference, self.models.attempt
        yield from self.too_strict
        yield from self._unfitted
        yield from self.unenforced
        yield from self._unexcused
        whole = [each for each in true.whole if not self._has_hidden(each)]
        yield from self._broken(whole, points_of(own), is_learners=True)
        yield from self._broken(self._shared(own.whole), self._true, is_learners=False)

    @property
    def _size(self) -> int:
        return len(self.models.names)

    @property
    def _own_gains(self) -> Vector:
        return self.models.attempt.gains[: self._size]

    @cached_property
    def _true(self) -> Points:
        return points_of(self.models.reference)

    @cached_property
    def _own_at_whole_points(self) -> Points:
        return points_of(self.models.attempt).meeting(self.models.reference.whole)

    def _shared(self, conditions: Sequence[AnyCondition]) -> list[AnyCondition]:
        """Those of the learner's conditions that have none of the kept variables."""
        return [
            replace(each, coefficients=each.coefficients[: self._size])
            for each in conditions
            if not any(each.coefficients[self._size :])
        ]

    @property
    def _with_kept(self) -> list[Condition]:
        own = self.models.attempt
        conditions: list[Condition] = [*own.rows, *own.whole]
        return [each for each in conditions if any(each.coefficients[self._size :])]

    def _broken(self, conditions: Sequence[Condition], points: Points, is_learners: bool) -> list[Witness]:
        known = set(map(normal, points.rows))
        return [
            Witness(point[: self._size], each, is_learners)
            for each in conditions
            if (isinstance(each, Whole) or normal(each) not in known)
            and (point := self.search.breaking(points, each))
        ]

    def _has_hidden(self, condition: Condition) -> bool:
        return any(
            a and x in self.models.hidden
            for a, x in zip(condition.coefficients, self.models.known, strict=True)
        )

    @cached_property
    def _unfitted(self) -> list[Witness]:
        """A point of the reference's that no values of the learner's kept variables fit, if there is one."""
        point = self._without_fit(self._true, self._with_kept, range(self._size))
        return [Witness(point, None, is_learners=False)] if point else []

    @cached_property
    def _unexcused(self) -> list[Witness]:
        """A point of the learner's that no values of the reference's hidden variables fit, if there is one."""
        true = self.models.reference
        conditions: list[Condition] = [*true.rows, *true.whole]
        given = [j for j, x in enumerate(self.models.known) if x not in self.models.hidden]
        point = self._without_fit(self._own_at_whole_points, [*filter(self._has_hidden, conditions)], given)
        return [Witness(point, None, is_learners=True)] if point else []

    def _without_fit(self, among: Points, conditions: list[Condition], given: Sequence[int]) -> Vector | None:
        """One of the points at whose `given` variables no values of the others meet the conditions.

        Values that fit one point fit a whole piece of the region, and the search goes on outside that piece.
        """
        size, units = self._size, identity(self._size)
        fitting = Points(len(self.models.attempt.c)).meeting(conditions)
        waiting = [among] if conditions else []
        while waiting:
            points = waiting.pop()
            self.search.spend(2 * (len(points.rows) + len(points.broken)))
            if not (point := self.search.point(points)):
                continue
            fixed = (Constraint(units[j], "=", point[j]) for j in given)
            if not (fitted := self.search.point(fitting.meeting(fixed))):
                return point[:size]
            for condition in (_at(each, fitted, given, size) for each in conditions):
                if any(condition.coefficients):
                    waiting += points.breaking(condition)
                    points = points.meeting([condition])
        return None

    def _needed_rows(self) -> list[Constraint]:
        """The reference's rows, without those that the rest imply."""
        kept = list(self.models.reference.rows)
        for row in self.models.reference.rows:
            rest = [other for other in kept if other is not row]
            kept = kept if self.search.breaking(replace(self._true, rows=tuple(rest)), row) else rest
        return kept

    @cached_property
    def _faults_of_objective(self) -> tuple[Vector, ...]:
        return self._proportion(1).faults()

    def _proportion(self, sign: int) -> Proportion:
        own = self.models.attempt
        constant = own.constant if own.sense == "max" else -own.constant
        return Proportion(self.models, self.search, tuple(sign * a for a in self._own_gains), sign * constant)

    def _misranked(self, search: PointSearch) -> tuple[Vector, Vector] | None:
        size, true = self._size, self.models.reference
        pairs, leads = _pairs_of(true), [each + negated(each) for each in (true.gains, self._own_gains)]
        for ahead, behind in (leads, leads[::-1]):
            (points,) = pairs.meeting([Constraint(behind, "<=", ZERO)]).breaking(
                Constraint(ahead, "<=", ZERO)
            )
            if pair := search.point(points):
                pair = _tidied(pair, points)
                return pair[:size], pair[size:]
        return None


def _line_of(row: Constraint) -> Constraint:
    return normal(replace(row, relation="="))


def _pairs_of(model: Model) -> Points:
    """Two points of the model's, one after the other."""
    zeros = (ZERO,) * len(model.c)
    conditions: list[Condition] = [*model.rows, *model.whole]
    second = (replace(each, coefficients=zeros + each.coefficients) for each in conditions)
    return Points(2 * len(zeros)).meeting([*conditions, *second])


def _at(condition: Condition, point: Vector, given: Sequence[int], size: int) -> Condition:
    """The condition on the `given` ones of the first `size` variables, where the others are as at `point`."""
    terms = list(enumerate(condition.coefficients))
    rest = sum((a * point[j] for j, a in terms if j not in given), ZERO)
    coefficients = tuple(a if j in given else ZERO for j, a in terms[:size])
    if isinstance(condition, Whole):
        return Whole(coefficients, condition.constant + rest, condition.variable)
    return replace(condition, coefficients=coefficients, rhs=condition.rhs - rest)


def _tidied(point: Vector, points: Points) -> Vector:
    """Another of the points, in whole numbers where some will do."""
    search, given = PointSearch(STEPS_TO_TIDY), points
    with suppress(NotCompared):
        for j, unit in enumerate(identity(len(point))):
            for value in dict.fromkeys((floor(point[j]), ceil(point[j]), 0)):
                fixed = points.meeting([Constraint(unit, "=", Fraction(value))])
                if found := point if value == point[j] else search.point(fixed):
                    point, points = found, fixed
                    break
        if any(a.denominator > 1 for a in point):
            return (
                search.point(given.meeting(Whole(unit, ZERO, "") for unit in identity(len(point)))) or point
            )
    return point


def compared(reference: LP, attempt: LP, pairs: Pairing, search: PointSearch) -> ModelComparison:
    return ModelComparison(matched(reference, attempt, pairs, search), search)
