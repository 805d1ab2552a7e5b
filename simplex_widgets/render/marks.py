"""What to point out in a tableau."""

from dataclasses import dataclass
from fractions import Fraction

from ..core.parametric import Slopes
from ..core.verdict import Verdict


@dataclass(frozen=True)
class Marks:
    """The entering column and the leaving row; with both, the pivot is ringed.

    `ratios` adds the ratio test: a column, or a row if `is_dual`. With `slopes`, what depends on δ is also
    written in terms of it.
    """

    entering: str | None = None
    leaving: str | None = None
    ratios: bool = False
    is_dual: bool = False
    slopes: Slopes | None = None
    delta: Fraction = Fraction(0)


NO_MARKS = Marks()


def marks_for(verdict: Verdict) -> Marks:
    return Marks(verdict.entering, verdict.leaving, verdict.kind != "basic_column", verdict.is_dual)
