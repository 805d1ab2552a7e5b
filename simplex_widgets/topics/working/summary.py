"""What is said of the working as a whole: how it stands, what its slips led to, and what was assumed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from textwrap import shorten
from typing import TYPE_CHECKING

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import dot
from simplex_widgets.words.phrases import Explanation, breach, is_or_are, sentences
from simplex_widgets.words.symbols import counted, listed, name, names

from .answer import Answer, best_answers, is_settled, last_answer
from .choice_words import improving_sign
from .conclusion_words import by_duality, objective_name, subject
from .interpreted import InterpretedTableau
from .ledger import Fate
from .outcome import outcome_of, own_values
from .rounding import size
from .words import spelt
from .written import RHS, Values

if TYPE_CHECKING:
    from .report import CheckedWorking

# No number of a tableau is worked out from these.
_HARMLESS = ("conclusion", "label", "ratio")
MOST_QUOTED, MOST_LETTERS = 6, 120


def overall(r: CheckedWorking) -> Explanation:
    count = len(r.run.tableaux)
    if r.slips:
        places = listed(list(dict.fromkeys(str(slip.tableau) for slip in r.slips)))
        where = f"tableau {places}" if places.isdigit() else f"tableaux {places}"
        of = f"The tableaux are for {subject(Answer(r.run, r.run.nodes[0]))}." if _is_for_another(r) else ""
        return Explanation(f"{counted(len(r.slips), 'slip')}, in {where}.", of, "bad")
    answer = last_answer(r.run)
    checked = {1: "The tableau is right", 2: "Both tableaux are right"}.get(
        count, f"All {count} tableaux are right"
    )
    if any(each.row or (each.tableau and each.why) for each in r.unchecked):
        checked = "What was checked is right"
    read = r.run.found.concluded
    conclusion = f"What was read of your conclusion is right: {'; '.join(read)}." if read else ""
    is_finished, in_whole_numbers = _in_whole_numbers(answer) if r.lp.integer else (bool(answer.outcome), "")
    body = sentences(_standing(answer, count), in_whole_numbers, conclusion)
    return Explanation(f"{checked}." if is_finished else f"{checked}, so far.", body, "good")


def _is_for_another(r: CheckedWorking) -> bool:
    return bool(r.run.nodes) and (bool(r.lp.integer) or r.run.posing.is_dual)


def _standing(answer: Answer, number: int) -> str:
    last = answer.node.last
    outcome, is_own = outcome_of(last), not answer.lp.integer and not answer.run.posing.is_dual
    of = "" if is_own else f" for {subject(answer)}"
    if outcome is None:
        return f"Tableau {number} is not the end{of}: {_what_is_left(last)}."
    if outcome != "optimal":
        return sentences(f"Tableau {number} shows that {subject(answer)} is {outcome}.", by_duality(answer))
    is_rounded = last.written.unit and not _is_true(last, ZERO)
    return sentences(
        f"Tableau {number} is optimal{of}, with {_reading(last)}.",
        _true_reading(last, "With no rounding") if is_rounded else "",
        f"Its objective row gives the {answer.lp.sense}imum, {_values(answer)}."
        if answer.run.posing.is_dual
        else "",
    )


def _in_whole_numbers(answer: Answer) -> tuple[bool, str]:
    """Whether the working settles the integer problem, and what is said of that."""
    run, fractional = answer.run, answer.fractional
    best = next(iter(best_answers(run)), answer if answer.outcome == "optimal" and not fractional else None)
    if run.posing.is_dual or not run.nodes[0].children:
        is_finished = best is not None or answer.outcome == "infeasible"
    else:
        is_finished = is_settled(run)
    if is_finished and best is None:
        return True, "So there is no point in whole numbers."
    if is_finished and best:
        is_last = best.node is answer.node
        return (
            True,
            "That is the best point in whole numbers."
            if is_last
            else f"The best in whole numbers is {_values(best)}.",
        )
    if answer.outcome == "optimal" and fractional and not (best and answer.node.is_closed(best.node)):
        return (
            False,
            f"{names(fractional)} {is_or_are(fractional)} not whole, so the integer problem needs a cut or a branch.",
        )
    if answer.outcome and answer.node.parent:
        so_far = (
            f"The best whole point so far has {_values(best)}."
            if best and best.node is not answer.node
            else ""
        )
        return False, sentences(so_far, "Another branch is still open.")
    return False, ""


def _values(answer: Answer) -> str:
    return _at(answer.node.last, answer.lp.names, answer.own, objective_name(answer))


def not_checked(r: CheckedWorking) -> Explanation | None:
    """All that is neither confirmed nor a slip."""
    quoted = [
        repr(replace(each, text=shorten(each.text, MOST_LETTERS, placeholder="…")))
        for each in r.unchecked[:MOST_QUOTED]
    ]
    more = [f"and {len(r.unchecked) - MOST_QUOTED} more"] if len(r.unchecked) > MOST_QUOTED else []
    return Explanation("Not checked:", f"{'; '.join([*quoted, *more])}.") if quoted else None


def _what_is_left(now: InterpretedTableau) -> str:
    if now.negative_rows:
        negative = [row.basic or "" for row in now.negative_rows]
        return f"{names(negative)} {is_or_are(negative)} negative"
    if not now.goals:
        return "it has no objective row"
    if now.improving:
        return f"{names(now.improving, 'or')} can still enter"
    return (
        "Phase II is still to do"
        if now.goal and now.goal.meaning and now.goal.meaning.kind == "one"
        else "go on from it"
    )


def _reading(now: InterpretedTableau) -> str:
    return _at(now, now.form.lp.names, own_values(now), now.objective_name)


def _at(now: InterpretedTableau, variables: Sequence[str], values: Values, objective: str) -> str:
    at = f"({', '.join(map(name, variables))}) = ({', '.join(spelt(values[x], now.written) for x in variables)})"
    value = values.get(now.form.lp.objective_name)
    return at if value is None else f"{name(objective)} = {spelt(value, now.written)} at {at}"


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
    if not r.slips or not followed or all(slip.kind in _HARMLESS for slip in r.slips):
        return None
    last = followed[-1]
    count = r.run.found.ledger.count(Fate.FOLLOWS)
    cause = "it" if len(r.slips) == 1 else "them"
    spread = f"{count} other numbers follow from {cause}, and are no new slips."
    spread = f"One other number follows from {cause}, and is no new slip." if count == 1 else spread
    body = sentences(spread if count else "", _on_last(last) if r.run.is_complete else "")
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
    if r.run.posing.is_dual:
        said.insert(
            0, f"Your tableaux are for the dual, in which {names(form.lp.names)} go with the constraints."
        )
    if signs := r.run.posing.signs:
        said.insert(
            0,
            f"You keep {', '.join(map(name, signs))} ≥ 0 as {'a row' if len(signs) == 1 else 'rows'}, "
            "which is allowed but not needed.",
        )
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
