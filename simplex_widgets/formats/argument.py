"""The problem that a public function is given. The readers are loaded only if it is a text."""

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.tableau import Tableau


def as_problem(problem: LP | Tableau | str) -> LP | Tableau:
    if isinstance(problem, str):
        from .text import problem_or_tableau

        return problem_or_tableau(problem)
    if not isinstance(problem, LP | Tableau):
        raise InputError(f"The problem must be an LP, a Tableau or text, not {type(problem).__name__}.")
    return problem
