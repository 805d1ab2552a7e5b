"""What a board says in a question, until the student has rightly stated the result. Wrong pivots are still explained."""

from simplex_widgets.core.tableau.phases import has_found_start, is_ready_for_phase_two
from simplex_widgets.core.tableau.set_pivots import closing_moves, set_moves
from simplex_widgets.widgets.board import message
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.board.words import KEPT_AS_IT_WAS, NO_PIVOT_NEEDED, hint
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.primal.phases import phase_change, why_added
from simplex_widgets.words.rules import cycling

from . import words
from .marking import mistake_in


def opening(board: Board) -> message.Parts:
    t = board.tableau
    return [
        why_added(t),
        _next_task(board),
        Explanation("Click an entry to pivot on it.", words.WHEN_TO_STATE),
    ]


def said(board: Board, first_words: message.Parts) -> message.Parts:
    """The words are the same at the last tableau as at any other, so that they do not tell which is the last."""
    attempt, layout, voice = board.attempt, board.layout, board.voice
    if attempt.hint_level:
        return [hint(message.hints(board), attempt.hint_level)]
    if attempt.refused:
        if is_ready_for_phase_two(board.tableau):
            return [NO_PIVOT_NEEDED]
        return [
            voice.explain(attempt.refused, layout, False),
            KEPT_AS_IT_WAS if attempt.refused.after else None,
        ]
    if (v := attempt.verdict) is None:
        if not attempt.position:
            return first_words
        change = phase_change(attempt.steps[attempt.position - 1].tableau, board.tableau)
        return [words.PHASE_TWO if board.withholds_values else change]
    is_wrong = mistake_in(v) is not None
    is_explained = not board.withholds_values if v.lawful else is_wrong
    return [
        voice.explain(v, layout, True) if is_explained else words.allowed(v),
        voice.on_rule(v, layout) if is_wrong or v.rule_choice else None,
        cycling(attempt.cycle) if attempt.cycle else _next_task(board),
    ]


def _next_task(board: Board) -> Explanation | None:
    """Say what a method sets on the way, such as the change to Phase II, but not where the point is."""
    t = board.tableau
    if closing_moves(t):
        return words.STILL_HOLDS_M
    if set_moves(t):
        return board.voice.state(t, board.layout)
    if has_found_start(t) and not board.attempt.has_ended:
        return words.PHASE_ONE_DONE if is_ready_for_phase_two(t) else words.DRIVE_OUT
    return None
