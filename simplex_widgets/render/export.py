"""Write whatever lists its own parts as text, Markdown, HTML or LaTeX."""

from collections.abc import Iterable

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words.phrases import Explanation

from .grid import check_decimals, columns_of, grid
from .marks import NO_MARKS
from .parts import (
    DrawnTree,
    Exportable,
    Heading,
    KeyToMarks,
    MarkedTableau,
    Part,
    Table,
    TitledMatrix,
    Verbatim,
)
from .writers import WRITERS, Writer

MOST_ENTRIES = 300_000
TOO_LONG = f"The steps hold more than {MOST_ENTRIES:,} entries. Export single tableaux instead."


def export(
    thing: Exportable,
    format: str = "text",
    layout: str | Layout = "standard",
    *,
    decimals: int | None = None,
    document: bool = False,
) -> str:
    """Write a problem, a tableau, a report or a widget's steps as "text", "markdown", "html" or "latex".

    `layout` is a textbook's. `decimals` rounds the tables, and `document` makes HTML or LaTeX stand alone.

    >>> print(sw.export(sw.parse("max 2x; x <= 3").tableau(), "markdown"), end="")
    | basis | x | s₁ | RHS |
    | ---: | ---: | ---: | ---: |
    | s₁ | 1 | 1 | 3 |
    | z | −2 | 0 | 0 |
    """
    writer, chosen = writer_named(format), layout_named(layout)
    if isinstance(thing, type) or not isinstance(thing, Exportable):
        advice = " Read the text with parse first." if isinstance(thing, str) else ""
        raise InputError(
            "Export takes an LP, a Tableau, a widget, or a report such as solve returns, "
            f"not {type(thing).__name__}.{advice}"
        )
    body = str(writer.fragment("\n\n".join(written(thing.export_parts(chosen), format, chosen, decimals))))
    return (writer.document(body) if document else body) + "\n"


def written(
    parts: Iterable[Part], format: str, layout: str | Layout, decimals: int | None = None
) -> list[str]:
    """Write each part as one string. The format's writer makes a fragment or a document of them."""
    writer, chosen = writer_named(format), layout_named(layout)
    check_decimals(decimals)
    return [_written(part, writer, chosen, decimals) for part in _within_limit(parts)]


def writer_named(format: object) -> Writer:
    if not isinstance(format, str) or format not in WRITERS:
        raise unknown("format", format, WRITERS)
    return WRITERS[format]


def entries_in(t: Tableau) -> int:
    return (len(t.basis) + 1) * len(t.variables)


def _within_limit(parts: Iterable[Part]) -> list[Part]:
    """One tableau may be of any size, but a run of them is refused before any is written."""
    kept, entries = [], 0
    for part in parts:
        kept.append(part)
        t = part.tableau if isinstance(part, MarkedTableau) else part
        if isinstance(t, Tableau):
            if entries and entries + entries_in(t) > MOST_ENTRIES:
                raise InputError(TOO_LONG)
            entries += entries_in(t)
    return kept


def _written(part: Part, writer: Writer, layout: Layout, decimals: int | None) -> str:
    match part:
        case Heading(text):
            return writer.heading(text)
        case str():
            return writer.paragraph(part)
        case list():
            return writer.lines(part)
        case Explanation():
            return writer.explanation(part)
        case LP():
            return writer.lines(str(part).splitlines())
        case Tableau():
            return _written(MarkedTableau(part, NO_MARKS), writer, layout, decimals)
        case MarkedTableau(t, marks, own):
            layout = own or layout
            cells = grid(t, layout, marks, range(len(t.basis)), range(len(columns_of(t, layout))))
            return writer.tableau(cells, layout, decimals)
        case Table():
            return writer.table(part, decimals)
        case KeyToMarks():
            return writer.paragraph(writer.key_to_marks)
        case TitledMatrix():
            return writer.matrix(part, decimals)
        case DrawnTree():
            return writer.tree(part)
        case Verbatim(text):
            return writer.verbatim(text)
    raise TypeError(f"export_parts gave a {type(part).__name__}, which is no kind of part.")
