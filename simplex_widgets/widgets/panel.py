"""An addition under the pivoting board."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.verdict import Verdict
from ..render.phrases import Explanation

if TYPE_CHECKING:
    from .board import Board


class Panel:
    """Markup, and `on_…` methods for its actions, as in a `Page`.

    With a `title` it is a drawer, drawn only while open. Without one it is always shown.
    """

    name = "panel"
    title: str | None = None

    def __init__(self, board: Board) -> None:
        self.board = board
        self.is_open = False

    @property
    def is_offered(self) -> bool:
        return True

    def html(self) -> str:
        raise NotImplementedError

    def static_html(self) -> str:
        """What the panel adds to the saved output."""
        return ""

    def intercept(self, verdict: Verdict) -> Explanation | None:
        """Hold a click back by saying why; None lets it through."""
        return None
