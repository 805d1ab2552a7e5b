"""Which of a row's numbers are the variables' entries and the right-hand side, and which stand beside them."""

from __future__ import annotations

import re
from collections import Counter
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.source import Token

from . import vocabulary
from .cells import span_of
from .entries import EntryReader, not_a_number
from .heading import TypedHeading
from .parts import RowParts
from .roles import Roles
from .units import owners_of
from .usual import is_assumed
from .vocabulary import bare, is_symbol

# A row that begins "1." or "1)", where the next number has no such point.
_COUNTER = r"[0-9]+[.)]\s+-?[0-9]+(?![0-9]*\.(?![0-9]))"
_MIXED = re.compile("[-−]?[1-9][0-9]* ([0-9]{1,9})/([0-9]{1,9})")


class Columns(NamedTuple):
    """With `has_ratios`, a number after a row's own is a ratio."""

    names: list[str]
    rhs_side: str
    has_ratios: bool = False


def columns_of(roles: Roles, heading: TypedHeading | None, layout: Layout) -> Columns:
    """Each constraint is left with just its own `numbers`. Those before go to its `lead`, and those after to its `tail`."""
    _set_counters_aside(roles, heading)
    if _begin_with_costs(roles, heading, layout):
        for row in roles.body:
            row.lead, row.numbers = row.numbers[:1], row.numbers[1:]
        for row in roles.summaries:
            if row.numbers and not row.numbers[0].text:
                row.numbers = row.numbers[1:]
    if heading and heading.has_remarks:
        _refuse_mixed_numbers([*roles.body, *roles.goals], heading)
    width, has_ratios = _width(roles, heading)
    longest = max(width, len(roles.goals[0].numbers) if roles.goals and not heading else 0)
    for row in [*roles.body, *roles.goals]:
        if row.label not in vocabulary.NET or row in roles.body:
            _refuse_letters(row, max(longest, len(heading.names) + 1) if heading and heading.rhs else longest)
    least = width if heading and heading.is_of_values_alone else max(width, 2)
    for row in roles.body:
        if len(row.numbers) < least or (len(row.numbers) > width and not has_ratios):
            raise wrong_count(row, least)
        row.numbers, row.tail = (
            row.numbers[:width],
            [cell for cell in row.numbers[width:] if cell.text] + row.tail,
        )
    return _best_fit(roles, heading, layout, width)._replace(has_ratios=has_ratios)


def _set_counters_aside(roles: Roles, heading: TypedHeading | None) -> None:
    """Numbers that count the rows, before the labels or after them, are furniture."""
    rows = sorted([*roles.goals, *roles.body], key=lambda row: row.place.at)

    def are_counts(texts: list[str]) -> bool:
        """They run from 0 or from 1, and a 0 may come last, beside the objective."""
        counts = [str(k) for k in range(len(texts) + 1)]
        return len(texts) > 1 and texts in (counts[:-1], counts[1:], [*counts[1:-1], "0"])

    firsts = [cell for row in rows for cell in row.numbers[:1]]
    is_titled = heading is not None and heading.has_counter and len(rows[-1].numbers) > len(heading.names) + 1
    is_marked = is_titled or all(re.match(_COUNTER, row.place.text) for row in rows)
    is_marked = is_marked or all(cell.mark == "brackets" for cell in firsts)
    if is_marked and are_counts([cell.text for cell in firsts if cell.text]):
        for row in rows:
            row.numbers = row.numbers[1:]
    has_costs = roles.costs or (heading and heading.has_basic_costs)
    if not has_costs and are_counts([cell.text for row in rows for cell in row.lead[:1]]):
        for row in rows:
            row.lead = row.lead[1:]


