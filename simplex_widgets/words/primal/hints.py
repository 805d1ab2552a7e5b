"""Hints for the primal method, from a nudge to the step."""

from simplex_widgets.core.tableau import phases
from simplex_widgets.core.tableau.basis import Basis, Pick
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.geometry.bases import pivot_back_inside
from simplex_widgets.words import phrases as say
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import GOALS, name, names, number, operand


def ladder(t: Basis, choice: Pick | None, layout: Layout, has_rule: bool) -> list[str]:
    if not t.is_feasible:
        return _from_outside(t)
    if phases.is_ready_for_phase_two(t):
        return ["Every artificial variable is 0. Start Phase II."]
    entry, row = say.entry_word(layout), say.objective_row(t, layout)
    sign, z = say.improving_sign(t, layout), say.objective(t)
    look = (
        f"We {GOALS[t.sense]} {z}, so look along {row} for a {sign} {entry}. "
        f"Raising that column's variable {say.improves(t)} {z}."
    )
    if not t.has_objective:
        look = (
            "Choose any variable that has no row, and let it rise. Which row's variable would reach 0 first?"
        )
    if choice is None:
        if phases.proves_infeasible(t):
            return [
                look,
                "No column lowers the sum of the artificials, and it is above 0: no point is feasible.",
            ]
        return (
            [look, "There is none left, so stop: this is optimal."]
            if t.has_objective
            else ["No pivot passes the ratio test."]
        )
    entering, leaving = choice
    assert entering is not None
    x = name(entering)
    if leaving is None:
        return [
            look,
            f"Try {x}. Which rows limit how far it can rise?",
            f"No row has a {say.limiting_entry(layout)} for {x}, so stop: the problem is unbounded.",
        ]
    if phases.has_found_start(t):
        return [
            "An artificial variable is still basic, at 0. It has to leave before Phase II.",
            f"In row {name(leaving)}, find a non-zero {entry} of a variable that is not artificial.",
            f"Pivot on column {x}, row {name(leaving)}.",
        ]
    tied, columns = t.leaving_choices(entering), t.entering_choices()
    enter = (
        f"Let {x} enter." if has_rule or len(columns) < 2 else f"{names(columns, 'or')} may enter. Try {x}."
    )
    top, bottom = t.rhs[t.row_of(leaving)], t.entry(entering, leaving)
    divide = (
        "divide the constant by the size of that coefficient"
        if layout.shape == "dictionary"
        else "divide the right-hand side by that entry"
    )
    return [
        look,
        f"{enter} In each row with a {say.limiting_entry(layout)} for {x}, {divide}. Which ratio is smallest?",
        f"Pivot on column {x}, row {name(leaving)}: its ratio, {operand(top)} ÷ {operand(bottom)} = "
        f"{number(top / bottom)}, is the smallest" + (f" ({names(tied)} tie)." if len(tied) > 1 else "."),
    ]


def _from_outside(t: Basis) -> list[str]:
    negative = [basic for basic in t.basis if basic in t.negative]
    undo = (
        f"The ratio test needs a feasible start, and here {say.values(t, negative)}. If a pivot brought you "
        "here, undo it and take the row with the smallest ratio."
    )
    if move := pivot_back_inside(t):
        return [
            undo,
            f"Or pivot on column {name(move[0])}, row {name(move[1])}, which happens to be feasible.",
        ]
    return [undo, "Or start from the problem itself, and Phase I will look for a feasible basis."]


def chosen_column(t: Basis, part: str, variable: str, layout: Layout) -> Explanation | None:
    """Whether a column is worth entering, and how far it can go."""
    if part not in ("cost", "column") or variable in t.basis or not t.is_feasible:
        return None
    x, step = name(variable), t.step(variable)
    if step is None:
        limit = f"No row has a {say.limiting_entry(layout)} for {x}, so it can rise without limit."
    elif step:
        limit = f"The smallest ratio is {number(step)}, so {x} can rise that far."
    else:
        limit = f"The smallest ratio is 0, so {x} can enter, but only at 0."
    if not t.has_objective:
        return Explanation(f"The ratio test for {x}.", limit)
    verdict = "would improve" if t.gain_rate(variable) > 0 else "would not improve"
    return Explanation(f"Raising {x} {verdict} {say.objective(t)}.", limit)
