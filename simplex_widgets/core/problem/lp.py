"""A linear program, as its author gave it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field, fields
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

from simplex_widgets import conveniences
from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ONE, ZERO, exact, exact_row

if TYPE_CHECKING:
    from simplex_widgets.core.tableau.layouts import Layout
    from simplex_widgets.core.tableau.tableau import Tableau
    from simplex_widgets.render.parts import Part

    from .duality import Duality
    from .standard import StandardForm

Vector = tuple[Fraction, ...]
Matrix = tuple[Vector, ...]
Bound = tuple[Fraction | None, Fraction | None]

NON_NEGATIVE: Bound = (ZERO, None)
NON_POSITIVE: Bound = (None, ZERO)
FREE: Bound = (None, None)

_RELATIONS = {"<=": "<=", "≤": "<=", ">=": ">=", "≥": ">=", "=": "=", "==": "="}
_SENSES = {stem + end: stem for stem in ("max", "min") for end in ("", "imize", "imise")}


def dot(left: Iterable[Fraction], right: Iterable[Fraction]) -> Fraction:
    return sum((a * b for a, b in zip(left, right, strict=True) if a and b), ZERO)


def identity(size: int) -> Matrix:
    return tuple(tuple(ONE if i == j else ZERO for j in range(size)) for i in range(size))


@dataclass(frozen=True)
class Constraint:
    """One row or bound, in the user's variables. `row` is its 0-based row, or None for a bound."""

    coefficients: Vector
    relation: str
    rhs: Fraction
    row: int | None = None

    def left_side(self, x: Iterable[Fraction]) -> Fraction:
        return dot(self.coefficients, x)

    def slack(self, x: Iterable[Fraction]) -> Fraction:
        """The room left at `x`, negative if an inequality is broken. For an equation, what the left side lacks."""
        return (self.rhs - self.left_side(x)) * (-1 if self.relation == ">=" else 1)

    def holds(self, x: Iterable[Fraction]) -> bool:
        """The point `x` meets this constraint."""
        excess = self.left_side(x) - self.rhs
        return excess == 0 or self.relation == ("<=" if excess < 0 else ">=")


@dataclass(frozen=True, repr=False)
class _Parts:
    """Apart from `LP`, because editors show no signature for a dataclass with its own `__init__`."""

    c: Vector
    A: Matrix
    b: Vector
    sense: str
    relations: tuple[str, ...]
    bounds: tuple[Bound, ...]
    names: tuple[str, ...]
    constant: Fraction
    row_names: tuple[str | None, ...] = field(compare=False)
    objective_name: str = field(compare=False)
    slack_prefix: str | None = field(compare=False)
    notes: tuple[str, ...] = field(compare=False)
    slack_names: tuple[str, ...] = field(compare=False)
    integer: tuple[str, ...] = field(compare=False)


