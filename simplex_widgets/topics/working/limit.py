"""The row Σx ≤ M, in the tableau where a student adds it."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from simplex_widgets.core.big_m import BigM, parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO

from . import words
from .findings import Findings
from .interpreted import InterpretedTableau, ScaledRow, exact_at
from .written import RHS, Written, WrittenRow


class Limit(NamedTuple):
    """`rest` is the tableau without the `line` and its `slack`."""

    whole: Written
    rest: Written
    line: WrittenRow
    slack: str


def limit_in(written: Written) -> Limit | None:
    lines = [line for line in written.rows if isinstance(line.values[RHS], BigM)]
    if not lines:
        return None
    line, others = lines[0], [other for other in (*written.rows, *written.goals) if other is not lines[0]]
    own = [x for x in written.names if line.values[x] == 1 and not any(other.values[x] for other in others)]
    if len(lines) > 1 or line.values[RHS] != BigM(ZERO, ONE) or not own:
        cause = line.row.place.error(
            "M is in a right-hand side. Begin with the tableau in which its row is added."
        )
        raise InputError(
            f"Tableau {written.number}, l{cause.cause[1:]}", cause.line, cause.pointer, written.number
        )
    slack = line.label if line.label in own else own[-1]

    def without(each: WrittenRow) -> WrittenRow:
        return replace(each, values={x: value for x, value in each.values.items() if x != slack})

    rest = replace(
        written,
        names=[x for x in written.names if x != slack],
        rows=[without(each) for each in written.rows if each is not line],
        goals=list(map(without, written.goals)),
        costs=written.costs and without(written.costs),
        zj=written.zj and without(written.zj),
    )
    return Limit(written, rest, line, slack)


def with_limit(now: InterpretedTableau, limit: Limit, found: Findings) -> InterpretedTableau:
    """Any sum will do that has every improving variable in it."""
    line, slack = limit.line, limit.slack
    form = now.form.with_limit(slack, [parts(line.values.get(x, ZERO))[0] for x in now.form.variables])
    for column in [x for x in now.improving if not line.values[x] > 0]:
        given = limit.whole.shown(line.values[column], column)
        found.slip(
            limit.whole,
            line,
            column,
            given,
            ONE,
            "miscopy",
            words.left_out_of_limit(limit.whole, line, column),
        )
    rows, goals = (
        [replace(row, values=row.values | {slack: ZERO}) for row in each] for each in (now.rows, now.goals)
    )
    rows.insert(limit.whole.rows.index(line), ScaledRow(line, line.values, ONE, slack))
    return InterpretedTableau(limit.whole, rows, goals, form, exact_at(form, [row.basic for row in rows]))
