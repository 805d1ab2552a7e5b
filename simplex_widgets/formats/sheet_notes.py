"""Notes on the cells of a problem's table that are not read, and on names that may be more than names."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .problems import keywords
from .quotes import summary_note
from .sheet_rows import SheetRow

_LIKE_TOTALS = re.compile(
    "(?i)total|sum|actual|utili|usad|consum|value|valor|left|amount|availab|cost|^(?:no\\.?|id|z)$"
)
_COLUMN_TITLE = re.compile(r"(?i)rhs|lhs|b|limit|relation|sign|name|row|constraints?|variables?")


def notes_on_table(
    rows: list[SheetRow], read: dict[int, set[int]], heading: SheetRow | None, names: list[str]
) -> list[str]:
    """`read` has the columns that were read of each row, by where the row begins. `names` are of columns and rows."""
    unread = [
        cell
        for row in rows
        for j, cell in enumerate(row.cells)
        if cell.strip("-: ")
        and j not in read.get(row.place.at, ())
        and not (row is heading and _COLUMN_TITLE.fullmatch(cell))
    ]
    return summary_note([name for name in names if not _is_one_word(name)], unread)


def _is_one_word(name: str) -> bool:
    return bool(re.fullmatch(r"\w+", name)) and not keywords.is_one_of(keywords.NO_PLAIN_NAME, name)


def notes_on_outer_columns(heading: SheetRow, names: list[str]) -> Iterator[str]:
    """The first or the last column may hold totals, and be no variable's."""
    short = sum(len(name) < 3 for name in names)
    for name in dict.fromkeys([names[0], names[-1]] if len(names) > 1 else []):
        if _LIKE_TOTALS.search(name) or (len(name) > 3 and short == len(names) - 1):
            yield (
                f"Line {heading.place.line}: the column '{name}' is taken to be a variable. "
                "If it is none, call it 'total', and it is left out."
            )
