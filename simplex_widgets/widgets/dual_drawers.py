"""The drawers on duality: the dual problem, with a test of any pair, and this tableau's dual solution."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

from ..core.duality import duality
from ..core.errors import InputError
from ..homework.exercise import answer_number
from ..render.duality import duality_markup, pair_markup, where_it_is
from ..render.html import titled
from ..render.phrases import Explanation
from ..render.symbols import name
from .controls import button, field, row
from .page import Data
from .panel import Panel
from .side_by_side import has_dual

if TYPE_CHECKING:
    from .board import Board


class DualProblemPanel(Panel):
    name, title = "dual-problem", "Dual problem"

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.typed: dict[str, str] = {}

    @property
    def is_offered(self) -> bool:
        return has_dual(self.board.attempt.lp)

    def on_pair(self, data: Data) -> None:
        self.typed = data

    def html(self) -> str:
        both = duality(self.board.attempt.lp)
        sides = [{f"{key}:{x}": x for x in lp.names} for key, lp in (("x", both.lp), ("y", both.dual))]
        fields = [
            f"<label>{escape(name(x))} = {field(name(x), key, self.typed.get(key, ''))}</label>"
            for side in sides
            for key, x in side.items()
        ]
        test = titled(
            "Test a primal and a dual point", row(*fields, button("Test the pair", "pair", style="primary"))
        )
        return f'{duality_markup(both)}{test}<div class="sw-status" aria-live="polite">{self._result(sides)}</div>'

    def _result(self, sides: list[dict[str, str]]) -> str:
        if not all(key in self.typed for side in sides for key in side):
            return ""
        try:
            x, y = ([answer_number(self.typed[key], name(x)) for key, x in side.items()] for side in sides)
        except InputError as error:
            return Explanation("Not tested yet.", str(error), "bad").html()
        return pair_markup(duality(self.board.attempt.lp).check(x, y))


class DualSolutionPanel(Panel):
    name, title = "dual-solution", "Dual solution"

    @property
    def is_offered(self) -> bool:
        return has_dual(self.board.attempt.lp)

    def html(self) -> str:
        t = self.board.attempt.tableau
        label = "Hide the dual's tableau" if self.board.has_dual else "Show the dual beside the tableau"
        return f"<p>{where_it_is(t)}</p>{pair_markup(t.dual_solution)}{row(button(label, 'dual'))}"
