"""A pivoting board whose result can be stated."""

from collections.abc import Iterable

from markupsafe import Markup

from simplex_widgets.render.markup import tag
from simplex_widgets.widgets.board.controls import dual_switch
from simplex_widgets.widgets.board.page import BoardPage
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit.controls import button
from simplex_widgets.widgets.kit.drawers import Drawers, Panel
from simplex_widgets.widgets.kit.tools import Control
from simplex_widgets.widgets.kit.work import MovesWork

from . import words
from .result import ResultPanel


class PivotPage(BoardPage):
    """`given` are the moves in the cell."""

    def __init__(self, board: Board, panels: Iterable[Panel], in_sight: Iterable[str] | None) -> None:
        self.result, self.given = ResultPanel(board), board.attempt.moves
        super().__init__(board, [self.result, *panels], in_sight)

    def work(self) -> MovesWork:
        return self.result.work

    def show(self, work: MovesWork) -> None:
        super().show(work)
        self.result.show(work)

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
        style = "primary" if board.reveals and board.attempt.has_ended else ""
        return [button(self.result.title, Drawers.drawer, style=style, name=self.result.name)]
