"""A run of pivots as the parts of an export: each tableau, why its pivot was made, and the row operations."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.attempt import Attempt, Step
from simplex_widgets.core.simplex.method import Method
from simplex_widgets.core.simplex.solve import Solution
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words import relaxation
from simplex_widgets.words.primal.phases import phase_change, why_added
from simplex_widgets.words.solution import summary
from simplex_widgets.words.voice import on_verdict
from simplex_widgets.words.working import row_operations

from .export import MOST_ENTRIES, TOO_LONG, entries_in
from .marks import marks_for
from .parts import Heading, MarkedTableau, Part


def walk_parts(steps: Sequence[Step[Tableau]], method: Method, layout: Layout) -> Iterator[Part]:
    """Tell a learner's pivots, from the problem to the last tableau."""
    yield from _steps(steps, method, layout)
    yield from relaxation.note(steps[0].tableau.lp)


def solution_parts(s: Solution, layout: Layout) -> Iterator[Part]:
    if is_too_long(s):
        raise InputError(TOO_LONG)
    attempt = Attempt(s.tableaux[0], moves=s.moves, method=s.method)
    attempt.start_phase_two()
    yield from _steps(attempt.walk, attempt.method, layout)
    yield Heading("Answer")
    yield str(summary(s))


def verdict_parts(verdict: Verdict[Basis], layout: Layout) -> Iterator[Part]:
    """Tell one pivot, lawful or not. A basis that is kept without its tableau gives only the words."""
    if isinstance(verdict.before, Tableau):
        yield MarkedTableau(verdict.before, marks_for(verdict, is_refused=not verdict.lawful))
    yield from on_verdict(verdict, layout)
    if isinstance(verdict.after, Tableau) and verdict.after != verdict.before:
        yield Heading("After this pivot")
        yield row_operations(verdict, layout)
        yield verdict.after


def is_too_long(s: Solution) -> bool:
    return len(s.tableaux) * entries_in(s.tableaux[0]) > MOST_ENTRIES


def _steps(steps: Sequence[Step[Tableau]], method: Method, layout: Layout) -> Iterator[Part]:
    first, last = steps[0].tableau, steps[-1].tableau
    yield first.lp
    if why := why_added(first):
        yield str(why)
    for before, step in pairwise(steps):
        if verdict := step.verdict:
            yield Heading(f"Pivot {step.pivots}")
            yield MarkedTableau(before.tableau, marks_for(verdict))
            yield str(method.voice.explain(verdict, layout, False))
            yield row_operations(verdict, layout)
        else:
            yield Heading("End of Phase I")
            yield before.tableau
            yield str(phase_change(before.tableau, step.tableau))
    yield Heading("Last tableau")
    yield last
    yield str(method.voice.state(last, layout))
