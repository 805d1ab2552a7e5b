"""The revised method's sentences."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from simplex_widgets.core.problem.lp import LP, Vector, dot
from simplex_widgets.core.simplex.rules import AnyRule
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import STANDARD
from simplex_widgets.core.tableau.phases import drive_out_moves, has_found_start, leftovers
from simplex_widgets.words import phrases as say
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation, named_position, objective, rate, sentences
from simplex_widgets.words.primal.phases import end_of_phase_one
from simplex_widgets.words.primal.verdicts import explain
from simplex_widgets.words.rules import called
from simplex_widgets.words.symbols import counted, name, names, number, operand, point

from .choices import is_ray, may_enter

if TYPE_CHECKING:
    from .basis import RevisedBasis
    from .run import Counts, RevisedRun

HOW_TO_CLICK = "Click a ? to price its column, the price to let it enter, and then the pivot in u."
TEST_MODE = Explanation("Test mode: nothing is judged until you state the result.", HOW_TO_CLICK)
ALL_PRICED = Explanation("Every column is priced.", "Click an improving price to let its variable enter.")
YOUR_TURN = Explanation(
    "Every column is priced.", "Click a price to let its variable enter, or state the result."
)
IF_NO_PIVOT = Explanation("", "If no entry will do, state the result.")
STATE_FIRST = Explanation("State the result first.", "It is one of: optimal, unbounded, infeasible.")
NOT_MADE = Explanation("", "The pivot was not made.")


def improving_sign(here: Basis) -> str:
    return "positive" if here.sense == "max" else "negative"


def sum_of_products(left: Vector, right: Vector) -> str:
    """Write a row times a column, leaving out the terms that are 0."""
    return " + ".join(f"{operand(a)} × {operand(b)}" for a, b in zip(left, right, strict=True) if a and b)


def column_u(here: RevisedBasis, variable: str) -> str:
    return f"u = B⁻¹ × {point(here.original_column(variable))} = {point(here.column(variable))}"


def price_working(here: RevisedBasis, variable: str) -> str:
    column, cost = here.original_column(variable), number(here.costs[here.form.index(variable)])
    products = sum_of_products(here.multipliers, column)
    lines = [
        "c − pA",
        f"{cost} − ({products})" if products else "",
        f"{cost} − {operand(dot(here.multipliers, column))}",
        number(here.reduced_cost(variable)),
    ]
    return f"The price of {name(variable)} is {' = '.join(filter(None, lines))}."


def on_multipliers(here: RevisedBasis) -> Explanation:
    return Explanation(
        "Click a ? to price its column.",
        f"The multipliers p, the basic costs times B⁻¹, are {point(here.multipliers)}. A column's price is c − pA, its "
        f"reduced cost, and a {improving_sign(here)} one improves {objective(here)}.",
    )


def on_new_multipliers(here: RevisedBasis) -> Explanation:
    return Explanation("", f"Now p = {point(here.multipliers)}. Click a ? to price its column.")


def on_price(here: RevisedBasis, variable: str) -> Explanation:
    if has_found_start(here):
        return _on_replacing(here, variable)
    if not here.is_feasible:
        return Explanation(price_working(here, variable))
    is_improving = may_enter(here, variable)
    advice = (
        "Click the price to let it enter, or price another column."
        if is_improving
        else f"It does not improve {objective(here)}, so it should not enter."
    )
    return Explanation(
        price_working(here, variable),
        f"So {rate(here, variable)}. {advice}",
        "good" if is_improving else "plain",
    )


def _on_replacing(here: RevisedBasis, variable: str) -> Explanation:
    """Once Phase I is at 0, a column is chosen by its entry of u, and not by its price."""
    x, rows = name(variable), [row for entering, row in drive_out_moves(here) if entering == variable]
    if rows:
        return Explanation(
            f"{x} can take the place of {name(rows[0])}.",
            f"Its entry of u in that row is {number(here.entry(variable, rows[0]))}, which is not 0. "
            "Its price does not matter now: click it to let it enter.",
            "good",
        )
    return Explanation(
        f"{x} cannot take the place of an artificial variable.", _why_not_replacing(here, variable)
    )


def _why_not_replacing(here: RevisedBasis, variable: str) -> str:
    if variable in here.form.artificials:
        return "It is artificial itself."
    return f"Its u has 0 in the row of {names(leftovers(here))}."


def why_not_entering(here: RevisedBasis, variable: str) -> str:
    if has_found_start(here):
        return _why_not_replacing(here, variable)
    return (
        f"Its price is {number(here.reduced_cost(variable))}, so {rate(here, variable)}. "
        f"Only a {improving_sign(here)} price improves {objective(here)}."
    )


def on_refused_column(here: RevisedBasis, variable: str) -> Explanation:
    why = why_not_entering(here, variable)
    return Explanation(f"{name(variable)} may not enter.", f"{why} Choose another column.", "bad")


def on_entering(here: RevisedBasis, variable: str) -> Explanation:
    """This does not say what a column with no positive entry proves."""
    x, enters = name(variable), entering_with_u(here, variable)
    if not here.is_feasible:
        return Explanation(enters)
    if not may_enter(here, variable):
        return Explanation(
            f"{x} is the wrong column to enter.",
            f"{why_not_entering(here, variable)} Choose again, or click an entry of u to see what it does.",
            "bad",
        )
    if has_found_start(here):
        return Explanation(enters, "Click an entry of u that is not 0, in the row of an artificial variable.")
    return Explanation(enters, "Now the ratio test, value ÷ u: click the entry of u to pivot on.")


def entering_with_u(here: RevisedBasis, variable: str) -> str:
    return f"{name(variable)} enters, with {column_u(here, variable)}."


def on_pivot(v: Verdict[Basis], is_made: bool) -> Explanation:
    """It says what the board says of a pivot, except where that would speak of a tableau or tell the result."""
    t, x, said = v.before, name(v.entering), explain(v, STANDARD, is_made)
    if v.kind == "zero_pivot":
        why = f"{name(v.leaving)} does not change as {x} rises, and a pivot on it would divide by 0."
        return Explanation("No pivot: this entry of u is 0.", why, "bad")
    if v.after is None or not v.step:
        return said
    moves = (
        f"{x} {'rises' if v.step > 0 else 'falls'} to {number(v.step)}, where {name(v.leaving)} reaches 0."
    )
    price = f"The price of {x} {'was' if is_made else 'is'} {number(t.reduced_cost(v.entering))}"
    if v.kind == "worsening":
        only = f"only a {improving_sign(t)} price improves {objective(t)}"
        return replace(said, body=f"{moves} The point moves to {say.position(v.after)}. {price}, and {only}.")
    if v.kind == "sideways" and t.has_objective:
        stays = f"{price}, so {objective(t)} stays at {number(t.objective)}."
        return Explanation("Feasible, but no better.", f"{moves} {stays}")
    if v.kind == "restoring":
        luck = "That was luck: once a variable is negative, the ratio test promises nothing."
        return Explanation(said.headline, f"{moves} Every variable is 0 or more again. {luck}")
    return said


def on_infeasible_basis(here: Basis) -> Explanation:
    return Explanation(
        f"This basis is infeasible: {say.values(here, list(here.negative))}.",
        "The prices prove nothing here, and the ratio test does not apply. Go back to a feasible basis.",
        "bad",
    )


def on_end_of_phase_one(here: RevisedBasis) -> Explanation:
    if not (moves := drive_out_moves(here)):
        return end_of_phase_one(here, STANDARD)
    leftover = name(moves[0][1])
    return Explanation(
        f"Phase I has reached 0, but the artificial variable {leftover} is still basic.",
        f"Drive it out: let a variable enter that is not artificial, and whose u is not 0 in the row of {leftover}. "
        "The step is 0, so either sign will do.",
    )


def on_phase_two(here: RevisedBasis) -> Explanation:
    return Explanation(
        "Phase II begins.",
        f"The artificial columns are gone, and the costs are those of {objective(here)} again. "
        "So the multipliers and the prices are worked out afresh, and a new eta file begins.",
    )


def on_result(here: RevisedBasis, entering: str | None) -> Explanation:
    """Say what is proved by the entering column, or else by the prices."""
    z = f"{objective(here)} = {number(here.objective)}"
    if entering and is_ray(here, entering):
        return Explanation(
            f"{relaxation.outcome(here.lp, 'unbounded')}.",
            f"{column_u(here, entering)} has no positive entry, so nothing stops {name(entering)}, "
            f"and {rate(here, entering)}.",
            "good",
        )
    if here.phase == "one":
        why = f"No price is negative, and the artificials still sum to {z}."
        return Explanation("The problem is infeasible.", why, "good")
    if not here.has_objective:
        return Explanation(
            "Every price is 0.", "The problem has no objective, so there is nothing to improve."
        )
    return Explanation(
        f"{relaxation.outcome(here.lp, 'optimal')}: {z} at {named_position(here)}.",
        "Every column is priced, and none improves.",
        "good",
    )


def task(lp: LP, rule: AnyRule | None, has_phase_one: bool) -> str:
    how = f", by {called(rule)}" if rule else ""
    phases = ", with Phase I and then Phase II" if has_phase_one else ""
    return sentences(
        "Leave out the integer conditions." if lp.integer else "",
        f"Work the revised method to the end{how}{phases}.",
        f"Say whether {relaxation.subject(lp)} is optimal, unbounded or infeasible.",
    )


def starting_basis(start: Basis) -> str:
    return f"Start from the basis ({', '.join(map(name, start.basis))})."


def counts_text(counts: Counts) -> str:
    return (
        f"Entries stored: {counts.revised_stored:,}, against {counts.tableau_stored:,} in a full tableau. "
        f"Entries written: {counts.revised_touched:,}, against {counts.tableau_touched:,}."
    )


def run_text(run: RevisedRun) -> str:
    value = (
        ""
        if run.objective is None
        else f": {objective(run.last)} = {number(run.objective)} at {named_position(run.last)}"
    )
    result = f"{say.outcome(run.status)} after {counted(len(run.moves), 'pivot')}{value}."
    return "\n".join([result, *relaxation.note(run.first.lp, run.status), counts_text(run.counts)])


def on_etas(count: int, most_named: int) -> str:
    labels = [name(f"E{k}") for k in range(1, count + 1)]
    product = "".join(labels) if count <= most_named else f"{labels[0]}…{labels[-1]}"
    return (
        f"Each E is the identity with u in the pivot's column. B = B₀{product}, "
        "where B₀ is the basis last inverted afresh."
    )
