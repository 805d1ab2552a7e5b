"""The revised method as the parts of an export: each iteration with B⁻¹, p, the prices, u, the ratios and E."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import dot
from simplex_widgets.core.simplex.attempt import Attempt, Step
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.phases import has_found_start
from simplex_widgets.render.export import MOST_ENTRIES
from simplex_widgets.render.parts import Entry, Heading, MarkedEntry, Part, Table, TitledMatrix
from simplex_widgets.words import relaxation
from simplex_widgets.words.conversion import equations
from simplex_widgets.words.phrases import objective
from simplex_widgets.words.primal.phases import why_artificials
from simplex_widgets.words.symbols import name, number, point
from simplex_widgets.words.working import clearing

from . import words

if TYPE_CHECKING:
    from .basis import RevisedBasis
    from .run import RevisedRun


def problem_parts(start: RevisedBasis) -> Iterator[Part]:
    yield start.lp
    if start.form.artificials:
        yield str(why_artificials(start))
    yield "In standard form:"
    yield equations(start.form)


def basis_parts(here: RevisedBasis) -> Iterator[Part]:
    yield from problem_parts(here)
    yield Heading("The basis")
    yield from stage_parts(here, here.nonbasic)
    if here.etas:
        yield Heading("The eta file")
        yield words.on_etas(len(here.etas), most_named=6)
        yield from (TitledMatrix(name(f"E{k}"), eta.matrix) for k, eta in enumerate(here.etas, 1))
    yield from relaxation.note(here.lp)


def run_parts(run: RevisedRun) -> Iterator[Part]:
    _check_length(run.first, len(run.moves))
    attempt = Attempt(run.first, moves=run.moves)
    attempt.start_phase_two()
    last, has_ended = attempt.tableau, run.status not in ("cycling", "stopped")
    entering = last.unbounded_column if has_ended else None
    yield from walk_parts(attempt.walk)
    yield from stage_parts(last, last.nonbasic, entering)
    if has_ended:
        yield str(words.on_result(last, entering))
    yield Heading("Answer")
    yield words.run_text(run).splitlines()


def walk_parts(steps: Sequence[Step[RevisedBasis]], judges: bool = True) -> Iterator[Part]:
    """Tell every pivot, up to the heading of the last basis. Without `judges`, none is called right or wrong."""
    _check_length(steps[0].tableau, len(steps) - 1)
    yield from problem_parts(steps[0].tableau)
    for before, step in pairwise(steps):
        if step.verdict:
            yield Heading(f"Iteration {step.pivots}")
            yield from _iteration(step.verdict, judges)
        else:
            yield Heading("End of Phase I")
            yield from stage_parts(before.tableau, ())
            yield str(words.on_end_of_phase_one(before.tableau))
            yield str(words.on_phase_two(step.tableau))
    yield Heading("Last basis")


def stage_parts(
    here: RevisedBasis,
    priced: Sequence[str],
    entering: str | None = None,
    leaving: str | None = None,
    has_ratios: bool = False,
) -> Iterator[Part]:
    """Yield B⁻¹, the values, p, the prices that were worked out, and u if a column has entered."""
    basis = f"({', '.join(map(name, here.basis))})"
    yield f"The basis is {basis}, with the values B⁻¹b = {point(here.rhs)} and {objective(here)} = {number(here.objective)}."
    if here.basis:
        yield TitledMatrix("B⁻¹", here.inverse)
    yield f"The basic costs are {point(here.basic_costs)}, so p = (basic costs) × B⁻¹ = {point(here.multipliers)}."
    if priced:
        yield _prices(here, [variable for variable in here.nonbasic if variable in priced])
    if entering:
        yield words.entering_with_u(here, entering)
    if entering and here.basis:
        yield _column(here, entering, leaving, has_ratios)


def _iteration(v: Verdict[RevisedBasis], judges: bool) -> Iterator[Part]:
    here, after = v.before, v.after
    assert after is not None
    # An artificial variable is driven out by neither its price nor its ratio.
    is_driving_out = has_found_start(here)
    has_ratios = judges and here.is_feasible and not is_driving_out
    yield from stage_parts(here, () if is_driving_out else here.nonbasic, *v.move, has_ratios)
    yield str(words.on_pivot(v, is_made=True)) if judges else f"{name(v.leaving)} leaves."
    eta, label = after.etas[-1], name(f"E{len(after.etas)}")
    yield TitledMatrix(label, eta.matrix)
    yield f"The new basis matrix is B{label}. These row operations turn u into a unit column, and B⁻¹ into the next:"
    yield clearing(eta.column, eta.row)


def _prices(here: RevisedBasis, variables: Sequence[str]) -> Table:
    rows: list[list[Entry]] = [
        ["c", *(here.costs[here.form.index(x)] for x in variables)],
        ["pA", *(dot(here.multipliers, here.original_column(x)) for x in variables)],
        ["c − pA", *map(here.reduced_cost, variables)],
    ]
    return Table(["column", *map(name, variables)], rows, "The prices", rules_before=[1], rules_above=[2])


def _column(here: RevisedBasis, entering: str, leaving: str | None, has_ratios: bool) -> Table:
    rows: list[list[Entry]] = []
    for basic, value, entry, ratio in zip(
        here.basis, here.rhs, here.column(entering), here.ratios(entering), strict=True
    ):
        rows.append([name(basic), value, MarkedEntry(entry, "pivot") if basic == leaving else entry])
        if has_ratios:
            rows[-1].append("none" if ratio is None else ratio)
    return Table(["basis", "value", "u", *(["ratio"] if has_ratios else [])], rows, rules_before=[1])


def _check_length(start: RevisedBasis, pivots: int) -> None:
    """Each pivot writes two square matrices and three rows of prices."""
    if pivots * (2 * len(start.basis) ** 2 + 3 * len(start.nonbasic)) > MOST_ENTRIES:
        raise InputError(f"The steps hold more than {MOST_ENTRIES:,} entries. Export a single basis instead.")
