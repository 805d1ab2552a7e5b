"""Checked working as text and as HTML, with the marks on the student's own tableaux."""

from __future__ import annotations

from typing import TYPE_CHECKING

from markupsafe import Markup

from simplex_widgets.render.blocks import lines_html, said_html, side_by_side, styled, titled
from simplex_widgets.render.html import column_heading, plain_table
from simplex_widgets.render.markup import Content, tag
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import name

from .findings import Findings
from .ledger import Place
from .summary import assumptions, consequence, not_checked, overall
from .words import spelt
from .written import BASIC_COST, LABEL, RATIO, RHS, Written, WrittenRow, heading_of

if TYPE_CHECKING:
    from .report import CheckedWorking

MOST_SHOWN = 12
KEY = "A boxed number is a slip, an underlined one only follows from a slip, and a ringed one is the pivot."
_SPOKEN = {"wrong": "a slip", "follows": "follows from a slip", "pivot": "the pivot"}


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
    tables = [titled(f"Tableau {each.number}", marked_table(each, r.run.found)) for each in shown]
    assumed = assumptions(r)
    return styled(
        said_html(*_said(r)),
        [side_by_side(tables), tag("p", KEY)] if tables else None,
        [tag("p", line) for line in _offer(r) if has_offer],
        lines_html("Assumed", assumed) if assumed else None,
    )


def marked_table(written: Written, found: Findings) -> Markup:
    basis = {line.label for line in written.rows} if written.table.shape != "tableau" else set()
    names = [x for x in written.names if x not in basis]
    columns = [RHS, *names] if written.is_dictionary else [*names, RHS]
    lead = [BASIC_COST] if any(line.row.basic_cost for line in written.rows) else []
    columns += [RATIO] if any(line.row.ratio for line in written.rows) else []

    def cell(line: WrittenRow, column: str) -> Markup:
        mark = found.mark_at(Place(written.number, line.row.place.at, column))
        is_elsewhere = column == RHS and line is not written.zj and written.has_corner_in_zj(line)
        beside = {BASIC_COST: line.row.basic_cost, RATIO: line.row.ratio}.get(column)
        content: Content = None
        if column == LABEL:
            content = name(line.title) if line.label or line in written.goals else None
        elif beside:
            content = spelt(beside.value, written)
        elif column in line.values and not is_elsewhere:
            content = spelt(written.shown(line.values[column], column), written)
        content = [tag("span", content, class_="sw-ring") if mark == "pivot" else content]
        content.append(tag("span", f" ({_SPOKEN[mark]})", class_="sw-hidden") if mark else None)
        styles = [
            {LABEL: "sw-label", RHS: "sw-rhs"}.get(column),
            {"wrong": "sw-negative", "follows": "sw-follows"}.get(mark or ""),
            "sw-objective" if line in written.goals else None,
        ]
        return tag("th" if column == LABEL else "td", content, class_=" ".join(filter(None, styles)) or None)

    def title(column: str) -> Markup:
        if column == LABEL:
            return tag("td", class_="sw-head")
        return column_heading(
            "constant" if written.is_dictionary and column == RHS else name(heading_of(column, None))
        )

    columns = [*lead, LABEL, *columns]
    heading = list(map(title, columns))
    rows = [tag("tr", [cell(line, column) for column in columns]) for line in written.lines]
    side = "top" if written.lines[0] in written.goals else "bottom"
    return plain_table(
        f"sw-own sw-rhs-{'left' if written.is_dictionary else 'right'} sw-objective-{side}",
        tag("tr", heading),
        rows,
    )
