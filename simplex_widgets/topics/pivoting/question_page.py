"""A pivoting question of a worksheet, as a page: the problem, the board and the answer boxes."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from markupsafe import Markup

from simplex_widgets.core.simplex.attempt import Attempt, attempt_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.homework.question import Setting
from simplex_widgets.render.blocks import unbroken
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.widgets.board import message
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.board.drawers import MatricesPanel
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit.tools import USUAL, Areas
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words.phrases import Explanation

from . import words
from .marking import mistake_in
from .page import PivotPage

if TYPE_CHECKING:
    from .exercise import Exercise


class QuestionPage(PivotPage):
    def __init__(self, exercise: Exercise, setting: Setting) -> None:
        self.exercise, self.setting = exercise, setting
        board = Board(self._fresh_attempt(), Display(setting.layout))
        board.has_autoplay = False
        super().__init__(board, [MatricesPanel(board)], USUAL)
        self.result.is_in_drawer = False
        self.pose(exercise)

    @property
    def counts_wrong_tries(self) -> bool:
        """A student who chooses test mode can leave it again by a reload, and have the pivot explained."""
        return super().counts_wrong_tries or self.setting.mode != "test"

    def opening(self) -> message.Parts:
        return [self.setting.opening(f"{self.exercise.task} Click an entry to pivot on it.")]

    def said(self) -> list[Explanation]:
        board = self.board
        is_unopened = not board.attempt.position and not board.reveals and not board.notice
        return [*filter(None, self.opening() if is_unopened else []), *self._warning(), *super().said()]

    def advice_on_keeping(self) -> None:
        """The sheet keeps the work."""

    def areas(self) -> Areas:
        areas = super().areas()
        areas["lead"] = tag("p", unbroken(words.subject_to(self.exercise.start)), class_="sw-subject-to")
        return areas | {"race": None} if self._warning() else areas

    def side(self) -> Markup:
        return joined(super().side(), self.result.html())

    def work(self) -> MovesWork:
        """Looking back at an earlier step must cost neither work nor marks."""
        here, mark = super().work(), self.exercise.mark_work
        whole = replace(here, moves=[step.verdict.move for step in self.board.attempt.steps if step.verdict])
        return whole if whole != here and mark(whole).share > mark(here).share else here

    def show(self, work: MovesWork) -> None:
        """A fresh attempt brings back test mode, which stating a result has ended."""
        self.board.open(self._fresh_attempt())
        self.pose(self.exercise)
        super().show(work)

    def _warning(self) -> list[Explanation]:
        """The board praises a pivot that is lawful but not the rule's, and any right one after a wrong one."""
        board = self.board
        if not board.reveals or board.notice or board.selection or board.attempt.hint_level:
            return []
        verdicts = [step.verdict for step in board.attempt.walk if step.verdict]
        count = next((k for k, verdict in enumerate(verdicts, 1) if mistake_in(verdict)), None)
        is_said_already = count == len(verdicts) and not verdicts[-1].lawful
        return [words.costs_marks(count)] if count and not is_said_already else []

    def _fresh_attempt(self) -> Attempt[Tableau]:
        exercise = self.exercise
        return attempt_at(exercise.start, self.setting.mode, rule=exercise.rule, method=exercise.method)
