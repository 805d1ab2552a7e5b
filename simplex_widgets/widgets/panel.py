"""A drawer under the pivoting board."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .page import Section

if TYPE_CHECKING:
    from .board import Board


class Panel:
    """Markup that is made only while its drawer is open, and `on_…` methods as in a `Page`."""

    name: str
    title: str

    def __init__(self, board: Board) -> None:
        self.board = board
        self.is_open = False

    @property
    def is_offered(self) -> bool:
        return True

    def toggle(self) -> None:
        self.is_open = not self.is_open

    def html(self) -> str:
        raise NotImplementedError

    def sections(self) -> list[Section]:
        return [Section(self.name, f'<div class="sw-drawer">{self.html()}</div>')]
