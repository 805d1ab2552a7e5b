"""The drawers on duality: the dual problem, with a test of any pair, and this tableau's dual solution."""

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.duality import Duality
from simplex_widgets.formats.answers import answer_number
from simplex_widgets.render.blocks import said_html, titled
from simplex_widgets.render.duality import duality_markup, pair_markup
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, equals_field, row
from simplex_widgets.words.duality import where_it_is
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import name

from .panel import BoardPanel
from .state import Board, has_dual


class DualProblemPanel(BoardPanel):
    name, title = "dual-problem", "Dual problem"
    is_wide = True

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.typed: dict[str, str] = {}

    @property
    def applies(self) -> bool:
        return has_dual(self.board.tableau) and self.board.announces

    @action(only_looks=True)
    def pair(self, data: Data) -> None:
        self.typed = data

    def html(self) -> Markup:
        both = self.board.attempt.lp.duality
        sides = [{f"{key}:{x}": x for x in lp.names} for key, lp in (("x", both.lp), ("y", both.dual))]
        blanks = [
            equals_field(name(x), key, self.typed.get(key, "")) for side in sides for key, x in side.items()
        ]
        test = titled(
            "Test a primal and a dual point", row(blanks, button("Test the pair", self.pair, style="primary"))
        )
        return joined(duality_markup(both), test, tag("div", self._result(both, sides), aria_live="polite"))

    def _result(self, both: Duality, sides: list[dict[str, str]]) -> Markup | None:
        if not all(key in self.typed for side in sides for key in side):
            return None
        try:
            x, y = ([answer_number(self.typed[key], name(x)) for key, x in side.items()] for side in sides)
        except InputError as error:
            return said_html(Explanation("Not tested yet.", str(error), "bad"))
        return pair_markup(both.check(x, y))


class DualSolutionPanel(BoardPanel):
    name, title = "dual-solution", "Dual solution"

    @property
    def applies(self) -> bool:
        return has_dual(self.board.tableau) and self.board.announces

    def html(self) -> Markup:
        t = self.board.tableau
        return joined(pair_markup(t.dual_solution), tag("p", where_it_is(t)))
