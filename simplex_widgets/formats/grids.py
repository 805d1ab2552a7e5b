"""Problems and tableaux as rows of cells for a grid, with as much of a faulty text as can be understood."""

from __future__ import annotations

import re
from contextlib import suppress

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.tableau import Tableau

from .problem_table import LOWER, PLUS, UPPER
from .source import checked
from .tableaux.lost_breaks import with_breaks
from .tableaux.rows import rows_of
from .text import parse

Cells = list[list[str]]

MOST_LEFT_OUT = 20
_BLANK_PROBLEM = LP([0, 0], [[0, 0], [0, 0]], [0, 0])


def typeable(value: Cost) -> str:
    """-7/2, or 3-2M."""
    constant, m = parts(value)
    if not m:
        return str(constant)
    size = f"{'' if abs(m.numerator) == 1 else abs(m.numerator)}M{'' if m.denominator == 1 else f'/{m.denominator}'}"
    return f"{constant or ''}{'-' if m < 0 else '+' if constant else ''}{size}"


def problem_cells(lp: LP | None) -> Cells:
    """The cells are laid out as `read_table` reads them. With no problem, the numbers are blank."""
    text = typeable if lp else lambda _: ""
    lp = lp or _BLANK_PROBLEM
    rows = zip(lp.row_names, lp.constraints, strict=True)
    return [
        ["", *lp.names, "", ""],
        [lp.sense, *map(text, lp.c), PLUS, text(lp.constant) if lp.constant else ""],
        *([label or "", *map(text, row.coefficients), row.relation, text(row.rhs)] for label, row in rows),
        [LOWER, *("-inf" if low is None else str(low) for low, _ in lp.bounds), "", ""],
        [UPPER, *("" if high is None else str(high) for _, high in lp.bounds), "", ""],
    ]


def tableau_cells(t: Tableau) -> Cells:
    """The cells are in the standard layout."""
    rows = zip(t.basis, t.rows, t.rhs, strict=True)
    return [
        ["basis", *t.variables, "rhs"],
        *([name, *map(typeable, row), typeable(rhs)] for name, row, rhs in rows),
        [t.objective_name, *(typeable(-rate) for rate in t.reduced_costs), typeable(t.objective)],
    ]


def understood_problem(text: str) -> tuple[LP | None, list[str]]:
    """The problem that is left without the lines that were refused, and those lines."""
    with suppress(InputError):
        return parse(text), []
    lines = [line for line in re.split(r"\n|;|\\\\", text[:20_000]) if line.strip()]
    left_out: list[str] = []
    while lines and len(left_out) < MOST_LEFT_OUT:
        has_sense = any(re.search("(?i)max|min", line) for line in lines)
        try:
            return parse("\n".join(lines if has_sense else [*lines, "max 0"])), left_out
        except InputError as error:
            left_out.append(lines.pop(min(error.line or 1, len(lines)) - 1).strip())
    return None, left_out


def printed_cells(text: str) -> Cells:
    """A typed tableau's cells as they stand, under its heading, with a column for the labels."""
    try:
        rows = rows_of(checked(text))
        with suppress(InputError):
            rows = with_breaks(rows)
    except InputError:
        return []
    rows = [row for row in rows if len(row.cells) > 1]
    if rows and len({row.width for row in rows}) == 1 and rows[0].width:
        columns = sorted({cell.column for row in rows for cell in row.cells})
        cells = [
            [" ".join(cell.text for cell in row.cells if cell.column == j) for j in columns] for row in rows
        ]
        has_labels = any(not cell.is_number for row in rows[1:] for cell in row.cells)
        cells = cells if has_labels else [["", *line] for line in cells]
    else:
        cells = [[""] * row.cells[0].is_number + [cell.text for cell in row.cells] for row in rows]
    width = max(map(len, cells), default=0)
    if cells and not rows[0].numbers:
        cells[0][:0] = ["basis"] if len(cells[0]) < width else []
    elif cells and not any(not row.numbers for row in rows):
        cells.insert(0, ["basis", *(f"x{j}" for j in range(1, width - 1)), "rhs"])
    return [line + [""] * (max(width, 2) - len(line)) for line in cells]
