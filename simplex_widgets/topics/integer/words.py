"""What both methods say: of a relaxation, of a whole point, and of the answer."""

from __future__ import annotations

from fractions import Fraction
from itertools import islice, product
from math import ceil, floor

from simplex_widgets.core.problem.lp import LP, Vector, dot
from simplex_widgets.words.dual.state import hopeless_row
from simplex_widgets.words.phrases import Explanation, breach, position, sentences, values
from simplex_widgets.words.symbols import counted, listed, name, names, number, point

from .search import Relaxation, Search
from .whole import fractional, is_better, is_pure, objective_step, rounded_bound

MOST_ROUNDINGS = 8


def z_is(lp: LP, value: Fraction) -> str:
    return f"{name(lp.objective_name)} = {number(value)}"


def why_rounded(lp: LP) -> str:
    step, z = objective_step(lp), name(lp.objective_name)
    assert step is not None
    if step == 1 and lp.constant.denominator == 1:
        return f"At whole points {z} is whole"
    return f"From one whole point to another, {z} moves in steps of {number(step)}"


def optimum(here: Relaxation) -> str:
    if not here.tableau.lp.has_objective:
        return position(here.tableau)
    return f"{z_is(here.tableau.lp, here.value)} at {position(here.tableau)}"


def not_whole(here: Relaxation) -> str:
    return _not_whole(here.fractional)


def _not_whole(fractions: dict[str, Fraction]) -> str:
    shown = [f"{name(x)} = {number(value)}" for x, value in fractions.items()]
    return f"{listed(shown, most=4)} {'is' if len(shown) == 1 else 'are'} not whole"


def still_negative(here: Relaxation) -> str:
    return values(here.tableau, list(here.tableau.negative))


def no_point(here: Relaxation) -> str:
    row = here.impossible_row
    return hopeless_row(here.tableau, row) if row else "Phase I cannot bring the artificial variables to 0."


def on_root(given: LP, here: Relaxation) -> Explanation:
    without = (
        "Without the integer conditions"
        if given.bounds == here.tableau.lp.bounds
        else "With the bounds rounded, but no other integer condition"
    )
    if not here.tableau.lp.has_objective:
        return Explanation(f"{without}, {position(here.tableau)} is a feasible point.")
    return Explanation(f"{without}, the optimum is {optimum(here)}.")


def re_solved(before: Relaxation, after: Relaxation) -> Explanation:
    pivots = after.pivots[len(before.pivots) :]
    steps = listed([f"{name(entering)} for {name(leaving)}" for entering, leaving in pivots])
    return Explanation(f"{counted(len(pivots), 'dual pivot').capitalize()}: {steps}.")


NO_PIVOT_DUE = Explanation(
    "No pivot is needed.", "No right-hand side is negative, so this tableau is optimal."
)
SOLVED_ALREADY = Explanation(
    "No pivot is needed.", "Either no right-hand side is negative, or one is that no column can raise."
)


def answer(search: Search) -> Explanation:
    lp = search.lp
    kind = "whole point" if is_pure(lp) else f"point with {names(lp.integer)} whole"
    if search.best is None:
        return Explanation(f"The problem has no {kind}.", "", "good")
    return Explanation(
        f"The best {kind} is {position(search.best.tableau)}, with {z_is(search.lp, search.best.value)}.",
        "",
        "good",
    )


def standing(search: Search) -> list[tuple[str, str]]:
    """What is always in view."""
    best, bound = search.best, search.bound
    gap = "none yet" if best is None or bound is None else number(abs(bound - best.value))
    return [
        ("Best so far", optimum(best) if best else "none"),
        ("Bound", "none" if bound is None else number(bound)),
        ("Gap", gap),
    ]


def roundings(here: Relaxation) -> list[Vector]:
    t = here.tableau
    ways = [
        (Fraction(floor(value)), Fraction(ceil(value))) if x in here.fractional else (value,)
        for x, value in t.x.items()
    ]
    return list(islice(product(*ways), MOST_ROUNDINGS)) if here.fractional else []


def _fate_of(lp: LP, x: Vector) -> str:
    broken = [breach(lp, row, x) for row in lp.all_constraints if not row.holds(x)]
    if broken:
        return f"{point(x)} breaks {broken[0]}."
    return f"{point(x)} is feasible, with {z_is(lp, dot(lp.c, x) + lp.constant)}."


def on_point(lp: LP, root: Relaxation, x: Vector) -> Explanation:
    """It never says whether a point is the optimum, unless the bound proves that."""
    is_rounded = x in roundings(root)
    if not all(row.holds(x) for row in lp.all_constraints):
        why = "Rounding pays no heed to the constraints." if is_rounded else ""
        return Explanation(
            f"{point(x)} is outside the region.",
            sentences(_fate_of(lp, x).replace(point(x), "It", 1), why),
            "bad",
        )
    if fractions := fractional(lp, x):
        why = f"It meets every row, but {_not_whole(fractions)}. So only the relaxation allows it."
        return Explanation(f"{point(x)} is not a whole point.", why, "bad")
    value = dot(lp.c, x) + lp.constant
    whose = "the relaxation's" if lp.bounds == root.tableau.lp.bounds else "the rounded relaxation's"
    if not is_better(lp, root.value, value):
        return Explanation(
            _fate_of(lp, x), f"That is {whose} own value, so nothing does better: this point is optimal."
        )
    if not is_better(lp, rounded_bound(lp, root.value), value):
        why = f"{why_rounded(lp)}, and it cannot pass {whose} {number(root.value)}. So nothing does better"
        return Explanation(_fate_of(lp, x), f"{why}: this point is optimal.")
    nearness = "The best whole point need not be near the relaxation's optimum." if is_rounded else ""
    return Explanation(
        _fate_of(lp, x),
        sentences(
            f"That is {number(abs(root.value - value))} short of {whose} {number(root.value)}, and the point",
            "alone does not tell whether another does better.",
            nearness,
        ),
    )


def on_rounding(lp: LP, root: Relaxation) -> Explanation:
    points = roundings(root)
    if not points:
        return Explanation("There is nothing to round.", "The relaxation's optimum is whole already.")
    is_all = len(points) == 2 ** len(root.fractional)
    lesson = "Rounding may leave the region, and a point that stays inside may not be the best."
    return Explanation(
        f"{'Every way' if is_all else 'Some ways'} to round {position(root.tableau)}.",
        sentences(*(_fate_of(lp, x) for x in points), lesson),
    )
