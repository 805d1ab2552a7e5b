"""The pivoting board: a learner's attempt, with its settings, its picture and its panels."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from ..core.attempt import MODES, Attempt
from ..core.errors import InputError, unknown
from ..core.layouts import LAYOUTS, Layout, layout_named
from ..core.tableau import Move
from ..core.verdict import Verdict
from ..render.grid import check_decimals
from ..render.marks import Marks, marks_for
from ..render.phrases import Explanation
from ..render.voices import Voice, voice
from . import board_markup, board_static, side_by_side
from .board_status import opening, status_of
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
    "dual",
    "pair",
)
_TELLING = ("hint", "step", "play", "tick", "way_out", "explain", "point", "mode", "mirror", "primal")
PARTS = ("rhs", "cost", "column", "objective")


class Board(Page):
    """`selection` is the (part, variable) last asked about, and `notice` a remark; both last for one action."""

    modes: tuple[str, ...] = MODES
    has_autoplay = True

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
        self.has_plot, self.has_dual = plot, False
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
    def shows_dual(self) -> bool:
        return self.has_dual and self.reveals and side_by_side.has_dual(self.attempt.lp)

    @property
    def voice(self) -> Voice:
        return voice(self.attempt.method)

    @property
    def rising(self) -> str | None:
        """The non-basic variable whose column is chosen."""
        part, variable = self.selection or ("", "")
        is_column = part in ("cost", "column") and variable not in self.attempt.tableau.basis
        return variable if is_column and not self.attempt.method.is_dual else None

    def show_dual(self, is_shown: bool) -> None:
        if is_shown and not side_by_side.has_dual(self.attempt.lp):
            most = side_by_side.MOST_SIZE
            raise InputError(
                f"The dual is shown for an objective, 1 to {most} rows and up to {most} variables."
            )
        self.has_dual = is_shown

    def opening(self) -> list[Explanation | None]:
        """What to say before the first pivot."""
        return opening(self)

    def marks(self) -> Marks:
        """What to point out in the current tableau."""
        attempt, is_dual = self.attempt, self.attempt.method.is_dual
        t, (part, variable) = attempt.tableau, self.selection or ("", "")
        if not self.reveals:
            return Marks()
        if attempt.refused:
            return marks_for(attempt.refused)
        if self.rising:
            return Marks(self.rising, ratios=True)
        if is_dual and part in ("rhs", "column") and variable in t.basis:
            return Marks(leaving=variable, ratios=True, is_dual=True)
        if attempt.hint_level > 1 and (choice := attempt.next_choice()):
            if attempt.hint_level > 2:
                return Marks(*choice, ratios=t.phase != "one" or bool(t.objective), is_dual=is_dual)
            return Marks(leaving=choice[1], is_dual=True) if is_dual else Marks(choice[0])
        return Marks(is_dual=is_dual)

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
        image = self.shown_picture.still() if self.shown_picture else None
        return image.png if image else None

    def stills(self) -> list[str]:
        """The pictures of a saved notebook, as HTML."""
        image = self.shown_picture.still() if self.shown_picture else None
        return [image.html] if image else []

    def scenes(self) -> dict[str, dict[str, Any]]:
        main = {"main": self.shown_picture.live(self.rising)} if self.shown_picture else {}
        return main | (side_by_side.scenes(self) if self.shows_dual else {})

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
        self._follow(self.picture.clicked(data["index"]) if self.picture else None)

    def on_mirror(self, data: Data) -> None:
        self._follow(side_by_side.matching_move(self.attempt.tableau, data["column"], data["row"]))

    def _follow(self, answer: Move | Explanation | None) -> None:
        if isinstance(answer, tuple):
            self.click(*answer)
        else:
            self.notice = answer

    def on_dual(self, _: Data) -> None:
        self.show_dual(not self.has_dual)

    def on_primal(self, _: Data) -> None:
        """The way out of a start that the dual simplex method cannot use."""
        old = self.attempt
        self.open(
            Attempt(
                old.tableau if old.tableau.is_feasible else old.lp, old.mode, rule=old.rule, seed=old.seed
            )
        )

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
        if data["value"] not in self.modes:
            raise unknown("mode", data["value"], self.modes)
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
