"""Take a further variable out of a model, where that changes neither the plans that it allows nor their values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from math import floor
from typing import TypeVar

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import Constraint, Vector

from .rows import Model, NotCompared, Whole, as_limits, normal
from .search import Points, PointSearch

MOST_ROWS = 200
AnyCondition = TypeVar("AnyCondition", Constraint, Whole)


def equation_for(model: Model, j: int) -> Constraint | None:
    """An equation that gives variable j. It may be written as a ≤ and a ≥."""
    rows = [row for row in model.rows if row.coefficients[j]]
    limits = {normal(limit) for row in rows for limit in as_limits(row)}
    for row in sorted(rows, key=lambda row: row.relation != "="):
        equation = replace(row, relation="=")
        if all(normal(limit) in limits for limit in as_limits(equation)):
            return equation
    return None


def best_value_of(model: Model, j: int, search: PointSearch) -> Constraint | None:
    """If just one row stops the objective from pushing variable j on, that row as an equation."""
    if _is_in_whole(model, j):
        return None
    limits = [limit for row in model.rows for limit in as_limits(row)]
    for limit in (limit for limit in limits if limit.coefficients[j] * model.gains[j] > 0):
        others = [each for each in limits if each is not limit and each.coefficients[j] * model.gains[j] > 0]
        rest = Points(len(model.c), tuple(each for each in limits if each not in others))
        if not any(search.breaking(rest, other) for other in others):
            return replace(limit, relation="=")
    return None


def substituted(model: Model, j: int, equation: Constraint) -> Model:
    """If variable j must be whole, then so must the sum that takes its place."""
    objective = _cleared(Constraint(model.c, "=", -model.constant), equation, j)
    # What is left of the variable's own sign is what the equation stood for.
    rows = [replace(x, row=equation.row) if x.row is None and x.coefficients[j] else x for x in model.rows]
    whole = []
    for each in model.whole:
        same = _cleared(Constraint(each.coefficients, "=", -each.constant), equation, j)
        whole.append(Whole(same.coefficients, -same.rhs, each.variable))
    untouched = [each for each in model.whole if not each.coefficients[j]]
    whole = [
        x for x in whole if x in untouched or not _is_always_whole(x.coefficients, x.constant, untouched)
    ]
    rows = [_cleared(row, equation, j) for row in rows]
    return _dropped(Model(model.sense, objective.coefficients, -objective.rhs, rows, whole), j)


def projected(model: Model, j: int) -> Model | None:
    """By Fourier–Motzkin: each upper limit on variable j must be at least each lower one.

    That leaves room for a whole value only where one of the two limits is itself whole. Otherwise it gives None.
    """
    limits = [limit for row in model.rows if row.coefficients[j] for limit in as_limits(row)]
    others = [each for each in model.whole if not each.coefficients[j]]
    if any(each.coefficients[j] and each.place != j for each in model.whole):
        return None
    if _is_in_whole(model, j):
        limits = [_with_whole_bound(limit, j) for limit in limits]
    upper, lower = ([row for row in limits if row.coefficients[j] * sign > 0] for sign in (1, -1))

    def is_whole(limit: Constraint) -> bool:
        rest = tuple(ZERO if k == j else a / limit.coefficients[j] for k, a in enumerate(limit.coefficients))
        return _is_always_whole(rest, limit.rhs / limit.coefficients[j], others)

    if _is_in_whole(model, j) and not all(map(is_whole, upper)) and not all(map(is_whole, lower)):
        return None
    rows = [row for row in model.rows if not row.coefficients[j]]
    rows += {
        normal(row): row for row in (_cleared(one, other, j) for one in upper for other in lower)
    }.values()
    if len(rows) > MOST_ROWS:
        raise NotCompared("It has too many variables beyond the problem's own.")
    return _dropped(replace(model, rows=rows, whole=others), j)


def _is_in_whole(model: Model, j: int) -> bool:
    return any(each.coefficients[j] for each in model.whole)


def _is_always_whole(coefficients: Vector, constant: Fraction, whole: Sequence[Whole]) -> bool:
    places = {each.place for each in whole}
    is_sum_whole = all(a.denominator == 1 and j in places for j, a in enumerate(coefficients) if a)
    return is_sum_whole and constant.denominator == 1


def _with_whole_bound(limit: Constraint, j: int) -> Constraint:
    """A limit on whole variable j alone is rounded inwards."""
    scale = abs(limit.coefficients[j])
    is_bound = sum(map(bool, limit.coefficients)) == 1
    return replace(limit, rhs=scale * floor(limit.rhs / scale)) if is_bound else limit


def _cleared(row: Constraint, by: Constraint, j: int) -> Constraint:
    factor = row.coefficients[j] / by.coefficients[j]
    coefficients = tuple(a - factor * b for a, b in zip(row.coefficients, by.coefficients, strict=True))
    return replace(row, coefficients=coefficients, rhs=row.rhs - factor * by.rhs)


def _dropped(model: Model, j: int) -> Model:
    def shorter(each: AnyCondition) -> AnyCondition:
        return replace(each, coefficients=each.coefficients[:j] + each.coefficients[j + 1 :])

    c = model.c[:j] + model.c[j + 1 :]
    rows = [
        row for row in map(shorter, model.rows) if any(row.coefficients) or not row.holds([ZERO] * len(c))
    ]
    return replace(model, c=c, rows=rows, whole=[shorter(each) for each in model.whole])
