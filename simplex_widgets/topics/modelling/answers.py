"""The check of an answer to a question. Where its mark would rest on a guess, it is left for the teacher."""

from __future__ import annotations

from contextlib import suppress

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.formats.lexer import lex
from simplex_widgets.formats.source import checked
from simplex_widgets.words.symbols import name

from .report import STRICT, CheckedModel, check_model
from .rows import NotCompared

# At whole points, a gap this small says the same as a strict inequality.
_WITH_GAP = {"<": "<= -1/1000000007 +", ">": ">= 1/1000000007 +"}


def check_answer(reference: LP, attempt: LP | str) -> CheckedModel:
    m = check_model(reference, attempt)
    if m.is_right and m.comparison.is_vacuous:
        raise NotCompared("Neither allows any plan, and they are written differently.")
    if m.is_right and (loose := _untied(m)):
        raise NotCompared(
            f"{name(loose[0])} is no variable of the problem, and no row ties it to one. "
            "Write its row in the problem's variables, or leave it out."
        )
    if _turns_on_strictness(m):
        raise NotCompared(
            "At whole points < is not the same as <=, nor > as >=, and here that decides it. "
            "Write each row with <= or >=."
        )
    return m


def _untied(m: CheckedModel) -> list[str]:
    """The learner's own variables that no chain of rows links to the objective or to a variable of the problem."""
    lp = m.attempt
    tied = {x for x, c in zip(lp.names, lp.c, strict=True) if c or x not in m.models.extra}
    rows = [{x for x, a in zip(lp.names, row, strict=True) if a} for row in lp.A]
    while linked := [row for row in rows if row & tied and row - tied]:
        tied.update(*linked)
    return [x for x in lp.names if x not in tied]


def _turns_on_strictness(m: CheckedModel) -> bool:
    """The model is right with < as it is written and wrong with ≤ for it, or the other way round."""
    if STRICT not in m.attempt.notes or len(m.reference.integer) < len(m.reference.names):
        return False
    tokens = lex(checked(m.typed))
    strict = "".join(
        _WITH_GAP.get(x.written, x.written) if x.kind == "relation" else x.written for x in tokens
    )
    with suppress(InputError):
        return check_model(m.reference, strict).is_right != m.is_right
    return False
