"""Proofs of an answer that can be checked against the problem alone, with no pivoting."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING

from simplex_widgets import conveniences
from simplex_widgets.core.numbers import ZERO

from .lp import LP, Constraint, Vector, dot

if TYPE_CHECKING:
    from simplex_widgets.core.tableau.layouts import Layout
    from simplex_widgets.render.parts import Part


class CertificateError(AssertionError):
    """A certificate does not prove what it claims."""


def require(condition: bool, failure: str) -> None:
    if not condition:
        raise CertificateError(f"The certificate fails: {failure}.")


@dataclass(frozen=True, repr=False)
class Optimal:
    """`x` is feasible, and the rows times `duals` show that no feasible point does better."""

    lp: LP = field(compare=False)
    x: Vector
    duals: Vector

    def __repr__(self) -> str:
        return conveniences.optimal_text(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return [self.lp, repr(self)]

    @property
    def objective(self) -> Fraction:
        """The objective at `x`."""
        return dot(self.lp.c, self.x) + self.lp.constant

    @property
    def remainder(self) -> Vector:
        """The objective less the combination of the rows."""
        return tuple(c - a for c, a in zip(self.lp.c, combination(self.lp, self.duals), strict=True))

    def verify(self) -> None:
        """Raise an AssertionError unless this proves its claim about the problem."""
        lp, sign = self.lp, 1 if self.lp.sense == "max" else -1
        _check_point(lp, self.x)
        _check_signs(lp, tuple(sign * y for y in self.duals))
        rest = largest(lp, tuple(sign * a for a in self.remainder))
        require(rest is not None, "the duals put no limit on the objective")
        limit = dot(self.duals, lp.b) + sign * (rest or ZERO) + lp.constant
        require(
            limit == self.objective, f"the duals limit the objective to {limit}, but x gives {self.objective}"
        )


@dataclass(frozen=True, repr=False)
class Unbounded:
    """`x + θ·ray` is feasible for every θ ≥ 0, and the objective improves along it."""

    lp: LP = field(compare=False)
    x: Vector
    ray: Vector

    def __repr__(self) -> str:
        return conveniences.unbounded_text(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return [self.lp, repr(self)]

    def verify(self) -> None:
        """Raise an AssertionError unless this proves its claim about the problem."""
        lp = self.lp
        _check_point(lp, self.x)
        require(len(self.ray) == len(lp.c), "the ray needs one number for each variable")
        for row in lp.all_constraints:
            require(
                Constraint(row.coefficients, row.relation, ZERO).holds(self.ray),
                f"the ray breaks {_called(lp, row)}",
            )
        gain = dot(lp.c, self.ray)
        require(gain > 0 if lp.sense == "max" else gain < 0, "the objective does not improve along the ray")


@dataclass(frozen=True, repr=False)
class Infeasible:
    """Farkas: the rows times `multipliers` add up to a `≤` that no point within the bounds can meet."""

    lp: LP = field(compare=False)
    multipliers: Vector

    def __repr__(self) -> str:
        return conveniences.infeasible_text(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return [self.lp, repr(self)]

    def verify(self) -> None:
        """Raise an AssertionError unless this proves its claim about the problem."""
        lp = self.lp
        _check_signs(lp, self.multipliers)
        if crossed_bound(lp) is None:
            most = largest(lp, tuple(-a for a in combination(lp, self.multipliers)))
            require(most is not None and -most > dot(self.multipliers, lp.b), "the combined row can be met")


Certificate = Optimal | Unbounded | Infeasible


def combination(lp: LP, multipliers: Vector) -> Vector:
    """The left side of the rows, times `multipliers` and added."""
    return tuple(dot(multipliers, (row[j] for row in lp.A)) for j in range(len(lp.c)))


def largest(lp: LP, coefficients: Vector) -> Fraction | None:
    """The most that a linear function can be within the bounds; None if it has no limit."""
    total = ZERO
    for a, (low, high) in zip(coefficients, lp.bounds, strict=True):
        limit = high if a > 0 else low if a else ZERO
        if limit is None:
            return None
        total += a * limit
    return total


def crossed_bound(lp: LP) -> int | None:
    """A variable whose lower bound is above its upper bound."""
    crossed = (
        j for j, (low, high) in enumerate(lp.bounds) if low is not None and high is not None and low > high
    )
    return next(crossed, None)


def _check_point(lp: LP, x: Vector) -> None:
    require(len(x) == len(lp.c), "the point needs one number for each variable")
    for row in lp.all_constraints:
        if not row.holds(x):
            require(False, f"the point breaks {_called(lp, row)}")


def _check_signs(lp: LP, multipliers: Vector) -> None:
    require(len(multipliers) == len(lp.b), "it needs one multiplier for each row")
    for i, (y, relation) in enumerate(zip(multipliers, lp.relations, strict=True), 1):
        require(
            relation != (">=" if y > 0 else "<=") or not y, f"the multiplier of row {i} has the wrong sign"
        )


def _called(lp: LP, row: Constraint) -> str:
    return f"a bound of {lp.names[row.coefficients.index(1)]}" if row.row is None else f"row {row.row + 1}"
