"""The widget in which a learner changes a solved problem."""

from __future__ import annotations

from typing import Any

from ..core.attempt import Attempt
from ..core.errors import InputError
from ..core.layouts import Layout
from ..core.lp import LP
from ..core.sensitivity import sensitivity
from ..core.tableau import Tableau
from .board_widget import BoardWidget
from .drawers import DisplayPanel, ProblemPanel
from .what_if_board import WhatIfBoard
from .what_if_drawers import AddPanel, ReportPanel


class WhatIfWidget(BoardWidget):
    """Slide a right-hand side such as "b2" or a cost such as "c1", then pivot on from the basis reached."""

    _board: WhatIfBoard

    def __init__(
        self,
        lp: LP | Tableau | str,
        vary: str | None = None,
        value: object = None,
        *,
        layout: str | Layout = "standard",
        size: str = "medium",
        plot: bool = True,
    ) -> None:
        report = sensitivity(lp)
        if not report.lp.has_objective:
            raise InputError("The problem has no objective, so there is no optimum to follow.")
        panels = (AddPanel, ReportPanel, ProblemPanel, DisplayPanel)
        board = WhatIfBoard(Attempt(report.tableau), layout, panels, size=size, plot=plot)
        board.begin(report, vary)
        if value is not None:
            board.set(value)
        super().__init__(board)

    def vary(self, parameter: str) -> None:
        """Put the slider on another number. The one changed so far goes back."""
        self._act("vary", value=parameter)

    def set(self, value: object) -> None:
        with self._changing():
            self._board.set(value)

    def add_constraint(self, text: str) -> None:
        with self._changing():
            self._board.add_constraint(text)

    def add_variable(self, cost: object, column: Any, name: str | None = None) -> None:
        with self._changing():
            self._board.add_variable(cost, column, name)

    def start_again(self) -> None:
        """Back to the problem as it was given."""
        self._act("restart")
