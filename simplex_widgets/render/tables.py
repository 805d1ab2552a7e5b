"""A plain table and a titled matrix, in each format of export."""

from collections.abc import Sequence
from math import ceil

from markupsafe import Markup

from simplex_widgets.words.symbols import name

from .blocks import scrolling, titled
from .grid import shown
from .html import column_heading, matrix_html, plain_table
from .latex import fitted, latex_number, latex_text, ringed, under_title
from .markdown import markdown_bold, markdown_text, pipe_table
from .markup import tag
from .parts import Entry, EntryMark, MarkedEntry, Table, TitledMatrix

# A tabular cannot break between pages, so a longer table is set as several.
LINES_ON_A_PAGE = 28
# In LaTeX, a longer text wraps within its cell.
LONGEST_UNWRAPPED = 48

DRAWN_KEY = (
    "A boxed number is a slip, an underlined one only follows from a slip, and a ringed one is the pivot."
)
KEY_IN_TEXT = (
    "A cross marks a slip, round brackets a number that only follows from a slip, and square ones the pivot."
)
_IN_TEXT = {"pivot": "[{}]", "wrong": "✗ {}", "follows": "({})"}
_SPOKEN = {"pivot": "the pivot", "wrong": "a slip", "follows": "follows from a slip"}
_STYLES = {"wrong": "sw-negative", "follows": "sw-follows"}


def texts_of(table: Table, decimals: int | None = None) -> list[list[str]]:
    """Spell out the headings, and then each row."""
    return [[_text(entry, decimals) for entry in row] for row in [table.headings, *table.rows]]


def table_text(table: Table, decimals: int | None) -> str:
    rows = texts_of(table, decimals)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    pads = [str.rjust if is_right else str.ljust for is_right in _right_aligned(table)]

    def line(texts: Sequence[str], bar: str, gap: str) -> str:
        return "".join(
            (bar if k in table.rules_before else gap if k else "") + pads[k](text, widths[k])
            for k, text in enumerate(texts)
        ).rstrip()

    lines = [table.title] if table.title else []
    for i, row in enumerate(rows):
        if i == 1 or i - 1 in table.rules_above:
            lines.append(line(["─" * width for width in widths], "─┼─", "──"))
        lines.append(line(row, " │ ", "  "))
    return "\n".join(lines)


def table_markdown(table: Table, decimals: int | None) -> str:
    def cell(entry: Entry) -> str:
        write = markdown_bold if _mark(entry) in ("pivot", "wrong") else markdown_text
        return write(_text(entry, decimals))

    rows = [list(map(cell, row)) for row in [table.headings, *table.rows]]
    body = pipe_table(rows, ["---:" if is_right else ":---" for is_right in _right_aligned(table)])
    return f"{markdown_bold(table.title)}\n\n{body}" if table.title else body


def table_html(table: Table, decimals: int | None) -> Markup:
    """In a ruled table, the column before the first rule holds the rows' labels."""
    label = min(table.rules_before, default=0) - 1

    def rules(i: int, k: int) -> str | None:
        sides = ["left"] * (k in table.rules_before) + ["top"] * (i in table.rules_above)
        return ";".join(f"border-{side}:1px solid var(--sw-line)" for side in sides) or None

    def cell(entry: Entry, i: int, k: int) -> Markup:
        value, mark = entry if isinstance(entry, MarkedEntry) else (entry, "")
        text = _text(value, decimals)
        return tag(
            "th" if k == label else "td",
            tag("span", text, class_="sw-ring") if mark == "pivot" else text,
            tag("span", f" ({_SPOKEN[mark]})", class_="sw-hidden") if mark else None,
            class_=_STYLES.get(mark),
            style=rules(i, k),
        )

    heading = [column_heading(text) if text else tag("td", class_="sw-head") for text in table.headings]
    rows = [tag("tr", [cell(entry, i, k) for k, entry in enumerate(row)]) for i, row in enumerate(table.rows)]
    body = scrolling(plain_table("sw-own" if table.rules_before else "sw-list", tag("tr", heading), rows))
    return titled(table.title, body) if table.title else body


