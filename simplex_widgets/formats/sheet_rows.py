"""A row of a problem's table."""

from __future__ import annotations

from typing import NamedTuple

from .source import Token

RELATIONS = {
    **dict.fromkeys(["<=", "=<", "≤", "<"], "<="),
    **dict.fromkeys([">=", "=>", "≥", ">"], ">="),
    **dict.fromkeys(["=", "=="], "="),
}


class SheetRow(NamedTuple):
    place: Token
    cells: list[str]

    @property
    def relation(self) -> int | None:
        return next((j for j, cell in enumerate(self.cells) if cell.lstrip("'") in RELATIONS), None)

    def cell(self, j: int) -> str:
        return self.cells[j] if j < len(self.cells) else ""
