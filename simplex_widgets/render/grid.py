"""A tableau as rows of cells in a given layout, for the text and HTML writers to share."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

from ..core.big_m import BigM, Cost, parts
from ..core.errors import InputError
from ..core.layouts import Layout
from ..core.tableau import Tableau
from ..core.transposed import Transposed
from .marks import Marks
from .symbols import in_delta, name, number, operand


@dataclass(frozen=True)
class Cell:
    """`before`, `value` and `after` are shown in that order. `hooks` say what a click on the cell means."""

    value: Cost | None = None
    before: str = ""
    after: str = ""
    styles: tuple[str, ...] = ()
    hooks: dict[str, str] = field(default_factory=dict)
    formula: str = ""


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
    return "≈" * (Fraction(units, 10**decimals) != abs(value)) + "−" * (value < 0) + digits


def grid(t: Tableau, layout: Layout, marks: Marks, rows: range, columns: range) -> Grid:
    """The heading, then the rows. Only the given `rows` and `columns` are made."""
    builder = _Builder(t, layout, marks, columns)
    body = [builder.constraint(i) for i in rows]
    objective = builder.objective() if t.has_objective else []
    middle = [*objective, *body] if layout.objective_row == "top" else [*body, *objective]
    return [*builder.heading(), *middle, *builder.dual_ratios()]


def columns_of(t: Tableau, layout: Layout) -> tuple[str, ...]:
    return t.variables if layout.shape == "tableau" else t.nonbasic


def _explains(part: str, variable: str = "") -> dict[str, str]:
    return {"action": "explain", "part": part, "name": variable}


class _Builder:
    def __init__(self, t: Tableau, layout: Layout, marks: Marks, columns: range) -> None:
        self.t, self.layout, self.marks = t, layout, marks
        self.variables = columns_of(t, layout)[columns.start : columns.stop]
        self.is_dictionary = layout.shape == "dictionary"
        self.has_costs = layout.cost_rows and t.has_objective
        self.has_z_column = layout.z_column and t.has_objective
        self.tested = marks.entering if marks.ratios and not marks.is_dual else None
        self.least = t.leaving_choices(self.tested) if self.tested and t.is_feasible else ()

    def heading(self) -> Grid:
        heads = [
            Cell(
                before=name(variable),
                styles=(
                    "head",
                    *self._lit(variable),
                    *["artificial"] * (variable in self.t.form.artificials),
                ),
                hooks=_explains("column", variable) | {"variable": variable},
            )
            for variable in self.variables
        ]
        rhs = Cell(before="constant" if self.is_dictionary else "RHS", styles=("head", "side", "rhs"))
        row = self._row(
            Cell(before="basis", styles=("head", "side")),
            heads,
            rhs,
            cost=Cell(before="cB", styles=("head", "side")),
            z=Cell(before=name(self.t.objective_name), styles=("head",)),
            ratio=Cell(before="ratio", styles=("head", "side", "ratio")),
        )
        if not self.has_costs:
            return [row]
        costs = [Cell(self._cost(variable), styles=("side",)) for variable in self.variables]
        return [self._row(Cell(before="Cj", styles=("label", "side")), costs, Cell(styles=("rhs",))), row]

    def constraint(self, i: int) -> list[Cell]:
        t, basic = self.t, self.t.basis[i]
        leaving = ("leaving",) if basic == self.marks.leaving else ()
        entries = []
        for variable in self.variables:
            value = t.rows[i][t.form.index(variable)]
            styles = (*self._lit(variable), *leaving)
            styles += ("pivot",) * (len(styles) == 2) + ("zero",) * (not value)
            hooks = {"entering": variable, "leaving": basic}
            entries.append(self._term(-value if self.is_dictionary else value, variable, styles, hooks))
        negative = ("negative",) * (t.rhs[i] < 0)
        return self._row(
            Cell(
                before=name(basic) + " =" * self.is_dictionary,
                styles=("label", *leaving),
                hooks={"variable": basic} | (_explains("rhs", basic) if self.marks.is_dual else {}),
            ),
            entries,
            Cell(
                t.rhs[i],
                styles=("rhs", *leaving, *negative),
                hooks=_explains("rhs", basic),
                formula=self._formula(t.rhs[i], slopes.rhs[i]) if (slopes := self.marks.slopes) else "",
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
                variable,
                styles * (not self.has_costs) + self._lit(variable),
                _explains("cost", variable),
            )
            for variable in self.variables
        ]
        label = "−" * (layout.corner_sign < 0) + z
        corner = Cell(
            t.objective * layout.corner_sign,
            styles=(*styles, "rhs"),
            hooks=_explains("objective"),
        )
        if slopes := self.marks.slopes:
            corner = replace(corner, formula=self._formula(t.objective, slopes.objective, layout.corner_sign))
            costs = [
                replace(cell, formula=self._cost_formula(x, slopes.costs[t.form.index(x)]))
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
        head = Cell(before=label + " =" * self.is_dictionary, styles=("label", *styles))
        return [self._row(head, costs, corner, z=Cell(Fraction(layout.corner_sign), styles=styles))]

    def dual_ratios(self) -> Grid:
        t, leaving = self.t, self.marks.leaving
        if not (
            self.marks.is_dual and self.marks.ratios and leaving and t.has_objective and t.point[leaving] < 0
        ):
            return []
        turned, styles = Transposed(t), ("dual-ratio",)
        ratios, least = turned.ratios(leaving), turned.leaving_choices(leaving) if t.is_dual_feasible else ()
        cells = [
            Cell(abs(ratios[x]), after=" least" * (x in least), styles=styles + ("least",) * (x in least))
            if x in ratios
            else Cell(before="none" * (x not in t.basis), styles=(*styles, "side"))
            for x in self.variables
        ]
        blank, label = Cell(styles=styles), Cell(before="ratio", styles=("label", "side", *styles))
        return [self._row(label, cells, Cell(styles=("rhs", *styles)), cost=blank, z=blank)]

    def _cost_formula(self, variable: str, slope: Fraction) -> str:
        formula = self._formula(self.t.reduced_cost(variable), slope, self.layout.cost_sign)
        return f"({formula}) {name(variable)}" if formula and self.is_dictionary else formula

    def _formula(self, now: Cost, slope: Fraction, sign: int = 1) -> str:
        return in_delta(parts(now)[0] * sign, slope * sign, self.marks.delta) if slope else ""

    def _row(
        self,
        label: Cell,
        entries: list[Cell],
        rhs: Cell,
        cost: Cell | None = None,
        z: Cell | None = None,
        ratio: Cell | None = None,
    ) -> list[Cell]:
        left = [*[cost or Cell()] * self.has_costs, label]
        body = [*[z or Cell()] * self.has_z_column, *entries]
        right = [ratio or Cell(styles=("ratio",))] if self.tested else []
        return [*left, rhs, *body, *right] if self.layout.rhs == "left" else [*left, *body, rhs, *right]

    def _term(
        self,
        value: Cost,
        variable: str,
        styles: tuple[str, ...],
        hooks: dict[str, str],
    ) -> Cell:
        if not self.is_dictionary:
            return Cell(value, styles=styles, hooks=hooks)
        sign, size = ("− ", -value) if value < 0 else ("+ ", value)
        if isinstance(size, BigM):
            return Cell(None, sign + operand(size), f" {name(variable)}", styles, hooks)
        return Cell(None if size == 1 else size, sign, " " * (size != 1) + name(variable), styles, hooks)

    def _ratio(self, i: int) -> Cell | None:
        if not self.tested:
            return None
        basic = self.t.basis[i]
        entry, rhs = self.t.entry(self.tested, basic), self.t.rhs[i]
        if entry <= 0:
            word = "coefficient" if self.is_dictionary else "entry"
            sign = "is 0" if not entry else "> 0" if self.is_dictionary else "< 0"
            return Cell(before=f"none: {word} {sign}", styles=("ratio", "side"))
        is_least = basic in self.least
        note = " smallest (tie)" if len(self.least) > 1 else " smallest"
        division = f"{operand(rhs)} ÷ {operand(entry)} = "
        return Cell(rhs / entry, division, note * is_least, ("ratio", *["least"] * is_least))

    def _cost(self, variable: str) -> Cost:
        return self.t.costs[self.t.form.index(variable)]

    def _lit(self, variable: str) -> tuple[str, ...]:
        return ("entering",) if variable == self.marks.entering else ()
