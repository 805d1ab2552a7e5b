"""Of several optima, the one with the largest first variable, then the largest second, and so on.

Gomory's lexicographic rule cuts only from there, and that is why it ends.
"""

from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.tableau import Tableau


def pivot_to_greater(t: Tableau) -> Move | None:
    """By Bland's rule, among the columns that leave the objective as it is. None at the greatest optimum."""
    for entering in sorted(t.nonbasic, key=t.form.index):
        if not t.reduced_cost(entering):
            first_change = next(filter(None, t.direction(entering).values()))
            if first_change > 0 and (leaving := t.leaving_choices(entering)):
                return entering, leaving[0]
    return None


def at_greatest_optimum(t: Tableau) -> Tableau:
    while move := pivot_to_greater(t):
        t = t.pivot(*move)
    return t.anchored()
