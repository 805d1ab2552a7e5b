"""The arithmetic of a pivot, line by line: its ratio test and its row operations."""

from ..core.tableau import Tableau
from ..core.verdict import Verdict
from .layouts import STANDARD, Layout
from .phrases import objective, row_reads
from .symbols import linear, name, number, operand


def ratio_test(v: Verdict) -> list[str]:
    """Each basic variable as a function of the entering one."""
    t, x = v.before, name(v.entering)
    lines = []
    for basic, a, b in zip(t.basis, t.column(v.entering), t.rhs, strict=True):
        if b < 0:
            fate = "is negative already"
        elif a > 0:
            fate = f"reaches 0 at {x} = {number(b / a)}"
        else:
            fate = "grows, so it sets no limit" if a else "does not change"
        lines.append(f"{row_reads(t, basic, v.entering)} {fate}")
    return lines


def row_operations(verdict: Verdict, layout: Layout = STANDARD) -> list[str]:
    """The arithmetic of a pivot, a line for each row that changes. Rows are numbered from the top."""
    t, after, entering = verdict.before, verdict.after, verdict.entering
    if after is None:
        return []
    r = t.row_of(verdict.leaving)
    if layout.shape == "dictionary":
        return _substitution(t, after, entering, r)
    pivot_row = name(f"R{r + 1}")
    factors = [(name(f"R{i + 1}"), a) for i, a in enumerate(t.column(entering)) if i != r]
    cost = t.reduced_cost(entering) * layout.cost_sign
    label = "(Cj − Zj)" if layout.cost_rows else f"{objective(t)} row"
    scale = f"{pivot_row} ← {pivot_row} ÷ {operand(verdict.entry)}"
    lines = [f"{pivot_row} stays: the pivot is 1" if verdict.entry == 1 else scale]
    for row, factor in [*factors, (label, cost)]:
        if factor:
            size = factor if factor > 0 else -factor
            multiple = "" if size == 1 else f"{operand(size)} × "
            new = "" if verdict.entry == 1 else "new "
            lines.append(f"{row} ← {row} {'−' if factor > 0 else '+'} {multiple}{new}{pivot_row}")
    # Where the corner's sign goes with the row's, the row operation does not give the corner.
    if cost and layout.cost_sign == layout.corner_sign and not layout.cost_rows:
        lines[-1] += ", but with the opposite sign in the corner"
    if layout.shape == "condensed":
        lines.append(
            f"{name(entering)} and {name(verdict.leaving)} swap labels; the pivot becomes its reciprocal, "
            f"and the rest of its column is divided by {operand(-verdict.entry)}"
        )
    return lines


def _substitution(t: Tableau, after: Tableau, entering: str, r: int) -> list[str]:
    terms = [(-after.entry(variable, entering), variable) for variable in after.nonbasic]
    solved = linear(terms, after.rhs[r], constant_first=True)
    others = [basic for i, basic in enumerate(t.basis) if i != r and t.entry(entering, basic)]
    others += [t.objective_name] if t.reduced_cost(entering) else []
    return [
        f"Solve the equation of {name(t.basis[r])} for {name(entering)}: {name(entering)} = {solved}",
        *(f"Put that for {name(entering)} in the equation of {name(other)}" for other in others),
    ]
