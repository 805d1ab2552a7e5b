"""The widget in which a learner pivots."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from ..core.attempt import Attempt
from ..core.errors import InputError
from ..core.layouts import Layout
from ..core.lp import LP
from ..core.rules import RuleLike
from ..core.tableau import Move, Tableau
from ..formats.text import as_problem, parse
from ..homework import saved
from ..homework.exercise import Exercise
from . import standalone
from .board import Board
from .board_widget import BoardWidget
from .drawers import DisplayPanel, MatricesPanel, PerturbationPanel, ProblemPanel
from .dual_drawers import DualProblemPanel, DualSolutionPanel
from .editor import EditorPanel
from .work import WorkPanel

_PANELS = (
    WorkPanel,
    ProblemPanel,
    EditorPanel,
    MatricesPanel,
    PerturbationPanel,
    DualProblemPanel,
    DualSolutionPanel,
    DisplayPanel,
)


class PivotWidget(BoardWidget):
    """Click an entry of the tableau to pivot on it, and be told why that works or fails."""

    def __init__(
        self,
        lp: LP | Tableau | str,
        mode: str = "explore",
        layout: str | Layout = "standard",
        moves: Iterable[Move] = (),
        *,
        rule: RuleLike = None,
        method: str = "two-phase",
        seed: int | str | None = None,
        decimals: int | None = None,
        size: str = "medium",
        plot: bool = True,
        dual: bool = False,
    ) -> None:
        attempt = Attempt(as_problem(lp), mode, moves, rule=rule, method=method, seed=seed)
        board = Board(attempt, layout, _PANELS, decimals=decimals, size=size, plot=plot)
        board.show_dual(dual)
        super().__init__(board)

    @property
    def _work(self) -> WorkPanel:
        return next(panel for panel in self._board.panels if isinstance(panel, WorkPanel))

    def state(self, claim: str, x: Any = None, z: Any = None) -> str:
        """State the result, and get the feedback. This ends test mode."""
        with self._changing():
            self._work.state(claim, x, z)
        return self.explanation

    def save(self, path: saved.FilePath) -> None:
        """Write the moves and the stated result to a JSON file."""
        saved.save(self.steps[0].tableau, self._work.work, path)

    def load(self, path: saved.FilePath) -> None:
        with self._changing():
            self._work.restore(saved.load(self.steps[0].tableau, path))

    def save_html(self, path: saved.FilePath, *, title: str = "The simplex method") -> None:
        """Write a page that can be clicked with no kernel and no network. It opens on the walk so far."""
        standalone.save_html(self._board, path, title)

    def show_dual(self, is_shown: bool = True) -> None:
        """Put the dual problem's tableau and region beside the primal's, or take them away."""
        with self._changing():
            self._board.show_dual(is_shown)

    def edit(self, text: str) -> None:
        """Start on the problem in `text`, as the editor does. The editor can bring the earlier one back."""
        lp = parse(text)
        with self._changing():
            next(panel for panel in self._board.panels if isinstance(panel, EditorPanel)).start(lp)

    def start_phase_two(self) -> None:
        self._act("phase_two")


def exercise_widget(
    exercise: Exercise, moves: Iterable[Move], mode: str, layout: str | Layout
) -> PivotWidget:
    widget = PivotWidget(exercise.start, mode, layout, moves, rule=exercise.rule, method=exercise.method)
    with widget._changing():
        widget._work.exercise = exercise
    return widget


def worksheet_widget(exercise: Exercise, work: saved.Work, mode: str, layout: Layout) -> PivotWidget:
    """Opens on the whole of a recorded answer, so that copying it again loses nothing."""
    widget = exercise_widget(exercise, (), mode, layout)
    # The worksheet's feedback names a move that cannot be made.
    with widget._changing(), suppress(InputError):
        widget._board.has_autoplay = False
        widget._work.restore(work)
        widget._work.given = widget._attempt.moves
    return widget
