"""The picture of a region and of a walk over it."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import Constraint, Vector, identity
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.bases import bases_at
from simplex_widgets.geometry.polyhedron import along
from simplex_widgets.geometry.region import Wall
from simplex_widgets.geometry.view import View, place
from simplex_widgets.words import phrases, symbols

from .scene import Scene
from .stops import Stop, add_stops, stops_of

MOST_KEY_LINES = 8
MOST_DRAWN_STEPS = 40
MOST_DESCRIBED = 12


def region_scene(
    seen: View, tableaux: Sequence[Tableau], ghost: Tableau | None = None, marks_stops: bool = True
) -> Scene:
    """`ghost` is a point that was shown but not moved to."""
    scene = points_scene(
        seen, stops_of(tableaux), tableaux[-1], ghost.coordinates if ghost else None, marks_stops
    )
    scene.description = _description(seen.region.axes, tableaux, ghost)
    return scene


def points_scene(
    seen: View,
    stops: Sequence[Stop],
    last: Tableau | None,
    ghost: Vector | None = None,
    marks_stops: bool = True,
) -> Scene:
    """The region with a path through `stops`, and what the tableau `last` proves."""
    region, size = seen.region, len(seen.box)
    points = [*(stop.x for stop in stops), *([ghost] if ghost else [])]
    places = [place(region, x) for x in points]
    rows = region.lp.all_constraints
    broken = [row for row in rows if not row.holds(points[-1])]
    scene = Scene(
        [*map(symbols.name, region.axes), *[""] * (size == 1)],
        [[float(low), float(high)] for low, high in seen.box] + [[-1.0, 1.0]] * (size == 1),
    )
    _region(scene, seen, broken)
    _key(scene, seen, broken)
    if last:
        _findings(scene, seen, last)
    for start, end in list(dict.fromkeys(pairwise(points)))[-MOST_DRAWN_STEPS:]:
        add_step(scene, seen, start, end)
    if ghost and places[-1] not in places[:-1]:
        colour = "bad" if broken else "ink"
        scene.add("cross" if broken else "dot", places[-1:], colour, "stop", size=10, hollow=True, weight=20)
        scene.label(f"not taken: {symbols.point(places[-1])}", places[-1:], "bad-text" if broken else "ink")
    if marks_stops:
        add_stops(scene, stops, places[: len(stops)])
    _wall_labels(scene, seen, broken)
    return scene


def _description(axes: Sequence[str], tableaux: Sequence[Tableau], ghost: Tableau | None) -> str:
    path = " to ".join(map(phrases.position, tableaux[-MOST_DESCRIBED:]))
    return phrases.sentences(
        f"The feasible region, drawn in {symbols.names(axes)}.",
        f"The path goes from {path}." if len(tableaux) > 1 else f"The point is at {path}.",
        f"The pivot not taken would go to {phrases.position(ghost)}." if ghost else "",
        phrases.breaches(ghost or tableaux[-1]),
    )


def _region(scene: Scene, seen: View, broken: list[Constraint]) -> None:
    size = len(seen.box)
    if size == 3:
        for unit, limits in zip(identity(3), seen.box, strict=True):
            scene.add(
                "line", [[a * limit for a in unit] for limit in limits], "soft", "axis", width=0.8, weight=0.3
            )
    elif size == 2:
        scene.add("polygon", seen.corners, "good", "region", alpha=0.16)
    for wall in seen.walls:
        is_broken, is_conflict = wall.gave in broken, wall.gave in seen.conflict
        colour, part, tie = "bad" if is_broken else "soft", "broken" if is_broken else "wall", wall.variable
        if size == 3:
            # A wall that matters but holds no face of the region is shown as a whole plane.
            face = seen.face(wall)
            corners = seen.sheet(wall) if (is_broken or is_conflict) and len(face) < 3 else face
            alpha = 0.1 if not is_broken else 0.35 if corners == face else 0.15
            scene.add("polygon", corners, "bad" if is_broken else "good", part, alpha=alpha, variable=tie)
            continue
        if is_conflict and size == 2 and wall.gave.row is not None:
            scene.add("polygon", seen.side(wall), "soft", "allowed", alpha=0.13)
        ends = seen.sheet(wall)
        ends = ends if size == 2 else tuple((*end, height) for end in ends for height in (-ONE / 3, ONE / 3))
        scene.add("line", ends, colour, part, width=2.4 if is_broken else 0.9, weight=0.3, variable=tie)
    for edge in seen.edges:
        # A region with no area would be lost under the lines that make it.
        scene.add("line", edge, "good", "edge", width=6 if len(seen.corners) == 2 else 1.2, weight=0.3)
    for cut in seen.cuts if size == 3 else ():
        scene.add("line", cut, "good", "cut", width=0.8, dashes=[1, 4], weight=0.05)
    scene.add("dot", seen.vertices, "good", "vertices", size=12 if len(seen.corners) == 1 else 4.5, weight=2)


def add_step(scene: Scene, seen: View, start: Vector, end: Vector) -> None:
    ends = [place(seen.region, x) for x in (start, end)]
    if ends[0] == ends[1]:
        return
    pieces = seen.pieces(start, end)
    for piece, is_inside in pieces:
        colour, part, dashes = (
            ("ink", "step-inside", None) if is_inside else ("bad", "step-outside", [2.5, 1.5])
        )
        scene.add("line", piece, colour, part, width=2.3, dashes=dashes, weight=3)
    scene.add("arrow", ends, "ink" if pieces[-1][1] else "bad", "arrow")


def _findings(scene: Scene, seen: View, t: Tableau) -> None:
    """What this tableau has proved, and nothing that it has not."""
    here = place(seen.region, t.coordinates)
    if t.ray:
        direction = t.form.user_direction(t.ray.values())
        ray = [here, seen.exit(here, place(seen.region, direction))]
        scene.add("line", ray, "good-text", "ray", width=3, dashes=[2, 1], weight=3)
        scene.add("arrow", ray, "good-text", "arrow")
        scene.note(
            f"Dashed: {phrases.objective(t)} improves without limit along {symbols.point(direction)}.",
            "good-text",
        )
    elif t.lp.has_objective and t.other_optimum:
        best = seen.corners_at(t.coordinates)
        scene.add("polygon", best, "good", "optimal", alpha=0.5)
        scene.add("line", best if len(best) == 2 else [], "good", "optimal", width=8, alpha=0.6)
        scene.note(f"Every point of the bold {'edge' if len(best) == 2 else 'face'} is optimal.", "good-text")
    if (
        t.is_feasible
        and t.is_degenerate
        and not t.form.artificials
        and len(bases := bases_at(t, most=12)) > 1
    ):
        sets = ["{" + ", ".join(map(symbols.name, basis)) + "}" for basis in bases]
        per_line = max(1, 46 // (len(sets[0]) + 1))
        scene.note(f"{'12 or more' if len(bases) >= 12 else len(bases)} bases share this point:", "ink")
        for k in range(0, min(len(sets), 2 * per_line), per_line):
            scene.note(" ".join(sets[k : k + per_line]) + " …" * (0 < k < len(sets) - per_line), "ink")


def _tag(wall: Wall) -> str:
    if wall.variable:
        return f"{symbols.name(wall.variable)} = 0"
    return "bound" if wall.gave.row is None else f"row {wall.gave.row + 1}"


def _named_walls(seen: View, broken: list[Constraint]) -> list[Wall]:
    """The plain `x ≥ 0` of an axis needs no name until it matters."""
    urgent = [*broken, *seen.conflict]
    walls = [w for w in seen.walls if w.variable not in seen.region.axes or w.gave.rhs or w.gave in urgent]
    # In Phase I a point can break an equation that the drawing takes for granted.
    walls += [
        Wall(row, row, None) for row in dict.fromkeys(urgent) if all(wall.gave != row for wall in walls)
    ]
    return (
        walls
        if len(walls) <= MOST_KEY_LINES
        else sorted(walls, key=lambda w: w.gave not in urgent)[:MOST_KEY_LINES]
    )


def _wall_labels(scene: Scene, seen: View, broken: list[Constraint]) -> None:
    is_3d = len(seen.box) == 3
    for axis, unit, (_, high) in zip(scene.axes, identity(3), seen.box, strict=True) if is_3d else ():
        scene.label(axis, [[a * high for a in unit]], "ink", 3)
    for wall in _named_walls(seen, broken):
        if wall not in seen.walls:
            continue
        # Beside the region if there is room, and never near the frame, where it would pass for an axis's name.
        face, sheet = seen.face(wall), seen.sheet(wall) if not is_3d or wall.gave in broken else ()
        spots = _spots(face, (ZERO, Fraction(2, 5))) if is_3d or len(face) > 1 else []
        if not (is_3d and spots):
            spots += _spots(sheet, (ZERO, Fraction(2, 5)) if is_3d else (Fraction(3, 5), Fraction(1, 4)))
        if spots:
            scene.label(_tag(wall), spots, "bad-text" if wall.gave in broken else "good-text", 2)


def _spots(corners: Sequence[Vector], shares: Sequence[Fraction]) -> list[Vector]:
    """Places at each share of the way from the middle to a corner."""
    centre = tuple(sum(values, ZERO) / len(corners) for values in zip(*corners, strict=True))
    ways = [along(corner, centre, -ONE) for corner in corners[:4]]
    return list(dict.fromkeys(along(centre, way, share) for share in shares for way in ways))


def _key(scene: Scene, seen: View, broken: list[Constraint]) -> None:
    for wall in _named_walls(seen, broken):
        is_broken = wall.gave in broken
        marks = "  ✗ broken" * is_broken + "  ◆" * (wall.gave in seen.conflict)
        text = f"{_tag(wall)}:  {symbols.constraint(seen.region.lp, wall.gave)}{marks}"
        scene.note(text, "bad-text" if is_broken else "soft", wall.variable)
    if not seen.corners:
        scene.note("The region is empty: no point meets all those marked ◆.", "ink")
        if any(shape["part"] == "allowed" for shape in scene.shapes):
            scene.note("Grey is the side that such a row allows.")
    elif seen.cuts and len(seen.box) == 3:
        scene.note("The region goes on past the dotted lines.")
