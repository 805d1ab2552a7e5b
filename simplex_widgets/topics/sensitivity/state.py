"""A board whose problem can be changed under an optimal basis."""

from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import exact, round_values
from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import obstacle
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.words.phrases import Explanation

from .change_words import on_addition
from .curves import Curve
from .parametric import Parameter, parameter_named, parameters, slopes
from .report import Sensitivity
from .scene import window_of
from .work import ADD_CONSTRAINT, ADD_VARIABLE, SET, VARY, Change, WhatIfWork

STOPS = 30


class Dial:
    """One number of a solved problem, with the values that its slider stops at."""

    def __init__(self, report: Sensitivity, parameter: Parameter) -> None:
        self.report, self.parameter = report, parameter
        self.origin = parameter.value(report.lp)
        self.curve: Curve = report.curve(str(parameter))
        self.is_stuck = slopes(report.tableau, parameter) is None

    @cached_property
    def stops(self) -> list[Fraction]:
        low, high = window_of(self.curve)
        breaks = [end for end in self.curve.breakpoints if low <= end <= high]
        return sorted({self.origin, *breaks, *round_values(low, high, STOPS)})

    @cached_property
    def frame(self) -> list[Vector]:
        """These points hold the picture still while the region moves."""
        lp, points = self.report.lp, list[Vector]()
        for value in (self.stops[0], self.origin, self.stops[-1]):
            region = Region(self.parameter.set(lp, value))
            points += [] if obstacle(region) else region.vertices
        return points


class WhatIfBoard(Board):
    """`solved` is the last optimal tableau reached. Every change starts from its basis."""

    # There is no result to state here, so nothing could end test mode.
    modes = ("explore", "guided")
    dial: Dial
    changes: list[Change]

    def __init__(
        self, report: Sensitivity, parameter: str | None, display: Display, plot: bool | str
    ) -> None:
        super().__init__(Attempt(report.tableau), display, plot)
        self.first = report
        self._start(parameter)

    @property
    def value(self) -> Fraction:
        return self.dial.parameter.value(self.attempt.lp)

    @property
    def delta(self) -> Fraction:
        return self.value - self.dial.origin

    @property
    def is_turnable(self) -> bool:
        return not self.addition or self.tableau.is_optimal

    @property
    def has_ratio_row(self) -> bool:
        """The slider may call for dual pivots at any moment."""
        return True

    def catch_up(self) -> None:
        """Once a larger problem is solved, it is the one that the slider changes."""
        t = self.tableau
        if self.addition and t.is_optimal and self.dial.report.tableau != t:
            self.dial = Dial(Sensitivity(t), self.dial.parameter)

    def vary(self, parameter: str) -> None:
        """Change another number. The one changed so far goes back."""
        pivots = self._take_basis()
        self._turn_to(self.dial.report, parameter)
        self.changes.append(Change(pivots, VARY, [str(self.dial.parameter)]))

    def set(self, value: object) -> None:
        pivots, number = self._take_basis(), exact(value, "The value")
        self._show(Sensitivity(self.solved).with_value(str(self.dial.parameter), number))
        # Of one slide, only the value at which it stopped is kept.
        if not pivots and self.changes[-1].kind == SET:
            pivots = self.changes.pop().pivots
        self.changes.append(Change(pivots, SET, [str(number)]))

    def add_constraint(self, text: str) -> None:
        self._add(self._report().with_constraint(text), ADD_CONSTRAINT, [text])

    def add_variable(self, cost: object, column: Any, name: str | None) -> None:
        t = self._report().with_variable(cost, column, name)
        numbers = [t.lp.c[-1], *(row[-1] for row in t.lp.A)]
        self._add(t, ADD_VARIABLE, [t.lp.names[-1], *map(str, numbers)])

    def start_again(self) -> None:
        is_known = self.dial.parameter in parameters(self.first.lp)
        self._start(str(self.dial.parameter) if is_known else None)

    def replay(self, work: WhatIfWork) -> None:
        self.start_again()
        for pivots, kind, (given, *numbers) in work.changes:
            self._replay_pivots(pivots)
            if kind == ADD_VARIABLE:
                self.add_variable(numbers[0], numbers[1:], given)
            else:
                {VARY: self.vary, SET: self.set, ADD_CONSTRAINT: self.add_constraint}[kind](given)
        self.changes = list(work.changes) or self.changes
        self._replay_pivots(work.moves)

    def _replay_pivots(self, pivots: list[Move]) -> None:
        self.attempt.replay(pivots)
        self.catch_up()

    def _start(self, parameter: str | None) -> None:
        self._turn_to(self.first, parameter)
        self.changes = [Change([], VARY, [str(self.dial.parameter)])]

    def _report(self) -> Sensitivity:
        if not self.tableau.is_optimal:
            raise InputError(
                "Pivot to an optimum first, or go back to the original problem: an addition starts from an optimal basis."
            )
        return Sensitivity(self.tableau)

    def _add(self, t: Tableau, kind: str, given: list[str]) -> None:
        self.changes.append(Change(self.attempt.moves, kind, given))
        self.addition: Explanation | None = on_addition(self.tableau, t)
        self._show(t)

    def _turn_to(self, report: Sensitivity, parameter: str | None) -> None:
        self.dial = Dial(report, parameter_named(report.lp, parameter or str(parameters(report.lp)[0])))
        self.solved, self.addition = report.tableau, None
        self._show(report.tableau)

    def _show(self, t: Tableau) -> None:
        old, show = self.attempt, self.picture.show
        self.open(
            Attempt(t.anchored(), old.mode, rule=old.rule, method="two-phase" if t.is_feasible else "dual")
        )
        is_framed = self.has_plot and t.lp.names == self.dial.report.lp.names
        self.picture = replace(
            self.picture,
            show=show if t.lp.names == old.lp.names else self.picture.show,
            frame=tuple(self.dial.frame) if is_framed else (),
            marks_level=True,
        )

    def _take_basis(self) -> list[Move]:
        """Start the next change from the basis on show, and return the pivots that led to it."""
        if not self.is_turnable:
            raise InputError(
                "Pivot to the optimum of the larger problem first, or go back to the original problem."
            )
        self.addition = None
        # Only pivots move the basis on, so that sliding back and forth keeps showing one basis's range.
        if self.tableau.is_optimal:
            self.solved = self.tableau
        return self.attempt.moves
