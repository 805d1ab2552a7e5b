"""Everything that a board can say from each basis, worked out beforehand for a page with no Python."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.simplex.attempt import HINT_LEVELS, Attempt, Step
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two, phase_two
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.blocks import said_html
from simplex_widgets.render.html import tableau_html
from simplex_widgets.widgets.board import actions, markup, message, words
from simplex_widgets.widgets.board.page import BoardPage
from simplex_widgets.widgets.board.state import Board

from .pictures import Pictures

MOST_BASES = 100
MOST_ENTRIES = 120

Json = dict[str, Any]


def _key(t: Tableau) -> object:
    """The order of the rows and columns is left to the page."""
    return t.phase, frozenset(t.basis), t.form.origins


def _moves(t: Tableau) -> Iterator[Move]:
    """Of a finished Phase I, only clicks on artificials count; the others go to Phase II."""
    moves = ((entering, leaving) for leaving in t.basis for entering in t.variables)
    return (move for move in moves if not is_ready_for_phase_two(t) or set(move) & set(t.form.artificials))


class Reachable:
    """`is_whole` is False if there are too many bases, and then only the walk so far is held."""

    def __init__(self, board: Board) -> None:
        self.board, self.walk = board, board.attempt.walk
        walked = {_key(step.tableau): step.tableau for step in reversed(self.walk)}
        whole = self._search(walked)
        self.is_whole, self.tableaux = whole is not None, list((whole or walked).values())
        self.numbers = {_key(t): k for k, t in enumerate(self.tableaux)}
        self.pictures = Pictures(board, self.tableaux, self.is_whole and board.attempt.mode == "guided")

    def data(self) -> Json:
        first = self.walk[0].tableau
        start = {"to": self.numbers[_key(first)], "label": "Start", "status": _status(self._at(first))}
        start |= {"rows": first.basis, "columns": first.nonbasic}
        steps = [self._replayed(before.tableau, step) for before, step in pairwise(self.walk)]
        return {
            "bases": list(map(self._basis, self.tableaux)),
            "walk": [start, *steps],
            "size": self.board.display.size,
        }

    def _search(self, walked: dict[object, Tableau]) -> dict[object, Tableau] | None:
        found, queue = dict(walked), list(walked.values())
        for t in queue:
            if len(found) > MOST_BASES or len(t.basis) * len(t.variables) > MOST_ENTRIES:
                return None
            attempt = self._attempt(t)
            verdicts = (attempt.method.judge(t, *move) for move in _moves(t))
            nearby = [v.after for v in verdicts if v.after and attempt.allows(v)]
            for after in [phase_two(t)] if is_ready_for_phase_two(t) else nearby:
                if found.setdefault(_key(after), after) is after:
                    queue.append(after)
        return found

    def _attempt(self, t: Tableau, mode: str | None = None) -> Attempt[Tableau]:
        given = self.board.attempt
        # A random rule's choice depends on the way that the learner came.
        rule = given.rule if given.rule and given.rule.repeats else None
        return Attempt(t, mode or given.mode, rule=rule, method=given.method.name)

    def _at(self, t: Tableau, mode: str | None = None) -> Board:
        return Board(self._attempt(t, mode), self.board.display, has_plot=False)

    def _basis(self, t: Tableau) -> Json:
        board = self._at(t)
        basis = {
            "caption": markup.caption(board),
            "table": _table(board),
            "picture": self.pictures.at(t),
        }
        if is_ready_for_phase_two(t) and _key(phase_two(t)) in self.numbers:
            basis["phaseTwo"] = self._phase_change(t)
        if not self.is_whole:
            return basis
        parts = [("objective", ""), *(("rhs", x) for x in t.basis)]
        parts += [(part, x) for part in ("cost", "column") for x in t.variables]
        explanations, hints, choice = [], [], board.attempt.next_choice()
        for part in parts:
            actions.explain.run(board, {"part": part[0], "name": part[1]})
            explanations.append({"of": part, **_said(board)})
        for _ in range(HINT_LEVELS):
            BoardPage(board).perform(actions.hint, {})
            hints.append(_said(board))
        clicks = [self._click(self._at(t), move) for move in _moves(t)]
        step = choice if choice and all(choice) and t.has_objective else None
        return basis | {"clicks": clicks, "explanations": explanations, "hints": hints, "step": step}

    def _click(self, board: Board, move: Move) -> Json:
        v = board.attempt.click(*move)
        answer = {
            "move": move,
            "status": _status(board),
            "working": markup.working(board, by_name=True),
        }
        if board.attempt.refused or v.after is None:
            return answer | {
                "table": _table(board),
                "picture": v.after and self.pictures.ghost(v.before, v.after),
            }
        label, path = words.move_label(v), self.pictures.step(v.before, v.after)
        return answer | {"to": self.numbers[_key(v.after)], "label": label, "path": path}

    def _phase_change(self, t: Tableau) -> Json:
        board = self._at(t)
        board.attempt.start_phase_two()
        first = board.attempt.tableau
        return {
            "to": self.numbers[_key(first)],
            "label": "Phase II",
            "status": _status(board),
            "columns": first.nonbasic,
        }

    def _replayed(self, before: Tableau, step: Step[Tableau]) -> Json:
        v = step.verdict
        return (
            self._click(self._at(before, "explore"), (v.entering, v.leaving))
            if v
            else self._phase_change(before)
        )


def _table(board: Board) -> str:
    return tableau_html(
        board.attempt.tableau, board.layout, message.marks(board), board.display.decimals, clickable=True
    )


def _said(board: Board) -> Json:
    return {"status": _status(board), "table": _table(board)}


def _status(board: Board) -> Markup:
    return said_html(*BoardPage(board).said())
