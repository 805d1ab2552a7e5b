"""The revised method's numbers and sentences."""

from html import escape

from ..core.lp import dot
from ..core.revised import RevisedBasis
from ..core.revised_run import Counts, RevisedRun
from .html import name_html, number_html, styled
from .phrases import Explanation, named_position, objective, rate
from .symbols import name, number, operand, point


def revised_text(here: RevisedBasis) -> str:
    rows = [["basis", *["B⁻¹", *[""] * len(here.basis)][: len(here.basis)], "value"]]
    rows += [
        [name(x), *map(number, (*row, b))]
        for x, row, b in zip(here.basis, here.inverse, here.rhs, strict=True)
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.rjust, row, widths)) for row in rows]
    return "\n".join([*lines, f"{objective(here)} = {number(here.objective)}"])


def revised_html(here: RevisedBasis) -> str:
    return styled(inverse_table(here))


def inverse_table(
    here: RevisedBasis, entering: str | None = None, ringed: str | None = None, clickable: bool = False
) -> str:
    """[value | B⁻¹], with u beside it once a variable is `entering`."""
    heads = ["basis", "c<sub>B</sub>", "value"]
    head = "".join(f'<th scope="col" class="sw-head sw-side">{text}</th>' for text in heads)
    head += f'<th scope="col" class="sw-head" colspan="{len(here.basis)}">B⁻¹</th>' * bool(here.basis)
    head += '<th scope="col" class="sw-head sw-entering">u</th>' * bool(entering)
    rows, u = [], here.column(entering) if entering else ()
    for i, basic in enumerate(here.basis):
        cells = f'<th scope="row" class="sw-label">{name_html(basic)}</th>'
        cells += f'<td class="sw-side">{number_html(here.basic_costs[i])}</td>'
        cells += f'<td class="sw-rhs">{number_html(here.rhs[i])}</td>'
        cells += "".join(f"<td>{number_html(a)}</td>" for a in here.inverse[i])
        if entering:
            value = (
                f'<span class="sw-ring">{number_html(u[i])}</span>' if basic == ringed else number_html(u[i])
            )
            hooks = f' tabindex="-1" data-entering="{escape(entering)}" data-leaving="{escape(basic)}"'
            cells += f'<td class="sw-entering"{hooks * clickable}>{value}</td>'
        rows.append(f"<tr>{cells}</tr>")
    role = ' role="grid" aria-label="The basis inverse beside u"' if clickable and entering else ""
    return (
        f'<table class="sw-tableau sw-rhs-left"{role}><tbody><tr>{head}</tr>{"".join(rows)}</tbody></table>'
    )


def columns_table(
    here: RevisedBasis, priced: list[str], entering: str | None, clickable: bool = False
) -> str:
    """The problem's own non-basic columns beside p, and under them the prices worked out so far."""
    variables = [x for x in here.variables if x not in here.basis]

    def line(label: str, first: str, cells: list[str], style: str = "") -> str:
        head = f'<th scope="row" class="sw-label {style}">{label}</th>'
        return f'<tr>{head}<td class="sw-rhs {style}">{first}</td>{"".join(cells)}</tr>'

    def cell(x: str, content: str, extra: str = "", style: str = "") -> str:
        return f'<td class="{"sw-entering" * (x == entering)} {style}"{extra}>{content}</td>'

    head = "".join(
        f'<th scope="col" class="sw-head{" sw-entering" * (x == entering)}">{name_html(x)}</th>'
        for x in variables
    )
    rows = [f'<tr><td class="sw-head"></td><th scope="col" class="sw-head sw-rhs">p</th>{head}</tr>']
    rows.append(line("c", "", [cell(x, number_html(here.costs[here.form.index(x)])) for x in variables]))
    for i, p in enumerate(here.multipliers):
        entries = [cell(x, number_html(here.original_column(x)[i])) for x in variables]
        rows.append(line(f"row {i + 1}", number_html(p), entries))
    prices = []
    for x in variables:
        action = "enter" if x in priced else "price"
        hooks = f' tabindex="-1" data-action="{action}" data-name="{escape(x)}"' * clickable
        hooks += f' aria-label="Price {name_html(x)}"' * (clickable and x not in priced)
        prices.append(
            cell(x, number_html(here.reduced_cost(x)) if x in priced else "?", hooks, "sw-objective")
        )
    rows.append(line("c − pA", "", prices, "sw-objective"))
    role = ' role="grid" aria-label="Columns to price"' if clickable and variables else ""
    return f'<table class="sw-tableau sw-rhs-left sw-objective-bottom"{role}><tbody>{"".join(rows)}</tbody></table>'


