"""The tasks of practice. Each gives a run of questions along some pivots, and one question for a worksheet."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau

from . import questions, words
from .blanks import OnShow, PracticeQuestion
from .dual import dual
from .tableaux import first_tableau, next_tableau, next_tableaux

Source = Callable[[Attempt[Tableau], Layout], Iterator[PracticeQuestion]]


class Task(NamedTuple):
    """A worksheet asks the first question that `asked` gives, as a later one would show an earlier one's answer.

    With no moves given, that is about the first pivot if the task `is_of_a_pivot`, and otherwise about the end.
    """

    practised: Source
    asked: Source
    is_of_a_pivot: bool = False
    needs_moves: bool = True


def _last_ratios(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    return reversed(list(questions.ratios(attempt, layout)))


def _last_pivot(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    return (
        next_tableau(step.verdict, step.tableau, layout) for step in reversed(attempt.walk) if step.verdict
    )


def _last_case(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    return reversed(list(questions.case(attempt, layout)))


def _prices(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    """The tableau alone does not tell which way a constraint points, or hold the column of an equation."""
    for question in questions.duals(attempt, layout):
        yield replace(
            question, prompt=words.ASK_PRICES, shown=[*question.shown, OnShow(attempt.lp.duality.primal)]
        )


def _every_range(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    each = list(questions.ranges(attempt, layout))
    blanks = {place: blank for question in each for place, blank in question.blanks.items()}
    shown = [*each[0].shown, OnShow(attempt.lp)]
    yield replace(each[0], prompt=words.ASK_RANGES, shown=shown, blanks=blanks)


TASKS = {
    "first-tableau": Task(first_tableau, first_tableau, needs_moves=False),
    "ratios": Task(questions.ratios, _last_ratios, is_of_a_pivot=True),
    "tableau": Task(next_tableaux, _last_pivot, is_of_a_pivot=True),
    "case": Task(questions.case, _last_case),
    "values": Task(questions.values, questions.values),
    "dual": Task(dual, dual, needs_moves=False),
    "duals": Task(questions.duals, _prices),
    "ranges": Task(questions.ranges, _every_range),
    "wrong-step": Task(questions.wrong_step, questions.wrong_step),
}


def task_named(task: object) -> Task:
    if not isinstance(task, str) or task not in TASKS:
        raise unknown("task", task, TASKS)
    return TASKS[task]


def with_blanks(task: str, found: Iterable[PracticeQuestion]) -> Iterator[PracticeQuestion]:
    """Yield the questions that have something to fill in, or raise if there is none."""
    is_empty = True
    for question in found:
        if question.blanks:
            is_empty = False
            yield question
    if is_empty:
        raise InputError(f"This problem and these moves give nothing to ask for {task!r}.")
