"""Where a statement does not do what it may seem to, a note says so."""

from __future__ import annotations

import re
from collections.abc import Collection

from simplex_widgets.core.problem.lp import FREE, NON_NEGATIVE
from simplex_widgets.formats.draft import CONSTANT, Draft, split_index
from simplex_widgets.formats.quotes import in_quotes
from simplex_widgets.formats.source import Token

from .account import Account, quoted
from .conditions import Condition, Interval, Limit, Quality, TypedConstraint
from .shapes import is_apart
from .statements import Statement


def as_in_lindo(condition: Condition, end: int, account: Account) -> Condition:
    """After LINDO's END, which is at `end`, INT means 0 or 1."""
    if (
        not isinstance(condition, Quality)
        or condition.place.written.upper() != "INT"
        or condition.place.at < end
    ):
        return condition
    word, name = condition.place, condition.name
    account.note(
        word,
        f"after 'end', '{word.written} {name}' means 0 or 1, as it does in LINDO. For any whole number, write gin.",
    )
    return Quality(name, "binary", word)


def note_overruled_signs(
    conditions: list[Condition], draft: Draft, is_for_solver: bool, account: Account
) -> None:
    for condition in conditions:
        if (
            not isinstance(condition, Limit | Interval)
            or draft.bounds.get(condition.name, NON_NEGATIVE)[0] != 0
        ):
            continue
        name, place = condition.name, condition.place
        if isinstance(condition, Interval):
            if condition.ends == FREE and condition.is_sign_statement:
                account.note(place, f"{name} is called free, but '{name} >= 0' is stated too, and holds.")
        elif is_for_solver and not condition.is_bound and _allows_negative(condition):
            account.note(
                place,
                f"'{name} {condition.relation} {condition.value}' is a row, and {name} is still non-negative, "
                f"as in any text with a solver's 'end'. To let it be negative, add 'free {name}'.",
            )


def note_labelled_bound(statement: Statement, conditions: list[Condition], account: Account) -> None:
    """For lp_solve, a label makes a row of a bound, and its variable is then still non-negative."""
    for limit in conditions:
        if isinstance(limit, Limit) and _allows_negative(limit):
            account.note(
                limit.place,
                f"{quoted(statement.tokens)} is taken for a bound in spite of its label, so {limit.name} may be "
                f"negative. For a row, write 1{limit.name} in place of {limit.name}.",
            )


def note_ranges(
    statements: list[Statement], variables: Collection[str], draft: Draft, account: Account
) -> None:
    """Where x1 has no sign of its own, "x1-3 >= 0" and "x1 - x3 >= 0" may be about each of x1, x2 and x3."""
    for statement in statements:
        if len(statement.tokens) != 5 or not re.fullmatch("n-[dn][<>]d", statement.shape):
            continue
        first, dash, last, _, limit = statement.tokens
        stem, start = split_index(first.text) or ("", 0)
        last_name = last.text if last.kind == "name" else stem + last.text
        last_stem, stop = split_index(last_name) or ("", 0)
        is_run = stem == last_stem and last_name in variables and stop > start + (last.kind == "name")
        is_glued_number = last.kind == "number" and not is_apart(dash, last)
        if is_run and (is_glued_number or (limit.text == "0" and first.text not in draft.bounds)):
            account.note(
                dash,
                f"{quoted([first, last])} is taken for a difference, and not for {first.text} to {last_name}.",
            )


def note_fixed_variables(conditions: list[Condition], account: Account) -> None:
    """A line such as x = 4 may be the answer, or a constant, that was pasted with the problem."""
    if fixed := [each for each in conditions if isinstance(each, Limit) and each.relation == "="]:
        said = in_quotes(", ".join(f"{each.name} = {each.value}" for each in fixed))
        account.note(
            fixed[0].place, f"{said} is taken to be a constraint. If it is not one, put # before it."
        )


def note_late_row(statements: list[tuple[Statement, list[Condition]]], account: Account) -> None:
    """A problem ends with its signs, as a rule. A row after them may be the start of the working."""
    has_rows = has_signs = False
    for statement, conditions in statements:
        is_row = any(isinstance(each, TypedConstraint) for each in conditions)
        if is_row and has_signs:
            account.note(
                statement.tokens[0],
                f"{quoted(statement.tokens)} comes after the signs, and is taken to be a constraint too.",
            )
            return
        has_signs |= (
            has_rows
            and not is_row
            and sum(isinstance(each, Limit) and not each.value for each in conditions) > 1
        )
        has_rows |= is_row


def note_stray_objective(objective: Token, draft: Draft, account: Account) -> None:
    in_rows = {name for row, _, _ in draft.rows for name in row} - {CONSTANT}
    if in_rows and set(draft.objective) - {CONSTANT} and not in_rows & set(draft.objective):
        account.note(objective, "no variable of the objective is in any row.")


def _allows_negative(limit: Limit) -> bool:
    return limit.value < 0 or (limit.value == 0 and limit.relation == "<=")
