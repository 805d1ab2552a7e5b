"""What a change to the problem does to a basis that was optimal."""

from fractions import Fraction

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.core.tableau.transposed import Transposed
from simplex_widgets.words import phrases as say
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import listed, name, names, number

from .parametric import Parameter, conditions, slopes, span
from .words import DELTA, in_delta, on_halves, within


def on_change(t: Tableau, parameter: Parameter, delta: Fraction, layout: Layout) -> Explanation:
    symbol, rates = name(str(parameter)), slopes(t, parameter)
    if rates is None:
        return Explanation(
            f"{symbol} cannot change alone.", "Its row is tied to other equations, and would contradict them."
        )
    now = f"At {symbol} = {number(parameter.value(t.lp))} ({DELTA} = {number(delta)})"
    low, high = ends = span(t, parameter)
    shift = parameter.value(t.lp) - delta
    changes = (None if low is None else low - shift, None if high is None else high - shift)
    lasts = f"It is optimal while {within(symbol, ends)}"
    lasts += "." if ends == (None, None) else f", that is, {within(DELTA, changes)}."
    lasts += on_halves(t)
    held = conditions(t, rates)
    if t.is_optimal:
        z = in_delta(parts(t.objective)[0], rates.objective, delta)
        optimal = relaxation.outcome(t.lp, "optimal").lower()
        edge = [c.variable for c in held if not c.value]
        what = names(edge) if parameter.vector == "b" else f"the reduced cost of {names(edge)}"
        return Explanation(
            f"{now} this basis is {optimal}, with {say.objective(t)} = {number(t.objective)} at {say.position(t)}.",
            sentences(
                lasts,
                f"In that range {say.objective(t)} = {z}",
                "as the point moves." if _moves(t, rates.rhs) else "and the point stays put.",
                f"This is an end of the range, with {what} at 0." if edge else "",
            ),
            "good",
        )
    failed = [c for c in held if c.value < 0]
    if parameter.vector == "b":
        told = [
            f"{name(c.variable)} = {in_delta(c.value, c.slope, delta)} = {number(c.value)}" for c in failed
        ]
        way = _by_dual_pivots(t)
        return Explanation(f"{now} this basis is infeasible: {listed(told)}.", sentences(lasts, way))
    told = [f"{name(c.variable)} has {say.shown_cost(t, c.variable, layout)}" for c in failed]
    return Explanation(
        f"{now} this basis is not optimal: {listed(told)} in {say.objective_row(t, layout)}.",
        sentences(
            lasts,
            "The point is still feasible, so go on by primal pivots: take an improving column, then its row.",
        ),
    )


def _by_dual_pivots(t: Tableau) -> str:
    way = "No reduced cost has changed, so go on by dual pivots: take a negative row, then its column."
    return "" if Transposed(t).impossible_row else way


def _moves(t: Tableau, rates: tuple[Fraction, ...]) -> bool:
    by_name = dict(zip(t.basis, rates, strict=True))
    return any(t.form.user_direction(by_name.get(variable, Fraction(0)) for variable in t.variables))


def on_addition(before: Tableau, t: Tableau) -> Explanation:
    """What new rows, or a new variable, did to the optimal tableau `before`."""
    if len(t.lp.names) > len(before.lp.names):
        new = t.lp.names[-1]
        cost, price = t.lp.c[-1], t.lp.c[-1] - parts(t.reduced_cost(new))[0]
        priced = (
            f"At the shadow prices its column comes to {number(price)}, against its coefficient of {number(cost)} in "
            f"{say.objective(t)}, so its "
            f"reduced cost is {number(cost - price)}."
            if new not in t.basis
            else "Its column makes a redundant row count again, and it is basic there at 0."
        )
        if t.is_optimal:
            return Explanation(f"With {name(new)}, this basis is still optimal.", priced, "good")
        way = "The point is still feasible, so go on by primal pivots."
        return Explanation(f"With {name(new)}, this basis no longer proves an optimum.", f"{priced} {way}")
    slacks = [k.name for k in t.form.columns if k.kind == "slack" and k.source >= len(before.lp.b)]
    rows = (
        f"Each new row has its own slack as its basic variable: {say.values(t, slacks)}."
        if len(slacks) > 1
        else f"The new row has its slack as its basic variable: {say.values(t, slacks)}."
    )
    added = list(zip(t.lp.A, t.lp.b, strict=True))[len(before.lp.b) :]
    if len(set(added)) < len(added):
        rows = (
            "An equation has no slack, so it goes in as a ≤ row and a ≥ row, "
            f"which makes each feasible basis degenerate. {rows}"
        )
    names_now = {k[1:]: k.name for k in t.form.columns}
    if renamed := [
        f"{name(k.name)} is now {name(names_now[k[1:]])}"
        for k in before.form.columns
        if names_now[k[1:]] != k.name
    ]:
        rows += f" The slacks of bounds are numbered after those of rows, so {listed(renamed)}."
    if t.is_optimal:
        return Explanation("The optimum meets the new constraint, so it stays.", rows, "good")
    way = _by_dual_pivots(t)
    return Explanation("The new constraint cuts off the optimum.", sentences(rows, say.breaches(t), way))
