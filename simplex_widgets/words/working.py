"""The arithmetic of a pivot, line by line."""

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.simplex.ratio_test import RatioTest, Runner
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import STANDARD, Layout

from .phrases import objective
from .symbols import linear, name, number, operand
from .voice import RaceWords


def row_operations(verdict: Verdict[Basis], layout: Layout = STANDARD) -> list[str]:
    """The arithmetic of a pivot, a line for each row that changes. Rows are numbered from the top."""
    t, after, entering = verdict.before, verdict.after, verdict.entering
    if after is None:
        return []
    r = t.row_of(verdict.leaving)
    if layout.shape == "dictionary":
        return _substitution(t, after, entering, r)
    cost = t.reduced_cost(entering) * layout.cost_sign
    label = "(Cj − Zj)" if layout.cost_rows else f"{objective(t)} row"
    lines = clearing(t.column(entering), r, (label, cost))
    # Where the corner's sign goes with the row's, the row operation does not give the corner.
    if cost and layout.cost_sign == layout.corner_sign and not layout.cost_rows:
        lines[-1] += ", but with the opposite sign in the corner"
    if layout.shape == "condensed":
        lines.append(
            f"{name(entering)} and {name(verdict.leaving)} swap labels; the pivot becomes its reciprocal, "
            f"and the rest of its column is divided by {operand(-verdict.entry)}"
        )
    return lines


def clearing(column: Vector, r: int, *more: tuple[str, Cost]) -> list[str]:
    """The row operations that make `column` a unit column, with `more` named rows to clear."""
    labels = [name(f"R{i + 1}") for i in range(len(column))]
    pivot_row, pivot = labels[r], column[r]
    lines = [
        f"{pivot_row} stays: the pivot is 1"
        if pivot == 1
        else f"{pivot_row} ← {pivot_row} ÷ {operand(pivot)}"
    ]
    source = pivot_row if pivot == 1 else f"new {pivot_row}"
    others: list[tuple[str, Cost]] = [(labels[i], a) for i, a in enumerate(column) if i != r]
    for row, factor in [*others, *more]:
        if factor:
            sign, size = ("−", factor) if factor > 0 else ("+", -factor)
            lines.append(f"{row} ← {row} {sign} {'' if size == 1 else f'{operand(size)} × '}{source}")
    return lines


def _substitution(t: Basis, after: Basis, entering: str, r: int) -> list[str]:
    terms = [(-after.entry(variable, entering), variable) for variable in after.nonbasic]
    solved = linear(terms, after.rhs[r], constant_first=True)
    others = [basic for i, basic in enumerate(t.basis) if i != r and t.entry(entering, basic)]
    others += [t.objective_name] if t.reduced_cost(entering) else []
    return [
        f"Solve the equation of {name(t.basis[r])} for {name(entering)}: {name(entering)} = {solved}",
        *(f"Put that for {name(entering)} in the equation of {name(other)}" for other in others),
    ]


def on_runner(runner: Runner, test: RatioTest, taken: str | None, words: RaceWords) -> str:
    """What happens to one number in a ratio test. `taken` is the learner's choice."""
    if runner.room < 0:
        fate = words.starts_wrong
    elif runner.ratio is None:
        fate = (words.grows if runner.speed else words.stays).format(chosen=name(test.chosen))
    else:
        fate = f"0 at {operand(runner.room)} ÷ {operand(runner.speed)} = {number(runner.ratio)}"
    place = "" if runner.variable not in test.first else "first" if len(test.first) == 1 else "joint first"
    return ", ".join(filter(None, [fate, place, "your choice" if runner.variable == taken else ""]))
