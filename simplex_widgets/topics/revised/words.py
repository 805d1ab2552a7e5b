"""The revised method's sentences."""

from simplex_widgets.core.problem.lp import dot
from simplex_widgets.words import phrases as say
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation, named_position, objective, rate
from simplex_widgets.words.symbols import counted, name, number, operand, point

from .basis import RevisedBasis
from .run import Counts, RevisedRun


def on_multipliers(here: RevisedBasis) -> Explanation:
    wanted = "positive" if here.sense == "max" else "negative"
    return Explanation(
        "Click a ? to price its column.",
        f"The multipliers are p = (basic costs) × B⁻¹ = {point(here.multipliers)}. A column's price is c − pA, its "
        f"reduced cost, and a {wanted} one improves {objective(here)}.",
    )


def on_price(here: RevisedBasis, variable: str) -> Explanation:
    column, cost = here.original_column(variable), here.costs[here.form.index(variable)]
    products = " + ".join(
        f"{operand(p)} × {operand(a)}" for p, a in zip(here.multipliers, column, strict=True) if p and a
    )
    working = f"{number(cost)} − ({products}) = " if products else ""
    working += f"{number(cost)} − {operand(dot(here.multipliers, column))} = "
    is_improving = here.gain_rate(variable) > 0
    advice = (
        "Click the price to let it enter, or price another column."
        if is_improving
        else "It does not improve, so it does not enter."
    )
    return Explanation(
        f"The price of {name(variable)} is c − pA = {working}{number(here.reduced_cost(variable))}.",
        f"So {rate(here, variable)}. {advice}",
        "good" if is_improving else "plain",
    )


def on_entering(here: RevisedBasis, variable: str, is_driving_out: bool) -> Explanation:
    u = f"u = B⁻¹ × {point(here.original_column(variable))} = {point(here.column(variable))}"
    if is_driving_out:
        return Explanation(
            f"{name(variable)} enters, with {u}.", "Click its entry in the row of the artificial variable."
        )
    if not here.leaving_choices(variable):
        return Explanation(
            f"{relaxation.outcome(here.lp, 'unbounded')}.",
            f"{u} has no positive entry, so nothing stops {name(variable)}, and {rate(here, variable)}.",
            "good",
        )
    return Explanation(
        f"{name(variable)} enters, with {u}.",
        "Now the ratio test, value ÷ u: click the entry of u to pivot on.",
    )


def on_priced_out(here: RevisedBasis) -> Explanation:
    z = f"{objective(here)} = {number(here.objective)}"
    if here.phase == "one":
        return Explanation(
            "The problem is infeasible.",
            f"No price is negative, and the artificials still sum to {z}.",
            "good",
        )
    if not here.has_objective:
        return Explanation(
            "Every price is 0.", "The problem has no objective, so there is nothing to improve."
        )
    return Explanation(
        f"{relaxation.outcome(here.lp, 'optimal')}: {z} at {named_position(here)}.",
        "Every column is priced, and none improves.",
        "good",
    )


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


ALL_PRICED = Explanation("Every column is priced.", "Click an improving price to let its variable enter.")


def on_etas(count: int, most_named: int) -> str:
    labels = [name(f"E{k}") for k in range(1, count + 1)]
    product = "".join(labels) if count <= most_named else f"{labels[0]}…{labels[-1]}"
    return (
        f"Each E is the identity with u in the pivot's column. B = B₀{product}, "
        "where B₀ is the basis last inverted afresh."
    )
