"""A tableau as rows of cells in a given layout, for the text and HTML writers to share."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

from simplex_widgets.core.big_m import BigM, Cost, magnitude
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words.margin import OBJECTIVE, RHS
from simplex_widgets.words.symbols import name, number, operand

from .marks import Marks


@dataclass(frozen=True)
class Cell:
    """`before`, `value` and `after` are shown in that order. `hooks` say what a click on the cell means."""

    value: Cost | None = None
    before: str = ""
    after: str = ""
    styles: tuple[str, ...] = ()
    hooks: dict[str, str] = field(default_factory=dict)
    formula: str = ""
    # The variables of its row and its column, as in words/margin.py.
    place: tuple[str, str] | None = None


Grid = list[list[Cell]]
MAX_DECIMALS = 20


def check_decimals(decimals: int | None) -> None:
    if decimals is not None and (type(decimals) is not int or not 0 <= decimals <= MAX_DECIMALS):
        raise InputError(
            f"decimals must be None or a whole number from 0 to {MAX_DECIMALS}, not {decimals!r}."
        )


def shown(value: Cost, decimals: int | None) -> str:
    """A number as a fraction, or to at most `decimals` places with ≈ where that rounds it."""
    if decimals is None or isinstance(value, BigM):
        return number(value)
    units = int(abs(value) * 10**decimals + Fraction(1, 2))
    whole, part = divmod(units, 10**decimals)
    digits = f"{number(whole)}.{str(part).zfill(decimals)}".rstrip("0").rstrip(".")
    signed = f"−{digits}" if value < 0 else digits
    return signed if Fraction(units, 10**decimals) == abs(value) else f"≈{signed}"


def grid(t: Tableau, layout: Layout, marks: Marks, rows: range, columns: range) -> Grid:
    """The heading, then the rows. Only the given `rows` and `columns` are made."""
    builder = _Builder(t, layout, marks, columns)
    body = [builder.constraint(i) for i in rows]
    objective = [*builder.carried(), *builder.objective()] if t.has_objective else []
    middle = [*objective, *body] if layout.objective_row == "top" else [*body, *objective]
    return [*builder.heading(), *middle, *builder.ratio_row()]


def columns_of(t: Tableau, layout: Layout) -> tuple[str, ...]:
    return t.variables if layout.shape == "tableau" else t.nonbasic


def heading_of(cells: Grid) -> tuple[list[Cell], int]:
    """The row of headings, and the column that holds the rows' labels."""
    return next((row, k) for row in cells for k, cell in enumerate(row) if "basis" in cell.styles)


def _styles(**applies: bool) -> tuple[str, ...]:
    return tuple([style for style in applies if applies[style]])


def _explains(part: str, variable: str = "") -> dict[str, str]:
    return {"action": "explain", "part": part, "name": variable}


