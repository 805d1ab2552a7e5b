"""What is said of the working as a whole: how it stands, what its slips led to, and what was assumed."""

from __future__ import annotations

from fractions import Fraction

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import dot
from simplex_widgets.words.phrases import Explanation, breach, is_or_are, sentences
from simplex_widgets.words.symbols import counted, listed, name, names

from .choice_words import improving_sign
from .conclusion import outcome_of, own_values
from .interpreted import InterpretedTableau
from .report import CheckedWorking
from .rounding import size
from .words import spelt
from .written import RHS

_ENDS = {
    "optimal": "is optimal",
    "unbounded": "shows that the problem is unbounded",
    "infeasible": "shows that the problem is infeasible",
}


def overall(r: CheckedWorking) -> Explanation:
    count = len(r.run.tableaux)
    if r.slips:
        places = listed(list(dict.fromkeys(str(slip.tableau) for slip in r.slips)))
        where = f"tableau {places}" if places.isdigit() else f"tableaux {places}"
        return Explanation(f"{counted(len(r.slips), 'slip')}, in {where}.", "", "bad")
    last = r.run.followed[-1]
    checked = {1: "The tableau is right", 2: "Both tableaux are right"}.get(
        count, f"All {count} tableaux are right"
    )
    if outcome := outcome_of(last):
        reading = f", with {_reading(last)}" if outcome == "optimal" else ""
        conclusion = (
            f"What was read of your conclusion is right: {'; '.join(read)}."
            if (read := r.run.found.concluded)
            else ""
        )
        unrounded = (
            _true_reading(last, "With no rounding")
            if reading and last.written.unit and not _is_true(last, ZERO)
            else ""
        )
        body = sentences(f"Tableau {count} {_ENDS[outcome]}{reading}.", unrounded, conclusion)
        return Explanation(f"{checked}.", body, "good")
    return Explanation(
        f"{checked}, so far.", f"Tableau {count} is not the end: {_what_is_left(last)}.", "good"
    )


def _what_is_left(now: InterpretedTableau) -> str:
    if now.negative_rows:
        negative = [row.basic or "" for row in now.negative_rows]
        return f"{names(negative)} {is_or_are(negative)} negative"
    if now.improving:
        return f"{names(now.improving, 'or')} can still enter"
    return (
        "Phase II is still to do"
        if now.goal and now.goal.meaning and now.goal.meaning.kind == "one"
        else "go on from it"
    )


def _reading(now: InterpretedTableau) -> str:
    values, lp = own_values(now), now.form.lp
    at = (
        f"({', '.join(map(name, lp.names))}) = ({', '.join(spelt(values[x], now.written) for x in lp.names)})"
    )
    value = values.get(lp.objective_name)
    return at if value is None else f"{name(now.objective_name)} = {spelt(value, now.written)} at {at}"


def _true_reading(now: InterpretedTableau, opening: str) -> str:
    assert now.exact is not None
    lp, x = now.form.lp, now.exact.coordinates
    z = spelt(dot(lp.c, x) + lp.constant, now.written)
    at = ", ".join(spelt(value, now.written) for value in x)
    return f"{opening}, the same basis has {name(now.objective_name)} = {z} at ({at})."


def _is_true(now: InterpretedTableau, room: Fraction) -> bool:
    """The point and the objective that the tableau gives are those of its basis, as far as that is known."""
    if now.exact is None:
        return True
    own, lp = own_values(now), now.form.lp
    true = {**now.exact.x, lp.objective_name: now.exact.objective}
    return all(size(own[x] - value) <= room for x, value in true.items() if x in own)


def consequence(r: CheckedWorking) -> Explanation | None:
    """What the slips led to, by the student's last tableau."""
    followed = r.run.followed
    if not r.slips or not followed or all(slip.kind in ("conclusion", "label") for slip in r.slips):
        return None
    last = followed[-1]
    count = sum(mark == "follows" for mark in r.run.found.marks.values())
    cause = "it" if len(r.slips) == 1 else "them"
    spread = f"{count} other numbers follow from {cause}, and are no new slips."
    spread = f"One other number follows from {cause}, and is no new slip." if count == 1 else spread
    body = sentences(spread if count else "", _on_last(last))
    return Explanation("What it led to.", body) if body else None


def _on_last(last: InterpretedTableau) -> str:
    lp, number = last.form.lp, last.written.number
    x = last.form.user_point(last.point.values())
    has_artificial = any(row.basic in last.form.artificials and row.number(RHS) for row in last.rows)
    has_m = last.form.limit is not None and last.form.limit not in last.basis
    if has_artificial or has_m or None in last.basis or last.exact is None:
        return ""
    true = last.exact
    is_true_point = all(abs(a - b) <= 3 * last.written.unit for a, b in zip(x, true.coordinates, strict=True))
    broken = [row for row in lp.all_constraints if not row.holds(true.coordinates if is_true_point else x)]
    said, is_true = f"Tableau {number} gives {_reading(last)}", _is_true(last, last.written.unit / 2)
    if broken and not (last.written.unit and not is_true_point):
        said += f", which breaks {breach(lp, broken[0], true.coordinates if is_true_point else x)}"
    elif is_true:
        said += ", which is still right for its basis"
    opening = "With no slip and no rounding" if last.written.unit else "With no slip"
    return sentences(f"{said}.", "" if is_true else _true_reading(last, opening))


def assumptions(r: CheckedWorking) -> list[str]:
    followed = r.run.followed
    if not followed:
        return []
    first, last = followed[0], followed[-1]
    form = first.form
    added = [column.name for column in form.columns if column.kind in ("slack", "bound")]
    said = [
        f"Your {one} is {names(these)}." if len(these) == 1 else f"Your {many} are {names(these)}."
        for one, many, these in (
            ("slack or surplus variable", "slack and surplus variables, row by row,", added),
            ("artificial variable", "artificial variables", form.artificials),
        )
        if these
    ]
    for now in (first, last):
        if now.goal and now.goal.meaning:
            is_early = now.goal.meaning.kind == "one"
            z = "the sum of the artificial variables" if is_early else name(now.objective_name)
            corner = (
                "its value" if now.goal.meaning.sign * now.goal.meaning.corner_sign < 0 else "minus its value"
            )
            said.append(
                f"In your row for {z}, a {improving_sign(now)} entry improves it, and the corner is {corner}."
            )
    if first.goal and first.goal.meaning and (large := first.goal.meaning.number_for_m):
        said.append(f"You take M to be {spelt(large, first.written)}.")
    if any(row.scale != 1 for now in followed for row in now.rows):
        said.append("Your rows may be scaled, so a basic variable's entry need not be 1.")
    if any(map(_has_rounding, followed)):
        said.append("Your decimals are rounded, which is no slip.")
    return list(dict.fromkeys([*said, *r.run.found.assumed]))


def _has_rounding(now: InterpretedTableau) -> bool:
    return any(
        size(row.values[column] - true[column]) <= unit
        for row in (*now.rows, *now.goals)
        if row.doubts and (true := now.true_values(row))
        for column, unit in row.doubts.items()
        if column in true
    )
