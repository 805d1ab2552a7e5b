"""Why a pivot of the primal method works or fails."""

from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.core.tableau.phases import has_found_start
from simplex_widgets.words import phrases as say
from simplex_widgets.words.phrases import Explanation, row_reads, sentences
from simplex_widgets.words.symbols import listed, name, names, number, operand


def _basic_column(v: Verdict[Basis], layout: Layout) -> Explanation:
    x = name(v.entering)
    if v.entering == v.leaving:
        why = "A pivot on its own 1 would change nothing."
    else:
        why = (
            f"It has its own row and is in no other, so it cannot replace {name(v.leaving)}; nothing changes."
        )
    return Explanation(f"{x} is basic already.", f"{why} Choose a variable that is not in the basis.")


def _zero_pivot(v: Verdict[Basis], layout: Layout) -> Explanation:
    x, row = name(v.entering), name(v.leaving)
    return Explanation(
        f"No pivot: this {say.entry_word(layout)} is 0.",
        f"Row {row} does not hold {x}, so it cannot be solved for {x}: that would divide by 0. "
        f"With {x} in place of {row}, the basic columns would be dependent, and so not a basis.",
        "bad",
    )


def _infeasible(v: Verdict[Basis], layout: Layout) -> Explanation:
    assert v.after is not None
    t, x, row = v.before, name(v.entering), name(v.leaving)
    reading = say.row_reads(t, v.leaving, v.entering)
    if v.cause == "infeasible_start":
        already = say.values(t, list(t.negative))
        cause = f"The start was infeasible already, with {already}. Row {row} sets {x} to {number(v.step)}."
        lesson = "The ratio test keeps a feasible point feasible; it promises nothing from outside."
    elif v.cause == "negative_entry":
        cause = (
            f"The {say.entry_word(layout)} is {say.shown_entry(t, v.entering, v.leaving, layout)}: row {row} "
            f"reads {reading}, so {row} grows as {x} rises, and is 0 only at {x} = {number(v.step)}."
        )
        lesson = f"Only a row with a {say.limiting_entry(layout)} can stop {x} as it rises."
    else:
        first, limit = t.leaving_choices(v.entering)[0], t.step(v.entering)
        assert limit is not None
        cause = (
            f"Row {row} lets {x} rise to {number(v.step)}, but row {name(first)} reads "
            f"{say.row_reads(t, first, v.entering)}, which reaches 0 at {x} = {number(limit)}."
        )
        lesson = "The smallest ratio is the one that keeps every variable non-negative."
        lesson += "" if limit else " A ratio of 0 counts."
    negatives = listed(
        [f"{name(variable)} would be {number(value)}" for variable, value in v.negative.items()]
    )
    return Explanation(f"Infeasible: {negatives}.", sentences(cause, say.breaches(v.after), lesson), "bad")


def _restoring(v: Verdict[Basis], layout: Layout) -> Explanation:
    assert v.after is not None
    was = say.values(v.before, list(v.before.negative))
    place = "No variable is negative now" if v.after.artificial_sum else "Back in the feasible region"
    return Explanation(
        f"{place}, at {say.position(v.after)}.",
        f"The last point had {was}. With {name(v.entering)} = {number(v.step)}, every variable is "
        "non-negative. Nothing guaranteed that: from an infeasible point, the ratio test makes no promise.",
        "good",
    )


def _moving(v: Verdict[Basis], layout: Layout) -> Explanation:
    assert v.after is not None
    t, is_gain = v.before, v.kind == "improving"
    size = t.gain_rate(v.entering) * (1 if is_gain else -1)
    verb = "rises" if v.change > 0 else "falls"
    sign = say.improving_sign(t, layout)
    return Explanation(
        f"{'Improving' if is_gain else 'Feasible, but worse'}: {say.objective(t)} {verb} "
        f"from {number(t.objective)} to {number(v.after.objective)}.",
        sentences(
            _stops(v),
            f"As {say.rate(t, v.entering)}, the {'gain' if is_gain else 'loss'} is step × rate = "
            f"{operand(v.step)} × {operand(size)} = {number(size * v.step)}.",
            _tie(v),
            ""
            if is_gain
            else f"An improving column has a {sign} {say.entry_word(layout)} in {say.objective_row(t, layout)}; "
            f"this one has {say.shown_cost(t, v.entering, layout)}.",
        ),
        "good" if is_gain else "bad",
    )