class LP(_Parts):
    """A linear program: maximise or minimise c·x + constant, subject to the rows of A and b, and to bounds.

    `c` has a number for each variable. `A` has a list of numbers for each constraint, and `b` its right-hand side.
    `sense` is "max" or "min". `relations` is "<=", ">=" or "=", or a list with one for each row. Every variable
    is non-negative, unless `bounds` gives a (low, high) for each, with None for no limit.

    >>> print(sw.LP([3, 5], [[1, 0], [3, 2]], [4, 18]))
    maximise z = 3x₁ + 5x₂
    subject to
      x₁ ≤ 4
      3x₁ + 2x₂ ≤ 18
      x₁, x₂ ≥ 0

    `integer` and `binary` are True for every variable, or name those that must be whole, or 0 or 1. Only
    `solve_integer` and its widgets heed that they are whole; all else works on the linear relaxation. So neither
    `integer` nor a label (`row_names`, `objective_name`, `slack_prefix`, `slack_names`, `notes`) counts in equality.
    """

    def __init__(
        self,
        c: Any,
        A: Any,
        b: Any,
        sense: str = "max",
        relations: str | Sequence[str] = "<=",
        bounds: Any = None,
        names: Sequence[str] | None = None,
        *,
        constant: object = 0,
        row_names: Sequence[str | None] | None = None,
        objective_name: str | None = None,
        slack_prefix: str | None = None,
        notes: Sequence[str] = (),
        slack_names: Sequence[str] = (),
        integer: bool | str | Iterable[str] = False,
        binary: bool | str | Iterable[str] = False,
    ) -> None:
        costs, rows = as_vector(c, "c"), as_list(A, "A")
        n, m = len(costs), len(rows)
        if not n:
            raise InputError("c is empty: a problem needs at least one variable.")
        check_size(m, n)
        sense = sense_named(sense)
        variables = _names(names, n)
        labels = [None] * m if row_names is None else sized(row_names, "row_names", m, "row of A")
        binaries = _among(binary, variables, "binary")
        whole = binaries | _among(integer, variables, "integer")
        limits = [
            (max(low or ZERO, ZERO), ONE if high is None else min(high, ONE))
            if x in binaries
            else (low, high)
            for x, (low, high) in zip(variables, _bounds(bounds, variables), strict=True)
        ]
        vars(self).update(
            c=exact_row(costs, "c"),
            A=tuple(
                exact_row(sized(row, f"Row {i} of A", n, "entry of c"), f"Row {i} of A")
                for i, row in enumerate(rows, 1)
            ),
            b=exact_row(sized(as_vector(b, "b"), "b", m, "row of A"), "b"),
            sense=sense,
            relations=_relations(relations, m),
            bounds=tuple(limits),
            integer=tuple(x for x in variables if x in whole),
            names=variables,
            constant=exact(constant, "The objective's constant"),
            row_names=tuple(None if label is None else _name(label, "A row's name") for label in labels),
            objective_name=_objective_name(objective_name, variables),
            slack_prefix=None if slack_prefix is None else _name(slack_prefix, "slack_prefix"),
            notes=(notes,) if isinstance(notes, str) else tuple(map(str, notes)),
            slack_names=tuple(
                dict.fromkeys(_name(x, "A slack's name") for x in as_list(slack_names, "slack_names"))
            ),
        )

    def __repr__(self) -> str:
        return conveniences.problem_text(self)

    def _repr_html_(self) -> str:
        return conveniences.problem_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return [self]

    def replace(self, **changes: Any) -> LP:
        """A copy with some arguments changed, such as `lp.replace(b=[7, 3])`."""
        own = {item.name: getattr(self, item.name) for item in fields(self)}
        if self.integer and "names" in changes:
            renamed = _names(changes["names"], len(as_vector(changes.get("c", self.c), "c")))
            places = dict(zip(self.names, renamed, strict=False)) if set(self.integer) - set(renamed) else {}
            own["integer"] = [x for x in (places.get(x, x) for x in self.integer) if x in renamed]
        return LP(**own | changes)

    @property
    def binary(self) -> tuple[str, ...]:
        """The whole variables that lie between 0 and 1."""
        return tuple(x for x in self.integer if self.bounds[self.names.index(x)] == (ZERO, ONE))

    @property
    def has_objective(self) -> bool:
        """False for an all-zero objective, which means "pivoting only"."""
        return any(self.c)

    @property
    def constraints(self) -> tuple[Constraint, ...]:
        """The rows, in order."""
        rows = zip(self.A, self.relations, self.b, strict=True)
        return tuple(Constraint(*row, i) for i, row in enumerate(rows))

    @property
    def bound_constraints(self) -> tuple[Constraint, ...]:
        """Every finite bound, as a constraint."""
        n = len(self.names)
        return tuple(
            Constraint(tuple(Fraction(k == j) for k in range(n)), relation, limit)
            for j, bound in enumerate(self.bounds)
            for relation, limit in zip((">=", "<="), bound, strict=True)
            if limit is not None
        )

    @cached_property
    def all_constraints(self) -> tuple[Constraint, ...]:
        return (*self.constraints, *self.bound_constraints)

    def dual(self) -> LP:
        """The dual problem. A bound other than 0 counts as a row, and has a dual variable."""
        return self.duality.dual

    @cached_property
    def duality(self) -> Duality:
        """This problem beside its dual, as `sw.duality` gives it."""
        return conveniences.duality_of(self)

    @cached_property
    def standard_form(self) -> StandardForm:
        """The same problem as equations in non-negative variables."""
        return conveniences.standard_form(self)

    def tableau(self, basis: Sequence[str] | None = None) -> Tableau:
        """The tableau at the slack basis, or at the named one. Either may be infeasible."""
        return conveniences.tableau_at(self.standard_form, basis)

    def start(self, method: str = "two-phase") -> Tableau:
        """The first tableau of `method`, with artificial variables where it needs them."""
        return conveniences.method_named(method).start(self)


