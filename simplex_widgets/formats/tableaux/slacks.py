"""Which columns of a tableau began as the identity, and so which problem it came from."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.tableau.tableau import Tableau

from .objective import ObjectiveRow

SLACK = re.compile(r"(?i)(?:[se]|sl|slack_?|surplus_?)[0-9]+|slack\w*|s")
SURPLUS = re.compile(r"(?i)(?:e|surplus_?)[0-9]*")


class Origin(NamedTuple):
    """`tableau` is the one at which those columns are basic. `reason` says how they were found."""

    tableau: Tableau
    reason: str
    # Only the objective's being 0 there speaks for them.
    is_guessed: bool = False


def given_origin(t: Tableau, slacks: Sequence[str]) -> Origin:
    if isinstance(slacks, str) or not isinstance(slacks, Sequence):
        raise InputError(f"slacks must be a list of names, such as ['s1', 's2'], not {slacks!r}.")
    for name in slacks:
        if name not in t.variables:
            raise unknown("column", name, t.variables)
    if len(slacks) != len(t.basis) or len(set(slacks)) != len(slacks):
        raise InputError(f"slacks needs {len(t.basis)} different names, one for each row.")
    try:
        return Origin(t.lp.tableau(slacks), "")
    except InputError:
        raise InputError(
            f"{', '.join(slacks)} cannot have begun as the identity: one of their columns is a combination of the others."
        ) from None


def found_origin(
    t: Tableau, objective: ObjectiveRow, first_basis: Sequence[str], signs: set[int]
) -> Origin | None:
    """`t` has the objective's rates, and is 0 here. `signs` are what rates × corner may be as a multiple of c̄ × z.

    Columns with no telling names are taken only if the objective is 0 where they are basic, as it is at the origin.
    """
    for columns, reason, is_telling in _candidates(t, objective, first_basis):
        if len(set(columns)) != len(t.basis) or len(columns) == len(t.variables):
            continue
        with suppress(InputError):
            start = t.lp.tableau(columns)
            is_zero_there = objective.corner is not None and any(
                start.objective == -sign * objective.corner for sign in signs
            )
            if is_telling or (is_zero_there and t.lp.has_objective):
                return Origin(start, reason, not is_telling)
    return None


def _candidates(
    t: Tableau, objective: ObjectiveRow, first_basis: Sequence[str]
) -> Iterator[tuple[list[str], str, bool]]:
    artificials = objective.artificials
    mirrored = {tuple(-a for a in t.column(name)) for name in artificials}
    others = [name for name in t.variables if name not in artificials and t.column(name) not in mirrored]
    named = [name for name in others if SLACK.fullmatch(name)]
    yield (
        _in_row_order(t, [*named, *artificials]),
        "by their names",
        len(named) > 1 or named != ["s"] or len(t.basis) == 1,
    )
    if set(artificials) <= set(first_basis):
        yield list(first_basis), "as they are basic in the first tableau", False
    last = others[max(len(others) - len(t.basis) + len(artificials), 0) :]
    yield (
        _in_row_order(t, [*last, *artificials]),
        "as they are the last columns, and the objective is 0 where they are basic",
        False,
    )
    if set(artificials) <= set(t.basis):
        yield list(t.basis), "as they are basic here, and the objective is 0", False


def _in_row_order(t: Tableau, columns: list[str]) -> list[str]:
    """A first tableau has its rows in order. Otherwise s1, a2, s3 are numbered by their rows."""
    if set(columns) == set(t.basis) and not all(map(SLACK.fullmatch, columns)):
        return list(t.basis)
    numbers = [re.sub(r"\D", "", name) for name in columns]
    if sorted(numbers) == sorted(map(str, range(1, len(columns) + 1))):
        return sorted(columns, key=lambda name: int(re.sub(r"\D", "", name)))
    return sorted(columns, key=t.variables.index)


def surpluses_in(first: Tableau, artificials: list[str], is_origin: bool) -> list[str]:
    """The starting columns of ≥ rows: those named as surpluses, and those that would begin below 0.

    The second holds only if the objective is 0 at `first`, which confirms that its rows are the problem's own.
    """
    return [
        name
        for name, value in zip(first.basis, first.rhs, strict=True)
        if SURPLUS.fullmatch(name) or (is_origin and value < 0 and name not in artificials)
    ]


def with_artificials_basic(t: Tableau, artificials: list[str]) -> Tableau | None:
    """Some tableau in which each artificial variable has a unit column; None if there is none."""
    for name in artificials:
        if name not in t.basis:
            rows = [basic for basic in t.basis if basic not in artificials and t.entry(name, basic)]
            if not rows:
                return None
            t = t.pivot(name, rows[0])
    return t
