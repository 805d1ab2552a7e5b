"""The relaxations that a student's working goes through. With no cut and no branch, there is just the root."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from math import floor

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.problem.lp import dot

from .comparing import is_whole
from .interpreted import InterpretedTableau
from .outcome import outcome_of
from .restriction import Restriction


@dataclass(eq=False)
class WorkedNode:
    """One relaxation. `last` is its latest tableau, and `whole` its variables that are whole at a whole point."""

    last: InterpretedTableau
    whole: frozenset[str]
    parent: WorkedNode | None = None
    restriction: Restriction | None = None
    children: list[WorkedNode] = field(default_factory=list)

    @property
    def path(self) -> list[WorkedNode]:
        """The path runs from the root down to this node."""
        return [*self.parent.path, self] if self.parent else [self]

    @property
    def restrictions(self) -> list[Restriction]:
        return [node.restriction for node in self.path if node.restriction]

    @property
    def point(self) -> dict[str, Fraction]:
        """The problem's variables, with no rounding if the basis is one of the problem's."""
        now = self.last
        values = now.exact.coordinates if now.exact else now.form.user_point(now.point.values())
        return {x: parts(value)[0] for x, value in zip(now.form.lp.names, values, strict=True)}

    @property
    def fractional(self) -> list[str]:
        return [
            x for x, value in self.point.items() if x in self.last.form.lp.integer and value.denominator > 1
        ]

    @property
    def has_whole_optimum(self) -> bool:
        return outcome_of(self.last) == "optimal" and not self.fractional

    @property
    def worth(self) -> Fraction:
        """The objective at its point, without the constant, and with the sign that makes more better."""
        lp = self.last.form.lp
        return dot(lp.c, self.point.values()) * (1 if lp.sense == "max" else -1)

    def is_closed(self, best: WorkedNode | None) -> bool:
        """The working shows that it holds no whole point that is better than `best`."""
        outcome, lp = outcome_of(self.last), self.last.form.lp
        if outcome == "infeasible":
            return True
        if best and outcome == "optimal":
            is_stepped = is_whole(lp.c) and all(
                x in lp.integer for x, c in zip(lp.names, lp.c, strict=True) if c
            )
            if (floor(self.worth) if is_stepped else self.worth) <= best.worth:
                return True
        closed = [child.restriction for child in self.children if child.restriction and child.is_closed(best)]
        sides = {(each.kind, each.source.basic, each.whole_part) for each in closed}
        return any(each.keeps_every_whole_point for each in closed) or any(
            ("up", *side[1:]) in sides for side in sides if side[0] == "down"
        )


def best_whole(nodes: list[WorkedNode]) -> list[WorkedNode]:
    """Those whose optimum is whole and is beaten by no other such, the latest first."""
    whole = [node for node in reversed(nodes) if node.has_whole_optimum]
    most = max((node.worth for node in whole), default=None)
    return [node for node in whole if node.worth == most]
