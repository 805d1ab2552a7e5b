"""The revised method as a question: there is no Step, and the student states the result."""

from dataclasses import replace

from simplex_widgets.render.blocks import unbroken
from simplex_widgets.render.markup import tag
from simplex_widgets.topics.pivoting import words as pivoting
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.kit.tools import Areas
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words.phrases import Explanation, aside

from .attempt import RevisedAttempt
from .marking import wrong_move_number
from .page import RevisedPage


class RevisedQuestionPage(RevisedPage):
    """`opening` sets the task, before the first step."""

    def __init__(self, attempt: RevisedAttempt, opening: Explanation) -> None:
        super().__init__(attempt, Display(), has_plot=True)
        self.opening, self._set_mode = opening, attempt.mode

    @property
    def tells_result(self) -> bool:
        return False

    @property
    def offers_step(self) -> bool:
        return False

    @property
    def counts_wrong_tries(self) -> bool:
        """A student who chooses test mode can leave it again by a reload, and have the pivot explained."""
        return super().counts_wrong_tries or self._set_mode != "test"

    @property
    def has_just_erred(self) -> bool:
        """A lawful pivot is wrong too if it is not the rule's."""
        is_pivot = self.attempt.now.verdict is not None
        return is_pivot and wrong_move_number(self.mark(MovesWork(self.moves))) == self.attempt.pivots

    def said(self) -> list[Explanation]:
        attempt, said = self.attempt, super().said()
        if self.feedback or attempt.hint_level:
            return said
        if not attempt.position:
            return [self.opening, *(map(aside, said) if self.judges else said)]
        warning = self._warning()
        return [warning] if warning else said

    def areas(self) -> Areas:
        areas = super().areas()
        areas["lead"] = tag("p", unbroken(pivoting.subject_to(self.start)), class_="sw-subject-to")
        return areas | {"race": None} if self._warning() else areas

    def work(self) -> MovesWork:
        """Looking back at an earlier step must cost neither work nor marks."""
        here = super().work()
        whole = replace(here, moves=[step.verdict.move for step in self.attempt.steps if step.verdict])
        return whole if whole != here and self.mark(whole).share > self.mark(here).share else here

    def show(self, work: MovesWork) -> None:
        """Other work brings back test mode, which stating a result has ended."""
        super().show(work)
        self.attempt.mode = self._set_mode

    def _warning(self) -> Explanation | None:
        """Name the first wrong pivot, unless the page's own message is on its fault."""
        attempt, pivot = self.attempt, self.attempt.now.verdict
        if not self.judges or pivot is None:
            return None
        mark = self.mark(MovesWork(self.moves))
        count = wrong_move_number(mark)
        if count is None or (count == attempt.pivots and not pivot.lawful):
            return None
        return replace(pivoting.costs_marks(count), body=f"{mark} {pivoting.UNDO_TO_MEND}")
