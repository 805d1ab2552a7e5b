"""What is said of a wrong choice of pivot, and of a wrong conclusion."""

from __future__ import annotations

from collections.abc import Mapping

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import GOALS, name, names, point

from .interpreted import InterpretedTableau, ScaledRow
from .words import operand, row_name, spelt
from .written import RHS, Written

DUAL_METHOD = "The pivots from a negative right-hand side are those of the dual simplex method."


def not_judged(written: Written) -> str:
    return (
        f"Tableau {written.number} is not feasible, and books differ on how to go "
        "on from there, so that choice is not judged."
    )


def improving_sign(now: InterpretedTableau) -> str:
    """The sign that improves, as the student writes the row."""
    goal = now.goal
    assert goal is not None
    return "positive" if now.written.shown(goal.scale * now.gain_sign(goal), " ") > 0 else "negative"


def _entry(now: InterpretedTableau, row: ScaledRow, column: str) -> str:
    return spelt(now.written.shown(row.values[column], column), now.written)


def not_improving(now: InterpretedTableau, column: str) -> Explanation:
    goal = now.goal
    assert goal is not None and goal.meaning is not None
    aim = "lower the artificial variables" if goal.meaning.kind == "one" else GOALS[now.form.lp.sense]
    why = (
        f"Its entry in {row_name(goal.line)} is {_entry(now, goal, column)}. As you write that row, only a "
        f"{improving_sign(now)} entry helps to {aim}, so this pivot goes the wrong way."
    )
    if now.improving:
        return Explanation(
            f"Tableau {now.written.number}: {name(column)} should not enter.",
            f"{why} Choose {names(now.improving, 'or')}.",
            "bad",
        )
    state = (
        "Phase I has ended" if goal.meaning.kind == "one" or now.artificials_left else "It is optimal already"
    )
    return Explanation(
        f"Tableau {now.written.number} needs no pivot.",
        f"{state}. You let {name(column)} enter. {why}",
        "bad",
    )


def _ratio(now: InterpretedTableau, row: ScaledRow, column: str) -> str:
    written = now.written
    top, bottom = row.values[RHS], row.values[column]
    return f"{operand(top, written)} ÷ {operand(bottom, written)} = {spelt(row.number(RHS) / row.number(column), written)}"


def ratio_test(
    now: InterpretedTableau, row: ScaledRow, best: ScaledRow | None, column: str, cause: str
) -> Explanation:
    written, entering = now.written, name(column)
    limiting = "negative coefficient" if written.is_dictionary else "positive entry"
    if best is None:
        return Explanation(
            f"Tableau {written.number} has no pivot in column {entering}.",
            f"You pivoted on {_entry(now, row, column)}, but the ratio test needs a {limiting}, and this column has none. "
            f"Nothing stops {entering} from rising.",
            "bad",
        )
    headline = (
        f"Tableau {written.number}: the pivot for {entering} should be in "
        f"{row_name(best.line)}, not {row_name(row.line)}."
    )
    if cause == "negative":
        why = f"You pivoted on {_entry(now, row, column)}, but only a row with a {limiting} takes part in the ratio test."
        return Explanation(headline, f"{why} The smallest ratio is {_ratio(now, best, column)}.", "bad")
    step = row.number(RHS) / row.number(column)
    falls_to = spelt(best.number(RHS) - step * best.number(column), written)
    hints = {
        "zero": "A ratio of 0 counts.",
        "smallest value": "Your row has the smallest right-hand side, but it is the ratio that counts.",
        "upside down": "Your row has the largest ratio, which is the smallest if they are taken upside down.",
    }
    body = sentences(
        f"Your row's ratio is {_ratio(now, row, column)}, but the smallest is {_ratio(now, best, column)}.",
        hints.get(cause, ""),
        f"Going that far takes {name(best.basic or '')} to {falls_to}.",
    )
    return Explanation(headline, body, "bad")


def not_the_opening(now: InterpretedTableau, due: Move) -> Explanation:
    entering, leaving = map(name, due)
    why = (
        f"{entering} enters in the most negative row, as only that makes every row non-negative."
        if now.form.auxiliary
        else "The first pivot is in the added row and the best column, as only that puts every sign right."
    )
    return Explanation(
        f"Tableau {now.written.number}: the pivot should be in column {entering}, row {leaving}.", why, "bad"
    )


