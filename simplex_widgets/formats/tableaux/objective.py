"""A printed table's objective, as numbers whose signs may still be open."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from simplex_widgets.core.big_m import Cost, parts, with_m
from simplex_widgets.core.numbers import ONE, ZERO

from .artificials import ARTIFICIAL, Penalty, penalty_in
from .table import TypedRow, TypedTable, real_goal
from .vocabulary import OBJECTIVES, PHASE_ONE, bare

Matrix = list[list[Fraction]]


@dataclass(frozen=True)
class ObjectiveRow:
    """The entries and the corner as they were typed, without M, and divided by the size of any entry under z.

    `signs` are the row's `cost_sign` and `corner_sign`, where its label, a z column or a Cj row settles them.
    With `is_corner_open` the `corner_sign` is only the likelier one: a row Cj − Zj ends in z or in −z.
    """

    entries: list[Fraction]
    corner: Fraction | None
    signs: tuple[int, int] | None
    phase: str = "plain"
    # With the phase "plain", the objective is itself a sum of artificial variables.
    penalty: Penalty | None = None
    is_corner_open: bool = False

    @property
    def artificials(self) -> list[str]:
        return self.penalty.artificials if self.penalty and self.phase != "plain" else []


def objective_of(table: TypedTable, A: Matrix, b: list[Fraction], basis: list[str]) -> ObjectiveRow:
    names = table.names
    corner: Cost | None
    signs: tuple[int, int] | None = (1, 1)
    if table.costs and len(table.goals) == 2:
        # Cj is Phase I's, and only has to agree with that row.
        _from_costs(replace(table, goals=table.goals[1:]), A, b, basis)
        table = replace(table, costs=None)
    if table.costs:
        values, corner = _from_costs(table, A, b, basis)
    elif table.goals:
        goal = real_goal(table)
        size, signs = abs(goal.scale or ONE), _signs_by_label(goal)
        values, corner = [a / size for a in goal.values], goal.rhs and goal.rhs.value / size
    else:
        return ObjectiveRow([ZERO] * len(names), ZERO, signs)
    rates, in_m = (list(part) for part in zip(*map(parts, values), strict=True))
    objective = ObjectiveRow(rates, None if corner is None else parts(corner)[0], signs)
    goal = table.costs or real_goal(table)
    if signs and not table.costs and not goal.scale:
        stated = goal.stated_value or (table.zj and table.zj.rhs)
        if not stated:
            objective = replace(objective, is_corner_open=corner is not None)
        elif corner and stated.value == -corner:
            objective = replace(objective, signs=(signs[0], -1))
    if len(table.goals) == 2:
        other = table.goals[table.goals[0] is goal]
        return replace(
            _priced(objective, goal, names, basis),
            phase="one",
            penalty=_penalty(other, [parts(a)[0] for a in other.values], names, A, basis),
        )
    if any(in_m):
        penalty = _penalty(goal, in_m, names, A, basis)
        due = sum((value for name, value in zip(basis, b, strict=True) if name in penalty.artificials), ZERO)
        is_priced = not any(in_m[names.index(name)] for name in basis)
        if is_priced and corner is not None and abs(parts(corner)[1]) != abs(due):
            raise goal.place.error(
                f"the artificial variables add up to {due}, but that is not the multiple of M in this row's corner."
            )
        return replace(_priced(objective, goal, names, basis), phase="big-m", penalty=penalty)
    if corner is not None and parts(corner)[1]:
        raise goal.place.error("M is in the corner of this row, but under no variable.")
    # x0 is the auxiliary variable only where the objective is not called z.
    could_be_phase_one = bare(table.objective_name or "w") in PHASE_ONE
    likely = {x for x in names if ARTIFICIAL.fullmatch(x) or (x == "x0" and could_be_phase_one)}
    own = penalty_in(rates, names, A, basis) if likely else None
    is_phase_one = own is not None and set(own.artificials) <= likely
    return replace(_priced(objective, goal, names, basis), penalty=own if is_phase_one else None)


def _signs_by_label(goal: TypedRow) -> tuple[int, int] | None:
    if goal.scale:
        return (-1, 1) if goal.scale > 0 else (1, -1)
    return {"cj-zj": (1, 1), "zj-cj": (-1, 1)}.get(goal.label)


def _priced(objective: ObjectiveRow, goal: TypedRow, names: list[str], basis: list[str]) -> ObjectiveRow:
    for name, rate in zip(names, objective.entries, strict=True):
        if rate and name in basis:
            raise goal.place.error(
                f"the objective row is not 0 under {name}, which is basic. "
                f"Add a multiple of {name}'s row to clear it, or check the labels."
            )
    return objective


def _penalty(goal: TypedRow, row: list[Fraction], names: list[str], A: Matrix, basis: list[str]) -> Penalty:
    if penalty := penalty_in(row, names, A, basis):
        return penalty
    raise goal.place.error(
        "no set of artificial variables gives this row's multiples of M, or this Phase I row, from the rows "
        "of the constraints. To find a slip in your working, use check_working."
    )


def with_carried_objective(table: TypedTable) -> TypedTable:
    """Under Phase I's Cj, a last row labelled z is the real objective, carried along."""
    *rows, last = table.rows
    if (
        not (rows and table.costs and table.goals)
        or last.label in table.names
        or bare(last.label) not in OBJECTIVES
    ):
        return table
    return replace(
        table, rows=rows, goals=[last, replace(table.goals[0], label="w")], objective_name=last.label
    )


def without_rounded_costs(table: TypedTable) -> TypedTable:
    """Rounded rows do not follow exactly from Cj, so the objective row is then taken as it is printed."""
    has_decimals = any(
        re.search("[.,][0-9]*[1-9]", entry.written) for row in table.rows for entry in row.entries
    )
    if table.costs and table.goals and _signs_by_label(table.goals[0]) and has_decimals:
        return replace(table, costs=None)
    return table


def _from_costs(table: TypedTable, A: Matrix, b: list[Fraction], basis: list[str]) -> tuple[list[Cost], Cost]:
    """With Cj given, Zj and the net row only have to agree with it."""
    assert table.costs is not None
    costs = table.costs.values
    basic = [costs[table.names.index(name)] for name in basis]

    def worth(column: tuple[Fraction, ...] | list[Fraction]) -> Cost:
        terms = [parts(cost * a) for cost, a in zip(basic, column, strict=True) if a]
        return with_m(sum((plain for plain, _ in terms), ZERO), sum((m for _, m in terms), ZERO))

    zj = [worth(column) for column in zip(*A, strict=True)]
    rates = [cost - z for cost, z in zip(costs, zj, strict=True)]
    for goal in table.goals:
        due = [rates, [-rate for rate in rates]]
        due = {"cj-zj": due[:1], "zj-cj": due[1:]}.get(goal.label, due)
        differences = [[(j, a) for j, a in enumerate(each) if a != goal.entries[j].value] for each in due]
        if wrong := min(differences, key=len):
            j, value = wrong[0]
            raise goal.place.error(
                f"under {table.names[j]} this row has {goal.entries[j].value}, but Cj and the rows above give "
                f"{value}. To find a slip in your working, use check_working."
            )
    return rates, worth(b) + constant_of(table)


def constant_of(table: TypedTable) -> Fraction:
    """The objective's constant, which may stand in the corner of the Cj row."""
    return parts(table.costs.rhs.value)[0] if table.costs and table.costs.rhs else ZERO
