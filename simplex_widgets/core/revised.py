"""The revised simplex method: only B⁻¹ is kept, and a column is worked out when it is wanted."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import eta
from .basis import Basis, Phase, identity
from .big_m import parts
from .display import upward
from .errors import InputError
from .integer_rows import eliminate, scaled, solved
from .limits import MAX_PIVOTS
from .lp import LP, Matrix, Vector, dot
from .numbers import ZERO, exact_row
from .rules import RuleLike
from .standard import StandardForm
from .start import feasible_start, named_basis

if TYPE_CHECKING:
    from .revised_run import RevisedRun


@dataclass(frozen=True, repr=False, eq=False)
class RevisedBasis(Basis):
    """A basis with its `inverse`, and the `etas` of the pivots since that was last built afresh."""

    _text = "render.revised:revised_text"
    _html = "render.revised:revised_html"

    form: StandardForm
    phase: Phase
    _basic: tuple[int, ...]
    inverse: Matrix
    _first_inverse: Matrix
    _order: tuple[str, ...] = ()
    etas: tuple[eta.Eta, ...] = ()

    @cached_property
    def rhs(self) -> Vector:
        """B⁻¹b."""
        return tuple(dot(row, self.form.b) for row in self.inverse)

    @cached_property
    def basic_costs(self) -> Vector:
        return tuple(parts(self.costs[j])[0] for j in self._basic)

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

    @property
    def lexicographic_order(self) -> tuple[str, ...]:
        return self._order

    def improving(self) -> tuple[str, ...]:
        rates = zip(self.variables, self.reduced_costs, strict=True)
        return tuple(name for name, cost in rates if cost * self._direction > 0)

    def entering_choices(self) -> tuple[str, ...]:
        return self.improving()

    def largest_coefficient(self) -> str | None:
        return max(self.improving(), key=self.gain_rate, default=None)

    def leaving_choices(self, entering: str) -> tuple[str, ...]:
        ratios = {
            j: ratio for j, ratio in zip(self._basic, self.ratios(entering), strict=True) if ratio is not None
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
        basic = (*self._basic[:r], self.form.index(entering), *self._basic[r + 1 :])
        return replace(self, _basic=basic, inverse=inverse, etas=(*self.etas, step))

    @property
    def eta_product(self) -> Matrix:
        """E₁E₂…Eₖ: the basis when the eta file was begun, times this, is B."""
        return eta.product(self.etas, len(self._basic))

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
        inverse = tuple(map(tuple, solved(self.basis_matrix, identity(len(self._basic)))))
        return replace(self, inverse=inverse, _first_inverse=inverse, etas=())

    def restarted(self, form: StandardForm, basis: Sequence[str], phase: Phase) -> RevisedBasis:
        return _at(form, basis, phase)

    def run(
        self, rule: RuleLike = None, seed: int | str | None = None, *, max_pivots: int = MAX_PIVOTS
    ) -> RevisedRun:
        """Go on to the end under `rule`, by the same path as `solve`."""
        from .revised_run import run_revised

        return run_revised(self, rule, seed, max_pivots)

    def _vector(self, values: Iterable[Any]) -> Vector:
        vector = exact_row(list(values), "The vector")
        if len(vector) != len(self._basic):
            raise InputError(
                f"The vector has {len(vector)} entries but needs {len(self._basic)}, one for each row."
            )
        return vector


def revised(lp: LP | str, basis: Sequence[str] | None = None) -> RevisedBasis:
    """The revised method's start: at the named basis, else at the slack basis or in Phase I."""
    problem = upward("formats.text:as_problem")(lp)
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
    here = RevisedBasis(form, phase, basic, (), ()).rebuilt()
    return replace(here, _order=here.starting_order())