class _Builder:
    def __init__(self, t: Tableau, layout: Layout, marks: Marks, columns: range) -> None:
        self.t, self.layout, self.marks = t, layout, marks
        self.variables = columns_of(t, layout)[columns.start : columns.stop]
        self.is_dictionary = layout.shape == "dictionary"
        self.has_costs = layout.cost_rows and t.has_objective
        self.has_z_column = layout.z_column and t.has_objective
        self.column_test = marks.test if marks.test and marks.test.line == "column" else None
        self.row_test = marks.test if marks.test and marks.test.line == "row" else None

    def heading(self) -> Grid:
        heads = [
            Cell(
                before=name(variable),
                styles=(
                    "head",
                    *self._lit(variable),
                    *_styles(artificial=variable in self.t.form.artificials),
                ),
                hooks=_explains("column", variable) | {"variable": variable},
            )
            for variable in self.variables
        ]
        rhs = Cell(before="constant" if self.is_dictionary else "RHS", styles=("head", "side", "rhs"))
        row = self._row(
            Cell(before="basis", styles=("head", "side", "basis")),
            heads,
            rhs,
            cost=Cell(before="cB", styles=("head", "side")),
            z=Cell(before=name(self.t.objective_name), styles=("head",)),
            ratio=Cell(before="ratio", styles=("head", "side", "ratio")),
        )
        if not self.has_costs:
            return [row]
        costs = [Cell(self._cost(variable), styles=("side",)) for variable in self.variables]
        constant = self.t.form.constant if self.t.phase != "one" else None
        corner = Cell(constant, styles=("rhs", "side")) if constant else Cell(styles=("rhs",))
        return [self._row(Cell(before="Cj", styles=("label", "side")), costs, corner), row]

    def constraint(self, i: int) -> list[Cell]:
        t, basic = self.t, self.t.basis[i]
        leaving = ("leaving",) if basic == self.marks.leaving else ()
        entries = []
        for variable in self.variables:
            value = t.rows[i][t.form.index(variable)]
            styles = (*self._lit(variable), *leaving)
            styles += _styles(
                pivot=len(styles) == 2, refused=len(styles) == 2 and self.marks.is_refused, zero=not value
            )
            hooks = {"entering": variable, "leaving": basic}
            entries.append(
                self._term(-value if self.is_dictionary else value, (basic, variable), styles, hooks)
            )
        return self._row(
            Cell(
                before=self._label(name(basic)),
                styles=("label", *leaving),
                hooks={"variable": basic} | _explains("rhs", basic),
            ),
            entries,
            Cell(
                t.rhs[i],
                styles=("rhs", *leaving, *_styles(negative=t.rhs[i] < 0)),
                hooks=_explains("rhs", basic),
                formula=self.marks.formulas.get(("rhs", basic), ""),
                place=(basic, RHS),
            ),
            cost=Cell(self._cost(basic), styles=("side",)) if self.has_costs else None,
            z=Cell(Fraction(0), styles=("zero",)),
            ratio=self._ratio(i),
        )

    def objective(self) -> Grid:
        t, layout, z = self.t, self.layout, name(self.t.objective_name)
        styles = ("objective",)
        costs = [
            self._term(
                t.reduced_cost(variable) * layout.cost_sign,
                (OBJECTIVE, variable),
                (*_styles(objective=not self.has_costs), *self._lit(variable)),
                _explains("cost", variable),
            )
            for variable in self.variables
        ]
        label = f"−{z}" if layout.corner_sign < 0 else z
        corner = Cell(
            t.objective * layout.corner_sign,
            styles=(*styles, "rhs"),
            hooks=_explains("objective"),
            formula=self.marks.formulas.get(("objective", ""), ""),
            place=(OBJECTIVE, RHS),
        )
        costs = [
            replace(cell, formula=self._cost_formula(x))
            for cell, x in zip(costs, self.variables, strict=True)
        ]
        blank = Cell(styles=styles)
        if self.has_costs:
            zj = [
                Cell(self._cost(variable) - t.reduced_cost(variable), styles=styles)
                for variable in self.variables
            ]
            net = "Cj − Zj" if layout.cost_sign > 0 else "Zj − Cj"
            return [
                self._row(Cell(before="Zj", styles=("label", *styles)), zj, corner, cost=blank),
                self._row(Cell(before=net, styles=("label",)), costs, Cell(styles=("rhs",))),
            ]
        head = Cell(before=self._label(label), styles=("label", *styles))
        return [self._row(head, costs, corner, z=Cell(Fraction(layout.corner_sign), styles=styles))]

    def carried(self) -> Grid:
        """The real objective's row, in a Phase I that carries it along."""
        t, layout = self.t, self.layout
        if t.phase != "one" or not t.form.carries_objective:
            return []
        real, styles, z = (
            t.restarted(t.form, t.basis, "two"),
            ("objective", "carried"),
            name(t.lp.objective_name),
        )
        costs = [
            replace(
                self._term(real.reduced_cost(x) * layout.cost_sign, (OBJECTIVE, x), styles, {}), place=None
            )
            for x in self.variables
        ]
        label = Cell(before=self._label(f"−{z}" if layout.corner_sign < 0 else z), styles=("label", *styles))
        corner, blank = (
            Cell(real.objective * layout.corner_sign, styles=(*styles, "rhs")),
            Cell(styles=styles),
        )
        return [self._row(label, costs, corner, cost=blank, z=Cell(Fraction(0), styles=styles))]

    def ratio_row(self) -> Grid:
        if not (self.row_test and self.t.has_objective):
            return []
        ratios, styles, cells = {r.variable: r.ratio for r in self.row_test.runners}, ("dual-ratio",), []
        for x in self.variables:
            if (ratio := ratios.get(x)) is None:
                cells.append(Cell(before="none" if x in ratios else "", styles=(*styles, "side")))
            elif x in self.row_test.first:
                cells.append(Cell(abs(ratio), after=" least", styles=(*styles, "least")))
            else:
                cells.append(Cell(abs(ratio), styles=styles))
        blank, label = Cell(styles=styles), Cell(before="ratio", styles=("label", "side", *styles))
        return [self._row(label, cells, Cell(styles=("rhs", *styles)), cost=blank, z=blank)]

    def _cost_formula(self, variable: str) -> str:
        formula = self.marks.formulas.get(("cost", variable), "")
        return f"({formula}) {name(variable)}" if formula and self.is_dictionary else formula

    def _label(self, text: str) -> str:
        return f"{text} =" if self.is_dictionary else text

    def _row(
        self,
        label: Cell,
        entries: list[Cell],
        rhs: Cell,
        cost: Cell | None = None,
        z: Cell | None = None,
        ratio: Cell | None = None,
    ) -> list[Cell]:
        left = [cost or Cell(), label] if self.has_costs else [label]
        body = [z or Cell(), *entries] if self.has_z_column else entries
        right = [ratio or Cell(styles=("ratio",))] if self.column_test else []
        return [*left, rhs, *body, *right] if self.layout.rhs == "left" else [*left, *body, rhs, *right]

    def _term(
        self, value: Cost, place: tuple[str, str], styles: tuple[str, ...], hooks: dict[str, str]
    ) -> Cell:
        if not self.is_dictionary:
            return Cell(value, styles=styles, hooks=hooks, place=place)
        sign, size, variable = "− " if value < 0 else "+ ", magnitude(value), name(place[1])
        if isinstance(size, BigM):
            return Cell(None, sign + operand(size), f" {variable}", styles, hooks, place=place)
        if size == 1:
            return Cell(None, sign, variable, styles, hooks, place=place)
        return Cell(size, sign, f" {variable}", styles, hooks, place=place)

    def _ratio(self, i: int) -> Cell | None:
        if not self.column_test:
            return None
        runner, first = self.column_test.runners[i], self.column_test.first
        if runner.ratio is None:
            word = "coefficient" if self.is_dictionary else "entry"
            sign = "is 0" if not runner.speed else "> 0" if self.is_dictionary else "< 0"
            return Cell(before=f"none: {word} {sign}", styles=("ratio", "side"))
        division = f"{operand(runner.room)} ÷ {operand(runner.speed)} = "
        if runner.variable not in first:
            return Cell(runner.ratio, division, styles=("ratio",))
        return Cell(
            runner.ratio, division, " smallest (tie)" if len(first) > 1 else " smallest", ("ratio", "least")
        )

    def _cost(self, variable: str) -> Cost:
        return self.t.costs[self.t.form.index(variable)]

    def _lit(self, variable: str) -> tuple[str, ...]:
        return ("entering",) if variable == self.marks.entering else ()
