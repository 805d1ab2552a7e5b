"""Find the columns that are 0 in every row but one, as a basic variable's column is."""

from collections.abc import Iterable, Sequence

from .cells import TypedCell
from .table import Entry


def owners_of(rows: Iterable[Sequence[TypedCell | Entry]]) -> list[int | None]:
    """For each column, the only row in which it is not 0, or None if there is no one such row."""
    filled = ([i for i, cell in enumerate(column) if not cell.is_zero] for column in zip(*rows, strict=False))
    return [found[0] if len(found) == 1 else None for found in filled]


def has_basis(rows: Sequence[Sequence[TypedCell | Entry]]) -> bool:
    return set(owners_of(rows)) >= set(range(len(rows)))
