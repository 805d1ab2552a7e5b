"""A problem by name, as any reader gathers it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP, NON_NEGATIVE, Bound

RELAXED = "The simplex method by itself leaves the integer conditions out, and solves the linear relaxation."
CONSTANT = ""
TURNED = {"<=": ">=", ">=": "<=", "=": "="}
# CPLEX and HiGHS take any limit of this size or more for none.
INFINITE = 10**20

# Coefficients by variable, with the constant under CONSTANT.
Linear = dict[str, Fraction]


@dataclass
class Draft:
    """Each row is `expression relation 0`, with its label."""

    sense: str = ""
    objective: Linear = field(default_factory=dict)
    objective_name: str | None = None
    rows: list[tuple[Linear, str, str | None]] = field(default_factory=list)
    bounds: dict[str, Bound] = field(default_factory=dict)
    integers: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)

    def add_row(self, left: Linear, relation: str, right: Linear, label: str | None) -> None:
        self.rows.append(
            (left | {name: left.get(name, ZERO) - a for name, a in right.items()}, relation, label)
        )

    def set_bound(self, name: str, relation: str, limit: Fraction | None) -> None:
        low, high = self.bounds.get(name, NON_NEGATIVE)
        self.bounds[name] = (low if relation == "<=" else limit, high if relation == ">=" else limit)

    def set_binary(self, name: str) -> None:
        low, high = self.bounds.get(name, NON_NEGATIVE)
        if high is not None and high > 1:
            self.notes.append(
                f"{name} is binary, so its bound of {high} is lowered to 1. Some solvers keep it."
            )
        self.bounds[name] = (max(low or ZERO, ZERO), ONE if high is None else min(high, ONE))
        self.integers.add(name)

    def lp(self, names: Sequence[str]) -> LP:
        if not names:
            raise InputError("Line 1: the problem has no variable.", 1)
        check_size(len(self.rows), len(names))
        relaxed = [RELAXED] if self.integers else []
        return LP(
            [self.objective.get(name, 0) for name in names],
            [[row.get(name, 0) for name in names] for row, _, _ in self.rows],
            [-row.get(CONSTANT, ZERO) for row, _, _ in self.rows],
            self.sense,
            [relation for _, relation, _ in self.rows],
            [self.bounds.get(name, NON_NEGATIVE) for name in names],
            names,
            constant=self.objective.get(CONSTANT, 0),
            row_names=[label for _, _, label in self.rows],
            objective_name=self.objective_name,
            integer=[name for name in names if name in self.integers],
            notes=[*dict.fromkeys(self.notes), *relaxed],
        )


def is_infinite(relation: str, limit: Fraction) -> bool:
    return abs(limit) >= INFINITE and relation == ("<=" if limit > 0 else ">=")


def split_index(name: str) -> tuple[str, int] | None:
    """Splits x12 into "x" and 12."""
    match = re.fullmatch(r"(\D+)([0-9]{1,9})", name)
    return (match[1], int(match[2])) if match else None


def in_order(names: Iterable[str]) -> list[str]:
    """Names keep the order in which they appear, but a family such as x1, x2, x10 is together and in numerical order."""
    keys = {name: split_index(name) or (name, -1) for name in names}
    families = {stem: k for k, stem in enumerate(dict.fromkeys(stem for stem, _ in keys.values()))}
    return sorted(keys, key=lambda name: (families[keys[name][0]], keys[name][1]))
