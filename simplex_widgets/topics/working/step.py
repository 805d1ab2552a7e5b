"""Each later tableau, against the student's own one before it."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from simplex_widgets.core.numbers import ONE

from . import words
from .beside import check_ratios, check_scale
from .carrying import Carried, CarriedStep, half_done_rows, likeliest_step
from .causes import NO_CAUSE, Operation
from .choice import check_choice
from .comparing import differing, given_by_none, is_whole, times, with_doubts
from .costs import check_costs
from .findings import Findings
from .interpreted import InterpretedTableau, costs_of, exact_at, priced, usual_rows
from .objective import CornerFlips, Fit, best_fit, report_fit
from .start import is_priced_next
from .written import LABEL, RHS, SCALE, Values, Written


def check_step(
    before: InterpretedTableau,
    written: Written,
    following: list[Written],
    flips: CornerFlips,
    found: Findings,
) -> InterpretedTableau | None:
    """None if no pivot leads to it, and `before` if it shows a pivot half done."""
    step = likeliest_step(before, written) if set(written.names) <= set(before.written.names) else None
    if step is None or _is_unrelated(step, written):
        found.slip(written, None, None, None, None, "does not follow", words.does_not_follow(before, written))
        return None
    if _is_uncleared(step) and (settled := half_done_rows(before, written, following)):
        found.assume(words.half_done(written))
        for each in settled:
            found.confirm(written, each.new.line, [*each.due, SCALE])
        return before
    rows = [each.new for each in step.rows]
    fresh = [_fresh_goal(before, written, step, k, flips) for k in range(len(step.goals))]
    carried = [goal for fit, goal in zip(fresh, step.goals, strict=True) if goal and not fit]
    goals = [*(goal.new for goal in carried), *(fit.row for fit in fresh if fit)]
    exact = exact_at(before.form, [row.basic for row in rows], before.exact)
    now = InterpretedTableau(written, rows, goals, before.form, exact)
    if len(step.pivots) == 1:
        check_ratios(before, [step.pivots[0][1]], found)
    if len(step.pivots) == 1 and not any(fresh):
        check_choice(before, step.pivots[0], found)
    elif len(step.pivots) > 1:
        found.assume(words.several_pivots(written, len(step.pivots)))
    net = next((goal for goal in carried if goal.new is now.net), None)
    for each in [*_pivot_row_first(step), *(goal for goal in carried if not (written.costs and goal is net))]:
        _check_row(before, now, step, each, found)
    for fit in filter(None, fresh):
        if (
            before.artificials_left
            and now.artificials_left
            and fit.row.meaning
            and fit.row.meaning.kind == "real"
        ):
            said = words.phase_one_unfinished(written, now.artificials_left[0])
            found.slip(written, fit.row.line, LABEL, None, None, "Phase I unfinished", said)
        report_fit(fit, now, found, is_priced_next(now, following[:1]))
    for goal in carried:
        check_scale(written, goal.new, goal.old, found)
    check_costs(now, found, before if net else None, net)
    return with_doubts(now)


def _is_unrelated(step: CarriedStep, written: Written) -> bool:
    """The pivot row and most others fail in most of the entries that a pivot changes."""
    telling = len(written.names) - len(written.rows) + 1
    failing = [each for each in step.rows if len(each.wrong) > max(1, telling // 2)]
    goals_fail = all(goal is None or len(goal.wrong) > 1 for goal in step.goals)
    return len(failing) == len(step.rows) and goals_fail and not _follows_pivot_row(step, written)


def _follows_pivot_row(step: CarriedStep, written: Written) -> bool:
    if len(step.pivots) != 1:
        return False
    column = step.pivots[0][1]
    pivot = next((each for each in step.rows if each.new.basic == column), None)
    others = [each for each in (*step.rows, *step.goals) if each and each is not pivot]
    operations = [Operation(written, each, pivot.old, pivot.new, column) for each in others] if pivot else []
    return any(operation.fits(operation.with_multiple(operation.multiple)) for operation in operations)


def _is_uncleared(step: CarriedStep) -> bool:
    """Something is wrong, and some row is still as it was."""
    rows = [each for each in (*step.rows, *step.goals) if each and each.wrong]
    return any(each.new.values == each.old.values for each in rows) or (bool(step.misfit) and not step.pivots)


def _fresh_goal(
    before: InterpretedTableau,
    written: Written,
    step: CarriedStep,
    k: int,
    flips: CornerFlips,
) -> Fit | None:
    """The objective row read as a new one, if it is not the earlier one carried on: Phase II's, or a priced one."""
    rows, carried = [each.new for each in step.rows], step.goals[k]
    if carried and not carried.wrong and not _has_new_costs(before, written):
        return None
    kinds = {goal.meaning.kind for goal in before.goals if goal.meaning}
    is_unpriced = any(goal.values.get(row.basic or " ") for goal in before.goals for row in before.rows)
    has_same_basis = [row.basic for row in rows] == before.basis
    line, form = written.goals[k], before.form
    if "M" in "".join(line.texts.values()):
        options = ["big-m"] if "big-m" not in kinds or (is_unpriced and has_same_basis) else []
    elif has_same_basis and form.artificials:
        options = ["real", "one"]
    else:
        options = ["real"] if kinds <= {"one"} or (is_unpriced and has_same_basis) else []
    if not options:
        return None
    fit = best_fit(written, line, form, usual_rows(rows), options, flips)
    if carried is None or not fit.wrong or fit.zeroed or (is_unpriced and has_same_basis):
        return fit
    is_phase_one_over = kinds == {"one"} and not before.artificials_left
    if is_phase_one_over and line.label != carried.old.line.label:
        return fit
    operation = _operation(before, written, step, carried)
    has_one_cause = len(carried.wrong) > 1 and operation and operation.cause_of_row(carried.wrong)
    return fit if len(fit.wrong) < len(carried.wrong) and not has_one_cause else None


