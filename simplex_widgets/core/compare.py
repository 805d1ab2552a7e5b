"""Every pivot rule on one problem."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from .display import Displayed, upward
from .errors import InputError
from .limits import MAX_PIVOTS
from .lp import LP
from .rules import RULES, RuleLike, rule_named
from .solve import Solution, solve
from .standard import primed
from .tableau import Tableau


@dataclass(frozen=True, repr=False)
class Comparison(Displayed):
    """Shows as a table. `solutions` holds each rule's `Solution`, by name."""

    _text = "render.solution:comparison_text"
    _html = "render.solution:comparison_html"

    solutions: dict[str, Solution]

    def plot(self, ax: Any = None) -> Any:
        """The objective after each pivot, a line for each rule. Returns the matplotlib Axes."""
        return upward("plot.charts:plot_comparison")(self, ax)


def compare_rules(
    lp: LP | Tableau | str,
    rules: Iterable[RuleLike] = tuple(RULES),
    method: str = "two-phase",
    seed: int | str | None = None,
    *,
    max_pivots: int = MAX_PIVOTS,
) -> Comparison:
    solutions: dict[str, Solution] = {}
    for rule in map(rule_named, [rules] if isinstance(rules, str) else rules):
        solutions[primed(rule.name, solutions)] = solve(lp, rule, method, seed, max_pivots=max_pivots)
    if not solutions:
        raise InputError("There is no rule to compare.")
    return Comparison(solutions)
