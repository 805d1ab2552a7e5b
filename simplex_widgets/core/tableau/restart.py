"""The tableau of a changed problem at the basis already reached."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.duality import with_rows
from simplex_widgets.core.problem.lp import LP, Constraint, dot, sized
from simplex_widgets.core.problem.standard import Column, RowOrigin, numbered, slack_prefix

from .integer_rows import scaled
from .tableau import Tableau


def at_same_basis(t: Tableau, lp: LP, more: Sequence[str] = ()) -> Tableau:
    """A free variable that has changed sign is held by its other half."""
    names = {column[1:]: column.name for column in lp.standard_form.columns}
    basic = [t.form.columns[j] for j in t.basic_indices]
    changed = lp.tableau([*(names[column[1:]] for column in basic), *more])
    for column, value in zip(basic, changed.rhs, strict=False):
        if column.kind == "part" and value < 0:
            changed = changed.pivot(names["part", column.source, -column.sign], names[column[1:]]).anchored()
    return changed


def with_constraints(t: Tableau, rows: Sequence[Constraint]) -> Tableau:
    """Each new row's slack is basic in it. An equation has no slack, so it goes in as two inequalities."""
    added = [
        Constraint(row.coefficients, relation, row.rhs)
        for row in rows
        for relation in (("<=", ">=") if row.relation == "=" else (row.relation,))
    ]
    lp = with_rows(t.lp, added)
    slacks = [k.name for k in lp.standard_form.columns if k.kind == "slack" and k.source >= len(t.lp.b)]
    return at_same_basis(t, lp, slacks)


def with_row(t: Tableau, row: Constraint) -> Tableau:
    """One more inequality, whose slack is the last column and is basic. Only its own row is worked out."""
    form, old = t.form, t.lp
    slack = next(numbered(slack_prefix(old), (*t.variables, *old.names, old.objective_name)))
    of_rows, of_bounds = ([k.name for k in form.columns if k.kind == kind] for kind in ("slack", "bound"))
    lp = old.replace(
        A=[*old.A, row.coefficients],
        b=[*old.b, row.rhs],
        relations=[*old.relations, row.relation],
        row_names=[*old.row_names, None],
        slack_names=[*of_rows, slack, *of_bounds],
    )
    sign = ONE if row.relation == "<=" else -ONE
    entries = [
        row.coefficients[k.source] * k.sign if k.kind in ("variable", "part") else ZERO for k in form.columns
    ]
    rhs = row.rhs - dot(row.coefficients, form.offsets)
    origin, column = RowOrigin("constraint", len(old.b)), Column(slack, "slack", len(old.b))
    wider = replace(form.with_equation(origin, entries, rhs, column, sign), lp=lp)
    nonbasic = tuple(map(form.index, t.nonbasic))
    values = [*(entries[j] for j in nonbasic), rhs]
    for j, line in zip(t.basic_indices, t.integer_rows, strict=False):
        if factor := entries[j] / line[-1]:
            values = [value - factor * a for value, a in zip(values, line, strict=False)]
    m = len(t.basic_indices)
    rows = [*t.integer_rows[:m], scaled([sign * value for value in values]), *t.integer_rows[m:]]
    return Tableau(wider, t.phase, (*t.basic_indices, len(form.columns)), nonbasic, rows)


def with_limit(t: Tableau, slack: str, rhs: Fraction) -> Tableau:
    """Another right-hand side for the inequality of a basic `slack`, which changes only that variable's value."""
    form, r, j = t.form, t.row_of(slack), t.form.index(slack)
    source = form.columns[j].source
    i, change = next(i for i, line in enumerate(form.A) if line[j]), rhs - t.lp.b[source]
    change *= form.origins[i].sign
    lp = t.lp.replace(b=[rhs if k == source else value for k, value in enumerate(t.lp.b)])
    changed = replace(form, lp=lp, b=tuple(value + change * (k == i) for k, value in enumerate(form.b)))
    rows = list(t.integer_rows)
    rows[r] = scaled([*(Fraction(a, rows[r][-1]) for a in rows[r][:-2]), t.rhs[r] + change / form.A[i][j]])
    return Tableau(changed, t.phase, t.basic_indices, tuple(map(form.index, t.nonbasic)), rows)


def with_variable(t: Tableau, cost: object, column: Any, name: str | None) -> Tableau:
    """The new variable is non-negative. No other variable's name changes."""
    old = t.lp
    taken = {*old.names, *t.variables, old.objective_name}
    if name is None:
        name = next(numbered("v", taken))
    elif isinstance(name, str) and name in taken:
        raise InputError(f"The name {name!r} is taken. Choose another for the new variable.")
    entries = sized(column, "The new variable's column", len(old.b), "row")
    lp = old.replace(
        c=[*old.c, cost],
        A=[(*row, a) for row, a in zip(old.A, entries, strict=True)],
        bounds=[*old.bounds, (ZERO, None)],
        names=[*old.names, name],
        slack_prefix=slack_prefix(old),
    )
    try:
        return at_same_basis(t, lp)
    except InputError:
        # The new column has made a redundant row independent, and is basic at 0 in it.
        return at_same_basis(t, lp, [name])
