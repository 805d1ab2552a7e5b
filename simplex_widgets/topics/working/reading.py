"""A student's working as tableaux."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.source import MAX_TEXT, checked
from simplex_widgets.formats.tableaux.reader import tables_in

from .written import Written, written_of

MOST_TABLEAUX, MOST_ROWS, MOST_COLUMNS = 1000, 20, 50


def texts_of(working: str | Iterable[str]) -> list[str]:
    if not isinstance(working, str | list | tuple):
        raise InputError(f"The working must be a text or a list of texts, not {type(working).__name__}.")
    texts = [checked(text) for text in ([working] if isinstance(working, str) else working)]
    if sum(map(len, texts)) > MAX_TEXT:
        raise InputError(f"The working is past the limit of {MAX_TEXT:,} characters.")
    return texts


def tableaux_in(texts: list[str], layout: Layout) -> list[Written]:
    found: list[Written] = []
    try:
        found.extend(_each(texts or [""], layout))
    except InputError as error:
        where = f"Tableau {len(found) + 1}"
        cause = (
            f"{where}, l{error.cause[1:]}" if error.cause.startswith("Line ") else f"{where}: {error.cause}"
        )
        raise InputError(cause, error.line, error.pointer, tableau=len(found) + 1) from None
    return found


def _each(texts: list[str], layout: Layout) -> Iterator[Written]:
    tables = (table for text in texts for table in tables_in(text, layout))
    for number, table in enumerate(tables, 1):
        if number > MOST_TABLEAUX:
            raise table.place.error(f"the limit is {MOST_TABLEAUX:,} tableaux.")
        if len(table.rows) > MOST_ROWS or len(table.names) > MOST_COLUMNS:
            raise table.place.error(f"working is checked up to {MOST_ROWS} rows and {MOST_COLUMNS} columns.")
        yield written_of(number, table)
