"""A tableau, a problem or a whole worked solution, as text, Markdown, HTML or LaTeX."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple, Protocol, runtime_checkable

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import Attempt, Step
from simplex_widgets.core.simplex.method import Method, method_named
from simplex_widgets.core.simplex.solve import Solution
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words import relaxation
from simplex_widgets.words.primal.phases import phase_change, why_added
from simplex_widgets.words.solution import summary
from simplex_widgets.words.working import row_operations

from .grid import check_decimals, columns_of, grid
from .marks import NO_MARKS, Marks, marks_for
from .writers import WRITERS, Writer

MOST_ENTRIES = 300_000
_TOO_LONG = f"The steps hold more than {MOST_ENTRIES:,} entries. Export single tableaux instead."


class Heading(NamedTuple):
    text: str


# A text is a paragraph, and a list is lines.
Part = LP | Tableau | Heading | str | list[str]


@runtime_checkable
class Told(Protocol):
    """Something that gives its own account, such as the solution of an integer problem."""

    def told(self) -> Iterator[Part]: ...


@runtime_checkable
class Walked(Protocol):
    """A widget that holds a learner's steps."""

    @property
    def steps(self) -> list[Step[Tableau]]: ...
    @property
    def method(self) -> str: ...


def export(
    thing: Any,
    format: str = "text",
    layout: str | Layout = "standard",
    *,
    decimals: int | None = None,
    document: bool = False,
) -> str:
    """Write a tableau, a problem, a solution or a widget's steps as "text", "markdown", "html" or "latex".

    `layout` is a textbook's. `decimals` rounds the tableaux, and `document` makes HTML or LaTeX stand alone.

    >>> print(sw.export(sw.parse("max 2x; x <= 3").tableau(), "markdown"), end="")
    | basis | x | s₁ | RHS |
    | ---: | ---: | ---: | ---: |
    | s₁ | 1 | 1 | 3 |
    | z | −2 | 0 | 0 |
    """
    if not isinstance(format, str) or format not in WRITERS:
        raise unknown("format", format, WRITERS)
    check_decimals(decimals)
    writer = WRITERS[format]
    sheet = _Sheet(writer, layout_named(layout), decimals)
    if isinstance(thing, Tableau | LP):
        parts = [sheet.part(thing)]
    elif isinstance(thing, Told):
        parts = sheet.account(thing)
    elif isinstance(thing, Solution):
        parts = sheet.solution(thing)
    elif isinstance(thing, Walked):
        parts = list(sheet.worked(thing.steps, method_named(thing.method)))
        parts += map(writer.paragraph, relaxation.note(thing.steps[0].tableau.lp))
    else:
        raise InputError(
            f"Export takes a Tableau, an LP, a Solution or a PivotWidget, not {type(thing).__name__}."
        )
    body = str(writer.fragment("\n\n".join(parts)))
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

    def part(self, part: Part) -> str:
        if isinstance(part, LP | Tableau):
            return self.problem(part) if isinstance(part, LP) else self.table(part)
        if isinstance(part, Heading):
            return self.writer.heading(part.text)
        return self.writer.paragraph(part) if isinstance(part, str) else self.writer.lines(part)

    def account(self, thing: Told) -> list[str]:
        written, entries = [], 0
        for part in thing.told():
            entries += (len(part.basis) + 1) * len(part.variables) if isinstance(part, Tableau) else 0
            if entries > MOST_ENTRIES:
                raise InputError(_TOO_LONG)
            written.append(self.part(part))
        return written

    def solution(self, s: Solution) -> list[str]:
        if is_too_long(s):
            raise InputError(_TOO_LONG)
        attempt = Attempt(s.tableaux[0], moves=s.moves, method=s.method)
        attempt.start_phase_two()
        return [
            *self.worked(attempt.walk, attempt.method),
            self.writer.heading("Answer"),
            self.writer.paragraph(str(summary(s))),
        ]

    def worked(self, steps: list[Step[Tableau]], method: Method) -> Iterator[str]:
        words = method.voice
        write, first, last = self.writer, steps[0].tableau, steps[-1].tableau
        yield self.problem(first.lp)
        if why := why_added(first):
            yield write.paragraph(str(why))
        for before, step in pairwise(steps):
            if verdict := step.verdict:
                yield write.heading(f"Pivot {step.pivots}")
                yield self.table(before.tableau, marks_for(verdict))
                yield write.paragraph(str(words.explain(verdict, self.layout, False)))
                yield write.lines(row_operations(verdict, self.layout))
            else:
                yield write.heading("End of Phase I")
                yield self.table(before.tableau)
                yield write.paragraph(str(phase_change(before.tableau, step.tableau)))
        yield write.heading("Last tableau")
        yield self.table(last)
        yield write.paragraph(str(words.state(last, self.layout)))
