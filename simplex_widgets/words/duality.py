"""Where the dual's rows and signs come from, and what holds or fails for a pair of points."""

from fractions import Fraction

from simplex_widgets.core.problem.duality import Duality, Pair, Slackness, usual_relation
from simplex_widgets.core.problem.lp import FREE, LP, NON_NEGATIVE, Constraint, Vector
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.tableau import Tableau

from . import relaxation
from .phrases import Explanation, breach, sentences
from .symbols import RELATIONS, constraint, listed, name, names, number, operand, point, sign_text

_FEASIBLE = {"primal": "Primal feasible.", "dual": "Dual feasible."}


def origins(both: Duality) -> list[str]:
    primal, dual = both.primal, both.dual
    limit, goal = ("upper", "smallest") if primal.sense == "max" else ("lower", "largest")
    z, usual = name(primal.objective_name), RELATIONS[usual_relation(primal)]
    constant = f" and the constant {number(primal.constant)}" if primal.constant else ""
    lines = [
        f"Multiply each row by a variable of its own, and add them up to get {'an' if limit == 'upper' else 'a'} {limit} "
        f"limit on {z}. The right-hand sides{constant} add up to {name(dual.objective_name)}, "
        f"and the dual seeks the {goal} such limit."
    ]
    for i, (row, y, sign) in enumerate(zip(primal.constraints, dual.names, dual.bounds, strict=True)):
        why = (
            "an equation stays true times any number"
            if sign == FREE
            else f"the sum must read {usual}, as this row does"
            if sign == NON_NEGATIVE
            else f"the sum must read {usual}, and a negative multiplier turns this row round"
        )
        origin = f"row {i + 1}" if i < len(both.lp.b) else "the bound"
        lines.append(f"{name(y)} {sign_text(sign)} is for {origin}, {constraint(primal, row)}: {why}.")
    for row, x, sign, given in zip(
        dual.constraints, primal.names, primal.bounds, both.lp.bounds, strict=True
    ):
        signed = (
            sign_text(sign) if sign != FREE else "is free" if given == FREE else "is free but for those rows"
        )
        need = {">=": "at least", "<=": "at most", "=": "exactly"}[row.relation]
        lines.append(
            f"{constraint(dual, row)} is the column of {name(x)}: as {name(x)} {signed}, "
            f"its coefficient in the sum must be {need} the {number(row.rhs)} that it has in {z}."
        )
    return lines


def _named(lp: LP, values: Vector) -> str:
    return f"({', '.join(map(name, lp.names))}) = {point(values)}" if len(values) <= 12 else "The point"


def _standing(
    side: str, lp: LP, values: Vector, broken: tuple[Constraint, ...], value: Fraction
) -> Explanation:
    told = f"{_named(lp, values)} gives {name(lp.objective_name)} = {number(value)}"
    if not broken:
        return Explanation(_FEASIBLE[side], f"{told} and meets every constraint.", "good")
    faults = listed([breach(lp, row, values) for row in broken], most=12)
    return Explanation(f"Not {side} feasible.", f"{told}, but breaks {faults}.", "bad")


def dual_standing(pair: Pair) -> Explanation:
    """In few words, and as no fault: the dual's point is meant to be outside until the end."""
    y = _named(pair.dual, pair.y)
    if not pair.broken_dual:
        return Explanation("Dual feasible.", f"{y} meets every constraint of the dual.", "good")
    faults = listed([constraint(pair.dual, row) for row in pair.broken_dual], most=3)
    return Explanation("Not dual feasible.", f"{y} breaks {faults}.")


def findings(pair: Pair) -> list[Explanation]:
    primal = _standing("primal", pair.primal, pair.x, pair.broken_primal, pair.primal_objective)
    return [
        _conclusion(pair),
        primal,
        _standing("dual", pair.dual, pair.y, pair.broken_dual, pair.dual_objective),
    ]


