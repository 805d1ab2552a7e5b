"""A student's tableau as it is written, by column name."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.formats.answers import plain_label
from simplex_widgets.formats.source import Token
from simplex_widgets.formats.tableaux.basis import in_full, numbers_of
from simplex_widgets.formats.tableaux.table import Entry, TypedRow, TypedTable
from simplex_widgets.formats.tableaux.vocabulary import NET, OBJECTIVES

from .titles import is_title

# The key of a row's right-hand side, which no variable's name can be.
RHS = ""
# The keys of what stands beside a row's entries: its label, cB, ratio, entry in a z column, and a "Z = 26".
LABEL, BASIC_COST, RATIO, SCALE, STATED = " ", " cB", " ratio", " z", " stated"

Values = dict[str, Cost]
_TITLES = {"cj-zj": "Cj − Zj", "zj-cj": "Zj − Cj", "cj": "Cj", "zj": "Zj"}
_NO_RATIO = re.compile(r"(?i)[\s|&,;$]([-−–—]{1,3}|∞|\\infty)(?:[\s|&$←]|\\\\|\\hline|<-+){0,20}$")


@dataclass(frozen=True, eq=False)
class WrittenRow:
    """One row. `title` is its label, or its place if it has none, and `scale` its entry in a z column.

    `ringed` are the columns in which its entry is marked.
    """

    title: str
    label: str
    values: Values
    texts: dict[str, str]
    row: TypedRow
    scale: Fraction | None = None
    ringed: tuple[str, ...] = ()

    @cached_property
    def no_ratio(self) -> str:
        """The dash, or the like, that ends the row to say that it has no ratio."""
        mark = None if self.row.ratio else _NO_RATIO.search(self.row.place.written[-80:])
        return mark[1] if mark else ""

    @property
    def divisors(self) -> list[str]:
        """Where the ratio is worked, as in 6/2=3, the columns that hold what it divides by."""
        if not self.row.ratio:
            return []
        typed = re.sub(r"[\s()]", "", self.row.place.written).replace(":", "/").replace("−", "-")
        return [x for x, text in self.texts.items() if x != RHS and f"{self.texts[RHS]}/{text}=" in typed]

    @property
    def ratio_text(self) -> str:
        worked = "".join(f"{self.texts[RHS]}/{self.texts[x]}=" for x in self.divisors[:1])
        return worked + self.row.ratio.written if self.row.ratio else self.no_ratio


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
    table: TypedTable

    @cached_property
    def coarsest_unit(self) -> Fraction:
        """The unit is that of the entry with the fewest decimals, whole numbers apart."""
        places = [decimals_of(text) for line in self.lines for text in line.texts.values()]
        return Fraction(1, 10 ** min(filter(None, places))) if any(places) else self.unit

    @property
    def lines(self) -> list[WrittenRow]:
        every = {id(line.row): line for line in (self.costs, *self.rows, *self.goals, self.zj) if line}
        return sorted(every.values(), key=lambda line: line.row.place.at)

    @property
    def is_dictionary(self) -> bool:
        return self.table.shape == "dictionary"

    @property
    def net(self) -> WrittenRow | None:
        """The objective row that belongs with the rows of Cj and Zj, and with the column of cB."""
        return max(self.goals, key=lambda goal: goal.label in NET, default=None)

    @property
    def remarks(self) -> list[Token]:
        """The text round it that the reader passed over, apart from titles such as "Tableau 2"."""
        return [piece for piece in self.table.passed_over if not is_title(piece.written)]

    def has_corner_in_zj(self, line: WrittenRow) -> bool:
        """Under Cj, the objective's value is mostly written in the Zj row, and serves for the net row too."""
        return self.zj is not None and line.row.rhs is not None and line.row.rhs is self.zj.row.rhs

    def numbers_in(self, line: WrittenRow) -> dict[str, str]:
        """Every number of a row as it was typed, by its column. A blank, or a term left out, is a 0."""
        row = line.row
        entries = {
            x: (text.lstrip("-") if self.shown(line.values[x], x) >= 0 else f"-{text.lstrip('-')}") or "0"
            if self.is_dictionary
            else text or "0"
            for x, text in line.texts.items()
        }
        if line is not self.zj and self.has_corner_in_zj(line):
            del entries[RHS]
        return {
            **({BASIC_COST: row.basic_cost.written or "0"} if row.basic_cost else {}),
            **({SCALE: str(line.scale)} if line.scale is not None else {}),
            **entries,
            **({RATIO: line.ratio_text} if line.ratio_text and line in self.rows else {}),
            **({STATED: row.stated_value.written} if row.stated_value else {}),
        }

    def shown(self, value: Cost, column: str) -> Cost:
        """In a dictionary, the variables are on the other side."""
        return -value if self.is_dictionary and column != RHS else value

    def _with_rows(self, names: list[str], change: Callable[[WrittenRow], WrittenRow]) -> Written:
        return replace(
            self,
            names=names,
            rows=list(map(change, self.rows)),
            goals=list(map(change, self.goals)),
            costs=self.costs and change(self.costs),
            zj=self.zj and change(self.zj),
        )

    def renamed(self, names: dict[str, str]) -> Written:
        def change(line: WrittenRow) -> WrittenRow:
            values = {names.get(x, x): value for x, value in line.values.items()}
            texts = {names.get(x, x): text for x, text in line.texts.items()}
            ringed = tuple(names.get(x, x) for x in line.ringed)
            return replace(
                line, label=names.get(line.label, line.label), values=values, texts=texts, ringed=ringed
            )

        return self._with_rows([names.get(x, x) for x in self.names], change)

    def without_columns(self, columns: Collection[str]) -> Written:
        def change(line: WrittenRow) -> WrittenRow:
            values = {x: value for x, value in line.values.items() if x not in columns}
            return replace(line, values=values, texts={x: line.texts[x] for x in values})

        return self._with_rows([x for x in self.names if x not in columns], change) if columns else self

    def with_zeros_under(self, columns: list[str]) -> Written:
        def change(line: WrittenRow) -> WrittenRow:
            zeros, blanks = dict.fromkeys(columns, ZERO), dict.fromkeys(columns, "")
            return replace(line, values=line.values | zeros, texts=line.texts | blanks)

        return self._with_rows([*self.names, *columns], change) if columns else self

    def following(self, earlier: Written, artificials: Collection[str]) -> Written:
        """Puts a tableau in the `earlier` one's columns. One that has vanished holds zeros, unless it is artificial."""
        named = self.in_names_of(earlier, artificials)
        if not set(named.names) <= set(earlier.names):
            return named
        struck_out = [
            x
            for x in artificials
            if x in named.names and not any(line.texts.get(x) or line.values.get(x) for line in named.lines)
        ]
        vanished = [x for x in earlier.names if x not in named.names and x not in artificials]
        return named.without_columns(struck_out).with_zeros_under(vanished)

    def in_names_of(self, earlier: Written, dropped: Collection[str]) -> Written:
        """Calls a tableau's columns as they were called before. It may have lost those in `dropped`."""
        known = {plain_label(name): name for name in earlier.names}
        if self.table.has_heading and set(self.names) <= set(earlier.names):
            return self
        if self.table.has_heading and all(plain_label(name) in known for name in self.names):
            return self.renamed({name: known[plain_label(name)] for name in self.names})
        for names in (earlier.names, [name for name in earlier.names if name not in dropped]):
            if len(names) == len(self.names) and self.table.shape == "tableau":
                return self.renamed(dict(zip(self.names, names, strict=True)))
        return self


