"""Learn the simplex method by clicking pivots in an exact tableau.

>>> import simplex_widgets as sw
>>> sw.solve("max x + y; x + 2y <= 6; x - y <= 3").objective
Fraction(5, 1)

In a notebook, end a cell with `sw.PivotWidget(sw.examples.product_mix)` and click an entry.
"""

from typing import TYPE_CHECKING

from .lazy import on_first_use

# The public names. Each is loaded on first use, so a notebook pays only for the chapters that it opens.
if TYPE_CHECKING:
    from . import examples as examples
    from .core.errors import InputError as InputError
    from .core.problem.duality import duality as duality
    from .core.problem.lp import LP as LP
    from .core.simplex.compare import compare_rules as compare_rules
    from .core.simplex.solve import solve as solve
    from .core.simplex.verdict import Verdict as Verdict
    from .core.tableau.layouts import Layout as Layout
    from .core.tableau.tableau import Tableau as Tableau
    from .formats.files import read as read
    from .formats.linprog import from_linprog as from_linprog
    from .formats.symbolic import from_sympy as from_sympy
    from .formats.tableaux.reader import parse_tableau as parse_tableau
    from .formats.text import parse as parse
    from .geometry.region import region as region
    from .homework.sheet.worksheet import Worksheet as Worksheet
    from .homework.teacher.assignment import Assignment as Assignment
    from .plot.path import plot_path as plot_path
    from .plot.path import save_gif as save_gif
    from .render.export import export as export
    from .topics.integer.exercise import IntegerExercise as IntegerExercise
    from .topics.integer.generate import random_integer_lp as random_integer_lp
    from .topics.integer.solve import solve_integer as solve_integer
    from .topics.integer.widgets import BranchWidget as BranchWidget
    from .topics.integer.widgets import CutWidget as CutWidget
    from .topics.modelling.check import check_model as check_model
    from .topics.modelling.exercise import ModelExercise as ModelExercise
    from .topics.pivoting.exercise import Exercise as Exercise
    from .topics.pivoting.generate import random_lp as random_lp
    from .topics.pivoting.widget import PivotWidget as PivotWidget
    from .topics.revised.basis import revised as revised
    from .topics.revised.exercise import RevisedExercise as RevisedExercise
    from .topics.revised.widget import RevisedWidget as RevisedWidget
    from .topics.sensitivity.report import sensitivity as sensitivity
    from .topics.sensitivity.widget import WhatIfWidget as WhatIfWidget
    from .topics.working.paper.widget import WorkingWidget as WorkingWidget
    from .topics.working.report import check_working as check_working
else:
    __getattr__, __all__ = on_first_use(__name__)

    def __dir__():
        return __all__
