"""The widgets in which a learner branches, or cuts."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.kit import assets
from simplex_widgets.widgets.kit.steps_widget import StepsWidget

from .board import SearchBoard
from .figures import plot_search, plot_tree
from .page import SearchPage
from .search import AT_ONCE, BRANCH, CLOSE, CUT, GO_TO, TO_GREATEST


class SearchWidget(StepsWidget):
    """It has the calls that branching and cutting share."""

    _css = assets.style_with(assets.RENDER / "tree.css", Path(__file__).with_name("integer.css"))
    _method: str

    def __init__(
        self,
        lp: LP | str,
        layout: str | Layout = "standard",
        moves: Iterable[Move] = (),
        *,
        decimals: int | None = None,
        size: str = "medium",
    ) -> None:
        board = SearchBoard(lp, self._method, Display(layout_named(layout), decimals, size), moves)
        super().__init__(SearchPage(board))

    @property
    def _board(self) -> SearchBoard:
        board: SearchBoard = self.page.inner.board
        return board

    @property
    def tableau(self) -> Tableau:
        """The tableau on show."""
        return self._board.tableau

    @property
    def is_done(self) -> bool:
        """The moves so far prove the answer."""
        return self._board.search.is_done

    def click(self, entering: str, leaving: str) -> bool:
        """Make a dual pivot."""
        return bool(self.act(SearchBoard.pivot, entering=entering, leaving=leaving))

    def re_solve(self) -> bool:
        """Make all the dual pivots that are due."""
        return self._move(*AT_ONCE)

    def try_point(self, *x: object) -> str:
        """Click a whole point, such as a rounded one."""
        self.act(SearchBoard.point, point=x)
        return self.explanation

    def plot(self, ax: Any = None) -> Any:
        """Draw the region and its whole points with matplotlib, for two variables, and return the Axes."""
        return plot_search(self._board.search, ax)

    def _move(self, what: str, argument: object) -> bool:
        return bool(self.act(SearchBoard.move, what=what, name=argument))


class BranchWidget(SearchWidget):
    """Branch and bound by hand: pick a node and a variable, re-solve by dual pivots, and say why a node closes.

    Arguments:
        lp: an LP or text, with whole variables.
        layout: a textbook's layout, by its name or as a Layout.
        moves: moves to start with, as `moves` gives them.
        decimals: the places to show, in place of fractions.
        size: "small", "medium", "large" or "huge".

    A call that makes a move says whether it was made. If not, `explanation` says why.

    >>> w = sw.BranchWidget("max 5x + y; -x + 2y <= 4; x - y <= 1; 4x + y <= 12; x, y integer")
    >>> w.branch("x"), w.go_to_node(1), w.re_solve()
    (True, True, True)
    >>> w.close_node("infeasible"), w.close_node("whole")
    (False, True)
    """

    _method = "branch-and-bound"

    def branch(self, variable: str) -> bool:
        """Split the node on show on a variable that is not whole there."""
        return self._move(BRANCH, variable)

    def go_to_node(self, number: int) -> bool:
        """Show a node. The root is 0, and the others count up as they are made."""
        return self._move(GO_TO, number)

    def close_node(self, reason: str) -> bool:
        """Close the node on show as "whole", "infeasible" or "no better"."""
        return self._move(CLOSE, reason)

    def plot_tree(self, ax: Any = None) -> Any:
        """Draw the tree so far with matplotlib, and return the Axes."""
        return plot_tree(self._board.search, ax)


class CutWidget(SearchWidget):
    """Gomory's cuts by hand: pick a row, split it into whole and fractional parts, and re-solve by dual pivots.

    Arguments:
        lp: an LP or text, with whole variables.
        layout: a textbook's layout, by its name or as a Layout.
        moves: moves to start with, as `moves` gives them.
        decimals: the places to show, in place of fractions.
        size: "small", "medium", "large" or "huge".

    A call that makes a move says whether it was made. If not, `explanation` says why.

    >>> w = sw.CutWidget("max 7x + y; 4x + y <= 28; x + 4y <= 27; x - y <= 1; x, y integer")
    >>> w.choose_row("x"), w.split("1/5", "1/5", "4/5"), w.cut("x")
    (True, True, True)
    >>> w.explanation[:15]
    'Cut 1 is x ≤ 5.'
    """

    _method = "gomory"

    def choose_row(self, variable: str) -> bool:
        """Choose the row of a basic variable, or of the objective, to split it."""
        return bool(self.act(SearchBoard.choose_row, name=variable))

    def split(self, *parts: object) -> bool:
        """Give the fractional parts of the chosen row's non-zero entries, and last that of its right-hand side."""
        asked = self._board.asked
        if len(parts) != len(asked) or not asked:
            raise InputError(
                f"The chosen row has {len(asked)} numbers to split." if asked else "Choose a row first."
            )
        return bool(self.act(SearchBoard.split, parts=dict(zip(asked, map(str, parts), strict=True))))

    def cut(self, variable: str) -> bool:
        """Add the cut from the row of a basic variable, or of the objective."""
        return self._move(CUT, variable)

    def to_greatest_optimum(self) -> bool:
        """Of several optima, move to the one from which Gomory's lexicographic rule cuts."""
        return self._move(*TO_GREATEST)
