"""Account for the text round a tableau, so that nothing is dropped with no record."""

from __future__ import annotations

import re
from collections.abc import Iterator

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.source import Token

from .cells import cells_of
from .table import Table

_FRAME = re.compile(r"\\(?:begin|end)\{[\w*]+\}(?:\{[^{}]*\})?|^[ |]*basis[ │|]+constant.*|^\s*\([0-9]\)\s*$")


def piece_of(line: Token, text: str, words: int | None = None) -> Token:
    """The part of a line from `text` on, or the whole line if `text` was spelt in another way there."""
    at = line.written.find(text) if words else line.written.rfind(text)
    if at < 0:
        return line
    end = line.at + at + len(text) if words else line.at + len(line.written.rstrip())
    return Token("remark", line.source[line.at + at : end], line.at + at, end, line.source)


def with_passed_over(tables: Iterator[Table], source: str) -> Iterator[Table]:
    """Each table gains the lines above it and among its rows, and the last gains those after it too."""
    start, table = 0, next(tables, None)
    while table:
        for line in sorted(table.lines_read, key=lambda line: line.at):
            table.passed_over += _lines_between(source, start, line.at)
            start = max(start, line.end)
        try:
            following = next(tables, None)
        except InputError:
            yield table
            raise
        if following is None:
            table.passed_over += _lines_between(source, start, len(source))
        table.passed_over.sort(key=lambda piece: piece.at)
        yield table
        table = following


def _lines_between(source: str, start: int, stop: int) -> Iterator[Token]:
    for line in re.finditer(r"\S(?:.*\S)?", source[start:stop]):
        if any(re.search(r"[^\W_]", cell.text) for cell in cells_of(_FRAME.sub("", line[0]))):
            yield Token("remark", line[0], start + line.start(), start + line.end(), source)
