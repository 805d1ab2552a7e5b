"""The right-hand sides as polynomials in a tiny ε."""

from .tableau import Tableau


def is_perturbed_below_zero(t: Tableau) -> bool:
    """The point is feasible, but a tie that was broken against the perturbation has left a value below 0."""
    return t.is_feasible and any(next(filter(None, row)) < 0 for row in t.perturbed_rhs)


def breaks_ties_as_perturbed(t: Tableau) -> bool:
    """The lexicographic rule reads the columns that the perturbation does, and in its order."""
    return t.lexicographic_order[: len(t.basis)] == t.anchor.basis
