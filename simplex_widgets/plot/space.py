"""What makes a region in three dimensions readable: a solid with faces, axes with a scale, and a good angle."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, product

from simplex_widgets.core.numbers import ZERO, round_values
from simplex_widgets.core.problem.lp import Vector, identity
from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import View, view
from simplex_widgets.words.symbols import decimal, name

from .scene import ON_ARRIVAL, Label, Point, Scene, Shape, floats, shapes_of

# Elevations and azimuths that keep the axes as textbooks draw them.
_ANGLES = [[up, around] for up in (20.0, 28.0, 14.0) for around in (33.0, 24.0, 57.0, 66.0)]
_FURTHER_ANGLES = [[up, around] for up in (16.0, 26.0) for around in (12.0, 76.0)]
_CLEAR = 0.12


def normals(seen: View, places: Sequence[Vector]) -> list[Point]:
    """A flat region is seen from both sides, so it has none."""
    is_solid = all(len(seen.face(wall)) < len(seen.corners) for wall in seen.walls)
    return [floats(normal) for normal in seen.normals(places)] if is_solid else []


def solid(seen: View) -> list[Shape]:
    """Faces and edges carry their normals, by which the painter shades those in front and fades those behind."""
    shapes = _axes(seen)
    for wall in seen.walls:
        face = seen.face(wall)
        shapes += shapes_of(
            "polygon",
            face,
            "good",
            "wall",
            alpha=0.26,
            weight=1.2,
            variable=wall.variable,
            normals=normals(seen, face),
        )
        if wall.gave in seen.conflict:
            shapes += shapes_of(
                "polygon", seen.sheet(wall), "good", "wall", alpha=0.1, variable=wall.variable
            )
    for edge in seen.edges:
        width = 5 if len(seen.corners) == 2 else 1.6
        shapes += shapes_of(
            "line", edge, "good", "edge", width=width, weight=0.6, normals=normals(seen, edge)
        )
    for cut in seen.cuts:
        shapes += shapes_of("line", cut, "good", "cut", width=1, dashes=[1, 3], weight=0.1)
    return shapes


def _ticks(low: Fraction, high: Fraction) -> list[Fraction]:
    return [value for value in round_values(low, high, 2) if value]


def _axes(seen: View) -> list[Shape]:
    shapes = []
    for unit, limits in zip(identity(3), seen.box, strict=True):
        ends = [[a * limit for a in unit] for limit in limits]
        shapes += shapes_of("line", ends, "soft", "axis", width=0.9, weight=0.6)
        ticks = [[a * value for a in unit] for value in _ticks(*limits)]
        shapes += shapes_of("dot", ticks, "soft", "tick", size=3, weight=1)
    return shapes


def plumb_line(here: Vector) -> list[Shape]:
    """From a point down or up to the floor, and from there to the two axes, which shows how deep it lies."""
    x, y, _ = here
    foot = (x, y, ZERO)
    lines = [(here, foot), (foot, (x, ZERO, ZERO)), (foot, (ZERO, y, ZERO))]
    return [
        shape
        for ends in lines
        if ends[0] != ends[1]
        for shape in shapes_of(
            "line", ends, "soft", "plumb", width=0.9, dashes=[1, 2.5], weight=0.3, span=ON_ARRIVAL
        )
    ]


@lru_cache(maxsize=16)
def axis_labels(seen: View) -> list[Label]:
    scene = Scene([], [])
    for axis, unit, (_, high) in zip(seen.region.axes, identity(3), seen.box, strict=True):
        scene.label(name(axis), [[a * high for a in unit]], "ink", 3)
    for unit, limits in zip(identity(3), seen.box, strict=True):
        for value in reversed(_ticks(*limits)):
            scene.label(decimal(value), [[a * value for a in unit]], "soft", 3, small=True, optional=True)
    return scene.labels


@lru_cache(maxsize=16)
def _first_angles(region: Region) -> list[float]:
    seen = view(region, [])
    return max(_ANGLES, key=lambda angles: _clearance(seen, seen.corners, (), angles))


@lru_cache(maxsize=64)
def best_angles(seen: View, outside: tuple[Vector, ...]) -> list[float]:
    """Where corners hide one another least. It changes only if the stops `outside` the region could not be told apart."""
    first = _first_angles(seen.region)
    if _clearance(seen, outside, seen.vertices, first) >= _CLEAR:
        return first
    return max(
        [first, *_ANGLES, *_FURTHER_ANGLES],
        key=lambda angles: _clearance(seen, outside, seen.vertices, angles),
    )


def _clearance(seen: View, places: Sequence[Vector], others: Sequence[Vector], angles: list[float]) -> float:
    """How near one of `places` seems to come to another, or to one of `others`, with the box 1 wide."""
    up, around = map(math.radians, angles)

    def flat(here: Vector) -> tuple[float, float]:
        x, y, z = (float((a - low) / (high - low)) for a, (low, high) in zip(here, seen.box, strict=True))
        depth = x * math.cos(around) + y * math.sin(around)
        return y * math.cos(around) - x * math.sin(around), depth * math.sin(up) - z * math.cos(up)

    own, rest = list(map(flat, places)), list(map(flat, others))
    return round(
        min((math.dist(*pair) for pair in [*combinations(own, 2), *product(own, rest)]), default=1), 2
    )
