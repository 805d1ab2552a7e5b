"""B⁻¹ and the problem's own columns, as text and as HTML."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from markupsafe import Markup

from simplex_widgets.render.blocks import said_html, styled, titled
from simplex_widgets.render.html import column_heading, number_html, plain_table
from simplex_widgets.render.marks import NO_MARKS, Marks
from simplex_widgets.render.markup import Content, tag
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import objective
from simplex_widgets.words.symbols import name, number

if TYPE_CHECKING:
    from .basis import RevisedBasis


def revised_text(here: RevisedBasis) -> str:
    rows = [["basis", *["B⁻¹", *[""] * len(here.basis)][: len(here.basis)], "value"]]
    rows += [
        [name(x), *map(number, (*row, b))]
        for x, row, b in zip(here.basis, here.inverse, here.rhs, strict=True)
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.rjust, row, widths)) for row in rows]
    return "\n".join([*lines, f"{objective(here)} = {number(here.objective)}", *relaxation.note(here.lp)])


def revised_html(here: RevisedBasis) -> Markup:
    return styled(inverse_table(here), said_html(*relaxation.aside(here.lp)))


def both_tables(
    here: RevisedBasis, priced: Sequence[str], marks: Marks, clickable: bool = False
) -> list[Markup]:
    """Return the two things that the method works from: the problem's columns, and B⁻¹."""
    return [
        titled("The problem's columns", columns_table(here, priced, marks.entering, clickable)),
        titled("The basis and its inverse", inverse_table(here, marks, clickable)),
    ]


def inverse_table(here: RevisedBasis, marks: Marks = NO_MARKS, clickable: bool = False) -> Markup:
    """[value | B⁻¹], with u beside it once a variable is entering. On the board, u's place is kept for it."""
    entering = marks.entering
    heads = [column_heading(text, "sw-head sw-side") for text in ("basis", ["c", tag("sub", "B")], "value")]
    if here.basis:
        heads.append(column_heading("B⁻¹", colspan=len(here.basis)))
    if entering or clickable:
        heads.append(column_heading("u", "sw-head sw-u sw-entering" if entering else "sw-head sw-u sw-side"))
    rows, u = [], here.column(entering) if entering else ()
    for i, basic in enumerate(here.basis):
        cells = [
            tag("th", name(basic), scope="row", class_="sw-label"),
            tag("td", number_html(here.basic_costs[i]), class_="sw-side"),
            tag("td", number_html(here.rhs[i]), class_="sw-rhs sw-negative" if here.rhs[i] < 0 else "sw-rhs"),
            *(tag("td", number_html(a)) for a in here.inverse[i]),
        ]
        if entering:
            is_pivot = basic == marks.leaving
            value = tag("span", number_html(u[i]), class_="sw-ring") if is_pivot else number_html(u[i])
            hooks = {"tabindex": -1, "data-entering": entering, "data-leaving": basic} if clickable else {}
            cells.append(
                tag(
                    "td",
                    value,
                    class_="sw-entering sw-refused" if is_pivot and marks.is_refused else "sw-entering",
                    **hooks,
                )
            )
        elif clickable:
            cells.append(tag("td"))
        rows.append(tag("tr", cells))
    rows.append(_objective_row(here, len(here.basis) + bool(entering or clickable)))
    role = {"role": "grid", "aria-label": "The basis inverse beside u"} if clickable and entering else {}
    return plain_table("sw-rhs-left sw-objective-bottom", tag("tr", heads), rows, **role)


def _objective_row(here: RevisedBasis, blanks: int) -> Markup:
    return tag(
        "tr",
        tag("th", objective(here), scope="row", class_="sw-label sw-objective"),
        tag("td", class_="sw-objective"),
        tag("td", number_html(here.objective), class_="sw-rhs sw-objective"),
        tag("td", class_="sw-objective", colspan=blanks) if blanks else None,
    )


def columns_table(
    here: RevisedBasis, priced: Sequence[str], entering: str | None, clickable: bool = False
) -> Markup:
    """The problem's own non-basic columns beside p, and under them the prices worked out so far."""
    variables = here.nonbasic

    def line(label: str, first: Content, cells: list[Markup], style: str = "") -> Markup:
        head = tag("th", label, scope="row", class_=f"sw-label {style}".strip())
        return tag("tr", head, tag("td", first, class_=f"sw-rhs {style}".strip()), cells)

    def cell(x: str, content: Content, style: str = "", **hooks: object) -> Markup:
        return tag(
            "td", content, class_=f"sw-entering {style}".strip() if x == entering else style or None, **hooks
        )

    def price(x: str) -> Markup:
        hooks: dict[str, object] = {
            "tabindex": -1,
            "data-action": "enter" if x in priced else "price",
            "data-name": x,
        }
        hooks["aria-label"] = None if x in priced else f"Price {name(x)}"
        return cell(
            x,
            number_html(here.reduced_cost(x)) if x in priced else "?",
            "sw-objective",
            **(hooks if clickable else {}),
        )

    heads = [
        column_heading(name(x), "sw-head sw-entering" if x == entering else "sw-head") for x in variables
    ]
    rows = [tag("tr", tag("td", class_="sw-head"), column_heading("p", "sw-head sw-rhs"), heads)]
    rows.append(line("c", "", [cell(x, number_html(here.costs[here.form.index(x)])) for x in variables]))
    for i, p in enumerate(here.multipliers):
        rows.append(
            line(
                f"row {i + 1}",
                number_html(p),
                [cell(x, number_html(here.original_column(x)[i])) for x in variables],
            )
        )
    rows.append(line("c − pA", "", list(map(price, variables)), "sw-objective"))
    role = {"role": "grid", "aria-label": "Columns to price"} if clickable and variables else {}
    return plain_table("sw-rhs-left sw-objective-bottom", rows, **role)
