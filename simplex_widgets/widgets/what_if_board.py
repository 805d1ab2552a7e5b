"""A board whose problem can be changed under an optimal basis."""

from __future__ import annotations

from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from html import escape
from typing import Any

from ..core.attempt import Attempt
from ..core.errors import InputError
from ..core.lp import Vector
from ..core.numbers import exact
from ..core.parametric import Curve, Parameter, parameter_named, parameters, slopes
from ..core.sensitivity import Sensitivity
from ..core.tableau import Tableau
from ..geometry.region import Region
from ..geometry.view import obstacle
from ..homework.exercise import answer_number
from ..plot.overlays import round_values
from ..plot.value_scenes import curve_scene, window_of
from ..render.explain_what_if import on_addition, on_change
from ..render.marks import Marks
from ..render.phrases import Explanation
from ..render.sensitivity import described
from ..render.symbols import name, number
from .board import Board
from .controls import button, canvas, field, menu, row, slider
from .page import Data, Section
from .picture import drawn, still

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
        """Points that hold the picture still while the region moves."""
        lp, points = self.report.lp, list[Vector]()
        for value in (self.stops[0], self.origin, self.stops[-1]):
            region = Region(self.parameter.set(lp, value))
            points += [] if obstacle(region) else region.vertices
        return points


class WhatIfBoard(Board):
    """`solved` is the last optimal tableau reached. Every change starts from its basis."""

    # There is no result to state here, so nothing could end test mode.
    modes = ("explore", "guided")

    def begin(self, report: Sensitivity, parameter: str | None) -> None:
        self.first = report
        self._turn_to(report, parameter or str(parameters(report.lp)[0]))

    @property
    def value(self) -> Fraction:
        return self.dial.parameter.value(self.attempt.lp)

    @property
    def is_turnable(self) -> bool:
        return not self.addition or self.attempt.tableau.is_optimal

    def vary(self, parameter: str) -> None:
        """Change another number. The one changed so far goes back."""
        self._catch_up()
        self._turn_to(self.dial.report, parameter)

    def set(self, value: object) -> None:
        self._catch_up()
        self._show(Sensitivity(self.solved).with_value(str(self.dial.parameter), exact(value, "The value")))

    def add_constraint(self, text: str) -> None:
        self._add(self._at_optimum().with_constraint(text))

    def add_variable(self, cost: object, column: Any, variable: str | None) -> None:
        self._add(self._at_optimum().with_variable(cost, column, variable))

    def opening(self) -> list[Explanation | None]:
        t = self.attempt.tableau
        said = self.addition or on_change(t, self.dial.parameter, self.value - self.dial.origin, self.layout)
        return [
            said,
            self.voice.state(t, self.layout) if self.attempt.outcome not in (None, "optimal") else None,
        ]

    def marks(self) -> Marks:
        if self.addition:
            return super().marks()
        rates = slopes(self.attempt.tableau, self.dial.parameter)
        return replace(super().marks(), slopes=rates, delta=self.value - self.dial.origin)

    def sections(self) -> list[Section]:
        self._follow_addition()
        own = [
            Section("dial", self._dial(), "top"),
            Section("curve", canvas("curve") * self._has_curve, "stage"),
        ]
        return [*super().sections(), *own]

    def scenes(self) -> dict[str, dict[str, Any]]:
        curve = {"curve": drawn(lambda: curve_scene(self.dial.curve, self.value))} if self._has_curve else {}
        return super().scenes() | curve

    def stills(self) -> list[str]:
        try:
            curve = [still(curve_scene(self.dial.curve, self.value))] if self._has_curve else []
        except InputError:
            curve = []
        return [*super().stills(), *(image.html for image in curve if image)]

    def on_vary(self, data: Data) -> None:
        self.vary(data["value"])

    def on_slide(self, data: Data) -> None:
        self._catch_up()
        self.set(self.dial.stops[int(data["value"])])

    def on_set(self, data: Data) -> None:
        self.set(answer_number(data["typed"], "The value"))

    def on_restart(self, _: Data) -> None:
        is_known = self.dial.parameter in parameters(self.first.lp)
        self.begin(self.first, str(self.dial.parameter) if is_known else None)

    @property
    def _has_curve(self) -> bool:
        return self.has_plot and self.is_turnable

    def _turn_to(self, report: Sensitivity, parameter: str) -> None:
        self.dial = Dial(report, parameter_named(report.lp, parameter))
        self.solved = report.tableau
        self.addition: Explanation | None = None
        self._show(report.tableau)

    def _show(self, t: Tableau) -> None:
        old, picture = self.attempt, self.picture
        self.open(
            Attempt(t.anchored(), old.mode, rule=old.rule, method="two-phase" if t.is_feasible else "dual")
        )
        if self.picture and picture:
            self.picture.frame = self.dial.frame if t.lp.names == self.dial.report.lp.names else []
            self.picture.marks_level = True
            self.picture.show = picture.show if t.lp.names == old.lp.names else self.picture.show

    def _follow_addition(self) -> None:
        """Once the larger problem is solved, it is the one that the slider changes."""
        t = self.attempt.tableau
        if self.addition and t.is_optimal and self.dial.report.tableau != t:
            self.dial = Dial(Sensitivity(t), self.dial.parameter)

    def _catch_up(self) -> None:
        if not self.is_turnable:
            raise InputError("Pivot to the optimum of the larger problem first, or start again.")
        self._follow_addition()
        self.addition = None
        # Only pivots move the basis on, so that sliding back and forth keeps showing one basis's range.
        if self.attempt.tableau.is_optimal:
            self.solved = self.attempt.tableau

    def _at_optimum(self) -> Sensitivity:
        if not self.attempt.tableau.is_optimal:
            raise InputError(
                "Pivot to an optimum first, or start again: an addition starts from an optimal basis."
            )
        return Sensitivity(self.attempt.tableau)

    def _add(self, t: Tableau) -> None:
        self.addition = on_addition(self.attempt.tableau, t)
        self._show(t)

    def _dial(self) -> str:
        again = button("Start again", "restart")
        if not self.is_turnable:
            return row(again, "<span>The slider comes back when this larger problem is solved.</span>")
        dial, lp = self.dial, self.attempt.lp
        symbol, options = name(str(dial.parameter)), {str(p): described(lp, p) for p in parameters(lp)}
        chooser = menu("Change", "vary", options, str(dial.parameter))
        if dial.is_stuck:
            return row(chooser, again)
        at = min(range(len(dial.stops)), key=lambda k: abs(dial.stops[k] - self.value))
        breaks = {k: number(stop) for k, stop in enumerate(dial.stops) if stop in dial.curve.breakpoints}
        typed = f"<label>{escape(symbol)} = {field(f'Value of {symbol}', 'typed', number(self.value), size='wide')}</label>"
        bar = slider(symbol, "slide", len(dial.stops), at, number(self.value), breaks)
        return row(chooser, bar, typed, button("Set", "set"), again)
