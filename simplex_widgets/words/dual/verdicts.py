"""Why a pivot of the dual simplex method works or fails."""

from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.transposed import Transposed
from simplex_widgets.words import phrases as say
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.primal import verdicts as primal
from simplex_widgets.words.symbols import name, names, number, operand

from .state import dual_ratio, raising_entry, wrong_signs


def _dual_infeasible(v: Verdict[Basis], layout: Layout, is_made: bool) -> Explanation:
    assert v.after is not None
    t, x, row, turned = v.before, name(v.entering), name(v.leaving), Transposed(v.before)
    if v.cause == "infeasible_start":
        cause = f"Signs were wrong already: {wrong_signs(t, layout)}."
        lesson = "The dual ratio test keeps the signs right; it promises nothing once they are wrong."
    elif v.cause == "feasible_row":
        cause, lesson = _needs_no_mending(v), ""
    elif v.cause == "positive_entry":
        cause, lesson = (
            _wrong_way(v, layout),
            f"Only a column with a {raising_entry(layout)} can raise {row}.",
        )
    else:
        sign = -1 if layout.shape == "dictionary" else 1
        best = turned.leaving_choices(v.leaving)[0]
        was, pivot = t.reduced_cost(best) * layout.cost_sign, t.reduced_cost(v.entering) * layout.cost_sign
        cause = (
            f"The ratio of {x} is {dual_ratio(t, v.entering, v.leaving, layout)}, but that of {name(best)} is only "
            f"{dual_ratio(t, best, v.leaving, layout)}. So clearing {x} from {say.objective_row(t, layout)} "
            f"takes {name(best)} past 0: {number(was)} − {operand(pivot / v.entry * sign)} × "
            f"{operand(t.entry(best, v.leaving) * sign)} = {say.shown_cost(v.after, best, layout)}."
        )
        lesson = "The smallest ratio is the one that keeps every sign right."
        lesson += "" if turned.step(v.leaving) else " A ratio of 0 counts."
    luck = "The point happens to be feasible, but this tableau does not prove it optimal."
    return Explanation(
        f"A wrong sign: {wrong_signs(v.after, layout, 'has' if is_made else 'would have')}.",
        sentences(
            f"The dual simplex method allows no {say.improving_sign(t, layout)} {say.entry_word(layout)} there.",
            cause,
            lesson,
            luck if v.after.is_feasible else "",
        ),
        "bad",
    )


def _needs_no_mending(v: Verdict[Basis]) -> str:
    negative = Transposed(v.before).entering_choices()
    rest = f"Choose a row whose value is negative: {names(negative, 'or')}." if negative else "No row does."
    return f"{say.values(v.before, [v.leaving])} is not negative, so its row needs no mending. {rest}"


def _wrong_way(v: Verdict[Basis], layout: Layout) -> str:
    t, x, row = v.before, name(v.entering), name(v.leaving)
    return (
        f"The {say.entry_word(layout)} is {say.shown_entry(t, v.entering, v.leaving, layout)}: row {row} reads "
        f"{say.row_reads(t, v.leaving, v.entering)}, so {row} falls further as {x} rises, and is 0 only at "
        f"{x} = {number(v.step)}."
    )


def _restoring(v: Verdict[Basis], layout: Layout, is_made: bool) -> Explanation:
    return Explanation(
        f"The signs in {say.objective_row(v.before, layout)} are now those of an optimum.",
        f"Before this pivot, {wrong_signs(v.before, layout, 'had')}. Nothing guaranteed the change, but the dual "
        "simplex method can go on from here.",
        "good",
    )


def _lawful(v: Verdict[Basis], layout: Layout, is_made: bool) -> Explanation:
    assert v.after is not None
    t, x, z, after = v.before, name(v.entering), say.objective(v.before), v.after
    mends = (
        f"{name(v.leaving)} was {number(t.point[v.leaving])}. Raising {x} to {number(v.step)} brings it to 0, "
        f"and it leaves; the point is now {say.position(after)}."
    )
    left = f"Still negative: {say.values(after, list(v.negative))}." if v.negative else ""
    if not t.has_objective:
        body = sentences(mends, f"With no objective, any {raising_entry(layout)} will do.", left)
        return Explanation(f"Row {name(v.leaving)} is mended.", body, "good")
    tied = Transposed(t).leaving_choices(v.leaving)
    tie = f" ({names(tied)} tie, and any may enter)" if len(tied) > 1 else ""
    smallest = (
        f"The ratio of {x}, {dual_ratio(t, v.entering, v.leaving, layout)}, is the smallest"
        f"{tie}, so {say.objective_row(t, layout)} keeps its signs."
    )
    if not v.change:
        return Explanation(
            f"A dual step with ratio 0: {z} stays at {number(t.objective)}.",
            sentences(mends, smallest, "This is allowed: a ratio of 0 counts.", left),
            "good",
        )
    return Explanation(
        f"A dual step: {z} {'rises' if v.change > 0 else 'falls'} from {number(t.objective)} "
        f"to {number(after.objective)}.",
        sentences(
            mends,
            smallest,
            f"{z} gets worse, because no point of the region does better than {number(after.objective)}.",
            left,
        ),
        "good",
    )


def _needless(v: Verdict[Basis], layout: Layout, is_made: bool) -> Explanation:
    assert v.after is not None
    t, z = v.before, say.objective(v.before)
    if t.is_optimal and v.after.is_optimal and v.after.x != t.x and t.has_objective:
        return Explanation(
            f"Another optimum: {say.position(v.after)}.",
            f"The reduced cost of {name(v.entering)} is 0, so {z} stays at {number(t.objective)}. "
            "The dual simplex method had ended already.",
            "good",
        )
    why = _wrong_way(v, layout) if t.point[v.leaving] < 0 else _needs_no_mending(v)
    looser = (
        f"This pivot makes {say.values(v.after, [v.entering])}, and the limit on {z} loosens from "
        f"{number(t.objective)} to {number(v.after.objective)}."
    )
    headline = (
        "The signs hold, but this is no dual simplex step." if t.has_objective else "No dual simplex step."
    )
    return Explanation(headline, sentences(why, looser if v.change else ""), "bad")


_KINDS = {
    "dual_infeasible": _dual_infeasible,
    "dual_restoring": _restoring,
    "dual_improving": _lawful,
    "dual_degenerate": _lawful,
    "dual_worsening": _needless,
    "dual_sideways": _needless,
}


def explain(v: Verdict[Basis], layout: Layout, is_made: bool = False) -> Explanation:
    return _KINDS[v.kind](v, layout, is_made) if v.after else primal.explain(v, layout)
