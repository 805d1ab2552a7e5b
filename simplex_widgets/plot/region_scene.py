"""The picture of a region and of a walk over it."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import Constraint
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.bases import bases_at
from simplex_widgets.geometry.polyhedron import crossing
from simplex_widgets.geometry.region import Wall
from simplex_widgets.geometry.view import View, place
from simplex_widgets.words.primal.limit import limit_text
from simplex_widgets.words.symbols import name, point

from . import space, walls, words
from .scene import ON_ARRIVAL, Colour, Kind, Scene, Shape, floats, shapes_of
from .stops import add_stops, unnamed
from .walk import Stop, Walk

MOST_DRAWN_STEPS = 40
MOST_BASES = 12
MOST_TOLD_APART = 4


def region_scene(seen: View, walk: Walk, is_brief: bool = False) -> Scene:
    scene = points_scene(
        seen,
        walk.stops,
        walk.tableaux[-1] if walk.proves else None,
        walk.ghost_stop,
        is_brief,
        walk.names_points,
    )
    axes = seen.region.axes
    scene.description = (
        words.on_walk(axes, walk.tableaux, walk.ghost) if walk.names_points else words.on_unnamed_walk(axes)
    )
    if walk.drawn_m is not None:
        _add_limit(scene, seen, walk.tableaux[0])
    return scene


def _add_limit(scene: Scene, seen: View, t: Tableau) -> None:
    """The artificial constraint is drawn where it is a plain sum of the two variables."""
    form, size = t.form, len(t.lp.names)
    scene.notes.append(words.drawn_m(form.b[-1]))
    if size == len(seen.box) == 2 and form.variables[:2] == t.lp.names and not any(form.A[-1][2:-1]):
        row = Constraint(form.A[-1][:2], "<=", form.b[-1])
        line = seen.sheet(Wall(row, row, None))
        scene.add("line", line, "soft", "limit", width=1.2, dashes=[4, 3], weight=1)
        if len(line) == 2:
            scene.label(limit_text(t), walls.spots_on(line), "soft", 3, along=list(map(floats, line)))


def points_scene(
    seen: View,
    stops: Sequence[Stop],
    last: Tableau | None,
    ghost: Stop | None = None,
    is_brief: bool = False,
    names_points: bool = True,
) -> Scene:
    """The region with a path through `stops`, and what the tableau `last` proves."""
    route = [*stops, ghost] if ghost else list(stops)
    scene = _backdrop(seen, route[-2:], last, names_points)
    steps = list({(start.x, end.x): (start, end) for start, end in pairwise(route[:-1])}.values())
    for start, end in steps[-MOST_DRAWN_STEPS:]:
        scene.shapes += _step_shapes(seen, start, end)
    if len(route) > 1:
        scene.shapes += _step_shapes(seen, *route[-2:], is_last=True)
    if len(seen.box) == 3:
        outside = dict.fromkeys(
            place(seen.region, stop.x) for stop in route[-MOST_TOLD_APART:] if not stop.is_inside
        )
        scene.angles = space.best_angles(seen, tuple(filter(seen.holds, outside)))
    path = Scene([], [])
    if ghost:
        _add_ghost(path, seen, ghost, stops[-1])
    in_view = [stop for stop in stops if seen.holds(place(seen.region, stop.x))]
    add_stops(
        path,
        in_view,
        [place(seen.region, stop.x) for stop in in_view],
        point if names_points else unnamed,
        is_brief,
        stops[-1] in in_view,
    )
    scene.shapes += path.shapes
    scene.labels = sorted([*path.labels, *scene.labels], key=lambda label: label.get("optional", False))
    return scene


def _backdrop(seen: View, move: Sequence[Stop], last: Tableau | None, names_points: bool) -> Scene:
    """All but the path. `move` ends at the point on show, and may begin with the one before."""
    region, size, now = seen.region, len(seen.box), move[-1]
    rows = () if now.is_inside else tuple(row for row in region.lp.all_constraints if not row.holds(now.x))
    scene = Scene(
        [*map(name, region.axes), ""][: max(size, 2)],
        [*([float(low), float(high)] for low, high in seen.box), [-1.0, 1.0]][: max(size, 2)],
        has_origin=True,
        shapes=list(walls.region_shapes(seen)),
        labels=list(walls.wall_labels(seen, walls.Breach(rows, now.is_fault))),
    )
    places = [place(region, stop.x) for stop in move]
    scene.move = list(map(floats, seen.clipped(places[0], places[-1])))[-len(move) :]
    for wall in seen.walls:
        if wall.gave in rows:
            crossed_at = crossing(wall.gave, move[0].x, now.x) if seen.holds(places[-1]) else ZERO
            scene.shapes += walls.broken_shapes(seen, wall, now.is_fault, float(crossed_at))
    if not seen.holds(places[-1]):
        scene.notes.append(words.off_the_picture(places[-1]) if names_points else words.OFF_THE_PICTURE)
    # In Phase I a point can break an equation that the drawing takes for granted.
    if undrawn := [row for row in rows if all(wall.gave != row for wall in seen.walls)]:
        scene.notes.append(words.unseen_breach(region.lp, undrawn))
    if last:
        _findings(scene, seen, last)
    if not seen.corners:
        scene.notes += [words.EMPTY_REGION, words.ALLOWED_SIDES] if size == 2 else [words.EMPTY_REGION]
    if size == 3:
        scene.angles = space.best_angles(seen, ())
        scene.shapes += space.plumb_line(places[-1]) if seen.holds(places[-1]) else []
        scene.labels += space.axis_labels(seen)
        scene.notes += [words.GOES_ON] if seen.cuts else []
    return scene


def _add_ghost(scene: Scene, seen: View, ghost: Stop, stays: Stop) -> None:
    there = place(seen.region, ghost.x)
    if ghost.x != stays.x and seen.holds(there):
        kind: Kind = "cross" if ghost.is_fault else "dot"
        scene.add(kind, [there], "bad", "ghost", size=11, hollow=True, weight=20, span=ON_ARRIVAL)
        scene.label(words.not_taken(there), [there], "bad-text", 9, bold=True, arrives=True)


@lru_cache(maxsize=256)
def _step_shapes(seen: View, start: Stop, end: Stop, is_last: bool = False) -> list[Shape]:
    """Solid inside the region and dashed outside it. The last step is drawn as the point goes along it."""
    ends = seen.clipped(place(seen.region, start.x), place(seen.region, end.x))
    if len(set(ends)) < 2:
        return []
    shapes: list[Shape] = []
    outside: Colour = "bad" if start.is_fault or end.is_fault else "ink"
    pieces = seen.pieces(start.x, end.x)
    for piece, shares, is_inside in pieces:
        span = list(map(float, shares)) if is_last else []
        if is_inside:
            shapes += shapes_of("line", piece, "ink", "step-inside", width=3, weight=3, span=span)
        else:
            shapes += shapes_of(
                "line", piece, outside, "step-outside", width=3, dashes=[2, 1.2], weight=3, span=span
            )
    colour: Colour = "ink" if pieces[-1].is_inside else outside
    return shapes + shapes_of("arrow", ends, colour, "step-head", span=ON_ARRIVAL if is_last else [])


def _findings(scene: Scene, seen: View, t: Tableau) -> None:
    """What this tableau has proved, and nothing that it has not."""
    here = place(seen.region, t.coordinates)
    if t.ray:
        direction = t.form.user_direction(t.ray.values())
        ray = [here, seen.exit(here, place(seen.region, direction))]
        scene.add("line", ray, "good-text", "ray", width=3, dashes=[2, 1], weight=3, span=ON_ARRIVAL)
        scene.add("arrow", ray, "good-text", "arrow", span=ON_ARRIVAL)
        scene.notes.append(words.on_ray(t, direction))
    elif t.lp.has_objective and t.other_optimum:
        best = seen.corners_at(t.coordinates)
        scene.add("polygon", best, "good", "optimal", alpha=0.5)
        scene.add("line", best if len(best) == 2 else [], "good", "optimal", width=8, alpha=0.6)
        scene.notes.append(words.OPTIMAL_EDGE if len(best) == 2 else words.OPTIMAL_FACE)
    if (
        t.is_feasible
        and t.is_degenerate
        and not t.form.artificials
        and len(bases := bases_at(t, MOST_BASES)) > 1
    ):
        scene.notes.append(words.shared_bases(bases, MOST_BASES))
