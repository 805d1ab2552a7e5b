"""An integer problem to be solved by hand, and the marking of the moves."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.homework.mark import Mark, no_marks
from simplex_widgets.homework.question import Question, Setting
from simplex_widgets.render.blocks import styled
from simplex_widgets.render.html import tableau_html
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.parts import Part
from simplex_widgets.render.problem import problem_table
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words.symbols import counted, listed
from simplex_widgets.words.voice import Mistake

from . import story, words
from .fingerprint import search_fingerprint
from .search import AT_ONCE, GO_TO, Search, Taken, is_pivot
from .solve import by_default, first_search, is_too_fine, solve_integer
from .whole import integer_problem

if TYPE_CHECKING:
    from simplex_widgets.widgets.kit.page import Page

    from .board import SearchBoard
    from .question_page import SearchQuestionPage
    from .widgets import SearchWidget

MOST_MOVES = 100
START_HERE = "This is the optimal tableau of its relaxation."
LAST_RIGHT = "This is the last tableau that you rightly reached."
NO_ANSWER = Mistake("no answer", "Not done yet: make your moves.")
STOPPED_EARLY = Mistake("stopping early", "Your moves are right, but the method has not ended.")
NOT_BY_HAND = Mistake("pivots left out", "This question asks for each dual pivot.")


class IntegerExercise(Question[MovesWork]):
    """An integer problem to solve by "branch-and-bound" or by "gomory" cuts, which marks the moves.

    The answer is the `moves` of its widget. Any right order of nodes, and any right choice of variable or row, earns
    the whole mark. Otherwise the `score` is the share of the way rightly gone. With `ask_pivots`, each dual pivot
    must be made by hand.

    >>> exercise = sw.IntegerExercise("max x; 2x <= 7; x integer", "gomory")
    >>> exercise.score([("cut from", "x")]), exercise.score([("cut from", "x"), ("s1", "s2")])
    (0.5, 1.0)
    """

    work_type = MovesWork

    def __init__(self, lp: LP | str, method: str = "branch-and-bound", *, ask_pivots: bool = False) -> None:
        self.lp, self.method, self.ask_pivots = integer_problem(lp), method, ask_pivots
        self._first = first_search(self.lp, method)
        own = by_default(self._first, MOST_MOVES)
        if not own or not own[-1].search.is_done:
            why = (
                f"takes over {MOST_MOVES} moves"
                if own
                else "has nothing to do, as the relaxation's optimum is whole"
            )
            raise InputError(f"This is no exercise: {method} {why}.")
        self._own = own
        # By the moves that lead there. A sheet asks for the mark again at every click.
        self._steps_left: dict[tuple[Move, ...], int] = {}

    def _repr_html_(self) -> str:
        first = self._first
        return styled(
            problem_table(first.lp),
            tag("p", START_HERE),
            tableau_html(first.here.tableau),
            tag("p", self.task),
        )

    @property
    def task(self) -> str:
        return str(story.words_of(self._first).TASK)

    @property
    def start(self) -> Tableau:
        """This is the first tableau of the relaxation."""
        return self.lp.start()

    @property
    def fingerprint(self) -> str:
        return search_fingerprint(self.lp, self.method)

    @property
    def terms(self) -> dict[str, Any]:
        return {"ask_pivots": bool(self.ask_pivots)}

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        return self._first.lp, START_HERE, self._first.here.tableau, self.task

    def key_parts(self, layout: Layout) -> Iterable[Part]:
        return solve_integer(self.lp, self.method).export_parts(layout)

    def described(self, work: MovesWork) -> str:
        steps = listed([story.chip(self._first, move) for move in work.moves], most=5)
        return f"{counted(len(work.moves), 'move')} ({steps})" if steps else "no move"

    def recalled(self, work: MovesWork, layout: Layout) -> Markup:
        """Show the problem, and for unfinished work the last tableau that was rightly reached."""
        taken, mistake = self._followed(work.moves)
        search = taken[-1].search if taken else self._first
        if search.is_done and not mistake:
            return problem_table(self.lp)
        stopped = [
            tag("p", f"You had {self.described(work)}. {LAST_RIGHT}"),
            tableau_html(search.here.tableau, layout),
        ]
        return joined(problem_table(self.lp), tag("div", stopped, class_="sw-told"))

    def mark_work(self, work: MovesWork) -> Mark:
        try:
            taken, mistake = self._followed(work.checked_moves())
        except InputError as error:
            return no_marks(Mistake("malformed answer", str(error)))
        if taken and taken[-1].search.is_done and not mistake:
            return Mark(Fraction(1), praise=f"Right. {words.answer(taken[-1].search)}")
        return Mark(self._share(taken), mistake or STOPPED_EARLY)

    def widget(self, moves: Iterable[Move] = (), layout: str | Layout = "standard") -> SearchWidget:
        """Make a BranchWidget or a CutWidget, with no Step."""
        from .page import SearchPage

        return self.widget_showing(SearchPage(self._board(layout_named(layout), moves)))

    def page(self, setting: Setting) -> SearchQuestionPage:
        from .question_page import SearchQuestionPage

        return SearchQuestionPage(self._board(setting.layout), self.task, setting)

    def widget_showing(self, page: Page) -> SearchWidget:
        from .widgets import BranchWidget, CutWidget

        return (CutWidget if self.method == "gomory" else BranchWidget).showing(page)

    def _board(self, layout: Layout, moves: Iterable[Move] = ()) -> SearchBoard:
        from .board import SearchBoard

        board = SearchBoard(self.lp, self.method, Display(layout), moves)
        board.offers_step, board.can_re_solve = False, not self.ask_pivots
        return board

    def _followed(self, moves: Sequence[Move]) -> tuple[list[Taken], Mistake | None]:
        """Return the moves before the first that is wrong."""
        search, taken = self._first, list[Taken]()
        for number, move in enumerate(moves[: 6 * MOST_MOVES], 1):
            if mistake := self._mistake(search, move):
                return taken, mistake._replace(why=f"Move {number} is wrong. {mistake.why}")
            search = search.after(move)
            taken.append(Taken(move, search))
        return taken, None if moves else NO_ANSWER

    def _share(self, taken: list[Taken]) -> Fraction:
        """A short way counts as the whole, a long way earns no more than the method's, and no right move costs."""
        length, share = len(_steps_among(self._own)), Fraction(0)
        for done, step in enumerate(_steps_among(taken)[: length - 1], 1):
            way = tuple(each.move for each in taken[: taken.index(step) + 1])
            if way not in self._steps_left:
                rest = by_default(step.search, len(self._own))
                self._steps_left[way] = (
                    len(_steps_among(rest)) if rest and rest[-1].search.is_done else length
                )
            share = max(share, Fraction(done, min(length, done + self._steps_left[way])))
        return share

    def _mistake(self, search: Search, move: Move) -> Mistake | None:
        try:
            fault = search.fault(move)
        except InputError as error:
            return Mistake("no such move", str(error))
        if fault:
            return Mistake(fault, str(story.on_fault(search, move, fault)))
        if is_too_fine(search, move):
            return Mistake("no such move", "The numbers have grown too long to go on.")
        return NOT_BY_HAND if self.ask_pivots and move == AT_ONCE else None


def _steps_among(taken: list[Taken]) -> list[Taken]:
    """Each branching, closing and cut counts, and so does each re-solving once it is finished."""
    return [
        each
        for each in taken
        if (each.search.here.is_solved if is_pivot(each.move) else each.move[0] != GO_TO)
    ]
