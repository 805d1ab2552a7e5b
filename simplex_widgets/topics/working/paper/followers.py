"""The numbers that earlier checks found to follow from a slip. Once that is mended, they are wrong for that reason."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from simplex_widgets.core.big_m import Cost
from simplex_widgets.topics.working import words
from simplex_widgets.topics.working.following import FollowedWorking
from simplex_widgets.topics.working.ledger import Fate, WrittenPlace, place_of

# A tableau's number, a row's place in it, a column, and the number there. Mending another cell changes none of these.
Cell = tuple[int, int, str, Cost]


class Followers:
    def __init__(self) -> None:
        self._cells: set[Cell] = set()

    def reword(self, run: FollowedWorking) -> None:
        """Give the true cause for each slip in such a number, and remember those that follow from a slip now."""
        cells, found = dict(_cells_of(run)), run.found
        found.slips[:] = [
            replace(slip, kind="not updated", said=words.not_updated(slip))
            if slip.place and cells.get(slip.place) in self._cells and not isinstance(slip.given, str | None)
            else slip
            for slip in found.slips
        ]
        self._cells |= {cell for place, cell in cells.items() if found.ledger.fate_of(place) is Fate.FOLLOWS}


def _cells_of(run: FollowedWorking) -> Iterator[tuple[WrittenPlace, Cell]]:
    for written in run.tableaux:
        for i, line in enumerate(written.lines):
            for column, value in line.values.items():
                yield place_of(written, line, column), (written.number, i, column, value)
