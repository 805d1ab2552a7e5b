"""A drawer of the pivoting board."""

from simplex_widgets.widgets.kit.drawers import Panel

from .state import Board


class BoardPanel(Panel):
    # It could give the answer away, so test mode leaves it out.
    gives_away = True

    def __init__(self, board: Board) -> None:
        self.board = board

    @property
    def is_offered(self) -> bool:
        return (self.board.reveals or not self.gives_away) and self.applies

    @property
    def applies(self) -> bool:
        """It has something to say of the tableau on show."""
        return True
