"""Where the dual simplex method stands: what a tableau proves, what a row offers, and hints."""

from ..core.basis import Basis
from ..core.layouts import STANDARD, Layout
from ..core.tableau import Tableau
from ..core.transposed import Transposed
from ..core.verdict import Pick
from . import explain_state as primal
from . import phrases as say
from .phrases import Explanation, sentences
from .symbols import linear, listed, name, names, number


def raising_entry(layout: Layout) -> str:
    """What a column must hold to take part in the dual ratio test."""
    return "positive coefficient" if layout.shape == "dictionary" else "negative entry"


def wrong_signs(t: Basis, layout: Layout, verb: str = "has") -> str:
    """x₁ has −3 and x₂ has −5 in the z row"""
    shown = [f"{name(variable)} {verb} {say.shown_cost(t, variable, layout)}" for variable in t.improving()]
    return f"{listed(shown)} in {say.objective_row(t, layout)}"


def dual_ratio(t: Tableau, entering: str, leaving: str, layout: Layout) -> str:
    """|2 ÷ (−3)| = 2/3"""
    cost, entry = Transposed(t).room(entering), t.entry(entering, leaving)
    top, bottom = say.shown_cost(t, entering, layout), say.shown_entry(t, entering, leaving, layout)
    top, bottom = (text if text.isdigit() else f"({text})" for text in (top, bottom))
    return f"|{top} ÷ {bottom}| = {number(abs(cost / entry))}"


def no_start(t: Basis) -> Explanation:
    headline = "The dual simplex method cannot start from this tableau."
    if t.form.artificials:
        return Explanation(headline, "It has artificial variables. Pass the LP itself.", "bad")
    way = (
        'The point is feasible, so use the primal method (method="two-phase")'
        if t.is_feasible
        else 'The point is not feasible either, so start from the LP with Phase I (method="two-phase")'
    )
    return Explanation(
        headline,
        f"It needs a tableau in which no column improves {say.objective(t)}, but "
        f"{listed([say.rate(t, variable) for variable in t.improving()], most=3)}. "
        f"{way}, or name a dual feasible basis with lp.tableau(basis=[...]).",
        "bad",
    )


def state(t: Tableau, layout: Layout = STANDARD) -> Explanation:
    turned = Transposed(t)
    if row := turned.impossible_row:
        return Explanation("The problem is infeasible.", _hopeless(t, row), "good")
    if t.is_optimal or t.is_unbounded:
        return primal.state(t, layout)
    if not t.is_dual_feasible:
        return no_start(t)
    negative = say.values(t, list(turned.entering_choices()))
    if not t.has_objective:
        return Explanation(f"Still negative: {negative}.", say.breaches(t))
    limit = f"No feasible point does better than {say.objective(t)} = {number(t.objective)}."
    return Explanation(
        f"This basis is dual feasible, but not feasible: {negative}.", sentences(say.breaches(t), limit)
    )


def _hopeless(t: Tableau, row: str) -> str:
    terms = [(-t.entry(column, row), column) for column in Transposed(t).columns]
    return (
        f"Row {name(row)} reads {name(row)} = {linear(terms, t.point[row], constant_first=True)}. No variable may "
        f"be negative, so {name(row)} is at most {number(t.point[row])}: it can never reach 0."
    )


def chosen_row(t: Tableau, part: str, variable: str, layout: Layout) -> Explanation | None:
    """Whether a row should leave, and which columns can mend it."""
    if part not in ("rhs", "column") or variable not in t.basis or not t.is_dual_feasible:
        return None
    x, ratios = name(variable), Transposed(t).ratios(variable)
    if t.point[variable] >= 0:
        return Explanation(f"{x} is not negative.", "Its row needs no mending, so it does not leave.")
    if not ratios:
        return Explanation(f"No column can raise {x}.", _hopeless(t, variable))
    return Explanation(
        f"{x} is negative, so it may leave.",
        f"Only a column with a {raising_entry(layout)} can raise it: {names(ratios, 'or')}. "
        + f"Click the one with the smallest ratio, {number(min(ratios.values()))}." * t.has_objective,
    )


def ladder(t: Tableau, choice: Pick | None, layout: Layout) -> list[str]:
    if not t.is_dual_feasible:
        return [f"The signs must be right first, and {wrong_signs(t, layout)}. If a pivot did that, undo it."]
    look = "Choose the row first: look for a basic variable whose value is negative."
    if choice is None:
        return [look, f"There is none left, so stop: this is {'optimal' if t.has_objective else 'feasible'}."]
    hopeless = Transposed(t).impossible_row
    entering, leaving = (None, hopeless) if hopeless else choice
    assert leaving is not None
    row = name(leaving)
    if entering is None:
        return [
            look,
            f"Try row {row}. Which variables would raise {row}?",
            f"Row {row} has no {raising_entry(layout)}, so stop: the problem is infeasible.",
        ]
    pivot = f"Pivot on row {row}, column {name(entering)}"
    if not t.has_objective:
        return [look, f"Let {row} leave. Any {raising_entry(layout)} in its row will do.", f"{pivot}."]
    return [
        look,
        f"Let {row} leave. For each {raising_entry(layout)} in its row, divide that column's number in "
        f"{say.objective_row(t, layout)} by it, and drop the sign. Which ratio is smallest?",
        f"{pivot}: its ratio, {dual_ratio(t, entering, leaving, layout)}, is the smallest.",
    ]
