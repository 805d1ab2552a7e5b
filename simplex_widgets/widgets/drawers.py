"""The board's own drawers: the problem, the matrices, the perturbation and the display settings."""

from html import escape

from ..render.conversion import conversion_markup
from ..render.explain_rules import perturbed_rhs
from ..render.html import lines_html, matrix_html, side_by_side, titled
from ..render.problem import problem_table
from ..render.symbols import name, names
from .board import SIZES
from .controls import menu, row
from .panel import Panel

MOST_ROWS = 12


class ProblemPanel(Panel):
    name, title = "problem", "Problem"

    def html(self) -> str:
        t = self.board.attempt.steps[0].tableau
        return side_by_side(problem_table(t.lp), conversion_markup(t.form))


class MatricesPanel(Panel):
    name, title = "matrices", "Matrices"

    @property
    def is_offered(self) -> bool:
        return 0 < len(self.board.attempt.tableau.basis) <= MOST_ROWS

    def html(self) -> str:
        attempt = self.board.attempt
        t, verdict = attempt.tableau, attempt.steps[attempt.position].verdict
        matrices = {"B": matrix_html(t.basis_matrix, column_labels=t.basis), "B⁻¹": matrix_html(t.inverse)}
        note = (
            f"B is the columns of {names(t.basis)} in the equations Ax = b. The tableau is B⁻¹A beside B⁻¹b."
        )
        if verdict:
            matrices["Q"] = matrix_html(verdict.before.pivot_matrix(verdict.entering, verdict.leaving))
            note += " The last pivot multiplied the constraint rows, and B⁻¹, by Q on the left."
        return f"<p>{escape(note)}</p>{side_by_side(*(titled(*pair) for pair in matrices.items()))}"


class PerturbationPanel(Panel):
    name, title = "perturbation", "Perturbation"

    @property
    def is_offered(self) -> bool:
        board, t = self.board, self.board.attempt.tableau
        is_wanted = self.is_open or any(step.tableau.is_degenerate for step in board.attempt.walk)
        return (
            t.has_objective
            and not board.attempt.method.is_dual
            and is_wanted
            and 0 < len(t.basis) <= MOST_ROWS
        )

    def html(self) -> str:
        t = self.board.attempt.tableau
        start = ", ".join(map(name, t.anchor.basis))
        note = (
            f"Add ε, ε², … to the right-hand sides of the starting rows ({start}), for a tiny ε > 0. No value is "
            "then 0, and no two ratios tie: compare the constants first, then the coefficients of ε, then of ε². "
            "That is a lexicographic test, on the columns of the starting basis."
        )
        if t.lexicographic_order[: len(t.basis)] != t.anchor.basis:
            note += " The lexicographic rule reads all the columns from the left, so it may break a tie another way."
        if t.is_feasible and any(next(filter(None, row)) < 0 for row in t.perturbed_rhs):
            note += " A value here is below 0, because an earlier tie was not broken by this test."
        return f"<p>{escape(note)}</p>{lines_html('Perturbed right-hand sides', perturbed_rhs(t))}"


class DisplayPanel(Panel):
    name, title = "display", "Display"

    def html(self) -> str:
        board = self.board
        places = "" if board.decimals is None else str(board.decimals)
        numbers = {key: f"{key} decimals" if key else "fractions" for key in ("", "2", "3", "4", places)}
        return row(
            menu("Layout", "layout", list(board.layouts), board.layout.name),
            menu("Numbers", "decimals", numbers, places),
            menu("Size", "size", SIZES, board.size),
        )