def table_latex(table: Table, decimals: int | None) -> str:
    def height(entry: Entry) -> int:
        return ceil(len(entry) / LONGEST_UNWRAPPED) if isinstance(entry, str) else 1

    def cell(entry: Entry) -> str:
        content = _latex(entry, decimals)
        return rf"\parbox[t]{{24em}}{{\raggedright {content}\strut}}" if height(entry) > 1 else content

    pages: list[list[str]] = [[]]
    used = 0
    for i, row in enumerate(table.rows):
        needed = max([1, *map(height, row)])
        if used and used + needed > LINES_ON_A_PAGE:
            pages.append([])
            used = 0
        used += needed
        pages[-1].append(r"\hline " * (i in table.rules_above) + " & ".join(map(cell, row)) + r" \\")
    columns = "".join(
        "|" * (k in table.rules_before) + ("r" if is_right else "l")
        for k, is_right in enumerate(_right_aligned(table))
    )
    heading = " & ".join(map(latex_text, table.headings)) + r" \\ \hline"
    first, *rest = (fitted(_tabular(columns, [heading, *lines])) for lines in pages)
    return "\n\n".join([under_title(table.title, first), *rest])


def matrix_text(matrix: TitledMatrix, decimals: int | None) -> str:
    labels = [list(map(name, matrix.column_labels))] if matrix.column_labels else []
    rows = [[shown(a, decimals) for a in row] for row in matrix.rows]
    widths = [max(map(len, column)) for column in zip(*labels, *rows, strict=True)]
    brackets = ["[{}]"] if len(rows) == 1 else ["⎡{}⎤", *["⎢{}⎥"] * (len(rows) - 2), "⎣{}⎦"]
    lead, middle = f"{matrix.title} = ", len(labels) + (len(rows) - 1) // 2
    lines = [
        (lead if i == middle else " " * len(lead))
        + frame.format(f" {'  '.join(map(str.rjust, row, widths))} ")
        for i, (row, frame) in enumerate(
            zip([*labels, *rows], [" {}"] * len(labels) + brackets, strict=False)
        )
    ]
    return "\n".join(map(str.rstrip, lines)) if rows else f"{lead}[ ]"


def titled_matrix_html(matrix: TitledMatrix, decimals: int | None) -> Markup:
    return tag(
        "div",
        tag("span", f"{matrix.title} =", style="white-space:nowrap"),
        scrolling(matrix_html(matrix.rows, matrix.column_labels, decimals)),
        style="display:flex;align-items:center;gap:0.5em",
    )


def matrix_latex(matrix: TitledMatrix, decimals: int | None) -> str:
    lines = [" & ".join(latex_number(a, decimals) for a in row) + r" \\" for row in matrix.rows]
    if matrix.column_labels:
        lines.insert(0, " & ".join(latex_text(name(x)) for x in matrix.column_labels) + r" \\ \hline")
    body = _tabular("r" * max([1, len(matrix.column_labels), *map(len, matrix.rows)]), lines)
    return fitted(rf"{latex_text(matrix.title)} $= \left[\mbox{{{body}}}\right]$")


def _tabular(columns: str, lines: list[str]) -> str:
    opening = rf"\renewcommand{{\arraystretch}}{{1.3}}\begin{{tabular}}{{{columns}}}"
    return "\n".join([opening, *lines, r"\end{tabular}"])


def _right_aligned(table: Table) -> list[bool]:
    """A ruled table is all numbers. In any other, a column goes to the right if it holds no text."""
    return [
        bool(table.rules_before) or not any(row[k] and isinstance(row[k], str | list) for row in table.rows)
        for k in range(len(table.headings))
    ]


def _mark(entry: Entry) -> EntryMark | None:
    return entry.mark if isinstance(entry, MarkedEntry) else None


def _text(entry: Entry, decimals: int | None) -> str:
    if isinstance(entry, MarkedEntry):
        return _IN_TEXT[entry.mark].format(_text(entry.value, decimals))
    if isinstance(entry, list):
        return "".join(_text(piece, decimals) for piece in entry)
    return " ".join(entry.splitlines()) if isinstance(entry, str) else shown(entry, decimals)


def _latex(entry: Entry, decimals: int | None) -> str:
    if isinstance(entry, list):
        return "".join(_latex(piece, decimals) for piece in entry)
    if not isinstance(entry, MarkedEntry):
        return latex_text(entry) if isinstance(entry, str) else latex_number(entry, decimals)
    content = _latex(entry.value, decimals)
    if entry.mark == "pivot":
        return ringed(content)
    return rf"\fbox{{{content}}}" if entry.mark == "wrong" else rf"\underline{{{content}}}"
