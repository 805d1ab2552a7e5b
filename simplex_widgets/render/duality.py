"""A problem beside its dual, and a pair of points, as text, as HTML and for export."""

from collections.abc import Iterator

from markupsafe import Markup

from simplex_widgets.core.problem.duality import Duality, Pair
from simplex_widgets.words import relaxation
from simplex_widgets.words.duality import findings, origins, slackness_table

from .blocks import lines_html, said_html, side_by_side, styled, titled
from .lists import list_html, list_text
from .parts import Heading, Part, Table
from .problem import problem_table

_ORIGINS = "Where each part comes from"
_SLACKNESS = "Complementary slackness: each product must be 0"


def duality_text(both: Duality) -> str:
    return "\n".join(["Primal", str(both.lp), "", _dual_title(both), str(both.dual), "", *origins(both)])


def _dual_title(both: Duality) -> str:
    return f"Dual of {relaxation.subject(both.lp)}" if both.lp.integer else "Dual"


def duality_markup(both: Duality) -> Markup:
    problems = side_by_side(
        titled("Primal", problem_table(both.lp)), titled(_dual_title(both), problem_table(both.dual))
    )
    return problems + lines_html(_ORIGINS, origins(both), most=40)


def duality_html(both: Duality) -> Markup:
    return styled(duality_markup(both))


def duality_parts(both: Duality) -> Iterator[Part]:
    yield from (Heading("Primal"), both.lp, Heading(_dual_title(both)), both.dual, Heading(_ORIGINS))
    yield from origins(both)


def pair_text(pair: Pair) -> str:
    return "\n".join(
        [*map(str, findings(pair)), *relaxation.note(pair.primal), list_text(slackness_table(pair))]
    )


def pair_markup(pair: Pair) -> Markup:
    faults = [k for k, slackness in enumerate(pair.slackness) if not slackness.holds]
    table = list_html(slackness_table(pair), faults)
    return said_html(*findings(pair), *relaxation.aside(pair.primal)) + titled(_SLACKNESS, table)


def pair_html(pair: Pair) -> Markup:
    return styled(pair_markup(pair))


def pair_parts(pair: Pair) -> Iterator[Part]:
    headings, *rows = slackness_table(pair)
    yield from (Heading("Primal"), pair.primal, Heading("Dual"), pair.dual, Heading("The two points"))
    yield from findings(pair)
    yield from relaxation.note(pair.primal)
    yield Table(headings, rows, _SLACKNESS)
