"""A problem's feasible region, in coordinates that can be drawn."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from math import comb
from typing import TYPE_CHECKING

from simplex_widgets import conveniences
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP, Constraint, Vector, dot, identity

from .polyhedron import Flat, Skeleton, along, flat_of, skeleton

if TYPE_CHECKING:
    from simplex_widgets.core.tableau.layouts import Layout
    from simplex_widgets.render.parts import Part

MAX_LINES = 5000


@dataclass(frozen=True, eq=False)
class Wall:
    """A constraint as the user `gave` it and as it is `drawn`; `variable` is 0 on it, if one is."""

    gave: Constraint
    drawn: Constraint
    variable: str | None


class Region:
    """The points that meet every constraint of `lp`."""

    def __init__(self, lp: LP, names_slacks: bool = True) -> None:
        self.lp, self._names_slacks = lp, names_slacks
        size = len(lp.names)
        whole = Flat(tuple(0 * c for c in lp.c), identity(size), tuple(range(size)))
        equations = [row for row in lp.constraints if row.relation == "="]
        # Up to three variables are drawn as they are. More are drawn in those that the equations leave free.
        self._chart = whole if size <= 3 else flat_of(equations, size) or whole

    def __repr__(self) -> str:
        return f"<Region in {', '.join(self.axes) or 'no free variable'}>"

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return conveniences.region_parts(self)

    @property
    def axes(self) -> tuple[str, ...]:
        """The variables that serve as coordinates."""
        return tuple(self.lp.names[j] for j in self._chart.free)

    @cached_property
    def vertices(self) -> tuple[Vector, ...]:
        """The corners, as tuples of Fractions in the problem's own variables, sorted."""
        return tuple(sorted(map(self.lifted, self.skeleton.vertices)))

    @cached_property
    def walls(self) -> tuple[Wall, ...]:
        form, chart = self.lp.standard_form, self._chart
        named = [name for name in form.variables if self._names_slacks or name in self.lp.names]
        variables = {form.constraint_of(name): name for name in named}
        walls = []
        for gave in self.lp.all_constraints:
            coefficients = tuple(dot(gave.coefficients, direction) for direction in chart.directions)
            drawn = Constraint(coefficients, gave.relation, gave.rhs - gave.left_side(chart.origin))
            if any(coefficients) or not drawn.holds(coefficients):
                walls.append(Wall(gave, drawn, variables.get(gave)))
        return tuple(walls)

    @cached_property
    def skeleton(self) -> Skeleton:
        size = len(self.axes)
        if size and (lines := comb(len(self.walls), size - 1)) > MAX_LINES:
            raise InputError(
                f"The region is too large to list: its constraints meet in up to {lines:,} lines, "
                f"and the limit is {MAX_LINES:,}."
            )
        return skeleton([wall.drawn for wall in self.walls], size)

    def placed(self, x: Vector) -> Vector:
        return tuple(x[j] for j in self._chart.free)

    def lifted(self, place: Vector) -> Vector:
        x = self._chart.origin
        for direction, distance in zip(self._chart.directions, place, strict=True):
            x = along(x, direction, distance)
        return x


def region(lp: LP) -> Region:
    """The feasible region of a problem. Its `vertices` are its corners, exactly.

    >>> for x, y in sw.region(sw.parse("max x + y; 2x + y <= 3")).vertices:
    ...     print(x, y)
    0 0
    0 3
    3/2 0
    """
    if not isinstance(lp, LP):
        raise InputError(f"region needs an LP, not {type(lp).__name__}.")
    return Region(lp)