def _begin_with_costs(roles: Roles, heading: TypedHeading | None, layout: Layout) -> bool:
    """Whether the first number after each label is in a column of C_B."""
    count = len(roles.body[0].numbers)
    if any(row.lead for row in roles.body):
        return False
    if heading:
        # Where no known title heads the right-hand side, the last name is its title, unless it is like x1.
        is_titled = not heading.rhs and not "".join(heading.names)[-1:].isdigit()
        has_costs = heading.has_basic_costs or _repeat_costs(roles)
        return has_costs and count + is_titled > len(heading.names) + 1
    summary = next((row for row in (roles.zj, *roles.goals) if row and row.numbers), None)
    if not summary or count != len(summary.written) + 1:
        return False
    # Rows labelled x4 and x5 have their unit columns only once the first number and one more are left out.
    numbered = Columns(["", *(f"x{j}" for j in range(1, count - 1))], "left")
    return layout.cost_rows or (not summary.numbers[0].text and _units(roles, numbered) == len(roles.body))


def _repeat_costs(roles: Roles) -> bool:
    """Each row's first number is the cost that stands over a unit column of that row."""
    costs = [cell.text for cell in roles.costs.written] if roles.costs else []
    owners = owners_of(row.numbers[1:] for row in roles.body)
    due = set(zip(owners, costs, strict=False))
    return all(row.numbers and (i, row.numbers[0].text) in due for i, row in enumerate(roles.body))


def _width(roles: Roles, heading: TypedHeading | None) -> tuple[int, bool]:
    """How many numbers a constraint's row has, and whether any after them are ratios."""
    counts = Counter(len(row.numbers) for row in roles.body)
    in_goal = len(roles.goals[0].numbers) if roles.goals else 0
    headed = len(heading.names) + 1 if heading else 0
    if heading and heading.has_remarks:
        return headed if heading.rhs or in_goal >= headed - 1 else min(counts), True
    if heading and heading.rhs and max(counts) > headed and _are_ratios(roles.body, headed, heading.rhs):
        return headed, True
    if (
        in_goal
        and not (heading and heading.rhs and max(counts) == headed)
        and max(counts) == in_goal + 1
        and min(counts) >= in_goal
        and _are_ratios(roles.body, in_goal, "right")
    ):
        return in_goal, True
    return headed if headed in counts else max(counts, key=lambda count: (counts[count], count)), False


def _are_ratios(body: list[RowParts], width: int, rhs_side: str) -> bool:
    """The number after each row is about its right-hand side divided by its entry in one column."""
    longer = [row.numbers for row in body if any(cell.text for cell in row.numbers[width:])]
    reader = EntryReader([cell for cells in longer for cell in cells])
    columns = set(range(width))
    for cells in longer:
        values = [
            value for cell in cells[: width + 1] if isinstance(value := reader.entry(cell).value, Fraction)
        ]
        if len(values) <= width:
            return False
        rhs, ratio = values[0 if rhs_side == "left" else -2], values[-1]
        columns = {j for j in columns if values[j] and abs(rhs / values[j] - ratio) <= abs(ratio) / 50}
    return bool(longer and columns)


def _refuse_letters(row: RowParts, width: int) -> None:
    """A row that is short of numbers may have letters in their places."""
    strangers = [] if row.lead else row.words[1:]
    strangers += [cell for cell in row.tail if not cell.is_number and cell.text.strip("-")]
    room = len(row.tail) + max(len(row.words) - 1, 0) + (len(row.words) == 1 and not row.lead)
    if strangers and 0 < width - len(row.numbers) <= room:
        raise not_a_number(strangers[0])


def wrong_count(row: RowParts, width: int) -> InputError:
    count = len(row.numbers)
    return row.place.error(
        f"this row has {count} {'number' if count == 1 else 'numbers'}, and each row needs {width}: "
        f"one for each variable, and the right-hand side.{_on_mixed_numbers([row]) * (count > width)}"
    )


def _mixed_numbers(row: RowParts) -> list[Token]:
    """Each whole number with a proper fraction one space after it."""
    pairs = (span_of([*a.tokens, *b.tokens]) for a, b in pairwise(row.written) if a.tokens and b.tokens)
    found = ((pair, _MIXED.fullmatch(pair.written)) for pair in pairs)
    return [pair for pair, parts in found if parts and int(parts[1]) < int(parts[2])]


def _on_mixed_numbers(rows: list[RowParts]) -> str:
    listed = " or ".join(
        list(dict.fromkeys(pair.written for row in rows for pair in _mixed_numbers(row)))[:4]
    )
    return (
        listed
        and f" A space parts two numbers, so if {listed} is a mixed number, write it as a fraction like 3/2."
    )


