"""The widget that asks questions with blanks to fill in."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.widgets.kit.widget import PageWidget

from .page import PracticePage
from .questions import TASKS

if TYPE_CHECKING:
    from simplex_widgets.topics.pivoting.exercise import Exercise


class PracticeWidget(PageWidget):
    """Answer questions on one problem, with blanks to fill in. `Exercise.practice` makes it."""

    def __init__(
        self, exercise: Exercise, task: str, moves: Iterable[Move] | None, layout: str | Layout
    ) -> None:
        if task not in TASKS:
            raise unknown("task", task, TASKS)
        path = solve(exercise.start, exercise.rule, exercise.method).moves if moves is None else moves
        attempt, style = (
            Attempt(exercise.start, moves=path, rule=exercise.rule, method=exercise.method),
            layout_named(layout),
        )
        questions = [question for question in TASKS[task](attempt, style) if question.blanks]
        if not questions:
            raise InputError(f"This problem and these moves give nothing to ask for {task!r}.")
        self._practice = PracticePage(questions, style, exercise.accept_rounded)
        super().__init__(self._practice)

    def answer(self, answers: Sequence[object]) -> dict[tuple[str, str], str]:
        """Fill in the blanks row by row; returns what is wrong, by (row, column)."""
        self.act(PracticePage.check, answers=answers)
        return dict(self._practice.faults)

    def hint(self) -> str:
        """Give more help with the first blank that is not right yet, up to its worked arithmetic."""
        self.act(PracticePage.hint)
        return self.explanation

    def show_answer(self) -> None:
        """Fill in every blank rightly."""
        self.act(PracticePage.show_answer)

    def next(self) -> None:
        """Go on to the next question."""
        self.act(PracticePage.onward)
