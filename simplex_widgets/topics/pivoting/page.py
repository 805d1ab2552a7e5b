"""A pivoting board whose result can be stated."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from simplex_widgets.core.tableau.phases import is_ready_for_phase_two
from simplex_widgets.render.markup import tag
from simplex_widgets.widgets.board import actions, message
from simplex_widgets.widgets.board.controls import dual_switch
from simplex_widgets.widgets.board.page import BoardPage
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit.actions import Action, Data
from simplex_widgets.widgets.kit.controls import button
from simplex_widgets.widgets.kit.drawers import Drawers, Panel
from simplex_widgets.widgets.kit.help import WRONG_TRY
from simplex_widgets.widgets.kit.tools import Control
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words.phrases import Explanation

from . import withheld, words
from .marking import mistake_in
from .result import ResultPanel

if TYPE_CHECKING:
    from .exercise import Exercise


class PivotPage(BoardPage):
    """`given` are the moves in the cell."""

    def __init__(self, board: Board, panels: Iterable[Panel], in_sight: Iterable[str] | None) -> None:
        self.result, self.given = ResultPanel(board), board.attempt.moves
        super().__init__(board, [self.result, *panels], in_sight)

    def pose(self, exercise: Exercise) -> None:
        """Make the board that exercise's, and keep back what it asks for."""
        board, self.result.exercise = self.board, exercise
        board.is_problem_set = board.withholds_result = True
        board.withholds_values = exercise.ask_values

    @property
    def counts_wrong_tries(self) -> bool:
        return self.board.reveals

    def perform(self, action: Action, data: Data) -> Any:
        board = self.board
        if board.reveals and board.withholds_result and action in (actions.explain, actions.point):
            board.settle()
            board.notice = words.YOURS_TO_READ
            return None
        result = super().perform(action, data)
        # A click in a finished Phase I is only told to start Phase II.
        is_judged = (
            action is actions.pivot and self.counts_wrong_tries and not is_ready_for_phase_two(result.before)
        )
        is_wrong_pivot = is_judged and mistake_in(result)
        if is_wrong_pivot or (action is ResultPanel.state and self.result.was_wrong):
            self.count_help(WRONG_TRY)
        return result

    def opening(self) -> message.Parts:
        return withheld.opening(self.board) if self.board.withholds_result else super().opening()

    def said(self) -> list[Explanation]:
        board = self.board
        if board.withholds_result and board.reveals and not board.notice:
            return list(filter(None, withheld.said(board, self.opening())))
        return super().said()

    def work(self) -> MovesWork:
        return self.result.work

    def show(self, work: MovesWork) -> None:
        super().show(work)
        self.result.show(work)
        if (exercise := self.result.exercise) and (work.is_unchecked or exercise.mark_work(work).mistake):
            self.pose(exercise)
        else:
            self.board.withholds_result = self.board.withholds_values = False

    def as_code(self) -> dict[str, object]:
        return super().as_code() | self.result.result

    def controls(self) -> list[Control]:
        advice = self.advice_on_keeping()
        unsaved = (
            [Control("advice", "Keep your work", tag("p", advice, class_="sw-unsaved"))] if advice else []
        )
        return [*super().controls(), *dual_switch(self.board), *unsaved]

    def advice_on_keeping(self) -> str | None:
        if self.moves == self.given:
            return None
        return words.DIFFER_FROM_CELL if self.result.exercise or self.given else words.HOW_TO_KEEP

    def next_buttons(self) -> list[Markup]:
        board, buttons = self.board, super().next_buttons()
        is_settled = board.notice is not None and board.notice.tone == "good"
        if buttons or is_settled or not self.result.is_offered or board.open_drawer == self.result.name:
            return buttons
        style = "primary" if board.announces and board.attempt.has_ended else ""
        return [button(self.result.title, Drawers.drawer, style=style, name=self.result.name)]
