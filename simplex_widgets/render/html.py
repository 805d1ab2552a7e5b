"""Tableaux, numbers and matrices as HTML."""

from collections.abc import Sequence

from markupsafe import Markup

from simplex_widgets.core.big_m import BigM, Cost
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words.symbols import name, number

from .grid import Cell, Grid, grid, shown
from .marks import NO_MARKS, Marks
from .markup import Content, joined, tag
from .text import window, window_note

# In a larger table, stacked fractions cost the browser more time than they save the reader.
MOST_STACKED = 400
# Past either of these, columns take the width that they need, and the table scrolls.
MOST_EVEN, MOST_LETTERS = 11, 11
# A longer term of a dictionary, such as + (−4 + 7M) x₁, takes two lines.
ONE_LINE = 9


def number_html(value: Cost, decimals: int | None = None) -> Markup:
    """A stacked fraction, whose hidden slash is what screen readers, copying and unstyled pages get."""
    if isinstance(value, BigM):
        return tag("span", [tag("span", part) for part in _with_m(value)], class_="sw-with-m")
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


def _with_m(value: BigM) -> list[str]:
    """−4/3, then + 7M/3. The board puts one over the other."""
    top, bottom = abs(value.m).as_integer_ratio()
    m_part = "M" if top == 1 else f"{number(top)}M"
    m_part = m_part if bottom == 1 else f"{m_part}/{number(bottom)}"
    if not value.constant:
        return [f"−{m_part}" if value.m < 0 else m_part]
    return [number(value.constant), f" − {m_part}" if value.m < 0 else f" + {m_part}"]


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
    even_columns: int = 0,
) -> Markup:
    """With `even_columns`, that many share the room equally, whatever they hold, unless it is too much for them."""
    stacks = len(cells) * len(cells[0]) <= MOST_STACKED
    fits = 0 < even_columns <= MOST_EVEN and all(
        _width(c, decimals) <= MOST_LETTERS for row in cells for c in row
    )
    rows = [
        tag(
            "tr",
            [_cell(c, decimals, layout, stacks=stacks, clickable=clickable, fits=fits) for c in row],
            data_basic=_basic_of(row),
        )
        for row in cells
    ]
    style = f"sw-tableau sw-rhs-{layout.rhs} sw-objective-{layout.objective_row} sw-shape-{layout.shape}"
    return tag(
        "table",
        tag("caption", note) if note else None,
        tag("tbody", rows),
        class_=f"{style} sw-even" if fits else f"{style} sw-scrolls" if even_columns else style,
        style=f"--columns:{even_columns};--rows:{len(cells)}" if even_columns else None,
        role="grid" if clickable else None,
        aria_label=label if clickable else None,
    )


def _after(cell: Cell) -> Content:
    return tag("span", cell.after, class_="sw-remark") if "least" in cell.styles else cell.after


def _basic_of(row: list[Cell]) -> str | None:
    """By this and `data-nonbasic`, a saved page puts rows and columns in order."""
    return next((cell.hooks.get("variable") for cell in row[:2] if "label" in cell.styles), None)


def _width(cell: Cell, decimals: int | None) -> int:
    """About how many digits wide a cell is, with its fractions stacked. The page shrinks a wide one to fit."""
    if "margin" in cell.styles or "side" in cell.styles:
        return 0
    if _wraps(cell):
        return max(len(line.replace(" ", "")) for line in _two_lines(cell))
    words = len(cell.before.strip()) + (0 if "least" in cell.styles else len(cell.after.strip()))
    return words + _digits(cell.value, decimals)


def _wraps(cell: Cell) -> bool:
    return (
        cell.value is None and bool(cell.place) and len(cell.before) > ONE_LINE and cell.before.count(" ") > 1
    )


def _two_lines(cell: Cell) -> list[str]:
    sign, constant, rest = cell.before.split(" ", 2)
    return [f"{sign} {constant}", f" {rest}{cell.after}"]


def _digits(value: Cost | None, decimals: int | None) -> int:
    if isinstance(value, BigM):
        return max(len(part.replace(" ", "")) for part in _with_m(value))
    if value is None or decimals is not None:
        return 0 if value is None else len(shown(value, decimals))
    return (value < 0) + len(number(max(abs(value.numerator), value.denominator)))


def _cell(
    cell: Cell, decimals: int | None, layout: Layout, *, stacks: bool, clickable: bool, fits: bool
) -> Markup:
    value = None if cell.value is None else (number_html if stacks else shown)(cell.value, decimals)
    content: Content = [cell.before, value, _after(cell)] if cell.before or cell.after else value
    if fits and _wraps(cell):
        content = tag("span", [tag("span", line) for line in _two_lines(cell)], class_="sw-with-m")
    if cell.formula:
        length = f"--length:{len(cell.formula)}" if fits else None
        content = [tag("span", cell.formula, _hidden(" = "), class_="sw-formula", style=length), content]
    if "margin" in cell.styles and content:
        content = tag("div", tag("span", content))
    if "pivot" in cell.styles:
        content = tag("span", content, class_="sw-ring")
    scope = "col" if "head" in cell.styles else "row" if "label" in cell.styles else None
    attributes: dict[str, object] = {"scope": scope} if scope else {}
    if cell.styles:
        attributes["class"] = "sw-" + " sw-".join(cell.styles)
    if scope == "col" and layout.shape != "tableau":
        attributes["data-nonbasic"] = cell.hooks.get("variable")
    if fits and (width := _width(cell, decimals)) > 3:
        attributes["style"] = f"--letters:{width}"
    if clickable:
        attributes |= {f"data-{key}": hook for key, hook in cell.hooks.items()}
        if "action" in cell.hooks or "entering" in cell.hooks:
            attributes["tabindex"] = -1
    return tag("th" if scope else "td", content, **attributes)


def column_heading(text: Content, style: str = "sw-head", **attributes: object) -> Markup:
    return tag("th", text, scope="col", class_=style, **attributes)


def plain_table(style: str, *rows: Content, **attributes: object) -> Markup:
    return tag("table", tag("tbody", rows), class_=f"sw-tableau {style}", **attributes)


def matrix_html(
    rows: Sequence[Sequence[Cost]], column_labels: Sequence[str] = (), decimals: int | None = None
) -> Markup:
    heading = tag("tr", [column_heading(name(label)) for label in column_labels]) if column_labels else None
    return plain_table(
        "sw-matrix", heading, [tag("tr", [tag("td", number_html(a, decimals)) for a in row]) for row in rows]
    )
