"""The one module through which a lower room reaches a higher one.

`lp.tableau()`, `t.dual_solution`, the reprs and the like are one-line forwarders to the names here. Each is loaded
on first use, so that marking loads no numpy, matplotlib or ipywidgets. A chapter adds nothing to this list.
"""

from typing import TYPE_CHECKING

from .lazy import on_first_use

if TYPE_CHECKING:
    from simplex_widgets.core.problem.duality import duality_of
    from simplex_widgets.core.problem.standard import standard_form
    from simplex_widgets.core.simplex.method import method_named
    from simplex_widgets.core.tableau.complementary import dual_solution
    from simplex_widgets.core.tableau.optima import other_optimum
    from simplex_widgets.core.tableau.original import original_problem
    from simplex_widgets.core.tableau.start import tableau_at
    from simplex_widgets.formats.argument import as_problem
    from simplex_widgets.methods import METHODS
    from simplex_widgets.plot.arrays import to_numpy
    from simplex_widgets.plot.charts import plot_comparison
    from simplex_widgets.render.conversion import conversion_html, conversion_parts
    from simplex_widgets.render.duality import (
        duality_html,
        duality_parts,
        duality_text,
        pair_html,
        pair_parts,
        pair_text,
    )
    from simplex_widgets.render.matrices import to_sympy
    from simplex_widgets.render.problem import problem_html, problem_text
    from simplex_widgets.render.region import region_parts
    from simplex_widgets.render.solution import (
        comparison_html,
        comparison_parts,
        comparison_text,
        solution_html,
        verdict_html,
    )
    from simplex_widgets.render.tableau import tableau_page, tableau_summary
    from simplex_widgets.render.walk import solution_parts, verdict_parts
    from simplex_widgets.words.certificates import infeasible_text, optimal_text, unbounded_text
    from simplex_widgets.words.conversion import conversion_text
    from simplex_widgets.words.solution import solution_text
    from simplex_widgets.words.symbols import number
    from simplex_widgets.words.voice import Voice, verdict_text
else:
    __getattr__, __all__ = on_first_use(__name__)
