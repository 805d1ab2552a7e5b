"""A pivoting board that shows the tableau of a search, and all that a learner can do to it."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.history import History
from simplex_widgets.core.problem.lp import LP, Vector
from simplex_widgets.core.simplex.attempt import Attempt, checked_moves
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.formats.answers import answer_number, is_rounded
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import name

from . import cut_words, story, words
from .cuts import Cut, cut_from
from .search import AT_ONCE, CUT, Search, Taken
from .solve import first_search, is_too_fine
from .whole import fractional_part, integer_problem

MOST_MOVES = 600
RHS = "rhs"
NO_MOVE: Move = ("", "")


class SearchBoard(Board, History[Taken]):
    """Its steps are the moves of a search. A wrong move is explained, and not made.

    `chosen_cut` is the cut whose row is being split, and `parts` is what has been typed for it.
    """

    chosen_cut: Cut | None
    parts: dict[str, str]
    is_split: bool
    tried: list[Vector]
    wrong_part: str | None

    def __init__(self, problem: LP | str, method: str, display: Display, moves: Iterable[Move] = ()) -> None:
        self.given, self.method = integer_problem(problem), method
        self.first = first_search(self.given, method)
        History.__init__(self, Taken(NO_MOVE, self.first))
        self.go_to(0)
        Board.__init__(self, self.attempt, display)
        self.has_autoplay, self.is_problem_set = False, True
        self.offers_step = self.can_re_solve = True
        self.replay(moves)

    @property
    def search(self) -> Search:
        return self.now.search

    @property
    def moves(self) -> list[Move]:
        return [each.move for each in self.walk[1:]]

    @property
    def can_undo(self) -> bool:
        return super().can_undo or self.chosen_cut is not None

    @property
    def has_ratio_row(self) -> bool:
        return not self.tableau.is_feasible

    def work_up_to(self, position: int) -> MovesWork:
        is_finished = position and self.steps[position].search.is_done
        return MovesWork(
            [each.move for each in self.steps[1 : position + 1]], "finished" if is_finished else None
        )

    def go_to(self, position: int) -> None:
        super().go_to(position)
        here = self.search.here
        self.attempt = Attempt(here.start, "guided", here.pivots, method="dual")
        self.chosen_cut, self.parts, self.is_split = None, {}, False

    def undo(self) -> None:
        """Choosing a row is taken back by itself."""
        if self.chosen_cut:
            self.go_to(self.position)
        else:
            super().undo()

    def settle(self) -> None:
        super().settle()
        self.tried, self.wrong_part = [], None

    def replay(self, moves: Iterable[Move]) -> None:
        """Make `moves` the walk. If one is wrong, the walk stays as it was."""
        listed, steps, position = checked_moves(moves), self.steps, self.position
        self.clear()
        try:
            for number, move in enumerate(listed, 1):
                if not self.make(move):
                    raise InputError(f"Move {number}, {move}, cannot be made. {self.notice}")
        except InputError:
            self.steps = steps
            self.go_to(position)
            self.settle()
            raise

    def make(self, move: Move) -> bool:
        search = self.search
        if fault := search.fault(move):
            self.attempt.go_to(self.attempt.position)
            self.notice = story.on_fault(search, move, fault, self.layout)
            return False
        if self.position >= MOST_MOVES or is_too_fine(search, move):
            raise InputError(
                f"The widget stops at {MOST_MOVES} moves, or at very long numbers. solve_integer can finish."
            )
        self.append(Taken(move, search.after(move)))
        return True

    @action(is_perishable=True)
    def move(self, data: Data) -> bool:
        move = str(data["what"]), str(data["name"])
        return (self.can_re_solve or move != AT_ONCE) and self.make(move)

    @action(is_perishable=True)
    def pivot(self, data: Data) -> bool:
        """A wrong dual pivot is shown as on any board, with its ratios."""
        move = data["entering"], data["leaving"]
        if self.search.fault(move) == "wrong pivot":
            self.attempt.refused, self.attempt.hint_level = self.attempt.judge(*move), 0
            return False
        return self.make(move)

    @action(is_perishable=True)
    def choose_row(self, data: Data) -> bool:
        move = CUT, str(data["name"])
        if self.search.fault(move):
            return self.make(move)
        self.go_to(self.position)
        self.chosen_cut = cut_from(self.tableau, move[1])
        return True

    @action(only_looks=True)
    def part(self, data: Data) -> None:
        self.parts[str(data["name"])] = str(data["value"])[:100]

    @action()
    def split(self, data: Data) -> bool:
        """Check the fractional parts, in the order of the row."""
        self.parts |= data.get("parts", {})
        self.attempt.hint_level = 0
        faults = ((key, self._part_fault(key, entry)) for key, entry in self.asked.items())
        self.wrong_part, self.notice = next(((key, fault) for key, fault in faults if fault), (None, None))
        self.is_split = self.notice is None and self.chosen_cut is not None
        return self.is_split

    @action()
    def show_split(self, _: Data) -> None:
        self.is_split, self.attempt.hint_level = self.chosen_cut is not None, 0

    @property
    def has_wrong_part(self) -> bool:
        """The last check stopped at a wrong number, and not at a part that is empty, rounded or not understood."""
        if self.wrong_part is None:
            return False
        text = self.parts.get(self.wrong_part, "")
        try:
            answer_number(text)
        except InputError:
            return False
        return not is_rounded(text, fractional_part(self.asked[self.wrong_part]))

    @property
    def asked(self) -> dict[str, Fraction]:
        """These are the numbers to be split, by the key of their blank."""
        cut = self.chosen_cut
        return (
            {f"of {term.variable}": term.entry for term in cut.terms if term.is_whole} | {RHS: cut.value}
            if cut
            else {}
        )

    @action(is_perishable=True)
    def point(self, data: Data) -> None:
        x = tuple(answer_number(value, "A coordinate") for value in data["point"])
        if len(x) != len(self.given.names):
            raise InputError(f"A point needs {len(self.given.names)} numbers, one for each variable.")
        self.notice, self.tried = words.on_point(self.given, self.first.here, x), [x]

    @action()
    def rounding(self, _: Data) -> None:
        self.notice, self.tried = (
            words.on_rounding(self.given, self.first.here),
            words.roundings(self.first.here),
        )

    def step(self) -> None:
        """Make the method's own next move. Dual pivots come one at a time, and a cut's split comes before the cut."""
        move = self.search.advised_move() if self.offers_step else None
        if move and move[0] == CUT and not self.is_split:
            self.chosen_cut = self.chosen_cut or cut_from(self.tableau, move[1])
            self.is_split, self.attempt.hint_level = True, 0
        elif move:
            own = (CUT, self.chosen_cut.variable) if self.chosen_cut else move
            self.make(self.search.here.next_pivot() if move == AT_ONCE else own)

    def _part_fault(self, key: str, entry: Fraction) -> Explanation | None:
        label = "The right-hand side" if key == RHS else f"Under {name(key.removeprefix('of '))}"
        if not self.parts.get(key, "").strip():
            return Explanation(
                f"{label}: the fractional part is not filled in.", "Write 0 if the number is whole.", "bad"
            )
        try:
            given = answer_number(self.parts[key], "It")
            if is_rounded(self.parts[key], fractional_part(entry)):
                return Explanation(
                    f"{label}: that is right, but rounded.",
                    "Give it exactly, as a fraction such as 2/3.",
                    "bad",
                )
            return cut_words.on_part(label, entry, given)
        except InputError as error:
            return Explanation(f"{label}: the fractional part was not read.", str(error), "bad")
