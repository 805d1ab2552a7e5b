"""A table of words and numbers, as text and as HTML. Its first row is the heading."""

from collections.abc import Sequence
from html import escape

from .html import scrolling

Table = Sequence[Sequence[str]]


def list_text(rows: Table) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def list_html(rows: Table) -> str:
    """A row that ends in a ✗ is marked as a fault."""
    heading = "".join(f'<th scope="col" class="sw-head">{escape(text)}</th>' for text in rows[0])
    body = "".join(
        ('<tr class="sw-fault">' if row[-1].startswith("✗") else "<tr>")
        + "".join(f"<td>{escape(text)}</td>" for text in row)
        + "</tr>"
        for row in rows[1:]
    )
    return scrolling(f'<table class="sw-tableau sw-list"><tbody><tr>{heading}</tr>{body}</tbody></table>')
