"""The page of a task that is set as a marked question."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.homework.question import Setting
from simplex_widgets.widgets.kit.actions import Action, Data
from simplex_widgets.widgets.kit.help import ANSWER_SHOWN, HINT, WRONG_TRY
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, MORE
from simplex_widgets.widgets.kit.work_file import WorkFile
from simplex_widgets.widgets.kit.work_page import WorkPage
from simplex_widgets.words.phrases import Explanation

from . import words
from .page import BlanksPage
from .work import FilledBlanks

if TYPE_CHECKING:
    from .task_question import TaskQuestion

_HELPERS = (BlanksPage.check, BlanksPage.hint, BlanksPage.show_answer)


class TaskPage(BlanksPage, WorkPage[FilledBlanks]):
    """In test mode it only takes what is typed."""

    def __init__(self, source: TaskQuestion, setting: Setting) -> None:
        self.source, self.setting = source, setting
        layout = source.layout or setting.layout
        super().__init__(source.asked(layout), layout, source.accept_rounded)

    @property
    def prompt(self) -> str:
        return f"Question {self.setting.name}. {super().prompt}" if self.setting.name else super().prompt

    @property
    def file(self) -> WorkFile[FilledBlanks]:
        return self.source.file

    def work(self) -> FilledBlanks:
        return FilledBlanks(list(self.typed), self.layout) if any(self.typed) else FilledBlanks()

    def show(self, work: FilledBlanks) -> None:
        """Work goes on in the layout in which it was begun."""
        layout = work.layout or self.source.layout or self.setting.layout
        question, texts = self.source.asked(layout), work.texts()
        if texts and len(texts) != len(question.blanks):
            raise InputError(words.how_many(len(question.blanks)))
        self.layout = layout
        self.open(question)
        self.typed = texts or self.typed

    def perform(self, action: Action, data: Data) -> Any:
        if self.setting.mode == "test" and action in _HELPERS:
            return self.take(data) if action is BlanksPage.check else None
        result = super().perform(action, data)
        if action is BlanksPage.check:
            if self.checked and self.checked.has_slip:
                self.count_help(WRONG_TRY)
        elif action in _HELPERS:
            self.count_help(HINT if action is BlanksPage.hint else ANSWER_SHOWN)
        return result

    def said(self) -> list[Explanation]:
        return [words.IN_A_TEST] if self.setting.mode == "test" else super().said()

    def buttons(self) -> list[Markup | None]:
        return [] if self.setting.mode == "test" else super().buttons()

    def in_sight(self) -> Sequence[str]:
        return [MORE, FULL_SCREEN]
