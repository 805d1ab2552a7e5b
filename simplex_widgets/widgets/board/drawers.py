"""The board's own drawers: the problem, the matrices, the perturbation and the display settings."""

from markupsafe import Markup

from simplex_widgets.render.blocks import lines_html, side_by_side, titled
from simplex_widgets.render.conversion import conversion_markup
from simplex_widgets.render.html import matrix_html
from simplex_widgets.render.markup import tag
from simplex_widgets.render.problem import problem_table
from simplex_widgets.widgets.kit.controls import menu, row
from simplex_widgets.words.rules import perturbed_rhs

from . import actions, words
from .display import SIZES
from .panel import Panel

MOST_ROWS = 12


class ProblemPanel(Panel):
    name, title, gives_away = "problem", "Problem", False

    def html(self) -> Markup:
        t = self.board.attempt.steps[0].tableau
        return side_by_side(problem_table(t.lp), conversion_markup(t.form))


class MatricesPanel(Panel):
    name, title = "matrices", "Matrices"

    @property
    def is_offered(self) -> bool:
        return 0 < len(self.board.tableau.basis) <= MOST_ROWS

    def html(self) -> Markup:
        t, verdict = self.board.tableau, self.board.attempt.walk[-1].verdict
        matrices = [titled("B", matrix_html(t.basis_matrix, t.basis)), titled("B⁻¹", matrix_html(t.inverse))]
        if verdict:
            matrices.append(titled("Q", matrix_html(verdict.before.pivot_matrix(*verdict.move))))
        return tag("p", words.on_matrices(t, verdict is not None)) + side_by_side(matrices)


class PerturbationPanel(Panel):
    name, title = "perturbation", "Perturbation"

    @property
    def is_offered(self) -> bool:
        attempt, t = self.board.attempt, self.board.tableau
        is_wanted = self.is_open or any(earlier.is_degenerate for earlier in attempt.tableaux)
        return t.has_objective and attempt.method.perturbs_rhs and is_wanted and 0 < len(t.basis) <= MOST_ROWS

    def html(self) -> Markup:
        t = self.board.tableau
        return tag("p", words.on_perturbation(t)) + lines_html("Perturbed right-hand sides", perturbed_rhs(t))


class DisplayPanel(Panel):
    name, title, gives_away = "display", "Display", False

    def html(self) -> Markup:
        display = self.board.display
        places = "" if display.decimals is None else str(display.decimals)
        numbers = {key: f"{key} decimals" if key else "fractions" for key in ("", "2", "3", "4", places)}
        return row(
            menu("Layout", actions.layout, list(self.board.layouts), display.layout.name),
            menu("Numbers", actions.decimals, numbers, places),
            menu("Size", actions.size, SIZES, display.size),
        )
