"""A second and simple test, which must agree before any working is called right.

It works out the problem's tableau at the student's last basis afresh, and compares. It shares no fitting code
with the first test, from which it takes only the basis, and what each objective row is said to hold.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.big_m import Cost, parts, product, with_m
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.problem.standard import StandardForm

from .interpreted import InterpretedTableau, ObjectiveMeaning
from .written import RHS, Values, WrittenRow


class Difference(NamedTuple):
    line: WrittenRow
    column: str
    due: Cost


def own_tableau(form: StandardForm, basis: list[str | None]) -> dict[str, Values] | None:
    """The row of each basic variable, by Gauss-Jordan elimination. None if these variables are no basis."""
    rows: list[Values] = [
        {**dict(zip(form.variables, row, strict=True)), RHS: b} for row, b in zip(form.A, form.b, strict=True)
    ]
    if form.limit:
        next(row for row in rows if row[form.limit])[RHS] = with_m(ZERO, ONE)
    solved: dict[str, Values] = {}
    for basic in basis:
        k = next((k for k, row in enumerate(rows) if basic and row.get(basic)), None)
        if basic is None or k is None:
            return None
        row = rows.pop(k)
        pivot = {x: a / parts(row[basic])[0] for x, a in row.items() if a}
        for other in (*rows, *solved.values()):
            if multiple := other[basic]:
                other.update({x: other[x] - product(multiple, a) for x, a in pivot.items()})
        solved[basic] = dict.fromkeys(row, ZERO) | pivot
    # A row may have been dropped only if it says nothing.
    return None if any(a for row in rows for x, a in row.items() if x not in form.artificials) else solved


def reduced_costs(form: StandardForm, tableau: dict[str, Values], meaning: ObjectiveMeaning) -> Values:
    """Under RHS it has the objective's value, negated."""
    costs: Values = {
        **dict(zip(form.variables, form.c, strict=True)),
        RHS: -form.constant * meaning.has_constant,
    }
    if meaning.kind == "one":
        costs = {x: ONE if x in form.artificials else ZERO for x in costs}
    elif meaning.kind == "big-m":
        large = meaning.number_for_m or with_m(ZERO, ONE)
        costs |= dict.fromkeys(form.artificials, -large if form.lp.sense == "max" else large)
    costly = [(costs[basic], row) for basic, row in tableau.items() if costs[basic]]
    return {x: cost - sum((product(c, row[x]) for c, row in costly), ZERO) for x, cost in costs.items()}


def differences(now: InterpretedTableau, tableau: dict[str, Values], drift: Fraction) -> Iterator[Difference]:
    """`drift` is how far rounding may have moved a number, for each unit of the largest in its column."""
    form, due = now.form, list[tuple[WrittenRow, Values]]()
    for row in now.rows:
        line, basic = row.line, row.basic or ""
        # The row of a branch may still hold the basic variables that are to be cleared from it.
        held = (
            list(tableau)
            if basic == form.variables[-1 - len(form.artificials)] and form.origins[-1].kind == "added"
            else [basic]
        )
        terms = [(line.values.get(x) or (ONE if x == basic else ZERO), tableau[x]) for x in held]
        due.append((line, {x: sum((product(k, each[x]) for k, each in terms), ZERO) for x in tableau[basic]}))
    for goal in now.goals:
        assert goal.meaning is not None
        values = {
            x: a * (goal.meaning.sign * goal.scale)
            for x, a in reduced_costs(form, tableau, goal.meaning).items()
        }
        due.append((goal.line, values | {RHS: values[RHS] * goal.meaning.corner_sign}))
    # Once a redundant row is dropped, the artificial columns depend on which it was.
    skipped = form.artificials if len(tableau) < len(form.b) else ()
    for column in (x for x in (*form.variables, RHS) if x not in skipped):
        room = drift and drift * (1 + max(_size(values[column]) for _, values in due))
        for line, values in due:
            is_gone = column not in line.values and (column == RHS or column in form.artificials)
            given = line.values.get(column, ZERO)
            # A Zj row may leave out the objective's constant in one tableau, and not in another.
            is_constant = (
                column == RHS
                and now.written.has_corner_in_zj(line)
                and _size(given - values[RHS]) == abs(form.constant)
            )
            if (
                not is_gone
                and not is_constant
                and given != values[column]
                and _size(given - values[column]) > room
            ):
                yield Difference(line, column, values[column])


def is_optimum(now: InterpretedTableau, tableau: dict[str, Values]) -> bool:
    """With no rounding the basis is feasible, and no variable improves the objective."""
    form, meaning = now.form, now.goal.meaning if now.goal else None
    if meaning is None or any(
        row[RHS] < 0 or (row[RHS] and x in form.artificials) for x, row in tableau.items()
    ):
        return False
    rates, sense = reduced_costs(form, tableau, meaning), 1 if form.lp.sense == "max" else -1
    return not any(rates[x] * sense > 0 for x in form.variables if x not in form.artificials)


def is_objective_at(lp: LP, point: Mapping[str, Cost], z: Cost, room: Fraction) -> bool:
    """`room` is how far each stated number may be out."""
    value = sum((point[x] * cost for x, cost in zip(lp.names, lp.c, strict=True)), lp.constant)
    return _size(value - z) <= room * (1 + sum(map(abs, lp.c)))


def _size(value: Cost) -> Fraction:
    return max(map(abs, parts(value)))
