"""The drawers of the what-if board."""

from markupsafe import Markup

from simplex_widgets.render.markup import tag
from simplex_widgets.widgets.board.panel import BoardPanel
from simplex_widgets.widgets.kit.controls import button, field, row

from . import actions
from .report import Sensitivity
from .tables import report_markup


class AddPanel(BoardPanel):
    name, title = "add", "Add a constraint or a variable"

    def html(self) -> Markup:
        lp = self.board.attempt.lp
        keys = {"cost": "objective"} | {f"row{i}": f"row {i + 1}" for i in range(len(lp.b))}
        entries = [tag("label", f"{text} ", field(text, key, "")) for key, text in keys.items()]
        blank = field("A new constraint", "constraint", "", size="long")
        constraint = tag("label", f"A new constraint, such as {' + '.join(lp.names[:2])} <= 5 ", blank)
        return row(constraint, button("Add the constraint", actions.add_constraint)) + row(
            tag("p", "Or a new variable, with these coefficients:"),
            entries,
            button("Add the variable", actions.add_variable),
        )


class ReportPanel(BoardPanel):
    name, title = "report", "Sensitivity report"
    is_wide = True

    @property
    def applies(self) -> bool:
        return self.board.tableau.is_optimal

    def html(self) -> Markup:
        return report_markup(Sensitivity(self.board.tableau))
