"""A drawer under the pivoting board."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .board import Board


class Panel:
    """Markup that is made only while its drawer is open."""

    name: str
    title: str

    def __init__(self, board: Board) -> None:
        self.board = board
        self.is_open = False

    @property
    def is_offered(self) -> bool:
        return True

    def html(self) -> str:
        raise NotImplementedError
