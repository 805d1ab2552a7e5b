"""What a point of the picture is, in the tableau's terms."""

from fractions import Fraction

from simplex_widgets.core.problem.lp import LP, Vector, dot
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.geometry.bases import standard_point

from . import phrases as say
from .phrases import Explanation, objective, sentences
from .symbols import decimal, listed, name, names, number, point


def on_point(lp: LP, x: Vector) -> str:
    """Its coordinates, basis and value."""
    form = lp.standard_form
    values = standard_point(form, x)
    basic = [variable for variable, value in values.items() if value]
    basis = f"basis {', '.join(map(name, basic))}"
    if len(basic) != len(form.b):
        basis = f"basic and not 0: {', '.join(map(name, basic)) or 'none'}"
    value = f"; {name(lp.objective_name)} = {number(dot(lp.c, x) + lp.constant)}" if lp.has_objective else ""
    is_feasible = all(row.holds(x) for row in lp.all_constraints)
    return f"{point(x)}: {basis}{value}{'' if is_feasible else '; infeasible'}"


def out_of_reach(t: Basis, x: Vector) -> Explanation:
    if x == t.coordinates:
        return Explanation("The tableau is at this point now.", f"{on_point(t.lp, x)}.")
    needed = [
        variable for variable, value in standard_point(t.form, x).items() if value and variable not in t.basis
    ]
    why = (
        f"It needs {names(needed)} in the basis, and a pivot brings in just one variable."
        if len(needed) > 1
        else "No entry of this tableau leads there."
    )
    return Explanation(f"One pivot cannot reach {point(x)}.", why)


def on_rise(t: Basis, entering: str, step: Fraction) -> Explanation:
    """The basic variables when `entering` has risen to `step`."""
    rows = list(zip(t.basis, t.rhs, t.column(entering), strict=True))
    values = {basic: b - step * a for basic, b, a in rows}
    negative = [basic for basic, value in values.items() if value < 0]
    zero = [basic for basic, _, a in rows if a > 0 and not values[basic]]
    shown = [f"{name(basic)} = {decimal(value)}" for basic, value in values.items()]
    if t.has_objective:
        shown.append(f"{objective(t)} = {decimal(t.objective + t.reduced_cost(entering) * step)}")
    headline, state = f"When {name(entering)} = {decimal(step)}:", f"{listed(shown, most=6)}."
    if negative:
        return Explanation(
            headline, f"{state} Too far: {names(negative)} {say.is_or_are(negative)} negative.", "bad"
        )
    return Explanation(
        headline, sentences(state, f"Stop here: {names(zero)} {say.is_or_are(zero)} 0." if zero else "")
    )
