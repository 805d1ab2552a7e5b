"""The row Σx ≤ M, in the tableau where a student adds it."""

from __future__ import annotations

from simplex_widgets.core.big_m import BigM
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO

from . import words
from .added import AddedRow, with_added_row
from .findings import Findings
from .interpreted import InterpretedTableau, ScaledRow
from .written import RHS, Written


def limit_in(written: Written) -> AddedRow | None:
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
    return AddedRow(written, line, line.label if line.label in own else own[-1])


def with_limit(rest: InterpretedTableau, added: AddedRow, found: Findings) -> InterpretedTableau:
    """Any sum of non-basic variables will do that has every improving one in it."""
    whole, line, slack = added
    improving, nonbasic = rest.improving, rest.nonbasic
    due = {
        x: ONE if x in improving or (x in nonbasic and line.values.get(x)) else ZERO
        for x in rest.form.variables
    }
    wrong = [x for x in due if line.values.get(x, ZERO) != due[x]]
    found.confirm(whole, line, [*due, slack, RHS], wrong)
    for column in wrong:
        given, expected = (whole.shown(values.get(column, ZERO), column) for values in (line.values, due))
        said = words.limit_entry(whole, line, column, given, expected)
        found.slip(whole, line, column, given, expected, "miscopy", said)
    form = rest.form.with_limit(slack, list(due.values()))
    return with_added_row(rest, added, ScaledRow(line, line.values, ONE, slack), form, found)
