"""A tableau just as it was printed, right or wrong, with each number in its row and column."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.big_m import Cost
from simplex_widgets.formats.source import Token

from .vocabulary import PHASE_ONE, bare


class Entry(NamedTuple):
    """`written` is empty for a blank, or a term left out, which counts as 0.

    In a dictionary it is the coefficient as it was typed, but with the sign of `value`.
    """

    value: Cost
    written: str = ""
    is_ringed: bool = False

    @property
    def is_zero(self) -> bool:
        return not self.value


@dataclass(frozen=True)
class TypedRow:
    """In an objective row, `scale` is the coefficient of z where the row is known to be an equation.

    `basic_cost` is the row's number in the C_B column, and `ratio` that in a column of ratios: 4 for 8/2=4.
    `stated_value` is a "Z = 26" among the row's labels. It is the `rhs` too if the row has no other corner.
    """

    place: Token
    label: str
    entries: tuple[Entry, ...]
    rhs: Entry | None
    scale: Fraction | None = None
    basic_cost: Entry | None = None
    ratio: Entry | None = None
    stated_value: Entry | None = None

    @property
    def values(self) -> list[Cost]:
        return [entry.value for entry in self.entries]


@dataclass
class TypedTable:
    """`goals` are its objective rows: none, one, or Phase I's beside the real one.

    A condensed table has no columns for its basic variables. A dictionary is held as the tableau that it stands for.
    `passed_over` is all the text above it, beside its rows, or after the last table, that was not read.
    `sense_words` is the piece of that text which gave the `sense`, if the objective's own row did not.
    A net row with no corner of its own has the very same `Entry` as the Zj row.
    """

    place: Token
    names: list[str]
    rows: list[TypedRow]
    goals: list[TypedRow]
    has_heading: bool = True
    shape: str = "tableau"
    rhs_side: str = "right"
    costs: TypedRow | None = None
    zj: TypedRow | None = None
    objective_name: str | None = None
    sense: str | None = None
    sense_words: Token | None = None
    # The slack of the artificial constraint, once M is taken out of the right-hand sides.
    limit: str | None = None
    notes: list[str] = field(default_factory=list)
    passed_over: list[Token] = field(default_factory=list)


def without_column(table: TypedTable, j: int) -> TypedTable:
    def narrowed(row: TypedRow) -> TypedRow:
        return replace(row, entries=row.entries[:j] + row.entries[j + 1 :])

    return replace(
        table,
        names=table.names[:j] + table.names[j + 1 :],
        rows=list(map(narrowed, table.rows)),
        goals=list(map(narrowed, table.goals)),
        costs=table.costs and narrowed(table.costs),
        zj=table.zj and narrowed(table.zj),
    )


def real_goal(table: TypedTable) -> TypedRow:
    """Of two objective rows, the one that is not Phase I's."""
    return min(table.goals, key=lambda row: bare(row.label) in PHASE_ONE)
