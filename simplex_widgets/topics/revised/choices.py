"""What the revised method may choose at a basis, and what the numbers worked out so far prove."""

from collections.abc import Collection

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.phases import drive_out_moves, has_found_start


def require_feasible(start: Basis) -> None:
    if not start.is_feasible:
        raise InputError("This basis is infeasible, so the revised method cannot start from it.")


def may_enter(here: Basis, variable: str) -> bool:
    """The column improves a feasible basis or, once Phase I is at 0, can drive an artificial variable out."""
    if has_found_start(here):
        return variable in dict(drive_out_moves(here))
    return here.is_feasible and here.gain_rate(variable) > 0


def is_ray(here: Basis, entering: str | None) -> bool:
    """This column improves the problem's own objective, and nothing stops it."""
    if entering is None or here.phase == "one":
        return False
    return may_enter(here, entering) and not here.leaving_choices(entering)


def proves_result(here: Basis, priced: Collection[str], entering: str | None) -> bool:
    """A ray is proved once its column has entered, and any other result once every column is priced."""
    if not here.is_feasible or has_found_start(here):
        return False
    return is_ray(here, entering) or (len(priced) == len(here.nonbasic) and not here.improving())
