"""Whether an optimal tableau's point is the only optimum."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from simplex_widgets.core.numbers import ONE
from simplex_widgets.core.problem.lp import Vector, dot

from .tableau import Tableau


@dataclass(frozen=True)
class OtherOptimum:
    """A second optimal point `x`, on the edge where `entering` rises; `endless` if that edge is a ray.

    `direct` is False when zero steps to another basis of the same point must come first.
    """

    x: Vector
    entering: str
    endless: bool
    direct: bool


def other_optimum(t: Tableau) -> OtherOptimum | None:
    """Search the optimal face. A zero reduced cost with a zero step proves nothing, so go on past it."""
    if t.phase == "big-m":
        t = _without_artificials(t)
    usable = [name for name in t.variables if not t.reduced_cost(name) and name not in t.form.artificials]
    idle = [name for name in usable if name not in t.basis]
    for name in idle:
        if found := _along(t, name, direct=True):
            return found
    if not any(any(t.form.user_direction(t.direction(name).values())) for name in idle):
        return None
    for weights in _probes(t, idle):
        here = t
        # Bland's rule on `weights`, within the optimal face.
        while name := next((n for n in usable if _rises(here, n, weights)), ""):
            if found := _along(here, name, direct=False):
                return found
            here = here.pivot(name, here.leaving_choices(name)[0])
    return None


def _without_artificials(t: Tableau) -> Tableau:
    """Swap out artificials that a tied column could raise, so that no edge leaves the region."""
    tied = [name for name in t.variables if not t.reduced_cost(name) and name not in t.form.artificials]
    for artificial in set(t.basis) & set(t.form.artificials):
        if name := next((n for n in tied if t.entry(n, artificial)), ""):
            return _without_artificials(t.pivot(name, artificial))
    return t


def _along(t: Tableau, name: str, direct: bool) -> OtherOptimum | None:
    step = t.step(name)
    change = t.form.user_direction(t.direction(name).values())
    # Both halves of a free variable can rise together without moving the point.
    if step == 0 or not any(change):
        return None
    x = tuple(value + (step or ONE) * rate for value, rate in zip(t.x.values(), change, strict=True))
    return OtherOptimum(x, name, endless=step is None, direct=direct)


def _probes(t: Tableau, idle: list[str]) -> Iterator[Vector]:
    """Linear functions of which one must rise if the point can move at all."""
    columns = t.form.columns
    yield tuple(Fraction(column.name in idle and column.kind != "part") for column in columns)
    for j in sorted({column.source for column in columns if column.kind == "part"}):
        for sign in (1, -1):
            yield tuple(Fraction(sign * k.sign * (k.kind == "part" and k.source == j)) for k in columns)


def _rises(t: Tableau, name: str, weights: Vector) -> bool:
    return name not in t.basis and dot(t.direction(name).values(), weights) > 0
