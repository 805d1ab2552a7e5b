"""A problem as a table, with a column for each variable, as it is kept in a spreadsheet."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.problem.lp import LP

from .draft import CONSTANT, Draft, is_infinite
from .problems import keywords
from .sheet_notes import notes_on_outer_columns, notes_on_table
from .sheet_numbers import SheetNumbers, is_number
from .sheet_rows import RELATIONS, SheetRow
from .source import Token

LOWER, UPPER = "at least", "at most"
# In the objective's row, under the relations, this comes before a constant.
PLUS = "+"

_SENSE = re.compile(rf"(?i)(?<!\w)({keywords.SENSE})(?!\w)")
_OBJECTIVE = rf"(?:{keywords.SENSE}):?(?: \w)?|z"
_BOUNDS = {">=": rf"{LOWER}|lower(?: bounds?)?|lb", "<=": rf"{UPPER}|upper(?: bounds?)?|ub"}
_NO_BOUND = re.compile(r"(?i)free|none|[-+−]?(?:inf|infinity|∞)")
# All but "≥ 0", which is what holds anyway.
_CONDITION = re.compile(
    rf"(?ix)[<≤]|[>≥](?!=?[ ]*0$)|^(?:{keywords.FREE}|{keywords.INTEGER}|{keywords.BINARY}|{keywords.NON_POSITIVE})$"
)
_FORM = (
    "The table needs a row of names, a row that begins with max or min, and for each constraint "
    "its numbers, then <=, >= or =, then its limit."
)


def is_problem_table(source: str) -> bool:
    """Some line has numbers and then a relation, each in a cell of its own."""
    return re.search(
        r"""[0-9"'\t,;|][ ]*([\t,;|])[ ]*["']?(?:<=|>=|=|≤|≥)"?[ ]*\1[ ]*"?[-−(]?[0-9.]""", source
    ) is not None and not re.search(r"[0-9] ?[^\W\d_eE][0-9]*\s*[-+]", source)


def read_table(source: str) -> LP:
    lines = [line for line in source.split("\n") if re.search("[=≤≥<>]", line)][:20] or [source[:2000]]
    counts = {mark: sum(re.sub('"[^"]*"', "", line).count(mark) for line in lines) for mark in "\t;|,"}
    delimiter = next((mark for mark in "\t;|" if counts[mark] >= 2 * len(lines)), ",")
    reader = csv.reader(
        io.StringIO(source.replace("\0", " ")), delimiter=delimiter, skipinitialspace=delimiter != "\t"
    )
    starts = [0, *(match.end() for match in re.finditer("\n", source))]
    rows, line = [], 0
    try:
        for cells in reader:
            rows.append(
                SheetRow(
                    Token("line", "", starts[line], starts[line], source),
                    [" ".join(c.split()) for c in cells],
                )
            )
            line = min(reader.line_num, len(starts) - 1)
    except csv.Error as error:
        raise InputError(f"Line {line + 1}: this is not a row of a table: {error}.", line + 1) from None
    return _problem([row for row in rows if any(cell.strip("-: ") for cell in row.cells)], source, delimiter)


def as_delimited(rows: Sequence[Sequence[str]]) -> str:
    """Cells as text with tabs, one line for each row."""
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(
        [" ".join(cell.split()) for cell in row] for row in rows
    )
    return text.getvalue()


