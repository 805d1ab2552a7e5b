"""Bases as a graph: two are neighbours when one pivot joins them."""

from fractions import Fraction

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.problem.standard import StandardForm
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.tableau.basis import AnyBasis, Basis, Move

from .polyhedron import along

BasisSet = tuple[str, ...]
Landings = list[tuple[Move, Vector, bool]]


def basis_set(t: Basis) -> BasisSet:
    """The basis in column order, so that the order of the rows makes no difference."""
    return tuple(sorted(t.basis, key=t.form.index))


def landings(t: Basis) -> Landings:
    """Each possible pivot, the point where it lands, and whether no variable is negative there."""
    result = []
    for entering in t.nonbasic:
        column, direction = t.column(entering), t.form.user_direction(t.direction(entering).values())
        for leaving, a, b in zip(t.basis, column, t.rhs, strict=True):
            if a:
                step = b / a
                is_feasible = step >= 0 and all(
                    value >= step * rate for value, rate in zip(t.rhs, column, strict=True)
                )
                result.append(((entering, leaving), along(t.coordinates, direction, step), is_feasible))
    return result


def feasible_graph(
    start: Basis, most: int, stay: bool = False
) -> tuple[dict[BasisSet, Basis], set[tuple[BasisSet, BasisSet]]]:
    """The feasible bases that pivots reach from `start`, up to `most`. With `stay`, only those of its point."""
    nodes, edges, queue = {basis_set(start): start}, set[tuple[BasisSet, BasisSet]](), [start]
    for t in queue:
        here = basis_set(t)
        for entering in t.nonbasic:
            rows = [basic for basic in t.basis if t.is_at_zero(basic) and t.entry(entering, basic)]
            for leaving in dict.fromkeys([*rows, *(() if stay else t.leaving_choices(entering))]):
                there = tuple(sorted({*here, entering} - {leaving}, key=t.form.index))
                if there not in nodes:
                    if len(nodes) >= most:
                        return nodes, edges
                    nodes[there] = t.pivot(entering, leaving)
                    queue.append(nodes[there])
                edges.add((min(here, there), max(here, there)))
    return nodes, edges


def bases_at(t: Basis, most: int) -> list[BasisSet]:
    """The bases that share this tableau's point, its own first."""
    return list(feasible_graph(t, most, stay=True)[0])


def standard_point(form: StandardForm, x: Vector) -> dict[str, Fraction]:
    """The values of the standard form's variables at a point of the user's, with artificials at 0."""
    values = {}
    for name, kind, source, sign in form.columns:
        if row := form.constraint_of(name):
            values[name] = row.slack(x)
        else:
            values[name] = max(sign * x[source], ZERO) if kind == "part" else ZERO
    return values


def pivot_to(attempt: Attempt[AnyBasis], x: Vector) -> Move | None:
    """The pivot that leads to another point `x`, a lawful one if there is a choice."""
    t = attempt.tableau
    moves = [move for move, there, _ in landings(t) if there == x != t.coordinates]
    return max(moves, key=lambda move: attempt.judge(*move).lawful, default=None)


def pivot_back_inside(t: Basis) -> Move | None:
    """A pivot from an infeasible basis to a feasible one. Only a few are tried, to stay quick in a large tableau."""
    for leaving in [basic for basic in t.basis if basic in t.negative][:3]:
        for entering in t.nonbasic[:30]:
            if t.entry(entering, leaving) < 0 and t.pivot(entering, leaving).is_feasible:
                return entering, leaving
    return None
