"""Go through a student's tableaux in order, under the reading that finds the fewest slips."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.tableaux.usual import ASSUMED

from . import words
from .comparing import differing
from .conclusion import check_conclusion
from .findings import Findings
from .first import check_first
from .interpreted import InterpretedTableau
from .limit import limit_in, with_limit
from .objective import CornerFlips
from .reading import Conclusion, tableaux_in
from .step import check_step
from .written import RHS, Written

# Where the objective row and the right-hand side may be, if no label says.
_PLACES = [Layout(objective_row=row, rhs=side) for side in ("right", "left") for row in ("bottom", "top")]


class Run(NamedTuple):
    """`followed` has one for each tableau up to the first that could not be followed."""

    tableaux: list[Written]
    followed: list[InterpretedTableau]
    found: Findings

    @property
    def badness(self) -> tuple[int, int]:
        return len(self.tableaux) - len(self.followed), len(self.found.slips)


def best_run(lp: LP, texts: list[str], conclusion: Conclusion) -> Run:
    runs, fault = [], None
    try:
        tableaux = tableaux_in(texts, ASSUMED)
        runs.append(_with_either_corner(lp, tableaux, conclusion))
        is_labelled = all(
            each.table.has_heading and all(goal.label for goal in each.goals) for each in tableaux
        )
        if is_labelled or not runs[0].found.slips:
            return runs[0]
    except InputError as error:
        fault = error
    for layout in _PLACES:
        with suppress(InputError):
            runs.append(_with_either_corner(lp, tableaux_in(texts, layout), conclusion))
    best = min(runs, key=lambda run: run.badness, default=None)
    if fault and not (best and best.followed):
        raise fault
    assert best is not None
    return best


def _with_either_corner(lp: LP, tableaux: list[Written], conclusion: Conclusion) -> Run:
    """Books differ on the corner's sign, unless the row is an equation or the corner is in a Zj row."""
    best, flips = _run(lp, tableaux, conclusion, {}), dict[str, bool]()
    # Each kind of objective, with the tableau in which it first appears.
    kinds = {
        goal.meaning.kind: now.written.number
        for now in reversed(best.followed)
        for goal in now.goals
        if goal.meaning and not goal.line.scale and not now.written.zj
    }
    constraints = {row.line.title for now in best.followed for row in now.rows}
    for kind, first in sorted(kinds.items(), key=lambda pair: pair[1]):
        own = [slip for slip in best.found.slips if slip.row not in constraints]
        if any(slip.column == "rhs" or slip.tableau == first for slip in own):
            other = _run(lp, tableaux, conclusion, flips | {kind: True})
            if other.badness < best.badness:
                best, flips = other, flips | {kind: True}
    return best


def _run(lp: LP, tableaux: list[Written], conclusion: Conclusion, flips: CornerFlips) -> Run:
    found, followed, tableaux = Findings(), list[InterpretedTableau](), list(tableaux)
    now: InterpretedTableau | None = None
    for k, written in enumerate(tableaux):
        limit = None if now and now.form.limit else limit_in(written)
        written = limit.rest if limit else written
        if now is None:
            now = check_first(lp, [written, *([] if limit else tableaux[1:])], flips, found)
        else:
            dropped = list(now.form.artificials)
            tableaux[k] = written = written.in_names_of(now.written, dropped)
            following = [after.in_names_of(written, dropped) for after in tableaux[k + 1 : k + 5]]
            now = check_step(now, written, following, flips, found)
        if now and limit:
            now, tableaux[k] = with_limit(now, limit, found), limit.whole
        if now is None:
            break
        followed.append(now)
        tableaux[0] = followed[0].written
        if found.slips and now.written is written:
            _mark_what_follows(now, found)
    if now:
        check_conclusion(now, conclusion, found)
    if followed:
        _check_negation(followed, found)
    return Run(tableaux, followed, found)


def _mark_what_follows(now: InterpretedTableau, found: Findings) -> None:
    for row in (*now.rows, *now.goals):
        doubts = dict.fromkeys(row.values, 3 * now.written.unit)
        for column in differing(now.written, row, now.true_values(row) or {}, doubts):
            found.mark(now.written, row.line, column, "follows")


def _check_negation(followed: list[InterpretedTableau], found: Findings) -> None:
    """Beside a z column, a maximum's coefficients are negated, unless the student goes on to minimise −z."""
    first = followed[0]
    goal = first.goal
    if not goal or not goal.meaning or goal.meaning.kind == "one" or first.form.lp.sense != "max":
        return
    is_equation = (goal.line.scale or 0) > 0 and not first.written.is_dictionary
    choices = [
        slip for slip in found.slips if slip.tableau == 1 and slip.kind in ("wrong column", "conclusion")
    ]
    column = next((x for x, value in goal.values.items() if value and x != RHS), None)
    if is_equation and goal.meaning.sign > 0 and column and (len(followed) == 1 or choices):
        found.slips[:] = [slip for slip in found.slips if slip not in choices]
        given = goal.values[column]
        said = words.objective_not_negated(first.written, goal.line, column, given, first.form)
        found.slip(first.written, goal.line, column, given, -given, "objective not negated", said)
        found.slips.sort(key=lambda slip: slip.tableau)
