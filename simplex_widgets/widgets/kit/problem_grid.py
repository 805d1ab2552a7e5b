"""The grid for a problem: a column for each variable, then the relations and the limits."""

from __future__ import annotations

from contextlib import suppress

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.formats.grids import Cells, problem_cells
from simplex_widgets.formats.problem_table import read_table
from simplex_widgets.formats.sheet_rows import RELATIONS
from simplex_widgets.formats.text import parse
from simplex_widgets.render.markup import Content, tag
from simplex_widgets.words import symbols

from .actions import Data
from .cell_grid import CellGrid, blank, block_of, choice


class ProblemGrid(CellGrid):
    def __init__(self, lp: LP | None) -> None:
        super().__init__(problem_cells(lp), closing=(2, 2))

    def read(self) -> LP:
        return read_table(self.text)

    def new_row(self) -> list[str]:
        return [""] * (self.size[1] - 2) + ["<=", ""]

    def new_column(self) -> list[str]:
        return [*super().new_column()[:-2], "0", ""]

    def is_removable(self, i: int) -> bool:
        return i > 1

    def numbered_rows(self) -> Cells:
        return self.cells[1:-2]

    def paste(self, data: Data) -> None:
        """A whole problem takes the grid's place, wherever it is pasted."""
        with suppress(InputError):
            self.cells = ProblemGrid(parse(str(data["value"]))).cells
            return
        left, block = self.place(data)[1], block_of(str(data["value"]))
        at = _relation_in(block)
        if at is not None and left + at < self.size[1] - 2:
            gap = [""] * (self.size[1] - 2 - left - at)
            data = {**data, "value": "\n".join("\t".join([*row[:at], *gap, *row[at:]]) for row in block)}
        fixed = [row[0] for row in self.cells[-2:]], self.cells[1][0], self.cells[1][-2]
        super().paste(data)
        for row in self.cells[2:-2]:
            row[-2] = RELATIONS.get(row[-2], "<=")
        (self.cells[-2][0], self.cells[-1][0]), self.cells[1][0], self.cells[1][-2] = fixed

    def room_for(self, block: Cells, top: int, left: int) -> tuple[int, int]:
        rows, columns = super().room_for(block, top, left)
        at, is_limits = _relation_in(block), left >= self.size[1] - 2
        return (
            rows if top >= self.size[0] - 2 else rows + 2,
            columns
            if is_limits
            else columns + 2
            if at is None
            else max(columns, left + at + 2 - self.size[1]),
        )

    def label(self, i: int, j: int) -> str:
        rows, columns = self.size
        row = (
            "Name"
            if not i
            else "Objective"
            if i == 1
            else self.cells[i][0]
            if i >= rows - 2
            else f"Constraint {i - 1}"
        )
        column = {0: "label", columns - 2: "relation", columns - 1: "constant" if i == 1 else "limit"}.get(j)
        return f"{row}, {column or (self.cells[0][j] if i else f'variable {j}')}"

    def cell_html(self, i: int, j: int, key: str, style: str) -> Content:
        rows, columns = self.size
        value, is_constraint = self.cells[i][j], 1 < i < rows - 2
        if (i, j) == (1, 0):
            return choice(value, key, "Maximise or minimise", list(symbols.GOALS.items()))
        if is_constraint and j == columns - 2:
            return choice(value, key, self.label(i, j), list(symbols.RELATIONS.items()))
        if is_constraint and not j:
            return blank(value, key, self.label(i, j), style, hint="row name")
        if is_constraint or 0 < j < columns - 2 or (i, j) == (1, columns - 1):
            return super().cell_html(i, j, key, style)
        return tag("span", value if i else {columns - 1: "limit"}.get(j), class_="sw-fixed")


def _relation_in(block: Cells) -> int | None:
    return next((j for row in block for j, cell in enumerate(row) if cell in RELATIONS), None)