def _conclusion(pair: Pair) -> Explanation:
    z, w = name(pair.primal.objective_name), name(pair.dual.objective_name)
    reached, limit = pair.primal_objective, pair.dual_objective
    if pair.is_optimal:
        return Explanation(
            f"Both are {relaxation.outcome(pair.primal, 'optimal').lower()}: {z} = {w} = {number(reached)}.",
            f"No feasible {z} is {'above' if pair.primal.sense == 'max' else 'below'} a feasible {w}, "
            "so neither can be bettered.",
            "good",
        )
    faults = [
        f"{constraint(s.problem, s.row)} has slack {number(s.slack)} while {name(s.variable)} = {number(s.value)}"
        for s in pair.slackness
        if not s.holds
    ]
    slackness = f"Complementary slackness fails: {listed(faults, most=6)}." if faults else ""
    if pair.broken_primal or pair.broken_dual:
        equal = f"{z} and {w} are both {number(reached)}, but that proves nothing unless both points are feasible."
        need = equal if reached == limit else "A proof needs both points feasible."
        return Explanation("This pair proves no optimum.", sentences(need, slackness))
    low, high = sorted([reached, limit])
    return Explanation(
        f"Both are feasible, but {z} and {w} differ by {number(high - low)}.",
        f"So at least one is not optimal, and the optimum is between {number(low)} and {number(high)}. {slackness}",
        "bad",
    )


def slackness_table(pair: Pair) -> list[list[str]]:
    def line(s: Slackness) -> list[str]:
        product = (
            f"{'✓' if s.holds else '✗'} {operand(s.slack)} × {operand(s.value)} = {number(s.slack * s.value)}"
        )
        is_broken = s.slack < 0 or (s.row.relation == "=" and bool(s.slack))
        slack = f"{number(s.slack)} (broken)" if is_broken else number(s.slack)
        return [constraint(s.problem, s.row), slack, f"{name(s.variable)} = {number(s.value)}", product]

    return [["constraint", "slack", "its variable", "product"], *map(line, pair.slackness)]


def on_limits(lp: LP, reached: Fraction | None, limit: Fraction | None) -> str:
    """What the feasible points of a walk have proved."""
    if reached is not None and reached == limit:
        return f"The two values have met: the optimum is {number(reached)}."
    low, high = (reached, limit) if lp.sense == "max" else (limit, reached)
    ends = [f"at {word} {number(end)}" for word, end in (("least", low), ("most", high)) if end is not None]
    if not ends:
        return "Neither side has had a feasible point yet, so nothing is proved."
    return f"Proved so far: {'the optimum' if len(ends) == 2 else 'any optimum'} is {' and '.join(ends)}."


def on_negated_rows(t: Basis) -> str:
    """Where a row was multiplied by −1, (basic costs) × B⁻¹ is not yet y."""
    rows = [origin.source for origin in t.form.origins if origin.kind == "constraint" and origin.sign < 0]
    if not rows:
        return ""
    which = f"Row {rows[0] + 1} was" if len(rows) == 1 else f"Rows {listed([str(i + 1) for i in rows])} were"
    return (
        f"{which} multiplied by −1 at the start, and B belongs to the changed equations. "
        f"So change the sign of what that product gives for {names(t.lp.dual().names[i] for i in rows)}."
    )


def where_it_is(t: Tableau) -> str:
    """How to get the dual solution from a tableau."""
    return sentences(_formula(t), on_negated_rows(t))


def _formula(t: Tableau) -> str:
    if t.form.artificials:
        return (
            "The dual solution y = λ = (basic costs) × B⁻¹ is taken here with the problem's own costs, not from the "
            "objective row on show. It can be read off the tableau once the artificial variables are gone."
        )
    if t.lp.duality.primal is not t.lp:
        return (
            "The dual solution is y = λ = (basic costs) × B⁻¹ for the rows, and then a value for each bound other "
            "than 0. It is dual feasible just when no column improves."
        )
    return (
        "The dual solution is y = λ = (basic costs) × B⁻¹. The slack of each dual constraint is, but for its sign, "
        "the reduced cost of that constraint's variable. So y is dual feasible just when no column improves."
    )
