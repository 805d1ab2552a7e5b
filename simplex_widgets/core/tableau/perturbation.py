"""The right-hand sides as polynomials in a tiny ε, when row i of the tableau `start` has εⁱ added."""

from simplex_widgets.core.problem.lp import Matrix

from .basis import Basis


def perturbed(t: Basis, start: Basis) -> Matrix:
    """For each row, the coefficients of 1, ε, ε², …"""
    return tuple(zip(t.rhs, *map(t.column, start.basis), strict=True))


def is_perturbed_below_zero(t: Basis, start: Basis) -> bool:
    """The point is feasible, but a tie that was broken against the perturbation has left a value below 0."""
    return t.is_feasible and any(next(filter(None, row)) < 0 for row in perturbed(t, start))


def breaks_ties_as_perturbed(start: Basis) -> bool:
    """The lexicographic rule reads the columns that the perturbation does, and in its order."""
    return start.lexicographic_order[: len(start.basis)] == start.basis
