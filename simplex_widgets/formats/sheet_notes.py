"""Notes on the cells of a problem's table that are not read, and on names that may be more than names."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .problems import keywords
from .sheet_numbers import is_number
from .sheet_rows import SheetRow

MOST_CELLS = 5

_LIKE_TOTALS = re.compile(
    "(?i)total|sum|actual|utili|usad|consum|value|valor|left|amount|availab|cost|^(?:no\\.?|id|z)$"
)
_QUALITY = re.compile(rf"(?ix)(?<!\w)(?:{keywords.FREE}|{keywords.INTEGER}|{keywords.BINARY}|whole)(?!\w)")


def notes_on_table(
    rows: list[SheetRow], read: dict[int, set[int]], heading: SheetRow | None, columns: dict[int, str]
) -> list[str]:
    """`read` has the columns that were read of each row, by where the row begins."""
    unread = [
        (row, cell)
        for row in rows
        for j, cell in enumerate(row.cells)
        if cell.strip("-: ")
        and j not in read.get(row.place.at, ())
        and (row is not heading or (j not in columns and is_number(cell)))
    ]
    notes = [
        f"Line {row.place.line}: the cell '{cell[:60]}' is no coefficient, limit or bound, and is not read."
        for row, cell in unread[:MOST_CELLS]
    ]
    if len(unread) > MOST_CELLS:
        notes[-1] += f" Nor are {len(unread) - MOST_CELLS} more."
    if heading:
        notes += [f"Line {heading.place.line}: {note}" for note in _on_names(list(columns.values()))]
    return notes


def _on_names(names: list[str]) -> Iterator[str]:
    yield from (
        f"'{name}' is taken for a variable's name, so it sets no condition."
        for name in names
        if _QUALITY.search(name)
    )
    short = sum(len(name) < 3 for name in names)
    for name in dict.fromkeys([names[0], names[-1]] if len(names) > 1 else []):
        is_odd = _LIKE_TOTALS.search(name) or (len(name) > 3 and short == len(names) - 1)
        if is_odd and not _QUALITY.search(name):
            yield f"the column '{name}' is taken to be a variable. If it is none, call it 'total', and it is left out."
