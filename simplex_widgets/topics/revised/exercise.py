"""A problem to be solved by the revised method, and the marking of an answer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.rules import RuleLike, rule_named
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.homework.mark import Mark
from simplex_widgets.homework.question import Question, Setting
from simplex_widgets.render.parts import Part
from simplex_widgets.render.problem import problem_table
from simplex_widgets.topics.pivoting.words import described
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words.phrases import Explanation

from . import words
from .attempt import RevisedAttempt
from .basis import revised
from .choices import require_feasible
from .exported import problem_parts
from .marking import marked, revised_fingerprint

if TYPE_CHECKING:
    from simplex_widgets.widgets.kit.page import Page

    from .question_page import RevisedQuestionPage
    from .widget import RevisedWidget


class RevisedExercise(Question[MovesWork]):
    """A problem to solve by the revised method, which marks the answer.

    Arguments:
        problem: an LP or text, or a tableau whose basis is the start.
        rule: the pivot rule that the moves must follow. With None, any lawful pivot is right.

    An answer is the `moves`, as (entering, leaving) pairs, and the `claim`: "optimal", "unbounded" or "infeasible".
    The `score` is 0.7 for the path, in proportion to the way lawfully gone, and 0.3 for a result that it proves.

    >>> exercise = sw.RevisedExercise("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> exercise.score([("x2", "x4"), ("x1", "x5")], "optimal")
    1.0
    >>> exercise.feedback([("x2", "x4")], "optimal")
    'Your moves are lawful, but the method has not ended. Look at the last basis.'
    """

    work_type = MovesWork

    def __init__(self, problem: LP | Tableau | str, rule: RuleLike = None) -> None:
        self.start, self.rule = revised(problem), rule
        require_feasible(self.start)
        self.lp, self._rule = self.start.lp, None if rule is None else rule_named(rule)

    @property
    def task(self) -> str:
        """This is what the student is asked to do."""
        return words.task(self.lp, self._rule, has_phase_one=self.start.phase == "one")

    @property
    def fingerprint(self) -> str:
        return revised_fingerprint(self.start)

    @property
    def terms(self) -> dict[str, Any]:
        return {"rule": self._rule.name if self._rule else None}

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        yield from problem_parts(self.start)
        yield f"{words.starting_basis(self.start)} {self.task}"

    def key_parts(self, layout: Layout) -> Iterable[Part]:
        return self.start.run(self.rule).export_parts(layout)

    def described(self, work: MovesWork) -> str:
        return described(work)

    def recalled(self, work: MovesWork, layout: Layout) -> Markup:
        return problem_table(self.lp)

    def mark_work(self, work: MovesWork) -> Mark:
        return marked(self.start, self._rule, work)

    def widget(self, moves: Iterable[Move] = (), mode: str = "explore") -> RevisedWidget:
        """Make a RevisedWidget with no Step, in which the learner also states the result."""
        return self.widget_showing(self._page(mode, moves, Explanation("Your task.", self.task)))

    def page(self, setting: Setting) -> RevisedQuestionPage:
        return self._page(setting.mode, (), setting.opening(self.task))

    def widget_showing(self, page: Page) -> RevisedWidget:
        from .widget import RevisedWidget

        return RevisedWidget.showing(page)

    def _page(self, mode: str, moves: Iterable[Move], opening: Explanation) -> RevisedQuestionPage:
        from .question_page import RevisedQuestionPage

        return RevisedQuestionPage(RevisedAttempt(self.start, mode, moves, self.rule), opening)
