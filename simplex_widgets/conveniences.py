"""The one module through which a lower room reaches a higher one.

`lp.tableau()`, `t.dual_solution`, the reprs and the like are one-line forwarders to the names here. A forwarder
looks its name up when it is called, so this module is loaded first, and loads the rest. What needs numpy,
matplotlib or ipywidgets is imported on first use, so that marking loads none of them.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from simplex_widgets.core.problem.duality import duality_of
from simplex_widgets.core.problem.standard import standard_form
from simplex_widgets.core.simplex.compare import Comparison
from simplex_widgets.core.simplex.method import method_named
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.complementary import dual_solution
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.optima import other_optimum
from simplex_widgets.core.tableau.original import original_problem
from simplex_widgets.core.tableau.start import tableau_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.text import as_problem
from simplex_widgets.homework.exercise import Exercise
from simplex_widgets.homework.saved import Work
from simplex_widgets.methods import METHODS
from simplex_widgets.render.conversion import conversion_html
from simplex_widgets.render.duality import duality_html, duality_text, pair_html, pair_text
from simplex_widgets.render.matrices import to_sympy
from simplex_widgets.render.problem import problem_html, problem_text
from simplex_widgets.render.solution import comparison_html, comparison_text, solution_html, verdict_html
from simplex_widgets.render.tableau import tableau_page, tableau_summary
from simplex_widgets.topics.integer.search import Search
from simplex_widgets.topics.integer.story import integer_html, integer_text, told_solution
from simplex_widgets.topics.modelling.tables import model_html, model_text
from simplex_widgets.topics.revised.run import run_revised
from simplex_widgets.topics.revised.tables import revised_html, revised_text
from simplex_widgets.topics.revised.words import run_text
from simplex_widgets.topics.sensitivity.scene import plot_curve
from simplex_widgets.topics.sensitivity.tables import report_html, report_text
from simplex_widgets.topics.sensitivity.words import curve_text
from simplex_widgets.topics.working.tables import working_html, working_text
from simplex_widgets.words.certificates import infeasible_text, optimal_text, unbounded_text
from simplex_widgets.words.conversion import conversion_text
from simplex_widgets.words.solution import solution_text
from simplex_widgets.words.symbols import number
from simplex_widgets.words.voice import Voice, verdict_text

if TYPE_CHECKING:
    from simplex_widgets.homework.integer_exercise import IntegerExercise
    from simplex_widgets.homework.model_exercise import ModelExercise
    from simplex_widgets.homework.practice.widget import PracticeWidget
    from simplex_widgets.homework.sheet.state import Sheet
    from simplex_widgets.pivot_widget import PivotWidget
    from simplex_widgets.widgets.kit.widget import PageWidget

__all__ = [
    "METHODS",
    "Voice",
    "as_problem",
    "board_at",
    "comparison_html",
    "comparison_text",
    "conversion_html",
    "conversion_text",
    "curve_text",
    "dual_solution",
    "duality_html",
    "duality_of",
    "duality_text",
    "exercise_widget",
    "infeasible_text",
    "integer_html",
    "integer_text",
    "method_named",
    "model_html",
    "model_text",
    "model_widget",
    "number",
    "optimal_text",
    "original_problem",
    "other_optimum",
    "pair_html",
    "pair_text",
    "plot_comparison",
    "plot_curve",
    "plot_search",
    "plot_tree",
    "practice_widget",
    "problem_html",
    "problem_text",
    "report_html",
    "report_text",
    "revised_html",
    "revised_text",
    "run_revised",
    "run_text",
    "search_widget",
    "sheet_widget",
    "solution_html",
    "solution_text",
    "standard_form",
    "tableau_at",
    "tableau_page",
    "tableau_summary",
    "to_numpy",
    "to_sympy",
    "told_solution",
    "unbounded_text",
    "verdict_html",
    "verdict_text",
    "working_html",
    "working_text",
    "worksheet_widget",
]


def to_numpy(t: Tableau, part: str | Move, dtype: Any) -> Any:
    from simplex_widgets.plot import arrays

    return arrays.to_numpy(t, part, dtype)


def plot_comparison(comparison: Comparison, ax: Any) -> Any:
    from simplex_widgets.plot import charts

    return charts.plot_comparison(comparison, ax)


def plot_search(search: Search, ax: Any) -> Any:
    from simplex_widgets.topics.integer import figures

    return figures.plot_search(search, ax)


def plot_tree(search: Search, ax: Any) -> Any:
    from simplex_widgets.topics.integer import figures

    return figures.plot_tree(search, ax)


def search_widget(exercise: IntegerExercise, moves: Iterable[Move], layout: str | Layout) -> PageWidget:
    from simplex_widgets.topics.integer.widgets import BranchWidget, CutWidget

    widget = (CutWidget if exercise.method == "gomory" else BranchWidget)(exercise.lp, layout, moves)
    return widget.as_exercise(can_re_solve=not exercise.ask_pivots)


def board_at(t: Tableau, layout: Layout, method: str) -> PivotWidget:
    from simplex_widgets.pivot_widget import PivotWidget

    return PivotWidget(t, "guided", layout, method=method)


def exercise_widget(
    exercise: Exercise, moves: Iterable[Move], mode: str, layout: str | Layout
) -> PivotWidget:
    from simplex_widgets import pivot_widget

    return pivot_widget.exercise_widget(exercise, moves, mode, layout)


def worksheet_widget(exercise: Exercise, work: Work, mode: str, layout: Layout) -> PivotWidget:
    from simplex_widgets import pivot_widget

    return pivot_widget.worksheet_widget(exercise, work, mode, layout)


def model_widget(exercise: ModelExercise, model: str) -> PageWidget:
    from simplex_widgets.topics.modelling.page import ModelPage
    from simplex_widgets.topics.modelling.widget import ModelWidget

    return ModelWidget(ModelPage(exercise.story, exercise.lp, model))


def practice_widget(
    exercise: Exercise, task: str, moves: Iterable[Move] | None, layout: str | Layout
) -> PracticeWidget:
    from simplex_widgets.homework.practice.widget import PracticeWidget

    return PracticeWidget(exercise, task, moves, layout)


def sheet_widget(sheet: Sheet, question: str | None) -> PageWidget:
    from simplex_widgets.homework.sheet import widgets

    return widgets.sheet_widget(sheet, question)
