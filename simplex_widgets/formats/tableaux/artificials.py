"""Find a tableau's artificial variables from its part in M, or from its Phase I row."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from simplex_widgets.core.numbers import ZERO

MOST_SEARCHED = 10

ARTIFICIAL = re.compile(r"(?i)(?:a|art|r|x̄|ā|barx|bara)[0-9]+|a|art")


class Penalty(NamedTuple):
    """The row is `sign` × the sum of the `artificials`, less multiples of the constraint rows."""

    artificials: list[str]
    sign: int


def penalty_in(
    row: Sequence[Fraction], names: list[str], A: list[list[Fraction]], basis: list[str]
) -> Penalty | None:
    """Each row of `A` has a 1 under its basic variable."""
    places = [names.index(name) for name in basis]
    for sign in (1, -1) if any(row) else ():
        # Not yet priced out, the row holds the sum itself.
        if set(row) <= {0, sign} and any(row[j] for j in places):
            return Penalty([name for name, a in zip(names, row, strict=True) if a], sign)
    if any(row[j] for j in places):
        return None
    for rows in _subsets(basis):
        for sign in (1, -1):
            costs = [sign * a + sum((A[i][j] for i in rows), ZERO) for j, a in enumerate(row)]
            found = [name for name, cost in zip(names, costs, strict=True) if cost]
            if set(costs) <= {0, 1} and 0 < len(found) < len(names) and len(found) <= len(basis):
                return Penalty(found, sign)
    return None


def _subsets(basis: list[str]) -> Iterator[Sequence[int]]:
    """Which rows might be those of artificial variables, the likeliest first."""
    yield [i for i, name in enumerate(basis) if ARTIFICIAL.fullmatch(name)]
    for size in range(len(basis) + 1) if len(basis) <= MOST_SEARCHED else ():
        yield from combinations(range(len(basis)), size)
