"""A class's homework: sheets, answer keys, and the marking of saved work."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.saving import FilePath, write_atomically
from simplex_widgets.render.export import export
from simplex_widgets.render.writers import WRITERS
from simplex_widgets.words.voice import Mistake

from . import saved
from .exercise import Exercise, Mark

_SUFFIXES = {"text": "txt", "markdown": "md", "html": "html", "latex": "tex"}


class Assignment:
    """A whole class's homework: write each student's sheet and answer key, and mark what is handed in.

    `exercises` maps each question's name to a function from a student's id to that student's Exercise.

    >>> assignment = sw.Assignment({"q1": lambda student: sw.Exercise(sw.random_lp(student))}, ["ann", "bo"])
    >>> assignment.write("class")
    >>> assignment.mark("class", "marks.csv", progress=False)
    Counter({'no file': 2})
    """

    def __init__(
        self, exercises: Mapping[str, Callable[[str], Exercise]], students: Iterable[str | int]
    ) -> None:
        if isinstance(students, str):
            raise InputError("students must be a list of ids, not one text.")
        ids = file_names(map(str, students))
        file_names(exercises)
        self.exercises = {
            (student, title): make(student) for student in ids for title, make in exercises.items()
        }

    def write(self, folder: FilePath, format: str = "html", layout: str | Layout = "standard") -> None:
        """Write sheets/ID and keys/ID in `folder`, for each student."""
        if format not in WRITERS:
            raise unknown("format", format, WRITERS)
        writer, pages = WRITERS[format], dict[tuple[str, str], list[str]]()
        for (student, title), exercise in self.exercises.items():
            heading, task = writer.heading(f"{student}: {title}"), writer.paragraph(exercise.task)
            key = export(solve(exercise.start, exercise.rule, exercise.method), format, layout)
            pages.setdefault(("sheets", student), []).extend([heading, export(exercise.lp, format), task])
            pages.setdefault(("keys", student), []).extend([heading, key])
        for (kind, student), parts in pages.items():
            (Path(folder) / kind).mkdir(parents=True, exist_ok=True)
            path = Path(folder) / kind / f"{student}.{_SUFFIXES[format]}"
            write_atomically(path, writer.document("\n\n".join(parts)))

    def mark(self, folder: FilePath, csv_path: FilePath, progress: bool = True) -> Counter[str]:
        """Mark each `folder`/ID/NAME.json into a CSV, and count the class's first mistakes by kind."""
        if not Path(folder).is_dir():
            raise InputError(f"There is no folder {folder}.")
        unmarked = {str(path.relative_to(folder).as_posix()) for path in Path(folder).rglob("*.json")}
        spellings = {file.lower(): file for file in sorted(unmarked)}
        rows, mistakes = [["student", "exercise", "score", "mistake", "feedback"]], Counter[str]()
        for count, ((student, title), exercise) in enumerate(self.exercises.items(), 1):
            file = f"{student}/{title}.json"
            # As in a seed, the case of an id does not count.
            file = file if file in unmarked else spellings.get(file.lower(), file)
            mark = (
                _marked(exercise, Path(folder, file))
                if file in unmarked
                else Mark(0.0, Mistake("no file", f"{file} is missing."))
            )
            unmarked.discard(file)
            kind = mark.mistake.kind if mark.mistake else ""
            mistakes.update([kind] if kind else [])
            rows.append([_as_text(student), _as_text(title), f"{mark.score:.3f}", kind, _as_text(str(mark))])
            if progress and (count % 100 == 0 or count == len(self.exercises)):
                print(
                    f"\rMarked {count} of {len(self.exercises)}",
                    end="\n" if count == len(self.exercises) else "",
                )
        rows += [["", "", "", "unexpected file", _as_text(file)] for file in sorted(unmarked)]
        table = io.StringIO()
        csv.writer(table).writerows(rows)
        # With a byte-order mark, spreadsheets read it as UTF-8.
        write_atomically(csv_path, "\ufeff" + table.getvalue())
        return mistakes


def _marked(exercise: Exercise, path: Path) -> Mark:
    try:
        work = saved.load(exercise.start, path)
    except InputError as error:
        return Mark(0.0, Mistake("bad file", str(error)))
    return exercise.mark(work.moves, work.claim, work.x, work.z)


def _as_text(cell: str) -> str:
    """A leading apostrophe stops a spreadsheet from running a formula, or turning an id into a number or date."""
    return cell[:500] if cell[:1].isalpha() else f"'{cell[:500]}"


def file_names(names: Iterable[str]) -> list[str]:
    listed = list(names)
    for text in listed:
        if not re.fullmatch(r"\w[\w .@+-]{0,99}", text):
            raise InputError(f"{text!r} cannot be a file's name. Use letters, digits, spaces and . @ + - _")
    if repeated := [text for text, count in Counter(map(str.lower, listed)).items() if count > 1]:
        raise InputError(f"{repeated[0]!r} is listed twice.")
    return listed
