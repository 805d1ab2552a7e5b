"""One right-hand side or cost changed by δ: how a tableau follows it."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import unknown
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP, Bound, Vector, dot
from simplex_widgets.core.tableau.tableau import Tableau


class Parameter(NamedTuple):
    """The entry of b or c at `place`, counted from 0. Users write it "b2" or "c1", counted from 1."""

    vector: Literal["b", "c"]
    place: int

    def __str__(self) -> str:
        return f"{self.vector}{self.place + 1}"

    def value(self, lp: LP) -> Fraction:
        return (lp.b if self.vector == "b" else lp.c)[self.place]

    def set(self, lp: LP, value: Fraction) -> LP:
        old = getattr(lp, self.vector)
        return lp.replace(**{self.vector: (*old[: self.place], value, *old[self.place + 1 :])})


def parameters(lp: LP) -> list[Parameter]:
    return [*(Parameter("b", i) for i in range(len(lp.b))), *(Parameter("c", j) for j in range(len(lp.c)))]


def parameter_named(lp: LP, name: object) -> Parameter:
    known = {str(parameter): parameter for parameter in parameters(lp)}
    if not isinstance(name, str) or (key := re.sub(r"[_ ]", "", name)) not in known:
        raise unknown("right-hand side or cost", name, known)
    return known[key]


class Slopes(NamedTuple):
    """The change per unit of δ in a tableau's right-hand sides, reduced costs and objective."""

    rhs: Vector
    costs: Vector
    objective: Fraction


class Condition(NamedTuple):
    """The basis stays optimal while `value + slope·δ ≥ 0`: `variable`'s value, or its reduced cost's room."""

    variable: str
    value: Fraction
    slope: Fraction


def slopes(t: Tableau, parameter: Parameter) -> Slopes | None:
    """None for an equation that others depend on: changed alone, it contradicts them."""
    form, (vector, place) = t.form, parameter
    if vector == "c":
        own = [
            Fraction(k.sign * (k.kind in ("variable", "part") and k.source == place)) for k in form.columns
        ]
        basic = [own[j] for j in t.basic_indices]
        costs = tuple(c - dot(basic, t.column(name)) for c, name in zip(own, t.variables, strict=True))
        return Slopes((ZERO,) * len(basic), costs, t.x[t.lp.names[place]])
    unit = [Fraction(o.sign * (o[:2] == ("constraint", place))) for o in form.origins]
    rhs, whole = tuple(dot(row, unit) for row in t.inverse), t.lp.standard_form
    kept = {origin[:2] for origin in form.origins}
    for i, (origin, row) in enumerate(zip(whole.origins, whole.A, strict=True)):
        if origin[:2] not in kept and dot((row[j] for j in t.basic_indices), rhs) != (i == place):
            return None
    return Slopes(rhs, (ZERO,) * len(t.variables), dot((form.c[j] for j in t.basic_indices), rhs))


def conditions(t: Tableau, rates: Slopes) -> list[Condition]:
    """In column order. A free variable may change sign, so its halves set none."""
    result = []
    for column, cost in zip(t.form.columns, rates.costs, strict=True):
        if column.name not in t.basis:
            result.append(Condition(column.name, -parts(t.gain_rate(column.name))[0], -cost * t.sense_sign))
        elif column.kind != "part":
            r = t.row_of(column.name)
            result.append(Condition(column.name, t.rhs[r], rates.rhs[r]))
    return [condition for condition in result if condition.slope]


def span(t: Tableau, parameter: Parameter) -> Bound:
    """The values of the parameter at which an optimal tableau's basis stays optimal."""
    now, rates = parameter.value(t.lp), slopes(t, parameter)
    if rates is None:
        return now, now
    ends = [(now - value / slope, slope) for _, value, slope in conditions(t, rates)]
    return (
        max((end for end, slope in ends if slope > 0), default=None),
        min((end for end, slope in ends if slope < 0), default=None),
    )
