"""A student's tableau as it is written, by column name."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.formats.answers import plain_label
from simplex_widgets.formats.tableaux.basis import in_full, numbers_of
from simplex_widgets.formats.tableaux.table import Entry, Row, Table

# The key of a row's right-hand side, which no variable's name can be.
RHS = ""

Values = dict[str, Cost]
_TITLES = {"cj-zj": "Cj − Zj", "zj-cj": "Zj − Cj", "cj": "Cj", "zj": "Zj"}


@dataclass(frozen=True, eq=False)
class WrittenRow:
    """One row. `title` is its label, or its place if it has none, and `scale` its entry in a z column."""

    title: str
    label: str
    values: Values
    texts: dict[str, str]
    row: Row
    scale: Fraction | None = None


@dataclass(frozen=True, eq=False)
class Written:
    """`unit` is that of the last decimal place used in it, or 0 if it has no decimals."""

    number: int
    names: list[str]
    rows: list[WrittenRow]
    goals: list[WrittenRow]
    costs: WrittenRow | None
    zj: WrittenRow | None
    unit: Fraction
    table: Table

    @cached_property
    def coarsest_unit(self) -> Fraction:
        """That of the entry with the fewest decimals, whole numbers apart."""
        places = [decimals_of(text) for line in self.lines for text in line.texts.values()]
        return Fraction(1, 10 ** min(filter(None, places))) if any(places) else self.unit

    @property
    def lines(self) -> list[WrittenRow]:
        every = {id(line.row): line for line in (self.costs, *self.rows, *self.goals, self.zj) if line}
        return sorted(every.values(), key=lambda line: line.row.place.at)

    @property
    def is_dictionary(self) -> bool:
        return self.table.shape == "dictionary"

    def shown(self, value: Cost, column: str) -> Cost:
        """In a dictionary, the variables are on the other side."""
        return -value if self.is_dictionary and column != RHS else value

    def renamed(self, names: dict[str, str]) -> Written:
        def line_of(line: WrittenRow) -> WrittenRow:
            values = {names.get(x, x): value for x, value in line.values.items()}
            texts = {names.get(x, x): text for x, text in line.texts.items()}
            return replace(line, label=names.get(line.label, line.label), values=values, texts=texts)

        return replace(
            self,
            names=[names.get(x, x) for x in self.names],
            rows=list(map(line_of, self.rows)),
            goals=list(map(line_of, self.goals)),
            costs=self.costs and line_of(self.costs),
            zj=self.zj and line_of(self.zj),
        )

    def in_names_of(self, earlier: Written, dropped: list[str]) -> Written:
        """With its columns called as they were before. It may have lost those in `dropped`."""
        known = {plain_label(name): name for name in earlier.names}
        if self.table.has_heading and set(self.names) <= set(earlier.names):
            return self
        if self.table.has_heading and all(plain_label(name) in known for name in self.names):
            return self.renamed({name: known[plain_label(name)] for name in self.names})
        for names in (earlier.names, [name for name in earlier.names if name not in dropped]):
            if len(names) == len(self.names) and self.table.shape == "tableau":
                return self.renamed(dict(zip(self.names, names, strict=True)))
        return self


def decimals_of(text: str) -> int:
    found = re.findall(r"[.,]([0-9]+)", text) if "." in text or "," in text else []
    return min(max(map(len, found), default=0), 30)


def written_of(number: int, printed: Table) -> Written:
    table = _without_z_column(in_full(printed))
    for row in table.rows:
        # With an artificial constraint, a right-hand side may have M in it.
        numbers_of(replace(row, rhs=Entry(ZERO)))

    def line(row: Row, unlabelled: str = "") -> WrittenRow:
        entries = dict(zip(table.names, row.entries, strict=True)) | ({RHS: row.rhs} if row.rhs else {})
        values, texts = {x: e.value for x, e in entries.items()}, {x: e.written for x, e in entries.items()}
        return WrittenRow(
            _TITLES.get(row.label, row.label) or unlabelled, row.label, values, texts, row, row.scale
        )

    above = sum(goal.place.at < table.rows[0].place.at for goal in table.goals)
    rows = [line(row, f"row {i}") for i, row in enumerate(table.rows, 1 + above)]
    goals = [line(row, table.objective_name or "z") for row in table.goals]
    costs, zj = (line(row) if row else None for row in (table.costs, table.zj))
    if costs and zj and not goals:
        net = {x: value if x == RHS else costs.values[x] - value for x, value in zj.values.items()}
        goals = [replace(zj, label="cj-zj", values=net)]
    places = max(decimals_of(text) for each in (*rows, *goals) for text in each.texts.values())
    return Written(
        number, table.names, rows, goals, costs, zj, Fraction(1, 10**places) if places else ZERO, table
    )


def _without_z_column(table: Table) -> Table:
    """With no heading, an end column that is 0 in every constraint is the objective's."""
    for j in (0, len(table.names) - 1) if not table.has_heading and len(table.goals) == 1 else ():
        (goal,), entry = table.goals, parts(table.goals[0].entries[j].value)[0]
        if entry > 0 and goal.scale is None and not any(row.entries[j].value for row in table.rows):
            *rows, goal = (
                replace(row, entries=row.entries[:j] + row.entries[j + 1 :]) for row in (*table.rows, goal)
            )
            names = [f"x{k}" for k in range(1, len(table.names))]
            return replace(table, names=names, rows=rows, goals=[replace(goal, scale=entry)])
    return table


def labelled_basis(written: Written) -> list[str | None]:
    return [line.label if line.label in written.names else None for line in written.rows]


def unit_basis(written: Written) -> list[str | None]:
    """For each row, the column that is nearest to being 0 in all the others."""
    lines = [*written.rows, *written.goals]
    filled = {x: sum(abs(parts(line.values[x])[0]) > written.unit for line in lines) for x in written.names}
    basis: list[str | None] = []
    for line in written.rows:
        columns = [x for x in written.names if line.values[x] and filled[x] <= 2 and x not in basis]
        basis.append(
            min(columns, key=lambda x: (filled[x], x != line.label, line.values[x] != 1), default=None)
        )
    return basis
