"""What the board says after the last action, and what it points at while saying so."""

from collections.abc import Callable

from simplex_widgets.core.tableau.phases import has_found_start, is_ready_for_phase_two
from simplex_widgets.render.marks import NO_MARKS, Marks, line_of, marks_for
from simplex_widgets.words.duality import dual_standing
from simplex_widgets.words.parts import meaning
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.primal.phases import phase_change, why_artificials
from simplex_widgets.words.rules import cycling

from . import words
from .state import Board

Parts = list[Explanation | None]


def opening(board: Board) -> Parts:
    """What to say before the first pivot."""
    attempt, t = board.attempt, board.tableau
    is_over = attempt.has_ended or is_ready_for_phase_two(t) or attempt.needs_fallback
    return [
        why_artificials(t) if t.form.artificials else None,
        board.voice.state(t, board.layout),
        None if is_over else Explanation("", board.voice.invitation),
    ]


def message(board: Board, opening: Callable[[], Parts]) -> list[Explanation]:
    return [board.notice] if board.notice else [part for part in _parts(board, opening) if part]


def marks(board: Board) -> Marks:
    attempt, t, method = board.attempt, board.tableau, board.attempt.method
    if not board.reveals:
        return NO_MARKS
    if attempt.refused:
        return marks_for(attempt.refused)
    if board.chosen:
        return line_of(t, board.chosen, method.ratio_test(t, board.chosen))
    if attempt.hint_level > 1 and (choice := attempt.next_choice()):
        first = method.first_of(choice[0] or "", choice[1] or "")
        if attempt.hint_level == 2:
            return line_of(t, first)
        return Marks(*choice, test=None if has_found_start(t) else method.ratio_test(t, first))
    return NO_MARKS


def _parts(board: Board, opening: Callable[[], Parts]) -> Parts:
    attempt, layout, voice = board.attempt, board.layout, board.voice
    t, verdict = attempt.tableau, attempt.verdict
    if not board.reveals:
        return [voice.explain(verdict, layout) if verdict and verdict.after is None else words.TEST_MODE]
    if board.selection:
        return [meaning(t, *board.selection, layout), voice.chosen(t, *board.selection, layout)]
    if attempt.hint_level:
        return [voice.hint(t, attempt.next_choice(), attempt.hint_level, layout)]
    if attempt.refused:
        if is_ready_for_phase_two(t):
            return [voice.state(t, layout)]
        return [
            voice.explain(attempt.refused, layout),
            words.KEPT_AS_IT_WAS if attempt.refused.after else None,
        ]
    dual = dual_standing(t.dual_solution) if board.shows_dual else None
    if verdict:
        return [voice.explain(verdict, layout), voice.on_rule(verdict, layout), _news(board), dual]
    if attempt.position:
        return [phase_change(attempt.steps[attempt.position - 1].tableau, t), voice.state(t, layout), dual]
    return [*opening(), dual]


def _news(board: Board) -> Explanation | None:
    """A pivot's explanation has told already where the point is, and what it breaks."""
    attempt, t = board.attempt, board.tableau
    if cycle := attempt.cycle:
        return cycling(cycle)
    is_starting = t.is_feasible and (t.artificial_sum or t.phase == "one")
    return board.voice.state(t, board.layout) if attempt.has_ended or is_starting else None
