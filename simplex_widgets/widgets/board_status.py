"""Which explanations the board shows after the last action."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.phases import is_ready_for_phase_two
from ..render.explain import wording_for
from ..render.explain_parts import meaning
from ..render.explain_rules import cycling
from ..render.explain_state import phase_change, why_artificials
from ..render.phrases import Explanation
from ..render.symbols import name

if TYPE_CHECKING:
    from .board import Board

_INVITATION = "Click an entry to pivot on it: its column's variable enters the basis, and its row's leaves."


def status_of(board: Board) -> list[Explanation]:
    if board.notice:
        return [board.notice]
    return [part for part in (_taught(board) if board.reveals else _withheld(board)) if part]


def _taught(board: Board) -> list[Explanation | None]:
    attempt, layout = board.attempt, board.layout
    t, verdict, wording = attempt.tableau, attempt.verdict, wording_for(attempt.method.name)
    if board.selection:
        return [meaning(t, *board.selection, layout), wording.choosing(t, *board.selection, layout)]
    if attempt.hint_level:
        return [wording.hint(t, attempt.next_choice(), attempt.hint_level, layout)]
    state = wording.state(t, layout)
    if attempt.refused:
        if is_ready_for_phase_two(t):
            return [state]
        stays = Explanation("", "Guided mode keeps the tableau as it was. Try another entry.")
        return [wording.verdict(attempt.refused, layout), stays if attempt.refused.after else None]
    if verdict:
        cycle = attempt.cycle
        # A pivot's explanation has told already where the point is, and what it breaks.
        is_news = (attempt.outcome and t.has_objective) or t.artificial_sum or t.phase == "one"
        news = cycling(cycle) if cycle else state if is_news and (t.is_feasible or attempt.outcome) else None
        return [wording.verdict(verdict, layout), wording.rule(verdict, layout), news]
    if attempt.position:
        return [phase_change(attempt.steps[attempt.position - 1].tableau, t), state]
    is_over = (attempt.outcome and t.has_objective) or is_ready_for_phase_two(t)
    return [
        why_artificials(t) if t.form.artificials else None,
        state,
        None if is_over else Explanation("", _INVITATION),
    ]


def _withheld(board: Board) -> list[Explanation | None]:
    attempt, verdict = board.attempt, board.attempt.verdict
    if verdict and verdict.after is None:
        return [wording_for(verdict.method).verdict(verdict, board.layout)]
    if verdict and not attempt.refused:
        return [Explanation("", f"{name(verdict.entering)} entered, and {name(verdict.leaving)} left.")]
    return [Explanation("Test mode: pivots are made, but not judged.", _INVITATION)]
