"""Branch and bound, as a tree that grows move by move."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from math import floor
from typing import NamedTuple

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import LP, Constraint
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.restart import with_limit, with_row

from .search import AT_ONCE, BRANCH, CLOSE, GO_TO, TO_GREATEST, Relaxation, Search, is_pivot, unpivoted
from .whole import is_better, rounded_bound

REASONS = ("whole", "infeasible", "no better")


class Branch(NamedTuple):
    variable: str
    relation: str
    limit: int

    def row(self, lp: LP) -> Constraint:
        return Constraint(
            tuple(Fraction(x == self.variable) for x in lp.names), self.relation, Fraction(self.limit)
        )


@dataclass(frozen=True, repr=False)
class Node:
    """`fate` is "open", "branched", or the reason for which it was closed: "whole", "infeasible" or "no better"."""

    number: int
    parent: int | None
    # From the root down, each with the slack of its row.
    path: tuple[tuple[Branch, str], ...]
    relaxation: Relaxation
    fate: str = "open"

    def __repr__(self) -> str:
        return f"<Node {self.number}: {self.fate}>"

    @property
    def branch(self) -> Branch | None:
        """The (variable, relation, limit) that it adds to its parent."""
        return self.path[-1][0] if self.path else None

    @property
    def x(self) -> dict[str, Fraction] | None:
        """The optimum of its relaxation, if it has one and has been solved."""
        here = self.relaxation
        return here.tableau.x if here.is_solved and not here.is_infeasible else None

    @property
    def objective(self) -> Fraction | None:
        return None if self.x is None else self.relaxation.value

    def child(self, number: int, branch: Branch) -> Node:
        """A second limit on the same side of a variable tightens the first one's row, so that tableaux stay small."""
        t = self.relaxation.tableau
        slack = next((slack for earlier, slack in self.path if earlier[:2] == branch[:2]), None)
        start = with_limit(t, slack, Fraction(branch.limit)) if slack else with_row(t, branch.row(t.lp))
        return Node(
            number, self.number, (*self.path, (branch, slack or start.variables[-1])), unpivoted(start)
        )


@dataclass(frozen=True)
class Tree(Search):
    """`waiting` holds the numbers of the open nodes, in depth-first order."""

    lp: LP
    nodes: tuple[Node, ...]
    waiting: tuple[int, ...] = (0,)
    at: int = 0
    best_number: int | None = None

    @property
    def node(self) -> Node:
        return self.nodes[self.at]

    @property
    def here(self) -> Relaxation:
        return self.node.relaxation

    @property
    def is_done(self) -> bool:
        return not self.waiting

    @property
    def best(self) -> Relaxation | None:
        return None if self.best_number is None else self.nodes[self.best_number].relaxation

    @property
    def bound(self) -> Fraction | None:
        standing = [*(self.nodes[k].relaxation for k in self.waiting), *filter(None, [self.best])]
        values = [each.value for each in standing]
        return (max if self.lp.sense == "max" else min)(values, default=None)

    def could_improve(self, value: Fraction) -> bool:
        return self.best is None or is_better(self.lp, value, self.best.value)

    def fault(self, move: Move) -> str | None:
        what, argument = move
        if move == TO_GREATEST:
            raise InputError("Only the method of cuts moves to the greatest optimum.")
        if what == GO_TO:
            if argument not in map(str, range(len(self.nodes))):
                raise InputError(f"There is no node {argument}: they run from 0 to {len(self.nodes) - 1}.")
            return None
        if what == BRANCH and argument not in self.lp.names:
            raise unknown("variable", argument, self.lp.names)
        if what == CLOSE and argument not in REASONS:
            raise unknown("reason", argument, REASONS)
        if self.node.fate != "open":
            return "node not open"
        if what == BRANCH:
            return self._branching_fault(argument)
        return self._closing_fault(argument) if what == CLOSE else self.pivot_fault(move)

    def after(self, move: Move) -> Tree:
        what, argument = move
        if what == GO_TO:
            return replace(self, at=int(argument))
        if is_pivot(move) or move == AT_ONCE:
            return self._with(replace(self.node, relaxation=self.here.after(move)))
        place = self.waiting.index(self.at)
        before, later = self.waiting[:place], self.waiting[place + 1 :]
        if what == CLOSE:
            is_best = argument == "whole" and self.could_improve(self.here.value)
            closed = self._with(replace(self.node, fate=argument))
            return replace(
                closed, waiting=before + later, best_number=self.at if is_best else self.best_number
            )
        below, first = floor(self.here.fractional[argument]), len(self.nodes)
        children = (
            self.node.child(first, Branch(argument, "<=", below)),
            self.node.child(first + 1, Branch(argument, ">=", below + 1)),
        )
        nodes = self._with(replace(self.node, fate="branched")).nodes
        return replace(self, nodes=nodes + children, waiting=(*before, first, first + 1, *later))

    def next_move(self) -> Move | None:
        """Depth first, the ≤ child first, on the first fractional variable, and with no bound rounded."""
        here = self.here
        if self.node.fate != "open":
            return (GO_TO, str(self.waiting[0])) if self.waiting else None
        if not here.is_solved:
            return AT_ONCE
        if here.is_infeasible:
            return CLOSE, "infeasible"
        if not self.could_improve(here.value):
            return CLOSE, "no better"
        return (CLOSE, "whole") if here.is_whole else (BRANCH, next(iter(here.fractional)))

    def advised_move(self) -> Move | None:
        """A learner is spared a branching that the rounded bound makes needless."""
        move = self.next_move()
        is_needless = move is not None and move[0] == BRANCH and not self._closing_fault("no better")
        return (CLOSE, "no better") if is_needless else move

    def _branching_fault(self, variable: str) -> str | None:
        here = self.here
        if not here.is_solved:
            return "branched before solving"
        if here.is_infeasible:
            return "branched on an empty node"
        if variable not in self.lp.integer:
            return "branched on a continuous variable"
        if variable not in here.fractional:
            return "branched on a whole value"
        return None if self.could_improve(here.value) else "branched past the bound"

    def _closing_fault(self, reason: str) -> str | None:
        here = self.here
        if reason == "whole":
            return None if here.is_whole else "closed as whole"
        if reason == "infeasible":
            return None if here.is_infeasible else "closed as infeasible"
        return "closed as no better" if self.could_improve(rounded_bound(self.lp, here.value)) else None

    def _with(self, node: Node) -> Tree:
        return replace(self, nodes=(*self.nodes[: self.at], node, *self.nodes[self.at + 1 :]))


def tree_from(root: Relaxation) -> Tree:
    return Tree(root.tableau.lp, (Node(0, None, (), unpivoted(root.tableau)),))
