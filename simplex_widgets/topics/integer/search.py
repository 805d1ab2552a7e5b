"""What the two methods share: a tableau that is re-solved by dual pivots, and a state that moves lead on from."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.limits import MAX_PIVOTS
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.method import method_named
from simplex_widgets.core.simplex.run import Run
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.core.tableau.transposed import Transposed

from .whole import fractional

# A move is a pivot, or one of these with its argument. No typed variable has a space in its name.
BRANCH, GO_TO, CLOSE, CUT, RE_SOLVE = "branch on", "go to node", "close as", "cut from", "re-solve by"
AT_ONCE: Move = (RE_SOLVE, "dual pivots")
TO_GREATEST: Move = ("move to", "the greatest optimum")


def is_pivot(move: Move) -> bool:
    return move[0] not in (BRANCH, GO_TO, CLOSE, CUT, RE_SOLVE) and move != TO_GREATEST


@dataclass(frozen=True)
class Relaxation:
    """A problem without its integer conditions. Dual `pivots` have led from the tableau `start` to `tableau`."""

    start: Tableau
    pivots: tuple[Move, ...]
    tableau: Tableau

    @cached_property
    def value(self) -> Fraction:
        """No point of this problem does better, even before the pivots are finished."""
        return parts(self.tableau.objective)[0]

    @cached_property
    def impossible_row(self) -> str | None:
        return None if self.tableau.is_feasible else Transposed(self.tableau).impossible_row

    @property
    def is_infeasible(self) -> bool:
        """Only the very first relaxation can end in Phase I."""
        return self.impossible_row is not None or bool(self.tableau.artificial_sum)

    @property
    def is_solved(self) -> bool:
        return self.is_infeasible or self.tableau.is_feasible

    @cached_property
    def fractional(self) -> dict[str, Fraction]:
        return fractional(self.tableau.lp, self.tableau.coordinates)

    @property
    def is_whole(self) -> bool:
        return self.tableau.is_feasible and not self.is_infeasible and not self.fractional

    def next_pivot(self) -> Move:
        return self.solved().pivots[len(self.pivots)]

    def after(self, move: Move) -> Relaxation:
        if move == AT_ONCE:
            return self.solved()
        return Relaxation(self.start, (*self.pivots, move), self.tableau.pivot(*move))

    def solved(self) -> Relaxation:
        dual = method_named("dual")
        run = Run(dual.ordered(self.tableau), dual, dual.rule(None), None, MAX_PIVOTS)
        here, steps = self, iter(run)
        # A row that proves the problem infeasible ends it, whichever row the rule would take next.
        while not here.is_solved:
            t, _ = next(steps)
            here = Relaxation(self.start, (*self.pivots, *run.moves), t)
        return here


def unpivoted(t: Tableau) -> Relaxation:
    return Relaxation(t, (), t)


class Taken(NamedTuple):
    """A move, and the state that it led to."""

    move: Move
    search: Search


class Search(ABC):
    """It never changes. `lp` is the problem as the method works on it."""

    lp: LP

    @property
    @abstractmethod
    def here(self) -> Relaxation:
        """The one being worked on."""

    @property
    @abstractmethod
    def is_done(self) -> bool: ...

    @property
    @abstractmethod
    def best(self) -> Relaxation | None:
        """The one with the best whole point so far."""

    @property
    @abstractmethod
    def bound(self) -> Fraction | None:
        """No whole point does better. None once it is proved that there is none."""

    @abstractmethod
    def fault(self, move: Move) -> str | None:
        """The kind of mistake that this move would be. One that names nothing here raises an InputError."""

    @abstractmethod
    def after(self, move: Move) -> Search:
        """The state after a move that has no fault."""

    @abstractmethod
    def next_move(self) -> Move | None:
        """What the method does by default, or None at the end."""

    def advised_move(self) -> Move | None:
        """What a hint leads to."""
        return self.next_move()

    def pivot_fault(self, move: Move) -> str | None:
        if move == AT_ONCE:
            return "solved already" if self.here.is_solved else None
        return None if method_named("dual").judge(self.here.tableau, *move).lawful else "wrong pivot"
