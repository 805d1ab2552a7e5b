"""The numbers that stand beside a tableau's entries: its ratios, its z column, and a value such as "Z = 26"."""

from __future__ import annotations

from fractions import Fraction

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.formats.tableaux.table import Entry

from . import words
from .findings import Findings
from .interpreted import InterpretedTableau, ScaledRow
from .ledger import Fate, place_of
from .rounding import agrees, size, unit_of_text
from .written import RATIO, RHS, SCALE, STATED, Written


def check_ratios(now: InterpretedTableau, columns: list[str], found: Findings) -> None:
    """The ratios are for whichever of `columns` they fit best.

    Several numbers of which none fits are some other column, such as sums kept as a check, and are not judged.
    """
    written = now.written
    given = [(row, row.line.row.ratio) for row in now.rows if row.line.row.ratio]
    # With a negative right-hand side, the test is the dual method's, which has no ratios beside the rows.
    dashed = [row for row in now.rows if row.line.no_ratio and not now.negative_rows]
    if not columns:
        for row in dashed:
            found.confirm(written, row.line, [RATIO])
    if not columns or not (given or dashed):
        return

    def fit(x: str) -> tuple[int, int]:
        numbers = sum(_is_ratio(now, row, x, entry) for row, entry in given)
        return numbers + sum(now.sign(row, x) <= 0 for row in dashed), sum(
            x in row.line.divisors for row, _ in given
        )

    column = max(columns, key=fit)
    if len(given) > 1 and not any(_is_ratio(now, row, column, entry) for row, entry in given):
        return
    if len(columns) > 1:
        found.assume(words.ratios_for(written, column))
    for row, entry in given:
        _check_ratio(now, row, column, entry, found)
    for row in dashed:
        if now.sign(row, column) <= 0:
            found.confirm(written, row.line, [RATIO])
        else:
            due = row.usual(RHS) / row.number(column)
            said = words.ratio_left_out(written, row, column, due)
            found.slip(written, row.line, RATIO, row.line.no_ratio, due, "ratio", said)


def _check_ratio(now: InterpretedTableau, row: ScaledRow, column: str, entry: Entry, found: Findings) -> None:
    written, line = now.written, row.line
    due = row.usual(RHS) / row.number(column) if row.number(column) else None
    if due is None or not _is_ratio(now, row, column, entry):
        # Where a row takes no part in the test, some write 0, M, or the size of its ratio.
        is_left_out = due is None or due < 0 or row.number(column) < 0
        if not (is_left_out and (entry.written in ("0", "M") or -entry.value == due)):
            said = words.ratio_entry(written, row, column, entry.value, due)
            found.slip(written, line, RATIO, entry.value, due, "ratio", said)
    elif line.divisors and all(row.values[x] != row.values[column] for x in line.divisors):
        divisor = row.values[line.divisors[0]]
        said = words.ratio_divisor(written, row, column, divisor)
        found.slip(written, line, RATIO, divisor, row.values[column], "ratio", said)
    else:
        true, unit = now.true_values(row) or {}, unit_of_text(entry.written, written.coarsest_unit)
        ways = [due, *([true[RHS] / parts(true[column])[0]] if true.get(column) else [])]
        enter = found.confirm if any(agrees(entry.value, way, unit) for way in ways) else found.doubt
        enter(written, line, [RATIO])


def _is_ratio(now: InterpretedTableau, row: ScaledRow, column: str, entry: Entry) -> bool:
    if not row.number(column):
        return False
    due = row.usual(RHS) / row.number(column)
    moved = row.doubts.get(RHS, ZERO) + 2 * size(due) * row.doubts.get(column, ZERO)
    doubt = moved / abs(row.number(column) * row.scale)
    return agrees(entry.value, due, unit_of_text(entry.written, now.written.coarsest_unit), doubt)


def check_scale(written: Written, goal: ScaledRow, old: ScaledRow, found: Findings) -> None:
    """From one tableau to the next, the entry in the z column keeps its sign."""
    given, earlier = goal.line.scale, old.line.scale
    if given and earlier and given * earlier < 0 and goal.line.label == old.line.label:
        _report_scale(written, goal, given, -given, found)


def check_beside(now: InterpretedTableau, found: Findings) -> None:
    for goal in now.goals:
        given, meaning = goal.line.scale, goal.meaning
        if given is None or meaning is None:
            continue
        # With both the z column and the entries negated, the row would be an equation for −z.
        is_negated_twice = given < 0 and meaning.sign < 0 and not goal.line.label.startswith("-")
        due = goal.scale if given >= 0 or is_negated_twice else -goal.scale
        if given == due:
            found.confirm(now.written, goal.line, [SCALE])
        else:
            _report_scale(now.written, goal, given, due, found)
    own = {id(row.line.row): row for row in (*now.rows, *now.goals)}
    for line in now.written.lines:
        row = now.net if line is now.written.zj else own.get(id(line.row))
        entry = line.row.stated_value
        if not row or not entry or (due_value := stated_due(now, row, entry.value, entry.written)) is None:
            continue
        if due_value == entry.value:
            found.confirm(now.written, line, [STATED])
        else:
            said = words.stated_value(now.written, row.basic or now.objective_name, entry.value, due_value)
            found.slip(now.written, line, STATED, entry.value, due_value, "entry", said)


def stated_due(now: InterpretedTableau, row: ScaledRow, given: Cost, text: str) -> Cost | None:
    """The value of a row's variable or objective, or `given` itself if that will do for it."""
    value = now.value_of(row) if row.meaning else row.usual(RHS)
    if value is None and row.meaning and (true := now.true_values(row)):
        value = true[RHS] / row.scale * -row.meaning.sign
    if value is None:
        return None
    # A minimum may be worked as the maximum of its negative, under the same letter.
    may_be_negated = row.meaning and (row.meaning.kind == "one" or now.form.lp.sense == "min")
    unit = unit_of_text(text, now.written.unit)
    options = [value, -value] if may_be_negated else [value]
    return given if any(agrees(given, each, unit, row.doubts.get(RHS, ZERO)) for each in options) else value


def _report_scale(written: Written, goal: ScaledRow, given: Fraction, due: Fraction, found: Findings) -> None:
    if found.ledger.fate_of(place_of(written, goal.line, SCALE)) is not Fate.SLIP:
        found.slip(
            written, goal.line, SCALE, given, due, "entry", words.scale_entry(written, goal.line, given, due)
        )
