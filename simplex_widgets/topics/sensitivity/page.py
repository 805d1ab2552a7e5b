"""The what-if board as a page: the board, with a slider and the optimum's curve."""

from dataclasses import replace

from markupsafe import Markup

from simplex_widgets.plot.live import LiveScene, live, scene_or_reason
from simplex_widgets.plot.scene import Scene
from simplex_widgets.render.marks import Marks
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.widgets.board.message import Parts
from simplex_widgets.widgets.board.page import BoardPage
from simplex_widgets.widgets.kit.actions import Offer, offers
from simplex_widgets.widgets.kit.controls import button, canvas, field, menu, row, slider
from simplex_widgets.widgets.kit.page import Areas
from simplex_widgets.widgets.kit.stills import figure
from simplex_widgets.widgets.kit.tools import Control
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
    control_names = (*BoardPage.control_names, "start-again")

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

    def controls(self) -> list[Control]:
        return [
            *super().controls(),
            Control("start-again", "Steps", button("Start again", actions.start_again)),
        ]

    def areas(self) -> Areas:
        return super().areas() | {"lead": self._dial()}

    def side(self) -> Markup | None:
        if not self._has_curve:
            return super().side()
        return joined(
            super().side(), figure(self._curve()) if self.board.uses_matplotlib else canvas("curve")
        )

    def scenes(self) -> dict[str, LiveScene]:
        is_live = self._has_curve and not self.board.uses_matplotlib
        return super().scenes() | ({"curve": live(self._curve())} if is_live else {})

    def still_scenes(self) -> list[Scene]:
        return super().still_scenes() + ([self._curve()] if self._has_curve else [])

    @property
    def _has_curve(self) -> bool:
        return self.board.has_plot and self.board.is_turnable

    def _curve(self) -> Scene:
        return scene_or_reason(lambda: curve_scene(self.board.dial.curve, self.board.value))

    def _dial(self) -> Markup:
        board, again = self.board, button("Start again", actions.start_again)
        if not board.is_turnable:
            return row(again, tag("span", "The slider comes back when this larger problem is solved."))
        dial, lp = board.dial, board.attempt.lp
        symbol, options = name(str(dial.parameter)), {str(p): described(lp, p) for p in parameters(lp)}
        chooser = menu("Change", actions.vary, options, str(dial.parameter))
        if dial.is_stuck:
            return row(chooser)
        at = min(range(len(dial.stops)), key=lambda k: abs(dial.stops[k] - board.value))
        breaks = {k: number(stop) for k, stop in enumerate(dial.stops) if stop in dial.curve.breakpoints}
        typed = tag(
            "label",
            f"{symbol} = ",
            field(f"Value of {symbol}", "typed", number(board.value), size="wide", action=actions.set_value),
        )
        bar = slider(symbol, actions.slide, len(dial.stops), at, number(board.value), breaks)
        return row(chooser, typed) + bar
