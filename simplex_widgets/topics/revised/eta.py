"""Eta matrices: the identity with one column replaced."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

from simplex_widgets.core.problem.lp import Matrix, Vector, dot, identity


@dataclass(frozen=True)
class Eta:
    """E, with `column` (the u of a pivot) in place of column `row`. The new basis is B·E."""

    row: int
    column: Vector

    @property
    def matrix(self) -> Matrix:
        r = self.row
        return tuple(
            (*unit[:r], u, *unit[r + 1 :])
            for unit, u in zip(identity(len(self.column)), self.column, strict=True)
        )

    def forward(self, v: Vector) -> Vector:
        """x with E·x = v."""
        share = v[self.row] / self.column[self.row]
        if not share:
            return v
        return tuple(
            share if i == self.row else a - share * u
            for i, (a, u) in enumerate(zip(v, self.column, strict=True))
        )

    def backward(self, v: Vector) -> Vector:
        """y with y·E = v."""
        r = self.row
        others = dot(v, self.column) - v[r] * self.column[r]
        return (*v[:r], (v[r] - others) / self.column[r], *v[r + 1 :])


def times(left: Matrix, right: Matrix) -> Matrix:
    return tuple(tuple(dot(row, column) for column in zip(*right, strict=True)) for row in left)


def product(etas: Sequence[Eta], size: int) -> Matrix:
    """E₁E₂…Eₖ."""
    return reduce(times, (eta.matrix for eta in etas), identity(size))
