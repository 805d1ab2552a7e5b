"""A student's tableau once it is understood: which variable each row is for, and what its objective rows mean."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from simplex_widgets.core.big_m import Cost, parts, product, with_m
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.standard import StandardForm
from simplex_widgets.core.tableau.start import tableau_at
from simplex_widgets.core.tableau.tableau import Tableau

from .written import RHS, Values, Written, WrittenRow


@dataclass(frozen=True)
class ObjectiveMeaning:
    """An objective row holds `sign` × the reduced costs of the `kind` "real", "big-m" or "one" (Phase I).

    Its corner is that of an equation when `corner_sign` is 1, and the negative of that when it is −1.
    """

    kind: str
    sign: int
    corner_sign: int
    has_constant: bool = True
    # Some books take a large number for M.
    number_for_m: Fraction | None = None


@dataclass(frozen=True)
class ScaledRow:
    """A row as an equation in the student's own numbers, which are `scale` × those of the usual form.

    It is a constraint's if it has no `meaning`. `doubts` say how far rounding may have moved each number.
    """

    line: WrittenRow
    values: Values
    scale: Fraction = ONE
    basic: str | None = None
    meaning: ObjectiveMeaning | None = None
    doubts: dict[str, Fraction] = field(default_factory=dict)

    def usual(self, column: str) -> Cost:
        value = self.values.get(column, ZERO)
        return value if self.scale == 1 else value / self.scale

    def number(self, column: str) -> Fraction:
        """The usual entry of a constraint's row, which has no M."""
        return parts(self.usual(column))[0]

    def as_corner(self, value: Cost, column: str) -> Cost:
        """Converts between the corner as it is written and as an equation has it."""
        return value * self.meaning.corner_sign if self.meaning and column == RHS else value


def scaled_goal(line: WrittenRow, meaning: ObjectiveMeaning, scale: Fraction) -> ScaledRow:
    corner = {RHS: line.values[RHS] * meaning.corner_sign} if RHS in line.values else {}
    return ScaledRow(line, line.values | corner, scale, None, meaning)


@dataclass(frozen=True)
class InterpretedTableau:
    """`exact` is the problem's own tableau at the same basis, in the student's names, if there is one."""

    written: Written
    rows: list[ScaledRow]
    goals: list[ScaledRow]
    form: StandardForm
    exact: Tableau | None

    @property
    def basis(self) -> list[str | None]:
        return [row.basic for row in self.rows]

    @property
    def goal(self) -> ScaledRow | None:
        """The row that pivots are chosen by: Phase I's, until no artificial variable is left to lower."""
        early = [goal for goal in self.goals if goal.meaning and goal.meaning.kind == "one"]
        late = [goal for goal in self.goals if goal not in early]
        return next(iter([*early, *late] if self.artificials_left else [*late, *early]), None)

    @property
    def net(self) -> ScaledRow | None:
        """The objective row that belongs with Cj, Zj and cB."""
        line = self.written.net
        return next((goal for goal in self.goals if line and goal.line.row is line.row), None)

    @property
    def objective_name(self) -> str:
        """The student's own, where the problem's is only a stand-in for a z that is taken."""
        own = self.written.table.objective_name
        is_late = bool(self.goal and self.goal.meaning and self.goal.meaning.kind != "one")
        return own if own and is_late and "z" in self.form.lp.names else self.form.lp.objective_name

    @property
    def artificials_left(self) -> list[ScaledRow]:
        return [row for row in self.rows if row.basic in self.form.artificials and self.sign(row, RHS) > 0]

    @property
    def negative_rows(self) -> list[ScaledRow]:
        return [row for row in self.rows if self.sign(row, RHS) < 0]

    @property
    def nonbasic(self) -> list[str]:
        basis = self.basis
        return [name for name in self.written.names if name not in basis]

    @property
    def may_enter(self) -> list[str]:
        """An artificial variable that has left does not come back."""
        return [name for name in self.nonbasic if name not in self.form.artificials]

    def sign(self, row: ScaledRow, column: str) -> int:
        """Gives the sign of the usual entry. What is within rounding of 0 is 0."""
        constant, m = parts(row.usual(column))
        doubt = row.doubts.get(column, ZERO) / abs(row.scale)
        value = m if abs(m) > doubt else constant if abs(constant) > doubt else ZERO
        return (value > 0) - (value < 0)

    def gain_sign(self, goal: ScaledRow) -> int:
        assert goal.meaning is not None
        return gain_sign(goal.meaning, self.form)

    def gain(self, column: str) -> int:
        goal = self.goal
        return self.sign(goal, column) * self.gain_sign(goal) if goal else 0

    @property
    def improving(self) -> list[str]:
        return [x for x in self.may_enter if self.gain(x) > 0]

    def value_of(self, goal: ScaledRow) -> Cost | None:
        assert goal.meaning is not None
        sign = goal.meaning.sign if self.is_false_equation(goal) else -goal.meaning.sign
        return goal.usual(RHS) * sign if RHS in goal.values else None

    def is_negated_equation(self, goal: ScaledRow) -> bool:
        """It is a dictionary's row that sets the objective, under its own name, equal to its negative."""
        meaning, line = goal.meaning, goal.line
        if not self.written.is_dictionary or meaning is None or meaning.kind == "one":
            return False
        is_own = line.label.lower() == self.form.lp.objective_name.lower()
        return is_own and (line.scale or 0) > 0 and meaning.sign > 0

    def is_false_equation(self, goal: ScaledRow) -> bool:
        """A minimum with no name is called z too, and a student may then take that letter for its negative."""
        lp = self.form.lp
        return self.is_negated_equation(goal) and (lp.sense, lp.objective_name) != ("min", "z")

    @property
    def point(self) -> dict[str, Any]:
        """With an artificial constraint, it may have M in it."""
        values = {row.basic: row.usual(RHS) for row in self.rows}
        return {name: values.get(name, ZERO) for name in self.form.variables}

    def with_rows(self, rows: list[ScaledRow], goals: list[ScaledRow]) -> InterpretedTableau:
        return replace(self, rows=rows, goals=goals)

    def true_values(self, row: ScaledRow) -> Values | None:
        """What this row would hold if no slip had been made and nothing rounded."""
        if self.exact is None:
            return None
        if row.meaning:
            usual = priced(costs_of(self.form, row.meaning), list(self._exact_rows.items()))
        else:
            usual = self._exact_rows.get(row.basic or "", {})
        return {column: value * row.scale for column, value in usual.items()}

    @cached_property
    def _exact_rows(self) -> dict[str, Values]:
        return dict(rows_of(self.exact)) if self.exact else {}


