"""Learn the simplex method by clicking pivots in an exact tableau.

>>> import simplex_widgets as sw
>>> sw.solve("max x + y; x + 2y <= 6; x - y <= 3").objective
Fraction(5, 1)

In a notebook, end a cell with `sw.PivotWidget(sw.examples.product_mix)` and click an entry.
"""

from typing import TYPE_CHECKING

from . import conveniences, examples  # noqa: F401 - conveniences must be loaded first
from .core.errors import InputError
from .core.problem.duality import duality
from .core.problem.lp import LP
from .core.simplex.compare import compare_rules
from .core.simplex.solve import solve
from .core.simplex.verdict import Verdict
from .core.tableau.layouts import Layout
from .core.tableau.tableau import Tableau
from .formats.files import read
from .formats.linprog import from_linprog
from .formats.symbolic import from_sympy
from .formats.tableaux.reader import parse_tableau
from .formats.text import parse
from .geometry.region import region
from .homework.exercise import Exercise
from .homework.generate import random_lp
from .homework.generate_integer import random_integer_lp
from .homework.integer_exercise import IntegerExercise
from .homework.model_exercise import ModelExercise
from .homework.sheet.worksheet import Worksheet
from .homework.teacher.assignment import Assignment
from .plot.path import plot_path, save_gif
from .render.export import export
from .topics.integer.solve import solve_integer
from .topics.modelling.check import check_model
from .topics.revised.basis import revised
from .topics.sensitivity.report import sensitivity
from .topics.working.report import check_working

if TYPE_CHECKING:
    from .pivot_widget import PivotWidget
    from .topics.integer.widgets import BranchWidget, CutWidget
    from .topics.revised.widget import RevisedWidget
    from .topics.sensitivity.widget import WhatIfWidget
    from .topics.working.paper.widget import WorkingWidget

__all__ = [
    "LP",
    "Assignment",
    "BranchWidget",
    "CutWidget",
    "Exercise",
    "InputError",
    "IntegerExercise",
    "Layout",
    "ModelExercise",
    "PivotWidget",
    "RevisedWidget",
    "Tableau",
    "Verdict",
    "WhatIfWidget",
    "WorkingWidget",
    "Worksheet",
    "check_model",
    "check_working",
    "compare_rules",
    "duality",
    "examples",
    "export",
    "from_linprog",
    "from_sympy",
    "parse",
    "parse_tableau",
    "plot_path",
    "random_integer_lp",
    "random_lp",
    "read",
    "region",
    "revised",
    "save_gif",
    "sensitivity",
    "solve",
    "solve_integer",
]


def __getattr__(name: str) -> object:
    """The widgets are loaded on first use, so that marking homework never imports ipywidgets."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .pivot_widget import PivotWidget
    from .topics.integer.widgets import BranchWidget, CutWidget
    from .topics.revised.widget import RevisedWidget
    from .topics.sensitivity.widget import WhatIfWidget
    from .topics.working.paper.widget import WorkingWidget

    globals().update(
        {
            each.__name__: each
            for each in (BranchWidget, CutWidget, PivotWidget, RevisedWidget, WhatIfWidget, WorkingWidget)
        }
    )
    return globals()[name]


def __dir__() -> list[str]:
    return sorted(__all__)
