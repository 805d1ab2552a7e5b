"""A tableau that has one more row than the one that it comes from, with a new slack."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.standard import StandardForm

from . import words
from .findings import Findings
from .interpreted import InterpretedTableau, ScaledRow, exact_at
from .written import BASIC_COST, LABEL, Written, WrittenRow


class AddedRow(NamedTuple):
    """The tableau `whole` has the new `line`, and a column for its `slack`."""

    whole: Written
    line: WrittenRow
    slack: str

    @property
    def rest(self) -> Written:
        """The tableau without them, which is checked like any other."""
        rows = [line for line in self.whole.rows if line is not self.line]
        return replace(self.whole, rows=rows).without_columns([self.slack])


def with_added_row(
    rest: InterpretedTableau, added: AddedRow, row: ScaledRow, form: StandardForm, found: Findings
) -> InterpretedTableau:
    """The `rest`, once checked, with the new `row`. `form` has that row's equation."""
    whole, line, slack = added
    whole = whole.with_zeros_under([x for x in rest.written.names if x not in whole.names])
    for other in whole.lines:
        if other.row is line.row or slack not in other.values:
            continue
        if given := whole.shown(other.values[slack], slack):
            found.slip(
                whole,
                other,
                slack,
                given,
                ZERO,
                "miscopy",
                words.new_column_entry(whole, other, slack, given),
            )
        else:
            found.confirm(whole, other, [slack])
    if (cost := line.row.basic_cost) and cost.value:
        said = words.basic_cost_entry(whole, slack, cost.value, ZERO)
        found.slip(whole, line, BASIC_COST, cost.value, ZERO, "miscopy", said)
    elif cost:
        found.confirm(whole, line, [BASIC_COST])
    if line.label and line.label != slack:
        found.slip(whole, line, LABEL, line.label, slack, "label", words.label(whole, line, slack, None))
    rows, goals = (
        [replace(each, values=each.values | {slack: ZERO}) for each in part]
        for part in (rest.rows, rest.goals)
    )
    rows.insert(
        added.whole.rows.index(line), replace(row, values=dict.fromkeys(whole.names, ZERO) | row.values)
    )
    return InterpretedTableau(whole, rows, goals, form, exact_at(form, [each.basic for each in rows]))
