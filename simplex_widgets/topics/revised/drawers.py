"""The drawers of the revised method."""

from markupsafe import Markup

from simplex_widgets.render.blocks import lines_html, side_by_side, titled
from simplex_widgets.render.html import matrix_html
from simplex_widgets.render.marks import Marks
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.widgets.board.drawers import problem_markup
from simplex_widgets.widgets.kit.drawers import Panel
from simplex_widgets.words.symbols import name
from simplex_widgets.words.working import clearing

from . import words
from .attempt import RevisedAttempt
from .run import pivot_counts
from .tables import inverse_table

MOST_ETAS = 6


class RevisedPanel(Panel):
    def __init__(self, attempt: RevisedAttempt) -> None:
        self.attempt = attempt


class StartPanel(RevisedPanel):
    name, title = "problem", "The problem"

    def html(self) -> Markup:
        return problem_markup(self.attempt.steps[0].tableau)


class UpdatePanel(RevisedPanel):
    name, title = "update", "How B⁻¹ was updated"

    @property
    def is_offered(self) -> bool:
        return self.attempt.basis_steps[-1].verdict is not None

    def html(self) -> Markup:
        v = self.attempt.basis_steps[-1].verdict
        assert v is not None
        operations = clearing(v.before.column(v.entering), v.before.row_of(v.leaving))
        return joined(
            titled("[B⁻¹ | u] before the last pivot", inverse_table(v.before, Marks(*v.move))),
            lines_html("Reduce u to a unit column", operations),
            tag("p", words.counts_text(pivot_counts(v.before, *v.move))),
        )


class EtaPanel(RevisedPanel):
    name, title = "etas", "The eta file"

    @property
    def is_offered(self) -> bool:
        return bool(self.attempt.tableau.etas)

    def html(self) -> Markup:
        here = self.attempt.tableau
        matrices = [(name(f"E{k}"), eta.matrix) for k, eta in enumerate(here.etas, 1)][-MOST_ETAS:]
        if len(here.etas) > 1:
            matrices.append(("Their product", here.eta_product))
        tables = [titled(label, matrix_html(matrix)) for label, matrix in matrices]
        return tag("p", words.on_etas(len(here.etas), MOST_ETAS)) + side_by_side(tables)