def on_multipliers(here: RevisedBasis) -> Explanation:
    wanted = "positive" if here.sense == "max" else "negative"
    return Explanation(
        f"The multipliers are p = (basic costs) × B⁻¹ = {point(here.multipliers)}.",
        f"Click a ? to price its column. A {wanted} price improves {objective(here)}.",
    )


def on_price(here: RevisedBasis, variable: str) -> Explanation:
    column, cost = here.original_column(variable), here.costs[here.form.index(variable)]
    products = " + ".join(
        f"{operand(p)} × {operand(a)}" for p, a in zip(here.multipliers, column, strict=True) if p and a
    )
    working = f"{number(cost)} − ({products}) = " if products else ""
    working += f"{number(cost)} − {operand(dot(here.multipliers, column))} = "
    is_improving = here.gain_rate(variable) > 0
    advice = (
        "Click the price to let it enter, or price another column."
        if is_improving
        else "It does not improve, so it does not enter."
    )
    return Explanation(
        f"The price of {name(variable)} is c − pA = {working}{number(here.reduced_cost(variable))}.",
        f"So {rate(here, variable)}. {advice}",
        "good" if is_improving else "plain",
    )


def on_entering(here: RevisedBasis, variable: str, is_driving_out: bool) -> Explanation:
    u = f"u = B⁻¹ × {point(here.original_column(variable))} = {point(here.column(variable))}"
    if is_driving_out:
        return Explanation(
            f"{name(variable)} enters, with {u}.", "Click its entry in the row of the artificial variable."
        )
    if not here.leaving_choices(variable):
        return Explanation(
            "Unbounded.",
            f"{u} has no positive entry, so nothing stops {name(variable)}, and {rate(here, variable)}.",
            "good",
        )
    return Explanation(
        f"{name(variable)} enters, with {u}.",
        "Now the ratio test, value ÷ u: click the entry of u to pivot on.",
    )


def on_priced_out(here: RevisedBasis) -> Explanation:
    z = f"{objective(here)} = {number(here.objective)}"
    if here.phase == "one":
        return Explanation(
            "The problem is infeasible.",
            f"No price is negative, and the artificials still sum to {z}.",
            "good",
        )
    if not here.has_objective:
        return Explanation(
            "Every price is 0.", "The problem has no objective, so there is nothing to improve."
        )
    return Explanation(
        f"Optimal: {z} at {named_position(here)}.", "Every column is priced, and none improves.", "good"
    )


def counts_text(counts: Counts) -> str:
    return (
        f"Entries stored: {counts.revised_stored:,}, against {counts.tableau_stored:,} in a full tableau. "
        f"Entries written: {counts.revised_touched:,}, against {counts.tableau_touched:,}."
    )


def run_text(run: RevisedRun) -> str:
    value = (
        ""
        if run.objective is None
        else f": {objective(run.last)} = {number(run.objective)} at {named_position(run.last)}"
    )
    pivots = f"{len(run.moves):,} pivot{'s' * (len(run.moves) != 1)}"
    return f"{run.status.capitalize()} after {pivots}{value}.\n{counts_text(run.counts)}"
