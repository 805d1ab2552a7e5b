"""Hints for the primal method, from a nudge to the step."""

from ..core import phases
from ..core.layouts import Layout
from ..core.tableau import Tableau
from ..core.verdict import Pick
from . import phrases as say
from .symbols import name, names, number, operand


def ladder(t: Tableau, choice: Pick | None, layout: Layout) -> list[str]:
    if not t.is_feasible:
        return _from_outside(t)
    if phases.is_ready_for_phase_two(t):
        return ["Every artificial variable is 0. Start Phase II."]
    entry, row = say.entry_word(layout), say.objective_row(t, layout)
    sign, z = say.improving_sign(t, layout), say.objective(t)
    look = f"Look along {row}: a variable with a {sign} {entry} there {say.improves(t)} {z}."
    if not t.has_objective:
        look = "Choose any non-basic variable to rise. Which basic variable would reach 0 first?"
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
    tied = t.leaving_choices(entering)
    top, bottom = t.rhs[t.row_of(leaving)], t.entry(entering, leaving)
    divide = (
        "divide the constant by the size of that coefficient"
        if layout.shape == "dictionary"
        else "divide the right-hand side by that entry"
    )
    return [
        look,
        f"Let {x} enter. In each row with a {say.limiting_entry(layout)} for {x}, {divide}. Which ratio is smallest?",
        f"Pivot on column {x}, row {name(leaving)}: its ratio, {operand(top)} ÷ {operand(bottom)} = "
        f"{number(top / bottom)}, is the smallest" + (f" ({names(tied)} tie)." if len(tied) > 1 else "."),
    ]


def _from_outside(t: Tableau) -> list[str]:
    negative = [basic for basic, value in zip(t.basis, t.rhs, strict=True) if value < 0]
    hints = [
        f"The ratio test needs a feasible start, and here {say.values(t, negative)}. If a pivot brought you "
        "here, undo it and take the row with the smallest ratio."
    ]
    # Only a row that is negative itself can be searched quickly in a large tableau.
    for leaving in negative[:3]:
        for entering in t.nonbasic[:30]:
            if t.entry(entering, leaving) < 0 and t.pivot(entering, leaving).is_feasible:
                return [
                    *hints,
                    f"Or pivot on column {name(entering)}, row {name(leaving)}, which happens to be feasible.",
                ]
    return [*hints, "Or start from the problem itself, and Phase I will look for a feasible basis."]
