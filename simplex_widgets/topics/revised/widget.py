"""The widget in which a learner works the revised method."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from pathlib import Path

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.rules import RuleLike
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.kit import assets
from simplex_widgets.widgets.kit.steps_widget import StepsWidget

from .attempt import RevisedAttempt
from .basis import RevisedBasis, revised
from .page import RevisedPage


class RevisedWidget(StepsWidget):
    """Work the revised method by clicking: price columns, let one enter, then pick the pivot in its column u.

    Arguments:
        lp: an LP or text.
        basis: the names of the variables to start from, in row order.
        mode: "guided" only explains a wrong choice, "explore" carries it out, and "test" waits for your result.
        moves: (entering, leaving) pairs to start with.
        rule: the pivot rule that Step and the hints follow.
        size: "small", "medium", "large" or "huge".
        plot: False leaves out the picture.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> w = sw.RevisedWidget(lp)
    >>> print(w.price("x2"))
    5
    >>> w.enter("x2") and w.leave("x4").lawful
    True
    """

    _css = assets.style_with(Path(__file__).with_name("revised.css"))

    def __init__(
        self,
        lp: LP | str,
        basis: Sequence[str] | None = None,
        *,
        mode: str = "guided",
        moves: Iterable[Move] = (),
        rule: RuleLike = None,
        size: str = "medium",
        plot: bool = True,
    ) -> None:
        attempt = RevisedAttempt(revised(lp, basis), mode, moves, rule)
        super().__init__(RevisedPage(attempt, Display(size=size), plot))

    @property
    def _attempt(self) -> RevisedAttempt:
        attempt: RevisedAttempt = self.page.inner.attempt
        return attempt

    @property
    def current(self) -> RevisedBasis:
        """This is the basis on show, with its inverse."""
        return self._attempt.tableau

    @property
    def mode(self) -> str:
        """It is "guided", "explore" or "test", and can be set."""
        return self._attempt.mode

    @mode.setter
    def mode(self, mode: str) -> None:
        self.act(RevisedPage.mode, value=mode)

    def price(self, variable: str) -> Fraction:
        """Work out the reduced cost of a non-basic variable."""
        self.act(RevisedPage.price, name=variable)
        return self.current.reduced_cost(variable)

    def enter(self, variable: str) -> bool:
        """Choose the column, and return whether the method allows it."""
        return bool(self.act(RevisedPage.enter, name=variable))

    def leave(self, variable: str) -> Verdict[RevisedBasis]:
        """Choose the row, and return the verdict on that pivot."""
        verdict: Verdict[RevisedBasis] = self.act(RevisedPage.pivot, leaving=variable)
        return verdict

    def rebuild(self) -> None:
        """Invert B afresh, which empties the eta file."""
        self.act(RevisedPage.rebuild)

    def start_phase_two(self) -> None:
        """Change to Phase II, once Phase I is done."""
        self.act(RevisedPage.phase_two)

    def state(self, claim: str) -> str:
        """State the result, and get the feedback. This ends test mode."""
        self.act(RevisedPage.state, claim=claim)
        return self.explanation
