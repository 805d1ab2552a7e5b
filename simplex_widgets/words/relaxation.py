"""What is solved of a problem with whole variables is its relaxation, and every report and widget says so."""

from simplex_widgets.core.problem.lp import LP

from . import phrases
from .phrases import Explanation

CAPTION = "Relaxation"


def subject(lp: LP) -> str:
    return "the relaxation" if lp.integer else "the problem"


def outcome(lp: LP, status: str) -> str:
    """The first words of a headline."""
    return phrases.outcome(status) + (" for the relaxation" if lp.integer else "")


def note(lp: LP, status: str | None = None) -> list[str]:
    """The line that a report adds, or none if no variable must be whole."""
    further = (
        "It has no point, so there is none in whole numbers either."
        if status == "infeasible"
        else f"For the {'best point' if status == 'optimal' else 'problem'} in whole numbers, use solve_integer."
    )
    return [f"This is the linear relaxation. {further}"] if lp.integer else []


def aside(lp: LP, status: str | None = None) -> list[Explanation]:
    return [Explanation("", line) for line in note(lp, status)]
