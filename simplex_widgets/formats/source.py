"""Tokens that remember where they stood, so that an error can point at its cause."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import exact

MAX_TEXT = 5_000_000
_END_OF_STATEMENT = re.compile("[\n;]")


def checked(text: str) -> str:
    """The text with plain line endings."""
    if not isinstance(text, str):
        raise InputError(f"Text is needed here, not {type(text).__name__}.")
    if len(text) > MAX_TEXT:
        raise InputError(f"The text has {len(text):,} characters, and the limit is {MAX_TEXT:,}.")
    return "\n".join(text.removeprefix("\ufeff").rstrip("\x1a").splitlines())


class Token(NamedTuple):
    """`text` is what the token means; it was written from `at` up to `end` in `source`."""

    kind: str
    text: str
    at: int
    end: int
    source: str

    @property
    def written(self) -> str:
        return self.source[self.at : self.end]

    @property
    def line(self) -> int:
        return self.source.count("\n", 0, self.at) + 1

    def error(self, message: str) -> InputError:
        line = self.line
        before = self.source[max(0, self.at - 60) : self.at].rpartition("\n")[2]
        shown = (before + self.source[self.at : self.at + 60].partition("\n")[0]).replace("\t", " ")
        error = InputError(f"Line {line}: {message}", line, f"    {shown}\n    {' ' * len(before)}^")
        start = max(self.source.rfind(mark, 0, self.at) for mark in "\n;") + 1
        stop = _END_OF_STATEMENT.search(self.source, self.at)
        error.span = (start, stop.start() if stop else len(self.source))
        return error

    def number(self, value: object = None) -> Fraction:
        """The token's own number, or one worked out from it, within the limit on size."""
        try:
            return exact(self.text if value is None else value, "this number")
        except InputError as error:
            raise self.error(str(error)) from None
