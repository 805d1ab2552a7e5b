"""Tableaux, numbers and matrices as HTML. Every name is escaped here."""

import re
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from html import escape
from pathlib import Path

from ..core.big_m import BigM, Cost
from ..core.layouts import STANDARD, Layout
from ..core.tableau import Tableau
from .explain_state import state
from .grid import Cell, Grid, grid, shown
from .marks import NO_MARKS, Marks
from .symbols import name, number
from .text import window, window_note

# In a larger table, stacked fractions cost the browser more time than they save the reader.
MOST_STACKED = 400


def number_html(value: Cost, decimals: int | None = None) -> str:
    """A stacked fraction, whose hidden slash is what screen readers, copying and unstyled pages get."""
    if isinstance(value, BigM):
        stacked = re.sub(r"\(?([0-9]+/[0-9]+)\)?", lambda part: number_html(Fraction(part[1])), number(value))
        return f'<span class="sw-with-m">{stacked}</span>'
    if decimals is not None or value.denominator == 1:
        return shown(value, decimals)
    return (
        f'{"−" * (value < 0)}<span class="sw-frac"><span>{number(abs(value.numerator))}</span>'
        f'<span class="sw-hidden">/</span><span>{number(value.denominator)}</span></span>'
    )


def name_html(variable: str) -> str:
    return escape(name(variable))


def tableau_html(
    t: Tableau,
    layout: Layout = STANDARD,
    marks: Marks = NO_MARKS,
    decimals: int | None = None,
    clickable: bool = False,
    corner: tuple[int, int] = (0, 0),
) -> str:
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
) -> str:
    stacks = len(cells) * len(cells[0]) <= MOST_STACKED
    rows = "".join(
        f"<tr{_names_row(row)}>{''.join(_cell(cell, decimals, clickable, stacks, layout) for cell in row)}</tr>"
        for row in cells
    )
    role = f' role="grid" aria-label="{label}"' if clickable else ""
    caption = note and f"<caption>{note}</caption>"
    classes = f"sw-tableau sw-rhs-{layout.rhs} sw-objective-{layout.objective_row} sw-shape-{layout.shape}"
    return f'<table class="{classes}"{role}>{caption}<tbody>{rows}</tbody></table>'


def _names_row(row: list[Cell]) -> str:
    """By this and `data-nonbasic`, a saved page puts rows and columns in order."""
    basic = next((cell.hooks.get("variable") for cell in row[:2] if "label" in cell.styles), None)
    return f' data-basic="{escape(basic)}"' if basic else ""


def _cell(cell: Cell, decimals: int | None, clickable: bool, stacks: bool, layout: Layout) -> str:
    value = "" if cell.value is None else (number_html if stacks else shown)(cell.value, decimals)
    content = escape(cell.before) + value + escape(cell.after)
    if cell.formula:
        content = f'<span class="sw-formula">{escape(cell.formula)}<span class="sw-hidden"> = </span></span>{content}'
    if "pivot" in cell.styles:
        content = f'<span class="sw-ring">{content}</span>'
    scope = "col" if "head" in cell.styles else "row" if "label" in cell.styles else ""
    attributes = f' scope="{scope}"' if scope else ""
    if cell.styles:
        attributes += f' class="sw-{" sw-".join(cell.styles)}"'
    if scope == "col" and layout.shape != "tableau" and "variable" in cell.hooks:
        attributes += f' data-nonbasic="{escape(cell.hooks["variable"])}"'
    if clickable:
        attributes += "".join(f' data-{key}="{escape(hook)}"' for key, hook in cell.hooks.items())
        attributes += ' tabindex="-1"' * ("action" in cell.hooks or "entering" in cell.hooks)
    tag = "th" if scope else "td"
    return f"<{tag}{attributes}>{content}</{tag}>"


def matrix_html(rows: Sequence[Sequence[Cost]], column_labels: Sequence[str] = ()) -> str:
    head = "".join(f'<th scope="col" class="sw-head">{name_html(label)}</th>' for label in column_labels)
    lines = [head, *("".join(f"<td>{number_html(a)}</td>" for a in row) for row in rows)]
    body = "".join(f"<tr>{line}</tr>" for line in lines if line)
    return f'<table class="sw-tableau sw-matrix"><tbody>{body}</tbody></table>'


def scrolling(table: str) -> str:
    """A table with nothing to focus in it needs a tab stop, to be scrolled by keys in a narrow window."""
    return f'<div class="sw-wide-table" tabindex="0">{table}</div>'


def titled(title: str, markup: str) -> str:
    return f'<div><div class="sw-title">{escape(title)}</div>{markup}</div>'


def side_by_side(*blocks: str) -> str:
    return f'<div class="sw-working">{"".join(blocks)}</div>'


def lines_html(title: str, items: list[str], most: int = 12) -> str:
    """A titled list of plain-text lines."""
    shown = items if len(items) <= most else [*items[: most - 1], f"… and {len(items) - most + 1} more"]
    body = "".join(f"<li>{escape(item)}</li>" for item in shown)
    return titled(title, f'<ul class="sw-lines">{body}</ul>')


def tableau_page(t: Tableau) -> str:
    return styled(tableau_html(t) + state(t).html())


def styled(markup: str) -> str:
    """Static markup with the styles that it needs."""
    return f'<div class="simplex-static"><style>{_css()}</style>{markup}</div>'


@cache
def _css() -> str:
    css = (Path(__file__).parent / "tableau.css").read_text(encoding="utf-8")
    return re.sub(r"\s+", " ", re.sub(r"/\*.*?\*/", "", css, flags=re.DOTALL)).strip()
