"""Hints for the dual simplex method, and what a chosen row offers."""

from simplex_widgets.core.tableau.basis import Basis, Pick
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.transposed import Transposed
from simplex_widgets.words import phrases as say
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import name, names, number

from .state import dual_ratio, hopeless_row, raising_entry, wrong_signs


def chosen_row(t: Basis, part: str, variable: str, layout: Layout) -> Explanation | None:
    """Whether a row should leave, and which columns can mend it."""
    if part not in ("rhs", "column") or variable not in t.basis or not t.is_dual_feasible:
        return None
    x, ratios = name(variable), Transposed(t).ratios(variable)
    if t.point[variable] >= 0:
        return Explanation(f"{x} is not negative.", "Its row needs no mending, so it does not leave.")
    if not ratios:
        return Explanation(f"No column can raise {x}.", hopeless_row(t, variable))
    return Explanation(
        f"{x} is negative, so it may leave.",
        sentences(
            f"Only a column with a {raising_entry(layout)} can raise it: {names(ratios, 'or')}.",
            f"Click the one with the smallest ratio, {number(min(ratios.values()))}."
            if t.has_objective
            else "",
        ),
    )


def ladder(t: Basis, choice: Pick | None, layout: Layout, has_rule: bool) -> list[str]:
    if not t.is_dual_feasible:
        return [f"The signs must be right first, and {wrong_signs(t, layout)}. If a pivot did that, undo it."]
    look = "Choose the row first: look for a basic variable whose value is negative."
    if choice is None:
        return [look, f"There is none left, so stop: this is {'optimal' if t.has_objective else 'feasible'}."]
    entering, leaving = choice
    assert leaving is not None
    row = name(leaving)
    if entering is None:
        return [
            look,
            f"Try row {row}. Which variables would raise {row}?",
            f"Row {row} has no {raising_entry(layout)}, so stop: the problem is infeasible.",
        ]
    rows = Transposed(t).entering_choices()
    leave = f"Let {row} leave." if has_rule or len(rows) < 2 else f"{names(rows, 'or')} may leave. Try {row}."
    pivot = f"Pivot on row {row}, column {name(entering)}"
    if not t.has_objective:
        return [look, f"{leave} Any {raising_entry(layout)} in its row will do.", f"{pivot}."]
    return [
        look,
        f"{leave} For each {raising_entry(layout)} in its row, divide that column's number in "
        f"{say.objective_row(t, layout)} by it, and drop the sign. Which ratio is smallest?",
        f"{pivot}: its ratio, {dual_ratio(t, entering, leaving, layout)}, is the smallest.",
    ]
