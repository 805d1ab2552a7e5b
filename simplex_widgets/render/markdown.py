"""Text and tables as Markdown, whatever the names."""

import re
from collections.abc import Sequence

from simplex_widgets.core.tableau.layouts import Layout

from .grid import Cell, Grid
from .text import cell_text


def markdown_text(text: str) -> str:
    # Entities, because Jupyter would take a backslashed bracket or dollar for mathematics.
    return re.sub(r"[][\\`*_<>&$|~#]", lambda match: f"&#{ord(match[0])};", text).replace(
        "&#36;", "<span>&#36;</span>"
    )


def markdown_bold(text: str) -> str:
    return f"**{markdown_text(text.strip())}**"


def fenced(text: str) -> str:
    """The fence is longer than any run of backticks in the text, so the text cannot end it."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{text}\n{fence}"


def pipe_table(rows: Sequence[Sequence[str]], rules: Sequence[str]) -> str:
    """The entries are Markdown already. `rules` go under the first row, and align the columns."""
    return "\n".join(f"| {' | '.join(row)} |" for row in [rows[0], rules, *rows[1:]])


def grid_markdown(cells: Grid, _: Layout, decimals: int | None) -> str:
    def entry(cell: Cell) -> str:
        return (markdown_bold if "pivot" in cell.styles else markdown_text)(cell_text(cell, decimals))

    return pipe_table([list(map(entry, row)) for row in cells], ["---:"] * len(cells[0]))
