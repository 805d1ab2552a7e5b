"""A modelling question of a sheet, as a page."""

from typing import Any

from markupsafe import Markup

from simplex_widgets.homework.model_exercise import ModelExercise
from simplex_widgets.homework.saved import Work
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.topics.modelling.page import ModelPage
from simplex_widgets.widgets.kit.actions import Action, Data
from simplex_widgets.widgets.kit.page import Areas
from simplex_widgets.words.phrases import Explanation

from . import storage
from .kept_page import KeptPage
from .state import Sheet


class ModelQuestionPage(KeptPage, ModelPage):
    def __init__(self, sheet: Sheet, name: str) -> None:
        self.sheet, self.name, self.has_hints = sheet, name, sheet.mode != "test"
        self.catch_up()

    def perform(self, action: Action, data: Data) -> Any:
        if action is self.typed:
            self.sheet.drafts.add(self.name)
        elif action is self.check:
            self.sheet.drafts.discard(self.name)
        return super().perform(action, data)

    def said(self) -> list[Explanation]:
        return self.with_sheets_words([*super().said()])

    def next_buttons(self) -> list[Markup]:
        return self.with_sheets_buttons(super().next_buttons())

    def areas(self) -> Areas:
        return super().areas() | {
            "title": tag("strong", f"Question {self.name}"),
            "tools": self.with_saved_sign(
                joined(self.tools(), storage.download_link(self.sheet, "Download"))
            ),
        }

    def work(self) -> Work:
        return Work([], self.model or None)

    def show(self, work: Work) -> None:
        assert isinstance(self.question, ModelExercise)
        self.story, self.reference = self.question.story, self.question.lp
        self.open(str(work.claim or ""))
