"""What is said of a model. It shows a point, and never the reference's row."""

from __future__ import annotations

from typing import TYPE_CHECKING

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP, Constraint, Vector, dot
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.symbols import GOALS, RELATIONS, constraint, linear, listed, name, names, number

from .given import strict_note
from .quoting import quoted, spelt
from .rounding import harmful_rounding
from .rows import NotCompared, Whole

if TYPE_CHECKING:
    from .report import CheckedModel

RIGHT = "It allows just the plans that the problem allows, and its objective puts them in the same order."

EXAMPLE = "max 7 apples + 4 pears\napples + 2 pears <= 30\napples >= pears"
CHANGED = Explanation("Your model has changed.", "Check it again when you are ready.")


def how_to_write(reference: LP) -> str:
    return (
        f"Use the variables {listed(reference.names, most=len(reference.names))}. Put the objective on the first line, "
        "and each constraint on a line of its own. Variables are non-negative unless you say otherwise."
        + (
            " A line of variables followed by 'integer' says that they must be whole."
            if reference.integer
            else ""
        )
    )


def not_checked(error: InputError) -> Explanation:
    if isinstance(error, NotCompared):
        return Explanation(
            "Your model could not be compared with the problem.",
            f"So it may be right or wrong. {error.why} If you hand it in as it is, your teacher will judge it.",
        )
    return Explanation(
        "Your model was not read.", error.cause.removeprefix("The model was not read. "), "bad"
    )


def earlier(said: Explanation) -> Explanation:
    return Explanation("", f"At the last check: {said}")


def said(m: CheckedModel, is_reading_shown: bool = False) -> list[Explanation]:
    """What the reader noted is left out where its reading is on show beside this."""
    if m.is_right:
        parts = [Explanation("Your model is right.", sentences(RIGHT, _on_values(m)), "good")]
    elif m.swap:
        one, other = map(name, m.swap)
        why = "With the two names exchanged, your model is right. Check what each stands for."
        parts = [Explanation(f"{one} and {other} have changed places.", why, "bad")]
    else:
        parts = sorted([on_region(m), on_objective(m)], key=lambda part: part.tone == "good")
    return [*parts, *([Explanation("", assumed)] if (assumed := _assumed(m, is_reading_shown)) else [])]


def kind(m: CheckedModel) -> str:
    """A mistake's name, for the teacher's count."""
    if m.swap:
        return "variables exchanged"
    shown = m.comparison.shown
    if shown is None:
        return "wrong objective"
    if isinstance(shown.condition, Whole):
        return "integer conditions left out" if shown.is_learners else "needless integer conditions"
    return "model allows too much" if shown.is_learners else "model allows too little"


def plan(m: CheckedModel, x: Vector) -> str:
    """5 chairs and 0 tables, if the names are plurals, and otherwise x = 5 and y = 0."""
    values = zip(m.models.names, m.models.known, x, strict=True)
    pairs = [(label, value) for label, known, value in values if known not in m.models.hidden]
    if all(
        len(label) > 3 and label.isalpha() and label.endswith("s") and value != 1 for label, value in pairs
    ):
        return listed([f"{spelt(m, value)} {label}" for label, value in pairs], most=len(pairs))
    return listed([f"{name(label)} = {spelt(m, value)}" for label, value in pairs], most=len(pairs))


def on_region(m: CheckedModel) -> Explanation:
    if m.comparison.shown is None:
        return Explanation("Your constraints are right.", "", "good")
    x, condition, is_learners = m.comparison.shown
    at = plan(m, x)
    if isinstance(condition, Whole):
        return (_on_fraction_allowed if is_learners else _on_fraction_lost)(m, condition, x)
    if is_learners:
        why = f"It allows {at}. {what_it_breaks(m, condition, x)}"
        return Explanation("Your model allows too much.", why, "bad")
    why = (
        _what_forbids(m, condition, x)
        if condition
        else f"There your rows cannot all hold, whatever whole value {names(m.models.kept, 'or')} has."
    )
    nothing = "In fact your model allows no plan at all." if m.comparison.is_empty else ""
    return Explanation(
        "Your model rules out a plan that is allowed.",
        sentences(f"The problem allows {at}.", why, nothing),
        "bad",
    )


def _on_fraction_allowed(m: CheckedModel, whole: Whole, x: Vector) -> Explanation:
    if own := m.pairs.get(whole.variable):
        why = f"Its rows are right. Now say what must be whole, with a line such as '{own} integer'."
        return Explanation("Your model allows fractions.", why, "bad")
    value = f"{name(whole.variable)} = {spelt(m, whole.value(x))}"
    why = f"It allows {plan(m, x)}. That makes {value}, and {name(whole.variable)} must be whole."
    return Explanation("Your model allows too much.", why, "bad")


def _on_fraction_lost(m: CheckedModel, whole: Whole, x: Vector) -> Explanation:
    variable, allowed = name(whole.variable), f"The problem allows {plan(m, x)}."
    if whole.variable in m.models.names:
        why = f"Its rows are right, but {variable} need not be whole. {allowed}"
        return Explanation("Your model rules out fractions.", why, "bad")
    why = f"{allowed} That makes your {variable} = {spelt(m, whole.value(x))}, and you say that it must be whole."
    return Explanation("Your model rules out a plan that is allowed.", why, "bad")