def _has_new_costs(before: InterpretedTableau, written: Written) -> bool:
    old, new = before.written.costs, written.costs
    return bool(old and new and any(old.values.get(x) != new.values[x] for x in written.names))


def _pivot_row_first(step: CarriedStep) -> Sequence[Carried]:
    return sorted(step.rows, key=lambda each: each.new.basic == each.old.basic)


def _check_row(
    before: InterpretedTableau, now: InterpretedTableau, step: CarriedStep, row: Carried, found: Findings
) -> None:
    written, new = now.written, row.new
    if not new.meaning:
        _check_label(written, row, found)
    operation = _operation(before, written, step, row)
    if operation and operation.is_pivot_row and not row.wrong and _is_left_undivided(operation, step):
        said = words.left_undivided(written, operation)
        found.slip(written, new.line, operation.column, operation.entry, ONE, "row not divided", said)
    wrong = set(row.wrong)
    for values, doubts in _also_right(now, row, operation) if wrong else ():
        wrong &= {*differing(written, new, values, doubts), *(x for x in wrong if x not in values)}
    columns = [x for x in row.wrong if x in wrong]
    found.confirm(written, new.line, row.due, columns)
    if (row.doubts or written.unit) and differing(written, new, row.due):
        found.doubt(written, new.line, given_by_none(written, new, _ways_on_show(now, row, operation)))
    # Where one mistake gives several numbers, it is boxed in the first.
    found.follows(written, new.line, columns)
    whole = operation.cause_of_row(columns) if operation and len(columns) > 1 else None
    for column in [x for x in columns if operation and x != operation.column][:1] if whole else columns:
        cause = whole or (operation.cause_of_entry(column) if operation else NO_CAUSE)
        due = row.due[column]
        if operation and not operation.is_pivot_row and not written.unit:
            due = operation.with_multiple(operation.multiple)[column]
        given, expected = (
            written.shown(new.as_corner(value, column), column) for value in (new.values[column], due)
        )
        if operation:
            said = words.pivot_entry(operation, column, given, expected, cause, len(columns) if whole else 1)
        else:
            said = words.carried_entry(written, new.line, column, given, expected, len(step.pivots))
        found.slip(written, new.line, column, given, expected, cause.kind if step.pivots else "miscopy", said)


def _operation(
    before: InterpretedTableau, written: Written, step: CarriedStep, row: Carried
) -> Operation | None:
    if len(step.pivots) != 1:
        return None
    r, column = step.pivots[0]
    source = next((each.new for each in step.rows if each.old is before.rows[r]), None)
    return Operation(written, row, before.rows[r], source, column) if source else None


def _also_right(
    now: InterpretedTableau, row: Carried, operation: Operation | None
) -> list[tuple[Values, dict[str, Fraction]]]:
    """An entry may come from the student's own new pivot row, be the true one, or be priced from their rows.

    What is worked out from the numbers on show alone has no doubts.
    """
    options = [(now.true_values(row.new) or {}, row.doubts)]
    if operation and not operation.is_pivot_row:
        options.append((operation.with_multiple(operation.multiple), row.doubts))
        options += [(values, {}) for values in operation.with_rounded_multiples()]
    if row.new.meaning:
        afresh = priced(costs_of(now.form, row.new.meaning), usual_rows(now.rows))
        options.append((times({RHS: afresh[RHS]}, row.new.scale), {}))
    return options


def _ways_on_show(now: InterpretedTableau, row: Carried, operation: Operation | None) -> list[Values]:
    """A rounded multiple is not on show, so it counts only if it is not 0 and gives the whole row."""
    ways = [row.due, *(values for values, _ in _also_right(now, row, operation))]
    if operation is None or operation.is_pivot_row:
        return ways
    unseen = [
        values
        for values in operation.with_rounded_multiples()
        if values == row.old.values or set(differing(now.written, row.new, values)) - {operation.column}
    ]
    return [row.due, *(way for way in ways[1:] if way not in unseen or way == now.true_values(row.new))]


def _is_left_undivided(operation: Operation, step: CarriedStep) -> bool:
    """Among rows with fractions, an undivided pivot row is no habit of whole numbers."""
    new = operation.row.new
    others = [value for each in step.rows if each.new is not new for value in each.new.values.values()]
    has_unit_others = all(each.new.scale == 1 for each in step.rows if each.new is not new)
    return new.scale == operation.entry != 1 and has_unit_others and not is_whole(others)


def _check_label(written: Written, row: Carried, found: Findings) -> None:
    line, basic = row.new.line, row.new.basic
    if not line.label or not basic or line.label == basic:
        return
    if line.label == row.old.line.label and basic == row.old.basic:
        found.follows(written, line, [LABEL])
    else:
        said = words.label(written, line, basic, row.old.basic)
        found.slip(written, line, LABEL, line.label, basic, "label", said)