def _degenerate(v: Verdict[Basis], layout: Layout) -> Explanation:
    t, x = v.before, name(v.entering)
    return Explanation(
        "Degenerate: a new basis, but the same point.",
        f"The column is right, as {say.rate(t, v.entering)}. But {name(v.leaving)} is 0 already and would go "
        f"negative if {x} rose, so the step is 0: the point stays at {say.position(t)} and {say.objective(t)} at "
        f"{number(t.objective)}. This is a lawful simplex step: a ratio of 0 counts.",
        "good",
    )


def _sideways(v: Verdict[Basis], layout: Layout) -> Explanation:
    assert v.after is not None
    t, x, z = v.before, name(v.entering), say.objective(v.before)
    if not v.step:
        stays = f"{name(v.leaving)} is 0, so {x} enters at 0 and the point stays at {say.position(t)}."
        if v.entry < 0:
            why = f"The ratio test would not pick this row: it has no {say.limiting_entry(layout)} for {x}."
        elif t.has_objective:
            why = f"The simplex method would not take this step, as {say.rate(t, v.entering)}."
        else:
            why = "Its ratio, 0, is the smallest."
        return Explanation("Feasible: a new basis, but the same point.", f"{stays} {why}")
    if not t.has_objective:
        body = sentences(_stops(v), "No row has a smaller ratio, so no variable goes negative.", _tie(v))
        return Explanation("Feasible: the pivot has the smallest ratio.", body, "good")
    unchanged = f"The reduced cost of {x} is 0, so {z} stays at {number(t.objective)}."
    if t.is_optimal and v.after.x != t.x:
        return Explanation(
            f"Another optimum: {say.position(v.after)}.",
            f"{_stops(v)} {unchanged} Every point between the two is optimal too.",
            "good",
        )
    return Explanation(
        "Feasible, but no better.",
        f"{_stops(v)} {unchanged} The simplex method takes only improving columns.",
    )


def _stops(v: Verdict[Basis]) -> str:
    assert v.after is not None
    moved = "stays at" if v.after.x == v.before.x else "moves to"
    return (
        f"{name(v.entering)} rises to {number(v.step)}, where {name(v.leaving)} reaches 0 and leaves; "
        f"the point {moved} {say.position(v.after)}."
    )


def _tie(v: Verdict[Basis]) -> str:
    others = [basic for basic in v.before.leaving_choices(v.entering) if basic != v.leaving]
    if not others:
        return ""
    return (
        f"The ratio test has a tie between {names([v.leaving, *others])}, and any of them may leave. "
        f"{names(others)} {'stays' if len(others) == 1 else 'stay'} basic at 0, so the new basis is degenerate."
    )


def _driving_out(v: Verdict[Basis]) -> Explanation:
    return Explanation(
        f"The artificial variable {name(v.leaving)} is out of the basis.",
        f"It was 0, so {name(v.entering)} takes its row at 0 and the point stays at {say.position(v.before)}. "
        "With a step of 0 no variable can go negative, so here a pivot of either sign is lawful.",
        "good",
    )


_KINDS = {
    "basic_column": _basic_column,
    "zero_pivot": _zero_pivot,
    "infeasible": _infeasible,
    "restoring": _restoring,
    "improving": _moving,
    "worsening": _moving,
    "degenerate": _degenerate,
    "sideways": _sideways,
}


def explain(v: Verdict[Basis], layout: Layout = STANDARD) -> Explanation:
    artificials = v.before.form.artificials
    if v.lawful and has_found_start(v.before) and v.leaving in artificials and v.entering not in artificials:
        return _driving_out(v)
    return _KINDS[v.kind](v, layout)


def ratio_test(v: Verdict[Basis]) -> list[str]:
    """Each basic variable as a function of the entering one."""
    t, x = v.before, name(v.entering)
    lines = []
    for basic, a, b in zip(t.basis, t.column(v.entering), t.rhs, strict=True):
        if b < 0:
            fate = "is negative already"
        elif a > 0:
            fate = f"reaches 0 at {x} = {number(b / a)}"
        else:
            fate = "grows, so it sets no limit" if a else "does not change"
        lines.append(f"{row_reads(t, basic, v.entering)} {fate}")
    return lines
