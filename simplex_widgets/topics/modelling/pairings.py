"""Every pairing of names under which a model could be right. The others are ruled out a name at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP, Constraint, Vector, identity

from .corner import Corner, CornerLimit, corner_of
from .matching import Pairing
from .naming import Naming
from .rows import Model, model_of, negated
from .search import PointSearch, limits_of, points_of


class _Sample(NamedTuple):
    """A point of one model's, and where the other model's variables can lie if the paired ones agree with it."""

    point: Vector
    is_learners: bool
    room: Corner


class Pairings:
    def __init__(self, naming: Naming, search: PointSearch) -> None:
        self.reference, self.attempt, self.search = naming.reference, naming.attempt, search
        self._candidates = {x: naming.candidates(x) for x in self.reference.names}
        self._true, self._own = model_of(self.reference), model_of(self.attempt)
        self._can_trade: dict[tuple[int, int | None], bool] = {}

    def __iter__(self) -> Iterator[Pairing]:
        if any(len(names) > 1 for names in self._candidates.values()) or self._spare > 0:
            order = sorted(self.reference.names, key=lambda x: len(self._candidates[x]))
            yield from self._from({}, order, self._samples)

    @property
    def _spare(self) -> int:
        """How many more variables the reference has."""
        return len(self.reference.names) - len(self.attempt.names)

    def _from(self, pairs: Pairing, left: list[str], samples: list[_Sample]) -> Iterator[Pairing]:
        if not left:
            yield pairs
            return
        x, rest = left[0], left[1:]
        for y in self._candidates[x]:
            self.search.spend(1)
            if y not in pairs.values() and self._may_rank_alike(pairs, x, y):
                narrowed = self._narrowed(samples, self.reference.names.index(x), self.attempt.names.index(y))
                yield from () if narrowed is None else self._from(pairs | {x: y}, rest, narrowed)
        # The learner may have used an equation to do without this variable.
        if len(self.reference.names) - len(left) - len(pairs) < self._spare:
            yield from self._from(pairs, rest, samples)

    @cached_property
    def _samples(self) -> list[_Sample]:
        samples = []
        for model, other, is_learners in ((self._true, self._own, False), (self._own, self._true, True)):
            if room := corner_of(len(other.c), limits_of(other.rows)):
                samples += [_Sample(x, is_learners, room) for x in self._far_points(model)]
        return samples

    def _far_points(self, model: Model) -> list[Vector]:
        """A point of the model's, and one far from it each way along each axis."""
        points = points_of(model)
        if not (first := self.search.point(points)):
            return []
        units = zip(identity(len(first)), first, strict=True)
        sides = (Constraint(unit, relation, a) for unit, a in units for relation in ("<=", ">="))
        return list(dict.fromkeys([first, *filter(None, (self.search.breaking(points, x) for x in sides))]))

    def _narrowed(self, samples: list[_Sample], known: int, own: int) -> list[_Sample] | None:
        """None if, with these two variables paired, one model has a point that the other has not."""
        narrowed = []
        for point, is_learners, room in samples:
            # A pivot takes longer with the square of the number of variables.
            self.search.spend(1 + len(point) ** 2 // 64)
            value, j = (point[own], known) if is_learners else (point[known], own)
            fixed = CornerLimit([0] * j + [value.denominator], value.numerator)
            if not (smaller := room.within([fixed, fixed.opposite()])):
                return None
            narrowed.append(_Sample(point, is_learners, smaller))
        return narrowed

    def _may_rank_alike(self, pairs: Pairing, x: str, y: str) -> bool:
        """Where one variable can rise alone, or at the cost of one other, both objectives must agree on that."""
        if self._spare:
            return True
        for other in (None, *pairs):
            true = _gain(self.reference, self._true, x) - _gain(self.reference, self._true, other)
            own = _gain(self.attempt, self._own, y) - _gain(self.attempt, self._own, other and pairs[other])
            if (true > 0, true < 0) != (own > 0, own < 0) and self._trades(x, other):
                return False
        return True

    def _trades(self, x: str, other: str | None) -> bool:
        """The reference has two points that differ only by one more `x`, and one less of `other`."""
        names = self.reference.names
        key = names.index(x), names.index(other) if other else None
        if key not in self._can_trade:
            step = negated(tuple(ONE * (name == x) - (name == other) for name in names))
            moved = (replace(row, rhs=row.rhs + row.left_side(step)) for row in self._true.rows)
            both = points_of(self._true).meeting(moved)
            self._can_trade[key] = self.search.point(both) is not None
        return self._can_trade[key]


def _gain(lp: LP, model: Model, variable: str | None) -> Fraction:
    return model.gains[lp.names.index(variable)] if variable else ZERO
