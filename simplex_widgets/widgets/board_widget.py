"""What every widget with a pivoting board offers to Python."""

from __future__ import annotations

from typing import Any

import traitlets

from ..core.attempt import Attempt, Step
from ..core.layouts import LAYOUTS, Layout
from ..core.lp import LP
from ..core.tableau import Tableau
from ..core.verdict import Verdict
from .base import MarkupWidget
from .board import Board
from .board_status import status_of


class BoardWidget(MarkupWidget):
    """`mode`, `rule`, `tableau_layout`, `decimals` and `size` can be set, linked and observed; `moves` observed."""

    mode: Any = traitlets.Any()
    rule: Any = traitlets.Any()
    tableau_layout: Any = traitlets.Any()
    decimals: Any = traitlets.Any()
    size: Any = traitlets.Any()
    moves: Any = traitlets.Any(read_only=True)

    def __init__(self, board: Board) -> None:
        self._is_mirroring, self._board = True, board
        super().__init__(board)
        self._mirror()

    def __setattr__(self, name: str, value: Any) -> None:
        # ipywidgets keeps `layout` for a widget's box, but a textbook's layout is what users will mean.
        is_textbook = name == "layout" and isinstance(value, str | Layout)
        super().__setattr__("tableau_layout" if is_textbook else name, value)

    @property
    def _attempt(self) -> Attempt:
        return self._board.attempt

    @property
    def lp(self) -> LP:
        return self._board.attempt.lp

    @property
    def tableau(self) -> Tableau:
        return self._board.attempt.tableau

    @property
    def steps(self) -> list[Step]:
        """Each tableau so far, with the verdict on the pivot that led to it."""
        return self._board.attempt.walk

    @property
    def explanation(self) -> str:
        """What the widget says now, as text."""
        return "\n".join(map(str, status_of(self._board)))

    def click(self, entering: str, leaving: str) -> Verdict:
        """Click the entry in the column of `entering` and the row of `leaving`."""
        with self._changing():
            return self._board.click(entering, leaving)

    def explain(self, part: str, variable: str = "") -> str:
        """Click a variable's "rhs", "cost" or "column" heading, or the "objective"."""
        self._act("explain", part=part, name=variable)
        return self.explanation

    def hint(self) -> str:
        """The next hint, from a nudge to the step."""
        self._act("hint")
        return self.explanation

    def undo(self) -> None:
        self._act("undo")

    def redo(self) -> None:
        self._act("redo")

    def reset(self) -> None:
        self._act("reset")

    def go_to(self, position: int) -> None:
        """Show an earlier or undone step; 0 is the start."""
        self._act("go_to", position=position)

    def step(self) -> None:
        """Take the rule's next step."""
        self._act("step")

    def play(self) -> None:
        """Step on by itself while the widget is on screen, or pause if it is doing so."""
        self._act("play")

    def show(self, picture: str | tuple[str, str]) -> None:
        """Choose the picture: "region", "objective", "bases", or two variables to project on."""
        self._act("show", value=picture)

    @traitlets.validate("mode", "rule", "tableau_layout", "decimals", "size")
    def _apply(self, proposal: Any) -> Any:
        board, setting, value = self._board, proposal["trait"].name, proposal["value"]
        if self._is_mirroring:
            return value
        if setting == "mode":
            board.on_mode({"value": value})
        elif setting == "rule":
            board.attempt.rule = value
        else:
            shown = {"tableau_layout": board.layout, "decimals": board.decimals, "size": board.size}
            board.configure(*(shown | {setting: value}).values())
        return value

    @traitlets.observe("mode", "rule", "tableau_layout", "decimals", "size")
    def _setting_changed(self, _: object) -> None:
        if not self._is_mirroring:
            self._redraw()

    def _mirror(self) -> None:
        board, rule = self._board, self._board.attempt.rule
        state = {
            "mode": board.attempt.mode,
            "rule": getattr(rule, "function", rule and rule.name),
            "tableau_layout": board.layout.name if board.layout in LAYOUTS.values() else board.layout,
            "decimals": board.decimals,
            "size": board.size,
        }
        self._is_mirroring = True
        try:
            for trait, value in state.items():
                self.set_trait(trait, value)
        finally:
            self._is_mirroring = False
        self.set_trait("moves", board.attempt.moves)
