"""Row operations on integers.

A row `[a₁, …, aₖ, rhs, d]` is the equation `d·basic + Σ aⱼ·nonbasicⱼ = rhs`, in lowest terms with d > 0.
Rows are never changed once made, so tableaux share those that a pivot leaves alone.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import gcd, lcm

IntRow = list[int]


def scaled(values: Sequence[Fraction]) -> IntRow:
    """The numerators of `values` over their common denominator, then that denominator."""
    pairs = [value.as_integer_ratio() for value in values]
    common = lcm(*[bottom for _, bottom in pairs])
    return [top * (common // bottom) for top, bottom in pairs] + [common]


def reduced(row: IntRow) -> IntRow:
    divisor = gcd(*row)
    return [a // divisor for a in row] if divisor > 1 else row


def cleared(row: IntRow, factor: int, pivot_row: IntRow, pivot: int) -> IntRow:
    """`pivot × row − factor × pivot_row` in lowest terms, for a positive `pivot`."""
    common = gcd(factor, pivot)
    factor, pivot = factor // common, pivot // common
    if pivot == 1:
        return reduced([a - factor * q for a, q in zip(row, pivot_row, strict=False)])
    return reduced([a * pivot - factor * q for a, q in zip(row, pivot_row, strict=False)])


def exchanged(rows: Sequence[IntRow], r: int, k: int) -> list[IntRow]:
    """The rows after the basic variable of row `r` and the non-basic one at `k` change places."""
    new = rows[r][:] if rows[r][k] > 0 else [-a for a in rows[r]]
    new[k], new[-1] = new[-1], new[k]
    pivot = new[-1]
    # With these two entries, clearing also writes the leaving column and the new denominator.
    eliminator = new[:]
    eliminator[k] += pivot
    eliminator[-1] = 0
    return [
        new if i == r else cleared(row, row[k], eliminator, pivot) if row[k] else row
        for i, row in enumerate(rows)
    ]


def eliminate(rows: list[IntRow], columns: Sequence[int], pivot_rows: int) -> list[int]:
    """Gauss–Jordan in place on plain integer equations: the row that each column ends up alone in.

    Only the first `pivot_rows` rows are pivoted on.
    Stops short at the first column that depends on those before it.
    """
    unused = list(range(pivot_rows))
    homes: list[int] = []
    for j in columns:
        r = next((i for i in unused if rows[i][j]), None)
        if r is None:
            break
        unused.remove(r)
        homes.append(r)
        if rows[r][j] < 0:
            rows[r] = [-a for a in rows[r]]
        for i, row in enumerate(rows):
            if row[j] and i != r:
                rows[i] = cleared(row, row[j], rows[r], rows[r][j])
    return homes


def solved(matrix: Sequence[Sequence[Fraction]], right: Sequence[Sequence[Fraction]]) -> list[list[Fraction]]:
    """X with `matrix · X = right`, for a non-singular square matrix."""
    size = len(matrix)
    rows = [scaled([*left, *extra])[:-1] for left, extra in zip(matrix, right, strict=True)]
    homes = eliminate(rows, range(size), size)
    return [[Fraction(a, rows[r][j]) for a in rows[r][size:]] for j, r in enumerate(homes)]
