"""A task of practice as a marked question."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.simplex.attempt import MODES, Attempt
from simplex_widgets.core.tableau.layouts import STANDARD, Layout, layout_named
from simplex_widgets.homework.mark import Mark, no_marks
from simplex_widgets.homework.question import Question, Setting
from simplex_widgets.render.export import written
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Part
from simplex_widgets.widgets.kit.work_file import fingerprint_of, tableau_fingerprint

from . import words
from .blanks import PracticeQuestion
from .checking import CheckedBlanks, checked_blanks
from .tables import question_parts
from .tasks import task_named, with_blanks
from .work import FilledBlanks

if TYPE_CHECKING:
    from simplex_widgets.core.tableau.tableau import Tableau
    from simplex_widgets.widgets.kit.page import Page

    from .task_page import TaskPage
    from .widget import TaskWidget


class TaskQuestion(Question[FilledBlanks]):
    """`Exercise.ask` makes it. An answer in code is the list of what goes in the blanks, row by row.

    With no `layout` of its own, it takes that of its worksheet.
    """

    work_type = FilledBlanks

    def __init__(
        self, task: str, attempt: Attempt[Tableau], layout: Layout | None, accept_rounded: bool
    ) -> None:
        self.task, self.layout, self.accept_rounded, self._attempt = task, layout, accept_rounded, attempt
        self._asked: dict[Layout, PracticeQuestion] = {}
        self.asked(layout or STANDARD)

    def asked(self, layout: Layout) -> PracticeQuestion:
        if layout not in self._asked:
            self._asked[layout] = next(
                with_blanks(self.task, task_named(self.task).asked(self._attempt, layout))
            )
        return self._asked[layout]

    @property
    def fingerprint(self) -> str:
        start = self._attempt.steps[0].tableau
        return fingerprint_of("task", self.task, tableau_fingerprint(start), self._attempt.moves)

    @property
    def terms(self) -> dict[str, Any]:
        rule = self._attempt.rule if self.task == "wrong-step" else None
        return {
            "rule": rule.name if rule else None,
            "method": self._attempt.method.name,
            "accept_rounded": bool(self.accept_rounded),
        }

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        own = self.layout or layout
        return question_parts(self.asked(own), own, [""] * len(self.asked(own).blanks))

    def key_parts(self, layout: Layout) -> Iterator[Part]:
        own = self.layout or layout
        return question_parts(
            self.asked(own), own, [blank.answer for blank in self.asked(own).blanks.values()]
        )

    def work_of(self, moves: Any, claim: Any, x: Any, z: Any) -> FilledBlanks:
        if any(part is not None for part in (claim, x, z)):
            raise InputError("Give the answers to this question as one list, row by row.")
        if moves is None or moves is ...:
            return FilledBlanks()
        is_list = isinstance(moves, Iterable) and not isinstance(moves, str | dict | set)
        return FilledBlanks(list(moves) if is_list else [moves])

    def given_in_sheet(self, work: FilledBlanks, setting: Setting) -> FilledBlanks:
        return FilledBlanks(work.answers, self.layout or setting.layout)

    def layout_of(self, work: FilledBlanks) -> Layout:
        return work.layout or self.layout or STANDARD

    def checked(self, work: FilledBlanks) -> CheckedBlanks:
        question, texts = self.asked(self.layout_of(work)), work.texts()
        if len(texts) != len(question.blanks):
            raise InputError(words.how_many(len(question.blanks)))
        return checked_blanks(question, texts, self.accept_rounded)

    def mark_work(self, work: FilledBlanks) -> Mark:
        if work.is_blank:
            return no_marks(words.NO_ANSWER)
        try:
            checked = self.checked(work)
        except InputError as error:
            return no_marks(words.malformed(error))
        if not checked.faults:
            return Mark(checked.share, praise="Right: every blank is as it should be.")
        return Mark(checked.share, checked.mistake(self.task, self.asked(self.layout_of(work))))

    def described(self, work: FilledBlanks) -> str:
        return words.filled_in(work.texts())

    def recalled(self, work: FilledBlanks, layout: Layout) -> Markup:
        """Show the question with the student's own answers, and mark those that are wrong."""
        own = self.layout_of(work)
        parts = question_parts(self.asked(own), own, work.texts(), self.checked(work).faults)
        return tag("div", map(Markup, written(parts, "html", own)))

    def widget(self, mode: str = "explore", layout: str | Layout = "standard") -> TaskWidget:
        """Make a widget of this one question, outside any worksheet."""
        if mode not in MODES:
            raise unknown("mode", mode, MODES)
        return self.widget_showing(self.page(Setting("", mode, layout_named(layout))))

    def page(self, setting: Setting) -> TaskPage:
        from .task_page import TaskPage

        return TaskPage(self, setting)

    def widget_showing(self, page: Page) -> TaskWidget:
        from .widget import TaskWidget

        return TaskWidget(page)
