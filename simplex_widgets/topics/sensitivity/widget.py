"""The widget in which a learner changes a solved problem."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.board.widget import BoardWidget

from . import actions
from .drawers import AddPanel, ReportPanel
from .page import WhatIfPage
from .report import sensitivity
from .state import WhatIfBoard


class WhatIfWidget(BoardWidget):
    """Change a solved problem with a slider, and see what that does to its last tableau.

    Arguments:
        lp: an LP, an optimal tableau or text.
        vary: a right-hand side such as "b2", or a cost such as "c1".
        value: where that number starts. Past its range, pivot on from the basis reached.
        layout: a textbook's layout, by its name or as a Layout.
        size: "small", "medium", "large" or "huge".
        plot: True, False or "matplotlib".
        controls: the names of those to keep in sight, as for PivotWidget.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> w = sw.WhatIfWidget(lp, "b3", 27)
    >>> w.tableau.is_feasible
    False
    >>> w.click("x5", "x3").lawful, str(w.tableau.objective)
    (True, '42')
    """

    def __init__(
        self,
        lp: LP | Tableau | str,
        vary: str | None = None,
        value: object = None,
        *,
        layout: str | Layout = "standard",
        size: str = "medium",
        plot: bool | str = True,
        controls: Iterable[str] | None = None,
    ) -> None:
        report = sensitivity(lp)
        if not report.lp.has_objective:
            raise InputError("The problem has no objective, so there is no optimum to follow.")
        board = WhatIfBoard(report, vary, Display(layout_named(layout), size=size), plot)
        if value is not None:
            board.set(value)
        super().__init__(WhatIfPage(board, [AddPanel(board), ReportPanel(board)], controls))

    def vary(self, parameter: str) -> None:
        """Put the slider on another number. The one changed so far goes back."""
        self.act(actions.vary, value=parameter)

    def set(self, value: object) -> None:
        """Move the slider to any exact value."""
        self.act(actions.set_value, value=value)

    def add_constraint(self, text: str) -> None:
        """Add a constraint, such as "x1 + x2 <= 7", at an optimum."""
        self.act(actions.add_constraint, constraint=text)

    def add_variable(self, cost: object, column: Any, name: str | None = None) -> None:
        """Add a variable with this `cost`, and an entry of `column` in each row, at an optimum."""
        self.act(actions.add_variable, cost=cost, column=column, name=name)

    def start_again(self) -> None:
        """Go back to the problem as it was given, as Original problem does."""
        self.act(actions.start_again)
