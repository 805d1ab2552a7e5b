"""Each line of a typed problem beside what it became."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from simplex_widgets.formats.draft import CONSTANT, RELAXED, Linear
from simplex_widgets.formats.problems.conditions import Condition, Interval, Limit, Quality, TypedConstraint
from simplex_widgets.formats.problems.reader import Part, Reading
from simplex_widgets.formats.problems.shapes import as_written
from simplex_widgets.formats.signs import UNSIGNED
from simplex_widgets.words.symbols import GOALS, RELATIONS, linear, name, number, sign_text

from .blocks import title_html
from .markup import joined, tag
from .problem import MOST_ROWS, objective_equation, problem_table

_UNREAD = {"title": "a title", "comment": "a comment", "meaning": "a definition"}
_QUALITIES = {"integer": "integer", "binary": "0 or 1", "real": "real", "unlimited": "has no lower limit"}


class ReadLine(NamedTuple):
    at: int
    written: str
    meaning: str
    is_read: bool = True


def reading_html(reading: Reading) -> Markup:
    """A table or a solver's file has no statements to quote, and is shown as the problem."""
    if not reading.parts:
        return joined(title_html("Understood as"), problem_table(reading.lp))
    lines = read_lines(reading)
    rows = [
        tag(
            "tr",
            tag("td", line.written),
            tag("td", line.meaning),
            class_=None if line.is_read else "sw-unread",
        )
        for line in lines[:MOST_ROWS]
    ]
    more = tag("p", f"… and {len(lines) - MOST_ROWS} more lines") if len(lines) > MOST_ROWS else None
    head = tag("tr", tag("th", "You wrote", scope="col"), tag("th", "Understood as", scope="col"))
    notes = [tag("p", note) for note in reading.lp.notes if not note.startswith((UNSIGNED, RELAXED))]
    return tag("div", tag("table", head, rows, class_="sw-reading"), more, notes)


def read_lines(reading: Reading) -> list[ReadLine]:
    """In the order of the text, with the signs that were assumed last."""
    lines, parts = [], sorted(reading.parts, key=lambda part: part.at)
    # A statement with matrices gives several parts.
    for (at, end), same in groupby(parts, lambda part: (part.at, part.end)):
        written = " ".join(reading.source[at:end].split())
        lines.append(ReadLine(at, written, "; ".join(_meaning(part, reading) for part in same)))
    starts = [part.at for part in parts]
    for role, tokens in reading.asides:
        before = bisect_right(starts, tokens[0].at)
        if role != "label" and (not before or tokens[0].at >= parts[before - 1].end):
            meaning = f"not read: {_UNREAD[role]}" if role in _UNREAD else "not read"
            lines.append(ReadLine(tokens[0].at, as_written(tokens), meaning, is_read=False))
    if reading.unsigned:
        signs = f"{', '.join(map(name, reading.unsigned))} ≥ 0, as no sign is stated"
        lines.append(ReadLine(len(reading.source), "", signs))
    return sorted(lines)


def _meaning(part: Part, reading: Reading) -> str:
    if part.conditions is None:
        return f"{GOALS[reading.lp.sense]} {objective_equation(reading.lp)}"
    said = "; ".join(_sentences(part.conditions))
    return f"{name(part.label)}: {said}" if part.label else said


def _sentences(conditions: Sequence[Condition]) -> Iterator[str]:
    """Variables of which the same is said share one."""
    subjects: dict[str, list[str]] = {}
    for condition in conditions:
        if isinstance(condition, TypedConstraint):
            yield f"{_side(condition.left)} {RELATIONS[condition.relation]} {_side(condition.right)}"
        else:
            subjects.setdefault(_predicate(condition), []).append(name(condition.name))
    yield from (f"{', '.join(names)} {predicate}" for predicate, names in subjects.items())


def _predicate(condition: Limit | Interval | Quality) -> str:
    if isinstance(condition, Limit):
        return f"{RELATIONS[condition.relation]} {number(condition.value)}"
    return sign_text(condition.ends) if isinstance(condition, Interval) else _QUALITIES[condition.kind]


def _side(terms: Linear) -> str:
    variables = ((a, variable) for variable, a in terms.items() if variable != CONSTANT)
    return linear(variables, terms.get(CONSTANT, 0), constant_first=next(iter(terms)) == CONSTANT)
