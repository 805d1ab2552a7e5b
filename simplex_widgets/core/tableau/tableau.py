"""The exact, immutable simplex tableau."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from simplex_widgets import conveniences
from simplex_widgets.core.big_m import Cost, with_m
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import Matrix, Vector, identity
from simplex_widgets.core.problem.standard import StandardForm

from .basis import Basis, Move, Phase
from .integer_rows import IntRow, exchanged, solved
from .perturbation import perturbed

if TYPE_CHECKING:
    from simplex_widgets.core.problem.duality import Pair
    from simplex_widgets.core.simplex.verdict import Verdict
    from simplex_widgets.core.tableau.layouts import Layout
    from simplex_widgets.render.parts import Part

    from .optima import OtherOptimum


@dataclass(frozen=True, init=False, repr=False, eq=False)
class Tableau(Basis):
    """The simplex tableau at one basis, in exact fractions. Get one from `lp.tableau()` or `lp.start()`.

    It never changes: `pivot` gives a new one, and `judge` says what a pivot would do, and why.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> t = lp.tableau().pivot("x2", "x4")
    >>> t
    basis │ x₁  x₂  x₃   x₄  x₅ │ RHS
    ──────┼─────────────────────┼────
       x₃ │  1   0   1    0   0 │   4
       x₂ │  0   1   0  1/2   0 │   6
       x₅ │  3   0   0   −1   1 │   6
    ──────┼─────────────────────┼────
        z │ −3   0   0  5/2   0 │  30
    Feasible at (x₁, x₂) = (0, 6), with z = 30.
    >>> t.improving(), t.leaving_choices("x1")
    (('x1',), ('x5',))
    """

    form: StandardForm
    phase: Phase
    basic_indices: tuple[int, ...]
    _nonbasic: tuple[int, ...]
    # The non-basic columns only: the constraint rows, the objective row, and for Big-M the row of M's
    # coefficients. Fractions are made when they are read.
    integer_rows: Sequence[IntRow]
    _anchor: Tableau | None

    def __init__(
        self,
        form: StandardForm,
        phase: Phase,
        basic: tuple[int, ...],
        nonbasic: tuple[int, ...],
        rows: Sequence[IntRow],
        anchor: Tableau | None = None,
    ) -> None:
        vars(self).update(
            form=form, phase=phase, basic_indices=basic, _nonbasic=nonbasic, integer_rows=rows, _anchor=anchor
        )

    def __repr__(self) -> str:
        return conveniences.tableau_summary(self)

    def _repr_html_(self) -> str:
        return conveniences.tableau_page(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return [self]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tableau):
            return NotImplemented
        return (self.basic_indices, self.phase, self.form) == (other.basic_indices, other.phase, other.form)

    def __hash__(self) -> int:
        return hash((self.basic_indices, self.phase))

    @property
    def nonbasic(self) -> tuple[str, ...]:
        """The other variables; one that leaves takes the place of the one that entered."""
        return tuple(self.variables[j] for j in self._nonbasic)

    @cached_property
    def rows(self) -> Matrix:
        """The body of the tableau, B⁻¹A, row by row."""
        return tuple(
            self._spread(row, j) for row, j in zip(self.integer_rows, self.basic_indices, strict=False)
        )

    @cached_property
    def rhs(self) -> Vector:
        return tuple(Fraction(row[-2], row[-1]) for row in self._body)

    @cached_property
    def reduced_costs(self) -> tuple[Cost, ...]:
        """c − z for each variable. They are Fractions, unless M is in them."""
        plain, *penalty = (self._spread(row) for row in self.integer_rows[len(self.basic_indices) :])
        return tuple(map(with_m, plain, penalty[0])) if penalty else plain

    @property
    def objective(self) -> Cost:
        plain, *penalty = (
            Fraction(-row[-2], row[-1]) for row in self.integer_rows[len(self.basic_indices) :]
        )
        return with_m(plain, penalty[0]) if penalty else plain

    def column(self, name: str) -> Vector:
        j = self.form.index(name)
        if j in self.basic_indices:
            return tuple(ONE if j == basic else ZERO for basic in self.basic_indices)
        k = self._nonbasic.index(j)
        return tuple(Fraction(row[k], row[-1]) if row[k] else ZERO for row in self._body)

    def entry(self, entering: str, leaving: str) -> Fraction:
        """The entry in the column of `entering` and the row of `leaving`."""
        j, r = self.form.index(entering), self.row_of(leaving)
        if j in self.basic_indices:
            return ONE if j == self.basic_indices[r] else ZERO
        return Fraction(self.integer_rows[r][self._nonbasic.index(j)], self.integer_rows[r][-1])

    def improving(self) -> tuple[str, ...]:
        """Every variable whose reduced cost promises a better objective, in column order."""
        return self._improving(self._gains(self.integer_rows[len(self.basic_indices) :]))

    def entering_choices(self) -> tuple[str, ...]:
        """What a rule chooses from: the improving variables, but M's part first while M is in z."""
        if self.phase == "big-m" and self.integer_rows[-1][-2]:
            return self._improving(self._gains(self.integer_rows[-1:]))
        return self.improving()

    def largest_coefficient(self) -> str | None:
        """The variable with the best reduced cost (the first, in a tie), if any improves."""
        gains = self._gains(self.integer_rows[len(self.basic_indices) :])
        best = max(gains, default=0)
        if best <= 0:
            return None
        return self.form.variables[min([j for j, g in zip(self._nonbasic, gains, strict=True) if g == best])]

    def leaving_choices(self, entering: str) -> tuple[str, ...]:
        """The basic variables that share the smallest ratio, in column order."""
        j = self.form.index(entering)
        if j in self.basic_indices:
            return (entering,)
        k = self._nonbasic.index(j)
        tied: list[int] = []
        top, bottom = 1, 0
        for basic, row in zip(self.basic_indices, self.integer_rows, strict=False):
            if row[k] > 0:
                excess = row[-2] * bottom - top * row[k]
                if excess < 0:
                    tied, top, bottom = [basic], row[-2], row[k]
                elif excess == 0:
                    tied.append(basic)
        return tuple([self.form.variables[basic] for basic in sorted(tied)])

    @property
    def is_feasible(self) -> bool:
        """No right-hand side is negative. An artificial variable may still be positive."""
        return all(row[-2] >= 0 for row in self._body)

    @cached_property
    def other_optimum(self) -> OtherOptimum | None:
        """At an optimum, a different optimal point; None if this is the only one."""
        return conveniences.other_optimum(self) if self.is_optimal else None

    @cached_property
    def dual_solution(self) -> Pair:
        """This point with y = c_B B⁻¹: the dual constraints that y breaks, and complementary slackness."""
        return conveniences.dual_solution(self)

    def pivot(self, entering: str, leaving: str) -> Tableau:
        """The tableau with `entering` in the row of `leaving`. Any non-zero entry will do."""
        j, r = self.form.index(entering), self.row_of(leaving)
        basic, nonbasic = list(self.basic_indices), list(self._nonbasic)
        if j == basic[r]:
            return self
        k = None if j in basic else nonbasic.index(j)
        if k is None or not self.integer_rows[r][k]:
            raise InputError(f"Zero pivot: the entry in column {entering} and row {leaving} is 0.")
        basic[r], nonbasic[k] = j, basic[r]
        rows = exchanged(self.integer_rows, r, k)
        return type(self)(self.form, self.phase, tuple(basic), tuple(nonbasic), rows, self._anchor or self)

    def is_at_zero(self, basic: str) -> bool:
        return not self.integer_rows[self.row_of(basic)][-2]

    def restarted(self, form: StandardForm, basis: Sequence[str], phase: Phase) -> Tableau:
        return conveniences.tableau_at(form, basis, phase)

    def judge(
        self, entering: str, leaving: str, rule: Any = None, *, method: str = "two-phase"
    ) -> Verdict[Tableau]:
        """What this pivot would do, and why. With a `rule`, also whether it is that rule's choice."""
        return conveniences.method_named(method).verdict(self, entering, leaving, rule)

    @property
    def anchor(self) -> Tableau:
        """The first tableau of this phase, from which lexicographic order and perturbation are counted."""
        return self._anchor or self

    @property
    def first_nonbasic(self) -> tuple[str, ...]:
        return self.anchor.nonbasic

    def anchored(self) -> Tableau:
        """The same tableau, as a fresh start."""
        return type(self)(self.form, self.phase, self.basic_indices, self._nonbasic, self.integer_rows)

    @cached_property
    def lexicographic_order(self) -> tuple[str, ...]:
        """The columns that break ties: left to right, or the starting basis first where that is needed."""
        return self._anchor.lexicographic_order if self._anchor else self.starting_order()

    @property
    def perturbed_rhs(self) -> Matrix:
        """Per row, the coefficients of 1, ε, ε², … when the start's row i has εⁱ added."""
        return perturbed(self, self.anchor)

    @cached_property
    def inverse(self) -> Matrix:
        """B⁻¹."""
        return tuple(map(tuple, solved(self.basis_matrix, identity(len(self.basic_indices)))))

    def to_sympy(self, part: str | Move = "tableau") -> Any:
        """ "tableau", "rows", "rhs", "basis", "inverse", or a move's pivot matrix, as a sympy Matrix."""
        return conveniences.to_sympy(self, part)

    def to_numpy(self, part: str | Move = "tableau", dtype: Any = object) -> Any:
        """The same as a numpy array: of Fractions, unless `dtype` asks for rounding."""
        return conveniences.to_numpy(self, part, dtype)

    @property
    def _body(self) -> Sequence[IntRow]:
        return self.integer_rows[: len(self.basic_indices)]

    def _gains(self, objective_rows: Sequence[IntRow]) -> list[int]:
        """Integers with the signs and the order of the non-basic variables' gain rates."""
        gains = objective_rows[0][:-2]
        if len(objective_rows) > 1:
            large = 2 * max(map(abs, gains), default=0) + 1
            gains = [a + large * m for a, m in zip(gains, objective_rows[1], strict=False)]
        return gains if self.sense == "max" else [-a for a in gains]

    def _improving(self, gains: list[int]) -> tuple[str, ...]:
        columns = sorted(j for j, gain in zip(self._nonbasic, gains, strict=True) if gain > 0)
        return tuple(self.variables[j] for j in columns)

    def _spread(self, row: IntRow, basic: int | None = None) -> Vector:
        values = [ZERO] * len(self.variables)
        for j, a in zip(self._nonbasic, row, strict=False):
            if a:
                values[j] = Fraction(a, row[-1])
        if basic is not None:
            values[basic] = ONE
        return tuple(values)
