"""A learner's own region, with the point that shows what is wrong. The reference's region is never drawn."""

from __future__ import annotations

from typing import TYPE_CHECKING

from simplex_widgets.core.problem.lp import FREE, LP, NON_NEGATIVE, Constraint
from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import obstacle, view
from simplex_widgets.plot import walls
from simplex_widgets.plot.scene import Scene
from simplex_widgets.words.symbols import name, point

from . import words

if TYPE_CHECKING:
    from .report import CheckedModel


def model_scene(m: CheckedModel) -> Scene | None:
    """None unless there are two variables, and no further one that could not be taken out."""
    if len(m.models.names) != 2 or m.models.kept or m.models.hidden:
        return None
    region, shown = Region(_drawn(m), names_slacks=False), m.comparison.shown
    if obstacle(region):
        return None
    marked = [] if m.is_right or m.swap else [shown.point] if shown else list(m.comparison.misvalued)
    seen = view(region, [], marked)
    broken = tuple(row for row in region.lp.all_constraints if shown and not all(map(row.holds, marked)))
    scene = Scene(
        list(map(name, region.axes)),
        [[float(low), float(high)] for low, high in seen.box],
        " ".join(["The region of your model.", *(f"A cross marks {words.plan(m, x)}." for x in marked)]),
        has_origin=True,
        shapes=list(walls.region_shapes(seen)),
    )
    for wall in (wall for wall in seen.walls if wall.gave in broken):
        scene.shapes += walls.broken_shapes(seen, wall, True, 0)
    for x in marked:
        scene.add("cross", [x], "bad", "witness", size=11, weight=20)
        scene.label(point(x), [x], "bad-text", 9, bold=True)
    scene.labels += walls.wall_labels(seen, walls.Breach(broken, False))
    scene.notes.append(
        "This is the region of your model." if seen.corners else "Your model allows no point at all."
    )
    return scene


def _drawn(m: CheckedModel) -> LP:
    own = m.models.attempt
    signs = [row for row in own.rows if _is_sign(row)]
    rows = [row for row in own.rows if row not in signs]
    A, relations, b = ([getattr(row, part) for row in rows] for part in ("coefficients", "relation", "rhs"))
    bounds = [NON_NEGATIVE if any(row.coefficients[j] for row in signs) else FREE for j in range(len(own.c))]
    return LP(own.gains, A, b, "max", relations, bounds, m.models.names)


def _is_sign(row: Constraint) -> bool:
    return (
        row.row is None and row.relation == ">=" and not row.rhs and [a for a in row.coefficients if a] == [1]
    )