def _problem(rows: list[SheetRow], source: str, delimiter: str) -> LP:
    goals = [row for row in rows if row.relation is None and _sense(row) and not _bound_in(row)]
    goals = [row for row in goals if any(is_number(cell) for cell in row.cells)] or goals[-1:]
    if len(goals) != 1:
        if not goals and (
            related := next((row for row in rows if keywords.is_one_of(keywords.SENSE, row.cell(0))), None)
        ):
            raise related.place.error(
                "the objective's row has a relation in it. Leave the relation and its limit out."
            )
        place = goals[1].place if goals else Token("", "", 0, 0, source)
        raise place.error(f"{'this is a second objective' if goals else 'no objective was found'}. {_FORM}")
    (goal,) = goals
    constraints = [row for row in rows if row.relation is not None]
    start = 1 + max(j for j, cell in enumerate(goal.cells[:3]) if _SENSE.search(cell))
    first = min([goal, *constraints], key=lambda row: row.place.at)
    above = [row for row in rows if row.place.at < first.place.at]
    heading = next(
        (row for row in reversed(above) if row.cell(start) and not is_number(row.cell(start))), None
    )
    columns = _columns(goal, constraints, heading, start)
    if not columns:
        raise goal.place.error(f"no column of numbers follows max or min. {_FORM}")
    check_size(len(constraints), len(columns))
    used = [goal, *constraints, *(row for row in rows if _bound_in(row))]
    numbers = SheetNumbers([cell for row in used for cell in row.cells[start:]], delimiter)

    def number(row: SheetRow, j: int) -> Fraction:
        return numbers.value(row.cell(j), row.place)

    draft = Draft(_sense(goal), {name: number(goal, j) for j, name in columns.items()})
    draft.notes = numbers.notes
    if PLUS in goal.cells:
        draft.objective[CONSTANT] = number(goal, goal.cells.index(PLUS) + 1)
    for row in rows:
        label = " ".join(filter(None, row.cells[:start])) or None
        if (at := row.relation) is not None:
            if not any(row.cell(j) for j in (*columns, at + 1)):
                continue
            if not row.cell(at + 1):
                raise row.place.error("this constraint has no limit after its relation.")
            if any(cell in RELATIONS for cell in row.cells[at + 2 :]):
                raise row.place.error("this row has a second relation. Give each limit a row of its own.")
            relation, limit = RELATIONS[row.cells[at].lstrip("'")], number(row, at + 1)
            if not is_infinite(relation, limit):
                terms = {name: number(row, j) for j, name in columns.items()}
                draft.add_row(
                    terms, relation, {CONSTANT: limit}, label if label and label.isprintable() else None
                )
        elif relation := _bound_in(row):
            for j, name in columns.items():
                if row.cell(j).strip("-–—"):
                    is_open = _NO_BOUND.fullmatch(row.cell(j)) or is_infinite(relation, number(row, j))
                    draft.set_bound(name, relation, None if is_open else number(row, j))
        elif row is not goal and row is not heading and any(is_number(row.cell(j)) for j in columns):
            raise row.place.error(f"this row has numbers, but no <=, >= or =. {_FORM}")
        elif row.place.at > first.place.at and row is not goal and any(map(_CONDITION.search, row.cells)):
            raise row.place.error(
                f"this row states a condition that a table cannot hold. {_FORM} Bounds go in rows called "
                f"'{LOWER}' and '{UPPER}'; for whole variables, type the problem as text."
            )
    names = list(columns.values())
    read = {row.place.at: _read_cells(row, columns, start) for row in used}
    if heading:
        read[heading.place.at] = set(columns)
        draft.notes += notes_on_outer_columns(heading, names)
    labels = [label for _, _, label in draft.rows if label]
    # Of a label such as "Profit per min", only the sense is read, so it is quoted as a name.
    if not re.fullmatch(_OBJECTIVE, goal.cell(start - 1), re.IGNORECASE):
        labels.append(goal.cell(start - 1))
        read[goal.place.at].add(start - 1)
    draft.notes += notes_on_table(rows, read, heading, [*names, *labels])
    if not any(map(_bound_in, rows)):
        draft.notes.append("With no bounds given, every variable is taken to be non-negative.")
    return draft.lp(names)


def _read_cells(row: SheetRow, columns: dict[int, str], start: int) -> set[int]:
    """Its numbers, a relation or a + with the number after it, and its label if that is a name or a keyword."""
    mark = row.cells.index(PLUS) if PLUS in row.cells else row.relation
    labels = [
        j
        for j, cell in enumerate(row.cells[:start])
        if row.relation is not None
        or re.fullmatch("|".join([_OBJECTIVE, *_BOUNDS.values()]), cell, re.IGNORECASE)
    ]
    return {*labels, *columns, *(() if mark is None else (mark, mark + 1))}


def _columns(
    goal: SheetRow, constraints: list[SheetRow], heading: SheetRow | None, start: int
) -> dict[int, str]:
    """Each variable by its column. One with no name and no number is not there."""
    end = goal.cells.index(PLUS) if PLUS in goal.cells else len(goal.cells)
    stop = constraints[0].relation if constraints else end
    assert stop is not None
    for row in constraints:
        if row.relation != stop:
            raise row.place.error("this row's relation is not in the same column as the first one's.")
    beyond = goal.cells[stop + 2 * (goal.cell(stop) == PLUS) :]
    if stray := next(filter(is_number, beyond), None):
        if heading and constraints and heading.cell(stop) and is_number(goal.cell(stop)):
            raise constraints[0].place.error(
                f"this row's relation is in the column of {heading.cell(stop)}. Is a number missing?"
            )
        raise goal.place.error(
            f"{stray} is in the objective's row, but under no variable. Leave it out, or put + before a constant."
        )
    columns: dict[int, str] = {}
    for j in range(start, stop):
        name = heading.cell(j) if heading else ""
        if re.fullmatch("(?i)totals?|lhs|(?:.* )?used|usage|sum", name):
            continue
        if name or any(row.cell(j) for row in (goal, *constraints)):
            if heading and (not name or name in columns.values()):
                raise heading.place.error(f"column {j + 1} needs a name of its own.")
            columns[j] = name or f"x{len(columns) + 1}"
    return columns


def _sense(row: SheetRow) -> str:
    words = [cell for cell in row.cells[:3] if not is_number(cell)]
    found = _SENSE.search(" ".join(words))
    return keywords.sense_of(found[1]) if found else ""


def _bound_in(row: SheetRow) -> str:
    label = next(filter(None, row.cells), "")
    is_bounds = row.relation is None
    return next(
        (side for side, words in _BOUNDS.items() if is_bounds and re.fullmatch(words, label, re.IGNORECASE)),
        "",
    )
