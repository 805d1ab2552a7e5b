"""A ratio test as data: a race in which several numbers fall towards 0, and the first to get there wins."""

from fractions import Fraction
from typing import Literal, NamedTuple

Line = Literal["column", "row"]


class Runner(NamedTuple):
    """The number that belongs to `variable` is `room` above 0, and falls by `speed` for each unit of the step."""

    variable: str
    room: Fraction
    speed: Fraction

    @property
    def ratio(self) -> Fraction | None:
        """The step at which it reaches 0; None if it does not fall."""
        return self.room / self.speed if self.speed > 0 else None


class RatioTest(NamedTuple):
    """The test along the column or the row of `chosen`. `first` is empty where the method does not apply."""

    line: Line
    chosen: str
    runners: tuple[Runner, ...]
    first: tuple[str, ...]
