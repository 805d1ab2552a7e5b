"""What an optimum says about changes to its problem."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from . import restart
from .certificate import Optimal
from .display import Displayed, upward
from .errors import InputError
from .lp import LP, Bound, Vector
from .multipliers import duals_of
from .numbers import exact
from .parametric import Curve, Parameter, curve, parameter_named, slopes, span
from .solve import solve
from .tableau import Tableau


@dataclass(frozen=True, repr=False)
class Sensitivity(Displayed):
    """A report on an optimal `tableau`, in the user's rows, variables and sense. Ranges are (low, high).

    The methods that change the problem give its tableau at this basis, from which to pivot on.
    """

    _text = "render.sensitivity:report_text"
    _html = "render.sensitivity:report_html"

    tableau: Tableau

    @property
    def lp(self) -> LP:
        return self.tableau.lp

    @property
    def x(self) -> dict[str, Fraction]:
        return self.tableau.x

    @property
    def objective(self) -> Fraction:
        return self._proof.objective

    @property
    def shadow_prices(self) -> Vector:
        return self._proof.duals

    @cached_property
    def reduced_costs(self) -> Vector:
        """Each variable's cost, less the worth of its column at the shadow prices."""
        return self._proof.remainder

    @cached_property
    def slacks(self) -> Vector:
        return tuple(row.slack(self._proof.x) for row in self.lp.constraints)

    @cached_property
    def rhs_ranges(self) -> tuple[Bound, ...]:
        return tuple(span(self.tableau, Parameter("b", i)) for i in range(len(self.lp.b)))

    @cached_property
    def cost_ranges(self) -> tuple[Bound, ...]:
        return tuple(span(self.tableau, Parameter("c", j)) for j in range(len(self.lp.c)))

    @property
    def is_degenerate(self) -> bool:
        """Other bases may share this point, with other prices and ranges."""
        return bool(self._basic_zeros)

    def curve(self, parameter: str) -> Curve:
        """The optimum as a function of a right-hand side, such as "b2", or of a cost, such as "c1"."""
        return curve(self.tableau, parameter_named(self.lp, parameter))

    def with_value(self, parameter: str, value: object) -> Tableau:
        chosen = parameter_named(self.lp, parameter)
        new = exact(value, f"The new value of {chosen}")
        if slopes(self.tableau, chosen) is None and new != chosen.value(self.lp):
            raise InputError(
                f"Row {chosen.place + 1} is tied to other equations. If {chosen} changes alone they contradict "
                "each other, and the problem has no basis."
            )
        return restart.at_same_basis(self.tableau, chosen.set(self.lp, new))

    def with_constraint(self, text: str) -> Tableau:
        return restart.with_constraints(self.tableau, upward("formats.text:parse_rows")(text, self.lp.names))

    def with_variable(self, cost: object, column: Any, name: str | None = None) -> Tableau:
        return restart.with_variable(self.tableau, cost, column, name)

    @cached_property
    def _proof(self) -> Optimal:
        t = self.tableau
        return Optimal(t.lp, tuple(t.x.values()), t.form.per_constraint(duals_of(t)))

    @property
    def _basic_zeros(self) -> list[str]:
        t = self.tableau
        return [
            k.name for k in t.form.columns if k.kind != "part" and k.name in t.basis and t.is_at_zero(k.name)
        ]


def sensitivity(lp: LP | Tableau | str) -> Sensitivity:
    """Shadow prices, reduced costs, slacks and ranges. Pass an optimal tableau to choose the basis."""
    problem = upward("formats.text:as_problem")(lp)
    if isinstance(problem, Tableau):
        if not problem.is_optimal:
            raise InputError("This tableau is not optimal. Pivot to the end first, or pass the LP itself.")
        if not problem.form.artificials:
            return Sensitivity(problem)
        if not set(problem.basis) & set(problem.form.artificials):
            return Sensitivity(problem.lp.tableau(problem.basis))
        problem = problem.lp
    s = solve(problem)
    if s.status != "optimal":
        raise InputError(f"Sensitivity describes an optimum, but solving this problem gives: {s.status}.")
    return Sensitivity(s.tableaux[-1])
