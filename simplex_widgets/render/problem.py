"""A problem as text and as HTML."""

from html import escape

from ..core.lp import LP, Bound
from .html import number_html, styled
from .symbols import RELATIONS, constraint, linear, name, number

MOST_ALIGNED = 12
MOST_ROWS = 60


def problem_text(lp: LP) -> str:
    rows = [
        f"  {label + ': ' if label else ''}{constraint(lp, row)}"
        for label, row in zip(lp.row_names, lp.constraints, strict=True)
    ]
    notes = [f"# {note}" for note in lp.notes]
    return "\n".join([_goal(lp), "subject to", *rows, *(f"  {line}" for line in signs(lp)), *notes])


def problem_html(lp: LP) -> str:
    return styled(problem_table(lp))


def problem_table(lp: LP) -> str:
    is_aligned = len(lp.names) <= MOST_ALIGNED
    width = (len(lp.names) if is_aligned else 1) + 2

    def wide(label: str, text: str) -> str:
        return f'<tr><td class="sw-side">{label}</td><td colspan="{width}">{escape(text)}</td></tr>'

    word, _, goal = _goal(lp).partition(" ")
    rows = [wide(word, goal) if lp.has_objective or lp.constant else wide("", "no objective: pivoting only")]
    for i, row in enumerate(lp.constraints[:MOST_ROWS]):
        terms = list(zip(row.coefficients, lp.names, strict=True))
        cells = [linear(terms)]
        if is_aligned:
            first = next((j for j, (a, _) in enumerate(terms) if a), len(terms) - 1)
            cells = [
                linear([(a, x)])
                if j == first
                else f"{'+' if a > 0 else '−'} {linear([(abs(a), x)])}"
                if a
                else ""
                for j, (a, x) in enumerate(terms)
            ]
        left = "".join(f"<td>{escape(cell)}</td>" for cell in cells)
        label = f'<td class="sw-side">({escape(label)})</td>' if (label := lp.row_names[i] or "") else ""
        rows.append(
            f'<tr><td class="sw-side">{"subject to" * (i == 0)}</td>{left}'
            f"<td>{RELATIONS[row.relation]}</td><td>{number_html(row.rhs)}</td>{label}</tr>"
        )
    if len(lp.b) > MOST_ROWS:
        rows.append(wide("", f"… and {len(lp.b) - MOST_ROWS} more rows; print the problem to see them"))
    rows += [wide("", line) for line in signs(lp)[:MOST_ROWS]]
    notes = "".join(f"<p>{escape(note)}</p>" for note in lp.notes)
    return f'<div><table class="sw-tableau sw-problem"><tbody>{"".join(rows)}</tbody></table>{notes}</div>'


def signs(lp: LP) -> list[str]:
    """The bounds, with variables that share one on one line."""
    groups: dict[Bound, list[str]] = {}
    for variable, bound in zip(lp.names, lp.bounds, strict=True):
        groups.setdefault(bound, []).append(name(variable))
    lines = []
    for (low, high), variables in groups.items():
        listed = ", ".join(variables)
        if low is not None:
            lines.append(
                f"{listed} ≥ {number(low)}" if high is None else f"{number(low)} ≤ {listed} ≤ {number(high)}"
            )
        else:
            lines.append(
                f"{listed} free"
                if high is None
                else f"−∞ ≤ {listed} ≤ {number(high)}"
                if high
                else f"{listed} ≤ 0"
            )
    return lines


def _goal(lp: LP) -> str:
    terms = linear(zip(lp.c, lp.names, strict=True), lp.constant)
    return f"{lp.sense}imise {name(lp.objective_name)} = {terms}"
