"""A question with blanks, and the exact check of what is typed into one of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.problem.standard import StandardForm
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.answers import answer_cost, answer_name
from simplex_widgets.render.marks import NO_MARKS, Marks
from simplex_widgets.words.symbols import name, number

from . import words
from .words import Hints

NONE, INFINITY, MINUS_INFINITY = "none", "∞", "−∞"
_WORDS = {
    **dict.fromkeys(("none", "-", "--", "n/a", "na", "undefined", "nolimit"), NONE),
    **{sign + word: INFINITY for sign in ("", "+") for word in ("inf", "infinity", "∞")},
    **{f"-{word}": MINUS_INFINITY for word in ("inf", "infinity", "∞")},
}
_DASHES = str.maketrans("−–—", "---", " ")
# A choice can be given from Python with the signs that a keyboard has.
_KEYBOARD = {"<=": "≤", ">=": "≥"}

Answer = Cost | str
# The titles of a blank's row and column.
Place = tuple[str, str]
Answers = Mapping[Place, Answer]


@dataclass(frozen=True)
class Blank:
    """`slips` are wrong answers, each with what would give it. With `options` it is a choice, and with `form` a variable."""

    right: Answer
    hints: Hints
    slips: Sequence[tuple[Answer, str]] = ()
    options: tuple[str, ...] = ()
    form: StandardForm | None = None
    # The infinity that means the same as "none" here.
    endless: str = INFINITY
    # What would be written with no work done, by copying what is on show.
    copied: Answer | None = None
    # Each is a way to work this blank out from the student's other answers, taken as right.
    following: Sequence[Callable[[Answers], Answer | None]] = ()
    # A slip that is repeated among the blanks of one line costs once.
    line: str = ""

    @property
    def answer(self) -> str:
        if isinstance(self.right, str):
            return self.right if self.options else name(self.right)
        return number(self.right)

    def read(self, text: str) -> Answer:
        if self.options:
            for typed, sign in _KEYBOARD.items():
                text = text.replace(typed, sign)
            same = (each for each in self.options if each.replace(" ", "") == text.replace(" ", ""))
            return next(same, text)
        if self.form:
            return answer_name(text, self.form)
        word = _WORDS.get(text.lower().translate(_DASHES))
        return NONE if word == self.endless else word or answer_cost(text, words.THAT)

    def cause_of(self, given: Answer) -> str | None:
        """Name the slip that gives this wrong answer. Where two give the same, there is no telling which was made."""
        causes = [cause for slip, cause in self.slips if slip == given]
        if len(causes) == 1:
            return causes[0]
        return words.WRONG_SIGN if not isinstance(given, str) and -given == self.right else None


class OnShow(NamedTuple):
    """A tableau or a problem that a question is about."""

    thing: Tableau | LP
    marks: Marks = NO_MARKS
    caption: str = ""


@dataclass(frozen=True)
class PracticeQuestion:
    """Answers are given and stored in the order of the `blanks`, which must therefore never change."""

    prompt: str
    shown: list[OnShow]
    blanks: dict[Place, Blank]
    # A layout may show the rows or the columns in another order.
    rows: Sequence[str] = ()
    columns: Sequence[str] = ()
    # Where books differ, this gives the blanks as the way nearest to the student's answers would fill them.
    nearest_way: Callable[[Answers], dict[Place, Blank]] | None = None

    @property
    def row_titles(self) -> Sequence[str]:
        return self.rows or list(dict.fromkeys(row for row, _ in self.blanks))

    @property
    def column_titles(self) -> Sequence[str]:
        return self.columns or list(dict.fromkeys(column for _, column in self.blanks))

    def called(self, place: Place) -> str:
        return ", ".join(place) if len(self.blanks) > 1 else ""


def number_at(answers: Answers, place: Place) -> Fraction | None:
    """Return what the student wrote there, if it is a plain number."""
    answer = answers.get(place)
    return answer if isinstance(answer, Fraction) else None
