"""The widget in which a learner pivots."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import traitlets

from ..core.attempt import Attempt, Step
from ..core.layouts import LAYOUTS, Layout
from ..core.lp import LP
from ..core.rules import RuleLike
from ..core.tableau import Move, Tableau
from ..core.verdict import Verdict
from ..formats.text import as_problem, parse
from ..homework import saved
from ..homework.exercise import Exercise
from .base import MarkupWidget
from .board import Board
from .board_status import status_of
from .drawers import DisplayPanel, MatricesPanel, PerturbationPanel, ProblemPanel
from .editor import EditorPanel
from .work import WorkPanel

_PANELS = (WorkPanel, ProblemPanel, EditorPanel, MatricesPanel, PerturbationPanel, DisplayPanel)


class PivotWidget(MarkupWidget):
    """Click an entry of the tableau to pivot on it, and be told why that works or fails.

    `mode`, `rule`, `tableau_layout`, `decimals` and `size` can be set, linked and observed; `moves` observed.
    """

    mode: Any = traitlets.Any()
    rule: Any = traitlets.Any()
    tableau_layout: Any = traitlets.Any()
    decimals: Any = traitlets.Any()
    size: Any = traitlets.Any()
    moves: Any = traitlets.Any(read_only=True)

    def __init__(
        self,
        lp: LP | Tableau | str,
        mode: str = "explore",
        layout: str | Layout = "standard",
        moves: Iterable[Move] = (),
        *,
        rule: RuleLike = None,
        method: str = "two-phase",
        seed: int | str | None = None,
        decimals: int | None = None,
        size: str = "medium",
        plot: bool = True,
    ) -> None:
        self._is_mirroring = True
        attempt = Attempt(as_problem(lp), mode, moves, rule=rule, method=method, seed=seed)
        self._board = Board(attempt, layout, _PANELS, decimals=decimals, size=size, plot=plot)
        super().__init__(self._board)
        self._mirror()

    def __setattr__(self, name: str, value: Any) -> None:
        # ipywidgets keeps `layout` for a widget's box, but a textbook's layout is what users will mean.
        is_textbook = name == "layout" and isinstance(value, str | Layout)
        super().__setattr__("tableau_layout" if is_textbook else name, value)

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

    @property
    def _work(self) -> WorkPanel:
        return next(panel for panel in self._board.panels if isinstance(panel, WorkPanel))

    def state(self, claim: str, x: Any = None, z: Any = None) -> str:
        """State the result, and get the feedback. This ends test mode."""
        with self._changing():
            self._work.state(claim, x, z)
        return self.explanation

    def save(self, path: saved.FilePath) -> None:
        """Write the moves and the stated result to a JSON file."""
        saved.save(self.steps[0].tableau, self._work.work, path)

    def load(self, path: saved.FilePath) -> None:
        with self._changing():
            self._work.restore(saved.load(self.steps[0].tableau, path))

    def show(self, picture: str | tuple[str, str]) -> None:
        """Choose the picture: "region", "objective", "bases", or two variables to project on."""
        self._act("show", value=picture)

    def edit(self, text: str) -> None:
        """Start on the problem in `text`, as the editor does. The editor can bring the earlier one back."""
        lp = parse(text)
        with self._changing():
            next(panel for panel in self._board.panels if isinstance(panel, EditorPanel)).start(lp)

    def start_phase_two(self) -> None:
        self._act("phase_two")

    @traitlets.validate("mode", "rule", "tableau_layout", "decimals", "size")
    def _apply(self, proposal: Any) -> Any:
        board, setting, value = self._board, proposal["trait"].name, proposal["value"]
        if self._is_mirroring:
            return value
        if setting in ("mode", "rule"):
            setattr(board.attempt, setting, value)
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


def exercise_widget(
    exercise: Exercise, moves: Iterable[Move], mode: str, layout: str | Layout
) -> PivotWidget:
    widget = PivotWidget(exercise.start, mode, layout, moves, rule=exercise.rule, method=exercise.method)
    with widget._changing():
        widget._work.exercise = exercise
    return widget
