"""What an optimum says about changes to its problem."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import exact
from simplex_widgets.core.problem.certificate import Optimal
from simplex_widgets.core.problem.lp import LP, Bound, Vector
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.tableau import restart
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.limited import LimitedTableau
from simplex_widgets.core.tableau.multipliers import duals_of
from simplex_widgets.core.tableau.original import in_original, original_problem
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.argument import as_problem
from simplex_widgets.formats.problems.reader import parse_rows
from simplex_widgets.render.parts import Part

from .curves import Curve, curve
from .exported import sensitivity_parts
from .parametric import Parameter, parameter_named, slopes, span
from .tables import report_html, report_text


@dataclass(frozen=True, repr=False)
class Sensitivity:
    """A report on an optimal `tableau`, in the user's rows, variables and sense. Ranges are (low, high).

    The methods that change the problem give its tableau at this basis, from which to pivot on.
    """

    tableau: Tableau

    def __repr__(self) -> str:
        return report_text(self)

    def _repr_html_(self) -> str:
        return report_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return sensitivity_parts(self)

    @property
    def lp(self) -> LP:
        """The problem."""
        return self.tableau.lp

    @property
    def x(self) -> dict[str, Fraction]:
        """The optimal point."""
        return self.tableau.x

    @property
    def objective(self) -> Fraction:
        """The optimum."""
        return self._proof.objective

    @property
    def shadow_prices(self) -> Vector:
        """For each row, how much the optimum changes for each unit more of its right-hand side."""
        return self._proof.duals

    @cached_property
    def reduced_costs(self) -> Vector:
        """Each variable's cost, less the worth of its column at the shadow prices."""
        return self._proof.remainder

    @cached_property
    def slacks(self) -> Vector:
        """For each row, the room that is left at the optimum."""
        return tuple(row.slack(self._proof.x) for row in self.lp.constraints)

    @cached_property
    def rhs_ranges(self) -> tuple[Bound, ...]:
        """For each right-hand side, the values at which this basis stays optimal."""
        return tuple(span(self.tableau, Parameter("b", i)) for i in range(len(self.lp.b)))

    @cached_property
    def cost_ranges(self) -> tuple[Bound, ...]:
        """For each cost, the values at which this basis stays optimal."""
        return tuple(span(self.tableau, Parameter("c", j)) for j in range(len(self.lp.c)))

    @property
    def is_degenerate(self) -> bool:
        """Other bases may share this point, with other prices and ranges."""
        return bool(self.basic_zeros)

    def curve(self, parameter: str) -> Curve:
        """The optimum as a function of a right-hand side, such as "b2", or of a cost, such as "c1"."""
        return curve(self.tableau, parameter_named(self.lp, parameter))

    def with_value(self, parameter: str, value: object) -> Tableau:
        """The tableau at this basis when a right-hand side such as "b2", or a cost such as "c1", is `value`."""
        chosen = parameter_named(self.lp, parameter)
        new = exact(value, f"The new value of {chosen}")
        if slopes(self.tableau, chosen) is None and new != chosen.value(self.lp):
            raise InputError(
                f"Row {chosen.place + 1} is tied to other equations. If {chosen} changes alone they contradict "
                "each other, and the problem has no basis."
            )
        return restart.at_same_basis(self.tableau, chosen.set(self.lp, new))

    def with_constraint(self, text: str) -> Tableau:
        """The tableau at this basis with another constraint, such as "x1 + x2 <= 7"."""
        return restart.with_constraints(self.tableau, parse_rows(text, self.lp.names))

    def with_variable(self, cost: object, column: Any, name: str | None = None) -> Tableau:
        """The tableau at this basis with another variable, which has an entry of `column` in each row."""
        return restart.with_variable(self.tableau, cost, column, name)

    @cached_property
    def _proof(self) -> Optimal:
        t = self.tableau
        return Optimal(t.lp, t.coordinates, t.form.per_constraint(duals_of(t)))

    @property
    def basic_zeros(self) -> list[str]:
        t = self.tableau
        return [
            k.name for k in t.form.columns if k.kind != "part" and k.name in t.basis and t.is_at_zero(k.name)
        ]


def sensitivity(lp: LP | Tableau | str) -> Sensitivity:
    """Report what an optimum says about changes to its problem: shadow prices, reduced costs, slacks and ranges.

    Pass an optimal tableau to choose the basis; for a typed one, the report is on the problem that it came
    from. A range is (low, high), with None for no limit.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> report = sw.sensitivity(lp)
    >>> print(*report.shadow_prices)
    0 3/2 1
    >>> print(*report.rhs_ranges[2])
    12 24
    """
    problem = as_problem(lp)
    if isinstance(problem, Tableau):
        if not problem.is_optimal:
            raise InputError("This tableau is not optimal. Pivot to the end first, or pass the LP itself.")
        problem = problem.plain() if isinstance(problem, LimitedTableau) else problem
        if not set(problem.basis) & set(problem.form.artificials):
            t = in_original(problem)
            return Sensitivity(t.lp.tableau(t.basis) if t.form.artificials else t)
        problem = original_problem(problem)
    s = solve(problem)
    if s.status != "optimal":
        solved = "this problem's relaxation" if problem.integer else "this problem"
        raise InputError(f"Sensitivity describes an optimum, but solving {solved} gives: {s.status}.")
    return Sensitivity(s.tableaux[-1])
