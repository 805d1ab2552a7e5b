"""The choice of a pivot, judged in the student's own numbers. Any rule's choice is right."""

from __future__ import annotations

from fractions import Fraction

from simplex_widgets.core.big_m import Cost, magnitude, parts
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.tableau.set_pivots import opening_moves

from . import choice_words as words
from .carrying import Pivot
from .findings import Findings
from .interpreted import InterpretedTableau, ScaledRow
from .ledger import place_of
from .written import RHS


def check_choice(now: InterpretedTableau, pivot: Pivot, found: Findings) -> None:
    row, column = now.rows[pivot[0]], pivot[1]
    found.pivots.add(place_of(now.written, row.line, column))
    drives_out = row.basic in now.form.artificials and not now.sign(row, RHS)
    if drives_out or not now.goal or (column == now.form.limit and not now.negative_rows):
        return
    if not found.has_slip and now.exact and (due := opening_moves(now.exact)):
        if (column, row.basic) not in due:
            said = words.not_the_opening(now, due[0])
            found.slip(
                now.written,
                row.line,
                column,
                f"{column}, {row.basic}",
                ", ".join(due[0]),
                "first pivot",
                said,
            )
        return
    if now.negative_rows or None in now.basis:
        # Outside the region after a slip, no choice is right, and none is a new slip.
        if not found.has_slip and not now.improving and None not in now.basis:
            _check_dual(now, row, column, found)
        elif not found.has_slip:
            found.assume(words.not_judged(now.written))
    elif now.gain(column) < 0 and not _improves_truly(now, column):
        said = words.not_improving(now, column)
        kind = "wrong column" if now.improving else "past the optimum"
        found.slip(now.written, now.goal.line, column, column, next(iter(now.improving), None), kind, said)
    else:
        _check_ratio(now, row, column, found)


def _improves_truly(now: InterpretedTableau, column: str) -> bool:
    """A miscopied entry may have been right on paper."""
    goal = now.goal
    true = now.true_values(goal) if goal else None
    return bool(goal and true and column in true and true[column] * now.gain_sign(goal) > 0)


def _check_ratio(now: InterpretedTableau, row: ScaledRow, column: str, found: Findings) -> None:
    limiting = [each for each in now.rows if now.sign(each, column) > 0]
    best = min(limiting, key=lambda each: each.number(RHS) / each.number(column), default=None)
    is_truly_least = (
        now.exact is not None
        and column in now.exact.variables
        and row.basic in now.exact.leaving_choices(column)
    )
    if is_truly_least or (best and row in limiting and _is_tied(row, best, column)):
        return
    said = words.ratio_test(now, row, best, column, _ratio_cause(now, row, best, limiting, column))
    found.slip(
        now.written, row.line, column, row.line.title, best.line.title if best else None, "ratio test", said
    )


def _is_tied(row: ScaledRow, best: ScaledRow, column: str) -> bool:
    """Within what rounding may have done to the two ratios."""

    def ends(each: ScaledRow) -> tuple[Fraction, Fraction]:
        ratio = each.number(RHS) / each.number(column)
        doubts = each.doubts.get(RHS, ZERO) + 2 * abs(ratio) * each.doubts.get(column, ZERO)
        room = doubts / abs(parts(each.values[column])[0])
        return ratio - room, ratio + room

    return ends(row)[0] <= ends(best)[1]


def _ratio_cause(
    now: InterpretedTableau, row: ScaledRow, best: ScaledRow | None, limiting: list[ScaledRow], column: str
) -> str:
    if row not in limiting or best is None:
        return "negative"
    moving = [each for each in limiting if each.number(RHS)]
    if not best.number(RHS) and row is min(moving, key=lambda each: each.number(RHS) / each.number(column)):
        return "zero"
    if row.number(RHS) < min(each.number(RHS) for each in limiting if each is not row):
        return "smallest value"
    # Of two rows, the wrong one has the largest ratio whatever the cause.
    is_largest = len(moving) > 2 and row is max(
        moving, key=lambda each: each.number(RHS) / each.number(column)
    )
    return "upside down" if is_largest else ""


def _check_dual(now: InterpretedTableau, row: ScaledRow, column: str, found: Findings) -> None:
    goal = now.goal
    assert goal is not None
    found.assume(words.DUAL_METHOD)
    if row not in now.negative_rows:
        expected = now.negative_rows[0].line.title
        found.slip(
            now.written, row.line, column, row.line.title, expected, "wrong row", words.dual_row(now, row)
        )
        return
    ratios: dict[str, Cost] = {
        x: magnitude(goal.usual(x) / row.number(x)) for x in now.may_enter if now.sign(row, x) < 0
    }
    best = min(ratios, key=lambda x: parts(ratios[x])[::-1], default=None)
    room = 4 * now.written.unit * (1 + parts(ratios[best])[0]) if best and row.doubts else ZERO
    if not best or column not in ratios or ratios[column] - ratios[best] > room:
        said = words.dual_ratio(now, row, column, best, ratios)
        found.slip(now.written, row.line, column, column, best, "ratio test", said)
