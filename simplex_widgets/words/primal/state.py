"""What a tableau says about its problem."""

from simplex_widgets.core.tableau import phases
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words import phrases as say
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import linear, name, names, number, point

from .limit import grows_with_m
from .phases import end_of_phase_one, no_feasible_point, on_degeneracy, while_artificial


def state(t: Tableau, layout: Layout = STANDARD) -> Explanation:
    """Optimal, unbounded, degenerate, infeasible, or where Phase I stands."""
    if not t.is_feasible:
        negative = say.values(t, list(t.negative))
        return Explanation(f"This basis is infeasible: {negative}.", say.breaches(t), "bad")
    if phases.proves_infeasible(t):
        return no_feasible_point(t)
    if phases.has_found_start(t):
        return end_of_phase_one(t, layout)
    if t.artificial_sum:
        return while_artificial(t)
    if t.lp.has_objective and t.is_optimal:
        return _optimal(t, layout)
    if t.is_unbounded:
        return grows_with_m(t) if t.form.limit else _unbounded(t, layout)
    value = f", with {say.objective(t)} = {number(t.objective)}" if t.lp.has_objective else ""
    return Explanation(f"Feasible at {say.named_position(t)}{value}.", on_degeneracy(t))


def _optimal(t: Tableau, layout: Layout) -> Explanation:
    z, other = say.objective(t), t.other_optimum
    proof = (
        f"No variable has a {say.improving_sign(t, layout)} {say.entry_word(layout)} in "
        f"{say.objective_row(t, layout)}, so none can improve {z}."
    )
    if other is None:
        tied = [variable for variable in t.nonbasic if not t.reduced_cost(variable)]
        rest = "This is the only optimum"
        rest += f": the 0 under {names(tied)} leads to no other point." if tied else "."
    else:
        x = name(other.entering)
        where = f", such as {point(other.x)}" if len(other.x) <= say.MOST_COORDINATES else ""
        reach = "without limit" if other.endless else "some way"
        how = (
            f"{x} has a 0 there, so it can rise {reach} and leave {z} as it is"
            if other.direct
            else "to reach them, first make a zero step in a column that has a 0 there"
        )
        rest = f"There are other optima{where}: {how}."
    degenerate = "The basis is degenerate: a basic variable is 0." if t.is_degenerate else ""
    headline = (
        f"{relaxation.outcome(t.lp, 'optimal')}: {z} = {number(t.objective)} at {say.named_position(t)}."
    )
    return Explanation(headline, sentences(proof, rest, degenerate), "good")


def _unbounded(t: Tableau, layout: Layout) -> Explanation:
    column, ray, z = t.unbounded_column, t.ray, say.objective(t)
    assert column is not None and ray is not None
    value = linear([(t.reduced_cost(column), "θ")], t.objective, constant_first=True)
    direction = t.form.user_direction(ray.values())
    return Explanation(
        f"{relaxation.outcome(t.lp, 'unbounded')}: {z} can {'rise' if t.sense == 'max' else 'fall'} without limit.",
        f"Here {say.rate(t, column)}, and no row has a {say.limiting_entry(layout)} for {name(column)}, so "
        f"nothing stops it. However large θ ≥ 0 is, {point(t.x.values())} + θ{point(direction)} is feasible, "
        f"and there {z} = {value}.",
        "good",
    )


def no_start(t: Basis) -> Explanation:
    way = (
        'Its costs suit method="dual". Use that, or pass the LP itself.'
        if t.is_dual_feasible
        else "Pass the LP itself."
    )
    return Explanation("This basis is infeasible, so the method cannot start from it.", way, "bad")


def invitation(t: Basis) -> Explanation:
    return Explanation(
        "Click an entry to pivot on it.",
        "Its column's variable rises from 0 and enters the basis, which is the variables that label the rows. "
        "Its row's variable falls to 0 and leaves. Click a column's heading first to see how far it can go."
        if not t.form.artificials
        else "",
    )
