"""The `simplex-widgets` command."""

import argparse
import io
import sys
from collections.abc import Sequence
from pathlib import Path

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.rules import RULES
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.course.lessons import copy_lessons
from simplex_widgets.course.site import build_site
from simplex_widgets.formats.files import read
from simplex_widgets.methods import METHODS
from simplex_widgets.render.export import export, is_too_long
from simplex_widgets.render.writers import WRITERS
from simplex_widgets.words.solution import summary
from simplex_widgets.words.symbols import counted, name, number


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="simplex-widgets", description="The simplex method, exactly.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    command = commands.add_parser("lessons", help="copy the lessons to a folder, and overwrite nothing")
    command.set_defaults(run=_lessons)
    command.add_argument("folder", type=Path)
    command = commands.add_parser("site", help="build a JupyterLite site, for any static host")
    command.set_defaults(run=_site)
    command.add_argument("folder", type=Path)
    command.add_argument("--lessons", type=Path, help="a folder of your own notebooks")
    command.add_argument("--pyodide", type=Path, help="an unpacked Pyodide to serve, in place of its CDN")
    command = commands.add_parser("solve", help="print the steps for a file")
    command.set_defaults(run=_solved)
    command.add_argument("file", help="typed text, CPLEX LP format or MPS")
    command.add_argument("--rule", choices=RULES)
    command.add_argument("--method", choices=METHODS, default="two-phase")
    command.add_argument("--layout", choices=LAYOUTS, default="standard")
    command.add_argument("--format", choices=WRITERS, default="text")
    command.add_argument("--decimals", type=int)
    command.add_argument("--encoding", help="if it is not UTF-8, UTF-16 or Windows-1252")
    options = parser.parse_args(arguments)
    # A Windows code page has no true minus sign, and no subscripts.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        sys.stdout.write(options.run(options))
    except InputError as error:
        print(f"simplex-widgets: {error}", file=sys.stderr)
        return 2
    return 0


def _lessons(options: argparse.Namespace) -> str:
    copied, kept = copy_lessons(options.folder)
    lines = [f"Copied {counted(len(copied), 'file')} to {options.folder}."]
    lines += [f"Kept your {name}." for name in kept]
    if kept:
        lines.append("For a fresh copy of one, rename or delete it and run this again.")
    return "\n".join(lines) + "\n"


def _site(options: argparse.Namespace) -> str:
    build_site(options.folder, options.lessons, options.pyodide)
    return f"Built {options.folder}. Copy it to a static host, or try it: python -m http.server -d {options.folder}\n"


def _solved(options: argparse.Namespace) -> str:
    s = solve(
        read(options.file, encoding=options.encoding),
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
    ]
    return writer.document(writer.lines(lines)) + "\n"
