"""The dual solution that a tableau holds, and the dual problem's own tableau at that solution."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.certificate import combination
from simplex_widgets.core.problem.duality import Pair
from simplex_widgets.core.problem.lp import Constraint

from .basis import Move
from .multipliers import duals_of
from .tableau import Tableau


def dual_solution(t: Tableau) -> Pair:
    """λ = c_B B⁻¹ with the problem's own costs, and the multiplier of each bound that is a row of the primal."""
    lp, both, duals = t.lp, t.lp.duality, duals_of(t)
    y = t.form.per_constraint(duals)
    caps = {
        o.source: o.sign * value for o, value in zip(t.form.origins, duals, strict=True) if o.kind == "bound"
    }
    rest = [c - a for c, a in zip(lp.c, combination(lp, y), strict=True)]
    for row in both.primal.constraints[len(y) :]:
        j = row.coefficients.index(1)
        y += (caps[j] if row.relation == "<=" and j in caps else rest[j] - caps.get(j, ZERO),)
    return Pair(both.primal, both.dual, t.coordinates, y)


def partners(t: Tableau) -> dict[str, str]:
    """For each variable of the dual's tableau, the variable of `t` that is complementary to it."""
    both = t.lp.duality
    standing_for = {_wall(row): name for name in t.variables if (row := t.form.constraint_of(name))}
    signs = {row.coefficients.index(1): row for row in both.primal.bound_constraints}
    result = {}
    for name, kind, source, _ in both.dual.standard_form.columns:
        row = signs[source] if kind == "slack" else both.primal.constraints[source]
        if row.relation != "=":
            is_bound = kind == "slack" or source >= len(t.lp.b)
            result[name] = standing_for[_wall(row, is_bound)]
    return result


def _wall(row: Constraint, is_bound: bool = False) -> object:
    return (row.coefficients, row.relation) if is_bound or row.row is None else row.row


def dual_tableau(t: Tableau) -> Tableau | None:
    """The dual's tableau at `t`'s dual solution; None where no basis of the dual is complementary to `t`'s."""
    if set(t.basis) & set(t.form.artificials):
        return None
    pair, partner = t.dual_solution, partners(t)
    kept = {origin.source for origin in t.form.origins if origin.kind == "constraint"}
    basis = [
        name
        for name, kind, source, sign in pair.dual.standard_form.columns
        if (
            source in kept and (sign > 0) == (pair.y[source] >= 0)
            if kind == "part"
            else partner[name] not in t.basis
        )
    ]
    # Each row goes where its partner's column is, so that a pivot moves the two tableaux alike.
    order = {name: k for k, name in enumerate(t.nonbasic)}
    try:
        return pair.dual.tableau(sorted(basis, key=lambda name: order.get(partner.get(name, ""), len(order))))
    except InputError:
        return None


def proved_limits(pairs: Iterable[Pair]) -> list[tuple[Fraction | None, Fraction | None]]:
    """After each pair, the best value yet of a feasible primal point, and of a feasible dual point."""
    result: list[tuple[Fraction | None, Fraction | None]] = []
    reached = limit = None
    for pair in pairs:
        better, tighter = (max, min) if pair.primal.sense == "max" else (min, max)
        if not pair.broken_primal:
            reached = pair.primal_objective if reached is None else better(reached, pair.primal_objective)
        if not pair.broken_dual:
            limit = pair.dual_objective if limit is None else tighter(limit, pair.dual_objective)
        result.append((reached, limit))
    return result


def matching_move(t: Tableau, column: str, row: str) -> Move | None:
    """The pivot of `t` that goes with one of its dual's tableau; None where a free dual variable takes part."""
    partner = partners(t)
    return (partner[row], partner[column]) if column in partner and row in partner else None
