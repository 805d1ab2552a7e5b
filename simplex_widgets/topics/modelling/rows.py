"""A model as plain conditions: rows that must hold, and sums that must be whole."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP, Constraint, Vector, dot, identity


class NotCompared(InputError):
    """The model was read, but is not known to be right or wrong. It is for a teacher to judge."""

    def __init__(self, why: str) -> None:
        super().__init__(
            f"The model could not be compared with the problem, so it may be right or wrong. {why}"
        )
        self.why = why


@dataclass(frozen=True)
class Whole:
    """`variable` must be whole. It is this sum, which is more than one term once an equation has replaced it."""

    coefficients: Vector
    constant: Fraction
    variable: str

    def value(self, x: Vector) -> Fraction:
        return dot(self.coefficients, x) + self.constant

    @property
    def place(self) -> int | None:
        """Which variable it is, if the sum is whole just where one variable is."""
        used = [j for j, a in enumerate(self.coefficients) if a]
        is_plain = len(used) == 1 and abs(self.coefficients[used[0]]) == 1 and self.constant.denominator == 1
        return used[0] if is_plain else None


Condition = Constraint | Whole


@dataclass(frozen=True)
class Model:
    """Its signs and bounds are among its `rows`."""

    sense: str
    c: Vector
    constant: Fraction
    rows: list[Constraint]
    whole: list[Whole]

    @property
    def gains(self) -> Vector:
        """The objective, as one to maximise."""
        return self.c if self.sense == "max" else negated(self.c)

    def value(self, x: Vector) -> Fraction:
        return dot(self.c[: len(x)], x) + self.constant


def model_of(lp: LP, names: Iterable[str | None] | None = None) -> Model:
    """The problem in these of its variables, in this order. None stands for a variable that it does not use."""
    order = list(lp.names if names is None else names)
    places = [lp.names.index(x) if x else None for x in order]

    def moved(values: Vector) -> Vector:
        return tuple(ZERO if j is None else values[j] for j in places)

    rows = [replace(row, coefficients=moved(row.coefficients)) for row in lp.all_constraints]
    units = zip(order, identity(len(order)), strict=True)
    whole = [Whole(unit, ZERO, x) for x, unit in units if x and x in lp.integer]
    return Model(lp.sense, moved(lp.c), lp.constant, rows, whole)


def negated(values: Vector) -> Vector:
    return tuple(-a for a in values)


def as_limits(row: Constraint) -> list[Constraint]:
    """The row as one ≤, or as two for an equation."""
    if row.relation == "<=":
        return [row]
    turned = Constraint(negated(row.coefficients), "<=", -row.rhs, row.row)
    return [turned] if row.relation == ">=" else [replace(row, relation="<="), turned]


def normal(row: Constraint) -> Constraint:
    """Rows that say the same, rescaled or turned round, have one normal form."""
    first = next(filter(None, row.coefficients), ONE)
    factor = first if row.relation == "=" else abs(first) * (1 if row.relation == "<=" else -1)
    return Constraint(
        tuple(a / factor for a in row.coefficients), row.relation.replace(">", "<"), row.rhs / factor
    )
