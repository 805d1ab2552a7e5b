"""An integer question of a worksheet, as a page."""

from __future__ import annotations

from simplex_widgets.homework.question import Setting
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words.phrases import Explanation, aside

from .board import SearchBoard
from .page import SearchPage


class SearchQuestionPage(SearchPage):
    def __init__(self, board: SearchBoard, task: str, setting: Setting) -> None:
        super().__init__(board)
        self.task, self.setting = task, setting

    @property
    def offers_hint(self) -> bool:
        return self.setting.mode != "test"

    def introduction(self) -> list[Explanation | None]:
        return [self.setting.opening(self.task), *map(aside, filter(None, super().introduction()))]

    def work(self) -> MovesWork:
        """Undone moves count too, as every one of them is right: looking back must cost no marks."""
        return self.board.work_up_to(len(self.board.steps) - 1)
