"""A verdict, a solution and a comparison of rules, as a notebook shows them, and the comparison for export."""

from fractions import Fraction

from markupsafe import Markup

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.compare import Comparison, zero_steps
from simplex_widgets.core.simplex.solve import Solution
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.words import relaxation
from simplex_widgets.words.solution import summary
from simplex_widgets.words.voice import on_verdict

from .blocks import said_html, styled, unstyled
from .lists import list_html, list_text
from .parts import Entry, Part, Table
from .tables import texts_of


def verdict_html(verdict: Verdict[Basis]) -> Markup:
    return unstyled(said_html(*on_verdict(verdict)))


def solution_html(s: Solution) -> Markup:
    return unstyled(said_html(summary(s)))


def comparison_text(comparison: Comparison) -> str:
    return "\n".join([list_text(texts_of(_table(comparison))), *relaxation.note(_problem(comparison))])


def comparison_html(comparison: Comparison) -> Markup:
    return styled(list_html(texts_of(_table(comparison))), said_html(*relaxation.aside(_problem(comparison))))


def comparison_parts(comparison: Comparison) -> list[Part]:
    lp = _problem(comparison)
    return [lp, _table(comparison), *relaxation.note(lp)]


def _table(comparison: Comparison) -> Table:
    rows: list[list[Entry]] = [
        [
            rule,
            Fraction(len(s.moves)),
            Fraction(zero_steps(s)),
            s.status,
            "" if s.objective is None else s.objective,
        ]
        for rule, s in comparison.solutions.items()
    ]
    return Table(["rule", "pivots", "zero steps", "result", "objective"], rows)


def _problem(comparison: Comparison) -> LP:
    return next(iter(comparison.solutions.values())).lp
