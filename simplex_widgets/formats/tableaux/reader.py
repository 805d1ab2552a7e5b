"""A tableau as it stands on a slide or an exam paper."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import sense_named
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.lexer import folded
from simplex_widgets.formats.source import checked
from simplex_widgets.formats.spellings import doubt_spellings

from .basis import basis_of, in_full
from .blocks import blocks_of
from .building import TypedTableau, tableau_of
from .equations import are_equations, tables_of_equations
from .lost_breaks import with_breaks
from .rows import rows_of
from .sense import sense_in, words_of_sense
from .table import TypedTable
from .tabulating import table_of
from .usual import USUAL_LAYOUT, USUAL_SENSE, Usual, layout_or_assumed


def parse_tableau(
    text: str,
    layout: str | Layout = USUAL_LAYOUT,
    sense: str = USUAL_SENSE,
    basis: Sequence[str] | None = None,
    slacks: Sequence[str] | None = None,
) -> Tableau:
    """Read a tableau as it is printed, to pivot on from there or to ask for its `sensitivity`.

    Without `layout` and `sense`, they are worked out from the labels where those settle them, and the tableau
    shows what was assumed. Give `basis` where rows have no labels and two columns are the same unit column.
    `slacks` names the columns that began as the identity, if their names do not say so.

    >>> t = sw.parse_tableau('''
    ...       x   y   s1  s2 | rhs
    ...   y   0   1    2  -1 |   4
    ...   x   1   0   -1   1 |   2
    ...   z   0   0    3   1 |  26''')
    >>> print(*sw.sensitivity(t).shadow_prices)
    3 1
    """
    return read_tableau(text, layout, sense, basis, slacks).tableau


def read_tableau(
    text: str,
    layout: str | Layout = USUAL_LAYOUT,
    sense: str = USUAL_SENSE,
    basis: Sequence[str] | None = None,
    slacks: Sequence[str] | None = None,
) -> TypedTableau:
    style = layout_or_assumed(layout)
    tables = list(tables_in(checked(text), style))
    last, first_basis = tables[-1], list[str]()
    if len(tables) > 1:
        if tables[-2].goals and not (last.goals or last.costs):
            raise last.place.error(
                "a further tableau seems to begin here, and it has no objective row. "
                "Finish it, or check the labels of these rows."
            )
        last.notes.insert(0, f"The text holds {len(tables)} tableaux, and this is the last.")
        if not last.sense:
            last.sense, last.sense_words = tables[0].sense, tables[0].sense_words
        last.passed_over = [piece for table in tables for piece in table.passed_over]
        with suppress(InputError):
            first_basis = basis_of(in_full(tables[0]), None)
    given_sense = None if isinstance(sense, Usual) else sense_named(sense)
    return tableau_of(last, style, given_sense, basis, slacks, first_basis)


def tables_in(source: str, layout: Layout) -> Iterator[TypedTable]:
    """Every tableau of a text as it is printed, whether or not its numbers are right."""
    if layout.shape == "dictionary" or are_equations(source):
        tables = tables_of_equations(source, layout.objective_row == "top")
    else:
        tables = (table_of(block, layout) for block in blocks_of(with_breaks(rows_of(source))))
    table, start = None, 0
    for table in tables:
        if not table.rows or not (table.names or table.shape == "condensed"):
            raise table.place.error("a tableau needs a variable, and a row for a constraint.")
        if table.shape == "condensed":
            # A label that is spelt otherwise than its column would make a full tableau look condensed.
            places = dict.fromkeys(table.names, table.place) | {row.label: row.place for row in table.rows}
            named = {x: place._replace(text=x) for x, place in places.items() if x}
            table.notes += [said for _, said in doubt_spellings(named)]
        last = max(row.place.at for row in (*table.rows, *table.goals))
        end = found if (found := folded(source).find("\n", last)) >= 0 else len(source)
        if not table.sense:
            table.sense = sense_in(folded(source)[start:end])
            table.sense_words = words_of_sense(table, end)
        start = end
        yield table
    if table is None:
        raise InputError(
            "Line 1: no tableau was found. Write a row of numbers on each line, like 's1  2  1  1  0  10', "
            "under a heading like 'x  y  s1  s2  rhs'.",
            1,
        )
