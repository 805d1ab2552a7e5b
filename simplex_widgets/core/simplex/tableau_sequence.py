"""Every tableau of a solve, in bounded memory."""

from __future__ import annotations

from collections.abc import Sequence
from typing import overload

from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.phases import phase_two
from simplex_widgets.core.tableau.tableau import Tableau

MOST_KEPT = 16


class TableauSequence(Sequence[Tableau]):
    """Keeps a few evenly spaced tableaux, and pivots from the nearest to give any other."""

    def __init__(self, start: Tableau) -> None:
        self._kept, self._spacing = [start], 1
        self.moves: list[Move | None] = []
        self._latest = 0, start

    def record(self, t: Tableau, move: Move | None) -> None:
        self.moves.append(move)
        if len(self.moves) % self._spacing == 0:
            self._kept.append(t)
            if len(self._kept) > MOST_KEPT:
                self._kept, self._spacing = self._kept[::2], self._spacing * 2

    def __len__(self) -> int:
        return len(self.moves) + 1

    def __repr__(self) -> str:
        return f"<{len(self)} tableaux>"

    @overload
    def __getitem__(self, index: int) -> Tableau: ...
    @overload
    def __getitem__(self, index: slice) -> list[Tableau]: ...
    def __getitem__(self, index: int | slice) -> Tableau | list[Tableau]:
        wanted = range(len(self))[index]
        if isinstance(wanted, range):
            return [self[k] for k in wanted]
        slot = min(wanted // self._spacing, len(self._kept) - 1)
        at, t = slot * self._spacing, self._kept[slot]
        if at <= self._latest[0] <= wanted:
            at, t = self._latest
        for move in self.moves[at:wanted]:
            t = t.pivot(*move) if move else phase_two(t)
        self._latest = wanted, t
        return t
