"""Checked working as the parts of an export: each of the student's tableaux, marked, with its slips under it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from simplex_widgets.render.parts import Heading, KeyToMarks, MarkedEntry, Part, Verbatim

from .summary import assumptions, consequence, not_checked, overall
from .tables import marked_table

if TYPE_CHECKING:
    from .report import CheckedWorking


def working_parts(r: CheckedWorking) -> Iterator[Part]:
    yield r.lp
    yield overall(r)
    tables = {written.number: marked_table(written, r.run.found) for written in r.run.tableaux}
    if any(
        isinstance(entry, MarkedEntry) for table in tables.values() for row in table.rows for entry in row
    ):
        yield KeyToMarks()
    in_conclusion = [slip for slip in r.slips if slip.kind == "conclusion"]
    for number, table in tables.items():
        yield table
        yield from (s.said for s in r.slips if s.tableau == number and s not in in_conclusion)
    if r.conclusion.strip():
        yield Heading("Your conclusion")
        yield Verbatim(r.conclusion.strip())
    yield from (slip.said for slip in in_conclusion)
    yield from filter(None, [consequence(r), not_checked(r)])
    if assumed := assumptions(r):
        yield Heading("Assumed")
        yield assumed
