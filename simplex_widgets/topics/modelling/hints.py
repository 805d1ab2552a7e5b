"""Hints on a model, from how to set about it to the learner's own fault. None of them gives a row of the reference."""

from __future__ import annotations

from itertools import takewhile

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP, Constraint
from simplex_widgets.formats.lexer import lex, visible
from simplex_widgets.formats.source import checked as plain
from simplex_widgets.words.phrases import sentences
from simplex_widgets.words.symbols import GOALS, listed, name, names

from . import words
from .comparison import Witness
from .report import CheckedModel
from .rows import NotCompared, Whole

ON_OBJECTIVE = (
    "Find what the story wants as large or as small as it can be. Multiply each variable by what one unit of it "
    "adds to that, and add these up."
)
ON_ROWS = (
    "Go through the story a sentence at a time. Each limit, demand or share gives one row: "
    "'at most' is <=, 'at least' is >=, and 'exactly' is =."
)
ON_WHOLE = (
    "Ask of each variable whether a part of one makes sense. Half a litre does, and half a person does not."
)
ON_LINEAR = "Each side of a row is a sum of terms, and each term is a number, or a number times one variable."
ON_RATIO = (
    "A ratio is not linear as it stands. If its denominator cannot be negative, multiply both sides by it: "
    "p/(p + q) <= 2/7 becomes p <= (2/7)(p + q)."
)
ON_SHARE = "A share is a share of the total: 'p is at most 2/7 of p and q together' is p <= (2/7)(p + q)."


def hints(reference: LP, typed: str, checked: CheckedModel | InputError | None) -> list[str]:
    if checked is None:
        return _to_begin(reference)
    if isinstance(checked, NotCompared):
        own = listed(reference.names, most=len(reference.names))
        return [f"{checked.why} A model with few rows, in {own} alone, is the easiest to compare."]
    if isinstance(checked, InputError):
        statement = plain(typed)[slice(*checked.span)] if checked.span else ""
        if _has_ratio(statement):
            return [ON_RATIO]
        return [words.not_checked(checked).body, *([ON_LINEAR] if "linear" in checked.cause else [])]
    if checked.is_right:
        return ["Your model is right, so there is nothing to mend."]
    if checked.swap:
        one, other = map(name, checked.swap)
        return [
            "Say in words what each variable counts, and see that each number stands beside the right one.",
            f"Your numbers for {one} belong to {other}, and those for {other} belong to {one}.",
        ]
    shown = checked.comparison.shown
    return _on_region(checked, shown) if shown else _on_objective(checked)


def _has_ratio(statement: str) -> bool:
    """It divides by a variable, or by a bracket that holds one."""
    kinds = [token.kind for token in visible(lex(statement))]
    for k in (k for k, kind in enumerate(kinds) if kind == "/"):
        is_bracket = kinds[k + 1 : k + 2] == ["("]
        if "name" in (takewhile(lambda x: x != ")", kinds[k:]) if is_bracket else kinds[k + 1 : k + 2]):
            return True
    return False


def _to_begin(reference: LP) -> list[str]:
    labels = [label for label in reference.row_names if label]
    return [
        f"Say in words what {names(reference.names)} {'counts' if len(reference.names) == 1 else 'count'}, "
        "and in what units. Those are what you are free to choose.",
        ON_OBJECTIVE,
        sentences(ON_ROWS, f"Think about {listed(labels, most=len(labels))}." if labels else ""),
        *([ON_WHOLE] if reference.integer else []),
    ]


def _on_region(m: CheckedModel, shown: Witness) -> list[str]:
    x, condition, is_learners = shown
    plan, fault = words.plan(m, x), words.on_region(m).body
    if isinstance(condition, Whole):
        who = "Your model allows it, and the story does not" if is_learners else "The story allows it"
        return [ON_WHOLE, f"Try the plan {plan}. {who}. What must be whole, and what need not be?", fault]
    if is_learners:
        return [
            ON_ROWS,
            f"A row is missing, or is too loose. Your model allows {plan}. Which sentence of the story forbids that?",
            sentences(
                f"Your model allows {plan}.", words.what_it_breaks(m, condition, x), _how_to_write(condition)
            ),
        ]
    return [
        "Read each of your rows back into words, and find the sentence of the story that says so.",
        f"One of your rows is too tight. The story allows {plan}. Put that into each row, and see which fails.",
        sentences(fault, _how_to_mend(m, condition) if condition else ""),
    ]


def _how_to_write(row: Constraint | None) -> str:
    if row is None:
        return "A choice between two cases takes a yes-or-no variable, and rows that tie it to the amounts."
    if sum(map(bool, row.coefficients)) < 2:
        return "That takes a row with just one variable."
    if not row.rhs and row.relation != "=":
        return f"It weighs one amount against another. {ON_SHARE}"
    return "For its row, multiply each variable by what one unit of it adds to that total, and add these up."


def _how_to_mend(m: CheckedModel, row: Constraint) -> str:
    if m.models.missing:
        return ""
    turned = {"<=": ">=", ">=": "<="}.get(row.relation)
    if turned is None:
        return "Does the story say 'exactly', or only 'at most' or 'at least'? Then check each number."
    if m.comparison.is_sound(Constraint(row.coefficients, turned, row.rhs)):
        return "Does the story say 'at most' there, or 'at least'?"
    return "Check each of its numbers against the story, and that both sides are in the same units."


def _on_objective(m: CheckedModel) -> list[str]:
    true, own = m.models.reference, m.models.attempt
    if m.comparison.is_objective_reversed:
        return [ON_OBJECTIVE, f"Your constraints are right. You {GOALS[own.sense]}: is more better, or less?"]
    # An objective may be scaled, so one number is singled out only if another is the reference's own.
    differing = [x for x, a, b in zip(m.models.names, true.c, own.c, strict=False) if a != b]
    is_same_scale = any(a and a == b for a, b in zip(true.c, own.c, strict=False))
    where = f"the objective's number for {names(differing)}" if is_same_scale and differing else "each number"
    return [
        ON_OBJECTIVE,
        f"Your constraints are right, and the fault is in the objective. {words.on_objective(m).body}",
        f"Work out {where} again from the story. A profit is what a unit sells for, less all that it costs.",
    ]