def gain_sign(meaning: ObjectiveMeaning, form: StandardForm) -> int:
    """The sign of a usual entry that improves."""
    return meaning.sign * (1 if meaning.kind != "one" and form.lp.sense == "max" else -1)


def rows_of(t: Tableau) -> list[tuple[str, Values]]:
    rows = zip(t.basis, t.rows, t.rhs, strict=True)
    return [(basic, {**dict(zip(t.variables, row, strict=True)), RHS: rhs}) for basic, row, rhs in rows]


def usual_rows(rows: Sequence[ScaledRow]) -> list[tuple[str, Values]]:
    return [(row.basic, {x: row.usual(x) for x in row.values}) for row in rows if row.basic]


def costs_of(form: StandardForm, meaning: ObjectiveMeaning) -> Values:
    """The objective row before it is priced out."""
    penalty = -ONE if form.lp.sense == "max" else ONE
    costs: Values = {RHS: -form.constant if meaning.has_constant and meaning.kind != "one" else ZERO}
    for column, cost in zip(form.columns, form.c, strict=True):
        is_artificial = Fraction(column.kind == "artificial")
        charge, large = penalty * is_artificial, meaning.number_for_m
        by_kind = {
            "real": cost,
            "one": is_artificial,
            "big-m": cost + charge * large if large else with_m(cost, charge),
        }
        costs[column.name] = by_kind[meaning.kind]
    return {column: cost * meaning.sign for column, cost in costs.items()}


def priced(costs: Values, rows: Sequence[tuple[str, Values]]) -> Values:
    """`costs` less each row times its basic variable's cost."""
    result = dict(costs)
    for basic, row in rows:
        if cost := costs.get(basic):
            for column, a in row.items():
                if a and column in result:
                    result[column] = result[column] - product(cost, a)
    return result


def exact_at(form: StandardForm, basis: Sequence[str | None], near: Tableau | None = None) -> Tableau | None:
    names = [name for name in basis if name]
    with suppress(InputError):
        if near and len(near.basis) == len(names):
            entering, leaving = set(names) - set(near.basis), set(near.basis) - set(names)
            if len(entering) == len(leaving) <= 1:
                return near.pivot(entering.pop(), leaving.pop()) if entering else near
        # A redundant row may have been dropped, and its artificial variable with it.
        whole = form if len(names) == len(form.b) else form.without(())
        return tableau_at(whole, names) if len(names) == len(basis) else None
    return None
