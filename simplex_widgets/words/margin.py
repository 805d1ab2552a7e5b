"""The last pivot, told beside the tableau that it led to: each row's operation, and each entry's arithmetic."""

from collections.abc import Sequence

from simplex_widgets.core.big_m import Cost, magnitude
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import Layout

from . import phrases as say
from .phrases import Explanation
from .symbols import name, number, operand

# In place of a variable, the objective's row and the right-hand side's column.
OBJECTIVE = RHS = ""


def margin_title(layout: Layout) -> str:
    return "substitution" if layout.shape == "dictionary" else "row operations"


def row_operation(v: Verdict[Basis], row: str, layout: Layout) -> str:
    """What was done to the row that `row` now labels. Rows go by the labels on show."""
    x, is_dictionary = name(v.entering), layout.shape == "dictionary"
    if row == v.entering:
        old = f"old row {name(v.leaving)}"
        return (
            f"{old}, solved for {x}"
            if is_dictionary
            else old
            if v.entry == 1
            else f"{old} ÷ {operand(v.entry)}"
        )
    factor = _factor(v, row, layout)
    if not factor:
        return "unchanged"
    if is_dictionary:
        return f"row {x} put in for {x}"
    sign, size = ("−", factor) if factor > 0 else ("+", -factor)
    operation = f"old row {sign} row {x}" if size == 1 else f"old row {sign} {operand(size)} × row {x}"
    # Where the corner's sign goes with the row's, the row operation does not give the corner.
    is_corner_apart = row == OBJECTIVE and layout.cost_sign == layout.corner_sign and not layout.cost_rows
    return f"{operation}, corner reversed" if is_corner_apart else operation


def arithmetic(v: Verdict[Basis], row: str, column: str, layout: Layout) -> str:
    """4 − 1 × 6 = −2, in the numbers as the layout shows them."""
    assert v.after is not None
    new, is_dictionary = number_shown(v.after, row, column, layout), layout.shape == "dictionary"
    if row == v.entering:
        old = number_shown(v.before, v.leaving, column, layout)
        return f"{number(old)} ÷ {operand(v.entry)} = {number(new)}"
    factor, source = (
        number_shown(v.before, row, v.entering, layout),
        number_shown(v.after, v.entering, column, layout),
    )
    is_added = is_dictionary or ((row, column) == (OBJECTIVE, RHS) and layout.cost_sign == layout.corner_sign)
    sign = "+" if is_added == (factor >= 0) else "−"
    size = magnitude(factor)
    old = number_shown(v.before, row, column, layout)
    return f"{number(old)} {sign} {operand(size)} × {operand(source)} = {number(new)}"


def on_row(v: Verdict[Basis], row: str, columns: Sequence[str], layout: Layout) -> Explanation:
    """The whole of a row's arithmetic."""
    sums = [
        f"{name(x) if x else 'right-hand side'}: {arithmetic(v, row, x, layout)}" for x in (*columns, RHS)
    ]
    called = f"Row {name(row) if row else say.objective(v.before)}"
    return Explanation(f"{called}: {row_operation(v, row, layout)}.", f"{'; '.join(sums)}.")


def _factor(v: Verdict[Basis], row: str, layout: Layout) -> Cost:
    t = v.before
    return t.reduced_cost(v.entering) * layout.cost_sign if row == OBJECTIVE else t.entry(v.entering, row)


def number_shown(t: Basis, row: str, column: str, layout: Layout) -> Cost:
    """Return the entry in that row and column, with the sign that the layout gives it."""
    if row == OBJECTIVE:
        return (
            t.objective * layout.corner_sign if column == RHS else t.reduced_cost(column) * layout.cost_sign
        )
    if column == RHS:
        return t.rhs[t.row_of(row)]
    return -t.entry(column, row) if layout.shape == "dictionary" else t.entry(column, row)
