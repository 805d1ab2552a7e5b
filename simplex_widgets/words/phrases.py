"""The pieces that explanations are made of, each in the signs of the layout on show."""

from collections.abc import Sized
from dataclasses import dataclass
from typing import Literal

from simplex_widgets.core.problem.lp import LP, Constraint, Vector
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import Layout

from .symbols import constraint, linear, listed, name, number, point

MOST_COORDINATES = 8
_OUTCOMES = {
    "optimal": "Optimal",
    "unbounded": "Unbounded",
    "infeasible": "Infeasible",
    "cycling": "Cycling",
    "stopped": "Stopped",
}

Tone = Literal["good", "bad", "plain"]


@dataclass(frozen=True)
class Explanation:
    """What is said, as plain text."""

    headline: str
    body: str = ""
    tone: Tone = "plain"

    def __str__(self) -> str:
        return sentences(self.headline, self.body)


def sentences(*parts: str) -> str:
    return " ".join(filter(None, parts))


def objective(t: Basis) -> str:
    return name(t.objective_name)


def improves(t: Basis) -> str:
    return "raises" if t.sense == "max" else "lowers"


def improving_sign(t: Basis, layout: Layout) -> str:
    """The sign that an improving column shows in the objective row."""
    return "positive" if (layout.cost_sign > 0) == (t.sense == "max") else "negative"


def entry_word(layout: Layout) -> str:
    return "coefficient" if layout.shape == "dictionary" else "entry"


def limiting_entry(layout: Layout) -> str:
    """What a row must hold to take part in the ratio test."""
    return "negative coefficient" if layout.shape == "dictionary" else "positive entry"


def objective_row(t: Basis, layout: Layout) -> str:
    return "the Cj − Zj row" if layout.cost_rows else f"the {objective(t)} row"


def shown_cost(t: Basis, variable: str, layout: Layout) -> str:
    return number(t.reduced_cost(variable) * layout.cost_sign)


def shown_entry(t: Basis, entering: str, leaving: str, layout: Layout) -> str:
    entry = t.entry(entering, leaving)
    return number(-entry if layout.shape == "dictionary" else entry)


def rate(t: Basis, variable: str) -> str:
    """each unit of x₁ raises z by 3"""
    cost = t.reduced_cost(variable)
    if not cost:
        return f"{name(variable)} has no effect on {objective(t)}"
    verb, size = ("raises", cost) if cost > 0 else ("lowers", -cost)
    return f"each unit of {name(variable)} {verb} {objective(t)} by {number(size)}"


def row_reads(t: Basis, basic: str, entering: str) -> str:
    """x₅ = 3 − 2x₁: a row, with the other non-basic variables at 0."""
    right = linear([(-t.entry(entering, basic), entering)], t.rhs[t.row_of(basic)], constant_first=True)
    return f"{name(basic)} = {right}"


def values(t: Basis, variables: list[str]) -> str:
    at = t.point
    return listed([f"{name(variable)} = {number(at[variable])}" for variable in variables])


def position(t: Basis) -> str:
    """(5, 0, 0), or the non-zero variables of a long point."""
    x = t.x
    if len(x) <= MOST_COORDINATES:
        return point(x.values())
    nonzero = [f"{name(variable)} = {number(value)}" for variable, value in x.items() if value]
    return f"({listed(nonzero)}; the rest 0)" if nonzero else "(0, …, 0)"


def named_position(t: Basis) -> str:
    """(x₁, x₂) = (4, 1)"""
    if len(t.lp.names) > MOST_COORDINATES:
        return position(t)
    if len(t.lp.names) == 1:
        return f"{name(t.lp.names[0])} = {number(t.coordinates[0])}"
    return f"({', '.join(map(name, t.lp.names))}) = {position(t)}"


def breach(lp: LP, row: Constraint, x: Vector) -> str:
    """2x₁ + x₂ ≤ 3 (its left side is 10). Where the left side is one variable, the point shows its value."""
    if row.row is not None and sum(map(bool, row.coefficients)) > MOST_COORDINATES:
        return f"constraint {row.row + 1} (its left side is {number(row.left_side(x))}, against {number(row.rhs)})"
    is_plain = [a for a in row.coefficients if a] == [1] and len(x) <= MOST_COORDINATES
    return (
        constraint(lp, row)
        if is_plain
        else f"{constraint(lp, row)} (its left side is {number(row.left_side(x))})"
    )


def breaches(t: Basis) -> str:
    """Which of the problem's own constraints the negative variables stand for, and by how much each fails."""
    x = t.coordinates
    broken, unmatched = [], []
    for variable in t.negative:
        row = t.form.constraint_of(variable)
        if row is None or row.holds(x):
            unmatched.append(name(variable))
            continue
        broken.append(breach(t.lp, row, x))
    return sentences(
        f"The point {position(t)} is outside the region: it breaks {listed(broken, most=3)}."
        if broken
        else "",
        f"The method needs every variable to be non-negative, {listed(unmatched)} too." if unmatched else "",
    )


def outcome(status: str) -> str:
    """A solve's status, to begin a sentence."""
    return _OUTCOMES[status]


def is_or_are(subjects: Sized) -> str:
    return "is" if len(subjects) == 1 else "are"


def aside(said: Explanation) -> Explanation:
    """The same words, with no headline to draw the eye."""
    return Explanation("", str(said))
