"""The `simplex-widgets` command."""

import argparse
import io
import sys
from collections.abc import Callable, Sequence
from importlib.metadata import version
from pathlib import Path

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.rules import RULES
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.tableau.layouts import LAYOUTS, layout_named
from simplex_widgets.course.lessons import copy_lessons
from simplex_widgets.course.notebooks import all_pass, refresh
from simplex_widgets.course.site import build_site
from simplex_widgets.formats.answers import answer_number
from simplex_widgets.formats.files import READERS, read, text_in
from simplex_widgets.formats.text import read_text, reader_for
from simplex_widgets.homework.teacher.assignment import Assignment
from simplex_widgets.homework.teacher.class_list import read_class_list
from simplex_widgets.homework.teacher.commands import Scheme, mark_class, mark_for_gradescope, questions_in
from simplex_widgets.homework.teacher.marking import share_with_help
from simplex_widgets.methods import METHODS
from simplex_widgets.render.export import export
from simplex_widgets.render.walk import is_too_long
from simplex_widgets.render.writers import WRITERS
from simplex_widgets.topics.modelling.check import check_model
from simplex_widgets.topics.working.files import check_file
from simplex_widgets.topics.working.tables import working_text
from simplex_widgets.words import relaxation
from simplex_widgets.words.solution import summary
from simplex_widgets.words.symbols import counted, name, number


class _NotRight(Exception):
    """A check or a test has failed, so the command ends with status 1."""


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="simplex-widgets", description="The simplex method, exactly.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {version('simplex-widgets')}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    command = commands.add_parser("lessons", help="copy the lessons to a folder, and overwrite nothing")
    command.set_defaults(run=_lessons)
    command.add_argument("folder", type=Path)
    command = commands.add_parser("site", help="build a JupyterLite site, for any static host")
    command.set_defaults(run=_site)
    command.add_argument("folder", type=Path)
    command.add_argument("--lessons", type=Path, help="a folder of your own notebooks")
    command.add_argument(
        "--include",
        action="append",
        default=[],
        metavar="PATTERN",
        help="also publish these, such as '*.pdf'",
    )
    command.add_argument("--pyodide", type=Path, help="an unpacked Pyodide to serve, in place of its CDN")
    command = commands.add_parser("solve", help="print the steps for a file")
    command.set_defaults(run=_solved)
    command.add_argument("file", help="typed text, CPLEX LP format, MPS, or a table in CSV or Excel")
    command.add_argument("--input-format", choices=READERS, help="if the wrong one is taken")
    command.add_argument("--rule", choices=RULES)
    command.add_argument("--method", choices=METHODS, default="two-phase")
    command.add_argument("--layout", choices=LAYOUTS, default="standard")
    command.add_argument("--format", choices=WRITERS, default="text")
    command.add_argument("--decimals", type=int)
    command.add_argument("--encoding", help="if it is not UTF-8, UTF-16 or Windows-1252")
    command = commands.add_parser("check", help="find the slips in a file of tableaux, or check a model")
    command.set_defaults(run=_checked)
    command.add_argument("file", help="the problem, a blank line and the tableaux; or the widget's download")
    against = command.add_mutually_exclusive_group()
    against.add_argument("--problem", help="the problem's own file, if the first file has only tableaux")
    against.add_argument("--reference", help="the right model's file, if the first file is a model")
    for title, run, purpose in (
        ("refresh", _refreshed, "run notebooks, and store their outputs for nbval"),
        ("test", _tested, "run notebooks under nbval, and compare the mathematics with what is stored"),
    ):
        command = commands.add_parser(title, help=purpose)
        command.set_defaults(run=run)
        command.add_argument("notebooks", type=Path, nargs="+")
    _add_homework(commands.add_parser)
    options = parser.parse_args(arguments)
    # A Windows code page has no true minus sign, and no subscripts.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        sys.stdout.write(options.run(options))
    except _NotRight as found:
        print(found)
        return 1
    except InputError as error:
        print(f"simplex-widgets: {error}", file=sys.stderr)
        return 2
    return 0


def _add_homework(add_command: Callable[..., argparse.ArgumentParser]) -> None:
    sheets = add_command("sheets", help="write each student's sheet and answer key")
    mark = add_command("mark", help="mark a class: a gradebook file, a table, feedback and a summary")
    gradescope = add_command("gradescope", help="mark one submission, as Gradescope's autograder")
    for command, run in ((sheets, _sheets), (mark, _marked), (gradescope, _gradescope)):
        command.set_defaults(run=run)
        command.add_argument("questions", help="a Python file and a set in it, as worksheets.py:WORKSHEET_1")
    for command in (sheets, mark):
        command.add_argument("class_list", type=Path, help="a CSV of ids, or Canvas's or Moodle's export")
        command.add_argument("--id-column", help="the heading of the ids, if the wrong column is taken")
        command.add_argument(
            "--encoding", help="the class list's, if it is not UTF-8, UTF-16 or Windows-1252"
        )
        command.add_argument("--layout", choices=LAYOUTS, default="standard")
    mark.add_argument("hand_ins", type=Path, help="a folder or a ZIP file")
    for command in (sheets, mark):
        command.add_argument("folder", type=Path, help="where to write")
    sheets.add_argument("--format", choices=WRITERS, default="html")
    mark.add_argument("--title", help="the gradebook's column; by default the set's name")
    for command in (mark, gradescope):
        command.add_argument("--points", help="for the whole sheet; by default 10 for each question")
        command.add_argument(
            "--with-help",
            default="1",
            metavar="SHARE",
            help="the share of its mark that an answer earns if it had help, from 0 to 1; by default 1",
        )
    gradescope.add_argument("--root", type=Path, default=Path("/autograder"))


