"""A class's homework: sheets, answer keys, and the marking of saved work."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.saving import FilePath, write_atomically
from simplex_widgets.homework import ids
from simplex_widgets.homework.question import Question, Questions, posed
from simplex_widgets.render.export import export
from simplex_widgets.render.writers import WRITERS

from .class_list import ClassList, Student
from .hand_ins import hand_ins
from .marking import Marking, share_with_help
from .summary import account, flag_lines
from .tables import marks_table

_SUFFIXES = {"text": "txt", "markdown": "md", "html": "html", "latex": "tex"}


class Assignment:
    """A whole class's homework: write each student's sheet and answer key, and mark what is handed in.

    `exercises` maps each question's name to a function from a student's id to that student's Exercise.

    >>> assignment = sw.Assignment({"q1": lambda student: sw.Exercise(sw.random_lp(student))}, ["ann", "bo"])
    >>> assignment.write("class")
    >>> assignment.mark("class", "marks.csv", progress=False)
    Counter({'no file': 2})
    """

    def __init__(self, exercises: Questions, students: Iterable[str | int]) -> None:
        if isinstance(students, str):
            raise InputError("students must be a list of ids, not one text.")
        self._questions, self._students = ids.by_name(exercises), ids.distinct(students)
        self.exercises = {
            (student, title): posed(self._questions, title, student)
            for student in self._students
            for title in self._questions
        }

    def write(self, folder: FilePath, format: str = "html", layout: str | Layout = "standard") -> None:
        """Write sheets/ID and keys/ID in `folder`, for each student."""
        if format not in WRITERS:
            raise unknown("format", format, WRITERS)
        writer, pages = WRITERS[format], dict[tuple[str, str], list[str]]()
        for (student, title), exercise in self.exercises.items():
            heading = writer.heading(f"{student}: {title}")
            key = exercise.key(format, layout)
            pages.setdefault(("sheets", student), []).extend([heading, export(exercise, format, layout)])
            pages.setdefault(("keys", student), []).extend([heading, key])
        for (kind, student), parts in pages.items():
            path = Path(folder) / kind / f"{ids.file_name(student)}.{_SUFFIXES[format]}"
            write_atomically(path, writer.document("\n\n".join(parts)), makes_folder=True)

    def mark(
        self, folder: FilePath, csv_path: FilePath, progress: bool = True, *, with_help: object = 1
    ) -> Counter[str]:
        """Mark what was handed in, from a folder or a ZIP, into a CSV. Returns the class's first mistakes by kind.

        An answer that had help earns the share `with_help` of its mark, from 0 to 1.
        """
        class_list = ClassList([Student(student) for student in self._students])

        def pose(title: str, typed: str) -> Question[Any]:
            student = class_list.with_id(typed)
            return self.exercises[student.id, title] if student else self._questions[title](typed)

        questions = {title: partial(pose, title) for title in self._questions}
        marking = Marking(questions, class_list, share_with_help(with_help, "with_help"))
        found = marking.of(hand_ins(Path(folder)), progress)
        write_atomically(csv_path, marks_table(found))
        if progress:
            print(*account(found), *flag_lines(found, Path(csv_path).name), sep="\n")
        marks = (answer.mark for result in found.results for answer in result.answers.values())
        return Counter(mark.mistake.kind for mark in marks if mark.mistake)
