"""A problem as text and as HTML."""

import json
from collections.abc import Callable
from contextlib import suppress
from html import escape

from ..core.errors import InputError
from ..core.lp import LP, Bound
from ..core.numbers import ZERO
from ..formats.text import parse
from .html import number_html, scrolling, styled
from .symbols import RELATIONS, linear, name, number

MOST_ALIGNED = 12
MOST_ROWS = 60
_SIGNS: dict[Bound, str] = {(ZERO, None): "≥ 0", (None, ZERO): "≤ 0", (None, None): "free"}


def problem_text(lp: LP) -> str:
    """The plainest text that parses back to an equal problem."""
    for declares in (False, True):
        text = _text(lp, name, declares)
        with suppress(InputError):
            if parse(text) == lp:
                return text
    return _text(lp, lambda label: json.dumps(label, ensure_ascii=False), declares=True)


def _text(lp: LP, spell: Callable[[str], str], declares: bool) -> str:
    variables = [spell(variable) for variable in lp.names]
    rows = []
    for label, row in zip(lp.row_names, lp.constraints, strict=True):
        left = linear(zip(row.coefficients, variables, strict=True))
        # Without its coefficient, this row would be read as a bound.
        is_like_bound = (
            left in variables
            and row.relation != "="
            and (row.rhs == 0 or (row.rhs < 0 and row.relation == ">="))
        )
        head = "" if label is None else f"{spell(label)}: "
        rows.append(f"{head}{'1·' * is_like_bound}{left} {RELATIONS[row.relation]} {number(row.rhs)}")
    lines = [f"variables: {', '.join(variables)}"] * declares + [_goal(lp, spell), "subject to"]
    notes = [f"# {line}" for note in lp.notes for line in note.splitlines()]
    return "\n".join([*lines, *(f"  {line}" for line in [*rows, *signs(lp, spell)]), *notes])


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
        label = (
            f'<td class="sw-side">({escape(name(label))})</td>' if (label := lp.row_names[i] or "") else ""
        )
        rows.append(
            f'<tr><td class="sw-side">{"subject to" * (i == 0)}</td>{left}'
            f"<td>{RELATIONS[row.relation]}</td><td>{number_html(row.rhs)}</td>{label}</tr>"
        )
    if len(lp.b) > MOST_ROWS:
        rows.append(wide("", f"… and {len(lp.b) - MOST_ROWS} more rows; print the problem to see them"))
    rows += [wide("", line) for line in signs(lp)[:MOST_ROWS]]
    notes = "".join(f"<p>{escape(note)}</p>" for note in lp.notes)
    table = f'<table class="sw-tableau sw-problem"><tbody>{"".join(rows)}</tbody></table>'
    return f"<div>{scrolling(table)}{notes}</div>"


def signs(lp: LP, spell: Callable[[str], str] = name) -> list[str]:
    """The bounds, with variables that share one on one line."""
    groups: dict[Bound, list[str]] = {}
    for variable, bound in zip(lp.names, lp.bounds, strict=True):
        groups.setdefault(bound, []).append(spell(variable))
    return [f"{', '.join(variables)} {sign_text(bound)}" for bound, variables in groups.items()]


def sign_text(bound: Bound) -> str:
    low, high = bound
    start, stop = "(−∞" if low is None else f"[{number(low)}", "∞)" if high is None else f"{number(high)}]"
    return _SIGNS.get(bound, f"∈ {start}, {stop}")


def _goal(lp: LP, spell: Callable[[str], str] = name) -> str:
    terms = linear(zip(lp.c, map(spell, lp.names), strict=True), lp.constant)
    return f"{lp.sense}imise {spell(lp.objective_name)} = {terms}"
