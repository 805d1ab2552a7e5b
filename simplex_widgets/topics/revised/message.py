"""What the revised method's page says after the last action."""

from simplex_widgets.core.tableau.phases import has_found_start, is_ready_for_phase_two
from simplex_widgets.widgets.board.words import hint
from simplex_widgets.words.phrases import Explanation, aside
from simplex_widgets.words.primal.phases import why_artificials
from simplex_widgets.words.rules import cycling

from . import hints, words
from .attempt import RevisedAttempt


def message(attempt: RevisedAttempt, tells_result: bool) -> list[Explanation]:
    """The main event comes first. Without `tells_result`, the learner has to see what is proved."""
    here, entering, asked = attempt.tableau, attempt.stage.entering, attempt.asked
    if attempt.hint_level:
        return [hint(hints.ladder(attempt, tells_result), attempt.hint_level)]
    if attempt.refused:
        if not here.is_feasible and attempt.refused.after:
            return [words.on_infeasible_basis(here), words.NOT_MADE]
        return [words.on_pivot(attempt.refused, is_made=False), words.NOT_MADE]
    if attempt.is_untouched:
        return _on_arriving(attempt, tells_result)
    if is_ready_for_phase_two(here):
        return [words.on_end_of_phase_one(here)]
    if attempt.refused_column and here.is_feasible:
        return [words.on_refused_column(here, attempt.refused_column)]
    said = [words.on_price(here, asked)] if asked else [words.on_entering(here, entering)] if entering else []
    if not here.is_feasible:
        return [words.on_infeasible_basis(here), *said]
    if tells_result and attempt.has_proof:
        return [words.on_result(here, entering), *map(aside, said if asked else [])]
    if asked and not (tells_result or attempt.unpriced or has_found_start(here)):
        return [*said, aside(words.YOUR_TURN)]
    if said and not (tells_result or asked or attempt.is_astray or has_found_start(here)):
        return [*said, words.IF_NO_PIVOT]
    return said or [_what_next(attempt, tells_result)]


def in_test_mode(attempt: RevisedAttempt) -> list[Explanation]:
    """Only a click that cannot be carried out is explained."""
    refused = attempt.refused
    return [words.on_pivot(refused, is_made=False) if refused and refused.after is None else words.TEST_MODE]


def _on_arriving(attempt: RevisedAttempt, tells_result: bool) -> list[Explanation]:
    here, verdict = attempt.tableau, attempt.now.verdict
    if not attempt.position:
        why = [why_artificials(here)] if here.form.artificials else []
        return [*why, _what_next(attempt, tells_result)]
    how = words.on_pivot(verdict, is_made=True) if verdict else words.on_phase_two(here)
    if verdict and not verdict.lawful:
        return [how]
    if cycle := attempt.cycle:
        return [cycling(cycle)]
    if has_found_start(here) or (tells_result and attempt.has_proof):
        return [_what_next(attempt, tells_result), Explanation("", how.headline)]
    return [how, words.on_new_multipliers(here)]


def _what_next(attempt: RevisedAttempt, tells_result: bool) -> Explanation:
    here = attempt.tableau
    if has_found_start(here):
        return words.on_end_of_phase_one(here)
    if attempt.unpriced:
        return words.on_multipliers(here)
    if not tells_result:
        return words.YOUR_TURN
    return words.on_result(here, None) if attempt.has_proof else words.ALL_PRICED
