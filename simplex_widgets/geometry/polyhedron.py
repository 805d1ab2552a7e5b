"""The vertices, edges and rays of a set of linear constraints."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations

from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import Constraint, Vector, dot


@dataclass(frozen=True)
class Flat:
    """The solutions of some equations: `origin` plus any combination of `directions`.

    Direction k moves the coordinate `free[k]` by 1, and no other free one.
    """

    origin: Vector
    directions: tuple[Vector, ...]
    free: tuple[int, ...]


@dataclass(frozen=True)
class Skeleton:
    """`rays` are the unbounded edges, as (vertex, direction). A set that holds a line has no vertex."""

    vertices: tuple[Vector, ...]
    edges: tuple[tuple[Vector, Vector], ...]
    rays: tuple[tuple[Vector, Vector], ...]


def along(start: Vector, direction: Vector, distance: Fraction) -> Vector:
    return tuple(a + distance * d for a, d in zip(start, direction, strict=True))


def flat_of(equations: Iterable[Constraint], size: int) -> Flat | None:
    """Where all the constraints are tight, solved for the last coordinates; None if nowhere."""
    solved: dict[int, Vector] = {}
    for equation in equations:
        row = (*equation.coefficients, equation.rhs)
        for j, other in solved.items():
            row = along(row, other, -row[j]) if row[j] else row
        pivot = next((j for j in reversed(range(size)) if row[j]), None)
        if pivot is None:
            if row[-1]:
                return None
            continue
        row = tuple(a / row[pivot] for a in row)
        solved = {j: along(other, row, -other[pivot]) for j, other in solved.items()} | {pivot: row}
    free = tuple(j for j in range(size) if j not in solved)
    return Flat(
        tuple(solved[j][-1] if j in solved else ZERO for j in range(size)),
        tuple(tuple(-solved[j][k] if j in solved else Fraction(j == k) for j in range(size)) for k in free),
        free,
    )


def reach(
    start: Vector, direction: Vector, constraints: Iterable[Constraint]
) -> tuple[Fraction | None, Fraction | None] | None:
    """The range of θ for which `start + θ·direction` is feasible (None is infinite); None if it never is."""
    low: Fraction | None = None
    high: Fraction | None = None
    for constraint in constraints:
        rate = dot(constraint.coefficients, direction)
        if not rate:
            if not constraint.holds(start):
                return None
            continue
        tight = (constraint.rhs - constraint.left_side(start)) / rate
        rises_to_limit = (rate > 0) == (constraint.relation == "<=")
        if constraint.relation == "=" or rises_to_limit:
            high = tight if high is None else min(high, tight)
        if constraint.relation == "=" or not rises_to_limit:
            low = tight if low is None else max(low, tight)
        if low is not None and high is not None and low > high:
            return None
    return low, high


def skeleton(constraints: Sequence[Constraint], size: int) -> Skeleton:
    """Every edge lies on a line where `size − 1` constraints are tight, so clip each such line."""
    if not size:
        return Skeleton(((),) if all(constraint.holds(()) for constraint in constraints) else (), (), ())
    vertices, edges, rays = set(), set(), set()
    for tight in combinations(constraints, size - 1):
        line = flat_of(tight, size)
        if line is None or len(line.directions) != 1:
            continue
        direction = line.directions[0]
        limits = reach(line.origin, direction, constraints)
        if limits is None:
            continue
        ends = sorted({along(line.origin, direction, limit) for limit in limits if limit is not None})
        vertices.update(ends)
        if len(ends) == 2:
            edges.add((ends[0], ends[1]))
        elif ends and None in limits:
            scale = (ONE if limits[1] is None else -ONE) / max(map(abs, direction))
            rays.add((ends[0], tuple(d * scale for d in direction)))
    return Skeleton(tuple(sorted(vertices)), tuple(sorted(edges)), tuple(sorted(rays)))


def crossing(row: Constraint, start: Vector, end: Vector) -> Fraction:
    """The share of a step at which it stops meeting `row`, which `end` breaks; 0 if `start` broke it too."""
    return row.slack(start) / (row.slack(start) - row.slack(end)) if row.holds(start) else ZERO
