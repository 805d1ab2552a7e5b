"""The matrices of a tableau, for sympy."""

from typing import Any

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.errors import unknown
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.tableau import Tableau


def entries(t: Tableau, part: str | Move) -> tuple[list[Cost], int, int]:
    """A matrix's entries row by row, and its shape. "tableau" ends in the row (−c̄, z), as it is shown."""
    m, n = len(t.basis), len(t.variables)
    if isinstance(part, tuple | list) and len(part) == 2:
        return [a for row in t.pivot_matrix(*part) for a in row], m, m
    if part == "tableau":
        body = [a for row, b in zip(t.rows, t.rhs, strict=True) for a in (*row, b)]
        objective = [*(-cost for cost in t.reduced_costs), t.objective] if t.has_objective else []
        return [*body, *objective], m + t.has_objective, n + 1
    if part == "rows":
        return [a for row in t.rows for a in row], m, n
    if part == "rhs":
        return list(t.rhs), m, 1
    if part in ("basis", "inverse"):
        return [a for row in (t.basis_matrix if part == "basis" else t.inverse) for a in row], m, m
    raise unknown("part", part, ["tableau", "rows", "rhs", "basis", "inverse", "an (entering, leaving) pair"])


def to_sympy(t: Tableau, part: str | Move) -> Any:
    import sympy

    values, height, width = entries(t, part)
    big = sympy.Symbol("M")
    exact = [[sympy.Rational(a.numerator, a.denominator) for a in parts(value)] for value in values]
    return sympy.Matrix(height, width, [constant + m * big for constant, m in exact])
