"""The widget in which a learner pivots."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import attempt_at
from simplex_widgets.core.simplex.rules import RuleLike
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.argument import as_problem
from simplex_widgets.formats.saving import FilePath
from simplex_widgets.widgets.board import actions
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.board.drawers import MatricesPanel, PerturbationPanel
from simplex_widgets.widgets.board.dual_drawers import DualProblemPanel, DualSolutionPanel
from simplex_widgets.widgets.board.editor import EditorPanel
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.board.widget import BoardWidget
from simplex_widgets.widgets.kit.work import MovesWork

from .page import PivotPage
from .result import ResultPanel

if TYPE_CHECKING:
    from simplex_widgets.homework.question import Setting

    from .exercise import Exercise

_PANELS = (
    EditorPanel,
    MatricesPanel,
    PerturbationPanel,
    DualProblemPanel,
    DualSolutionPanel,
)


class PivotWidget(BoardWidget):
    """Click an entry of the tableau to pivot on it, and be told why that works or fails.

    Arguments:
        lp: an LP, a tableau or text.
        mode: "explore" makes any pivot, "guided" only explains a wrong one, and "test" waits for your result.
        layout: a textbook's layout, by its name or as a Layout.
        moves: (entering, leaving) pairs to start with.
        rule: the pivot rule that Step follows, and that each pivot is compared with.
        method: "two-phase", "big-m", "dual" or another of those that `solve` takes.
        seed: what fixes the choices of a random rule.
        decimals: the places to show, in place of fractions.
        size: "small", "medium", "large" or "huge".
        plot: True, False or "matplotlib".
        dual: True shows the dual beside the primal.
        controls: the names of those to keep in sight, such as ["undo", "step", "more"].

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> w = sw.PivotWidget(lp, mode="guided")
    >>> w.click("x1", "x5").lawful
    False
    >>> w.click("x1", "x3").lawful
    True
    >>> w.moves
    [('x1', 'x3')]
    """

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
        plot: bool | str = True,
        dual: bool = False,
        controls: Iterable[str] | None = None,
    ) -> None:
        attempt = attempt_at(as_problem(lp), mode, moves, rule=rule, method=method, seed=seed)
        board = Board(attempt, Display(layout_named(layout), decimals, size), plot)
        actions.dual.run(board, {"is_shown": dual})
        self._own = PivotPage(board, [make(board) for make in _PANELS], controls)
        super().__init__(self._own)

    def state(self, claim: str, x: Any = None, z: Any = None) -> str:
        """State the result, and get the feedback. This ends test mode."""
        self.act(ResultPanel.state, claim=claim, x=x, z=z)
        return self.explanation

    def save_html(self, path: FilePath, *, title: str = "The simplex method") -> None:
        """Write a page that can be clicked with no kernel and no network. It opens on the walk so far."""
        from simplex_widgets.widgets.saved_page.file import save_html

        save_html(self._own, path, title)

    def show_dual(self, is_shown: bool = True) -> None:
        """Put the dual problem's tableau and region beside the primal's, or take them away."""
        self.act(actions.dual, is_shown=is_shown)

    def edit(self, text: str) -> None:
        """Start on the problem or the tableau in `text`, as the editor does. The editor can bring the earlier one back."""
        self.act(EditorPanel.start, problem=as_problem(text))

    def start_phase_two(self) -> None:
        """Change to Phase II, once Phase I is done."""
        self.act(actions.phase_two)


def exercise_widget(
    exercise: Exercise, moves: Iterable[Move], mode: str, layout: str | Layout
) -> PivotWidget:
    widget = PivotWidget(exercise.start, mode, layout, moves, rule=exercise.rule, method=exercise.method)
    widget._own.pose(exercise)
    widget.redraw()
    return widget


def answer_widget(exercise: Exercise, work: MovesWork, setting: Setting) -> PivotWidget:
    """It opens on the whole of a recorded answer, so that copying it again loses nothing."""
    widget = exercise_widget(exercise, (), setting.mode, setting.layout)
    widget._own.board.has_autoplay = False
    # The worksheet's feedback names a move that cannot be made.
    with suppress(InputError):
        widget._own.show(work)
    widget._own.given = widget._own.moves
    widget.redraw()
    return widget
