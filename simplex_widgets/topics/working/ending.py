"""Where a student's tableaux end, and their conclusion begins."""

from __future__ import annotations

import re
from itertools import takewhile

from simplex_widgets.formats.lexer import lex
from simplex_widgets.formats.source import Token

from .statements import sentences_in

MOST_LINES, MOST_LETTERS = 40, 2000
_OF_TABLES = {"|", "&", "row_end", "end", "tag", "rule"}
_CELLS = re.compile(r"[dM][)}]? +[-(]*[dM]")
_LISTED = re.compile(r"[dM] ?[,;']+ ?-?[dM]")
_BLANK_CELL = re.compile(r"[,;] ?[,;]|\S\t\t")
_BRACKETED = re.compile(r"\([^()]*[,'][^()]*\)")
_EQUATION = re.compile(r"(?:w )?(?!.*[wn] [wn])[^=,:]*=[^=,:]*,?")


def without_conclusion(texts: list[str]) -> tuple[list[str], str]:
    """The conclusion is whatever comes after the last line of a tableau."""
    if not texts:
        return [], ""
    lines = texts[-1].split("\n")
    start = len(lines) - _lines_of_conclusion(lines[-MOST_LINES:])
    kept, ending = "\n".join(lines[:start]), "\n".join(lines[start:])
    if kept.strip():
        return [*texts[:-1], kept], ending
    if len(texts) == 1:
        return texts, ""
    earlier, more = without_conclusion(texts[:-1]) if len(texts) < MOST_LINES else (texts[:-1], "")
    return earlier, f"{more}\n{ending}".strip()


def _lines_of_conclusion(lines: list[str]) -> int:
    """Among tables, no equation is a row. Among equations, `z = 12` is one only in the last dictionary."""
    count, last_equation = 0, None
    for k in reversed(range(len(lines))):
        shape = _shape_of(lines[k])
        if _is_row_of_table(lines[k], shape):
            return count if last_equation is None or "=" not in shape else last_equation
        if _EQUATION.fullmatch(shape) and (_has_terms(lines[k], shape) or _ends_dictionary(lines, k)):
            if last_equation is not None:
                return last_equation
            last_equation = count
        count += 1
    return count if last_equation is None else last_equation


def _is_row_of_table(line: str, shape: str) -> bool:
    if "=" not in shape and ":" not in shape and _LISTED.search(shape) and shape.count("w") < 3:
        return True
    return bool(_CELLS.search(shape) or "|" in shape or _BLANK_CELL.search(line)) and not _is_read(line)


def _has_terms(line: str, shape: str) -> bool:
    return sum(map(shape.count, "nwM")) > 1 and not _is_read(line)


def _is_read(line: str) -> bool:
    sentences = sentences_in(line[:MOST_LETTERS])
    return bool(sentences) and all(each.statements for each in sentences)


def _shape_of(line: str) -> str:
    """d for a number, d'd for one with commas, w for a word, n for any other name, and | for whatever lays out a table."""
    shape = "".join(map(_shape, lex(line.strip()))) if len(line) <= MOST_LETTERS else "|"
    return _BRACKETED.sub("()", shape)


def _shape(token: Token) -> str:
    if token.kind in _OF_TABLES:
        return "|"
    if token.kind == "number":
        return "d'd" if "," in token.text else "d"
    if token.kind == "name":
        return "M" if token.text == "M" else "w" if token.text.isalpha() and len(token.text) > 1 else "n"
    return {"space": " ", "markup": ""}.get(token.kind, token.text if len(token.text) == 1 else "?")


def _ends_dictionary(lines: list[str], k: int) -> bool:
    """`z = 12` is a row whose terms are left out, if it is straight under equations that have no row for z."""
    above = [*takewhile(lambda line: _EQUATION.fullmatch(_shape_of(line)), reversed(lines[:k]))]
    subjects = [line.partition("=")[0].strip().lower() for line in above]
    is_new = lines[k].partition("=")[0].strip().lower() not in subjects
    return is_new and any(_has_terms(line, _shape_of(line)) for line in above)
