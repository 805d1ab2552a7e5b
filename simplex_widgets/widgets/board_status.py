"""Which explanations the board shows after the last action."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.phases import is_ready_for_phase_two
from ..render.explain import explain
from ..render.explain_parts import chosen_column, meaning
from ..render.explain_rules import cycling, on_rule
from ..render.explain_state import phase_change, state, why_artificials
from ..render.hints import hint
from ..render.phrases import Explanation

if TYPE_CHECKING:
    from .board import Board

_INVITATION = "Click an entry to pivot on it: its column's variable enters the basis, and its row's leaves."


def status_of(board: Board) -> list[Explanation]:
    return [board.notice] if board.notice else [part for part in _parts(board) if part]


def _parts(board: Board) -> list[Explanation | None]:
    attempt, layout = board.attempt, board.layout
    t, verdict = attempt.tableau, attempt.verdict
    if not board.reveals:
        if verdict and verdict.after is None:
            return [explain(verdict, layout)]
        return [Explanation("Test mode: nothing is judged until you state the result.", _INVITATION)]
    if board.selection:
        return [meaning(t, *board.selection, layout), chosen_column(t, *board.selection, layout)]
    if attempt.hint_level:
        return [hint(t, attempt.next_choice(), attempt.hint_level, layout)]
    standing = state(t, layout)
    if attempt.refused:
        if is_ready_for_phase_two(t):
            return [standing]
        stays = Explanation("", "Guided mode keeps the tableau as it was. Try another entry.")
        return [explain(attempt.refused, layout), stays if attempt.refused.after else None]
    if verdict:
        cycle = attempt.cycle
        # A pivot's explanation has told already where the point is, and what it breaks.
        is_news = (attempt.outcome and t.has_objective) or t.artificial_sum or t.phase == "one"
        news = (
            cycling(cycle) if cycle else standing if is_news and (t.is_feasible or attempt.outcome) else None
        )
        return [explain(verdict, layout), on_rule(verdict, layout), news]
    if attempt.position:
        return [phase_change(attempt.steps[attempt.position - 1].tableau, t), standing]
    is_over = (attempt.outcome and t.has_objective) or is_ready_for_phase_two(t)
    return [
        why_artificials(t) if t.form.artificials else None,
        standing,
        None if is_over else Explanation("", _INVITATION),
    ]
