"""A student's tableau or dictionary in a grid, and where in that grid a mark belongs."""

from __future__ import annotations

import re
from itertools import islice

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.problem.standard import numbered
from simplex_widgets.formats.answers import plain_label
from simplex_widgets.formats.grids import Cells, typeable
from simplex_widgets.formats.problem_table import as_delimited
from simplex_widgets.render.markup import Content
from simplex_widgets.topics.working.columns import own_columns
from simplex_widgets.topics.working.findings import Findings
from simplex_widgets.topics.working.ledger import WrittenPlace
from simplex_widgets.topics.working.written import (
    BASIC_COST,
    LABEL,
    RATIO,
    RHS,
    SCALE,
    Written,
    WrittenRow,
    heading_of,
)
from simplex_widgets.widgets.kit.cell_grid import CellGrid, blank

Spot = tuple[int, int]
FORMS = {
    "plain": "objective at the foot",
    "z": "with a z column",
    "cj": "with Cj and Zj",
    "dictionary": "a dictionary",
}


class WorkingGrid(CellGrid):
    """A row with no number in it is passed over."""

    shape = "tableau"

    def __init__(self, cells: Cells) -> None:
        super().__init__(cells, closing=(1, 1))
        # New rows go among the constraints, wherever the objective's are.
        last = max((i for i, row in enumerate(cells) if i and not self._is_objective(row[0])), default=0)
        self.closing = (len(cells) - 1 - last if last else 1, 1 + (plain_label(self.heading[-1]) == "ratio"))

    @property
    def heading(self) -> list[str]:
        """A row of Cj may stand above it."""
        return next((row for row in self.cells if _is_heading(row)), self.cells[0])

    @property
    def filled(self) -> list[int]:
        return [i for i, row in enumerate(self.cells) if i and any(cell.strip() for cell in row[1:])]

    @property
    def lines(self) -> list[int]:
        """The row that each line of `text` comes from."""
        return [0, *self.filled]

    @property
    def text(self) -> str:
        return as_delimited([self.cells[i] for i in self.lines])

    def following(self) -> WorkingGrid:
        """An empty grid with this one's heading, costs and objective labels."""
        kept = [
            row[:] if not i or _stays(row) else [cell * self._is_objective(cell) for cell in row]
            for i, row in enumerate(self.cells)
        ]
        return type(self)(kept)

    def with_new_slack(self) -> WorkingGrid:
        """A copy with one more row and its slack, for a cut or a branch."""
        grid = type(self)([row[:] for row in self.cells])
        slack = next(numbered("s", [cell for row in self.cells for cell in row]))
        grid.grow(rows=1, columns=int(self.has_basic_columns))
        line, j = grid.cells[-1 - grid.closing[0]], -1 - grid.closing[1]
        line[int(plain_label(self.heading[0]) == "cb")] = slack
        if self.has_basic_columns:
            heading = grid.heading
            for row in grid.cells:
                row[j] = slack if row is heading else "1" if row is line else "0"
        return grid

    @property
    def has_basic_columns(self) -> bool:
        """A dictionary and a condensed table have none."""
        return self.shape == "tableau" and not all(self._is_objective(row[0]) for row in self.cells[1:])

    @property
    def is_blank(self) -> bool:
        return not any(_is_number(cell) for row in self.cells[1:] if not _stays(row) for cell in row[1:])

    def new_column(self) -> list[str]:
        """With a slack for every row, what is added next is an artificial variable."""
        stem = "a" if self.shape == "tableau" else "x"
        return [next(numbered(stem, self.heading)) if row is self.heading else "" for row in self.cells]

    def cell_html(self, i: int, j: int, key: str, style: str) -> Content:
        is_label = (
            bool(i) and not j and self.cells[0] is self.heading and plain_label(self.heading[0]) != "cb"
        )
        return blank(self.cells[i][j], key, self.label(i, j), style, hint="basic" if is_label else None)

    def _is_objective(self, label: str) -> bool:
        """It is a word that names no variable. A z column comes first, and names the objective."""
        names = self.heading[1:]
        return (
            bool(label)
            and not _is_number(label)
            and (label not in names or (label == names[0] and label in "zZPw"))
        )

    def marks(self, written: Written, found: Findings) -> dict[Spot, str]:
        spots: dict[Spot, str] = {}
        for line in written.lines:
            place = line.row.place
            i = self.lines[min(place.source.count("\n", 0, place.at), len(self.lines) - 1)]
            for column in (LABEL, BASIC_COST, SCALE, *written.names, RHS, RATIO):
                mark = found.mark_at(WrittenPlace(written.number, place.at, column))
                if mark and (j := self._column_of(column, line, written)) is not None:
                    spots[i, j] = mark
        return spots

    def _column_of(self, column: str, line: WrittenRow, written: Written) -> int | None:
        titles = [plain_label(title) for title in self.heading]
        if column == LABEL:
            return int(titles[0] == "cb")
        if column == RHS:
            others = {*map(plain_label, written.names), "ratio", "cb"}
            return next((j for j in reversed(range(1, len(titles))) if titles[j] not in others), None)
        title = plain_label(heading_of(column, line))
        return next(
            (j for j, each in enumerate(titles) if each == title and (j or column == BASIC_COST)), None
        )


