"""The problems that a student's tableaux may be for: the one that was set, that with its signs as rows, or its dual."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations, islice
from typing import NamedTuple

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.problem.duality import dual_of, usual_relation, with_bounds_as_rows, with_rows
from simplex_widgets.core.problem.lp import LP, NON_NEGATIVE

from .columns import slack_of
from .interpreted import InterpretedTableau
from .written import Values, Written

MOST_CHOICES = 20


class Posing(NamedTuple):
    """The tableaux are for `worked`, where `given` was set. `signs` are the variables whose sign has a row."""

    given: LP
    worked: LP
    is_dual: bool = False
    signs: tuple[str, ...] = ()


def other_posings(lp: LP, first: Written) -> Iterator[Posing]:
    """Those that have as many rows as the `first` tableau."""
    extra = len(first.rows) - len(lp.standard_form.b)
    signs = [row for row in lp.bound_constraints if row.relation == ">=" and not row.rhs]
    for rows in islice(combinations(signs, extra), MOST_CHOICES) if extra > 0 else ():
        names = tuple(lp.names[row.coefficients.index(1)] for row in rows)
        yield Posing(lp, with_rows(lp, list(rows)), signs=names)
    primal = with_bounds_as_rows(lp)
    if len(first.rows) == len(lp.names) and primal.b and set(primal.bounds) == {NON_NEGATIVE}:
        yield from (Posing(lp, dual, is_dual=True) for dual in _duals(primal, first))


def _duals(primal: LP, first: Written) -> Iterator[LP]:
    """Many books call the dual's slacks after the problem's variables. Its own are then the other columns."""
    dual, own = dual_of(_in_usual_form(primal)), first.table.objective_name
    if own and own.isidentifier() and own not in (*primal.names, *dual.names, *first.names):
        dual = dual.replace(objective_name=own)
    others = [x for x in first.names if x not in primal.names]
    if first.table.has_heading and len(others) == len(dual.names) and dual.objective_name not in others:
        yield dual.replace(names=others)
    yield dual


def _in_usual_form(lp: LP) -> LP:
    """Every inequality is turned so that its dual variable is not negative."""
    usual = usual_relation(lp)
    signs = [1 if relation in (usual, "=") else -1 for relation in lp.relations]
    return lp.replace(
        A=[[sign * a for a in row] for sign, row in zip(signs, lp.A, strict=True)],
        b=[sign * value for sign, value in zip(signs, lp.b, strict=True)],
        relations=["=" if relation == "=" else usual for relation in lp.relations],
    )


def primal_values(posing: Posing, now: InterpretedTableau, is_exact: bool = False) -> Values:
    """From a tableau of the dual: each of the problem's variables is in the objective row, under its row's slack."""
    goal, form, plain = now.goal, now.form, posing.worked.standard_form
    if goal is None or not (entries := now.true_values(goal) if is_exact else goal.values):
        return {}
    values: dict[str, Cost] = {}
    for i, variable in enumerate(posing.given.names):
        j = slack_of(plain, i)
        assert j is not None
        # The student may have multiplied the row, before or after its slack was put in.
        pairs = zip((*form.A[i][: j - i], form.b[i]), (*plain.A[i][: j - i], plain.b[i]), strict=True)
        factor = next((own / usual for own, usual in pairs if usual), form.A[i][j])
        rate = entries.get(form.variables[j], 0) / goal.scale * now.gain_sign(goal)
        values[variable] = -rate * abs(factor / form.A[i][j])
    return values
