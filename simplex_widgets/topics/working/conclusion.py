"""What a student concludes, against their own last tableau."""

from __future__ import annotations

from fractions import Fraction

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.tableau.start import tableau_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.answers import answer_number, plain_label
from simplex_widgets.formats.tableaux.vocabulary import OBJECTIVES

from . import choice_words as words
from .findings import Findings, Slip
from .interpreted import InterpretedTableau
from .reading import NO_OPTIMUM, Conclusion
from .rounding import agrees
from .written import RHS, decimals_of


def outcome_of(now: InterpretedTableau) -> str | None:
    """What the tableau proves in the student's own numbers, if anything."""
    goal = now.goal
    if goal is None or goal.meaning is None or None in now.basis:
        return None
    if now.negative_rows:
        is_stuck = any(all(now.sign(row, x) >= 0 for x in now.nonbasic) for row in now.negative_rows)
        return "infeasible" if is_stuck else None
    if now.artificials_left:
        return None if now.improving or goal.meaning.kind == "real" else "infeasible"
    if goal.meaning.kind == "one":
        return None
    if now.form.limit and not now.improving and now.gain(now.form.limit):
        return "unbounded"
    if any(all(now.sign(row, x) <= 0 for row in now.rows) for x in now.improving):
        return "unbounded"
    return None if now.improving else "optimal"


def own_values(now: InterpretedTableau) -> dict[str, Cost]:
    """The problem's variables, the tableau's, and then the objective under its name, as the tableau gives them."""
    point, lp = now.point, now.form.lp
    values: dict[str, Cost] = {
        **dict(zip(lp.names, now.form.user_point(point.values()), strict=True)),
        **point,
    }
    late = [goal for goal in now.goals if goal.meaning and goal.meaning.kind != "one"]
    if late and (value := now.value_of(late[0])) is not None and late[0].meaning:
        values[lp.objective_name] = value if late[0].meaning.has_constant else value + now.form.constant
    return values


def check_conclusion(now: InterpretedTableau, conclusion: Conclusion, found: Findings) -> None:
    outcome, number = outcome_of(now), now.written.number
    claim = conclusion.claim
    if claim == NO_OPTIMUM and outcome in ("unbounded", "infeasible"):
        claim = outcome
    if claim and claim != outcome:
        said = words.wrong_claim(now, claim, outcome)
        found.slips.append(Slip(number, None, None, claim, outcome, "conclusion", said))
        return
    found.concluded += [claim] if claim else []
    if conclusion.optima and not found.slips and (t := _without_artificials(now)):
        found.concluded.append(f"{conclusion.optima} optim{'um' if conclusion.optima == 'one' else 'a'}")
        if (t.other_optimum is None) != (conclusion.optima == "one"):
            said = words.wrong_count(now, t.other_optimum.x if t.other_optimum else None)
            found.slips.append(Slip(number, None, None, conclusion.optima, None, "conclusion", said))
    values, lp = own_values(now), now.form.lp
    true: dict[str, Cost] = (
        {**now.exact.x, **now.exact.point, lp.objective_name: now.exact.objective} if now.exact else {}
    )
    for key, text in conclusion.values.items():
        name = _meant(key, values, now)
        if name is None:
            continue
        given, places = answer_number(text.strip(), f"The conclusion's {name}"), decimals_of(text)
        unit = Fraction(1, 10**places) if places else now.written.unit
        right = [each[name] for each in (values, true) if name in each]
        # The student's own name for the row may stand for the objective negated.
        right += [
            goal.line.values[RHS]
            for goal in now.goals
            if goal.line.label == key != name and RHS in goal.values
        ]
        found.concluded.append(f"{key if isinstance(key, str) else name} = {text.strip()}")
        if not any(agrees(given, each, unit) for each in right):
            said = words.misread(now, name, given, text.strip(), values[name])
            found.slips.append(Slip(number, name, "rhs", given, values[name], "conclusion", said))


def _without_artificials(now: InterpretedTableau) -> Tableau | None:
    t = now.exact
    is_plain = t is not None and not t.form.limit and not set(t.basis) & set(t.form.artificials)
    return tableau_at(t.form.without(()), t.basis) if t and is_plain else None


def _meant(key: str | int, values: dict[str, Cost], now: InterpretedTableau) -> str | None:
    lp = now.form.lp
    if isinstance(key, int):
        names = list(dict.fromkeys([*lp.names, *now.written.names]))
        return names[key] if key < len(names) and names[key] in values else None
    spelt = {plain_label(name): name for name in values}
    if key in values or plain_label(key) in spelt:
        return key if key in values else spelt[plain_label(key)]
    return lp.objective_name if key.lower() in OBJECTIVES - {"w"} and lp.objective_name in values else None
