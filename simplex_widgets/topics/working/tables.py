"""Checked working as text and as HTML, with the marks on the student's own tableaux."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

from markupsafe import Markup

from simplex_widgets.render.blocks import lines_html, said_html, side_by_side, styled
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Entry, EntryMark, MarkedEntry, Table
from simplex_widgets.render.tables import DRAWN_KEY, table_html
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import name

from .findings import Findings
from .ledger import WrittenPlace
from .summary import assumptions, consequence, not_checked, overall
from .words import spelt
from .written import BASIC_COST, LABEL, RATIO, RHS, SCALE, STATED, Written, WrittenRow, heading_of

if TYPE_CHECKING:
    from .report import CheckedWorking

MOST_SHOWN = 12


def _said(r: CheckedWorking) -> list[Explanation]:
    slips = [slip.said for slip in r.slips[:MOST_SHOWN]]
    return [overall(r), *slips, *filter(None, [consequence(r), not_checked(r)])]


def _offer(r: CheckedWorking) -> list[str]:
    number = r.last_without_slip.written.number if r.last_without_slip else None
    place = f"tableau {number}, the last that is right" if number else "the problem's first tableau"
    return [f"To go on from {place}, call .board() on this result."] if r.slips else []


def working_text(r: CheckedWorking, has_offer: bool = True) -> str:
    assumed = assumptions(r)
    lines = [
        *map(str, _said(r)),
        *(_offer(r) if has_offer else []),
        *([f"Assumed: {' '.join(assumed)}"] if assumed else []),
    ]
    return "\n".join(lines)


def working_html(r: CheckedWorking, has_offer: bool = True) -> Markup:
    first = r.slips[0].tableau if r.slips else 0
    shown = r.run.tableaux[max(first - 2, 0) :][:4] if r.slips else []
    tables = [table_html(marked_table(each, r.run.found), None) for each in shown]
    assumed = assumptions(r)
    return styled(
        said_html(*_said(r)),
        [side_by_side(tables), tag("p", DRAWN_KEY)] if tables else None,
        [tag("p", line) for line in _offer(r) if has_offer],
        lines_html("Assumed", assumed) if assumed else None,
    )


def marked_table(written: Written, found: Findings) -> Table:
    """The z column and a stated value are shown only where they hold a slip."""

    def mark_at(line: WrittenRow, column: str) -> EntryMark | None:
        return found.mark_at(WrittenPlace(written.number, line.row.place.at, column))

    def if_wrong(column: str) -> list[str]:
        return [column] if any(mark_at(line, column) == "wrong" for line in written.lines) else []

    def entry(line: WrittenRow, column: str) -> Entry:
        text, mark = _text_at(written, line, column), mark_at(line, column)
        return MarkedEntry(text, mark) if mark else text

    def heading(column: str) -> str:
        special = {LABEL: "", STATED: "stated"} | ({RHS: "constant"} if written.is_dictionary else {})
        return special.get(column, name(heading_of(column, None)))

    basis = {line.label for line in written.rows} if written.table.shape != "tableau" else set()
    names = [*if_wrong(SCALE), *(x for x in written.names if x not in basis)]
    columns = [
        *([BASIC_COST] if any(line.row.basic_cost for line in written.rows) else []),
        LABEL,
        *([RHS, *names] if written.is_dictionary else [*names, RHS]),
        *([RATIO] if any(line.row.ratio for line in written.rows) else if_wrong(RATIO)),
        *if_wrong(STATED),
    ]
    is_constraint = [line in written.rows for line in written.lines]
    return Table(
        list(map(heading, columns)),
        [[entry(line, column) for column in columns] for line in written.lines],
        f"Tableau {written.number}",
        rules_before=[columns.index(LABEL) + 1, columns.index(RHS) + written.is_dictionary],
        rules_above=[i for i, (above, below) in enumerate(pairwise(is_constraint), 1) if above != below],
    )


def _text_at(written: Written, line: WrittenRow, column: str) -> str:
    row = line.row
    if column == LABEL:
        return name(line.title) if line.label or line in written.goals else ""
    if column == SCALE and line.scale is not None:
        return spelt(line.scale, written)
    if beside := {BASIC_COST: row.basic_cost, RATIO: row.ratio, STATED: row.stated_value}.get(column):
        return spelt(beside.value, written)
    is_elsewhere = column == RHS and line is not written.zj and written.has_corner_in_zj(line)
    if column in line.values and not is_elsewhere:
        return spelt(written.shown(line.values[column], column), written)
    return ""
