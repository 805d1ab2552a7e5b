"""The region, and its constraints with their inequalities written on them."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import Constraint, Vector
from simplex_widgets.geometry.polyhedron import along
from simplex_widgets.geometry.region import Wall
from simplex_widgets.geometry.view import View

from . import space, words
from .scene import Colour, Label, LabelStyle, Scene, Shape, floats, ring, shapes_of

MOST_NAMED = 9
# How far a wall's label may be from the middle of its line or face, as a share of the way to a corner.
_SHARES = (ZERO, Fraction(2, 5), Fraction(3, 4))


class Breach(NamedTuple):
    """The constraints that the point does not meet, and whether that is a mistake."""

    rows: tuple[Constraint, ...] = ()
    is_fault: bool = False


@lru_cache(maxsize=16)
def region_shapes(seen: View) -> list[Shape]:
    shapes = space.solid(seen) if len(seen.box) == 3 else _flat(seen)
    size = 12 if len(seen.corners) == 1 else 4.5
    return shapes + shapes_of("dot", seen.vertices, "good", "vertices", size=size, weight=2)


def _flat(seen: View) -> list[Shape]:
    shapes = shapes_of("polygon", seen.corners, "good", "region", alpha=0.17)
    for wall in seen.walls:
        if wall.gave in seen.conflict and wall.gave.row is not None:
            shapes += shapes_of("polygon", seen.side(wall), "soft", "allowed", alpha=0.13)
        shapes += shapes_of(
            "line", _line(seen, wall), "soft", "wall", width=0.9, weight=1, variable=wall.variable
        )
    for edge in seen.edges:
        # A region with no area would be lost under the lines that make it.
        shapes += shapes_of(
            "line", edge, "good", "edge", width=5 if len(seen.corners) == 2 else 1.8, weight=1
        )
    return shapes


def _line(seen: View, wall: Wall) -> tuple[Vector, ...]:
    """With one variable a wall is a point, which is drawn as a short upright line."""
    ends = seen.sheet(wall)
    return (
        ends
        if len(seen.box) == 2
        else tuple((*end, height) for end in ends for height in (-ONE / 3, ONE / 3))
    )


def broken_shapes(seen: View, wall: Wall, is_fault: bool, crossed_at: float) -> list[Shape]:
    """A wall that the point is on the wrong side of. It stands out from the moment that it is crossed."""
    colour: Colour = "bad" if is_fault else "ink"
    span, tie = [crossed_at, crossed_at], wall.variable
    if len(seen.box) == 3:
        face = seen.face(wall)
        if len(face) < 3:
            return shapes_of(
                "polygon",
                seen.sheet(wall),
                colour,
                "broken",
                alpha=0.15 if is_fault else 0.07,
                variable=tie,
                span=span,
            )
        # Without paper under it, orange over blue would be brown.
        shapes = shapes_of("polygon", face if is_fault else (), "paper", "beyond", alpha=0.7, span=span)
        shapes += shapes_of(
            "polygon", face, colour, "broken", alpha=0.3 if is_fault else 0.12, variable=tie, span=span
        )
        for edge in (edge for edge in seen.edges if set(edge) <= set(face)):
            shapes += shapes_of("line", edge, colour, "broken", width=1.8, variable=tie, span=span)
        return shapes
    beyond = shapes_of(
        "polygon", seen.far_side(wall) if is_fault else (), colour, "beyond", alpha=0.09, span=span
    )
    width = 2.6 if is_fault else 1.6
    return beyond + shapes_of(
        "line", _line(seen, wall), colour, "broken", width=width, weight=1, variable=tie, span=span
    )


@lru_cache(maxsize=64)
def wall_labels(seen: View, breach: Breach) -> list[Label]:
    """The broken ones come first. The plain `x ≥ 0` of an axis needs no label until it matters."""
    scene, urgent, lp = Scene([], []), [*breach.rows, *seen.conflict], seen.region.lp
    walls = [w for w in seen.walls if w.variable not in seen.region.axes or w.gave.rhs or w.gave in urgent]
    if len(seen.box) == 3 and breach.is_fault and any(wall.gave in urgent for wall in walls):
        # A mistake takes the picture far from the region, which leaves room only for what was broken.
        walls = [wall for wall in walls if wall.gave in urgent]
    for wall in sorted(walls, key=lambda w: w.gave not in urgent)[:MOST_NAMED]:
        is_broken = wall.gave in breach.rows
        is_fault = is_broken and breach.is_fault
        style: LabelStyle = {
            "bold": wall.gave in urgent,
            "variable": wall.variable,
            "short": words.wall_name(wall, is_fault),
        }
        is_side = len(seen.face(wall)) >= len(seen.box)
        if len(seen.box) == 3:
            spots = spots_on(seen.face(wall) or seen.sheet(wall), _SHARES[:2])
            if is_side:
                style["face"] = ring(list(map(floats, seen.face(wall))))
                style["normals"] = space.normals(seen, seen.face(wall))
        else:
            ends = _line(seen, wall)
            spots = spots_on(seen.face(wall) if is_side and len(seen.box) == 2 else ends, _SHARES) + spots_on(
                ends, _SHARES[1:]
            )
            style["along"] = list(map(floats, ends))
        colour: Colour = (
            "bad-text" if is_fault else "ink" if is_broken else "good-text" if is_side else "soft"
        )
        scene.label(words.on_wall(lp, wall, is_fault), spots, colour, 3, **style)
    return scene.labels


def spots_on(corners: Sequence[Vector], shares: Sequence[Fraction] = _SHARES) -> list[Vector]:
    """Places at each share of the way from the middle to a corner."""
    centre = tuple(sum(values, ZERO) / len(corners) for values in zip(*corners, strict=True))
    ways = [along(corner, centre, -ONE) for corner in corners[:4]]
    return list(dict.fromkeys(along(centre, way, share) for share in shares for way in ways))