class DictionaryGrid(WorkingGrid):
    """Each row is a variable, its constant, and then its coefficients."""

    shape = "dictionary"

    def __init__(self, cells: Cells) -> None:
        super().__init__(cells)
        self.closing = (self.closing[0], 0)

    @property
    def lines(self) -> list[int]:
        return self.filled

    @property
    def text(self) -> str:
        basic = {row[0].strip() for row in self.cells}

        def equation(row: list[str]) -> str:
            pairs = zip(row[2:], self.cells[0][2:], strict=True)
            # A variable that is 0 in every row must still be named.
            terms = [
                _term(number.strip() or "0", name)
                for number, name in pairs
                if name not in basic or number.strip() not in ("", "0")
            ]
            return " ".join(f"{row[0]} = {row[1].strip() or 0}{''.join(terms)}".split())

        return "\n".join(equation(self.cells[i]) for i in self.lines)


SHAPES = {grid.shape: grid for grid in (WorkingGrid, DictionaryGrid)}


def _term(coefficient: str, name: str) -> str:
    """A plain number stays as it was typed, as its decimals show how far it was rounded."""
    plain = re.fullmatch(r"([-−]?)([0-9.]+)", coefficient)
    return f" {'-' if plain[1] else '+'} {plain[2]}*{name}" if plain else f" + ({coefficient})*{name}"


def _is_number(cell: str) -> bool:
    return bool(re.match(r"\s*[-+−(\[]*(?:[0-9.]|M(?![a-zA-Z]))", cell))


def _is_heading(row: list[str]) -> bool:
    return sum(bool(cell.strip()) for cell in row) > 2 and not any(map(_is_number, row))


def _stays(row: list[str]) -> bool:
    """It is the same in every tableau."""
    return _is_heading(row) or "cj" in map(plain_label, row)


def first_grid(lp: LP | None, form_of: str = "plain") -> WorkingGrid:
    """With a slack for each inequality. Any artificial variable is the student's to add."""
    lp = lp or LP([0, 0], [[0, 0], [0, 0]], [0, 0])
    form, z = lp.standard_form, lp.objective_name
    own = own_columns(form)
    names = [*own, *islice(numbered("s", own), len(form.variables) - len(own))]
    body = [""] * len(form.b)
    heading, labels = {
        "plain": (["basis", *names, "rhs"], [*body, z]),
        "z": (["basis", z, *names, "rhs"], [z, *body]),
        "cj": (["basis", *names, "rhs"], ["Cj", *body, "Zj", "Cj-Zj"]),
        "dictionary": (["", "constant", *names], [*body, z]),
    }[form_of]
    return SHAPES.get(form_of, WorkingGrid)(
        [heading, *([label, *[""] * (len(heading) - 1)] for label in labels)]
    )


def grid_of(written: Written, objective: str) -> WorkingGrid:
    """The same numbers as they were written, without remarks."""
    basis = {line.label for line in written.rows} if written.table.shape != "tableau" else set()
    names = [x for x in written.names if x not in basis]

    def label(line: WrittenRow) -> str:
        is_constraint = any(line is row for row in written.rows)
        return line.label if is_constraint else line.title.replace(" − ", "-") if line.label else objective

    if written.is_dictionary:
        rows = [[label(line), line.texts[RHS], *(_turned(line, x) for x in names)] for line in written.lines]
        return DictionaryGrid([["", "constant", *names], *rows])
    scaled = [
        goal for goal in written.goals if goal.scale and not (goal.scale == -1 and goal.label[:1] == "-")
    ]

    costs, ratios = (
        [x] if any(x in written.numbers_in(line) for line in written.rows) else []
        for x in (BASIC_COST, RATIO)
    )

    def cells(line: WrittenRow) -> list[str]:
        numbers = written.numbers_in(line)
        return [
            label(line),
            *(numbers.get(x, "") for x in costs),
            *(str(goal.scale) if goal is line else "0" for goal in scaled),
            *(line.texts.get(x, "") for x in names),
            line.texts[RHS] if RHS in numbers else "",
            *(numbers.get(x, "") for x in ratios),
        ]

    titles = [*costs, *(label(goal).lstrip("-") for goal in scaled), *names, RHS, *ratios]
    return WorkingGrid([["basis", *(heading_of(x, None) for x in titles)], *map(cells, written.lines)])


def _turned(line: WrittenRow, column: str) -> str:
    """A dictionary's coefficient, which is held with the sign of a tableau's entry."""
    text = line.texts[column]
    if "." not in text:
        return typeable(-line.values[column])
    return text[1:] if text.startswith("-") else f"-{text}"
