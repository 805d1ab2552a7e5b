"""A solution, and a comparison of rules, as text and as HTML."""

from html import escape

from ..core.compare import Comparison
from ..core.solve import Solution
from .explain_rules import cycling
from .html import styled
from .phrases import Explanation, named_position
from .symbols import name, number


def summary(s: Solution) -> Explanation:
    after = f"after {len(s.moves):,} pivot{'s' * (len(s.moves) != 1)}"
    if s.status == "cycling":
        return cycling(s.cycle)
    if s.status == "stopped":
        return Explanation(
            f"Stopped {after}, with no answer yet.", "The steps are kept. Go on with solve(s.tableaux[-1])."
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
    rows = _table(comparison)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def comparison_html(comparison: Comparison) -> str:
    head, *rows = _table(comparison)
    heading = "".join(f'<th scope="col" class="sw-head">{text}</th>' for text in head)
    body = "".join("<tr>" + "".join(f"<td>{escape(text)}</td>" for text in row) + "</tr>" for row in rows)
    return styled(f'<table class="sw-tableau sw-list"><tbody><tr>{heading}</tr>{body}</tbody></table>')


def _table(comparison: Comparison) -> list[list[str]]:
    rows = [["rule", "pivots", "zero steps", "result", "objective"]]
    for rule, s in comparison.solutions.items():
        zero_steps, before = 0, s.tableaux[0]
        for after in s.tableaux:
            zero_steps += after is not before and after.phase == before.phase and after.point == before.point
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