def heading_of(column: str, line: WrittenRow | None) -> str:
    """What a slip calls the column."""
    own = (line.label.lstrip("-") if line else "") or "z"
    return {RHS: "rhs", LABEL: "basis", BASIC_COST: "cB", RATIO: "ratio", SCALE: own, STATED: "rhs"}.get(
        column, column
    )


def decimals_of(text: str) -> int:
    found = re.findall(r"[.,]([0-9]+)", text) if "." in text or "," in text else []
    return min(max(map(len, found), default=0), 30)


def written_of(number: int, printed: TypedTable) -> Written:
    table = _without_z_column(in_full(_with_carried_goal(printed)))
    for row in table.rows:
        # With an artificial constraint, a right-hand side may have M in it.
        numbers_of(replace(row, rhs=Entry(ZERO)))

    def line(row: TypedRow, unlabelled: str = "") -> WrittenRow:
        # In a condensed table, Cj and Zj stop short of the basic variables.
        entries = dict(zip(table.names, row.entries, strict=False)) | ({RHS: row.rhs} if row.rhs else {})
        values, texts = {x: e.value for x, e in entries.items()}, {x: e.written for x, e in entries.items()}
        ringed = tuple(x for x, entry in entries.items() if entry.is_ringed)
        return WrittenRow(
            _TITLES.get(row.label, row.label) or unlabelled, row.label, values, texts, row, row.scale, ringed
        )

    above = sum(goal.place.at < table.rows[0].place.at for goal in table.goals)
    rows = [line(row, f"row {i}") for i, row in enumerate(table.rows, 1 + above)]
    goals = [line(row, table.objective_name or "z") for row in table.goals]
    costs, zj = (line(row) if row else None for row in (printed.costs, printed.zj))
    if costs and zj and not goals:
        net = {x: value if x == RHS else costs.values[x] - value for x, value in zj.values.items()}
        goals = [replace(zj, label="cj-zj", values=net)]
    places = max(
        decimals_of(text) for each in (*rows, *goals, *filter(None, [zj])) for text in each.texts.values()
    )
    return Written(
        number, table.names, rows, goals, costs, zj, Fraction(1, 10**places) if places else ZERO, table
    )


def _with_carried_goal(table: TypedTable) -> TypedTable:
    """Where Cj and Zj are Phase I's, the real objective may stand under the constraints, with no column of its own."""
    *rows, last = table.rows
    is_goal = table.costs and rows and last.label.lower() in OBJECTIVES and last.label not in table.names
    is_carried = is_goal and table.shape == "tableau" and not last.basic_cost
    return replace(table, rows=rows, goals=[last, *table.goals]) if is_carried else table


def _without_z_column(table: TypedTable) -> TypedTable:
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