def _refuse_mixed_numbers(rows: list[RowParts], heading: TypedHeading) -> None:
    """Before a column of ratios a number too many would pass, so the spacing of the row has to show it."""
    count = sum(name.lower() != "b" for name in heading.names) + 1
    for row in rows:
        gaps = [
            a.tokens[-1].end + 1 == b.tokens[0].at for a, b in pairwise(row.written) if a.tokens and b.tokens
        ]
        mixed = _mixed_numbers(row)
        if (
            len(row.numbers) - len(mixed) >= count
            and 0 < sum(gaps) == len(mixed)
            and not _is_under_two(mixed[0], heading)
        ):
            raise mixed[0].error(f"is {mixed[0].written} one number or two?{_on_mixed_numbers([row])}")


def _is_under_two(piece: Token, heading: TypedHeading) -> bool:
    """Whether two words of the heading stand over it."""
    source = piece.source
    start = piece.at - source.rfind("\n", 0, piece.at) - 1
    line = source[source.rfind("\n", 0, heading.place.at) + 1 : heading.place.end]
    return len(line[start : start + len(piece.written)].split()) > 1


def _best_fit(roles: Roles, heading: TypedHeading | None, layout: Layout, width: int) -> Columns:
    """Of the ways in which the heading could fit, the one under which the labels have their unit columns."""
    sides = ["left", "right"] if _is_rhs_likely_left(roles, heading, layout, width) else ["right", "left"]
    if heading is None:
        first = 0 if layout.z_column else 1
        numbered = [Columns([f"x{j}" for j in range(first, width - 1 + first)], side) for side in sides]
        return max(numbered, key=lambda option: _units(roles, option))
    names, spare = heading.names, len(heading.names) - (width - 1)
    labels = {row.label for row in roles.body}
    options = []
    for side in [heading.rhs] if heading.rhs else sides:
        for before in sorted(range(spare + 1), reverse=side == "left") if spare <= 2 else ():
            titles = [*names[:before], *names[before + width - 1 :]]
            has_variable = any(word in labels or re.fullmatch(r"\D[1-9][0-9]*", word) for word in titles)
            if not has_variable and (spare == before or side == "right"):
                options.append(Columns(names[before : before + width - 1], side))
    if _has_z_first(roles):
        # A first column of zeros under z is z's own, so the name to spare is the last.
        if spare == 1 and not heading.rhs and bare(names[0]) in vocabulary.OBJECTIVE_COLUMNS:
            options = [Columns(names[:-1], "right")]
        if spare == -1 and roles.goals:
            options.append(Columns([roles.goals[0].label or "z", *names], "right"))
    if not options:
        raise heading.place.error(
            f"this heading names {len(names)} columns beside the right-hand side, but the rows have {width - 1}."
            + _on_mixed_numbers(roles.body) * (spare < 0)
        )
    best = max(options, key=lambda option: (_units(roles, option), sum(map(is_symbol, option.names))))
    if repeated := [name for name, count in Counter(best.names).items() if count > 1]:
        raise heading.place.error(f"two columns are headed {repeated[0]}. Give each its own name.")
    return best


def _is_rhs_likely_left(roles: Roles, heading: TypedHeading | None, layout: Layout, width: int) -> bool:
    if not is_assumed(layout):
        return layout.rhs == "left"
    cells = roles.body[0].numbers
    if heading and heading.names and heading.columns.get(heading.names[-1], -1) == cells[-1].column > 0:
        return heading.columns[heading.names[0]] > cells[0].column and len(heading.names) < width
    return width > 2 and cells[1].follows_bar and not cells[-1].follows_bar and not _has_z_first(roles)


def _has_z_first(roles: Roles) -> bool:
    return all(row.numbers[0].is_zero for row in roles.body)


def _units(roles: Roles, columns: Columns) -> int:
    """How many rows are labelled with the name of a column that is 0 in all the others."""
    owners = owners_of(row.numbers[columns.rhs_side == "left" :] for row in roles.body)
    return sum(
        i is not None and roles.body[i].label == name for name, i in zip(columns.names, owners, strict=False)
    )
