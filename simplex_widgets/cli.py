"""The `simplex-widgets` command."""

import argparse
import io
import sys
from collections.abc import Sequence

from .core.errors import InputError
from .core.layouts import LAYOUTS
from .core.rules import RULES
from .core.solve import solve
from .formats.files import read
from .render.export import export, is_too_long
from .render.solution import summary
from .render.symbols import name, number
from .render.writers import WRITERS


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="simplex-widgets", description="The simplex method, exactly.")
    command = parser.add_subparsers(required=True, metavar="COMMAND").add_parser(
        "solve", help="print the steps for a file"
    )
    command.add_argument("file", help="typed text, CPLEX LP format or MPS")
    command.add_argument("--rule", choices=RULES)
    command.add_argument("--method", choices=["two-phase", "big-m", "dual"], default="two-phase")
    command.add_argument("--layout", choices=LAYOUTS, default="standard")
    command.add_argument("--format", choices=WRITERS, default="text")
    command.add_argument("--decimals", type=int)
    command.add_argument("--encoding", help="if it is not UTF-8, UTF-16 or Windows-1252")
    options = parser.parse_args(arguments)
    # A Windows code page has no true minus sign, and no subscripts.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        sys.stdout.write(_solved(options))
    except InputError as error:
        print(f"simplex-widgets: {error}", file=sys.stderr)
        return 2
    return 0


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
