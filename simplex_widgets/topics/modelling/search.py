"""Find a point that meets some conditions, or prove that there is none, within a fixed amount of work."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from heapq import heappop, heappush
from itertools import count, islice
from math import gcd

from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import Constraint, Vector
from simplex_widgets.core.tableau.integer_rows import scaled

from .corner import Corner, CornerLimit, corner_of
from .lattice import thin_directions
from .rows import Condition, Model, NotCompared, Whole, as_limits

# Work is counted, and not timed, so that a model earns the same mark on every machine.
MOST_STEPS = 20_000
STEPS_TO_SET_UP = 8
# A node with a large tableau, or with long numbers, takes longer and so costs more.
BITS_FOR_A_STEP = 2_000
# Most searches end this soon, and so never pay for finding the thin directions.
PLAIN_STEPS = 40


@dataclass(frozen=True)
class Points:
    """The points in `size` variables that meet `rows` and `whole`, and break each ≤ in `broken`.

    A condition with fewer coefficients is about the first variables.
    """

    size: int
    rows: tuple[Constraint, ...] = ()
    whole: tuple[Whole, ...] = ()
    broken: tuple[Constraint, ...] = ()

    def meeting(self, conditions: Iterable[Condition]) -> Points:
        added = list(conditions)
        return replace(
            self,
            rows=(*self.rows, *(each for each in added if isinstance(each, Constraint))),
            whole=(*self.whole, *(each for each in added if isinstance(each, Whole))),
        )

    def breaking(self, condition: Condition) -> list[Points]:
        """One set of points for each way to break the condition."""
        if isinstance(condition, Constraint):
            return [replace(self, broken=(*self.broken, limit)) for limit in as_limits(condition)]
        if condition.place is not None and condition.place in (each.place for each in self.whole):
            return []
        # The sum lies strictly between a new whole variable and the next whole number.
        excess = (*_padded(condition.coefficients, self.size), -ONE)
        ends = [
            Constraint(excess, "<=", -condition.constant),
            Constraint(excess, ">=", 1 - condition.constant),
        ]
        below = Whole((*_padded((), self.size), ONE), ZERO, "")
        broken = (*self.broken, *(limit for end in ends for limit in as_limits(end)))
        return [Points(self.size + 1, self.rows, (*self.whole, below), broken)]


def points_of(model: Model) -> Points:
    return Points(len(model.c), tuple(model.rows), tuple(model.whole))


class PointSearch:
    """All its searches share one allowance of steps, and raise `NotCompared` when that is spent."""

    def __init__(self, steps: int | None = None) -> None:
        self.steps_left = MOST_STEPS if steps is None else steps

    def spend(self, steps: int) -> None:
        self.steps_left -= steps
        if self.steps_left < 0:
            raise NotCompared("The search for a plan on which they differ reached its limit.")

    def breaking(self, points: Points, condition: Condition) -> Vector | None:
        """One of the points that breaks the condition."""
        found = filter(None, map(self.point, points.breaking(condition)))
        return next((x[: points.size] for x in found), None)

    def point(self, points: Points) -> Vector | None:
        """One of the points, well past the limits that it must break. None only if there is none."""
        self.spend(STEPS_TO_SET_UP)
        size, whole, limits = _in_integers(points)
        # A last variable is the margin by which the broken limits are broken, and it must come out above 0.
        margin = [0] * size + [1]
        limits.append(CornerLimit(margin, 0).opposite())
        start = corner_of(size + 1, limits)
        if start is None:
            return None
        enough = CornerLimit(margin, max([1, *(abs(limit.rhs) // 4 for limit in points.broken)]))
        root = start.best_for(margin)
        if root is None:
            capped = start.within([enough])
            root = capped and capped.best_for(margin)
        assert root is not None
        found = self._whole_corner(root, limits, whole)
        return found.point[: points.size] if found else None

    def _whole_corner(self, root: Corner, limits: list[CornerLimit], whole: list[int]) -> Corner | None:
        axes = [[0] * j + [1] for j in whole]
        plain = list(islice(self._branchings(root, axes), PLAIN_STEPS))
        if len(plain) < PLAIN_STEPS or any(plain):
            return next(filter(None, plain), None)
        self.spend(2 * len(limits))
        return next(filter(None, self._branchings(root, thin_directions(root, limits, whole))), None)

    def _branchings(self, root: Corner, directions: Sequence[Sequence[int]]) -> Iterator[Corner | None]:
        """None for each node that settles nothing, and last a whole corner if there is one.

        A direction is fixed at the nearest whole value first. Nodes that have strayed least from that come first,
        so that no search is lost down one branch of a region with no end.
        """
        order = count(0, -1)
        waiting: list[tuple[int, int, Corner, list[CornerLimit]]] = [(0, next(order), root, [])]
        while waiting:
            strayed, _, parent, added = heappop(waiting)
            self.spend(1 + parent.bits // BITS_FOR_A_STEP)
            corner = parent.within(added)
            if corner is not None and corner.value > 0:
                totals = ((direction, corner.total(direction)) for direction in directions)
                split = next(((each, total) for each, total in totals if total.denominator > 1), None)
                if split is None:
                    yield corner
                    return
                nearest = CornerLimit(split[0], round(split[1]))
                sides = [CornerLimit(split[0], nearest.most - 1), nearest.opposite(1)]
                for side in sides if split[1] > nearest.most else reversed(sides):
                    heappush(waiting, (strayed + 1, next(order), corner, [side]))
                heappush(waiting, (strayed, next(order), corner, [nearest, nearest.opposite()]))
            yield None


def limits_of(rows: Iterable[Constraint]) -> list[CornerLimit]:
    """The rows in integers."""
    lines = (scaled([*limit.coefficients, limit.rhs]) for row in rows for limit in as_limits(row))
    return [CornerLimit(line[:-2], line[-2]) for line in lines]


def _in_integers(points: Points) -> tuple[int, list[int], list[CornerLimit]]:
    """The number of variables, those that are whole, and the limits. A whole sum gets a variable of its own."""
    size, rows, whole = points.size, list(points.rows), set[int]()
    for each in points.whole:
        if each.place is None:
            rows.append(Constraint((*_padded(each.coefficients, size), -ONE), "=", -each.constant))
            size += 1
        whole.add(size - 1 if each.place is None else each.place)

    def step_of(limit: CornerLimit) -> int:
        """At whole points the left side is a multiple of this. It is 0 if there is no such number."""
        is_whole = all(j in whole for j, a in enumerate(limit.coefficients) if a)
        return gcd(*limit.coefficients) if is_whole else 0

    def rounded(limit: CornerLimit) -> CornerLimit:
        step = step_of(limit)
        return CornerLimit([a // step for a in limit.coefficients], limit.most // step) if step else limit

    limits = list(map(rounded, limits_of(rows)))
    limits += [rounded(limit).opposite(1) for limit in limits_of(points.broken) if step_of(limit)]
    by_margin = (Constraint((*_padded(x.coefficients, size), -ONE), ">=", x.rhs) for x in points.broken)
    return size, sorted(whole), [*limits, *limits_of(by_margin)]


def _padded(values: Vector, size: int) -> tuple[Fraction, ...]:
    return (*values, *[ZERO] * (size - len(values)))
