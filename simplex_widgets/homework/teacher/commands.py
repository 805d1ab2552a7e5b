"""What the teacher's commands do: mark a class, and mark one Gradescope submission."""

import json
import runpy
import sys
from collections.abc import Mapping
from fractions import Fraction
from pathlib import Path

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.saving import write_atomically
from simplex_widgets.homework import ids
from simplex_widgets.homework.question import Questions
from simplex_widgets.words.symbols import counted

from . import words
from .class_list import ClassList, Student
from .hand_ins import hand_ins
from .pages import class_page, feedback_page
from .results import Marking
from .tables import details, gradebook, points, total

MOST_FLAGS_PRINTED = 20


def questions_in(source: str) -> tuple[str, Questions]:
    """`source` is the teacher's own Python file and a name in it, as worksheets.py:WORKSHEET_1."""
    file, _, name = source.rpartition(":")
    if not file.endswith(".py") or not Path(file).is_file():
        raise InputError(
            f"{source} does not name a Python file and a set in it, as in worksheets.py:WORKSHEET_1."
        )
    sets = {
        key: value
        for key, value in runpy.run_path(file).items()
        if isinstance(value, Mapping) and value and all(map(callable, value.values()))
    }
    if name not in sets:
        raise unknown("set of questions", name, sets)
    return name, ids.by_name(sets[name])


def mark_class(
    questions: Questions,
    class_list: ClassList,
    source: Path,
    folder: Path,
    title: str,
    most: Fraction,
    layout: Layout,
) -> str:
    """Write the gradebook, the table and the pages, and return what to tell the teacher."""
    marking = Marking(questions, class_list)
    marking.take_all(hand_ins(source), progress=sys.stdout.isatty())
    results = marking.finish()
    files = {
        "gradebook.csv": gradebook(results, class_list, title, most),
        "marks.csv": details(results, marking.strays),
        "class.html": class_page(results, title, layout),
    }
    for name, text in files.items():
        write_atomically(folder / name, text, makes_folder=True)
    for result in results:
        path = folder / "feedback" / f"{ids.file_name(result.student.id)}.html"
        write_atomically(path, feedback_page(result, title, most, layout), makes_folder=True)
    flags = [f"{result.student.id}: {flag.kind}. {flag.why}" for result in results for flag in result.flags]
    flags += [f"{flag.kind}: {flag.why}" for flag in marking.strays]
    answers = [answer for result in results for answer in result.answers.values()]
    if bad := sum(bool(answer.file) and not (answer.exercise or answer.mark.is_held) for answer in answers):
        flags.insert(0, words.not_these_problems(bad))
    count = sum(result.is_marked for result in results)
    lines = [words.handed_in(count, len(results)), f"Wrote {', '.join(files)} and feedback in {folder}."]
    if flags:
        lines.append(f"Look at {counted(len(flags), 'thing')} before you import. marks.csv lists them all.")
    shown = ["".join(c if c.isprintable() else "?" for c in flag) for flag in flags[:MOST_FLAGS_PRINTED]]
    return "\n".join([*lines, *(f"  {flag}" for flag in shown)]) + "\n"


def mark_for_gradescope(questions: Questions, root: Path, most: Fraction) -> str:
    """Read `root`/submission and its metadata, and write `root`/results/results.json."""
    try:
        users = json.loads((root / "submission_metadata.json").read_bytes())["users"]
        known = [ids.checked(user[key]) for user in users for key in ("email", "sid") if user.get(key)]
        student = Student(known[0], tuple(known))
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        raise InputError(f"{root} has no submission_metadata.json that names a student.") from None
    marking = Marking(questions, ClassList([student]), is_whole_class=False)
    for file in hand_ins(root / "submission"):
        marking.take(file, student)
    (result,), each = marking.finish(), most / len(questions)
    tests = [
        {
            "name": name,
            **({} if mark.is_held else {"score": float(points(mark.share * each))}),
            "max_score": float(points(each)),
            "output": str(mark),
        }
        for name, (mark, *_) in result.answers.items()
    ]
    # Gradescope must have a total, so where an answer is yet to be judged the output says what it leaves out.
    said = [*([f"{total(result, most)}."] if result.to_judge else []), *(flag.why for flag in result.flags)]
    report = {"score": float(points(result.share * most)), "output": "\n".join(said), "tests": tests}
    write_atomically(root / "results" / "results.json", json.dumps(report, indent=1), makes_folder=True)
    return f"{student.id}: {total(result, most)}\n"
