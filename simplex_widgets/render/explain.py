"""Where explanations are asked for. Each method words its own, through a `Wording`."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module

from ..core.rules import Choice
from ..core.tableau import Tableau
from ..core.verdict import Verdict
from .layouts import STANDARD, Layout
from .phrases import Explanation, objective, sentences
from .symbols import linear, name, operand

__all__ = ["Explanation", "Wording", "explain", "row_operations", "state", "wording_for"]


@dataclass(frozen=True)
class Wording:
    """What one method says.

    `verdict`: of a pivot. `rule`: of whether a lawful pivot was the named rule's. `state`: of a tableau.
    `hint`: at levels 1 to 3, given the rule's next choice. `ratio_test`: of a pivot, a line per candidate.
    `choosing`: of a clicked column (primal) or row (dual), or None where the method has nothing to add.
    """

    verdict: Callable[[Verdict, Layout], Explanation]
    rule: Callable[[Verdict, Layout], Explanation | None]
    state: Callable[[Tableau, Layout], Explanation]
    hint: Callable[[Tableau, Choice | None, int, Layout], Explanation]
    ratio_test: Callable[[Verdict, Layout], list[str]]
    choosing: Callable[[Tableau, str, str, Layout], Explanation | None]


def wording_for(method: str) -> Wording:
    module = import_module(".explain_dual" if method == "dual" else ".explain_primal", __package__)
    wording: Wording = module.WORDING
    return wording


def explain(verdict: Verdict, layout: Layout = STANDARD) -> Explanation:
    return wording_for(verdict.method).verdict(verdict, layout)


def state(t: Tableau, layout: Layout = STANDARD, method: str = "primal") -> Explanation:
    """What the tableau says: optimal, unbounded, degenerate, infeasible, or where Phase I stands."""
    return wording_for(method).state(t, layout)


def verdict_text(verdict: Verdict) -> str:
    return sentences(*map(str, _with_rule(verdict)))


def verdict_html(verdict: Verdict) -> str:
    return "".join(part.html() for part in _with_rule(verdict))


def _with_rule(verdict: Verdict) -> list[Explanation]:
    on_rule = wording_for(verdict.method).rule(verdict, STANDARD)
    return [explain(verdict), *([on_rule] if on_rule else [])]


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
    label = "(Cj − Zj)" if layout.name == "cj-zj" else f"{objective(t)} row"
    scale = f"{pivot_row} ← {pivot_row} ÷ {operand(verdict.entry)}"
    lines = [f"{pivot_row} stays: the pivot is 1" if verdict.entry == 1 else scale]
    for row, factor in [*factors, (label, cost)]:
        if factor:
            size = factor if factor > 0 else -factor
            multiple = "" if size == 1 else f"{operand(size)} × "
            new = "" if verdict.entry == 1 else "new "
            lines.append(f"{row} ← {row} {'−' if factor > 0 else '+'} {multiple}{new}{pivot_row}")
    # Where the corner's sign goes with the row's, the row operation does not give the corner.
    if cost and layout.cost_sign == layout.corner_sign and layout.name != "cj-zj":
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
