"""What to point out in a tableau."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Marks:
    """The entering column and the leaving row; with both, the pivot is ringed. `ratios` adds the ratio test."""

    entering: str | None = None
    leaving: str | None = None
    ratios: bool = False


NO_MARKS = Marks()
