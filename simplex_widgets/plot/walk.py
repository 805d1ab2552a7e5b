"""A walk, as pictures need it."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from math import floor
from typing import NamedTuple

from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.simplex.method import Method
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.tableau.limited import LimitedTableau
from simplex_widgets.core.tableau.phases import is_in_region
from simplex_widgets.core.tableau.tableau import Tableau


class Stop(NamedTuple):
    """A point in the user's variables, and how many pivots led to it.

    A point outside the region is a fault, unless the method is meant to be there, as in Phase I.
    """

    x: Vector
    pivots: int
    is_inside: bool
    is_fault: bool


@dataclass(frozen=True)
class Walk:
    """`ghost` was shown but not moved to. Without `proves`, the learner has yet to find what the last tableau proves."""

    tableaux: Sequence[Tableau]
    method: Method
    ghost: Tableau | None = None
    proves: bool = True
    # The number that is drawn for the M of an artificial constraint.
    drawn_m: Fraction | None = None
    # A question that asks for the point shows where it is, but not its coordinates or its value.
    names_points: bool = True

    @cached_property
    def stops(self) -> list[Stop]:
        stops, pivots = [], 0
        for before, t in pairwise([None, *self.tableaux]):
            assert t is not None
            # The change to Phase II is not a pivot.
            if before and before.phase == t.phase:
                pivots += 1
            stops.append(self.stop_at(t, pivots))
        return stops

    @property
    def ghost_stop(self) -> Stop | None:
        return self.stop_at(self.ghost, self.stops[-1].pivots + 1) if self.ghost else None

    def stop_at(self, t: Tableau, pivots: int) -> Stop:
        is_inside = is_in_region(t)
        is_due = self.method.applies(t) or (self.drawn_m is not None and not pivots)
        return Stop(t.coordinates, pivots, is_inside, not is_inside and not is_due)


def walk_of(attempt: Attempt[Tableau]) -> Walk:
    ghost = attempt.refused.after if attempt.refused else None
    limited = [t for t in (*attempt.tableaux, ghost) if isinstance(t, LimitedTableau)]
    if not limited:
        return Walk(attempt.tableaux, attempt.method, ghost)
    # The method's own walk counts too, so that the picture holds still while the learner follows it.
    own = (
        solve(limited[0], method=attempt.method.name, progress=False).tableaux
        if attempt.method.applies(limited[0])
        else []
    )
    least = max(t.least_m for t in (*limited, *own) if isinstance(t, LimitedTableau))
    large = Fraction(max(floor(least * 5 / 4) + 1, 4))
    drawn = [t.at(large) for t in limited]
    return Walk(drawn[: len(attempt.tableaux)], attempt.method, drawn[-1] if ghost else None, False, large)
