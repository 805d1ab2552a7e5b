"""The pivoting board: a learner's attempt, with its settings, its picture and its panels."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from ..core.attempt import Attempt
from ..core.errors import unknown
from ..core.layouts import LAYOUTS, Layout, layout_named
from ..core.verdict import Verdict
from ..render.grid import check_decimals
from ..render.phrases import Explanation
from . import board_markup, board_static
from .board_status import status_of
from .page import Data, Page, Section
from .panel import Panel
from .picture import Picture

SIZES = ("small", "medium", "large", "huge")
# Actions that change only the view, so a selection stays and playing goes on.
_LOOKING = (
    "tick",
    "play",
    "drawer",
    "layout",
    "decimals",
    "size",
    "window",
    "level",
    "show",
    "across",
    "up",
    "typed",
)
_TELLING = ("hint", "step", "play", "tick", "way_out", "explain", "point", "mode")
PARTS = ("rhs", "cost", "column", "objective")


class Board(Page):
    """`selection` is the (part, variable) last asked about, and `notice` a remark; both last for one action."""

    def __init__(
        self,
        attempt: Attempt,
        layout: str | Layout = "standard",
        panels: Iterable[Callable[[Board], Panel]] = (),
        *,
        decimals: int | None = None,
        size: str = "medium",
        plot: bool = True,
    ) -> None:
        self.layouts = dict(LAYOUTS)
        self.configure(layout, decimals, size)
        self.has_plot = plot
        self.open(attempt)
        self.panels = [make(self) for make in panels]

    def configure(self, layout: str | Layout, decimals: int | None, size: str) -> None:
        if size not in SIZES:
            raise unknown("size", size, SIZES)
        check_decimals(decimals)
        self.layout, self.decimals, self.size = layout_named(layout), decimals, size
        self.layouts[self.layout.name] = self.layout

    def open(self, attempt: Attempt) -> None:
        """Show another attempt, of this problem or a different one."""
        self.attempt, self.picture = attempt, Picture(attempt) if self.has_plot else None
        self.window = (0, 0)
        self.settle()

    def settle(self) -> None:
        """Drop what belonged to the last action."""
        self.selection: tuple[str, str] | None = None
        self.notice: Explanation | None = None
        self.playing = False

    @property
    def subject(self) -> object:
        return self.attempt.steps[self.attempt.position]

    @property
    def reveals(self) -> bool:
        """False in test mode, where nothing is given away until a result is stated."""
        return self.attempt.mode != "test"

    @property
    def shown_picture(self) -> Picture | None:
        return self.picture if self.reveals else None

    @property
    def rising(self) -> str | None:
        """The non-basic variable whose column is chosen."""
        part, variable = self.selection or ("", "")
        return variable if part in ("cost", "column") and variable not in self.attempt.tableau.basis else None

    def click(self, entering: str, leaving: str) -> Verdict:
        self.settle()
        return self.attempt.click(entering, leaving)

    def select(self, part: str, variable: str) -> None:
        if part not in PARTS:
            raise unknown("part", part, PARTS)
        if part == "rhs":
            self.attempt.tableau.row_of(variable)
        elif part != "objective":
            self.attempt.tableau.form.index(variable)
        self.settle()
        self.attempt.go_to(self.attempt.position)
        self.selection = part, variable

    def sections(self) -> list[Section]:
        return board_markup.sections(self)

    def status(self) -> str:
        return "".join(part.html() for part in status_of(self))

    def text(self) -> str:
        return board_static.text(self)

    def static_html(self) -> str:
        return board_static.html(self)

    def static_png(self) -> bytes | None:
        return self.shown_picture.png() if self.shown_picture else None

    def scene(self) -> dict[str, Any] | None:
        return self.shown_picture.live(self.rising) if self.shown_picture else None

    def handle(self, action: str, data: Data) -> None:
        if action in _TELLING and not self.reveals:
            return
        if action not in _LOOKING:
            self.settle()
        panel = next((panel for panel in self.panels if hasattr(panel, f"on_{action}")), None)
        if panel:
            getattr(panel, f"on_{action}")(data)
        else:
            super().handle(action, data)

    def on_pivot(self, data: Data) -> None:
        self.click(data["entering"], data["leaving"])

    def on_explain(self, data: Data) -> None:
        self.select(data["part"], data.get("name", ""))

    def on_point(self, data: Data) -> None:
        answer = self.picture.clicked(data["index"]) if self.picture else None
        if isinstance(answer, tuple):
            self.click(*answer)
        else:
            self.notice = answer

    def on_show(self, data: Data) -> None:
        if self.picture:
            variables = (self.attempt.lp.standard_form.variables * 2)[:2]
            self.picture.choose(variables if data["value"] == "projection" else data["value"])

    def on_across(self, data: Data) -> None:
        if self.picture:
            self.picture.choose((data["value"], self.picture.show[1]))

    def on_up(self, data: Data) -> None:
        if self.picture:
            self.picture.choose((self.picture.show[0], data["value"]))

    def on_level(self, _: Data) -> None:
        if self.picture:
            self.picture.has_level = not self.picture.has_level

    def on_undo(self, _: Data) -> None:
        self.attempt.undo()

    def on_redo(self, _: Data) -> None:
        self.attempt.redo()

    def on_reset(self, _: Data) -> None:
        self.attempt.reset()

    def on_go_to(self, data: Data) -> None:
        self.attempt.go_to(int(data["position"]))

    def on_hint(self, _: Data) -> None:
        self.attempt.hint()

    def on_phase_two(self, _: Data) -> None:
        self.attempt.start_phase_two()

    def on_step(self, _: Data) -> None:
        self.attempt.step()

    def on_play(self, data: Data) -> None:
        was_playing = self.playing
        self.settle()
        if not was_playing:
            self.playing = True
            self.on_tick(data)

    def on_tick(self, _: Data) -> None:
        attempt = self.attempt
        self.playing = self.playing and attempt.step() and attempt.can_step and not attempt.cycle

    def on_way_out(self, data: Data) -> None:
        self.attempt.rule = data["rule"]
        self.attempt.step()

    def on_rule(self, data: Data) -> None:
        self.attempt.rule = data["value"] or None

    def on_mode(self, data: Data) -> None:
        self.attempt.mode = data["value"]

    def on_layout(self, data: Data) -> None:
        self.configure(self.layouts[data["value"]], self.decimals, self.size)

    def on_decimals(self, data: Data) -> None:
        self.configure(self.layout, int(data["value"]) if data["value"] else None, self.size)

    def on_size(self, data: Data) -> None:
        self.configure(self.layout, self.decimals, data["value"])

    def on_window(self, data: Data) -> None:
        self.window = int(data["row"]), int(data["column"])

    def on_drawer(self, data: Data) -> None:
        for panel in self.panels:
            if panel.name == data["name"]:
                panel.toggle()
