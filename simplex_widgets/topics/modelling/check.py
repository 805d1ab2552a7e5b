"""The check of a model. Where its verdict would rest on a guess, it gives none."""

from __future__ import annotations

from simplex_widgets.core.problem.lp import LP

from .doubts import doubts
from .report import CheckedModel, as_read
from .rows import NotCompared


def check_model(reference: LP | str, attempt: LP | str) -> CheckedModel:
    """Check a learner's model against the right one. Each is an LP or text.

    Any model with the same region and an equivalent objective is right, however it is ordered, scaled or arranged.
    If the two cannot be compared, or only by guessing what is meant, an InputError says so.

    >>> reference = "max 3 chairs + 5 tables; hours: 2 chairs + 4 tables <= 8"
    >>> sw.check_model(reference, "min -6c - 10t; c <= 4 - 2t").is_right
    True
    >>> m = sw.check_model(reference, "max 3 chairs + 5 tables; chairs + 4 tables <= 8")
    >>> print(m.is_right, *m.witness.values())
    False 8 0
    """
    m = as_read(reference, attempt)
    if why := next(doubts(m), None):
        raise NotCompared(why)
    return m
