"""A tableau as it stands on a slide or an exam paper."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.core.tableau.tableau import Tableau

from .draft import CONSTANT, Draft, in_order
from .expressions import Reader
from .source import Token, checked
from .statements import statements_of
from .tableau_cells import Line, lines_of

_OBJECTIVES = {"z", "p", "f", "w", "obj", "objective", "profit", "cost", "ζ"}


def parse_tableau(
    text: str, layout: str | Layout = "standard", sense: str = "max", basis: Sequence[str] | None = None
) -> Tableau:
    """Read a tableau as it is printed, to pivot on from there.

    Name its `layout` and `sense`, because the numbers alone do not tell the signs. Give `basis` where the rows
    have no labels and two columns are the same unit column.

    >>> t = sw.parse_tableau('''
    ...        x   y   s | value
    ...    s   1   2   1 |   6
    ...    z  -3  -1   0 |   0''')
    >>> print(t.pivot("x", "s").objective)
    18
    """
    source, style = checked(text), layout_named(layout)
    if style.shape == "dictionary":
        return _dictionary(source, style, sense)
    lines = lines_of(source)
    heading = next((line for line in lines if not line.numbers and len(line.cells) > 1), None)
    rows = [line for line in lines if line.numbers]
    if not rows:
        raise InputError("Line 1: there is no row of numbers.", 1)
    costs = None
    goal: Line | None
    if style.cost_rows:
        rows, goal, costs = _cost_rows(rows, style)
    else:
        goal = _objective_row(rows, heading, style)
        rows = [line for line in rows if line is not goal]
    return _Table(heading, rows, goal, style).tableau(sense, basis, costs)


def _label(line: Line) -> str:
    return line.words[0] if line.words else ""


def _objective_row(rows: list[Line], heading: Line | None, style: Layout) -> Line | None:
    """The row at the layout's end, unless its label makes it a basic variable's: then there is no objective."""
    line, other = (rows[0], rows[-1]) if style.objective_row == "top" else (rows[-1], rows[0])

    def is_named(row: Line) -> bool:
        return _label(row).lstrip("-").lower() in _OBJECTIVES

    if is_named(other) and not is_named(line):
        raise other.place.error(
            f"this looks like the objective row, but the layout has it at the {style.objective_row}."
        )
    if _label(line).startswith("-") and style.corner_sign > 0:
        raise line.place.error(
            "the label has a minus, but this layout shows +z. Choose a layout that shows −z."
        )
    is_basic = _label(line) and not is_named(line) and heading and _label(line) in heading.words
    return None if is_basic else line


def _cost_rows(rows: list[Line], style: Layout) -> tuple[list[Line], Line, list[Fraction] | None]:
    """The body without its cB column, one objective row made of Cj − Zj and z, and Cj if it is given."""
    named = {_label(line).lower().replace("_", "", "less" not in _label(line)): line for line in rows}
    net, zj, cj = named.get("cj_less_zj") or named.get("zj_less_cj"), named.get("zj"), named.get("cj")
    if not (net and zj):
        raise rows[-1].place.error("this layout needs rows labelled Zj and Cj - Zj.")
    width = len(net.numbers) + 1
    if len(zj.numbers) != width:
        raise zj.place.error("the Zj row needs a number for each variable, and the objective's value.")
    body = [line for line in rows if all(line is not other for other in (net, zj, cj))]
    body = [Line(line.place, [*line.words, *line.numbers[len(line.numbers) == width + 1 :]]) for line in body]
    rates = [a if "cj_less_zj" in named else -a for a in net.numbers]
    cells = [zj.numbers[0], *rates] if style.rhs == "left" else [*rates, zj.numbers[-1]]
    return body, Line(net.place, list(cells)), cj.numbers if cj else None


class _Table:
    def __init__(self, heading: Line | None, rows: list[Line], goal: Line | None, style: Layout) -> None:
        self.rows, self.goal, self.style = rows, goal, style
        every = rows if goal is None else [*rows, goal]
        lines = [line for line in every if line]
        width = len(lines[0].numbers)
        check_size(len(rows), width)
        for line in lines:
            if len(line.numbers) != width or width < 2 or len(line.words) > 1:
                raise line.place.error(
                    f"each row needs {max(width, 2)} numbers and at most one label; leave out any ratios."
                )
        # From here on the right-hand side is last.
        self.numbers = [
            [*line.numbers[1:], line.numbers[0]] if style.rhs == "left" else line.numbers for line in lines
        ]
        self.objective_name = _label(goal).lstrip("-") or None if goal else None
        self.names = self._names(heading, width - 1)
        self._drop_objective_column(heading is not None)

    def _names(self, heading: Line | None, count: int) -> list[str]:
        if heading is None:
            return [f"x{j}" for j in range(1 - self.style.z_column, count + 1 - self.style.z_column)]
        furniture = {
            "basis",
            "basic",
            "base",
            "bv",
            "b.v.",
            "var",
            "variable",
            "variables",
            "row",
            "cb",
            "c_b",
            "xb",
            "x_b",
        }
        values = {"rhs", "b", "value", "values", "solution", "quantity", "qty", "constant"}
        names = heading.words
        while len(names) > count and names[0].lower() in furniture | values:
            names = names[1:]
        names = names[:-1] if len(names) == count + 1 and self.style.rhs == "right" else names
        if len(names) != count or names[0].lower() in furniture or "rhs" in map(str.lower, names):
            raise heading.place.error(
                f"the rows have {count} columns beside the right-hand side. Check this heading and the layout."
            )
        return names

    def _drop_objective_column(self, has_heading: bool) -> None:
        if not self.goal or self.style.shape != "tableau":
            return
        for j, name in enumerate(self.names):
            is_unit = [abs(row[j]) for row in self.numbers] == [ZERO] * len(self.rows) + [ONE]
            is_named = name == self.objective_name or (has_heading and name.lower() in _OBJECTIVES)
            if is_unit and (is_named or (j == 0 and self.style.z_column)):
                if (
                    self.numbers[-1][j] != self.style.corner_sign
                    or self.style.cost_sign == self.style.corner_sign
                ):
                    raise self.goal.place.error(
                        f"with this {name} column, the row does not have this layout's signs."
                    )
                self.objective_name = self.objective_name or (name if has_heading else None)
                self.names = [*self.names[:j], *self.names[j + 1 :]]
                self.numbers = [[*row[:j], *row[j + 1 :]] for row in self.numbers]
                return

    def tableau(self, sense: str, basis: Sequence[str] | None, costs: list[Fraction] | None) -> Tableau:
        m, names = len(self.rows), self.names
        body, last = self.numbers[:m], self.numbers[m] if self.goal else [ZERO] * (len(names) + 1)
        rates, value = [a * self.style.cost_sign for a in last[:-1]], last[-1] * self.style.corner_sign
        A, b, labels = (
            [row[:-1] for row in body],
            [row[-1] for row in body],
            list(basis or map(_label, self.rows)),
        )
        if len(labels) != m:
            raise InputError(f"The basis needs {m} names, one for each row.")
        if self.style.shape == "condensed":
            labels = [label or f"x{len(names) + i}" for i, label in enumerate(labels, 1)]
            A = [[*row, *(Fraction(i == k) for k in range(m))] for i, row in enumerate(A)]
            names, rates = [*names, *labels], rates + [ZERO] * m
        for i, line in enumerate(self.rows):
            units = [
                x
                for j, x in enumerate(names)
                if A[i][j] == 1 and not rates[j] and sum(bool(row[j]) for row in A) == 1
            ]
            if labels[i] not in units and (labels[i] or len(units) != 1):
                found = (
                    f"It could be {' or '.join(units)}"
                    if units
                    else "No column is 1 here and 0 in every other row"
                )
                raise line.place.error(
                    f"which variable is basic in this row? {found}. Check the row and its label."
                )
            labels[i] = labels[i] or units[0]
        lp = LP(
            costs or rates,
            A,
            b,
            sense,
            "=",
            names=names,
            constant=0 if costs else value,
            objective_name=self.objective_name,
        )
        t = lp.tableau(labels)
        if self.goal and (list(t.reduced_costs), t.objective) != (rates, value):
            raise self.goal.place.error("Zj or Cj - Zj does not follow from Cj and the rows above.")
        return t


def _dictionary(source: str, style: Layout, sense: str) -> Tableau:
    # Table rules and a heading, as an exported dictionary has them, become blanks.
    for furniture in ("│", "┼", "─", "|"):
        source = source.replace(furniture, " ")
    source = "\n".join(
        "" if line.split()[:2] == ["basis", "constant"] else line for line in source.split("\n")
    )
    seen: dict[str, Token] = {}
    equations = []
    for statement in statements_of(source)[1]:
        reader = Reader(statement.tokens, seen)
        reader.accept("sense")
        subject = reader.take()
        if subject.kind != "name" or reader.take().text != "=":
            raise subject.error("each line of a dictionary reads: variable = constant + terms.")
        equations.append((subject, reader.expression()))
        reader.finish()
    if not equations:
        raise InputError("Line 1: there is no equation.", 1)
    ends = (0, -1) if style.objective_row == "top" else (-1, 0)
    at = next((k for k in ends if equations[k][0].text.lower() in _OBJECTIVES), None)
    draft = Draft(sense)
    if at is not None:
        subject, draft.objective = equations.pop(at)
        draft.objective_name = subject.text
    for subject, right in equations:
        if subject.text in seen:
            raise seen[subject.text].error(f"{subject.text} is basic, so it cannot be on a right-hand side.")
        draft.add_row({subject.text: ONE, CONSTANT: ZERO}, "=", right, None)
    basis = [subject.text for subject, _ in equations]
    return draft.lp(in_order([*seen, *basis])).tableau(basis)
