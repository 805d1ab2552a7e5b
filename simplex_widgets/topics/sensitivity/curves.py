"""The optimum as a function of one right-hand side or cost."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.restart import at_same_basis
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.core.tableau.transposed import Transposed
from simplex_widgets.render.parts import Part

from .exported import curve_parts
from .parametric import Parameter, conditions, slopes, span
from .scene import plot_curve
from .words import curve_text

MAX_CURVE_PIVOTS = 1000


class Piece(NamedTuple):
    """From `low` to `high` (None for infinite), `basis` is optimal and the optimum is `intercept + slope × value`."""

    low: Fraction | None
    high: Fraction | None
    intercept: Fraction
    slope: Fraction
    basis: tuple[str, ...]

    def holds(self, value: Fraction) -> bool:
        """`value` lies in this piece."""
        return (self.low is None or self.low <= value) and (self.high is None or value <= self.high)


@dataclass(frozen=True, repr=False)
class Curve:
    """The optimum as a function of one number. Outside its `pieces` the problem is infeasible or unbounded."""

    lp: LP
    parameter: Parameter
    pieces: tuple[Piece, ...]

    def __repr__(self) -> str:
        return curve_text(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return curve_parts(self)

    @property
    def breakpoints(self) -> list[Fraction]:
        """Where the optimal basis changes, or the optimum ends."""
        return sorted({end for piece in self.pieces for end in piece[:2] if end is not None})

    @property
    def beyond(self) -> str:
        return "infeasible" if self.parameter.vector == "b" else "unbounded"

    def optimum(self, value: Fraction | int) -> Fraction | None:
        """The optimum when the number is `value`; None where there is none."""
        return next((p.intercept + p.slope * value for p in self.pieces if p.holds(Fraction(value))), None)

    def plot(self, ax: Any = None) -> Any:
        """Draw it, and return the matplotlib Axes."""
        return plot_curve(self, ax)


def curve(t: Tableau, parameter: Parameter) -> Curve:
    pieces = [*reversed(_pieces(t, parameter, -1)), _piece(t, parameter), *_pieces(t, parameter, 1)]
    wide = [piece for piece in pieces if piece.low is None or piece.low != piece.high]
    return Curve(t.lp, parameter, tuple(wide or [_piece(t, parameter)]))


def _piece(t: Tableau, parameter: Parameter) -> Piece:
    rates = slopes(t, parameter)
    slope = rates.objective if rates else ZERO
    intercept = parts(t.objective)[0] - slope * parameter.value(t.lp)
    return Piece(*span(t, parameter), intercept, slope, t.basis)


def _pieces(t: Tableau, parameter: Parameter, way: int) -> list[Piece]:
    """Go to each end of a range in turn, and pivot there by Bland's rule, which cannot cycle."""
    result: list[Piece] = []
    while (end := span(t, parameter)[way > 0]) is not None:
        t = at_same_basis(t, parameter.set(t.lp, end))
        rates = slopes(t, parameter)
        if rates is None:
            break
        name = next(c.variable for c in conditions(t, rates) if not c.value and c.slope * way < 0)
        others = Transposed(t).leaving_choices(name) if name in t.basis else t.leaving_choices(name)
        if not others:
            break
        if len(result) >= MAX_CURVE_PIVOTS:
            raise InputError(f"The curve takes more than {MAX_CURVE_PIVOTS:,} pivots, which is the limit.")
        t = t.pivot(others[0], name) if name in t.basis else t.pivot(name, others[0])
        result.append(_piece(t, parameter))
    return result
