"""What the widget for working says."""

from __future__ import annotations

import re

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.topics.working.report import CheckedWorking
from simplex_widgets.topics.working.summary import consequence, not_checked, overall
from simplex_widgets.words.phrases import Explanation, aside

from .state import Paper

EXAMPLE = "max 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18"
ASK_PROBLEM = Explanation(
    "First, the problem.", "Type or paste it as it was set, with the objective and each constraint on a line."
)
ASK_TABLEAUX = Explanation(
    "Is that your problem?", "Compare it with what was understood, and go on to your tableaux."
)
ASK_FIRST = Explanation(
    "Type your first tableau as you wrote it.",
    "Choose your book's layout, change the headings, and add a column for any artificial variable. Either sign in the "
    "objective row is fine, and a blank is 0. You can also start from a later tableau, or paste them all.",
)
ASK_NEXT = Explanation(
    "Type your next tableau.", "The pivot is worked out from the numbers. You can check after any tableau."
)
ASK_RESTRICTION = Explanation(
    "Fill in the new row with your cut or your branch.",
    "The rest is copied. For a branch's other side, go back to the tableau that it comes from, and add it there.",
)
ASK_CHECK = Explanation(
    "Press Check when this tableau is complete.", "Or add the next one first. A blank is 0."
)
REMOVED = Explanation("That tableau is removed.", "Bring it back, if that was a mistake.")
IS_BACK = Explanation(
    "Your working is back.", "This browser kept it. Check it, or go on from where you were.", "good"
)
CHANGED = Explanation("You have changed something.", "Check again when you are ready. The last check said:")
NOT_KEPT = Explanation(
    "", "This browser is not keeping what you type. Download it, under More, before you stop."
)
NOT_CHECKED = "This working has not been checked."
NOT_READ = "not read, so not checked"
FORMS_READ = "Plain forms are read, such as: optimal, x = 2, z = 36."
KEY = "A boxed number is a slip, and an underlined one only follows from a slip. A ringed one is where you pivoted next."


def on_check(paper: Paper, number: int) -> list[Explanation]:
    """What the last check says of the tableau on show."""
    r = paper.checked
    if isinstance(r, InputError):
        cause = re.sub(r"^(Tableau [0-9]+), line [0-9]+:", r"\1, in the marked row:", r.cause)
        return [Explanation("Not checked yet.", cause, "bad")]
    assert r is not None
    unchecked = [aside(said) for said in filter(None, [not_checked(r)])]
    if r.is_right:
        return [overall(r), *unchecked]
    here = [slip.said for slip in r.slips if slip.tableau == number]
    led_to = [Explanation("", said.body) for said in filter(None, [consequence(r)])] + unchecked
    if here:
        return [*here, *([aside(overall(r))] if len(here) < len(r.slips) else []), *led_to]
    return [Explanation(_without_slip(r, number), f"There {_is_or_are(r)} {overall(r)}"), *led_to]


def _is_or_are(r: CheckedWorking) -> str:
    return "is" if len(r.slips) == 1 else "are"


def _without_slip(r: CheckedWorking, number: int) -> str:
    if number > len(r.run.followed):
        return f"Tableau {number} is not checked."
    is_right = number < r.slips[0].tableau and _is_all_checked(r, number)
    return f"Tableau {number} is right." if is_right else f"Tableau {number} has no new slip."


def _is_all_checked(r: CheckedWorking, number: int) -> bool:
    return not any(each.row and each.tableau == number for each in r.unchecked)


def chip(paper: Paper, number: int) -> str:
    if not number:
        return "Problem"
    r = paper.checked
    if not isinstance(r, CheckedWorking) or paper.is_changed:
        return f"Tableau {number}"
    if any(slip.tableau == number for slip in r.slips):
        return f"Tableau {number} ✗"
    is_right = number <= len(r.run.followed) and "follows" not in paper.marks_of(number - 1).values()
    return f"Tableau {number} ✓" if is_right and _is_all_checked(r, number) else f"Tableau {number}"


def go_on(r: CheckedWorking) -> str:
    now = r.last_without_slip
    return f"Go on from tableau {now.written.number} on the board" if now else "Start on the board"


def problem_title(lp: LP) -> str:
    return "The problem. Its tableaux are for the relaxation." if lp.integer else "The problem"
