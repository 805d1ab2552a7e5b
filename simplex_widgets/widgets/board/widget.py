"""What every widget with a pivoting board offers to Python."""

from __future__ import annotations

from typing import Any

import traitlets

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import Step
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.layouts import LAYOUTS, Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.plot.walk import walk_of
from simplex_widgets.widgets.kit.steps_widget import StepsWidget

from . import actions
from .state import Board

_SETTINGS = {
    "mode": actions.mode,
    "rule": actions.rule,
    "tableau_layout": actions.layout,
    "decimals": actions.decimals,
    "size": actions.size,
}


class BoardWidget(StepsWidget):
    """A widget with a tableau to pivot in. Its settings can be set, linked and observed."""

    mode: Any = traitlets.Any(help='It is "explore", "guided" or "test".')
    rule: Any = traitlets.Any(help="The pivot rule, or None.")
    tableau_layout: Any = traitlets.Any(help="The textbook's layout.")
    decimals: Any = traitlets.Any(help="The places shown, or None for fractions.")
    size: Any = traitlets.Any(help='It is "small", "medium", "large" or "huge".')

    _is_mirroring = True

    @property
    def _board(self) -> Board:
        board: Board = self.page.inner.board
        return board

    def __setattr__(self, name: str, value: Any) -> None:
        # ipywidgets keeps `layout` for a widget's box, but a textbook's layout is what users will mean.
        is_textbook = name == "layout" and isinstance(value, str | Layout)
        super().__setattr__("tableau_layout" if is_textbook else name, value)

    @property
    def lp(self) -> LP:
        """The problem."""
        return self._board.attempt.lp

    @property
    def tableau(self) -> Tableau:
        """The tableau on show."""
        return self._board.attempt.tableau

    @property
    def method(self) -> str:
        """The name of the method by which pivots are judged."""
        return self._board.attempt.method.name

    @property
    def steps(self) -> list[Step[Tableau]]:
        """Each tableau so far, with the verdict on the pivot that led to it."""
        return self._board.attempt.walk

    def click(self, entering: str, leaving: str) -> Verdict[Tableau]:
        """Click the entry in the column of `entering` and the row of `leaving`."""
        verdict: Verdict[Tableau] = self.act(
            actions.pivot, entering=entering, leaving=leaving, starts_phase_two=True
        )
        return verdict

    def explain(self, part: str, variable: str = "") -> str:
        """Click a variable's "rhs", "cost" or "column" heading, or the "objective"."""
        self.act(actions.explain, part=part, name=variable)
        return self.explanation

    def play(self) -> None:
        """Step on by itself while the widget is on screen, or pause if it is doing so."""
        self.act(actions.play)

    def show(self, picture: str | tuple[str, str]) -> None:
        """Choose the picture: "region", "objective", "bases", or two variables to project on."""
        self.act(actions.show, value=picture)

    def plot(self, ax: Any = None) -> Any:
        """Draw the walk so far with matplotlib, in your own style, and return the Axes."""
        from simplex_widgets.plot.figures import painted

        return painted(self._board.picture.scene(walk_of(self._board.attempt)), ax)

    @traitlets.validate(*_SETTINGS)
    def _apply(self, proposal: Any) -> Any:
        # Run directly, because code may set what test mode keeps from a click.
        if not self._is_mirroring:
            _SETTINGS[proposal["trait"].name].run(self._board, {"value": proposal["value"]})
        return proposal["value"]

    @traitlets.observe(*_SETTINGS)
    def _setting_changed(self, _: object) -> None:
        if not self._is_mirroring:
            self.redraw()

    def mirror(self) -> None:
        board, rule = self._board, self._board.attempt.rule
        state = {
            "mode": board.attempt.mode,
            "rule": getattr(rule, "function", rule and rule.name),
            "tableau_layout": board.layout.name if board.layout in LAYOUTS.values() else board.layout,
            "decimals": board.display.decimals,
            "size": board.display.size,
        }
        self._is_mirroring = True
        try:
            for trait, value in state.items():
                self.set_trait(trait, value)
        finally:
            self._is_mirroring = False
        super().mirror()
