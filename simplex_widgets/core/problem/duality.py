"""The dual of a problem, and how a primal point and a dual point fit together."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple

from simplex_widgets import conveniences
from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.numbers import exact

from .lp import FREE, LP, NON_NEGATIVE, NON_POSITIVE, Constraint, Vector, dot, sized
from .standard import numbered

if TYPE_CHECKING:
    from simplex_widgets.core.tableau.layouts import Layout
    from simplex_widgets.core.tableau.tableau import Tableau
    from simplex_widgets.render.parts import Part


def with_bounds_as_rows(lp: LP) -> LP:
    """A bound of 0 stays as the variable's sign. Any other becomes a row, so that it has a dual variable."""
    signs = [NON_NEGATIVE if low == 0 else NON_POSITIVE if high == 0 else FREE for low, high in lp.bounds]
    kept = lp.replace(bounds=signs).bound_constraints
    rows = [row for row in lp.bound_constraints if row not in kept]
    return with_rows(lp, rows).replace(bounds=signs) if rows else lp


def with_rows(lp: LP, rows: list[Constraint]) -> LP:
    return lp.replace(
        A=[*lp.A, *(row.coefficients for row in rows)],
        b=[*lp.b, *(row.rhs for row in rows)],
        relations=[*lp.relations, *(row.relation for row in rows)],
        row_names=[*lp.row_names, *[None] * len(rows)],
    )


def usual_relation(lp: LP) -> str:
    """The way round of a row whose dual variable is non-negative."""
    return "<=" if lp.sense == "max" else ">="


def dual_of(lp: LP) -> LP:
    """`lp` has signs, and no other bound."""
    if not lp.b:
        raise InputError("The problem has no constraint, so its dual would have no variable.")
    usual = usual_relation(lp)
    relations = {NON_NEGATIVE: ">=" if usual == "<=" else "<=", NON_POSITIVE: usual, FREE: "="}
    names, prefix = _dual_names(lp)
    return LP(
        lp.b,
        list(zip(*lp.A, strict=True)),
        lp.c,
        "min" if lp.sense == "max" else "max",
        [relations[sign] for sign in lp.bounds],
        [FREE if kind == "=" else NON_NEGATIVE if kind == usual else NON_POSITIVE for kind in lp.relations],
        names,
        constant=lp.constant,
        row_names=lp.names,
        objective_name=next((x for x in "wzvg" if x not in (lp.objective_name, *lp.names)), None),
        slack_prefix=prefix,
    )


def _dual_names(lp: LP) -> tuple[list[str], str | None]:
    """y1, y2, …. A dual's rows are labelled with the primal's variables, which gives the way back."""
    labels = [label for label in lp.row_names if label]
    prefix = next((p for p in "yu" if not any(x.startswith(p) for x in lp.names)), "y")
    if lp.slack_prefix in ("y", "u") and len(set(labels) - set(lp.names)) == len(lp.b):
        return labels, None
    return list(islice(numbered(prefix, (*lp.names, *lp.standard_form.variables)), len(lp.b))), prefix


class Slackness(NamedTuple):
    """A row of `problem` with its `slack`, and the other problem's `variable` that goes with it."""

    problem: LP
    row: Constraint
    slack: Fraction
    variable: str
    value: Fraction

    @property
    def holds(self) -> bool:
        """The slack or its variable is 0, as complementary slackness asks."""
        return not (self.slack and self.value)


@dataclass(frozen=True, repr=False)
class Pair:
    """A point `x` of the primal and a point `y` of the dual. It prints what holds and what fails."""

    primal: LP = field(compare=False)
    dual: LP = field(compare=False)
    x: Vector
    y: Vector

    def __repr__(self) -> str:
        return conveniences.pair_text(self)

    def _repr_html_(self) -> str:
        return conveniences.pair_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return conveniences.pair_parts(self)

    @property
    def primal_objective(self) -> Fraction:
        """The primal's objective at `x`."""
        return dot(self.primal.c, self.x) + self.primal.constant

    @property
    def dual_objective(self) -> Fraction:
        """The dual's objective at `y`."""
        return dot(self.dual.c, self.y) + self.dual.constant

    @cached_property
    def broken_primal(self) -> tuple[Constraint, ...]:
        """The constraints of the primal that `x` breaks."""
        return tuple(row for row in self.primal.all_constraints if not row.holds(self.x))

    @cached_property
    def broken_dual(self) -> tuple[Constraint, ...]:
        """The constraints of the dual that `y` breaks."""
        return tuple(row for row in self.dual.all_constraints if not row.holds(self.y))

    @cached_property
    def slackness(self) -> tuple[Slackness, ...]:
        """Each primal row with its dual variable, then each dual row with its primal variable."""
        sides = ((self.primal, self.x, self.dual, self.y), (self.dual, self.y, self.primal, self.x))
        return tuple(
            Slackness(lp, row, row.slack(point), variable, value)
            for lp, point, other, values in sides
            for row, variable, value in zip(lp.constraints, other.names, values, strict=True)
        )

    @property
    def is_optimal(self) -> bool:
        """Each point proves the other optimal."""
        return (
            not self.broken_primal and not self.broken_dual and self.primal_objective == self.dual_objective
        )


@dataclass(frozen=True, repr=False)
class Duality:
    """Shows a problem beside its `dual`, with the origin of each row and sign. In `primal`, bounds are rows."""

    lp: LP
    primal: LP
    dual: LP

    def __repr__(self) -> str:
        return conveniences.duality_text(self)

    def _repr_html_(self) -> str:
        return conveniences.duality_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return conveniences.duality_parts(self)

    def check(self, x: Any, y: Any) -> Pair:
        """Test a claimed pair. Each point is a list, or a dict by name."""
        point = _point(x, "x", self.primal)
        try:
            return Pair(self.primal, self.dual, point, _point(y, "y", self.dual))
        except InputError as error:
            bounds = ", ".join(self.dual.names[len(self.lp.b) :])
            if not bounds:
                raise
            raise InputError(f"{error} The bounds other than 0 count as rows, and have {bounds}.") from None


def duality(lp: LP | Tableau | str) -> Duality:
    """Show a problem beside its dual, and say where each row and sign of the dual comes from.

    The result has the problem `dual`, and `check(x, y)`, which tests a point of each.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> both = sw.duality(lp)
    >>> print(both.dual)
    minimise w = 4y₁ + 12y₂ + 18y₃
    subject to
      x₁: y₁ + 3y₃ ≥ 3
      x₂: 2y₂ + 2y₃ ≥ 5
      y₁, y₂, y₃ ≥ 0
    >>> both.check(x=[2, 6], y=[0, "3/2", 1]).is_optimal
    True
    """
    problem = conveniences.as_problem(lp)
    return (problem if isinstance(problem, LP) else conveniences.original_problem(problem)).duality


def duality_of(lp: LP) -> Duality:
    primal = with_bounds_as_rows(lp)
    return Duality(lp, primal, dual_of(primal))


def _point(values: Any, what: str, lp: LP) -> Vector:
    if isinstance(values, Mapping):
        if strangers := [key for key in values if key not in lp.names]:
            raise unknown("variable", strangers[0], lp.names)
        if missing := [name for name in lp.names if name not in values]:
            raise InputError(f"{what} has no value for {', '.join(missing)}.")
        values = [values[name] for name in lp.names]
    listed = sized(values, what, len(lp.names), f"of {', '.join(lp.names[:12])}")
    return tuple(exact(value, f"The value of {name}") for name, value in zip(lp.names, listed, strict=True))
