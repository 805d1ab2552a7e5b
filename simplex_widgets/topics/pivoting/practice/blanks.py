"""A question, its blanks, and the exact check of what is typed into one."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.standard import StandardForm
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.answers import answer_name, answer_number, is_rounded
from simplex_widgets.render.marks import Marks
from simplex_widgets.words.symbols import name, number

from . import words
from .words import Hints

NONE, INFINITY, MINUS_INFINITY = "none", "∞", "−∞"
_WORDS = {
    **dict.fromkeys(("none", "-", "--", "n/a"), NONE),
    **{sign + word: INFINITY for sign in ("", "+") for word in ("inf", "infinity", "∞")},
    **{f"-{word}": MINUS_INFINITY for word in ("inf", "infinity", "∞")},
}
_DASHES = str.maketrans("−–—", "---", " ")

Answer = Fraction | str
Place = tuple[str, str]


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

    @property
    def answer(self) -> str:
        return name(self.right) if isinstance(self.right, str) else number(self.right)

    def fault(self, typed: object, accept_rounded: bool = False) -> str | None:
        text = str(typed).strip()
        if not text:
            return words.NOT_FILLED_IN
        try:
            given = self._read(text)
        except InputError as error:
            return str(error)
        if given == self.right:
            return None
        if isinstance(self.right, Fraction) and is_rounded(text, self.right):
            return None if accept_rounded else words.ROUNDED
        # Where two slips give the same number, there is no telling which was made.
        causes = [cause for slip, cause in self.slips if slip == given]
        if len(causes) == 1:
            return causes[0]
        return words.WRONG_SIGN if isinstance(given, Fraction) and -given == self.right else self.hints.advice

    def _read(self, text: str) -> Answer:
        if self.options:
            return text
        if self.form:
            return answer_name(text, self.form)
        word = _WORDS.get(text.lower().translate(_DASHES))
        return NONE if word == self.endless else word or answer_number(text, words.THAT)


@dataclass(frozen=True)
class PracticeQuestion:
    """The `shown` tableaux with their captions, and blanks by (row, column)."""

    prompt: str
    shown: list[tuple[str, Tableau, Marks]]
    blanks: dict[Place, Blank]
