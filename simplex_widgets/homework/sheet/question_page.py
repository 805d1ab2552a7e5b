"""One question as a page: the problem, the board and the answer boxes. Every change goes to the sheet."""

from contextlib import suppress
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.attempt import Attempt, attempt_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.homework import saved
from simplex_widgets.homework.saved import Work
from simplex_widgets.homework.work import ResultPanel, WorkPage
from simplex_widgets.render.blocks import unbroken
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.widgets.board import message
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.board.drawers import MatricesPanel
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit.actions import Action, Data, Offer, action, offers
from simplex_widgets.widgets.kit.controls import button
from simplex_widgets.widgets.kit.page import Areas
from simplex_widgets.widgets.kit.tools import MORE, Control
from simplex_widgets.widgets.kit.wire import Keeping
from simplex_widgets.words.phrases import Explanation

from . import storage, words
from .kept import Kept
from .state import Sheet


class QuestionPage(WorkPage):
    control_names = (*WorkPage.control_names, "download", "start-again")
    is_kept_for_learner = True

    def __init__(self, sheet: Sheet, name: str) -> None:
        self.sheet, self.name = sheet, name
        board = Board(self._fresh_attempt(), Display(sheet.layout))
        board.has_autoplay, board.is_problem_set = False, True
        super().__init__(board, [MatricesPanel(board)], ["undo", "hint", "download", MORE])
        self.result.exercise, self.result.is_in_drawer = sheet.exercises[name], False
        self._shown, self._is_welcoming = Work([]), False
        self.catch_up()

    @property
    def kept(self) -> Kept:
        return self.sheet.kept[self.name]

    @action()
    def choose_version(self, data: Data) -> None:
        if self.kept.rivals:
            self.kept.choose(takes_rival=data["name"] == "other")

    @action()
    def start_again(self, _: Data) -> None:
        self.kept.set_work_aside()
        self._show(Work([]))
        self.board.notice = words.STARTED_AGAIN if self.sheet.student else None

    def offers(self) -> list[Offer]:
        return [*super().offers(), *offers(self), *offers(storage, self.sheet)]

    def perform(self, action: Action, data: Data) -> Any:
        if action is storage.found:
            self._is_welcoming = self._is_welcoming or data["is_new_view"]
            return super().perform(action, data)
        if self.kept.rivals:
            return super().perform(action, data) if action is self.choose_version else None
        self._is_welcoming = self.kept.is_restored = False
        if action is ResultPanel.restore and self.sheet.student:
            return self.sheet.take_upload(self.name, saved.loads(self.kept.start, data["value"]))
        before = self._work()
        result = super().perform(action, data)
        if (work := self._work()) != before or action is self.start_again:
            self.sheet.change(self.name, work)
            self._shown = work if self.sheet.student and self.sheet.is_live else self._shown
        return result

    def catch_up(self) -> None:
        """Show a problem or work that has changed elsewhere: in the sheet's widget, another tab, or a file."""
        exercise = self.sheet.exercises[self.name]
        work = self.sheet.work(self.name)
        # An answer given in code may hold an array, which == cannot compare.
        if exercise is not self.result.exercise or repr(work) != repr(self._shown):
            self.result.exercise = exercise
            self._show(work)

    def keeping(self) -> Keeping:
        return storage.keeping(self.sheet)

    def opening(self) -> message.Parts:
        task = words.question(self.name, self.sheet.exercises[self.name].task)
        return [task] if self.sheet.student else [words.SAMPLE, task]

    def said(self) -> list[Explanation]:
        kept = self.kept
        if kept.rivals:
            return words.two_versions(kept.work, kept.rivals[0].work)
        parts: message.Parts = [words.restored(kept.work)] if self._is_back else [*super().said()]
        if not self.board.attempt.position and not self.board.reveals and not self.board.notice:
            parts = [*self.opening(), *parts]
        if not self.sheet.student and self.board.attempt.position:
            parts.append(words.SAMPLE)
        parts += [storage.warning(self.sheet), words.DAMAGED if kept.has_set_damage_aside else None]
        return [part for part in parts if part]

    def controls(self) -> list[Control]:
        link = storage.download_link(self.sheet, "Download")
        return [
            *super().controls(),
            Control("start-again", "Steps", button("Start again", self.start_again)),
            *([Control("download", "Keep your moves", link)] if link else []),
        ]

    def next_buttons(self) -> list[Markup]:
        if self.kept.rivals:
            choices = {"this": "Keep this one", "other": "Use the other"}
            return [
                button(text, self.choose_version, style="primary", name=key) for key, text in choices.items()
            ]
        return [
            *super().next_buttons(),
            *([button("Start again", self.start_again)] if self._is_back else []),
        ]

    def areas(self) -> Areas:
        areas = super().areas()
        areas["lead"] = tag(
            "p", unbroken(words.subject_to(self.board.attempt.steps[0].tableau)), class_="sw-subject-to"
        )
        if self.kept.text and not storage.warning(self.sheet):
            areas["foot"] = joined(tag("span", words.SAVED, class_="sw-saved"), areas["foot"])
        return areas | {"race": None} if self.kept.rivals or self._is_back else areas

    def side(self) -> Markup:
        return joined(super().side(), self.result.html())

    @property
    def _is_back(self) -> bool:
        is_on_show = not self.kept.work.is_blank and self.sheet.given[self.name].is_blank
        return is_on_show and (self._is_welcoming or self.kept.is_restored)

    def _work(self) -> Work:
        """Looking back at an earlier step must cost neither work nor marks."""
        here, exercise = self.result.work, self.sheet.exercises[self.name]
        whole = Work(
            [step.verdict.move for step in self.board.attempt.steps if step.verdict], **self.result.result
        )
        is_better = whole != here and exercise.score(**vars(whole)) > exercise.score(**vars(here))
        return whole if is_better else here

    def _fresh_attempt(self) -> Attempt[Tableau]:
        exercise = self.sheet.exercises[self.name]
        return attempt_at(exercise.start, self.sheet.mode, rule=exercise.rule, method=exercise.method)

    def _show(self, work: Work) -> None:
        self.board.open(self._fresh_attempt())
        self._shown = work
        # The sheet's own line names a move that cannot be made.
        with suppress(InputError):
            ResultPanel.restore.run(self.result, {"work": work})