def dual_row(now: InterpretedTableau, row: ScaledRow) -> Explanation:
    return Explanation(
        f"Tableau {now.written.number}: {row_name(row.line)} should not be the pivot row.",
        f"Its basic variable is {spelt(row.usual(RHS), now.written)}. The dual simplex method pivots in a row where that "
        f"is negative, such as {row_name(now.negative_rows[0].line)}.",
        "bad",
    )


def dual_ratio(
    now: InterpretedTableau, row: ScaledRow, column: str, best: str | None, ratios: Mapping[str, Cost]
) -> Explanation:
    written = now.written
    kind = "positive" if written.shown(row.scale, " ") < 0 else "negative"
    needs = f"You pivoted on {_entry(now, row, column)}, but a dual pivot is on a {kind} entry"
    if best is None:
        headline = f"Tableau {written.number} has no pivot in {row_name(row.line)}."
        return Explanation(
            headline, f"{needs}, and this row has none. That proves the problem infeasible.", "bad"
        )
    least = f"{spelt(ratios[best], written)}, for {name(best)}"
    why = (
        "Of the objective's entries divided by this row's, yours has the size "
        f"{spelt(ratios[column], written)}, and the smallest is {least}."
        if column in ratios
        else f"{needs}. Among those, the smallest ratio is {least}."
    )
    return Explanation(
        f"Tableau {written.number}: {name(best)} should enter, not {name(column)}.", why, "bad"
    )


def wrong_claim(now: InterpretedTableau, claim: str, outcome: str | None) -> Explanation:
    written = now.written
    if outcome:
        proofs = {
            "optimal": f"it is feasible, and its objective row has no {improving_sign(now)} entry",
            "unbounded": "its objective grows with M"
            if now.form.limit
            else "a column improves the objective, and no row limits it",
            "infeasible": "an artificial variable is above 0, and no column lowers it"
            if now.artificials_left and not now.negative_rows
            else "a row has a negative value, and no column can raise it",
        }
        why = f"It shows that the problem is {outcome}: {proofs[outcome]}."
    elif now.negative_rows:
        row = now.negative_rows[0]
        why = (
            f"In it {name(row.basic or '')} = {spelt(row.usual(RHS), written)}, so its "
            "point is not feasible, and it settles nothing."
        )
    elif now.improving and now.goal:
        column = now.improving[0]
        why = (
            f"It has {_entry(now, now.goal, column)} under {name(column)}. As you write the objective row, a "
            f"{improving_sign(now)} entry improves, so there is another pivot to make."
        )
    elif now.goal and now.goal.meaning and now.goal.meaning.kind == "one":
        why = "It ends Phase I, which only finds a start. Phase II is still to do."
    else:
        why = "It settles nothing yet."
    claimed = "is not optimal" if claim == "optimal" else f"does not show that the problem is {claim}"
    return Explanation(f"Tableau {written.number} {claimed}.", why, "bad")


def misread(now: InterpretedTableau, variable: str, given: Cost, text: str, due: Cost) -> Explanation:
    written = now.written
    row = next((row for row in now.rows if row.basic == variable), None)
    if variable == now.form.lp.objective_name:
        why = sentences(
            "Yours has the wrong sign." if given == -due else "",
            "Put the point into the objective to check it.",
        )
    elif row and row.scale != 1:
        why = f"Its row is scaled, so divide: {_ratio(now, row, variable)}."
    elif row:
        why = "A basic variable has the right-hand side of its row."
    elif variable in written.names:
        why = f"{name(variable)} is not basic, so it is 0."
    else:
        why = f"The tableau does not hold {name(variable)} itself, so work it out from the variables that stand for it."
    own = now.objective_name if variable == now.form.lp.objective_name else variable
    return Explanation(
        f"Tableau {written.number} gives {name(own)} = {spelt(due, written)}, not {text.replace('-', '−')}.",
        why,
        "bad",
    )


def wrong_count(now: InterpretedTableau, other: Vector | None) -> Explanation:
    if other:
        why = f"A non-basic variable has 0 in the objective row, and that leads to {point(other)}, which is as good."
        return Explanation("The optimum is not the only one.", why, "bad")
    why = f"Another would need a pivot that moves the point, under a 0 in the objective row of tableau {now.written.number}."
    return Explanation("There is only one optimum.", why, "bad")
