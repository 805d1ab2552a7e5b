"""A table of words and numbers, as text and as HTML. Its first row is the heading."""

from collections.abc import Container, Sequence

from markupsafe import Markup

from .blocks import scrolling
from .html import column_heading, plain_table
from .markup import tag

Table = Sequence[Sequence[str]]


def list_text(rows: Table) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def list_html(rows: Table, faults: Container[int] = ()) -> Markup:
    """`faults` are the rows to mark, counted from 0 below the heading."""
    body = [
        tag("tr", [tag("td", text) for text in row], class_="sw-fault" if k in faults else None)
        for k, row in enumerate(rows[1:])
    ]
    return scrolling(plain_table("sw-list", tag("tr", map(column_heading, rows[0])), body))
