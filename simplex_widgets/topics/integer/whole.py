"""What must be whole in a problem, and what follows from that."""

from __future__ import annotations

from fractions import Fraction
from math import ceil, floor, gcd, lcm

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP, Constraint, Vector
from simplex_widgets.formats.argument import as_problem
from simplex_widgets.formats.draft import RELAXED


def integer_problem(problem: LP | str) -> LP:
    lp = as_problem(problem)
    if not isinstance(lp, LP):
        raise InputError("An integer problem must be an LP or text, and not a tableau.")
    if not lp.integer:
        raise InputError(
            f"No variable has to be whole. Add a line such as '{lp.names[0]} integer', or pass integer=True to LP."
        )
    return lp.replace(notes=[note for note in lp.notes if note != RELAXED]) if RELAXED in lp.notes else lp


def is_pure(lp: LP) -> bool:
    return len(lp.integer) == len(lp.names)


def fractional_part(value: Fraction) -> Fraction:
    """From 0 up to 1, so that of −1/4 is 3/4."""
    return value - floor(value)


def fractional(lp: LP, x: Vector) -> dict[str, Fraction]:
    """The variables that should be whole at `x`, and are not."""
    return {
        name: value
        for name, value in zip(lp.names, x, strict=True)
        if value.denominator > 1 and name in lp.integer
    }


def has_only_whole_variables(lp: LP, coefficients: Vector) -> bool:
    return all(name in lp.integer for name, a in zip(lp.names, coefficients, strict=True) if a)


def has_whole_slack(lp: LP, row: Constraint) -> bool:
    is_whole = all(a.denominator == 1 for a in (*row.coefficients, row.rhs))
    return is_whole and has_only_whole_variables(lp, row.coefficients)


def objective_step(lp: LP) -> Fraction | None:
    """On whole points the objective is its constant plus a multiple of this, if there is such a number."""
    if not any(lp.c) or not has_only_whole_variables(lp, lp.c):
        return None
    return Fraction(gcd(*(c.numerator for c in lp.c)), lcm(*(c.denominator for c in lp.c)))


def rounded_bound(lp: LP, bound: Fraction) -> Fraction:
    """The best value that a whole point could have, given that none does better than `bound`."""
    step = objective_step(lp)
    if step is None:
        return bound
    return lp.constant + step * (floor if lp.sense == "max" else ceil)((bound - lp.constant) / step)


def is_better(lp: LP, value: Fraction, other: Fraction) -> bool:
    return value > other if lp.sense == "max" else value < other


def with_whole_slacks(lp: LP) -> LP:
    """Rows on whole variables are scaled to whole numbers, and their bounds rounded inwards. No whole point is lost."""
    scales = [
        lcm(*(a.denominator for a in (*row, rhs))) if has_only_whole_variables(lp, row) else 1
        for row, rhs in zip(lp.A, lp.b, strict=True)
    ]
    bounds = [
        (low and ceil(low), high and floor(high)) if name in lp.integer else (low, high)
        for name, (low, high) in zip(lp.names, lp.bounds, strict=True)
    ]
    A = [[a * scale for a in row] for row, scale in zip(lp.A, scales, strict=True)]
    return lp.replace(A=A, b=[rhs * scale for rhs, scale in zip(lp.b, scales, strict=True)], bounds=bounds)
