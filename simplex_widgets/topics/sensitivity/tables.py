"""The report as text and as HTML, and a tableau's numbers in terms of δ."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING

from markupsafe import Markup

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.problem.lp import Bound
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.blocks import lines_html, said_html, styled
from simplex_widgets.render.lists import list_html, list_text
from simplex_widgets.render.markup import joined
from simplex_widgets.render.origin import origin_markup, origin_text
from simplex_widgets.render.parts import Entry, Table
from simplex_widgets.render.tables import texts_of
from simplex_widgets.words.symbols import constraint, name

from .parametric import Parameter, slopes
from .words import in_delta, on_row, on_variable, report_findings

if TYPE_CHECKING:
    from .report import Sensitivity


def report_sections(s: Sensitivity) -> list[tuple[str, Table, list[str]]]:
    """Give a title, a table and its sentences for the rows, and then for the variables."""
    lp = s.lp
    rows: list[list[Entry]] = [
        [constraint(lp, row), slack, price, range_entry(ends)]
        for row, slack, price, ends in zip(
            lp.constraints, s.slacks, s.shadow_prices, s.rhs_ranges, strict=True
        )
    ]
    variables: list[list[Entry]] = [
        [name(x), s.x[x], reduced, cost, range_entry(ends)]
        for x, reduced, cost, ends in zip(lp.names, s.reduced_costs, lp.c, s.cost_ranges, strict=True)
    ]
    of_rows = (
        "Rows",
        Table(["row", "slack", "shadow price", "right-hand side's range"], rows),
        [on_row(s, i) for i in range(len(rows))],
    )
    of_variables = (
        "Variables",
        Table(["variable", "value", "reduced cost", "cost", "cost's range"], variables),
        [on_variable(s, j) for j in range(len(variables))],
    )
    return [of_rows, of_variables] if rows else [of_variables]


def range_entry(ends: Bound) -> Entry:
    low, high = ends
    return ["−∞" if low is None else low, " to ", "∞" if high is None else high]


def report_text(s: Sensitivity) -> str:
    blocks = ["\n".join([list_text(texts_of(table)), *said]) for _, table, said in report_sections(s)]
    origin = [origin_text(s.tableau)] if s.tableau.form.printed else []
    return "\n\n".join(["\n".join(map(str, report_findings(s))), *origin, *blocks])


def report_html(s: Sensitivity) -> Markup:
    return styled(report_markup(s))


def report_markup(s: Sensitivity) -> Markup:
    blocks = [
        list_html(texts_of(table)) + lines_html("", said, most=len(said))
        for _, table, said in report_sections(s)
    ]
    origin = origin_markup(s.tableau) if s.tableau.form.printed else None
    return joined(said_html(*report_findings(s)), origin, blocks)


def formulas(t: Tableau, parameter: Parameter, delta: Fraction, layout: Layout) -> dict[tuple[str, str], str]:
    """Each number that depends on δ, in the layout's signs, keyed as `Marks.formulas` is."""
    rates = slopes(t, parameter)
    if rates is None:
        return {}
    numbers: list[tuple[tuple[str, str], Cost, Fraction, int]] = [
        (("objective", ""), t.objective, rates.objective, layout.corner_sign)
    ]
    numbers += [(("rhs", x), now, slope, 1) for x, now, slope in zip(t.basis, t.rhs, rates.rhs, strict=True)]
    costs = zip(t.variables, t.reduced_costs, rates.costs, strict=True)
    numbers += [(("cost", x), now, slope, layout.cost_sign) for x, now, slope in costs]
    return {
        key: in_delta(parts(now)[0] * sign, slope * sign, delta) for key, now, slope, sign in numbers if slope
    }
