"""The tableau of a changed problem at the basis already reached."""

from collections.abc import Sequence
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.duality import with_rows
from simplex_widgets.core.problem.lp import LP, Constraint, sized
from simplex_widgets.core.problem.standard import numbered, slack_prefix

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
