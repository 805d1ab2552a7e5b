"""The drawers of the what-if board."""

from html import escape

from ..core.sensitivity import Sensitivity
from ..homework.exercise import answer_number
from ..render.sensitivity import report_markup
from .controls import button, field, row
from .page import Data
from .panel import Panel
from .what_if_board import WhatIfBoard


class AddPanel(Panel):
    name, title = "add", "Add a constraint or a variable"
    board: WhatIfBoard

    def on_add_constraint(self, data: Data) -> None:
        self.board.add_constraint(data["constraint"])

    def on_add_variable(self, data: Data) -> None:
        rows = range(len(self.board.attempt.lp.b))
        column = [answer_number(data[f"row{i}"], f"The entry in row {i + 1}") for i in rows]
        self.board.add_variable(answer_number(data["cost"], "The coefficient in the objective"), column, None)

    def html(self) -> str:
        lp = self.board.attempt.lp
        keys = {"cost": "objective"} | {f"row{i}": f"row {i + 1}" for i in range(len(lp.b))}
        entries = [f"<label>{text} {field(text, key, '')}</label>" for key, text in keys.items()]
        example = f"such as {' + '.join(lp.names[:2])} <= 5"
        blank = field("A new constraint", "constraint", "", size="long")
        constraint = f"<label>A new constraint, {escape(example)} {blank}</label>"
        return row(constraint, button("Add the constraint", "add_constraint")) + row(
            "<span>A new variable, with its coefficient in the</span>",
            *entries,
            button("Add the variable", "add_variable"),
        )


class ReportPanel(Panel):
    name, title = "report", "Sensitivity report"

    @property
    def is_offered(self) -> bool:
        return self.board.attempt.tableau.is_optimal

    def html(self) -> str:
        return report_markup(Sensitivity(self.board.attempt.tableau))
