"""Working in a file."""

from __future__ import annotations

import re

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.files import read, text_in
from simplex_widgets.formats.saving import FilePath
from simplex_widgets.formats.tableaux.equations import are_equations
from simplex_widgets.formats.text import is_tableau

from .paper import file as saved_working
from .report import CheckedWorking, check_working, checkable

MOST_BLOCKS_TRIED = 20


def check_file(path: FilePath, problem: FilePath | None = None) -> CheckedWorking:
    """The file is the widget's download, or text. With no `problem`, the text begins with it."""
    text = text_in(path)
    if text.lstrip().startswith("{") and saved_working.FORMAT in text:
        paper = saved_working.loads(text)
        if problem:
            paper.reading = checkable(read(problem))
        if isinstance(result := paper.check(), InputError):
            raise result
        return result
    return check_working(read(problem), text) if problem else check_working(*_parted(text))


def _parted(text: str) -> tuple[str, str]:
    """The working keeps its line numbers."""
    gaps = list(re.finditer(r"\n(?:[ \t,;]*\n)+", text))
    for gap, following in zip(gaps[:MOST_BLOCKS_TRIED], [*gaps[1:], None], strict=False):
        problem, block = text[: gap.start()], text[gap.end() : following.start() if following else None]
        is_dictionary = (
            are_equations(block) and bool(re.match(r"\s*\w+ *=", block)) and not re.search("[<>≤≥]", block)
        )
        if is_tableau(block) or is_dictionary:
            return problem, "\n" * text.count("\n", 0, gap.end()) + text[gap.end() :]
    raise InputError(
        "No tableau was found after a problem. Begin the file with the problem and a blank line, or name its file "
        "with --problem."
    )
