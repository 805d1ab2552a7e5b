"""The directions in which a region is thin, which are the ones to branch on.

Branching on x and y never shows that 2x − 2y = 1 has no whole point, and one branching on x − y does.
As in Lenstra's method, such directions come from a reduced basis of the lattice of whole points.
"""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from math import ceil, floor

from .corner import Corner, CornerLimit

# A region with no end is measured within this distance of its corner.
_REACH = 1000
_PRECISION = 2**12


def thin_directions(corner: Corner, limits: Sequence[CornerLimit], whole: Sequence[int]) -> list[list[int]]:
    """Sums of the variables at `whole`, the thinnest first. They are all whole just where those variables are."""
    size = corner.size
    box = []
    for j, value in enumerate(corner.point):
        unit = [int(j == k) for k in range(size)]
        box += [CornerLimit(unit, ceil(value) + _REACH), CornerLimit(unit, floor(value) - _REACH).opposite()]
    boxed = corner.within(box)
    assert boxed is not None
    sides = [[*limit.coefficients, *[0] * size][:size] for limit in (*limits, *box[::2])]
    widths = [ceil(_PRECISION * _width(boxed, side)) + 1 for side in sides]
    # Each side is scaled so that the region is about as wide across it as across any other.
    weights = [4 * max(widths) // width for width in widths]
    order = [*(j for j in range(size) if j not in whole), *whole]
    columns = [[weight * side[j] for weight, side in zip(weights, sides, strict=True)] for j in order]
    sums = _Reduction(columns, size - len(whole)).coordinates()[size - len(whole) :]
    return [[each[order.index(j)] for j in range(size)] for each in reversed(sums)]


def _width(corner: Corner, side: list[int]) -> Fraction:
    high, low = corner.best_for(side), corner.best_for([-a for a in side])
    assert high is not None and low is not None
    return high.value + low.value


class _Reduction:
    """The Lenstra–Lenstra–Lovász reduction of independent columns, in integers. The first `fixed` stay in place.

    `volumes[k]` is the Gram determinant of the first k columns, and `shares[k][j]` is `volumes[j + 1]` times
    the Gram–Schmidt coefficient of column k on column j.
    """

    def __init__(self, columns: list[list[int]], fixed: int) -> None:
        size, self.fixed = len(columns), fixed
        self.inverse = [[int(j == k) for j in range(size)] for k in range(size)]
        self.volumes, self.shares = [1], [[0] * size for _ in columns]
        for k, column in enumerate(columns):
            for j in range(k + 1):
                product = sum(a * b for a, b in zip(column, columns[j], strict=True))
                for i in range(j):
                    product = self.volumes[i + 1] * product - self.shares[k][i] * self.shares[j][i]
                    product //= self.volumes[i]
                self.shares[k][j] = product
            self.volumes.append(self.shares[k][k])

    def coordinates(self) -> list[list[int]]:
        """For each reduced column, how much of it a combination of the first columns holds."""
        volumes, k = self.volumes, self.fixed + 1
        while k < len(self.inverse):
            for j in reversed(range(self.fixed, k)):
                self._shorten(k, j)
            if 4 * (volumes[k + 1] * volumes[k - 1] + self.shares[k][k - 1] ** 2) < 3 * volumes[k] ** 2:
                self._exchange(k)
                k = max(k - 1, self.fixed + 1)
            else:
                k += 1
        return self.inverse

    def _shorten(self, k: int, j: int) -> None:
        """Take the nearest whole multiple of column j from column k."""
        shares, volume = self.shares, self.volumes[j + 1]
        if times := (2 * shares[k][j] + volume) // (2 * volume):
            self.inverse[j] = [a + times * b for a, b in zip(self.inverse[j], self.inverse[k], strict=True)]
            shares[k][j] -= times * volume
            for i in range(j):
                shares[k][i] -= times * shares[j][i]

    def _exchange(self, k: int) -> None:
        """Columns k − 1 and k change places."""
        shares, volumes, inverse = self.shares, self.volumes, self.inverse
        inverse[k - 1], inverse[k] = inverse[k], inverse[k - 1]
        shares[k - 1][: k - 1], shares[k][: k - 1] = shares[k][: k - 1], shares[k - 1][: k - 1]
        share = shares[k][k - 1]
        volume = (volumes[k - 1] * volumes[k + 1] + share**2) // volumes[k]
        for later in shares[k + 1 :]:
            old = later[k]
            later[k] = (volumes[k + 1] * later[k - 1] - share * old) // volumes[k]
            later[k - 1] = (volume * old + share * later[k]) // volumes[k + 1]
        volumes[k] = volume
