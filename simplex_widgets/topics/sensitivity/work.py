"""The changes that a learner has made to a solved problem, as work that can be saved."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.attempt import checked_moves
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.widgets.kit.work import Work

VARY, SET, ADD_CONSTRAINT, ADD_VARIABLE = "vary", "set", "add constraint", "add variable"
_DAMAGED = "The file is damaged: its list of changes cannot be read."


class Change(NamedTuple):
    """A change of this `kind`, with what was `given` for it, came after these `pivots`.

    A new variable is given as its name, its cost and then its column. Any other kind is given one text.
    """

    pivots: list[Move]
    kind: str
    given: list[str]


@dataclass(frozen=True)
class WhatIfWork(Work):
    """`moves` are the pivots since the last of the `changes`."""

    changes: list[Change] = field(default_factory=list)
    moves: list[Move] = field(default_factory=list)

    @classmethod
    def from_json(cls, record: Mapping[str, Any]) -> WhatIfWork:
        if not isinstance(record.get("changes"), list):
            raise InputError(_DAMAGED)
        return cls(list(map(_change_in, record["changes"])), checked_moves(record.get("moves", "")))


def _change_in(stored: object) -> Change:
    match stored:
        case [list(pivots), str(kind), list(given)] if all(isinstance(text, str) for text in given):
            has_one_text = kind in (VARY, SET, ADD_CONSTRAINT) and len(given) == 1
            if has_one_text or (kind == ADD_VARIABLE and len(given) > 1):
                return Change(checked_moves(pivots), kind, given)
    raise InputError(_DAMAGED)
