"""Every pivot rule on one problem."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any

from simplex_widgets import conveniences
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import MAX_PIVOTS
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.problem.standard import primed
from simplex_widgets.core.tableau.tableau import Tableau

from .rules import RULES, RuleLike, rule_named
from .solve import Solution, solve

if TYPE_CHECKING:
    from simplex_widgets.core.tableau.layouts import Layout
    from simplex_widgets.render.parts import Part


@dataclass(frozen=True, repr=False)
class Comparison:
    """Shows as a table. `solutions` holds each rule's `Solution`, by name."""

    solutions: dict[str, Solution]

    def __repr__(self) -> str:
        return conveniences.comparison_text(self)

    def _repr_html_(self) -> str:
        return conveniences.comparison_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return conveniences.comparison_parts(self)

    def plot(self, ax: Any = None) -> Any:
        """The objective after each pivot, a line for each rule. Returns the matplotlib Axes."""
        return conveniences.plot_comparison(self, ax)


def compare_rules(
    lp: LP | Tableau | str,
    rules: Iterable[RuleLike] = tuple(RULES),
    method: str = "two-phase",
    seed: int | str | None = None,
    *,
    max_pivots: int = MAX_PIVOTS,
) -> Comparison:
    """Solve one problem by each pivot rule, and show a table of how they did. `.plot()` draws it.

    >>> sw.compare_rules(sw.examples.klee_minty(3), ["dantzig", "largest-increase"])
    rule              pivots  zero steps  result   objective
    dantzig           7       0           optimal  125
    largest-increase  1       0           optimal  125
    """
    solutions: dict[str, Solution] = {}
    for rule in map(rule_named, [rules] if isinstance(rules, str) else rules):
        solutions[primed(rule.name, solutions)] = solve(lp, rule, method, seed, max_pivots=max_pivots)
    if not solutions:
        raise InputError("There is no rule to compare.")
    return Comparison(solutions)


def zero_steps(s: Solution) -> int:
    """How many pivots left the objective as it was."""
    return sum((a.phase, a.objective) == (b.phase, b.objective) for a, b in pairwise(s.tableaux))
