"""Which explanations the board shows after the last action."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.phases import is_ready_for_phase_two
from ..render.duality import dual_standing
from ..render.explain_parts import meaning
from ..render.explain_rules import cycling
from ..render.explain_state import phase_change, why_artificials
from ..render.phrases import Explanation
from ..render.voices import PIVOT_INVITATION

if TYPE_CHECKING:
    from .board import Board


def status_of(board: Board) -> list[Explanation]:
    return [board.notice] if board.notice else [part for part in _parts(board) if part]


def opening(board: Board) -> list[Explanation | None]:
    attempt, t = board.attempt, board.attempt.tableau
    is_over = (attempt.outcome and t.has_objective) or is_ready_for_phase_two(t)
    is_stuck = attempt.method.is_dual and (attempt.outcome or not attempt.method.applies(t))
    return [
        why_artificials(t) if t.form.artificials else None,
        board.voice.state(t, board.layout),
        None if is_over or is_stuck else Explanation("", board.voice.invitation),
    ]


def _parts(board: Board) -> list[Explanation | None]:
    attempt, layout, words = board.attempt, board.layout, board.voice
    t, verdict = attempt.tableau, attempt.verdict
    if not board.reveals:
        if verdict and verdict.after is None:
            return [words.explain(verdict, layout)]
        return [Explanation("Test mode: nothing is judged until you state the result.", PIVOT_INVITATION)]
    if board.selection:
        return [meaning(t, *board.selection, layout), words.chosen(t, *board.selection, layout)]
    if attempt.hint_level:
        return [words.hint(t, attempt.next_choice(), attempt.hint_level, layout)]
    if attempt.refused:
        if is_ready_for_phase_two(t):
            return [words.state(t, layout)]
        stays = Explanation("", "Guided mode keeps the tableau as it was. Try another entry.")
        return [words.explain(attempt.refused, layout), stays if attempt.refused.after else None]
    dual = dual_standing(t.dual_solution) if board.shows_dual else None
    if verdict:
        return [words.explain(verdict, layout), words.on_rule(verdict, layout), _news(board), dual]
    if attempt.position:
        return [phase_change(attempt.steps[attempt.position - 1].tableau, t), words.state(t, layout), dual]
    return [*board.opening(), dual]


def _news(board: Board) -> Explanation | None:
    """A pivot's explanation has told already where the point is, and what it breaks."""
    attempt, t = board.attempt, board.attempt.tableau
    if cycle := attempt.cycle:
        return cycling(cycle)
    has_ended = attempt.outcome and (t.has_objective or attempt.method.is_dual)
    is_starting = t.is_feasible and (t.artificial_sum or t.phase == "one")
    return board.voice.state(t, board.layout) if has_ended or is_starting else None
