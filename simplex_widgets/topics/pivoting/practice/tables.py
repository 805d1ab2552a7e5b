"""What a question with blanks shows, on a page and in an export."""

from collections.abc import Iterator, Mapping, Sequence

from markupsafe import Markup

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.blocks import titled
from simplex_widgets.render.html import column_heading, plain_table, tableau_html
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Entry, KeyToMarks, MarkedEntry, MarkedTableau, Part, Table
from simplex_widgets.render.problem import problem_table
from simplex_widgets.widgets.kit.controls import field

from .blanks import Place, PracticeQuestion
from .checking import BlankFault

_RIGHT, _WRONG, _FOLLOWS = ("sw-right", "✓"), ("sw-wrong", "✗"), ("sw-follows", "↳")


def shown_html(question: PracticeQuestion, layout: Layout) -> list[Markup]:
    return [
        titled(caption, problem_table(thing) if isinstance(thing, LP) else tableau_html(thing, layout, marks))
        for thing, marks, caption in question.shown
    ]


def blanks_html(
    question: PracticeQuestion,
    typed: Sequence[str],
    faults: Mapping[Place, BlankFault],
    marked: Sequence[str],
) -> Markup:
    """A box keeps its mark only while it holds the text that was `marked`."""
    cells = {}
    for k, (place, blank) in enumerate(question.blanks.items()):
        box = field(", ".join(place), f"blank{k}", typed[k], blank.options)
        if typed[k].strip() and marked and marked[k] == typed[k]:
            style, mark = (
                _RIGHT if place not in faults else _FOLLOWS if faults[place].kind == "follows" else _WRONG
            )
            cells[place] = tag("span", box, tag("b", mark), class_=style)
        else:
            cells[place] = tag("span", box, tag("b"))
    columns = question.column_titles
    body = [
        tag(
            "tr",
            tag("th", r, scope="row", class_="sw-label"),
            [tag("td", cells.get((r, c))) for c in columns],
        )
        for r in question.row_titles
    ]
    return plain_table(
        "sw-blanks", tag("tr", tag("td", class_="sw-head"), map(column_heading, columns)), body
    )


def question_parts(
    question: PracticeQuestion,
    layout: Layout,
    typed: Sequence[str],
    faults: Mapping[Place, BlankFault] | None = None,
) -> Iterator[Part]:
    yield question.prompt
    for thing, marks, caption in question.shown:
        yield from filter(None, [caption])
        yield thing if isinstance(thing, LP) else MarkedTableau(thing, marks, layout)
    cells: dict[Place, Entry] = {
        place: text or "…" for place, text in zip(question.blanks, typed, strict=True)
    }
    for place, fault in (faults or {}).items():
        cells[place] = MarkedEntry(str(cells[place]), "follows" if fault.kind == "follows" else "wrong")
    columns = question.column_titles
    rows = [[r, *(cells.get((r, c), "") for c in columns)] for r in question.row_titles]
    yield Table(["", *columns], rows, rules_before=[1])
    if faults:
        yield KeyToMarks()
