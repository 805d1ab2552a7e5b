"""What is said of a wrong entry, in the student's own numbers and signs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction

from simplex_widgets.core.big_m import BigM, Cost, parts
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import Constraint
from simplex_widgets.core.problem.standard import StandardForm
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import GOALS, constraint, counted, linear, listed, name, names, number

from .causes import Cause, Operation
from .findings import Slip
from .interpreted import InterpretedTableau, ObjectiveMeaning, ScaledRow
from .written import RHS, SCALE, Written, WrittenRow, heading_of

LONE_CORNER = "row operations give the other sign, and no other corner shows that this one is your book's"


def spelt(value: Cost, written: Written) -> str:
    """In working with decimals, a number is a decimal too, cut short with a sign that says so."""
    if not written.unit or isinstance(value, BigM) or value.denominator == 1:
        return number(value)
    places = max(len(str(written.unit.denominator)), 3)
    whole, part = divmod(int(abs(value) * 10**places), 10**places)
    digits = f"{part:0{places}}"
    ending = digits.rstrip("0") if 10**places % value.denominator == 0 else f"{digits}…"
    return f"{'−' if value < 0 else ''}{number(whole)}.{ending}"


def operand(value: Cost, written: Written) -> str:
    text = spelt(value, written)
    return text if text.replace(".", "").replace("…", "").isalnum() else f"({text})"


def row_name(line: WrittenRow) -> str:
    return line.title if line.title.startswith("row ") else f"row {name(line.title)}"


def entry_headline(written: Written, line: WrittenRow, column: str, given: Cost, due: Cost) -> str:
    if written.zj and column == RHS and written.has_corner_in_zj(line):
        line = written.zj
    heading = (
        ("the constant" if written.is_dictionary else "right-hand side")
        if column == RHS
        else f"column {name(heading_of(column, line))}"
    )
    return f"Tableau {written.number}, {row_name(line)}, {heading}: {spelt(given, written)} should be {spelt(due, written)}."


def _slip(headline: str, *body: str) -> Explanation:
    return Explanation(headline, sentences(*body), "bad")


def pivot_entry(op: Operation, column: str, given: Cost, due: Cost, cause: Cause, count: int) -> Explanation:
    written = op.written
    others = (
        f"The same mistake gives the {counted(count - 1, 'other wrong number')} in this row."
        if count > 1
        else ""
    )
    return _slip(
        entry_headline(written, op.row.new.line, column, given, due),
        _arithmetic(op, column, due),
        _cause(op, cause, column),
        others,
    )


def _arithmetic(op: Operation, column: str, due: Cost) -> str:
    written, row, entering = op.written, op.row, name(op.column)
    old = written.shown(row.old.as_corner(row.old.values[column], column), column)
    result = spelt(due, written)
    if op.is_pivot_row and written.is_dictionary:
        return (
            f"Solving the row of {name(row.old.basic or '')} for {entering} gives {result} "
            f"here, from a division by {spelt(op.entry, written)}."
        )
    if op.is_pivot_row and op.keep == 1:
        return f"The pivot row stays as it was, so this is still {result}."
    if op.is_pivot_row:
        divisor = operand(1 / op.keep, written)
        return f"The pivot row is divided by {spelt(1 / op.keep, written)}: {operand(old, written)} ÷ {divisor} = {result}."
    source = written.shown(op.source.values.get(column, ZERO), column)
    # What is taken away, in the signs in which it is written.
    multiple = row.new.as_corner(op.multiple, column)
    if not multiple and op.keep == 1:
        return f"This row has 0 under {entering}, so the pivot leaves it as it was."
    sign, amount = ("+", -multiple) if multiple < 0 else ("−", multiple)
    kept = "" if op.keep == 1 else f"{operand(op.keep, written)} × "
    rule = f"{kept}old entry {sign} {operand(amount, written)} × the entry in the new row of {entering}"
    worked = (
        f"{kept}{operand(old, written) if kept else spelt(old, written)} {sign} "
        f"{operand(amount, written)} × {operand(source, written)}"
    )
    rule = rule.replace("entry", "number") if written.is_dictionary else rule
    own = written.shown(row.new.as_corner(op.with_multiple(op.multiple)[column], column), column)
    rounding = f", or {result} with less rounding" if written.unit and own != due else ""
    return f"It is {'' if kept else 'the '}{rule}: {worked} = {spelt(own, written)}{rounding}."


def _cause(op: Operation, cause: Cause, column: str) -> str:
    slip = "subtracting" if op.row.new.as_corner(op.multiple, column) < 0 else "adding"
    amount = spelt(cause.amount, op.written)
    size = spelt(-cause.amount if op.multiple < 0 else cause.amount, op.written)
    return {
        "": "",
        "not divided": "Yours is the old entry, not divided.",
        "multiplied": "Yours is the old entry multiplied by the pivot.",
        "negated": "Yours has the wrong sign.",
        "not changed": "Yours is the old entry, unchanged.",
        "added": f"Yours is what {slip} gives instead.",
        "old pivot row": "Yours is what the pivot row gives before it is divided.",
        "divisor": f"Yours is what dividing by {amount} gives.",
        "multiple": f"Yours is what a multiplier of {size} gives.",
        "copy": "So it only had to be copied.",
        "swapped": "Yours has the same digits in another order.",
    }[cause.name]


def left_undivided(written: Written, op: Operation) -> Explanation:
    return _slip(
        entry_headline(written, op.row.new.line, op.column, op.entry, ONE),
        f"The pivot row was not divided by the pivot, {spelt(op.entry, written)}.",
        f"It is still a true equation, but its right-hand side is not the value of {name(op.column)}.",
    )


def carried_entry(
    written: Written, line: WrittenRow, column: str, given: Cost, due: Cost, pivots: int
) -> Explanation:
    how = f"From the tableau before, {pivots} pivots give" if pivots else "No pivot was made, so it stays"
    return _slip(entry_headline(written, line, column, given, due), f"{how} {spelt(due, written)}.")


def label(written: Written, line: WrittenRow, basic: str, old: str | None) -> Explanation:
    is_stale = old is not None and line.label == old != basic
    why = (
        f"{name(basic)} entered in this row and {name(line.label)} left, but the label was not changed."
        if is_stale
        else f"{name(basic)} is the variable that is basic in this row."
    )
    return _slip(f"Tableau {written.number}: the label {name(line.label)} should be {name(basic)}.", why)


def does_not_follow(before: InterpretedTableau, written: Written) -> Explanation:
    strangers = [x for x in written.names if x not in before.written.names]
    if strangers:
        why = f"It has {names(strangers)}, which the one before has not."
    elif len(written.rows) != len(before.rows):
        why = f"It has {counted(len(written.rows), 'row')} for constraints, and the one before has {len(before.rows)}."
    else:
        why = "No pivot gives it, even with a slip or two. Is a tableau missing, or out of order?"
    headline = f"Tableau {written.number} does not follow from tableau {before.written.number}."
    return _slip(headline, why, "It and any after it are not checked.")


def half_done(written: Written) -> str:
    return f"Tableau {written.number} shows a pivot half done."


def several_pivots(written: Written, count: int) -> str:
    return (
        f"Tableau {written.number} is {count} pivots on from the one before, so those choices are not judged."
    )


def phase_one_unfinished(written: Written, row: ScaledRow) -> Explanation:
    return _slip(
        f"Tableau {written.number} starts Phase II too soon.",
        f"The artificial variable {name(row.basic or '')} is still {spelt(row.number(RHS), written)}.",
        "Phase I must bring it to 0. If it cannot, the problem is infeasible.",
    )


def source(form: StandardForm, i: int) -> str:
    lp, origin = form.lp, form.origins[i]
    if origin.kind == "constraint":
        return constraint(lp, lp.constraints[origin.source])
    return f"{name(lp.names[origin.source])} ≤ {number(lp.bounds[origin.source][1] or ZERO)}"


def _this_row_is(text: str, factor: Fraction) -> str:
    return f"This row is for {text}" + ("." if factor == 1 else f", multiplied by {number(factor)}.")


def start_entry(
    written: Written, line: WrittenRow, column: str, given: Cost, due: Cost, text: str, factor: Fraction
) -> Explanation:
    return _slip(entry_headline(written, line, column, given, due), _this_row_is(text, factor))


def surplus_sign(
    written: Written,
    line: WrittenRow,
    column: str,
    given: Cost,
    text: str,
    factor: Fraction,
    row: Constraint | None,
) -> Explanation:
    is_surplus = row is not None and row.relation == ">="
    rule = "A ≥ constraint has its surplus subtracted" if is_surplus else "A ≤ constraint has its slack added"
    turned = ", before the row is turned round" if factor < 0 else ""
    return _slip(
        entry_headline(written, line, column, given, -given), _this_row_is(text, factor), f"{rule}{turned}."
    )


def no_slack(written: Written, line: WrittenRow, text: str) -> Explanation:
    return _slip(
        f"Tableau {written.number}: {row_name(line)} has no slack or surplus variable.",
        f"It is for {text}, and without one it says that the two sides are equal.",
    )


def unpunished(written: Written, column: str, text: str) -> Explanation:
    return _slip(
        f"Tableau {written.number}: nothing drives {name(column)} to 0.",
        f"Its row is for {text}, which holds only when {name(column)} is 0. So it is an artificial variable,",
        "and needs a cost of M, or a Phase I that minimises it.",
    )


def no_artificial(
    written: Written, line: WrittenRow, text: str, basic: str | None, value: Fraction
) -> Explanation:
    if basic:
        why = f"With {name(basic)} basic in it, {name(basic)} = {spelt(value, written)}, so the start is not feasible."
        other = "For the dual simplex method, multiply the row by −1 instead."
    else:
        why, other = "No variable has a unit column in it, so there is no basis to start from.", ""
    return _slip(
        f"Tableau {written.number}: {row_name(line)} needs an artificial variable.",
        f"It is for {text}.",
        why,
        other,
    )


def m_turned(written: Written, sense: str) -> Explanation:
    return _slip(
        f"Tableau {written.number}: M has the wrong sign.",
        f"To {GOALS[sense]}, each artificial variable gets {'−M' if sense == 'max' else '+M'} in the objective,",
        "so that it makes the objective worse. Beside the other entries of your row, yours makes it better.",
    )


def not_priced_out(
    written: Written, line: WrittenRow, basic: str, multiple: Cost, given: Cost
) -> Explanation:
    verb, amount = ("add", -multiple) if multiple < 0 else ("subtract", multiple)
    return _slip(
        entry_headline(written, line, basic, written.shown(given, basic), ZERO),
        f"The objective is not priced out. {name(basic)} is basic, so before any pivot is chosen,",
        f"{verb} {operand(amount, written)} × its row to clear this entry, and do likewise for any other basic variable.",
    )


def only_zeroed(
    written: Written, line: WrittenRow, column: str, given: Cost, due: Cost, basics: Sequence[str]
) -> Explanation:
    return _slip(
        entry_headline(written, line, column, given, due),
        f"The objective is not priced out. You have 0 for {names(basics)}, but the rest of the row is unchanged.",
        "A basic variable is cleared with a multiple of its whole row, which changes the other numbers too.",
    )


def objective_entry(
    written: Written,
    line: WrittenRow,
    column: str,
    given: Cost,
    due: Cost,
    form: StandardForm,
    meaning: ObjectiveMeaning,
    is_priced: bool,
) -> Explanation:
    if meaning.kind == "one":
        goal = f"the sum of the artificial variables, {' + '.join(map(name, form.artificials))}"
    else:
        goal = linear(zip(form.c, form.variables, strict=True), form.constant)
    has_costly_basis = is_priced and (
        meaning.kind != "real" or parts(due) != parts(_plain_cost(form, column, meaning, written))
    )
    how = ", once multiples of the rows have cleared it under the basic variables" if has_costly_basis else ""
    signs = "negated" if (meaning.sign < 0) != written.is_dictionary else "as they stand"
    return _slip(
        entry_headline(written, line, column, given, due),
        f"This row is for {goal}. The rest of it has the coefficients {signs}, "
        f"and that gives {spelt(due, written)} here{how}.",
    )


def _plain_cost(form: StandardForm, column: str, meaning: ObjectiveMeaning, written: Written) -> Cost:
    return (
        ZERO
        if column not in form.variables
        else written.shown(form.c[form.index(column)] * meaning.sign, column)
    )


def objective_not_negated(
    written: Written, line: WrittenRow, column: str, given: Cost, form: StandardForm
) -> Explanation:
    z = name(line.label or form.lp.objective_name)
    formula = linear(zip(form.c, form.variables, strict=True))
    equation = linear([(Fraction(1), z), *((-a, x) for a, x in zip(form.c, form.variables, strict=True))])
    return _slip(
        entry_headline(written, line, column, given, -given),
        f"The objective is not negated. With its {z} column this row is an "
        f"equation, and {z} = {formula} becomes {equation} = 0.",
    )


def objective_negated(
    written: Written, line: WrittenRow, column: str, given: Cost, form: StandardForm
) -> Explanation:
    z, formula = name(line.label), linear(zip(form.c, form.variables, strict=True), form.constant)
    return _slip(
        entry_headline(written, line, column, given, -given),
        f"A dictionary's row is an equation, and the problem has {z} = {formula}, so every sign in this row is wrong.",
        "To work with the objective negated, give it another name.",
    )


def taken_as_negated(label: str) -> str:
    return f"Your {name(label)} is the negative of the problem's objective, so that you maximise it."


def cost_entry(written: Written, line: WrittenRow, column: str, given: Cost, due: Cost) -> Explanation:
    return _slip(
        entry_headline(written, line, column, given, due),
        f"Cj is the coefficient of {name(column)} in the objective.",
    )


def basic_cost(written: Written, basic: str, given: Cost, due: Cost) -> Explanation:
    return _slip(
        _basic_cost_headline(written, basic, given, due),
        f"It is the Cj of the row's basic variable. Your whole Zj row is what {spelt(given, written)} gives.",
    )


def basic_cost_entry(written: Written, basic: str, given: Cost, due: Cost) -> Explanation:
    return _slip(
        _basic_cost_headline(written, basic, given, due),
        f"It is the coefficient of {name(basic)} in the objective, as {name(basic)} is basic in this row.",
    )


def _basic_cost_headline(written: Written, basic: str, given: Cost, due: Cost) -> str:
    return f"Tableau {written.number}: the cB of {name(basic)} should be {spelt(due, written)}, not {spelt(given, written)}."


def net_turned(written: Written, line: WrittenRow) -> Explanation:
    other = "Zj − Cj" if line.label == "cj-zj" else "Cj − Zj"
    return _slip(
        f"Tableau {written.number}: the row labelled {line.title} holds {other}.",
        "Change the label, or every sign in the row.",
    )


def corner_entry(written: Written, line: WrittenRow, given: Cost, due: Cost) -> Explanation:
    return _slip(
        entry_headline(written, line, RHS, given, due),
        "The objective's value is the sum of cB × the right-hand sides.",
        "Yours has the wrong sign." if given == -due else "",
    )


def stated_value(written: Written, variable: str, given: Cost, due: Cost) -> Explanation:
    return _slip(
        f"Tableau {written.number} gives {name(variable)} = {spelt(due, written)}, not {spelt(given, written)}."
    )


def scale_entry(written: Written, line: WrittenRow, given: Cost, due: Cost) -> Explanation:
    return _slip(
        entry_headline(written, line, SCALE, given, due),
        "The row is an equation, and the rest of it is for that multiple of the objective.",
    )


def ratio_entry(written: Written, row: ScaledRow, column: str, given: Cost, due: Cost | None) -> Explanation:
    if due is None:
        return _slip(
            f"Tableau {written.number}, {row_name(row.line)}: there is no ratio here, so not {spelt(given, written)}.",
            f"The row has 0 under {name(column)}, so it sets no limit on {name(column)}.",
        )
    return _slip(
        f"Tableau {written.number}, {row_name(row.line)}: "
        f"the ratio {spelt(given, written)} should be {spelt(due, written)}.",
        f"With {name(column)} entering, it is {_quotient(written, row, column)}.",
    )


def ratio_left_out(written: Written, row: ScaledRow, column: str, due: Cost) -> Explanation:
    return _slip(
        f"Tableau {written.number}, {row_name(row.line)}: there is a ratio here, and it is {spelt(due, written)}.",
        f"With {name(column)} entering, it is {_quotient(written, row, column)}.",
        "Every row with a positive entry in that column has a ratio.",
    )


def ratio_divisor(written: Written, row: ScaledRow, column: str, given: Cost) -> Explanation:
    return _slip(
        f"Tableau {written.number}, {row_name(row.line)}: the ratio's divisor {spelt(given, written)} "
        f"should be {spelt(row.values[column], written)}.",
        f"With {name(column)} entering, it is {_quotient(written, row, column)}.",
    )


def _quotient(written: Written, row: ScaledRow, column: str) -> str:
    return f"{operand(row.values[RHS], written)} ÷ {operand(row.values[column], written)}"


def ratios_for(written: Written, column: str) -> str:
    return f"The ratios in tableau {written.number} are taken to be for {name(column)} entering."


def slacks_out_of_order(form: StandardForm, homes: Mapping[str, int]) -> str:
    owners = listed([f"{name(slack)} belongs to {source(form, i)}" for slack, i in homes.items()])
    return f"the numbers fit only if {owners}; if you numbered them in order, they are mixed up"


def zj_entry(
    written: Written,
    line: WrittenRow,
    column: str,
    given: Cost,
    due: Cost,
    terms: Sequence[tuple[Cost, Cost]],
) -> Explanation:
    worked = " + ".join(f"{operand(cost, written)} × {operand(a, written)}" for cost, a in terms)
    how = (
        f"It is the sum of cB × the entries of this column: {worked} = {spelt(due, written)}."
        if terms
        else "Every cB is 0."
    )
    return _slip(entry_headline(written, line, column, given, due), how)


def net_entry(
    written: Written, line: WrittenRow, column: str, given: Cost, due: Cost, first: Cost, second: Cost
) -> Explanation:
    worked = f"{spelt(first, written)} − {operand(second, written)} = {spelt(due, written)}"
    return _slip(
        entry_headline(written, line, column, given, due),
        f"From Cj and Zj it is {worked}.",
        "Yours has the wrong sign." if given == -due else "",
    )


def basis_entry(
    written: Written, line: WrittenRow, column: str, given: Cost, due: Cost, basis: Sequence[str]
) -> Explanation:
    return _slip(
        entry_headline(written, line, column, given, due),
        f"The problem has just one tableau in which {names(basis)} "
        f"{'is' if len(basis) == 1 else 'are'} basic, and it has {spelt(due, written)} here.",
        "Give the tableaux before it to see where this began.",
    )


def other_size(written: Written, form: StandardForm) -> Explanation:
    return _slip(
        f"Tableau {written.number} cannot belong to this problem.",
        f"The problem needs {counted(len(form.b), 'row')} for constraints and at "
        f"least {counted(len(form.variables), 'column')}",
        f"for variables, slacks included. This tableau has {len(written.rows)} and {len(written.names)}.",
    )


def other_problem(written: Written, first: Sequence[Slip]) -> Explanation:
    example = f"For one: {first[0].said.headline}" if first else ""
    why = (
        "It is neither the problem's first tableau nor the one for its own basis: too many entries differ for a slip or two."
        if first
        else "Its basic variables are no basis of the problem."
    )
    return _slip(f"Tableau {written.number} cannot belong to this problem.", why, example)


def renamed(own: Mapping[str, str]) -> str:
    return f"Your {names(own.values())} stand{'s' if len(own) == 1 else ''} for the problem's {names(own)}."


def by_basis(now: InterpretedTableau) -> str:
    return (
        f"Tableau 1 is not a first tableau, so it is checked by its basis, {names(filter(None, now.basis))}."
    )


def limit_entry(written: Written, line: WrittenRow, column: str, given: Cost, due: Cost) -> Explanation:
    return _slip(
        entry_headline(written, line, column, given, due),
        "The artificial constraint is a sum of non-basic variables, with every one in it that improves the objective.",
    )


def new_column_entry(written: Written, line: WrittenRow, column: str, given: Cost) -> Explanation:
    return _slip(
        entry_headline(written, line, column, given, ZERO),
        f"{name(column)} is the new row's slack, so it is in no other row.",
    )


def afresh_entry(
    written: Written, line: WrittenRow, column: str, given: Cost, due: Cost, is_rounded: bool
) -> Explanation:
    return _slip(
        entry_headline(written, line, column, given, due),
        "That is what the problem itself gives for these basic variables.",
        "Rounding has added up, so keep more decimals or use fractions." if is_rounded else "",
    )


def only_looks_optimal(written: Written) -> Explanation:
    return _slip(
        f"Tableau {written.number} only looks optimal.",
        "Rounding hides the sign of a small number. Keep more decimals, or use fractions.",
    )


def not_updated(slip: Slip) -> Explanation:
    return _slip(
        slip.said.headline, "It still follows from the number that you mended, so work it out again."
    )
