"""The widget in which a learner works the revised method."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.rules import RuleLike
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.kit.widget import PageWidget

from .attempt import RevisedAttempt
from .basis import RevisedBasis, revised
from .page import RevisedPage

MOST_ROWS, MOST_COLUMNS = 30, 120


class RevisedWidget(PageWidget):
    """Work the revised method by clicking: price columns, let one enter, then pick the pivot in its column u.

    `basis` names a start, and `rule` is what Step follows. Each click has a call that does the same.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> w = sw.RevisedWidget(lp)
    >>> print(w.price("x2"))
    5
    >>> w.enter("x2") and w.leave("x4").lawful
    True
    """

    def __init__(
        self,
        lp: LP | str,
        basis: Sequence[str] | None = None,
        *,
        rule: RuleLike = None,
        size: str = "medium",
        plot: bool = True,
    ) -> None:
        start = revised(lp, basis)
        if len(start.basis) > MOST_ROWS or len(start.variables) > MOST_COLUMNS:
            raise InputError(
                f"The widget shows up to {MOST_ROWS} rows and {MOST_COLUMNS} columns. For more, use revised(lp).run()."
            )
        self._attempt = RevisedAttempt(start, rule)
        super().__init__(RevisedPage(self._attempt, Display(size=size), plot))

    @property
    def current(self) -> RevisedBasis:
        """The basis on show, with its inverse."""
        return self._attempt.tableau

    @property
    def moves(self) -> list[Move]:
        """The pivots so far, as (entering, leaving) pairs."""
        return self._attempt.moves

    def price(self, variable: str) -> Fraction:
        """Work out the reduced cost of a non-basic variable."""
        self.act(RevisedPage.price, name=variable)
        return self.current.reduced_cost(variable)

    def enter(self, variable: str) -> bool:
        """Choose the column; says whether it may enter."""
        return bool(self.act(RevisedPage.enter, name=variable))

    def leave(self, variable: str) -> Verdict[RevisedBasis]:
        """Choose the row. Only a lawful pivot is made."""
        verdict: Verdict[RevisedBasis] = self.act(RevisedPage.pivot, leaving=variable)
        return verdict

    def step(self) -> None:
        """Do the next part by the rule: price every column, choose one, or pivot."""
        self.act(RevisedPage.step)

    def rebuild(self) -> None:
        """Invert B afresh, which empties the eta file."""
        self.act(RevisedPage.rebuild)

    def start_phase_two(self) -> None:
        """Change to Phase II, once Phase I is done."""
        self.act(RevisedPage.phase_two)

    def undo(self) -> None:
        """Take back the last price, choice or pivot."""
        self.act(RevisedPage.undo)

    def reset(self) -> None:
        """Go back to the start."""
        self.act(RevisedPage.reset)
