"""The widget in which a learner works the revised method."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from ..core.basis import Move
from ..core.errors import InputError
from ..core.lp import LP
from ..core.revised import RevisedBasis, revised
from ..core.revised_attempt import RevisedAttempt
from ..core.rules import RuleLike
from ..core.verdict import Verdict
from .base import MarkupWidget
from .revised_board import RevisedBoard

MOST_ROWS, MOST_COLUMNS = 30, 120


class RevisedWidget(MarkupWidget):
    """Price columns, pick one, do the ratio test, and see [B⁻¹ | u] reduced. `rule` is what Step follows."""

    def __init__(self, lp: LP | str, basis: Sequence[str] | None = None, *, rule: RuleLike = None) -> None:
        start = revised(lp, basis)
        if len(start.basis) > MOST_ROWS or len(start.variables) > MOST_COLUMNS:
            raise InputError(
                f"The widget shows up to {MOST_ROWS} rows and {MOST_COLUMNS} columns. For more, use revised(lp).run()."
            )
        self._attempt = RevisedAttempt(start, rule)
        self._board = RevisedBoard(self._attempt)
        super().__init__(self._board)

    @property
    def current(self) -> RevisedBasis:
        return self._attempt.stage.here

    @property
    def moves(self) -> list[Move]:
        return list(self._attempt.stage.moves)

    @property
    def explanation(self) -> str:
        return "\n".join(map(str, self._board.explanations()))

    def price(self, variable: str) -> Fraction:
        with self._changing():
            self._attempt.price(variable)
        return self.current.reduced_cost(variable)

    def enter(self, variable: str) -> bool:
        """Choose the column; says whether it may enter."""
        with self._changing():
            return self._attempt.enter(variable)

    def leave(self, variable: str) -> Verdict:
        """Choose the row. Only a lawful pivot is made."""
        with self._changing():
            return self._attempt.leave(variable)

    def step(self) -> None:
        self._act("step")

    def rebuild(self) -> None:
        self._act("rebuild")

    def start_phase_two(self) -> None:
        self._act("phase_two")

    def undo(self) -> None:
        self._act("undo")

    def reset(self) -> None:
        self._act("reset")
