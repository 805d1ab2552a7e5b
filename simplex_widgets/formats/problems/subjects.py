"""Which variables a word such as the "and integer" after "x, y >= 0" is about."""

from __future__ import annotations

from simplex_widgets.formats.quotes import some
from simplex_widgets.formats.source import Token

from .lists import Note


class Subjects:
    """The variables of the last clause about signs, and of those before it that have had no such word."""

    def __init__(self) -> None:
        self.last: list[str] = []
        self.earlier: list[str] = []
        self.has_word = False
        self.clauses_in_statement = 0

    def begin_statement(self) -> None:
        self.clauses_in_statement = 0

    def turn_to(self, names: list[str], has_word: bool = False) -> None:
        """A row has no `names`, and ends the run of clauses."""
        if self.has_word or has_word or not names:
            self.earlier = []
        else:
            self.earlier += self.last
        self.last, self.has_word = names, has_word
        self.clauses_in_statement += 1

    def of(self, word: Token, note: Note) -> list[str]:
        if not self.last:
            raise word.error("say which variables this is about.")
        others = [name for name in dict.fromkeys(self.earlier) if name not in self.last]
        self.earlier, self.has_word = [], True
        last, said = some(self.last), word.written
        if others and self.clauses_in_statement != 1:
            both = some([*others, *self.last])
            raise word.error(
                f"this could be '{both} {said}' or '{last} {said}'. Write whichever you mean, on its own line."
            )
        if others:
            note(word, f"'{said}' is taken to hold for {last}, and not for {some(others)}.")
        return self.last
