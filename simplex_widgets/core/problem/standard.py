"""A problem as equations in non-negative variables, and the way back to the user's own."""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from itertools import chain, count
from typing import TYPE_CHECKING, Literal, NamedTuple

from simplex_widgets import conveniences
from simplex_widgets.core.errors import unknown
from simplex_widgets.core.numbers import ONE, ZERO

from .lp import LP, Constraint, Matrix, Vector, dot

if TYPE_CHECKING:
    from simplex_widgets.core.tableau.layouts import Layout
    from simplex_widgets.render.parts import Part


class Column(NamedTuple):
    """What a variable of the standard form stands for.

    variable: `sign` × it is the user's variable `source`, less its offset. part: the same, for one half of
    a free variable. slack: of the user's row `source`. bound: the slack of variable `source`'s upper bound.
    artificial: of the standard form's row `source`. added: the slack of a row that a method has added.
    """

    name: str
    kind: Literal["variable", "part", "slack", "bound", "artificial", "added"]
    source: int
    sign: int = 1


class RowOrigin(NamedTuple):
    """An equation is `sign` × the user's row `source`, or × the upper bound of variable `source`, or was added."""

    kind: Literal["constraint", "bound", "added"]
    source: int
    sign: int = 1


class Printed(NamedTuple):
    """Of a typed tableau: its own rows as a problem, its basis, and the problem that it came from, if that is known."""

    rows: LP
    basis: tuple[str, ...]
    original: LP | None


@dataclass(frozen=True, repr=False)
class StandardForm:
    """`A x = b`, `x ≥ 0`, with the objective `c·x + constant` in the problem's own sense."""

    lp: LP
    columns: tuple[Column, ...]
    origins: tuple[RowOrigin, ...]
    A: Matrix
    b: Vector
    c: Vector
    constant: Fraction
    offsets: Vector
    printed: Printed | None = field(default=None, compare=False)
    # The one artificial variable that is subtracted from every inequality, if there is one.
    auxiliary: str | None = None
    # Phase I's tableaux show the real objective too.
    carries_objective: bool = field(default=False, compare=False)
    # The slack of an added row whose right-hand side is M. In `b` that row has 0.
    limit: str | None = None

    def __repr__(self) -> str:
        return conveniences.conversion_text(self)

    def _repr_html_(self) -> str:
        return conveniences.conversion_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return conveniences.conversion_parts(self)

    @cached_property
    def variables(self) -> tuple[str, ...]:
        return tuple(column.name for column in self.columns)

    @cached_property
    def artificials(self) -> tuple[str, ...]:
        return tuple(column.name for column in self.columns if column.kind == "artificial")

    @cached_property
    def _indices(self) -> dict[str, int]:
        return {name: j for j, name in enumerate(self.variables)}

    def index(self, name: str) -> int:
        try:
            return self._indices[name]
        except (KeyError, TypeError):
            raise unknown("variable", name, self.variables) from None

    def user_direction(self, values: Iterable[Fraction]) -> Vector:
        """A change in the standard variables, as a change in the user's."""
        x = [ZERO] * len(self.offsets)
        for column, value in zip(self.columns, values, strict=True):
            if value and column.kind in ("variable", "part"):
                x[column.source] += column.sign * value
        return tuple(x)

    def user_point(self, values: Iterable[Fraction]) -> Vector:
        return tuple(a + b for a, b in zip(self.offsets, self.user_direction(values), strict=True))

    def constraint_of(self, name: str) -> Constraint | None:
        """The user's constraint that `name ≥ 0` stands for; None for artificials and halves of free ones."""
        _, kind, source, sign = self.columns[self.index(name)]
        lp = self.lp
        if kind in ("part", "artificial", "added"):
            return None
        if kind == "slack":
            return Constraint(lp.A[source], lp.relations[source], lp.b[source], source)
        is_lower = kind == "variable" and sign > 0
        limit = lp.bounds[source][0 if is_lower else 1]
        assert limit is not None
        return Constraint(_unit(source, len(lp.names)), ">=" if is_lower else "<=", limit)

    def per_constraint(self, multipliers: Sequence[Fraction]) -> Vector:
        """Multipliers of these equations as multipliers of the user's rows; a dropped row gets 0."""
        result = [ZERO] * len(self.lp.b)
        for origin, value in zip(self.origins, multipliers, strict=True):
            if origin.kind == "constraint":
                result[origin.source] = origin.sign * value
        return tuple(result)

    def with_rows_negated(self, rows: Collection[int]) -> StandardForm:
        return replace(
            self,
            origins=tuple(o._replace(sign=-o.sign) if i in rows else o for i, o in enumerate(self.origins)),
            A=tuple(tuple(-a for a in row) if i in rows else row for i, row in enumerate(self.A)),
            b=tuple(-value if i in rows else value for i, value in enumerate(self.b)),
        )

    def with_artificials(self, rows: Sequence[int]) -> StandardForm:
        names = numbered("a", (*self.lp.names, self.lp.objective_name, *self.variables))
        return replace(
            self,
            columns=self.columns + tuple(Column(next(names), "artificial", i) for i in rows),
            A=tuple(row + tuple(ONE if i == k else ZERO for k in rows) for i, row in enumerate(self.A)),
            c=self.c + (ZERO,) * len(rows),
        )

    def with_auxiliary(self, name: str, entries: Sequence[Fraction]) -> StandardForm:
        return replace(self.with_column(Column(name, "artificial", 0), entries), auxiliary=name)

    def with_limit(self, slack: str, entries: Sequence[Fraction]) -> StandardForm:
        """One more equation: `entries` × the variables, plus `slack`, is M."""
        return replace(
            self.with_equation(RowOrigin("added", 0), entries, ZERO, Column(slack, "added", 0)), limit=slack
        )

    def with_equation(
        self,
        origin: RowOrigin,
        entries: Sequence[Fraction],
        rhs: Fraction,
        slack: Column,
        sign: Fraction = ONE,
    ) -> StandardForm:
        """`entries` × the variables, plus `sign` × a new last column, is `rhs`."""
        return replace(
            self,
            columns=(*self.columns, slack),
            origins=(*self.origins, origin),
            A=(*((*row, ZERO) for row in self.A), (*entries, sign)),
            b=(*self.b, rhs),
            c=(*self.c, ZERO),
        )

    def with_column(self, column: Column, entries: Sequence[Fraction]) -> StandardForm:
        A = tuple((*row, a) for row, a in zip(self.A, entries, strict=True))
        return replace(self, columns=(*self.columns, column), A=A, c=(*self.c, ZERO))

    def without(self, rows: Collection[int]) -> StandardForm:
        """This form less the given redundant rows and every artificial variable."""
        width = len(self.columns) - len(self.artificials)
        kept = [i for i in range(len(self.b)) if i not in rows]
        return replace(
            self,
            columns=self.columns[:width],
            origins=tuple(self.origins[i] for i in kept),
            A=tuple(self.A[i][:width] for i in kept),
            b=tuple(self.b[i] for i in kept),
            c=self.c[:width],
            auxiliary=None,
        )


