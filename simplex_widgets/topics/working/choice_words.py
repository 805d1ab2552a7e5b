"""What is said of a wrong choice of pivot."""

from __future__ import annotations

from collections.abc import Mapping

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import GOALS, name, names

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


def shown_entry(now: InterpretedTableau, row: ScaledRow, column: str) -> str:
    return spelt(now.written.shown(row.values[column], column), now.written)


def not_improving(now: InterpretedTableau, column: str) -> Explanation:
    goal = now.goal
    assert goal is not None and goal.meaning is not None
    aim = "lower the artificial variables" if goal.meaning.kind == "one" else GOALS[now.form.lp.sense]
    why = (
        f"Its entry in {row_name(goal.line)} is {shown_entry(now, goal, column)}. As you write that row, only a "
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


def worked_ratio(now: InterpretedTableau, row: ScaledRow, column: str) -> str:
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
            f"You pivoted on {shown_entry(now, row, column)}, but the ratio test needs a {limiting}, "
            f"and this column has none. Nothing stops {entering} from rising.",
            "bad",
        )
    headline = (
        f"Tableau {written.number}: the pivot for {entering} should be in "
        f"{row_name(best.line)}, not {row_name(row.line)}."
    )
    if cause == "negative":
        entry = shown_entry(now, row, column)
        why = f"You pivoted on {entry}, but only a row with a {limiting} takes part in the ratio test."
        return Explanation(headline, f"{why} The smallest ratio is {worked_ratio(now, best, column)}.", "bad")
    step = row.number(RHS) / row.number(column)
    falls_to = spelt(best.number(RHS) - step * best.number(column), written)
    hints = {
        "zero": "A ratio of 0 counts.",
        "smallest value": "Your row has the smallest right-hand side, but it is the ratio that counts.",
        "upside down": "Your row has the largest ratio, which is the smallest if they are taken upside down.",
    }
    body = sentences(
        f"Your row's ratio is {worked_ratio(now, row, column)}, but the smallest is {worked_ratio(now, best, column)}.",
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
    needs = f"You pivoted on {shown_entry(now, row, column)}, but a dual pivot is on a {kind} entry"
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
