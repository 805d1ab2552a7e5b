"""One row for each student, to import. An empty cell erases a mark, so whatever must stay is written again."""

import re
from fractions import Fraction

from simplex_widgets.homework import ids

from . import words
from .class_list import ClassList
from .results import ClassResults, Result
from .tables import as_csv, points

_FORMULA = re.compile(r"[=@\t\r]|[+-](?![\d ]+$)")
# Canvas heads a column "Title (123)", and Moodle "Assignment: Title (Real)".
_TITLE_IN = {"canvas": r"(.*) \(\d+\)", "moodle": r"(?:[^:]*: )?(.*) \(Real\)", "plain": r"(.*)"}


class Gradebook:
    """Making it flags each student whose cell is not simply their mark. `notes` are on the whole column."""

    def __init__(self, found: ClassResults, class_list: ClassList, title: str, most: Fraction) -> None:
        self._class_list, self._most = class_list, most
        self._column, self._title = _column_for(title, class_list)
        self._may_write_zeros = not found.unclaimed
        self._cells = {result.student: self._cell(result) for result in found.results}
        is_export = class_list.system != "plain"
        self.notes = [words.no_such_column(title)] if is_export and not self._column else []

    def csv(self) -> str:
        """An importer must get each id as it gave it, so only what a spreadsheet would run is changed."""
        columns = self._class_list.columns or ["student"]
        rows = [[*columns, self._title]]
        if self._class_list.system == "canvas":
            rows.append(["Points Possible", *[""] * (len(columns) - 1), points(self._most)])
        for student, cell in self._cells.items():
            rows.append([*(student.cells.get(column, student.id) for column in columns), cell])
        return as_csv([f"'{cell}" if _FORMULA.match(cell) else cell for cell in row] for row in rows)

    def _cell(self, result: Result) -> str:
        earned = points(result.share * self._most)
        before = result.student.cells.get(self._column, "") if self._column else ""
        # Moodle exports a dash where there is no mark.
        before = "" if before == "-" else before
        if result.has_total and before.upper() != "EX":
            if before and not _is_same_number(before, earned):
                result.flag(words.replaced(before, earned))
            return earned
        if before:
            if not _is_same_number(before, "0"):
                result.flag(words.kept(before))
            return before
        if result.has_sent:
            return ""
        if not self._may_write_zeros:
            result.flag(words.MAY_HAVE_SENT)
        return "0" if self._may_write_zeros else ""


def _column_for(title: str, class_list: ClassList) -> tuple[str | None, str]:
    """Return the heading of the class list's column for this work, and the title as that column spells it."""
    headings = list(class_list.students[0].cells)
    for heading in headings:
        match = re.fullmatch(_TITLE_IN[class_list.system], heading)
        if _loosely(spelt := match[1] if match else heading) == _loosely(title):
            return heading, spelt
    # Moodle's grading worksheet is about one assignment.
    return "Grade" if {"Identifier", "Grade"} <= set(headings) else None, title


def _loosely(title: str) -> list[str]:
    return ids.same(title).replace("_", " ").split()


def _is_same_number(cell: str, number: str) -> bool:
    plain = cell.replace(",", ".")
    return (plain.rstrip("0").rstrip(".") if "." in plain else plain) == number