def what_it_breaks(m: CheckedModel, row: Constraint | None, x: Vector) -> str:
    if row is None:
        return f"The problem does not, whatever value its {names(m.models.hidden, 'or')} has."
    used = [j for j, a in enumerate(row.coefficients) if a]
    label = m.reference.row_names[row.row] if row.row is not None else None
    if len(used) == 1 and not label:
        variable, limit = name(m.models.names[used[0]]), row.rhs / row.coefficients[used[0]]
        if not limit and x[used[0]] < 0:
            return f"But {variable} cannot be negative."
        return f"But the problem does not let {variable} be so {'large' if x[used[0]] > limit else 'small'}."
    # Only a total against a limit means something to one who has not seen the row.
    is_total = row.rhs > 0 and min(row.coefficients) >= 0 and row in m.reference.constraints
    if not is_total:
        return (
            f"That breaks the condition on {label}." if label else "That breaks a condition of the problem."
        )
    total, limit_text = spelt(m, row.left_side(x)), spelt(m, row.rhs)
    due = {"<=": "the limit is", ">=": "it must be at least", "=": "it must be exactly"}[row.relation]
    return f"That brings {label or 'a total in the problem'} to {total}, and {due} {limit_text}."


def _what_forbids(m: CheckedModel, row: Constraint, x: Vector) -> str:
    point = dict(zip(m.models.known, x, strict=True))
    if absent := [variable for variable in m.models.missing if point[variable]]:
        return f"Your model has no variable for {names(absent)}."
    if row.row is None or m.models.extra:
        return f"Your model demands {_in_own_names(m, row)}."
    own = m.attempt.constraints[row.row]
    is_plain = [a for a in row.coefficients if a] == [1]
    if not is_plain and (typed := quoted(m, own, x)):
        left, right = spelt(m, typed.left), spelt(m, typed.right)
        return f"Your '{typed.text}' forbids it: its left side is {left}, and its right side is {right}."
    sides = "." if is_plain else f": its left side is {spelt(m, row.left_side(x))}."
    return f"Your {constraint(m.attempt, own)} forbids it{sides}"


def _in_own_names(m: CheckedModel, row: Constraint) -> str:
    return f"{linear(zip(row.coefficients, m.models.names, strict=True))} {RELATIONS[row.relation]} {number(row.rhs)}"


def on_objective(m: CheckedModel) -> Explanation:
    true, own = m.models.reference, m.models.attempt
    if m.comparison.has_objective:
        return Explanation("Your objective is right.", "", "good")
    if m.comparison.is_objective_reversed:
        why = f"You {GOALS[own.sense]} it. Is more of it better, or less?"
        return Explanation("Your objective points the wrong way.", why, "bad")
    plans = sorted(m.comparison.misvalued, key=lambda x: dot(true.gains, x), reverse=True)
    if len(plans) != 2 or _is_in_order(m, *plans):
        return _on_proportion(m, plans)
    first, second = plans
    values = [spelt(m, own.value(x)) for x in (first, second)]
    yours = f"is {values[0]} for both" if values[0] == values[1] else f"is {values[0]} and {values[1]}"
    truth = "they are equally good" if true.value(first) == true.value(second) else "the first is better"
    verdict = (
        ""
        if values[0] == values[1] or true.value(first) == true.value(second)
        else ", so it prefers the second"
    )
    body = (
        f"Compare the plan {plan(m, first)} with the plan {plan(m, second)}. "
        f"In the problem {truth}, but your objective {yours}{verdict}."
    )
    return Explanation("Your objective ranks plans wrongly.", body, "bad")


def _is_in_order(m: CheckedModel, first: Vector, second: Vector) -> bool:
    gains = (m.models.reference.gains, m.models.attempt.gains[: len(first)])
    return all(dot(each, first) > dot(each, second) for each in gains)


def _on_proportion(m: CheckedModel, plans: list[Vector]) -> Explanation:
    values = listed([spelt(m, m.models.attempt.value(x)) for x in plans])
    which = "these plans come" if len(plans) > 1 else "this plan comes"
    why = "no change of units explains the difference" if len(plans) > 2 else "the story does not"
    body = (
        f"Work out from the story what {which} to: {'; '.join(plan(m, x) for x in plans)}. "
        f"Your objective gives {values}, and {why}."
    )
    return Explanation("Your objective has a wrong number.", body, "bad")


def praise(m: CheckedModel) -> str:
    return sentences(f"Right. {RIGHT}", _on_values(m), _assumed(m))


def _on_values(m: CheckedModel) -> str:
    true, own = m.models.reference, m.models.attempt
    if (true.c, true.constant) == (own.c[: len(true.c)], own.constant):
        return ""
    if true.c == own.c[: len(true.c)] and m.attempt.constant and not true.constant and not m.opposite:
        return (
            f"Its objective has the constant {spelt(m, own.constant)}, and the problem's has none. "
            "That changes each plan's value, but not which is best."
        )
    return "Its objective is written differently, so its value may not be the problem's own."


def _assumed(m: CheckedModel, is_reading_shown: bool = False) -> str:
    pairs = [(own, known) for own, known in zip(m.models.names, m.models.known, strict=True) if own != known]
    taken = listed(
        [f"{name(own)} for {'1 − ' * (own in m.opposite)}{name(known)}" for own, known in pairs],
        most=len(pairs),
    )
    extra = m.models.extra
    is_whole_unasked = not m.reference.integer and set(m.attempt.integer) & set(m.models.names)
    cut_short = None if m.is_right else harmful_rounding(m)
    return sentences(
        f"If {cut_short.written} stands for {number(cut_short.fraction)}, write the fraction."
        if cut_short
        else "",
        "" if is_reading_shown else strict_note(m.attempt),
        "The problem allows fractions, so your integer conditions are left out." if is_whole_unasked else "",
        f"You are taken to write {taken}." if pairs else "",
        f"{names(extra)} {'is taken for a further variable' if len(extra) == 1 else 'are taken for further variables'}, "
        "which may be whatever your rows allow."
        if extra
        else "",
    )
