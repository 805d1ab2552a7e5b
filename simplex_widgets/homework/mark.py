"""What the marking of any answer gives."""

from collections.abc import Hashable
from dataclasses import dataclass
from fractions import Fraction
from typing import Protocol

from markupsafe import Markup

from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.words.voice import Mistake


class StoppingPoint(Protocol):
    """The last place that a student rightly reached. The pages of feedback and on the class show it."""

    @property
    def place(self) -> str:
        """These words follow "went wrong", as "after 2 right pivots" does. The class is counted by them."""

    @property
    def numbers(self) -> Hashable:
        """This is equal for two students who had the same numbers before them."""

    @property
    def is_on_the_way(self) -> bool:
        """The fault is in the steps, and not only in the result that was read from them."""

    def for_student(self, layout: Layout) -> Markup: ...

    def for_class(self, layout: Layout) -> Markup: ...


@dataclass(frozen=True)
class Mark:
    """`share` is from 0 to 1. `praise` is what is said if there is no `mistake`."""

    share: Fraction
    mistake: Mistake | None = None
    stopped_at: StoppingPoint | None = None
    praise: str = "Right."
    # The answer is not known to be right or wrong, so `share` is no mark, and a teacher must judge it.
    is_held: bool = False

    @property
    def score(self) -> float:
        return float(self.share)

    def __str__(self) -> str:
        return self.mistake.why if self.mistake else self.praise


def no_marks(mistake: Mistake) -> Mark:
    return Mark(Fraction(0), mistake)


def for_the_teacher(mistake: Mistake) -> Mark:
    return Mark(Fraction(0), mistake, is_held=True)


def marking_failed(error: Exception) -> Mark:
    why = (
        "The answer could not be marked, so it may be right or wrong. It is left for your teacher to judge. "
        f"({type(error).__name__}: {error})"
    )
    return for_the_teacher(Mistake("not marked", why))