def _scheme(options: argparse.Namespace, questions: int) -> Scheme:
    points = answer_number(options.points or 10 * questions, "--points")
    if points <= 0:
        raise InputError("--points must be more than 0.")
    return Scheme(points, share_with_help(options.with_help, "--with-help"))


def _sheets(options: argparse.Namespace) -> str:
    class_list = read_class_list(options.class_list, options.id_column, options.encoding)
    students = [student.id for student in class_list.students]
    Assignment(questions_in(options.questions)[1], students).write(
        options.folder, options.format, options.layout
    )
    wrote = f"Wrote a sheet and a key for {counted(len(students), 'student')} in {options.folder}."
    return "\n".join([*class_list.notes, wrote]) + "\n"


def _marked(options: argparse.Namespace) -> str:
    title, questions = questions_in(options.questions)
    return mark_class(
        questions,
        read_class_list(options.class_list, options.id_column, options.encoding),
        options.hand_ins,
        options.folder,
        options.title or title,
        _scheme(options, len(questions)),
        layout_named(options.layout),
    )


def _gradescope(options: argparse.Namespace) -> str:
    _, questions = questions_in(options.questions)
    return mark_for_gradescope(questions, options.root, _scheme(options, len(questions)))


def _lessons(options: argparse.Namespace) -> str:
    copied, kept = copy_lessons(options.folder)
    place = "this folder" if options.folder == Path() else options.folder
    lines = [f"Copied {counted(len(copied), 'file')} to {place}."]
    lines += [f"Kept your {name}." for name in kept]
    if kept:
        lines.append("For a fresh copy of one, rename or delete it and run this again.")
    return "\n".join(lines) + "\n"


def _site(options: argparse.Namespace) -> str:
    published, left_out = build_site(options.folder, options.lessons, options.pyodide, options.include)
    lines = [f"Published {name}" for name in published]
    lines += [f"Left out {name}: {reason}" for name, reason in left_out.items()]
    lines.append(
        f"Built {options.folder}. Copy it to a static host, or try it: python -m http.server -d {options.folder}"
    )
    return "\n".join(lines) + "\n"


def _refreshed(options: argparse.Namespace) -> str:
    for path in options.notebooks:
        refresh(path)
    return f"Stored the outputs of {counted(len(options.notebooks), 'notebook')}.\n"


def _tested(options: argparse.Namespace) -> str:
    if not all_pass(options.notebooks):
        raise _NotRight(
            "If the new outputs are the right ones, store them with: simplex-widgets refresh NOTEBOOK"
        )
    return ""


def _model_in(path: str) -> LP | str:
    """Typed text is kept as text, as its definitions and its strict rows bear on the verdict."""
    lp, text = read(path), text_in(path)
    return text if reader_for(text, Path(path).suffix.lower()) is read_text else lp


def _checked(options: argparse.Namespace) -> str:
    if options.reference:
        model = check_model(read(options.reference), _model_in(options.file))
        is_right, said = model.is_right, repr(model)
    else:
        working = check_file(options.file, options.problem)
        is_right, said = working.is_right, working_text(working, has_offer=False)
    if not is_right:
        raise _NotRight(said)
    return said + "\n"


def _solved(options: argparse.Namespace) -> str:
    s = solve(
        read(options.file, options.input_format, options.encoding),
        options.rule,
        options.method,
        progress=sys.stdout.isatty(),
    )
    if not is_too_long(s):
        return export(s, options.format, options.layout, decimals=options.decimals, document=True)
    moves = [
        f"{k}. {name(entering)} in, {name(leaving)} out" for k, (entering, leaving) in enumerate(s.moves, 1)
    ]
    values = [f"{name(variable)} = {number(value)}" for variable, value in (s.x or {}).items() if value]
    writer = WRITERS[options.format]
    lines = [
        "The tableaux are too large to print, so here are the moves.",
        *s.lp.notes,
        *moves,
        summary(s).headline,
        *values,
        *relaxation.note(s.lp, s.status),
    ]
    return writer.document(writer.lines(lines)) + "\n"
