"""A whole sheet's work as the one file that is handed in."""

import json
from collections.abc import Mapping
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.widgets.kit.work import Work
from simplex_widgets.widgets.kit.work_file import SHEET_FORMAT, VERSION, records_in

from . import ids
from .question import Question


def dumps_sheet(student: str, answers: Mapping[str, tuple[Question[Any], Work]]) -> str:
    records = {name: question.file.record(work) for name, (question, work) in answers.items()}
    sheet = {"format": SHEET_FORMAT, "version": VERSION, "student": student, "answers": records}
    return json.dumps(sheet, default=str) + "\n"


def sheet_in(data: dict[str, Any]) -> tuple[str, dict[str, object]]:
    """Return the student's id, and each question's record."""
    if data["format"] != SHEET_FORMAT:
        raise InputError(
            "The file holds one problem's work, and not a sheet. Open it from that question, under More."
        )
    records = records_in(data)
    return ids.checked(data["student"]), records
