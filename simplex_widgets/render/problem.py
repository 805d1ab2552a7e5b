"""A problem as text and as HTML."""

import json
from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP, Bound
from simplex_widgets.words.symbols import GOALS, RELATIONS, linear, name, number, sign_text

from .blocks import scrolling, styled
from .html import number_html, plain_table
from .markup import tag

MOST_ALIGNED = 12
MOST_ROWS = 60

_TYPEABLE = str.maketrans(
    {"−": "-", "≤": "<=", "≥": ">=", "·": "*", "∈": "in", "∞": "inf"}
    | {chr(0x2080 + k): str(k) for k in range(10)}
)


def problem_text(lp: LP) -> str:
    """Write the plainest text that parses back to an equal problem."""
    from simplex_widgets.formats.text import parse

    for declares in (False, True):
        text = _text(lp, name, declares)
        with suppress(InputError):
            if (read := parse(text)) == lp and read.integer == lp.integer:
                return text
    return _text(lp, lambda label: json.dumps(label, ensure_ascii=False), declares=True)


def typeable_problem(lp: LP) -> str:
    """With the signs that a keyboard has, unless a name might hold one of the others."""
    text = problem_text(lp.replace(notes=()))
    return text if '"' in text else text.translate(_TYPEABLE)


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
        left = f"1·{left}" if is_like_bound else left
        rows.append(f"{head}{left} {RELATIONS[row.relation]} {number(row.rhs)}")
    lines = [f"variables: {', '.join(variables)}"] if declares else []
    lines += [f"{GOALS[lp.sense]} {objective_equation(lp, spell)}", "subject to"]
    notes = [f"# {line}" for note in lp.notes for line in note.splitlines()]
    return "\n".join([*lines, *(f"  {line}" for line in [*rows, *signs(lp, spell)]), *notes])


def problem_html(lp: LP) -> Markup:
    return styled(problem_table(lp))


def problem_table(lp: LP) -> Markup:
    is_aligned = len(lp.names) <= MOST_ALIGNED

    def wide(label: str, text: str) -> Markup:
        return tag("tr", _aside(label), tag("td", text, colspan=(len(lp.names) if is_aligned else 1) + 2))

    has_goal = lp.has_objective or lp.constant
    rows = [
        wide(GOALS[lp.sense], objective_equation(lp)) if has_goal else wide("", "no objective: pivoting only")
    ]
    for i, (row, label) in enumerate(zip(lp.constraints[:MOST_ROWS], lp.row_names, strict=False)):
        terms = list(zip(row.coefficients, lp.names, strict=True))
        texts = [*(_aligned(terms) if is_aligned else [linear(terms)]), RELATIONS[row.relation]]
        cells = [tag("td", content) for content in (*texts, number_html(row.rhs))]
        named = _aside(f"({name(label)})") if label else None
        rows.append(tag("tr", _aside("" if i else "subject to"), cells, named))
    if len(lp.b) > MOST_ROWS:
        rows.append(wide("", f"… and {len(lp.b) - MOST_ROWS} more rows; print the problem to see them"))
    rows += [wide("", line) for line in signs(lp)[:MOST_ROWS]]
    return tag(
        "div", scrolling(plain_table("sw-problem", rows)), tag("p", " ".join(lp.notes)) if lp.notes else None
    )


def _aside(text: str) -> Markup:
    return tag("td", text, class_="sw-side")


def _aligned(terms: list[tuple[Fraction, str]]) -> list[str]:
    """A text for each variable's column, blank where it is absent."""
    first = next((j for j, (a, _) in enumerate(terms) if a), len(terms) - 1)
    texts = [f"{'+' if a > 0 else '−'} {linear([(abs(a), x)])}" if a else "" for a, x in terms]
    texts[first] = linear([terms[first]])
    return texts


def signs(lp: LP, spell: Callable[[str], str] = name) -> list[str]:
    """The bounds, with variables that share one on one line."""
    groups: dict[Bound, list[str]] = {}
    for variable, bound in zip(lp.names, lp.bounds, strict=True):
        groups.setdefault(bound, []).append(spell(variable))
    lines = [f"{', '.join(variables)} {sign_text(bound)}" for bound, variables in groups.items()]
    return [*lines, f"{', '.join(map(spell, lp.integer))} integer"] if lp.integer else lines


def objective_equation(lp: LP, spell: Callable[[str], str] = name) -> str:
    terms = linear(zip(lp.c, map(spell, lp.names), strict=True), lp.constant)
    return f"{spell(lp.objective_name)} = {terms}"
