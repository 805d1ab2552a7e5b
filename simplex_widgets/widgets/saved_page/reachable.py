"""Every basis that clicks can reach, if there are not too many."""

from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two, phase_two
from simplex_widgets.core.tableau.tableau import Tableau

MOST_BASES = 100
MOST_ENTRIES = 120


def key_of(t: Tableau) -> object:
    """The order of the rows and columns is left to the page."""
    return t.phase, frozenset(t.basis), t.form.origins


def moves_in(t: Tableau) -> list[Move]:
    return [(entering, leaving) for leaving in t.basis for entering in t.variables]


def attempt_from(t: Tableau, like: Attempt[Tableau], mode: str | None = None) -> Attempt[Tableau]:
    # A random rule's choice depends on the way that the learner came.
    rule = like.rule if like.rule and like.rule.repeats else None
    return Attempt(t, mode or like.mode, rule=rule, method=like.method.name)


def walked(attempt: Attempt[Tableau]) -> dict[object, Tableau]:
    return {key_of(t): t for t in reversed(attempt.tableaux)}


def reachable(given: Attempt[Tableau]) -> dict[object, Tableau] | None:
    found = walked(given)
    queue = list(found.values())
    for t in queue:
        if len(found) > MOST_BASES or len(t.basis) * len(t.variables) > MOST_ENTRIES:
            return None
        attempt = attempt_from(t, given)
        verdicts = (attempt.method.judge(t, *move) for move in moves_in(t))
        nearby = [v.after for v in verdicts if v.after and attempt.allows(v)]
        for after in [phase_two(t)] if is_ready_for_phase_two(t) else nearby:
            if found.setdefault(key_of(after), after) is after:
                queue.append(after)
    return found