def sense_named(sense: object) -> str:
    if not isinstance(sense, str) or sense.lower() not in _SENSES:
        raise unknown("sense", sense, ["max", "min"])
    return _SENSES[sense.lower()]


def as_list(values: Any, what: str) -> list[Any]:
    if hasattr(values, "to_numpy"):  # a data frame iterates over its labels
        values = values.to_numpy()
    if hasattr(values, "tolist") and getattr(values, "itemsize", 8) >= 8:  # narrow floats must stay narrow
        values = values.tolist()
    if isinstance(values, str | bytes | Mapping | Set) or not isinstance(values, Iterable):
        raise InputError(f"{what} must be a list, not {type(values).__name__}.")
    return list(values)


def as_vector(values: Any, what: str) -> list[Any]:
    shape = getattr(values, "shape", ())
    if len(shape) == 2 and 1 in shape:
        return [entry for row in as_list(values, what) for entry in row]
    return as_list(values, what)


def sized(values: Any, what: str, size: int, per: str) -> list[Any]:
    items = as_list(values, what)
    if len(items) != size:
        entries = "1 entry" if len(items) == 1 else f"{len(items)} entries"
        raise InputError(f"{what} has {entries} but needs {size}, one for each {per}.")
    return items


def _name(name: object, what: str) -> str:
    if not isinstance(name, str) or not name.strip() or not name.isprintable():
        raise InputError(f"{what} is {name!r}; it must be printable text on one line, and not blank.")
    return str(name)


def _names(names: Sequence[str] | None, n: int) -> tuple[str, ...]:
    if names is None:
        return tuple(f"x{j}" for j in range(1, n + 1))
    seen: dict[str, int] = {}
    for j, name in enumerate(sized(names, "names", n, "entry of c"), 1):
        if _name(name, f"Name {j}") in seen:
            raise InputError(f"The name {name!r} is repeated: variables {seen[name]} and {j} both have it.")
        seen[str(name)] = j
    return tuple(seen)


def _among(chosen: Any, names: tuple[str, ...], what: str) -> set[str]:
    if chosen is None or isinstance(chosen, bool):
        return set(names if chosen else ())
    listed = (
        [chosen]
        if isinstance(chosen, str)
        else list(chosen)
        if isinstance(chosen, Set)
        else as_list(chosen, what)
    )
    known = set(names)
    for name in listed:
        if not isinstance(name, str) or name not in known:
            raise unknown(f"variable in {what}:", name, names)
    return set(listed)


def _objective_name(name: str | None, variables: tuple[str, ...]) -> str:
    chosen = "z" if name is None else _name(name, "objective_name")
    if chosen in variables:
        chosen = "f"
    while chosen in variables:
        chosen += "'"
    return chosen


def _relations(relations: str | Sequence[str], m: int) -> tuple[str, ...]:
    given = [relations] * m if isinstance(relations, str) else sized(relations, "relations", m, "row of A")
    for i, relation in enumerate(given, 1):
        if not isinstance(relation, str) or relation not in _RELATIONS:
            raise InputError(f"The relation of row {i} is {relation!r}; it must be '<=', '>=' or '='.")
    return tuple(_RELATIONS[relation] for relation in given)


def _bounds(bounds: Any, names: tuple[str, ...]) -> tuple[Bound, ...]:
    if bounds is None:
        return ((ZERO, None),) * len(names)
    result = []
    for name, pair in zip(names, sized(bounds, "bounds", len(names), "variable"), strict=True):
        low, high = sized(pair, f"The bound (low, high) of {name}", 2, "end")
        result.append(
            (
                None if low is None or low == -math.inf else exact(low, f"The lower bound of {name}"),
                None if high is None or high == math.inf else exact(high, f"The upper bound of {name}"),
            )
        )
    return tuple(result)
