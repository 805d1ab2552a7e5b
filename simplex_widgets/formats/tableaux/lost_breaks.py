"""Part again a table that was pasted on one line, or with a line for each cell."""

import re
from itertools import pairwise

from .cells import TypedCell, span_of
from .entries import DATE, not_a_number
from .rows import PrintedRow
from .units import owners_of
from .vocabulary import SUMMARIES, key


def with_breaks(rows: list[PrintedRow]) -> list[PrintedRow]:
    has_rows = sum(len(row.numbers) > 1 or (row.is_drawn and len(row.cells) == 2) for row in rows) > 1
    if has_rows or sum(len(row.numbers) for row in rows) < 6:
        return rows
    cells = [cell for row in rows for cell in row.cells if cell.text.strip("-")]
    for cell in cells:
        if DATE.fullmatch(cell.text):
            raise not_a_number(cell)
    starts = _before_labels(cells) or _by_width(cells)
    if not starts:
        raise next(cell.tokens[0] for cell in cells if cell.is_number).error(
            "the numbers are not in rows, and where each row ends could not be worked out. "
            "Put each row of the tableau on a line of its own."
        )
    runs = [cells[start:stop] for start, stop in pairwise([0, *starts, len(cells)]) if start < stop]
    parted = [PrintedRow(span_of([*run[0].tokens, *run[-1].tokens], "line"), run) for run in runs]
    return [*(row for row in rows if not row.cells), *parted]


def _before_labels(cells: list[TypedCell]) -> list[int]:
    """Each row begins with one word, or with its cB and a word."""
    shape = "".join("d" if cell.is_number else "w" for cell in cells)
    words = [key(cell.text) for cell in cells]
    labels = [k for k in range(len(cells)) if shape[k : k + 3] == "wdd"]
    has_costs = "cb" in words
    starts = [k - (has_costs and words[k] not in SUMMARIES and shape[k - 1 : k] == "d") for k in labels]
    headings = [match.start() + 1 for match in re.finditer("dwww", shape)]
    lengths = {len(shape[k + 1 :].partition("w")[0]) for k in labels}
    is_even = len(starts) > 1 and max(lengths) - min(lengths) <= 2 + has_costs
    return sorted({*starts, *headings}) if is_even and not re.search("dwwd", shape) else []


def _by_width(cells: list[TypedCell]) -> list[int]:
    """With no labels, the one width at which each row has a unit column."""
    first = next(k for k, cell in enumerate(cells) if cell.is_number)
    last = max(k for k, cell in enumerate(cells) if cell.is_number)
    numbers = cells[first : last + 1]
    if not all(cell.is_number for cell in numbers):
        return []
    count = len(numbers)
    # With no heading, a table of two rows would be too easy to find.
    tried = range(max(first - 2, 3), first + 3) if first > 1 else range(4, min(count // 3, 40) + 1)
    widths = [width for width in tried if count % width == 0 and count > width and _has_basis(numbers, width)]
    return list(range(first, last + 1, widths[0])) if len(widths) == 1 else []


def _has_basis(numbers: list[TypedCell], width: int) -> bool:
    rows = [numbers[start : start + width] for start in range(0, len(numbers), width)]
    return len(set(owners_of(rows)) - {None}) >= len(rows) - 1
