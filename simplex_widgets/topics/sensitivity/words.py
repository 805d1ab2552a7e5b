"""The sensitivity report, with a sentence for each number, and the optimum's curve in words."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING

from simplex_widgets.core.problem.lp import LP, Bound
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation, named_position
from simplex_widgets.words.symbols import constraint, linear, name, names, number

from .parametric import Parameter, slopes

if TYPE_CHECKING:
    from .curves import Curve, Piece
    from .report import Sensitivity

DELTA = "δ"


def in_delta(now: Fraction, slope: Fraction, delta: Fraction) -> str:
    """2 + (1/3)δ, for a number that is `now` at this δ."""
    return linear([(slope, DELTA)], now - slope * delta, constant_first=True)


def within(symbol: str, ends: Bound) -> str:
    """6 ≤ b₂ ≤ 18"""
    low, high = ends
    if low is None:
        return f"{symbol} has any value" if high is None else f"{symbol} ≤ {number(high)}"
    if high is None:
        return f"{symbol} ≥ {number(low)}"
    return f"{symbol} = {number(low)}" if low == high else f"{number(low)} ≤ {symbol} ≤ {number(high)}"


def described(lp: LP, parameter: Parameter) -> str:
    """b₂, the right-hand side of row 2"""
    k = parameter.place
    what = (
        f"cost of {name(lp.names[k])}" if parameter.vector == "c" else f"right-hand side of row {_row(lp, k)}"
    )
    return f"{name(str(parameter))}, the {what}"


def _row(lp: LP, i: int) -> str:
    return f"{i + 1} ({lp.row_names[i]})" if lp.row_names[i] else str(i + 1)


def _changes(lp: LP, rate: Fraction) -> str:
    z = name(lp.objective_name)
    return (
        f"{'raises' if rate > 0 else 'lowers'} {z} by {number(abs(rate))}" if rate else f"leaves {z} as it is"
    )


def on_row(s: Sensitivity, i: int) -> str:
    lp, row, slack, price = s.lp, s.lp.constraints[i], s.slacks[i], s.shadow_prices[i]
    (low, high), b = s.rhs_ranges[i], name(f"b{i + 1}")
    use = (
        f"has a {'surplus' if row.relation == '>=' else 'slack'} of {number(slack)}" if slack else "is tight"
    )
    head = f"Row {_row(lp, i)}, {constraint(lp, row)}, {use}."
    if low == high == row.rhs:
        if slopes(s.tableau, Parameter("b", i)) is None:
            return f"{head} It is tied to other equations: if {b} changes alone, no point is feasible."
        return f"{head} Its shadow price in this basis is {number(price)}, but it is feasible for no other value of {b}."
    # At the top of its range the price says nothing of a rise.
    effect = (
        f"less of {b} {_changes(lp, -price)}" if high == row.rhs else f"more of {b} {_changes(lp, price)}"
    )
    return f"{head} Its shadow price is {number(price)}: each unit {effect}, while {within(b, (low, high))}."


def on_variable(s: Sensitivity, j: int) -> str:
    lp, cost, (low, high) = s.lp, s.reduced_costs[j], s.cost_ranges[j]
    x, value, c = name(lp.names[j]), s.x[lp.names[j]], name(f"c{j + 1}")
    if not cost:
        worth = "Its reduced cost is 0: at the shadow prices, its column is worth just its cost."
    else:
        way, rate = ("below", -cost) if value == lp.bounds[j][1] != lp.bounds[j][0] else ("above", cost)
        worth = (
            f"Its reduced cost is {number(cost)}: in this basis, each unit by which it is forced {way} "
            f"{number(value)} {_changes(lp, rate)}."
        )
        if way == "below":
            slack = next(
                k.name
                for k in reversed(s.tableau.form.columns)
                if k.source == j and k.kind in ("bound", "variable")
            )
            worth += (
                f" The tableau holds its room below that bound, {name(slack)}, "
                f"whose reduced cost is {number(s.tableau.reduced_cost(slack))}."
            )
    if low == high == lp.c[j]:
        stays = f"This basis is optimal for no other value of {c}."
    else:
        stays = f"This point stays optimal while {within(c, (low, high))}"
        stays += f", and each unit more of {c} {_changes(lp, value)}." if value and high != lp.c[j] else "."
    return f"{x} = {number(value)}. {worth} {stays}"


def report_findings(s: Sensitivity) -> list[Explanation]:
    """The optimum, and any reason to read its prices and ranges with care."""
    t, said = s.tableau, [_headline(s)]
    if zeros := s.basic_zeros:
        said.append(
            Explanation(
                "Degenerate: these prices and ranges belong to this basis.",
                f"{names(zeros)} {'is' if len(zeros) == 1 else 'are'} basic at 0. Another optimal basis may give other "
                "prices and ranges, a unit more may be worth something other than a unit less, and the point may stay "
                "optimal beyond a cost's range.",
                "bad",
            )
        )
    if len(t.basis) < len(s.lp.standard_form.b):
        body = "So the shadow prices of the equations tied to it are not unique. These give 0 to the row dropped."
        said.append(Explanation("A row is redundant.", body, "bad"))
    if t.other_optimum:
        said.append(
            Explanation(
                "There are other optima.",
                "The values, slacks and ranges are those of this one. A shadow price may hold beyond its range.",
                "bad",
            )
        )
    return said


def _headline(s: Sensitivity) -> Explanation:
    optimal = relaxation.outcome(s.lp, "optimal")
    return Explanation(
        f"{optimal}: {name(s.lp.objective_name)} = {number(s.objective)} at {named_position(s.tableau)}.",
        f"Each range is for one number changing alone. "
        f"Within it, the basis {{{', '.join(map(name, s.tableau.basis))}}} stays optimal.{on_halves(s.tableau)}",
    )


def on_halves(t: Tableau) -> str:
    is_split = any(column.kind == "part" and column.name in t.basis for column in t.form.columns)
    return " If a free variable changes sign, its other half takes its row." if is_split else ""


def optimum_formula(curve: Curve, piece: Piece) -> str:
    return linear([(piece.slope, str(curve.parameter))], piece.intercept, constant_first=True)


def piece_text(curve: Curve, piece: Piece) -> str:
    symbol, value = str(curve.parameter), optimum_formula(curve, piece)
    return f"{name(curve.lp.objective_name)} = {value} while {within(name(symbol), piece[:2])}"


def beyond_text(curve: Curve) -> str:
    symbol, low, high = name(str(curve.parameter)), curve.pieces[0].low, curve.pieces[-1].high
    sides = [f"{symbol} {sign} {number(end)}" for sign, end in (("<", low), (">", high)) if end is not None]
    return (
        f"{relaxation.subject(curve.lp).capitalize()} is {curve.beyond} for {' and for '.join(sides)}."
        if sides
        else ""
    )


def curve_text(curve: Curve) -> str:
    lines = [f"{piece_text(curve, piece)}, with the basis {names(piece.basis)}." for piece in curve.pieces]
    return "\n".join(filter(None, [*lines, beyond_text(curve), *relaxation.note(curve.lp)]))


AT_EACH_DOT = "At each blue dot the optimal basis changes, or the optimum ends."
