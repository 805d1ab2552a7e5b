"""A printed table's constraint rows as equations, each with its basic variable."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from simplex_widgets.core.big_m import BigM, parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO

from .table import Entry, TypedRow, TypedTable, without_column
from .units import owners_of


def in_full(table: TypedTable) -> TypedTable:
    """A condensed table with a unit column for each basic variable."""
    if table.shape != "condensed":
        return table
    labels = [row.label for row in table.rows]
    if table.costs and not table.goals:
        raise table.costs.place.error("the basic variables have no columns, so a row Cj - Zj is needed.")
    for k, row in enumerate(table.rows):
        if row.label in table.names or row.label in labels[:k]:
            raise row.place.error(f"{row.label} labels this row and another row or column too.")

    def widened(row: TypedRow, own: str | None) -> TypedRow:
        return replace(row, entries=row.entries + tuple(Entry(ONE if x == own else ZERO) for x in labels))

    rows, goals = [widened(row, row.label) for row in table.rows], [widened(row, None) for row in table.goals]
    return replace(table, names=[*table.names, *labels], rows=rows, goals=goals, costs=None, zj=None)


def without_idle_limit(table: TypedTable) -> TypedTable:
    """The artificial constraint no longer binds once its slack is basic, and is the only variable with M in its value."""
    with_m = [row for row in table.rows if row.rhs and parts(row.rhs.value)[1]]
    values = [parts(row.rhs.value) for row in with_m if row.rhs]
    # Where the value is M itself, the constraint has only just been added.
    if [m for _, m in values] != [1] or not values[0][0] or len(table.rows) < 2:
        return table
    slack = with_m[0].label
    note = f"The row of {slack} is taken to be the artificial constraint, which no longer binds, and is left out."
    rest = replace(table, rows=[row for row in table.rows if row not in with_m], notes=[*table.notes, note])
    if slack not in table.names:
        return rest if table.shape == "condensed" else table
    j = table.names.index(slack)
    others = filter(None, [*rest.rows, *rest.goals, rest.costs, rest.zj])
    return table if any(row.entries[j].value for row in others) else without_column(rest, j)


def with_m_as_zero(table: TypedTable) -> TypedTable:
    """While the artificial constraint binds, its slack's column has the right-hand sides' multiples of M."""
    in_m = [parts(row.rhs.value)[1] if row.rhs else ZERO for row in table.rows]
    if not any(in_m):
        return table
    slacks = [x for j, x in enumerate(table.names) if [row.entries[j].value for row in table.rows] == in_m]
    if not slacks:
        raise no_limit(table)

    def at_zero(row: TypedRow) -> TypedRow:
        return replace(row, rhs=row.rhs and row.rhs._replace(value=parts(row.rhs.value)[0]))

    rows, goals = (list(map(at_zero, each)) for each in (table.rows, table.goals))
    return replace(table, rows=rows, goals=goals, limit=slacks[-1])


def no_limit(table: TypedTable) -> InputError:
    return table.place.error(
        "M is in a right-hand side, but no artificial constraint such as x + y <= M was found. "
        "If there is one, name all the slacks, with slacks=[…]."
    )


def numbers_of(row: TypedRow) -> list[Fraction]:
    """A constraint's entries, and then its right-hand side."""
    assert row.rhs is not None
    values = [*row.values, row.rhs.value]
    if any(isinstance(value, BigM) for value in values):
        raise row.place.error(
            "M is read in the objective row alone, and this row is taken to be a constraint."
        )
    return [value for value in values if isinstance(value, Fraction)]


def basis_of(table: TypedTable, given: Sequence[str] | None) -> list[str]:
    if given is not None and (isinstance(given, str) or not hasattr(given, "__iter__")):
        raise InputError(f"The basis must be a list of names, such as ['x1', 'x2'], not {given!r}.")
    labels = list(given or [row.label for row in table.rows])
    if len(labels) != len(table.rows):
        raise InputError(f"The basis needs {len(table.rows)} names, one for each row.")
    owners = list(enumerate(owners_of(row.entries for row in table.rows)))
    return [
        _basic(table, row, labels[i], [j for j, owner in owners if owner == i])
        for i, row in enumerate(table.rows)
    ]


def _basic(table: TypedTable, row: TypedRow, label: str, owned: list[int]) -> str:
    names = table.names
    if label and label not in names:
        advice = "" if owned else " With two objective rows, label Phase I's w, and the other z."
        raise row.place.error(f"this row is labelled {label}, but no column has that name.{advice}")
    if label and names.index(label) not in owned:
        j = names.index(label)
        column = ", ".join(str(other.entries[j].value) for other in table.rows[:12])
        raise row.place.error(
            f"this row is labelled {label}, so that column should be 1 here and 0 in the other rows, "
            f"but it is {column}. To find a slip in your working, use check_working."
        )
    if label:
        return label

    def rank(j: int) -> tuple[bool, bool, bool, bool]:
        """A column with M under it may be an artificial variable's, before the objective is priced out."""
        costs, entry = [goal.entries[j].value for goal in table.goals], row.entries[j].value
        has_cost = any(cost and not (isinstance(cost, BigM) and not cost.constant) for cost in costs)
        return has_cost, entry < 0, any(costs), entry != 1

    best = min(map(rank, owned), default=None)
    found = [names[j] for j in owned if rank(j) == best]
    if len(found) > 1 and best and not best[0]:
        raise row.place.error(
            f"which variable is basic in this row? It could be {' or '.join(found[:9])}. Label the row."
        )
    if len(found) != 1 or (best and best[0]):
        raise row.place.error(
            "no variable is basic in this row: no column is 0 in every other row, the objective's too. "
            "A tableau needs such a column for each row."
        )
    return found[0]
