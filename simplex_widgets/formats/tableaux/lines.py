"""A row's cells in their parts: its label, its run of numbers, and any remarks after them."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from simplex_widgets.formats.source import Token
from simplex_widgets.formats.typed.tokens import tokens_of

from . import vocabulary
from .cells import Cell
from .entries import BLANK
from .rows import PrintedRow
from .vocabulary import bare, key

_DASH = re.compile(r"-{1,2}|\.")
_VALUE_OF_Z = re.compile(r"[zZ][j*']?=(.+)")


@dataclass
class Line:
    """`lead` are numbers before the label, such as cB. `value` is a z = 12 among the labels."""

    place: Token
    label: str
    numbers: list[Cell]
    lead: list[Cell]
    tail: list[Cell]
    words: list[str]
    value: Cell | None = None
    is_equation: bool = False
    ratio: Cell | None = None

    @property
    def written(self) -> list[Cell]:
        return [cell for cell in self.numbers if cell.text]


def name_of(word: str) -> str:
    """x_1 and x₁ are x1. A minus before a name is kept."""
    if re.fullmatch("[A-Za-z][0-9]*", word):
        return word
    plain = word.removeprefix("-")
    tokens = list(tokens_of(plain[:150]))
    is_name = [token.kind for token in tokens] == ["name"]
    return word[: len(word) - len(plain)] + (tokens[0].text if is_name else plain)


def lines_in(rows: list[PrintedRow], names: set[str], has_lead: bool, headed: set[int]) -> list[Line]:
    """`headed` are the delimited places that a variable heads."""
    filled = _with_blanks(rows, headed)
    shapes = {"".join("d" if cell.is_number else "w" for cell in cells[:3]) for cells in filled}
    has_lead = has_lead or shapes <= {"dwd", "ddw"}
    return [_line(row.place, cells, names, has_lead) for row, cells in zip(rows, filled, strict=True)]


def _with_blanks(rows: list[PrintedRow], headed: set[int]) -> list[list[Cell]]:
    """Where rows line up, an empty place or a dash in a column of numbers is a blank entry."""
    widths = Counter(row.width for row in rows)
    width = max(widths, key=lambda each: (widths[each], each))
    even = [row for row in rows if width and row.width == width]
    # Tabs that only line text up leave a number in a different column in each row.
    if len({len(row.numbers) for row in rows}) == 1 and len({row.width for row in rows}) > 1:
        even = []
    columns = {cell.column for row in even for cell in row.numbers}
    columns |= headed - {cell.column for row in even for cell in row.cells}
    filled = []
    for row in rows:
        cells = row.cells
        if even and row.width == width:
            cells = [cell for cell in cells if not (cell.column in columns and _DASH.fullmatch(cell.text))]
            blanks = [BLANK._replace(column=column) for column in columns - {cell.column for cell in cells}]
            cells = sorted([*cells, *blanks], key=lambda cell: cell.column)
        filled.append(cells)
    return filled


def _with_bare_corner(cells: list[Cell], names: set[str]) -> list[Cell]:
    """A corner that is just z or −z has the number 0, where the row is otherwise a number short."""
    written = [cell for cell in cells if cell.text]
    if (
        len(written) < 3
        or not re.fullmatch("-?[zZ]", written[-1].text)
        or not all(cell.is_number for cell in written[1:-1])
    ):
        return cells
    is_short = sum(cell.is_number for cell in written) <= len(names) if names else written[0].is_number
    corner = Cell("0", True, "-z" if written[-1].text[0] == "-" else "+z", column=written[-1].column)
    return [*written[:-1], corner] if is_short else cells


def _line(place: Token, cells: list[Cell], names: set[str], has_lead: bool) -> Line:
    # Where M heads a column, it is the objective's name.
    cells = [cell._replace(is_number=False) if cell.text == "M" and "M" in names else cell for cell in cells]
    cells = _with_bare_corner(cells, names)
    start = next((k for k, cell in enumerate(cells) if cell.is_number), len(cells))
    for k in range(start, min(start + 4, len(cells) - 1)):
        word = cells[k].text
        if cells[k].is_number:
            continue
        is_blank_before = not any(cell.is_number and cell.text for cell in cells[:k])
        is_summary = key(word) in ("cj", "zj", *vocabulary.NET)
        is_label = not start and k <= 2 and (has_lead or name_of(word) in names)
        if is_blank_before or is_summary or is_label:
            start = next((j for j in range(k, len(cells)) if cells[j].is_number), len(cells))
        break
    stop = next((k for k in range(start, len(cells)) if not cells[k].is_number), len(cells))
    words = [cell.text for cell in cells[:start] if not cell.is_number]
    lead = [cell for cell in cells[:start] if cell.is_number and cell.text]
    line = Line(place, "", cells[start:stop], lead, cells[stop:], words)
    values = [found[1] for word in words if (found := _VALUE_OF_Z.fullmatch(word))]
    if values and re.fullmatch(r"[-+0-9./M]+", values[0]):
        line.value = Cell(values[0], True)
    elif lead and words and key(words[0]) in ("z", "z*", "z'"):
        line.value, line.lead = lead[0], lead[1:]
    line.label = _label([word.rstrip("=") for word in words], names)
    # Moved to the left of the equation, the corner's z changes its sign.
    if line.numbers and line.numbers[-1].mark in ("+z", "-z") and (not line.label or bare(line.label) == "z"):
        line.label = "-z" if line.numbers[-1].mark == "+z" else "z"
        line.is_equation = True
    return line


def _label(words: list[str], names: set[str]) -> str:
    """Of several words, the one that says most."""
    for word in words:
        if key(word) in ("cj", "zj", *vocabulary.NET):
            return key(word)
    plain = [name_of(word.partition("=")[0]) for word in words]
    known = [word for word in plain if word in names or bare(word) in vocabulary.OBJECTIVES]
    return (known or plain or [""])[-1]
