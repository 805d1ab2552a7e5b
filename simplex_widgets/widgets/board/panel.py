"""A drawer of the pivoting board."""

from abc import ABC, abstractmethod

from markupsafe import Markup

from simplex_widgets.render.markup import tag
from simplex_widgets.widgets.kit.page import Section

from .state import Board


class Panel(ABC):
    """Markup that is made only while its drawer is open. A panel may have actions of its own."""

    name: str
    title: str
    # It could give the answer away, so test mode leaves it out.
    gives_away = True

    def __init__(self, board: Board) -> None:
        self.board = board

    @property
    def is_offered(self) -> bool:
        return True

    @property
    def is_open(self) -> bool:
        return self.name in self.board.open_drawers

    def prepare(self) -> None:  # noqa: B027 - most drawers need nothing
        """Runs when the drawer is opened."""

    @abstractmethod
    def html(self) -> Markup: ...

    def sections(self) -> list[Section]:
        return [Section(self.name, tag("div", self.html(), class_="sw-drawer"))]
