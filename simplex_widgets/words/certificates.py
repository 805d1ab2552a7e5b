"""Each certificate as sentences that a student can check by hand."""

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.certificate import (
    Infeasible,
    Optimal,
    Unbounded,
    combination,
    crossed_bound,
    largest,
)
from simplex_widgets.core.problem.lp import LP, Vector, dot

from .phrases import sentences
from .symbols import constraint, linear, listed, name, number, operand, point


def optimal_text(proof: Optimal) -> str:
    lp, z = proof.lp, name(proof.lp.objective_name)
    reached = f"{point(proof.x)} meets every constraint{_of(lp)} and gives {z} = {number(proof.objective)}."
    relation, most = ("≤", "most") if lp.sense == "max" else ("≥", "least")
    rest = linear(zip(proof.remainder, lp.names, strict=True), lp.constant)
    limit = number(proof.objective - dot(proof.duals, lp.b))
    bounded = f"at {most} {limit} because {_bounds_used(lp, proof.remainder, lp.sense == 'max')}"
    if not any(proof.duals):
        return sentences(reached, f"No point does better: {z} is {bounded if any(lp.c) else 'constant'}.")
    gap = f"{z} is that left side plus ({rest})" if rest != "0" else f"That left side is {z}"
    gap += f", which is {bounded}" if any(proof.remainder) else ""
    added = _added(lp, proof.duals, relation)
    return sentences(
        reached, added, f"{gap}. So {z} {relation} {number(proof.objective)} at every feasible point."
    )


def unbounded_text(proof: Unbounded) -> str:
    lp = proof.lp
    value = linear([(dot(lp.c, proof.ray), "θ")], dot(lp.c, proof.x) + lp.constant, constant_first=True)
    return (
        f"Put {point(proof.x)} + θ{point(proof.ray)} into the constraints{_of(lp)}: each holds for every θ ≥ 0. There "
        f"{name(lp.objective_name)} = {value}, which {'rises' if lp.sense == 'max' else 'falls'} without limit."
    )


def infeasible_text(proof: Infeasible) -> str:
    lp = proof.lp
    if (j := crossed_bound(lp)) is not None:
        low, high = (number(limit or ZERO) for limit in lp.bounds[j])
        return f"{name(lp.names[j])} cannot be both at least {low} and at most {high}."
    left = combination(lp, proof.multipliers)
    least = -(largest(lp, tuple(-a for a in left)) or ZERO)
    clash = f"But the left side is at least {number(least)}, because {_bounds_used(lp, left, False)}."
    return sentences(
        _added(lp, proof.multipliers, "≤"),
        clash if any(left) else "That is false.",
        f"So no point is feasible{', even in the relaxation' if lp.integer else ''}.",
    )


def _of(lp: LP) -> str:
    return " of the relaxation" if lp.integer else ""


def _added(lp: LP, multipliers: Vector, relation: str) -> str:
    rows = [
        f"{operand(y)} × ({constraint(lp, row)})"
        for y, row in zip(multipliers, lp.constraints, strict=True)
        if y
    ]
    left = linear(zip(combination(lp, multipliers), lp.names, strict=True))
    turns = any(y < 0 and kind != "=" for y, kind in zip(multipliers, lp.relations, strict=True))
    note = " (a negative multiplier turns an inequality round)" if turns else ""
    verb = "Adding" if len(rows) > 1 else "Taking"
    return f"{verb} {listed(rows, most=12)} gives {left} {relation} {number(dot(multipliers, lp.b))}{note}."


def _bounds_used(lp: LP, coefficients: Vector, is_upper: bool) -> str:
    return listed(
        [
            f"{name(x)} ≤ {number(high or ZERO)}"
            if (a > 0) == is_upper
            else f"{name(x)} ≥ {number(low or ZERO)}"
            for a, x, (low, high) in zip(coefficients, lp.names, lp.bounds, strict=True)
            if a
        ]
    )
