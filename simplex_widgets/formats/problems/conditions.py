"""What a statement can say of a problem's variables, and how each such condition enters the problem."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction

from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import FREE, Bound
from simplex_widgets.formats.draft import CONSTANT, Linear
from simplex_widgets.formats.signs import Signs
from simplex_widgets.formats.source import Token


@dataclass
class TypedConstraint:
    left: Linear
    relation: str
    right: Linear


@dataclass
class Limit:
    """A lone variable against a number. It becomes a sign, a bound or a row, unless it `is_bound` in any case."""

    name: str
    relation: str
    value: Fraction
    place: Token = field(compare=False)
    is_bound: bool = False

    @property
    def as_row(self) -> TypedConstraint:
        return TypedConstraint({self.name: ONE}, self.relation, {CONSTANT: self.value})


@dataclass
class Interval:
    """A solver's declaration is no sign statement: beside it, the other variables keep their default."""

    name: str
    ends: Bound
    place: Token = field(compare=False)
    is_sign_statement: bool = True


@dataclass
class Quality:
    """`kind` is "integer" or "binary"; or "real" or "unlimited", which are free unless a sign is stated."""

    name: str
    kind: str
    place: Token = field(compare=False)


Condition = TypedConstraint | Limit | Interval | Quality


def qualified(name: str, word: Token, is_sign_statement: bool = True) -> list[Condition]:
    """What a word such as "free" or "integer" says of a variable."""
    if word.kind == "free":
        return [Interval(name, FREE, word, is_sign_statement)]
    if word.kind in ("nonnegative", "nonpositive"):
        return [Limit(name, ">=" if word.kind == "nonnegative" else "<=", ZERO, word)]
    if word.kind == "natural":
        return [Limit(name, ">=", ZERO, word), Quality(name, "integer", word)]
    return [Quality(name, word.kind, word)]


def impose(condition: Condition, label: str | None, signs: Signs) -> None:
    draft = signs.draft
    match condition:
        case TypedConstraint(left, relation, right):
            draft.add_row(left, relation, right, label)
        case Limit(name, relation, value, is_bound=True):
            draft.set_bound(name, relation, value)
        case Limit(name, relation, value, place):
            signs.limit(name, relation, value, place.error, label)
        case Interval(name, ends, place, is_sign_statement):
            signs.declare(name, ends, place.error, is_sign_statement)
        case Quality(name, "integer"):
            draft.integers.add(name)
        case Quality(name, "binary"):
            draft.set_binary(name)
        case Quality(name, kind, place):
            signs.reals[name] = place.error if kind == "real" else None
