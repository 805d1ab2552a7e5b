"""The record of one reading: what became of each part of the text, and what could have been meant otherwise."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

from simplex_widgets.formats.lexer import visible
from simplex_widgets.formats.quotes import in_quotes
from simplex_widgets.formats.source import Token

from .shapes import as_written

# A "remark" is whatever no pass has read or given another role, so nothing can be left out unseen.
Role = Literal["label", "comment", "title", "meaning", "remark"]
MOST_NOTES = 20


class Aside(NamedTuple):
    """A piece of the text that is not read as mathematics."""

    role: Role
    tokens: Sequence[Token]


class Doubt(NamedTuple):
    """The statement at `place` might be meant with some tokens `added` to it, or `removed` from it.

    If that makes another statement, `question` is put to the user. Where the text gives a reason for the first
    reading, the doubt is only noted.
    """

    question: str
    place: Token
    added: Sequence[Token] = ()
    removed: Sequence[Token] = ()
    has_reason: bool = False


class Account:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.asides: list[Aside] = []
        self.doubts: list[Doubt] = []
        self.notes: list[tuple[Token, str]] = []
        self._is_known = bytearray(tokens[-1].end if tokens else 0)

    def know(self, tokens: Iterable[Token]) -> None:
        """These are read: as mathematics, or as punctuation, a keyword or markup."""
        for token in tokens:
            self._is_known[token.at] = True

    def set_aside(self, role: Role, tokens: Sequence[Token]) -> None:
        self.know(tokens)
        self.asides += [Aside(role, tokens)] if tokens else []

    def note(self, place: Token, sentence: str) -> None:
        self.notes.append((place, sentence))

    def numbered_notes(self) -> list[str]:
        """Each begins with its line, and they come in the order of the text."""
        line, counted, notes = 1, 0, []
        for place, sentence in sorted(self.notes, key=lambda note: note[0].at):
            line, counted = line + place.source.count("\n", counted, place.at), place.at
            notes.append(f"Line {line}: {sentence}")
        if len(notes) > MOST_NOTES:
            notes[MOST_NOTES - 1 :] = [
                f"{notes[MOST_NOTES - 1]} There are {len(notes) - MOST_NOTES} more such notes."
            ]
        return notes

    def all_asides(self) -> list[Aside]:
        return sorted([*self.asides, *self._remarks()], key=lambda aside: aside.tokens[0].at)

    def _remarks(self) -> Iterator[Aside]:
        shown = (token for token in visible(self.tokens) if token.end > token.at)
        for is_known, tokens in groupby(shown, lambda token: self._is_known[token.at]):
            if not is_known:
                yield Aside("remark", list(tokens))


def quoted(tokens: Sequence[Token]) -> str:
    return in_quotes(as_written(tokens))
