"""The what-if board as a page: the board, with a slider and the optimum's curve."""

from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.plot.live import LiveScene, live, scene_or_reason
from simplex_widgets.plot.scene import Scene
from simplex_widgets.render.marks import Marks
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.parts import Part
from simplex_widgets.widgets.board.message import Parts
from simplex_widgets.widgets.board.page import TableauPage
from simplex_widgets.widgets.kit.actions import Offer, offers
from simplex_widgets.widgets.kit.controls import button, canvas, field, menu, row, slider
from simplex_widgets.widgets.kit.stills import figure
from simplex_widgets.widgets.kit.tools import Areas, Control
from simplex_widgets.widgets.kit.work_file import WorkFile, fingerprint_of, tableau_fingerprint
from simplex_widgets.words.symbols import name, number

from . import actions
from .change_words import on_change
from .parametric import parameters
from .scene import curve_scene
from .state import WhatIfBoard
from .tables import formulas
from .words import described
from .work import WhatIfWork

ORIGINAL_PROBLEM = "Original problem"


class WhatIfPage(TableauPage[WhatIfWork]):
    board: WhatIfBoard
    control_names = (*TableauPage.control_names, "start-again")

    @property
    def file(self) -> WorkFile[WhatIfWork]:
        return WorkFile(WhatIfWork, fingerprint_of("what if", tableau_fingerprint(self.board.first.tableau)))

    def work(self) -> WhatIfWork:
        return WhatIfWork(list(self.board.changes), self.moves)

    def show(self, work: WhatIfWork) -> None:
        before = self.work()
        try:
            self.board.replay(work)
        except InputError:
            self.board.replay(before)
            raise

    def as_code(self) -> dict[str, object]:
        """The widget takes no `moves`, as they depend on the changes made before them."""
        return {}

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        """Yield the problem as it stands now, what the last change did, and the pivots since."""
        board, start = self.board, self.board.attempt.steps[0].tableau
        problem, *steps = super().export_parts(layout)
        yield problem
        yield str(board.addition or on_change(start, board.dial.parameter, board.delta, layout))
        yield from steps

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
            Control("start-again", "Steps", button(ORIGINAL_PROBLEM, actions.start_again)),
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
        board, again = self.board, button(ORIGINAL_PROBLEM, actions.start_again)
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
