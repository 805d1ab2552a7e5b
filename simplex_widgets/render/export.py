"""A tableau, a problem or a whole worked solution, as text, Markdown, HTML or LaTeX."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from ..core.attempt import Attempt
from ..core.errors import InputError, unknown
from ..core.layouts import Layout, layout_named
from ..core.lp import LP
from ..core.solve import Solution
from ..core.tableau import Tableau
from .explain_state import phase_change, why_artificials
from .grid import check_decimals, columns_of, grid
from .marks import NO_MARKS, Marks, marks_for
from .solution import summary
from .voices import voice
from .working import row_operations
from .writers import WRITERS, Writer

MOST_ENTRIES = 300_000


def export(
    thing: Any,
    format: str = "text",
    layout: str | Layout = "standard",
    *,
    decimals: int | None = None,
    document: bool = False,
) -> str:
    """`thing` is a Tableau, an LP, a Solution or a PivotWidget. `document` makes HTML or LaTeX stand alone."""
    if not isinstance(format, str) or format not in WRITERS:
        raise unknown("format", format, WRITERS)
    check_decimals(decimals)
    writer = WRITERS[format]
    sheet = _Sheet(writer, layout_named(layout), decimals)
    if isinstance(thing, Tableau):
        parts = [sheet.table(thing)]
    elif isinstance(thing, LP):
        parts = [sheet.problem(thing)]
    elif isinstance(thing, Solution):
        parts = sheet.solution(thing)
    elif isinstance(attempt := getattr(thing, "_attempt", None), Attempt):
        parts = list(sheet.worked(attempt))
    else:
        raise InputError(
            f"Export takes a Tableau, an LP, a Solution or a PivotWidget, not {type(thing).__name__}."
        )
    body = writer.fragment("\n\n".join(parts))
    return (writer.document(body) if document else body) + "\n"


def is_too_long(s: Solution) -> bool:
    first = s.tableaux[0]
    return len(s.tableaux) * (len(first.basis) + 1) * len(first.variables) > MOST_ENTRIES


class _Sheet:
    def __init__(self, writer: Writer, layout: Layout, decimals: int | None) -> None:
        self.writer, self.layout, self.decimals = writer, layout, decimals

    def problem(self, lp: LP) -> str:
        return self.writer.lines(str(lp).splitlines())

    def table(self, t: Tableau, marks: Marks = NO_MARKS) -> str:
        cells = grid(t, self.layout, marks, range(len(t.basis)), range(len(columns_of(t, self.layout))))
        return self.writer.table(cells, self.layout, self.decimals)

    def solution(self, s: Solution) -> list[str]:
        if is_too_long(s):
            raise InputError(
                f"The steps hold more than {MOST_ENTRIES:,} entries. Export single tableaux instead."
            )
        attempt = Attempt(s.tableaux[0], moves=s.moves, method=s.method)
        attempt.start_phase_two()
        return [
            *self.worked(attempt),
            self.writer.heading("Answer"),
            self.writer.paragraph(str(summary(s))),
        ]

    def worked(self, attempt: Attempt) -> Iterator[str]:
        steps, words = attempt.walk, voice(attempt.method)
        write, first, last = self.writer, steps[0].tableau, steps[-1].tableau
        yield self.problem(first.lp)
        if first.form.artificials:
            yield write.paragraph(str(why_artificials(first)))
        pivots = 0
        for before, step in pairwise(steps):
            if verdict := step.verdict:
                pivots += 1
                yield write.heading(f"Pivot {pivots}")
                yield self.table(before.tableau, marks_for(verdict))
                yield write.paragraph(str(words.explain(verdict, self.layout)))
                yield write.lines(row_operations(verdict, self.layout))
            else:
                yield write.heading("End of Phase I")
                yield self.table(before.tableau)
                yield write.paragraph(str(phase_change(before.tableau, step.tableau)))
        yield write.heading("Last tableau")
        yield self.table(last)
        yield write.paragraph(str(words.state(last, self.layout)))
