"""What to point out in a tableau."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from simplex_widgets.core.simplex.ratio_test import RatioTest
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis


@dataclass(frozen=True)
class Marks:
    """The entering column and the leaving row; with both, the pivot is ringed, or marked as refused if `is_refused`.

    `test` adds its ratios. `formulas` go above numbers, by the number's part ("rhs", "cost" or "objective") and
    its variable.
    """

    entering: str | None = None
    leaving: str | None = None
    test: RatioTest | None = None
    formulas: Mapping[tuple[str, str], str] = field(default_factory=dict)
    is_refused: bool = False


NO_MARKS = Marks()


def marks_for(verdict: Verdict[Basis], is_refused: bool = False) -> Marks:
    return Marks(verdict.entering, verdict.leaving, verdict.ratio_test, is_refused=is_refused)


def line_of(t: Basis, variable: str, test: RatioTest | None = None) -> Marks:
    """The row of a basic variable, or the column of any other."""
    return Marks(leaving=variable, test=test) if variable in t.basis else Marks(variable, test=test)
