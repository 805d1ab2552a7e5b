"""A problem to be solved by hand, and the marking of an answer."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.simplex.method import method_named
from simplex_widgets.core.simplex.rules import RuleLike
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.argument import as_problem
from simplex_widgets.homework.mark import Mark
from simplex_widgets.homework.question import Question, Setting
from simplex_widgets.render.blocks import styled
from simplex_widgets.render.html import tableau_html
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Part
from simplex_widgets.render.problem import problem_table
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.widgets.kit.work_file import tableau_fingerprint

from . import words
from .marking import Marker

if TYPE_CHECKING:
    from simplex_widgets.widgets.kit.page import Page
    from simplex_widgets.widgets.kit.widget import PageWidget

    from .practice.task_question import TaskQuestion
    from .practice.widget import PracticeWidget
    from .question_page import QuestionPage
    from .widget import PivotWidget


class Exercise(Question[MovesWork]):
    """A problem to solve by hand, which marks the answer.

    An answer is the `moves`, as (entering, leaving) pairs, and the `claim`: "optimal", "unbounded" or "infeasible".
    With a `rule`, the moves must follow it. With `ask_values`, an optimum also needs x and z, and with
    `accept_rounded`, 0.67 earns the mark for 2/3. The `score` is 0.7 for the path, in proportion to the way
    lawfully gone, and 0.3 for a result that the path proves.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> exercise = sw.Exercise(lp)
    >>> exercise.score([("x2", "x4"), ("x1", "x5")], "optimal")
    1.0
    >>> exercise.score([("x2", "x4")], "optimal")
    0.35
    """

    work_type = MovesWork

    def __init__(
        self,
        lp: LP | Tableau | str,
        rule: RuleLike = None,
        *,
        method: str = "two-phase",
        ask_values: bool = False,
        accept_rounded: bool = False,
    ) -> None:
        problem, self._method = as_problem(lp), method_named(method)
        self.start = problem if isinstance(problem, Tableau) else self._method.start(problem)
        self._method.require_start(self.start)
        self.lp, self.rule, self.method, self.ask_values = self.start.lp, rule, method, ask_values
        self.accept_rounded = accept_rounded
        # Books differ on how to start unless every row is ≤, and moves are marked from this start.
        self._shows_start = isinstance(problem, Tableau) or not _is_plain(self.lp)
        self._rule = None if rule is None else self._method.rule(rule)

    def _repr_html_(self) -> str:
        start = [tag("p", words.START_HERE), tableau_html(self.start)] if self._shows_start else None
        return styled(problem_table(self.lp), start, tag("p", self.task))

    @property
    def task(self) -> str:
        """This is what the student is asked to do."""
        return words.task(
            self._rule, self._method.voice.coaching.on_start(self.start), self.lp, self.ask_values
        )

    @property
    def fingerprint(self) -> str:
        return tableau_fingerprint(self.start)

    @property
    def terms(self) -> dict[str, Any]:
        return {
            "rule": self._rule.name if self._rule else None,
            "method": self.method,
            "ask_values": bool(self.ask_values),
            "accept_rounded": bool(self.accept_rounded),
        }

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        yield self.lp
        if self._shows_start:
            yield words.START_HERE
            yield self.start
        yield self.task

    def key_parts(self, layout: Layout) -> Iterable[Part]:
        return solve(self.start, self.rule, self.method).export_parts(layout)

    def described(self, work: MovesWork) -> str:
        return words.described(work)

    def recalled(self, work: MovesWork, layout: Layout) -> Markup:
        return problem_table(self.lp)

    def mark_work(self, work: MovesWork) -> Mark:
        return Marker(self.start, self._method, self._rule, self.ask_values, self.accept_rounded).mark(work)

    def widget(
        self, moves: Iterable[Move] = (), mode: str = "explore", layout: str | Layout = "standard"
    ) -> PivotWidget:
        """Make a PivotWidget in which the learner also states the result."""
        from .widget import exercise_widget

        return exercise_widget(self, moves, mode, layout)

    def practice(
        self, task: str, moves: Iterable[Move] | None = None, layout: str | Layout = "standard"
    ) -> PracticeWidget:
        """Make a widget of questions along `moves`, or along the rule's path. The manual lists the tasks."""
        from .practice.page import PracticePage
        from .practice.tasks import task_named, with_blanks
        from .practice.widget import PracticeWidget

        chosen, style = task_named(task), layout_named(layout)
        found = chosen.practised(self._along(self._path() if moves is None else moves), style)
        return PracticeWidget(PracticePage(list(with_blanks(task, found)), style, self.accept_rounded))

    def ask(
        self, task: str, moves: Iterable[Move] | None = None, layout: str | Layout | None = None
    ) -> TaskQuestion:
        """Set a task of `practice` as one marked question for a worksheet.

        "ratios" and "tableau" ask about the last of `moves`, or else about the rule's first pivot. The others ask
        about the tableau after `moves`, or else about the last. With no `layout`, the worksheet's is used.

        >>> question = sw.Exercise("max 3x + 2y; x + y <= 4; 2x + y <= 6", "dantzig").ask("ratios")
        >>> question.score([4, 3]), question.score([4, 6])
        (1.0, 0.5)
        """
        from .practice.task_question import TaskQuestion
        from .practice.tasks import task_named

        chosen = task_named(task)
        if not chosen.needs_moves:
            moves = []
        elif moves is None:
            moves = self._path()[: 1 if chosen.is_of_a_pivot else None]
        return TaskQuestion(
            task, self._along(moves), layout_named(layout) if layout else None, self.accept_rounded
        )

    def _path(self) -> list[Move]:
        return list(solve(self.start, self.rule, self.method).moves)

    def _along(self, moves: Iterable[Move]) -> Attempt[Tableau]:
        return Attempt(self.start, moves=moves, rule=self.rule, method=self.method)

    def page(self, setting: Setting) -> QuestionPage:
        from .question_page import QuestionPage

        return QuestionPage(self, setting)

    def widget_showing(self, page: Page) -> PageWidget:
        from simplex_widgets.widgets.board.widget import BoardWidget

        return BoardWidget.showing(page)

    def widget_at(self, work: MovesWork, setting: Setting) -> PivotWidget:
        from .widget import answer_widget

        return answer_widget(self, work, setting)


def _is_plain(lp: LP) -> bool:
    has_plain_rows = all(row.relation == "<=" and row.rhs >= 0 for row in lp.constraints)
    return has_plain_rows and all(low == 0 and high is None for low, high in lp.bounds)
