"""The revised simplex method: only B⁻¹ is kept, and a column is worked out when it is wanted."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Any

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import MAX_PIVOTS
from simplex_widgets.core.numbers import ZERO, exact_row
from simplex_widgets.core.problem.lp import LP, Matrix, Vector, dot, identity
from simplex_widgets.core.problem.standard import StandardForm
from simplex_widgets.core.simplex.rules import RuleLike
from simplex_widgets.core.tableau.basis import Basis, Phase
from simplex_widgets.core.tableau.integer_rows import eliminate, scaled, solved
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.start import feasible_start, named_basis, tableau_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.argument import as_problem
from simplex_widgets.render.parts import Part

from . import eta
from .exported import basis_parts
from .run import RevisedRun, run_revised
from .tables import revised_html, revised_text


@dataclass(frozen=True, repr=False, eq=False)
class RevisedBasis(Basis):
    """A basis with its `inverse`, and the `etas` of the pivots since that was last built afresh."""

    form: StandardForm
    phase: Phase
    basic_indices: tuple[int, ...]
    inverse: Matrix
    _first_inverse: Matrix
    _anchor: RevisedBasis | None = None
    etas: tuple[eta.Eta, ...] = ()

    def __repr__(self) -> str:
        return revised_text(self)

    def _repr_html_(self) -> str:
        return revised_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        return basis_parts(self)

    @cached_property
    def rhs(self) -> Vector:
        """B⁻¹b."""
        return tuple(dot(row, self.form.b) for row in self.inverse)

    @cached_property
    def basic_costs(self) -> Vector:
        return tuple(parts(self.costs[j])[0] for j in self.basic_indices)

    @cached_property
    def multipliers(self) -> Vector:
        """p = c_B B⁻¹."""
        return tuple(dot(self.basic_costs, column) for column in zip(*self.inverse, strict=True))

    def original_column(self, name: str) -> Vector:
        j = self.form.index(name)
        return tuple(row[j] for row in self.form.A)

    def reduced_cost(self, name: str) -> Fraction:
        """Price one column: cⱼ − p·Aⱼ."""
        return parts(self.costs[self.form.index(name)])[0] - dot(self.multipliers, self.original_column(name))

    @cached_property
    def reduced_costs(self) -> Vector:
        return tuple(map(self.reduced_cost, self.variables))

    def column(self, name: str) -> Vector:
        """u = B⁻¹Aⱼ."""
        original = self.original_column(name)
        return tuple(dot(row, original) for row in self.inverse)

    def entry(self, entering: str, leaving: str) -> Fraction:
        return dot(self.inverse[self.row_of(leaving)], self.original_column(entering))

    @property
    def objective(self) -> Fraction:
        return dot(self.basic_costs, self.rhs) + (ZERO if self.phase == "one" else self.form.constant)

    @property
    def is_feasible(self) -> bool:
        return all(value >= 0 for value in self.rhs)

    @cached_property
    def lexicographic_order(self) -> tuple[str, ...]:
        return self._anchor.lexicographic_order if self._anchor else self.starting_order()

    @property
    def first_nonbasic(self) -> tuple[str, ...]:
        return (self._anchor or self).nonbasic

    def anchored(self) -> RevisedBasis:
        return replace(self, _anchor=None)

    def improving(self) -> tuple[str, ...]:
        rates = zip(self.variables, self.reduced_costs, strict=True)
        return tuple(name for name, cost in rates if cost * self.sense_sign > 0)

    def entering_choices(self) -> tuple[str, ...]:
        return self.improving()

    def largest_coefficient(self) -> str | None:
        return max(self.improving(), key=self.gain_rate, default=None)

    def leaving_choices(self, entering: str) -> tuple[str, ...]:
        ratios = {
            j: ratio
            for j, ratio in zip(self.basic_indices, self.ratios(entering), strict=True)
            if ratio is not None
        }
        least = min(ratios.values(), default=None)
        return tuple(self.variables[j] for j in sorted(ratios) if ratios[j] == least)

    def is_at_zero(self, basic: str) -> bool:
        return not self.rhs[self.row_of(basic)]

    def pivot(self, entering: str, leaving: str) -> RevisedBasis:
        """Reduce [B⁻¹ | u] until u is a unit column."""
        r, u = self.row_of(leaving), self.column(entering)
        if not u[r]:
            raise InputError(f"Zero pivot: the entry in column {entering} and row {leaving} is 0.")
        step = eta.Eta(r, u)
        inverse = tuple(zip(*map(step.forward, zip(*self.inverse, strict=True)), strict=True))
        basic = (*self.basic_indices[:r], self.form.index(entering), *self.basic_indices[r + 1 :])
        etas, anchor = (*self.etas, step), self._anchor or self
        return replace(self, basic_indices=basic, inverse=inverse, etas=etas, _anchor=anchor)

    @property
    def eta_product(self) -> Matrix:
        """E₁E₂…Eₖ: the basis when the eta file was begun, times this, is B."""
        return eta.product(self.etas, len(self.basic_indices))

    def forward(self, v: Iterable[Any]) -> Vector:
        """x with B·x = v, through the eta file from first to last."""
        given = self._vector(v)
        x = tuple(dot(row, given) for row in self._first_inverse)
        for step in self.etas:
            x = step.forward(x)
        return x

    def backward(self, v: Iterable[Any]) -> Vector:
        """y with y·B = v, through the eta file from last to first."""
        y = self._vector(v)
        for step in reversed(self.etas):
            y = step.backward(y)
        return tuple(dot(y, column) for column in zip(*self._first_inverse, strict=True))

    def rebuilt(self) -> RevisedBasis:
        """The same basis, inverted afresh from B, with an empty eta file."""
        inverse = tuple(map(tuple, solved(self.basis_matrix, identity(len(self.basic_indices)))))
        return replace(self, inverse=inverse, _first_inverse=inverse, etas=())

    def restarted(self, form: StandardForm, basis: Sequence[str], phase: Phase) -> RevisedBasis:
        return _at(form, basis, phase)

    def run(
        self, rule: RuleLike = None, seed: int | str | None = None, *, max_pivots: int = MAX_PIVOTS
    ) -> RevisedRun:
        """Go on to the end under `rule`, by the same path as `solve`."""
        return run_revised(self, rule, seed, max_pivots)

    def _vector(self, values: Iterable[Any]) -> Vector:
        vector = exact_row(list(values), "The vector")
        if len(vector) != len(self.basic_indices):
            raise InputError(
                f"The vector has {len(vector)} entries but needs {len(self.basic_indices)}, one for each row."
            )
        return vector


def revised(lp: LP | Tableau | str, basis: Sequence[str] | None = None) -> RevisedBasis:
    """Start the revised simplex method, which keeps only B⁻¹: at the named basis, the slack basis, or in Phase I.

    Use `multipliers`, `reduced_cost(name)`, `column(name)` and `pivot` to work by hand, or `run()` to finish.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> here = sw.revised(lp).pivot("x2", "x4")
    >>> print(*here.multipliers)
    0 5/2 0
    >>> print(here.reduced_cost("x1"), here.run().objective)
    3 36
    """
    problem = as_problem(lp)
    if not isinstance(problem, LP):
        return _at(problem.form, problem.basis, problem.phase)
    if basis is not None:
        return _at(problem.standard_form, basis, "plain")
    form, start = feasible_start(problem.standard_form)
    return _at(form, start, "one" if form.artificials else "plain")


def _at(form: StandardForm, basis: Sequence[str], phase: Phase) -> RevisedBasis:
    if phase == "big-m":
        raise InputError("The revised method starts by Phase I, not Big-M. Pass the LP itself.")
    basic, m = named_basis(form, basis), len(form.b)
    columns = [scaled([row[j] for j in basic])[:-1] for row in form.A]
    if len(eliminate(columns, range(len(basic)), m)) < m:
        raise InputError(f"The basis {', '.join(basis)} is singular: it needs {m} independent columns.")
    return RevisedBasis(form, phase, basic, (), ()).rebuilt()


@lru_cache(maxsize=128)
def full_tableau(here: RevisedBasis) -> Tableau:
    """This is for the picture and the marking. The method itself never builds a tableau."""
    return tableau_at(here.form, here.basis, here.phase)
