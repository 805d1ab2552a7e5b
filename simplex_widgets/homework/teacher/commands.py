"""What the teacher's commands do: load the questions, mark a class, and mark one Gradescope submission."""

import json
import runpy
import sys
import traceback
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.simplex.progress import Progress
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.saving import write_atomically
from simplex_widgets.homework import ids
from simplex_widgets.homework.question import Questions

from . import words
from .class_list import ClassList, Student
from .gradebook import Gradebook
from .hand_ins import hand_ins
from .marking import Marking
from .pages import class_page, feedback_page
from .summary import account, flag_lines
from .tables import files_table, marks_table, points, printable, total

# Gradescope takes the output as HTML unless it is told otherwise.
_AS_TEXT = dict.fromkeys(("output_format", "test_output_format", "test_name_format"), "text")


class Scheme(NamedTuple):
    """The whole sheet is worth `points`. An answer that had help earns `with_help` of its mark."""

    points: Fraction
    with_help: Fraction


def questions_in(source: str) -> tuple[str, Questions]:
    """`source` is the teacher's own Python file and a name in it, as worksheets.py:WORKSHEET_1."""
    file, _, name = source.rpartition(":")
    if not file.endswith(".py") or not Path(file).is_file():
        raise InputError(
            f"{source} does not name a Python file and a set in it, as in worksheets.py:WORKSHEET_1."
        )
    sets = {
        key: value
        for key, value in _names_in(file).items()
        if isinstance(value, Mapping) and value and all(map(callable, value.values()))
    }
    if name not in sets:
        raise unknown("set of questions", name, sets)
    return name, ids.by_name(sets[name])


def _names_in(file: str) -> dict[str, Any]:
    # As in a notebook beside it, the file may import its neighbours, even when a question is posed.
    if (folder := str(Path(file).resolve().parent)) not in sys.path:
        sys.path.insert(0, folder)
    try:
        return runpy.run_path(file)
    except Exception as error:
        lines = [
            frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file
        ]
        place = f"Line {lines[-1]} of {file}" if lines else file
        raise InputError(f"{place} could not be run. {type(error).__name__}: {error}") from None


def mark_class(
    questions: Questions,
    class_list: ClassList,
    source: Path,
    folder: Path,
    title: str,
    scheme: Scheme,
    layout: Layout,
) -> str:
    """Write the gradebook, the tables and the pages, and return what to tell the teacher."""
    is_watched = sys.stdout.isatty()
    found = Marking(questions, class_list, scheme.with_help).of(hand_ins(source), is_watched)
    progress = Progress(is_watched, "pages of feedback written")
    # These come before the gradebook, whose flags are not for students.
    for count, result in enumerate(found.results, 1):
        path = folder / "feedback" / f"{ids.file_name(result.student.id)}.html"
        write_atomically(path, feedback_page(result, title, scheme.points, layout), makes_folder=True)
        progress.reached(count)
    progress.close()
    gradebook = Gradebook(found, class_list, title, scheme.points)
    files = {
        "gradebook.csv": gradebook.csv(),
        "marks.csv": marks_table(found),
        "files.csv": files_table(found),
        "class.html": class_page(found.results, title, layout),
    }
    for name, text in files.items():
        write_atomically(folder / name, text)
    wrote = f"Wrote {', '.join(files)} and feedback in {folder}."
    lines = [*account(found), *class_list.notes, *gradebook.notes, wrote, *flag_lines(found, "marks.csv")]
    return "\n".join(lines) + "\n"


def mark_for_gradescope(questions: Questions, root: Path, scheme: Scheme) -> str:
    """Read `root`/submission and its metadata, and write `root`/results/results.json whatever they hold."""
    try:
        report, said = _gradescope_report(questions, root, scheme)
    except InputError as error:
        said = words.nothing_was_marked(error)
        report = {"score": 0, "output": said, "tests": []}
    text = json.dumps(report | _AS_TEXT, indent=1)
    write_atomically(root / "results" / "results.json", text, makes_folder=True)
    return f"{said}\n"


def _gradescope_report(questions: Questions, root: Path, scheme: Scheme) -> tuple[dict[str, Any], str]:
    try:
        users = json.loads((root / "submission_metadata.json").read_bytes())["users"]
        known = [ids.checked(user[key]) for user in users for key in ("email", "sid") if user.get(key)]
        student = Student(known[0], tuple(known))
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        raise InputError("There is no submission_metadata.json that names a student.") from None
    found = Marking(questions, ClassList([student]), scheme.with_help, student).of(
        hand_ins(root / "submission")
    )
    (result,), most = found.results, scheme.points
    each = most / len(questions)
    tests = [
        {
            "name": name,
            **({} if answer.mark.is_held else {"score": float(points(answer.share * each))}),
            "max_score": float(points(each)),
            "output": printable(answer.feedback),
        }
        for name, answer in result.answers.items()
    ]
    # Gradescope must have a total, so where an answer is yet to be judged the output says what it leaves out.
    said = [*([f"{total(result, most)}."] if result.to_judge else []), *(flag.why for flag in result.flags)]
    output = "\n".join(map(printable, said))
    report = {"score": float(points(result.share * most)), "output": output, "tests": tests}
    return report, f"{student.id}: {total(result, most)}"
