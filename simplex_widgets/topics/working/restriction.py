"""A cut or a branch, as a row of a student's own tableau gives it."""

from fractions import Fraction
from typing import NamedTuple

from .interpreted import ScaledRow


class Restriction(NamedTuple):
    """`kind` is "down" or "up" for a branch, and "fractional" or "mixed" for a cut.

    It says that a sum of non-basic variables is at most a right-hand side: `own` in the student's numbers, and `exact`
    in the problem's. `loose` are the variables that it takes to be whole, and that need not be.
    """

    kind: str
    source: ScaledRow
    whole_part: int
    own: dict[str, Fraction]
    exact: dict[str, Fraction]
    loose: tuple[str, ...]
    has_whole_slack: bool

    @property
    def is_cut(self) -> bool:
        return self.kind not in ("down", "up")

    @property
    def keeps_every_whole_point(self) -> bool:
        """It is a cut, or a branch whose other side its own row shows to be empty."""
        return self.is_cut or all(a <= 0 for a in self.exact.values())

    @property
    def bound(self) -> int:
        """The limit that a branch sets on its variable."""
        return self.whole_part + (self.kind == "up")
