"""A solution, and a comparison of rules, as text and as HTML."""

from ..core.compare import Comparison
from ..core.solve import Solution
from .explain_rules import cycling
from .html import styled
from .lists import list_html, list_text
from .phrases import Explanation, named_position
from .symbols import name, number


def summary(s: Solution) -> Explanation:
    after = f"after {len(s.moves):,} pivot{'s' * (len(s.moves) != 1)}"
    if s.status == "cycling":
        return cycling(s.cycle)
    if s.status == "stopped":
        return Explanation(
            f"Stopped {after}, with no answer yet.",
            "The steps are kept. Go on with solve(s.tableaux[-1], method=s.method).",
        )
    if s.objective is None:
        return Explanation(f"{s.status.capitalize()}, {after}.", str(s.certificate))
    where = named_position(s.tableaux[-1])
    if not s.lp.has_objective:
        return Explanation(f"Feasible at {where}, {after}.", "There is no objective to improve.")
    return Explanation(
        f"Optimal {after}: {name(s.lp.objective_name)} = {number(s.objective)} at {where}.",
        str(s.certificate),
    )


def solution_text(s: Solution) -> str:
    said = summary(s)
    return f"{said.headline}\n{said.body}"


def solution_html(s: Solution) -> str:
    return summary(s).html()


def comparison_text(comparison: Comparison) -> str:
    return list_text(_table(comparison))


def comparison_html(comparison: Comparison) -> str:
    return styled(list_html(_table(comparison)))


def _table(comparison: Comparison) -> list[list[str]]:
    rows = [["rule", "pivots", "zero steps", "result", "objective"]]
    for rule, s in comparison.solutions.items():
        zero_steps, before = 0, s.tableaux[0]
        for after in s.tableaux:
            zero_steps += (
                after is not before and after.phase == before.phase and after.objective == before.objective
            )
            before = after
        rows.append(
            [
                rule,
                str(len(s.moves)),
                str(zero_steps),
                s.status,
                "" if s.objective is None else number(s.objective),
            ]
        )
    return rows
