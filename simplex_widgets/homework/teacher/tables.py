"""Marks as CSV: a row for each answer, and a row for each file."""

import csv
import io
from collections.abc import Iterable
from fractions import Fraction

from . import words
from .results import ClassResults, MarkedAnswer, Result

MOST_CELL_CHARACTERS = 500
_MARKS_HEADING = [
    *("student", "exercise", "score", "mistake", "feedback"),
    *("outcome", "hints", "answers shown", "wrong tries", "file"),
]


def points(value: Fraction) -> str:
    """Write it to two places, with a half rounded up."""
    whole, hundredths = divmod(int(value * 100 + Fraction(1, 2)), 100)
    return f"{whole}.{hundredths:02}".rstrip("0").rstrip(".")


def total(result: Result, most: Fraction) -> str:
    earned = points(result.share * most), points(most)
    return words.so_far(*earned, result.to_judge) if result.to_judge else words.out_of(*earned)


def marks_table(found: ClassResults) -> str:
    rows = []
    for result in found.results:
        student = _as_text(result.student.id)
        rows += [[student, _as_text(name), *_on_answer(answer)] for name, answer in result.answers.items()]
        rows += [[student, "", "", kind, _as_text(why)] for kind, why in result.flags]
    rows += [["", "", "", kind, _as_text(why)] for kind, why in found.flags]
    return _for_spreadsheets(_MARKS_HEADING, rows)


def _on_answer(answer: MarkedAnswer) -> list[str]:
    mark, help = answer.mark, answer.work.help
    counts = (help.hints, help.answers_shown, help.wrong_tries)
    return [
        "" if mark.is_held else f"{float(answer.share):.3f}",
        mark.mistake.kind if mark.mistake else "",
        _as_text(answer.feedback),
        answer.outcome,
        *(str(count) if count or help.is_complete else "" for count in counts),
        _as_text(answer.file.name if answer.file else ""),
    ]


def files_table(found: ClassResults) -> str:
    rows = [
        [file.name, file.student.id if file.student else "", file.fate, " ".join(file.remarks)]
        for file in found.files
    ]
    return _for_spreadsheets(
        ["file", "student", "fate", "remarks"], [list(map(_as_text, row)) for row in rows]
    )


def printable(text: str) -> str:
    """A student's text may hold anything, such as a terminal's commands or half of a character."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in text[:MOST_CELL_CHARACTERS])


def _as_text(cell: str) -> str:
    """A leading apostrophe stops a spreadsheet from running a formula, or turning an id into a number or date."""
    return printable(cell) if not cell or cell[0].isalpha() else f"'{printable(cell)}"


def _for_spreadsheets(heading: list[str], rows: list[list[str]]) -> str:
    """With a byte-order mark, spreadsheets read it as UTF-8."""
    return "\ufeff" + as_csv([heading, *(row + [""] * (len(heading) - len(row)) for row in rows)])


def as_csv(rows: Iterable[list[str]]) -> str:
    table = io.StringIO()
    csv.writer(table).writerows(rows)
    return table.getvalue()
