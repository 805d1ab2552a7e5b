"""A problem from text, in whichever form it is written."""

from __future__ import annotations

import re
from collections.abc import Callable

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.tableau import Tableau

from .cplex import read_cplex
from .mps import read_mps
from .problem_table import is_problem_table, read_table
from .problems.reader import Reading, read_typed
from .pulp import is_pulp, read_pulp
from .source import Token, checked
from .tableaux.reader import parse_tableau

_CODE = re.compile(
    r"linprog\s*\(|LpProblem\s*\(|np\.array\s*\(|^[ ]*(?:from [\w.]+ )?import \w", re.MULTILINE
)
_TWO_NUMBERS = re.compile(r"(?<![\w.,}])[-−]?[0-9][0-9./]{0,30}[ \t&|│,;$]{1,40}[-−]?[0-9]")


def parse(text: str) -> LP:
    """Read a problem from text, with each statement on its own line or between semicolons.

    Variables are non-negative unless you say otherwise. The text is never run as code.

    >>> print(sw.parse("min 2a + 3b; a + b >= 4"))
    minimise z = 2a + 3b
    subject to
      a + b ≥ 4
      a, b ≥ 0
    # With no sign stated, every variable is taken to be non-negative.
    """
    source = checked(text)
    return reader_for(source)(source)


def reading_of(text: str) -> Reading:
    """The problem that `parse` gives, with what each statement of the text became."""
    source = checked(text)
    reader = reader_for(source)
    return _typed_reading(source) if reader is read_text else Reading(reader(source), source)


def reader_for(source: str, suffix: str = "") -> Callable[[str], LP]:
    def has_line(pattern: str) -> bool:
        return re.search(rf"^[ \t]*(?:{pattern})[ \t]*$", source, re.IGNORECASE | re.MULTILINE) is not None

    if suffix == ".mps" or (has_line("ROWS") and has_line("COLUMNS")):
        return read_mps
    if is_pulp(source):
        return read_pulp
    if suffix in (".csv", ".tsv") or is_problem_table(source):
        return read_table
    has_sections = has_line(r"bounds?|generals?|binaries|\\[* ].*|\\problem name.*")
    if has_sections and (has_line("end") or suffix == ".lp"):
        return read_cplex
    # lp_solve and LINDO also use .lp, for what is typed text here.
    is_other = has_line(r"(?:max|min)(?:imi[sz]e)?[ ]*:.*;.*|\w{1,12}\).*|free[ ]+\w+")
    return _read_lp_file if suffix == ".lp" and not is_other else read_text


def _read_lp_file(source: str) -> LP:
    """A valid LP file is read as one. Of two refusals, that of the reader that came further is given."""
    try:
        return read_cplex(source)
    except InputError as strict:
        is_cut_short = re.search(r"(?im)^\s*subject to\s*$", source) and "no End" in strict.cause
        try:
            if not is_cut_short:
                return read_text(source)
        except InputError as loose:
            if (loose.line or 0) > (strict.line or 0):
                raise
        raise strict from None


def read_text(source: str) -> LP:
    return _typed_reading(source).lp


def _typed_reading(source: str) -> Reading:
    try:
        return read_typed(source)
    except InputError:
        if code := _CODE.search(source):
            raise Token("", "", code.start(), code.end(), source).error(
                "this is program code, which is never run here. Run it yourself, and give its arrays to "
                "sw.from_linprog(c, A_ub, b_ub, A_eq, b_eq, bounds); or paste what PuLP prints for the problem."
            ) from None
        if is_tableau(source):
            raise InputError(
                "Line 1: this is a table of numbers with no relation in it. If it is a tableau, use parse_tableau.",
                1,
            ) from None
        raise


def is_tableau(source: str) -> bool:
    rows = [line for line in re.split(r"\n|\\\\", source[:20_000]) if _TWO_NUMBERS.search(line)]
    return (
        len(rows) > 1
        and not re.search(r"<=|>=|[≤≥]|\\[lg]eq?(?![a-z])|ROWS", source)
        and not is_problem_table(source)
        and not re.search(r"[0-9] ?[a-z][0-9]* ?[-+] ?[0-9]* ?[a-z]", source[:20_000])
    )


def problem_or_tableau(text: str) -> LP | Tableau:
    try:
        return parse(text)
    except InputError:
        if not is_tableau(checked(text)):
            raise
    return parse_tableau(text)
