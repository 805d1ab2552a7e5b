"""What the board says after the last action, and what it points at while saying so."""

from collections.abc import Callable

from markupsafe import Markup

from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.phases import has_found_start, is_ready_for_phase_two
from simplex_widgets.core.tableau.set_pivots import closing_moves, set_moves
from simplex_widgets.render.marks import NO_MARKS, Marks, line_of, marks_for
from simplex_widgets.render.race import race_html
from simplex_widgets.words.duality import dual_standing
from simplex_widgets.words.parts import meaning
from simplex_widgets.words.phrases import Explanation, aside
from simplex_widgets.words.primal.phases import phase_change, still_artificial, why_added
from simplex_widgets.words.rules import cycling

from . import words
from .state import Board

Parts = list[Explanation | None]


def opening(board: Board) -> Parts:
    """What to say before the first pivot."""
    attempt, t, voice = board.attempt, board.tableau, board.voice
    state = voice.state(t, board.layout)
    if attempt.has_ended or is_ready_for_phase_two(t) or attempt.needs_fallback or set_moves(t):
        return [why_added(t), state]
    if t.form.artificials:
        return [why_added(t), state, voice.invitation(t)]
    return [voice.invitation(t), aside(state)] if t.is_feasible else [state, voice.invitation(t)]


def hints(board: Board) -> list[str]:
    attempt = board.attempt
    ladder = board.voice.ladder(
        board.tableau, attempt.hinted_choice(), board.layout, attempt.rule is not None
    )
    return [ladder[0], words.HAS_ENDED] if board.withholds_result and attempt.has_ended else ladder


def message(board: Board, opening: Callable[[], Parts]) -> list[Explanation]:
    return [board.notice] if board.notice else [part for part in _parts(board, opening) if part]


def marks(board: Board) -> Marks:
    attempt, t, method = board.attempt, board.tableau, board.attempt.method
    if not board.reveals:
        return NO_MARKS
    if attempt.refused:
        return NO_MARKS if is_ready_for_phase_two(t) else marks_for(attempt.refused, is_refused=True)
    if board.chosen:
        return line_of(t, board.chosen, method.ratio_test(t, board.chosen))
    if attempt.hint_level > 1 and (choice := attempt.hinted_choice()):
        first = method.first_of(choice[0] or "", choice[1] or "")
        if not first:
            return NO_MARKS
        if attempt.hint_level == 2:
            return line_of(t, first)
        return Marks(*choice, test=None if has_found_start(t) else method.ratio_test(t, first))
    return NO_MARKS


def _parts(board: Board, opening: Callable[[], Parts]) -> Parts:
    attempt, layout, voice = board.attempt, board.layout, board.voice
    t, verdict = attempt.tableau, attempt.verdict
    if not board.reveals:
        return [
            voice.explain(verdict, layout, False) if verdict and verdict.after is None else words.TEST_MODE
        ]
    if board.selection:
        told, chosen = meaning(t, *board.selection, layout), voice.chosen(t, *board.selection, layout)
        return [chosen, aside(told)] if chosen and board.selection.part == "column" else [told, chosen]
    if attempt.hint_level:
        return [words.hint(hints(board), attempt.hint_level)]
    if attempt.refused:
        if is_ready_for_phase_two(t):
            return [words.NO_PIVOT_NEEDED, voice.state(t, layout)]
        return [
            voice.explain(attempt.refused, layout, False),
            words.KEPT_AS_IT_WAS if attempt.refused.after else None,
        ]
    dual = dual_standing(t.dual_solution) if board.shows_dual else None
    if verdict:
        return [voice.explain(verdict, layout, True), voice.on_rule(verdict, layout), _news(board), dual]
    if attempt.position:
        return [phase_change(attempt.steps[attempt.position - 1].tableau, t), voice.state(t, layout), dual]
    return [*opening(), dual]


def _news(board: Board) -> Explanation | None:
    """A pivot's explanation has told already where the point is, and what it breaks."""
    attempt, t = board.attempt, board.tableau
    if cycle := attempt.cycle:
        return cycling(cycle)
    if attempt.has_ended or has_found_start(t) or closing_moves(t):
        return board.voice.state(t, board.layout)
    return still_artificial(t) if t.is_feasible and t.artificial_sum else None


def race(board: Board, marks: Marks) -> Markup | None:
    """The ratio test that the message speaks of, or that a hint or a chosen line has brought up."""
    attempt = board.attempt
    if not board.reveals or board.notice:
        return None
    if board.selection or attempt.hint_level:
        return race_html(marks.test, board.voice.race) if marks.test else None
    return race_of(attempt.verdict) if attempt.verdict else None


def race_of(v: Verdict[Basis]) -> Markup | None:
    """There is none to show where the pivot was not a matter of ratios."""
    if (
        v.after is None
        or has_found_start(v.before)
        or not v.method.applies(v.before)
        or not (test := v.ratio_test)
    ):
        return None
    return race_html(test, v.method.voice.race, v.leaving if test.chosen == v.entering else v.entering)
