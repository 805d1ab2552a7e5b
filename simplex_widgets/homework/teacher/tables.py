"""Marks as CSV: the detailed table, and one row for each student for a gradebook."""

import csv
import io
import re
from collections.abc import Iterable
from fractions import Fraction

from simplex_widgets.words.voice import Mistake

from . import words
from .class_list import ClassList
from .results import Result

_FORMULA = re.compile(r"[=@\t\r]|[+-](?![\d ]+$)")


def points(value: Fraction) -> str:
    """To two places, with a half rounded up."""
    whole, hundredths = divmod(int(value * 100 + Fraction(1, 2)), 100)
    return f"{whole}.{hundredths:02}".rstrip("0").rstrip(".")


def total(result: Result, most: Fraction) -> str:
    earned = points(result.share * most), points(most)
    return words.so_far(*earned, result.to_judge) if result.to_judge else words.out_of(*earned)


def details(results: list[Result], strays: list[Mistake]) -> str:
    rows = [["student", "exercise", "score", "mistake", "feedback"]]
    for result in results:
        student = _as_text(result.student.id)
        for name, (mark, *_) in result.answers.items():
            kind = mark.mistake.kind if mark.mistake else ""
            score = "" if mark.is_held else f"{mark.score:.3f}"
            rows.append([student, _as_text(name), score, kind, _as_text(str(mark))])
        rows += [[student, "", "", kind, _as_text(why)] for kind, why in result.flags]
    rows += [["", "", "", kind, _as_text(why)] for kind, why in strays]
    # With a byte-order mark, spreadsheets read it as UTF-8.
    return "\ufeff" + _csv(rows)


def gradebook(results: list[Result], class_list: ClassList, title: str, most: Fraction) -> str:
    """An importer must get each id as it gave it, so only what a spreadsheet would run is changed."""
    columns = class_list.columns or ["student"]
    rows = [[*columns, title]]
    if class_list.system == "canvas":
        rows.append(["Points Possible", *[""] * (len(columns) - 1), points(most)])
    for result in results:
        cells = [result.student.cells.get(column, result.student.id) for column in columns]
        rows.append([*cells, "" if result.is_held or result.to_judge else points(result.share * most)])
    return _csv([f"'{cell}" if _FORMULA.match(cell) else cell for cell in row] for row in rows)


def _as_text(cell: str) -> str:
    """A leading apostrophe stops a spreadsheet from running a formula, or turning an id into a number or date."""
    return cell[:500] if cell[:1].isalpha() else f"'{cell[:500]}"


def _csv(rows: Iterable[list[str]]) -> str:
    table = io.StringIO()
    csv.writer(table).writerows(rows)
    return table.getvalue()
