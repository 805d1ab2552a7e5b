"""What follows from a basis, whether a full tableau or only B⁻¹ is kept."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from fractions import Fraction
from functools import cached_property
from typing import Literal, TypeVar

from simplex_widgets.core.big_m import Cost, with_m
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP, Matrix, Vector, identity
from simplex_widgets.core.problem.standard import StandardForm, primed

Move = tuple[str, str]
# The entering and the leaving variable.
# With no leaving one it proves the problem unbounded; with no entering one, infeasible.
Pick = tuple[str | None, str | None]
# "plain" never had artificial variables; "two" has lost them.
Phase = Literal["plain", "one", "two", "big-m"]


AnyBasis = TypeVar("AnyBasis", bound="Basis")


class Basis(ABC):
    form: StandardForm
    phase: Phase
    basic_indices: tuple[int, ...]

    @property
    @abstractmethod
    def rhs(self) -> Vector:
        """The value of each basic variable, B⁻¹b, in row order."""

    @property
    @abstractmethod
    def reduced_costs(self) -> tuple[Cost, ...]:
        """How much the objective changes for each unit of each variable."""

    @property
    @abstractmethod
    def objective(self) -> Cost:
        """The objective's value at this basis."""

    @property
    @abstractmethod
    def is_feasible(self) -> bool:
        """No variable is negative."""

    @property
    @abstractmethod
    def lexicographic_order(self) -> tuple[str, ...]: ...

    @property
    @abstractmethod
    def first_nonbasic(self) -> tuple[str, ...]:
        """The variables that were non-basic where `lexicographic_order` was fixed."""

    @abstractmethod
    def column(self, name: str) -> Vector:
        """The column of `name`, B⁻¹Aⱼ."""

    @abstractmethod
    def entry(self, entering: str, leaving: str) -> Fraction: ...

    @abstractmethod
    def improving(self) -> tuple[str, ...]:
        """The variables that would make the objective better."""

    @abstractmethod
    def entering_choices(self) -> tuple[str, ...]: ...

    @abstractmethod
    def largest_coefficient(self) -> str | None: ...

    @abstractmethod
    def leaving_choices(self, entering: str) -> tuple[str, ...]:
        """The basic variables that have the smallest ratio for `entering`."""

    @abstractmethod
    def is_at_zero(self, basic: str) -> bool: ...

    @abstractmethod
    def pivot(self: AnyBasis, entering: str, leaving: str) -> AnyBasis: ...

    @abstractmethod
    def restarted(self: AnyBasis, form: StandardForm, basis: Sequence[str], phase: Phase) -> AnyBasis:
        """The same kind of object, at the start of another phase."""

    @abstractmethod
    def anchored(self: AnyBasis) -> AnyBasis:
        """The same basis, as a fresh start for the lexicographic rule."""

    @property
    def lp(self) -> LP:
        """The problem."""
        return self.form.lp

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of all the columns, slack and artificial variables too."""
        return self.form.variables

    @property
    def basis(self) -> tuple[str, ...]:
        """The basic variables, in row order."""
        names = self.form.variables
        return tuple([names[j] for j in self.basic_indices])

    @property
    def nonbasic(self) -> tuple[str, ...]:
        """The variables that are not basic, and so are 0."""
        return tuple(name for j, name in enumerate(self.variables) if j not in self.basic_indices)

    @property
    def sense(self) -> str:
        """The problem's sense, but "min" in Phase I."""
        return "min" if self.phase == "one" else self.form.lp.sense

    @property
    def objective_name(self) -> str:
        """What the objective is called: z unless the problem names it, and w in Phase I."""
        if self.phase == "one":
            return primed("w", {*self.variables, *self.lp.names, self.lp.objective_name})
        return self.lp.objective_name

    @property
    def has_objective(self) -> bool:
        return self.phase in ("one", "big-m") or self.lp.has_objective

    @cached_property
    def costs(self) -> tuple[Cost, ...]:
        """The coefficients of the objective that this phase works on."""
        penalty = [ONE if column.kind == "artificial" else ZERO for column in self.form.columns]
        if self.phase == "one":
            return tuple(penalty)
        return tuple(with_m(c, -self.sense_sign * p) for c, p in zip(self.form.c, penalty, strict=True))

    @property
    def point(self) -> dict[str, Fraction]:
        """The basic solution, slacks too."""
        return dict.fromkeys(self.variables, ZERO) | dict(zip(self.basis, self.rhs, strict=True))

    @property
    def x(self) -> dict[str, Fraction]:
        """The basic solution in the user's own variables."""
        return dict(zip(self.lp.names, self.coordinates, strict=True))

    @cached_property
    def coordinates(self) -> Vector:
        """The values of `x`, in order."""
        return self.form.user_point(self.point.values())

    @property
    def negative(self) -> dict[str, Fraction]:
        """The variables that are below 0, with their values."""
        return {name: value for name, value in self.point.items() if value < 0}

    @property
    def is_degenerate(self) -> bool:
        """Some basic variable is 0."""
        return not all(self.rhs)

    def row_of(self, name: str) -> int:
        j = self.form.index(name)
        if j not in self.basic_indices:
            basis = ", ".join(self.basis) or "empty"
            raise InputError(f"{name} is not basic, so it has no row and cannot leave. The basis is {basis}.")
        return self.basic_indices.index(j)

    def reduced_cost(self, name: str) -> Cost:
        """How much the objective changes for each unit by which `name` rises."""
        return self.reduced_costs[self.form.index(name)]

    def gain_rate(self, name: str) -> Cost:
        """How much better the objective gets per unit of `name`, in either sense."""
        return self.reduced_cost(name) * self.sense_sign

    def direction(self, name: str) -> dict[str, Fraction]:
        """The change of every variable per unit of the non-basic variable `name`."""
        falls = zip(self.basis, self.column(name), strict=True)
        return dict.fromkeys(self.variables, ZERO) | {basic: -a for basic, a in falls} | {name: ONE}

    def ratios(self, entering: str) -> tuple[Fraction | None, ...]:
        """Right-hand side ÷ entry for each row; None where the entry is not positive."""
        return tuple(b / a if a > 0 else None for a, b in zip(self.column(entering), self.rhs, strict=True))

    def step(self, entering: str) -> Fraction | None:
        """The smallest ratio; None when no row limits `entering`."""
        return min((ratio for ratio in self.ratios(entering) if ratio is not None), default=None)

    def case(self, name: str) -> str:
        """ "A": `name` does not improve. "B1": it does, without limit; "B2": by a step; "B3": by step 0."""
        if not self.gain_rate(name) > 0:
            return "A"
        step = self.step(name)
        return "B1" if step is None else "B2" if step else "B3"

    @property
    def artificial_sum(self) -> Fraction:
        artificials = self.form.artificials
        if not artificials:
            return ZERO
        return sum(
            (value for name, value in zip(self.basis, self.rhs, strict=True) if name in artificials), ZERO
        )

    @property
    def is_optimal(self) -> bool:
        """This tableau proves its point optimal for the problem. One of Phase I never does."""
        return self._speaks_for_problem and not self.improving()

    @property
    def is_dual_feasible(self) -> bool:
        """Every reduced cost has the sign of an optimum, and there is no artificial variable."""
        return not self.form.artificials and not self.improving()

    @property
    def unbounded_column(self) -> str | None:
        """The first improving variable that no row limits, where that proves the problem unbounded."""
        if not self._speaks_for_problem:
            return None
        return next((name for name in self.improving() if not self.leaving_choices(name)), None)

    @property
    def is_unbounded(self) -> bool:
        """This tableau proves that the objective can improve without limit."""
        return self.unbounded_column is not None

    @property
    def ray(self) -> dict[str, Fraction] | None:
        """The direction, slacks too, along which the objective improves without limit."""
        name = self.unbounded_column
        return None if name is None else self.direction(name)

    @property
    def basis_matrix(self) -> Matrix:
        """B: the basic columns of the standard form."""
        return tuple(tuple(row[j] for j in self.basic_indices) for row in self.form.A)

    def pivot_matrix(self, entering: str, leaving: str) -> Matrix:
        """Q, which does this pivot's row operations when it multiplies the rows from the left."""
        after, r = self.pivot(entering, leaving).column(leaving), self.row_of(leaving)
        return tuple((*row[:r], a, *row[r + 1 :]) for row, a in zip(identity(len(after)), after, strict=True))

    def starting_order(self) -> tuple[str, ...]:
        """The order of columns that makes this basis a lexicographically positive start."""
        if self.is_lexicographically_positive(self.variables):
            return self.variables
        return tuple(dict.fromkeys((*self.basis, *self.variables)))

    def is_lexicographically_positive(self, order: Sequence[str]) -> bool:
        """Each row's first non-zero number is positive, reading its right-hand side and then `order`."""
        return all(
            (value or next(filter(None, (self.entry(name, basic) for name in order)))) > 0
            for basic, value in zip(self.basis, self.rhs, strict=True)
        )

    @property
    def sense_sign(self) -> int:
        """1 when maximising, and −1 when minimising."""
        return 1 if self.sense == "max" else -1

    @property
    def _speaks_for_problem(self) -> bool:
        return self.phase != "one" and self.is_feasible and not self.artificial_sum