def numbered(prefix: str, taken: Iterable[str]) -> Iterator[str]:
    """prefix1, prefix2, …, passing over names that are, or look like, taken ones."""
    looks = {unicodedata.normalize("NFKC", name).replace("_", "") for name in taken}
    return (f"{prefix}{k}" for k in count(1) if f"{prefix}{k}".replace("_", "") not in looks)


def primed(name: str, taken: Collection[str]) -> str:
    while name in taken:
        name += "'"
    return name


def slack_prefix(lp: LP) -> str:
    is_counted = set(lp.names) == {f"x{j}" for j in range(1, len(lp.names) + 1)}
    return lp.slack_prefix or ("x" if is_counted else "s")


def standard_form(lp: LP) -> StandardForm:
    columns, offsets = _substitute(lp)
    n = len(lp.names)
    capped = [(j, high) for j, (low, high) in enumerate(lp.bounds) if low is not None and high is not None]
    origins = [RowOrigin("constraint", i) for i in range(len(lp.b))] + [
        RowOrigin("bound", j) for j, _ in capped
    ]
    rows = [*lp.A, *(_unit(j, n) for j, _ in capped)]
    rhs = [*lp.b, *(high for _, high in capped)]
    relations = [*lp.relations, *["<="] * len(capped)]
    if any(offsets):
        rhs = [value - dot(row, offsets) for row, value in zip(rows, rhs, strict=True)]
    costs = lp.c
    if any(column.sign < 0 for column in columns):
        costs, *rows = (tuple(row[k.source] * k.sign for k in columns) for row in (costs, *rows))

    taken = (*lp.names, lp.objective_name, *(column.name for column in columns))
    given = [name for name in lp.slack_names if name not in taken]
    names = chain(given, numbered(slack_prefix(lp), (*taken, *given)))
    inequalities = [i for i, relation in enumerate(relations) if relation != "="]
    padding = (ZERO,) * len(inequalities)
    tails = [padding] * len(rows)
    for k, i in enumerate(inequalities):
        kind, source, _ = origins[i]
        columns.append(Column(next(names), "slack" if kind == "constraint" else "bound", source))
        tails[i] = (*padding[:k], ONE if relations[i] == "<=" else -ONE, *padding[k + 1 :])
    A = tuple(row + tail for row, tail in zip(rows, tails, strict=True))
    constant = lp.constant + dot(offsets, lp.c)
    return StandardForm(lp, tuple(columns), tuple(origins), A, tuple(rhs), costs + padding, constant, offsets)


def _substitute(lp: LP) -> tuple[list[Column], Vector]:
    """Non-negative stand-ins for the user's variables, and what each variable is when they are 0."""
    columns: list[Column] = []
    offsets = []
    taken = {*lp.names, lp.objective_name}
    for j, (name, (low, high)) in enumerate(zip(lp.names, lp.bounds, strict=True)):
        if low == 0:
            new = [Column(name, "variable", j)]
        elif low is None and high is None:
            new = [
                Column(primed(name + mark, taken), "part", j, sign) for mark, sign in (("+", 1), ("-", -1))
            ]
        else:
            new = [Column(primed(name, taken), "variable", j, -1 if low is None else 1)]
        columns += new
        taken.update(column.name for column in new)
        offsets.append(low if low is not None else high or ZERO)
    return columns, tuple(offsets)


def _unit(j: int, n: int) -> Vector:
    return tuple(ONE if k == j else ZERO for k in range(n))
