"""A whole run of the revised method, what it saves, and what floating point would have done to it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.method import method_named
from simplex_widgets.core.simplex.rules import RuleLike, rule_named
from simplex_widgets.core.simplex.run import Run
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.phases import phase_two
from simplex_widgets.render.parts import Part

from .exported import run_parts
from .words import run_text

if TYPE_CHECKING:
    from .basis import RevisedBasis


class Counts(NamedTuple):
    """Entries that each method stores, and that it writes to update itself, right-hand sides included."""

    revised_stored: int
    tableau_stored: int
    revised_touched: int
    tableau_touched: int


def pivot_counts(before: RevisedBasis, entering: str, leaving: str) -> Counts:
    """A pivot writes each row whose entry in u is not 0. The revised method also writes p, u and the prices."""
    m, n = len(before.basis), len(before.variables)
    rows = sum(map(bool, before.column(entering)))
    return Counts(m * (m + 1), (m + 1) * (n + 1), rows * (m + 1) + 2 * m + (n - m), (rows + 1) * (n + 1))


@dataclass(frozen=True, repr=False)
class RevisedRun:
    """`status`, `moves`, `objective` and `x` are as in a `Solution`; `last` is the final basis."""

    status: str
    moves: list[Move]
    first: RevisedBasis
    last: RevisedBasis
    counts: Counts
    _steps: list[Move | None]

    def __repr__(self) -> str:
        return run_text(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        return run_parts(self)

    @property
    def objective(self) -> Fraction | None:
        """The optimum; None if there is none."""
        return self.last.objective if self.status == "optimal" else None

    @property
    def x(self) -> dict[str, Fraction] | None:
        """The optimal point in the problem's own variables; None if there is none."""
        return self.last.x if self.status == "optimal" else None

    def drift(self, rebuild_every: int | None = None) -> list[float]:
        """After each pivot, the largest error in a B⁻¹ that was updated in floating point instead.

        This demonstration is the one use of floats. It takes the exact method's pivots.
        """
        if rebuild_every is not None and (type(rebuild_every) is not int or rebuild_every < 1):
            raise InputError(
                f"rebuild_every must be None or a whole number from 1 up, not {rebuild_every!r}."
            )
        here, errors = self.first, list[float]()
        rounded = _float_inverse(here)
        for move in self._steps:
            if move is None:
                here = phase_two(here)
                rounded = _float_inverse(here)
                continue
            column = [float(a) for a in here.original_column(move[0])]
            _reduce(rounded, _float_times(rounded, column), here.row_of(move[1]))
            here = here.pivot(*move)
            if rebuild_every and (len(errors) + 1) % rebuild_every == 0:
                rounded = _float_inverse(here)
            pairs = (
                pair for rows in zip(rounded, here.inverse, strict=True) for pair in zip(*rows, strict=True)
            )
            errors.append(float(max(abs(Fraction(near) - true) for near, true in pairs)))
        return errors


def run_revised(start: RevisedBasis, rule: RuleLike, seed: int | str | None, max_pivots: int) -> RevisedRun:
    run = Run(start, method_named("two-phase"), rule_named(rule), seed, max_pivots)
    m, n = len(start.basis), len(start.variables)
    before, steps, revised_touched, tableau_touched = start, [], 0, 0
    for after, move in run:
        steps.append(move)
        if move:
            counts = pivot_counts(before, *move)
            revised_touched += counts.revised_touched
            tableau_touched += counts.tableau_touched
        # Keep the eta file, and so the memory, no longer than a fresh inverse is worth.
        before = run.here = after.rebuilt() if len(after.etas) > max(m, 100) else after
    total = Counts(m * (m + 1), (m + 1) * (n + 1), revised_touched, tableau_touched)
    return RevisedRun(run.status, run.moves, start, run.here, total, steps)


def _float_times(matrix: list[list[float]], column: list[float]) -> list[float]:
    # A plain loop, because sum() rounds differently from Python 3.12 on.
    result = [0.0] * len(matrix)
    for i, row in enumerate(matrix):
        for a, b in zip(row, column, strict=True):
            result[i] += a * b
    return result


def _reduce(matrix: list[list[float]], u: list[float], r: int) -> None:
    if not u[r]:
        raise InputError("In floating point a pivot has rounded to 0, so that run cannot go on.")
    matrix[r] = [a / u[r] for a in matrix[r]]
    for i, factor in enumerate(u):
        if i != r:
            matrix[i] = [a - factor * b for a, b in zip(matrix[i], matrix[r], strict=True)]


def _float_inverse(here: RevisedBasis) -> list[list[float]]:
    """Gauss–Jordan with partial pivoting, as a floating-point solver would rebuild."""
    m = len(here.basis)
    rows = [[*map(float, row), *(float(i == k) for k in range(m))] for i, row in enumerate(here.basis_matrix)]
    for j in range(m):
        _, best = max((abs(rows[i][j]), i) for i in range(j, m))
        rows[j], rows[best] = rows[best], rows[j]
        _reduce(rows, [row[j] for row in rows], j)
    return [row[m:] for row in rows]
