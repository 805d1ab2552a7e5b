"""How a board shows its tableau."""

from dataclasses import dataclass

from simplex_widgets.core.errors import unknown
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.render.grid import check_decimals

SIZES = ("small", "medium", "large", "huge")


@dataclass(frozen=True)
class Display:
    layout: Layout = STANDARD
    decimals: int | None = None
    size: str = "medium"

    def __post_init__(self) -> None:
        if self.size not in SIZES:
            raise unknown("size", self.size, SIZES)
        check_decimals(self.decimals)
