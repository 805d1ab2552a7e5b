"""The what-if board as a page: the board, with a slider and the optimum's curve."""

from dataclasses import replace
from typing import Any

from markupsafe import Markup

from simplex_widgets.plot.picture import drawn, scene_or_reason
from simplex_widgets.plot.scene import Scene
from simplex_widgets.render.marks import Marks
from simplex_widgets.render.markup import tag
from simplex_widgets.widgets.board.message import Parts
from simplex_widgets.widgets.board.page import BoardPage
from simplex_widgets.widgets.kit.actions import Offer, offers
from simplex_widgets.widgets.kit.controls import button, canvas, field, menu, row, slider
from simplex_widgets.widgets.kit.page import Section, Still
from simplex_widgets.widgets.kit.stills import still_of
from simplex_widgets.words.symbols import name, number

from . import actions
from .change_words import on_change
from .parametric import parameters
from .scene import curve_scene
from .state import WhatIfBoard
from .tables import formulas
from .words import described


class WhatIfPage(BoardPage):
    board: WhatIfBoard

    def offers(self) -> list[Offer]:
        return [*super().offers(), *offers(actions, self.board)]

    def opening(self) -> Parts:
        board, t = self.board, self.board.tableau
        said = board.addition or on_change(t, board.dial.parameter, board.delta, board.layout)
        return [
            said,
            None if board.attempt.outcome in (None, "optimal") else board.voice.state(t, board.layout),
        ]

    def marks(self) -> Marks:
        board = self.board
        if board.addition:
            return super().marks()
        return replace(
            super().marks(), formulas=formulas(board.tableau, board.dial.parameter, board.delta, board.layout)
        )

    def sections(self) -> list[Section]:
        curve = [Section("curve", canvas("curve"), "stage")] if self._has_curve else []
        return [*super().sections(), Section("dial", self._dial(), "top"), *curve]

    def scenes(self) -> dict[str, dict[str, Any]]:
        return super().scenes() | ({"curve": drawn(self._curve)} if self._has_curve else {})

    def stills(self) -> list[Still]:
        return super().stills() + ([still_of(scene_or_reason(self._curve))] if self._has_curve else [])

    @property
    def _has_curve(self) -> bool:
        return self.board.has_plot and self.board.is_turnable

    def _curve(self) -> Scene:
        return curve_scene(self.board.dial.curve, self.board.value)

    def _dial(self) -> Markup:
        board, again = self.board, button("Start again", actions.start_again)
        if not board.is_turnable:
            return row(again, tag("span", "The slider comes back when this larger problem is solved."))
        dial, lp = board.dial, board.attempt.lp
        symbol, options = name(str(dial.parameter)), {str(p): described(lp, p) for p in parameters(lp)}
        chooser = menu("Change", actions.vary, options, str(dial.parameter))
        if dial.is_stuck:
            return row(chooser, again)
        at = min(range(len(dial.stops)), key=lambda k: abs(dial.stops[k] - board.value))
        breaks = {k: number(stop) for k, stop in enumerate(dial.stops) if stop in dial.curve.breakpoints}
        typed = tag(
            "label", f"{symbol} = ", field(f"Value of {symbol}", "typed", number(board.value), size="wide")
        )
        bar = slider(symbol, actions.slide, len(dial.stops), at, number(board.value), breaks)
        return row(chooser, bar, typed, button("Set", actions.set_value), again)
