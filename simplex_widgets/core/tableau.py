"""The exact, immutable simplex tableau."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from .basis import Basis, Move, Phase, identity
from .big_m import Cost, with_m
from .display import upward
from .errors import InputError
from .integer_rows import IntRow, exchanged, solved
from .lp import Matrix, Vector
from .numbers import ONE, ZERO
from .standard import StandardForm

if TYPE_CHECKING:
    from .duality import Pair
    from .optima import OtherOptimum
    from .verdict import Verdict

__all__ = ["Move", "Phase", "Tableau", "identity"]


@dataclass(frozen=True, init=False, repr=False, eq=False)
class Tableau(Basis):
    """B⁻¹A, B⁻¹b, the reduced costs and the objective at one basis. Get one from `LP.tableau`.

    Inside are the non-basic columns only, as integers: the constraint rows, the objective row, and for
    Big-M the row of M's coefficients. Fractions are made when they are read.
    """

    _text = "render.text:tableau_summary"
    _html = "render.html:tableau_page"

    form: StandardForm
    phase: Phase
    _basic: tuple[int, ...]
    _nonbasic: tuple[int, ...]
    _rows: Sequence[IntRow]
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
            form=form, phase=phase, _basic=basic, _nonbasic=nonbasic, _rows=rows, _anchor=anchor
        )

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tableau):
            return NotImplemented
        return (self._basic, self.phase, self.form) == (other._basic, other.phase, other.form)

    def __hash__(self) -> int:
        return hash((self._basic, self.phase))

    @property
    def nonbasic(self) -> tuple[str, ...]:
        """The other variables; one that leaves takes the place of the one that entered."""
        return tuple(self.variables[j] for j in self._nonbasic)

    @cached_property
    def rows(self) -> Matrix:
        return tuple(self._spread(row, j) for row, j in zip(self._rows, self._basic, strict=False))

    @cached_property
    def rhs(self) -> Vector:
        return tuple(Fraction(row[-2], row[-1]) for row in self._body)

    @cached_property
    def reduced_costs(self) -> tuple[Cost, ...]:
        """c − z for each variable. They are Fractions, unless M is in them."""
        plain, *penalty = (self._spread(row) for row in self._rows[len(self._basic) :])
        return tuple(map(with_m, plain, penalty[0])) if penalty else plain

    @property
    def objective(self) -> Cost:
        plain, *penalty = (Fraction(-row[-2], row[-1]) for row in self._rows[len(self._basic) :])
        return with_m(plain, penalty[0]) if penalty else plain

    def column(self, name: str) -> Vector:
        j = self.form.index(name)
        if j in self._basic:
            return tuple(ONE if j == basic else ZERO for basic in self._basic)
        k = self._nonbasic.index(j)
        return tuple(Fraction(row[k], row[-1]) if row[k] else ZERO for row in self._body)

    def entry(self, entering: str, leaving: str) -> Fraction:
        """The entry in the column of `entering` and the row of `leaving`."""
        j, r = self.form.index(entering), self.row_of(leaving)
        if j in self._basic:
            return ONE if j == self._basic[r] else ZERO
        return Fraction(self._rows[r][self._nonbasic.index(j)], self._rows[r][-1])

    def improving(self) -> tuple[str, ...]:
        """Every variable whose reduced cost promises a better objective, in column order."""
        return self._improving(self._gains(self._rows[len(self._basic) :]))

    def entering_choices(self) -> tuple[str, ...]:
        """What a rule chooses from: the improving variables, but M's part first while M is in z."""
        if self.phase == "big-m" and self._rows[-1][-2]:
            return self._improving(self._gains(self._rows[-1:]))
        return self.improving()

    def largest_coefficient(self) -> str | None:
        """The variable with the best reduced cost (the first, in a tie), if any improves."""
        gains = self._gains(self._rows[len(self._basic) :])
        best = max(gains, default=0)
        if best <= 0:
            return None
        return self.form.variables[min([j for j, g in zip(self._nonbasic, gains, strict=True) if g == best])]

    def leaving_choices(self, entering: str) -> tuple[str, ...]:
        """The basic variables that share the smallest ratio, in column order."""
        j = self.form.index(entering)
        if j in self._basic:
            return (entering,)
        k = self._nonbasic.index(j)
        tied: list[int] = []
        top, bottom = 1, 0
        for basic, row in zip(self._basic, self._rows, strict=False):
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

    @property
    def is_degenerate(self) -> bool:
        return any(row[-2] == 0 for row in self._body)

    @cached_property
    def other_optimum(self) -> OtherOptimum | None:
        """At an optimum, a different optimal point; None if this is the only one."""
        from .optima import other_optimum

        return other_optimum(self) if self.is_optimal else None

    @cached_property
    def dual_solution(self) -> Pair:
        """This point with y = c_B B⁻¹: the dual constraints that y breaks, and complementary slackness."""
        from .complementary import dual_solution

        return dual_solution(self)

    def pivot(self, entering: str, leaving: str) -> Tableau:
        """The tableau with `entering` in the row of `leaving`. Any non-zero entry will do."""
        j, r = self.form.index(entering), self.row_of(leaving)
        basic, nonbasic = list(self._basic), list(self._nonbasic)
        if j == basic[r]:
            return self
        k = None if j in basic else nonbasic.index(j)
        if k is None or not self._rows[r][k]:
            raise InputError(f"Zero pivot: the entry in column {entering} and row {leaving} is 0.")
        basic[r], nonbasic[k] = j, basic[r]
        rows = exchanged(self._rows, r, k)
        return Tableau(self.form, self.phase, tuple(basic), tuple(nonbasic), rows, self._anchor or self)

    def is_at_zero(self, basic: str) -> bool:
        return not self._rows[self.row_of(basic)][-2]

    def restarted(self, form: StandardForm, basis: Sequence[str], phase: Phase) -> Tableau:
        from .start import tableau_at

        return tableau_at(form, basis, phase)

    def judge(self, entering: str, leaving: str, rule: Any = None, *, method: str = "two-phase") -> Verdict:
        """What this pivot would do, and why. With a `rule`, also whether it is that rule's choice."""
        from .methods import method_named

        return method_named(method).verdict(self, entering, leaving, rule)

    @property
    def anchor(self) -> Tableau:
        """The first tableau of this phase, from which lexicographic order and perturbation are counted."""
        return self._anchor or self

    def anchored(self) -> Tableau:
        """The same tableau, as a fresh start."""
        return Tableau(self.form, self.phase, self._basic, self._nonbasic, self._rows)

    @cached_property
    def lexicographic_order(self) -> tuple[str, ...]:
        """The columns that break ties: left to right, or the starting basis first where that is needed."""
        return self._anchor.lexicographic_order if self._anchor else self.starting_order()

    @property
    def perturbed_rhs(self) -> Matrix:
        """Per row, the coefficients of 1, ε, ε², … when the start's row i has εⁱ added."""
        return tuple(zip(self.rhs, *map(self.column, self.anchor.basis), strict=True))

    @cached_property
    def inverse(self) -> Matrix:
        """B⁻¹."""
        return tuple(map(tuple, solved(self.basis_matrix, identity(len(self._basic)))))

    def to_sympy(self, part: str | Move = "tableau") -> Any:
        """ "tableau", "rows", "rhs", "basis", "inverse", or a move's pivot matrix, as a sympy Matrix."""
        return upward("render.matrices:to_sympy")(self, part)

    def to_numpy(self, part: str | Move = "tableau", dtype: Any = object) -> Any:
        """The same as a numpy array: of Fractions, unless `dtype` asks for rounding."""
        return upward("plot.arrays:to_numpy")(self, part, dtype)

    @property
    def _body(self) -> Sequence[IntRow]:
        return self._rows[: len(self._basic)]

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
