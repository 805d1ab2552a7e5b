"""The one gate: a note for whatever was written, and is neither part of the tableau that was read nor agrees with it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.lexer import folded
from simplex_widgets.formats.quotes import in_quotes
from simplex_widgets.formats.source import Token

from .objective import constant_of
from .sense import sense_alone, sense_in
from .table import Entry, TypedRow, TypedTable, real_goal

MOST_QUOTED = 6
PASSED_OVER = "Passed over:"


def passed_over_notes(pieces: Sequence[Token]) -> list[str]:
    quotes = list(map(quoted, pieces[-MOST_QUOTED:]))
    more = f", and {len(pieces) - MOST_QUOTED:,} more before these" if len(pieces) > MOST_QUOTED else ""
    return [f"{PASSED_OVER} {', '.join(quotes)}{more}."] if quotes else []


def unread_pieces(table: TypedTable) -> list[Token]:
    """All that was passed over, but for a line that only states the sense that was taken from it."""
    aimed = [goal.place for goal in table.goals if sense_in(folded(goal.place.written)) == table.sense]

    def is_read(piece: Token) -> bool:
        said, is_label = sense_alone(piece), any(row.at == piece.at for row in aimed)
        return bool(table.sense and said and (said == table.sense or is_label))

    return [piece for piece in table.passed_over if not is_read(piece)]


def quoted(piece: Token) -> str:
    return in_quotes(piece.written, longest=120)


def disagreement_notes(table: TypedTable, t: Tableau) -> list[str]:
    """Zj, C_B, ratios and a stated z follow from the other numbers. `t` is what those were read as."""
    notes = []
    for what, entry, due in _repeated_numbers(table, t):
        if entry and not _agrees(entry, due):
            note = f"{what} is typed as {entry.written or 0}, but the rest of the tableau gives {due}, which is used."
            if table.costs and what == t.objective_name:
                note += " If the objective has a constant, write it at the end of the Cj row."
            notes += [note] if note not in notes else []
    if not _are_ratios([row for row in table.rows if row.ratio]):
        typed = ", ".join(row.ratio.written for row in table.rows[:12] if row.ratio)
        notes.append(f"The ratios {typed} are not those of any column, and are passed over.")
    return notes[:MOST_QUOTED]


def _repeated_numbers(table: TypedTable, t: Tableau) -> Iterator[tuple[str, Entry | None, Cost]]:
    name = t.objective_name
    costs = dict(zip(t.variables, t.costs, strict=True))
    if table.costs:
        for x, entry in zip(table.names, table.costs.entries, strict=True):
            # In Phase I, the tableau's costs are not the problem's.
            costs[x] = entry.value if t.phase == "one" else costs[x]
            yield f"Cj under {x}", entry, costs[x]
        yield "The corner of the Cj row", table.costs.rhs, constant_of(table) if t.phase != "one" else ZERO
    for row, basic in zip(table.rows, t.basis, strict=True):
        yield f"The cost beside {basic}", row.basic_cost, costs[basic]
        yield basic, row.stated_value, t.point[basic]
    if t.phase == "one":
        for goal in table.goals:
            if goal is not real_goal(table) and goal.rhs:
                size = abs(goal.scale or Fraction(1)) * t.artificial_sum
                yield (
                    "The corner of the Phase I row",
                    goal.rhs,
                    -size if parts(goal.rhs.value)[0] < 0 else size,
                )
        return
    if table.zj:
        for x, entry in zip(table.names, table.zj.entries, strict=True):
            yield f"Zj under {x}", entry, costs[x] - t.reduced_cost(x)
    for row in filter(None, [table.zj, *table.goals]):
        yield name, row.stated_value, t.objective
        if row is table.zj or (table.costs and row.rhs and row.rhs.value != -t.objective):
            yield name, row.rhs, t.objective


def _agrees(entry: Entry, due: Cost) -> bool:
    """A decimal agrees with any number that it could be rounded or cut from."""
    decimals = re.search("[.,]([0-9]+)$", entry.written)
    if decimals and isinstance(entry.value, Fraction) and isinstance(due, Fraction):
        return abs(entry.value - due) < Fraction(1, 10 ** len(decimals[1]))
    return entry.value == due


def _are_ratios(rows: list[TypedRow]) -> bool:
    def has_ratio(row: TypedRow, j: int) -> bool:
        entry = row.entries[j].value
        assert row.ratio and row.rhs and isinstance(entry, Fraction)
        return bool(entry) and _agrees(row.ratio, row.rhs.value / entry)

    return not rows or any(all(has_ratio(row, j) for row in rows) for j in range(len(rows[0].entries)))
