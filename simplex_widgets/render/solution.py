"""A verdict, a solution and a comparison of rules, as HTML."""

from markupsafe import Markup

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.compare import Comparison
from simplex_widgets.core.simplex.solve import Solution
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.words import relaxation
from simplex_widgets.words.solution import comparison_table, summary
from simplex_widgets.words.voice import on_verdict

from .blocks import said_html, styled, unstyled
from .lists import list_html, list_text


def verdict_html(verdict: Verdict[Basis]) -> Markup:
    return unstyled(said_html(*on_verdict(verdict)))


def solution_html(s: Solution) -> Markup:
    return unstyled(said_html(summary(s)))


def comparison_text(comparison: Comparison) -> str:
    return "\n".join([list_text(comparison_table(comparison)), *relaxation.note(_problem(comparison))])


def comparison_html(comparison: Comparison) -> Markup:
    return styled(list_html(comparison_table(comparison)), said_html(*relaxation.aside(_problem(comparison))))


def _problem(comparison: Comparison) -> LP:
    return next(iter(comparison.solutions.values())).lp
