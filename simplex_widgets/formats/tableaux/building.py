"""A printed table as a `Tableau` of the problem that it came from."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.problem.standard import Column, Printed, StandardForm
from simplex_widgets.core.tableau.basis import Phase
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.start import tableau_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.source import Token

from .artificials import ARTIFICIAL
from .basis import basis_of, in_full, no_limit, numbers_of, with_m_as_zero, without_idle_limit
from .objective import ObjectiveRow, constant_of, objective_of, with_carried_objective, without_rounded_costs
from .readings import (
    Evidence,
    OtherReading,
    assumptions,
    check_penalty,
    other_readings,
    possible_readings,
    ranked_readings,
    stated_of,
)
from .sense import is_said_of_another
from .slacks import SURPLUS, Origin, found_origin, given_origin, surpluses_in, with_artificials_basic
from .table import TypedTable
from .unused import disagreement_notes, passed_over_notes, unread_pieces


class TypedTableau(NamedTuple):
    """A tableau that was read, with the other ways in which it may be meant, and the text that was passed over."""

    tableau: Tableau
    other_readings: list[OtherReading]
    passed_over: list[Token]


def tableau_of(
    typed: TypedTable,
    layout: Layout,
    sense: str | None,
    basis: Sequence[str] | None = None,
    slacks: Sequence[str] | None = None,
    first_basis: Sequence[str] = (),
) -> TypedTableau:
    typed = without_idle_limit(with_carried_objective(typed))
    table = with_m_as_zero(in_full(typed))
    basic, notes = basis_of(table, basis), list(table.notes)
    rows = [numbers_of(row) for row in table.rows]
    scales = [row[table.names.index(name)] for row, name in zip(rows, basic, strict=True)]
    if set(scales) != {1}:
        rows = [[a / scale for a in row] for row, scale in zip(rows, scales, strict=True)]
        notes.append("Each row is divided by its entry under its basic variable.")
    A, b = [row[:-1] for row in rows], [row[-1] for row in rows]
    try:
        objective = objective_of(table, A, b, basic)
    except InputError:
        table = without_rounded_costs(table)
        objective = objective_of(table, A, b, basic)
    written = (entry.written for row in table.rows for entry in (*row.entries, row.rhs) if entry)
    if any(re.search("[.,][0-9][1-46-9]", text) for text in written):
        notes.append("Decimals are taken as exact. If they are rounded, so is all that follows from them.")
    # Its objective has the rates as they stand, whatever their signs turn out to mean.
    neutral = LP(objective.entries, A, b, "max", "=", names=table.names).tableau(basic)

    if is_said_of_another(table, is_phase_one=bool(objective.penalty) and objective.phase == "plain"):
        table = replace(table, sense=None, sense_words=None)
    stated = stated_of(table, objective, layout, sense, neutral)
    products = {
        each.cost_sign * each.corner_sign
        for each in possible_readings(table, objective, layout, stated.sense)
    }
    origin = (
        found_origin(neutral, objective, first_basis, products)
        if slacks is None
        else given_origin(neutral, slacks)
    )
    unpivoted = origin.tableau if origin else neutral if objective.corner == 0 else None
    evidence = Evidence(
        table, objective, layout, stated, neutral, unpivoted, bool(origin and origin.is_guessed)
    )
    ranked = ranked_readings(evidence)
    reading = ranked[0]
    check_penalty(evidence, reading)
    others = other_readings(evidence, ranked)
    notes += [*assumptions(evidence, ranked), *(other.note for other in others)]
    notes += _on_columns(table, objective, origin)

    artificials = objective.artificials
    first = origin.tableau if origin and set(artificials) <= set(origin.tableau.basis) else None
    is_origin = evidence.support(reading).is_zero_at_origin
    surpluses = surpluses_in(first, artificials, is_origin) if first and slacks is None else []
    if first and (unnamed := [name for name in surpluses if not SURPLUS.fullmatch(name)]):
        listed = ", ".join(unnamed[:12])
        difference = f"the rows of {listed} are ≤ rows with negative right-hand sides"
        others.append(OtherReading(difference, {"slacks": list(first.basis)}))
        notes += [f"These are taken to be the surpluses of ≥ rows: {listed}.", others[-1].note]
    start = first or with_artificials_basic(neutral, artificials)
    if start is None:
        raise table.place.error("the columns of the artificial variables cannot have begun as unit columns.")

    if table.costs and objective.phase != "one":
        costs, constant = [parts(cost)[0] for cost in table.costs.values], constant_of(table)
    else:
        costs, constant = [reading.cost_sign * a for a in objective.entries], evidence.value(reading)
    printed = LP(
        costs,
        A,
        b,
        reading.sense,
        "=",
        names=table.names,
        constant=constant,
        objective_name=table.objective_name,
    )
    equations, form = _first_equations(
        printed, start.basis, artificials, surpluses, is_known=first is not None
    )
    if table.limit:
        if not first or artificials or table.limit not in first.basis or first.point[table.limit]:
            raise no_limit(table)
        equations, form = _with_limit(equations, first.row_of(table.limit), table.limit)
        notes.append(
            f"{table.limit} is taken to be the slack of the artificial constraint, which is no row of the problem."
        )
    phase: Phase = "one" if objective.phase == "one" else "big-m" if artificials else "plain"
    t = tableau_at(form, basic, phase)
    unread = [piece for piece in unread_pieces(typed) if not (stated.note and piece is table.sense_words)]
    notes += [*disagreement_notes(typed, t), *passed_over_notes(unread)]
    equations = equations.replace(notes=notes)
    original = _with_inequalities(equations, [x for x in first.basis if x != table.limit]) if first else None
    form = replace(form, lp=equations, printed=Printed(printed, tuple(basic), original))
    return TypedTableau(tableau_at(form, basic, phase), others, unread)


def _on_columns(table: TypedTable, objective: ObjectiveRow, origin: Origin | None) -> list[str]:
    notes, artificials = [], objective.artificials
    if artificials:
        notes.append(f"The artificial variables are taken to be {', '.join(artificials[:12])}.")
    elif objective.penalty:
        notes.append(
            "The objective is Phase I's, and the real one is not given. So this is the problem of Phase I, "
            f"in which these are ordinary variables: {', '.join(objective.penalty.artificials[:12])}. "
            "To go on to Phase II, give both rows, labelled w and z."
        )
    elif strays := [name for name in table.names if ARTIFICIAL.fullmatch(name) and name[-1].isdigit()]:
        notes.append(f"With no M, these are taken to be ordinary variables: {', '.join(strays[:12])}.")
    if not table.goals and not table.costs:
        notes.append("No row is the objective's, so every cost is taken to be 0. If one is, label it z.")
    if objective.corner is None and not origin:
        notes.append("The objective's value is not given, and is taken to be 0 here.")
    if origin and origin.reason:
        notes.append(
            f"The first basis is taken to be {', '.join(origin.tableau.basis[:12])}, {origin.reason}."
        )
    return notes


def _first_equations(
    printed: LP, identity: Sequence[str], artificials: list[str], surpluses: list[str], is_known: bool
) -> tuple[LP, StandardForm]:
    """The equations that the tableau began as, without and with their artificial variables."""
    if not is_known and not artificials:
        return printed, printed.standard_form
    first = printed.tableau(identity)
    turns = [-1 if name in surpluses else 1 for name in first.basis]
    rows = [[turn * a for a in row] for turn, row in zip(turns, first.rows, strict=True)]
    kept = [j for j, name in enumerate(first.variables) if name not in artificials]
    equations = printed.replace(
        c=[first.reduced_costs[j] for j in kept],
        A=[[row[j] for j in kept] for row in rows],
        b=[turn * value for turn, value in zip(turns, first.rhs, strict=True)],
        names=[first.variables[j] for j in kept],
        bounds=None,
        constant=first.objective,
    )
    form = equations.standard_form
    if artificials:
        form = replace(
            form,
            columns=form.columns
            + tuple(Column(name, "artificial", first.row_of(name)) for name in artificials),
            A=tuple(
                own + tuple(row[first.form.index(name)] for name in artificials)
                for own, row in zip(form.A, rows, strict=True)
            ),
            c=form.c + (ZERO,) * len(artificials),
        )
    return equations, form


def _with_limit(equations: LP, row: int, slack: str) -> tuple[LP, StandardForm]:
    """The equations without this row and its slack, and their form with that row as the artificial constraint."""
    kept = [j for j, name in enumerate(equations.names) if name != slack]
    A, b = [[entries[j] for j in kept] for entries in equations.A], list(equations.b)
    limit = A.pop(row)
    del b[row]
    rest = equations.replace(
        c=[equations.c[j] for j in kept],
        A=A,
        b=b,
        relations="=",
        row_names=None,
        names=[equations.names[j] for j in kept],
        bounds=None,
    )
    return rest, rest.standard_form.with_limit(slack, limit)


def _with_inequalities(equations: LP, identity: Sequence[str]) -> LP | None:
    """A row whose unit column was an artificial variable's has a surplus, if it has anything."""
    columns = dict(zip(equations.names, zip(*equations.A, strict=True), strict=True))
    costs = dict(zip(equations.names, equations.c, strict=True))
    surpluses = {
        column.index(-1): name
        for name, column in columns.items()
        if not costs[name] and [a for a in column if a] == [-1]
    }
    slacks = [name if name in columns else surpluses.get(i) for i, name in enumerate(identity)]
    names = [name for name in equations.names if name not in slacks]
    if not names:
        return None
    slack_names = [name for name in slacks if name]
    stems = {re.sub("[0-9]+$", "", name) for name in slack_names}
    return equations.replace(
        c=[costs[name] for name in names],
        A=list(zip(*(columns[name] for name in names), strict=True)),
        relations=[
            "=" if not name else "<=" if columns[name][i] > 0 else ">=" for i, name in enumerate(slacks)
        ],
        bounds=None,
        names=names,
        slack_names=slack_names,
        slack_prefix=stems.pop() if len(stems) == 1 and "" not in stems else "s",
    )
