"""Tableaux, numbers and matrices as HTML."""

from collections.abc import Sequence

from markupsafe import Markup

from simplex_widgets.core.big_m import BigM, Cost
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words.primal.state import state
from simplex_widgets.words.symbols import name, number

from .blocks import said_html, styled
from .grid import Cell, Grid, grid, shown
from .marks import NO_MARKS, Marks
from .markup import Content, joined, tag
from .text import window, window_note

# In a larger table, stacked fractions cost the browser more time than they save the reader.
MOST_STACKED = 400


def number_html(value: Cost, decimals: int | None = None) -> Markup:
    """A stacked fraction, whose hidden slash is what screen readers, copying and unstyled pages get."""
    if isinstance(value, BigM):
        return tag("span", _with_m(value), class_="sw-with-m")
    if decimals is not None or value.denominator == 1:
        return joined(shown(value, decimals))
    fraction = tag(
        "span",
        tag("span", number(abs(value.numerator))),
        _hidden("/"),
        tag("span", number(value.denominator)),
        class_="sw-frac",
    )
    return joined("−", fraction) if value < 0 else fraction


def _with_m(value: BigM) -> Content:
    size = None if abs(value.m) == 1 else number_html(abs(value.m))
    if not value.constant:
        return ["−" if value.m < 0 else None, size, "M"]
    return [number_html(value.constant), " − " if value.m < 0 else " + ", size, "M"]


def _hidden(text: str) -> Markup:
    return tag("span", text, class_="sw-hidden")


def tableau_html(
    t: Tableau,
    layout: Layout = STANDARD,
    marks: Marks = NO_MARKS,
    decimals: int | None = None,
    clickable: bool = False,
    corner: tuple[int, int] = (0, 0),
) -> Markup:
    """The table. Of a large tableau it holds a window, from the row and column `corner`."""
    part = window(t, layout, corner)
    return grid_html(
        grid(t, layout, marks, *part), layout, decimals, clickable, window_note(t, layout, *part)
    )


def grid_html(
    cells: Grid,
    layout: Layout,
    decimals: int | None,
    clickable: bool = False,
    note: str = "",
    label: str = "Simplex tableau",
) -> Markup:
    spell = number_html if len(cells) * len(cells[0]) <= MOST_STACKED else shown
    rows = [
        tag(
            "tr",
            [
                _cell(cell, None if cell.value is None else spell(cell.value, decimals), clickable, layout)
                for cell in row
            ],
            data_basic=_basic_of(row),
        )
        for row in cells
    ]
    return tag(
        "table",
        tag("caption", note) if note else None,
        tag("tbody", rows),
        class_=f"sw-tableau sw-rhs-{layout.rhs} sw-objective-{layout.objective_row} sw-shape-{layout.shape}",
        role="grid" if clickable else None,
        aria_label=label if clickable else None,
    )


def _basic_of(row: list[Cell]) -> str | None:
    """By this and `data-nonbasic`, a saved page puts rows and columns in order."""
    return next((cell.hooks.get("variable") for cell in row[:2] if "label" in cell.styles), None)


def _cell(cell: Cell, value: str | None, clickable: bool, layout: Layout) -> Markup:
    content: Content = [cell.before, value, cell.after] if cell.before or cell.after else value
    if cell.formula:
        content = [tag("span", cell.formula, _hidden(" = "), class_="sw-formula"), content]
    if "pivot" in cell.styles:
        content = tag("span", content, class_="sw-ring")
    scope = "col" if "head" in cell.styles else "row" if "label" in cell.styles else None
    attributes: dict[str, object] = {"scope": scope} if scope else {}
    if cell.styles:
        attributes["class"] = "sw-" + " sw-".join(cell.styles)
    if scope == "col" and layout.shape != "tableau":
        attributes["data-nonbasic"] = cell.hooks.get("variable")
    if clickable:
        attributes |= {f"data-{key}": hook for key, hook in cell.hooks.items()}
        if "action" in cell.hooks or "entering" in cell.hooks:
            attributes["tabindex"] = -1
    return tag("th" if scope else "td", content, **attributes)


def column_heading(text: Content, style: str = "sw-head", **attributes: object) -> Markup:
    return tag("th", text, scope="col", class_=style, **attributes)


def plain_table(style: str, *rows: Content, **attributes: object) -> Markup:
    return tag("table", tag("tbody", rows), class_=f"sw-tableau {style}", **attributes)


def matrix_html(rows: Sequence[Sequence[Cost]], column_labels: Sequence[str] = ()) -> Markup:
    heading = tag("tr", [column_heading(name(label)) for label in column_labels]) if column_labels else None
    return plain_table(
        "sw-matrix", heading, [tag("tr", [tag("td", number_html(a)) for a in row]) for row in rows]
    )


def tableau_page(t: Tableau) -> Markup:
    return styled(tableau_html(t), said_html(state(t)))
