"""A picture as data. matplotlib paints it for paper and saved output, and the widget paints it in the page."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, Literal, TypedDict

if TYPE_CHECKING:
    from typing_extensions import Unpack

Point = list[float]
Exact = Sequence[Fraction]
Kind = Literal["polygon", "line", "arrow", "dot", "cross"]
Colour = Literal["ink", "soft", "good", "bad", "good-text", "bad-text", "paper"]


ON_ARRIVAL = [1.0, 1.0]


class Style(TypedDict, total=False):
    width: float
    dashes: list[float]
    alpha: float
    size: float
    hollow: bool
    # How much labels avoid it.
    weight: float
    # Ties it to a row or a column of the tableau.
    variable: str | None
    # In 3D, the outward normals of the faces that it lies on. It is behind if they all face away.
    normals: list[Point]
    # The part of the last move, from 0 to 1, during which it is drawn. With none, it is always there.
    span: list[float]


class Shape(Style):
    kind: Kind
    points: list[Point]
    colour: Colour
    # What it shows.
    part: str


class LabelStyle(TypedDict, total=False):
    bold: bool
    small: bool
    # It is left out where there is no clear room beside its spot.
    optional: bool
    # What to write where the whole text has no room.
    short: str
    # The ends of a line to write along, if it fits.
    along: list[Point]
    # The corners of a face to write on, if it fits and is in front, or else to point at.
    face: list[Point]
    normals: list[Point]
    # It appears when the point has arrived.
    arrives: bool
    variable: str | None


class Label(LabelStyle):
    """The painter puts `text` beside whichever of `spots` has the most room, at least `gap` away."""

    text: str
    spots: list[Point]
    colour: Colour
    gap: float


def floats(place: Exact) -> Point:
    """One variable is drawn on the horizontal axis."""
    return [float(place[0]), 0.0] if len(place) == 1 else list(map(float, place))


def shapes_of(
    kind: Kind, places: Sequence[Exact], colour: Colour, part: str, **style: Unpack[Style]
) -> list[Shape]:
    """The shape, or nothing if there are too few places to make one."""
    if len(places) < {"polygon": 3, "line": 2, "arrow": 2}.get(kind, 1):
        return []
    points = [floats(place) for place in places]
    return [
        {
            "kind": kind,
            "points": ring(points) if kind == "polygon" else points,
            "colour": colour,
            "part": part,
            **style,
        }
    ]


@dataclass
class Scene:
    """`axes` names each coordinate; one with an empty name is not shown. Earlier labels get the better places."""

    axes: list[str]
    box: list[Point]
    description: str = ""
    # The horizontal axis counts pivots, so its ticks are whole numbers.
    is_counted: bool = False
    # The axes cross at the origin, and not at the picture's corner.
    has_origin: bool = False
    # Elevation and azimuth, in degrees, from which a 3D scene is first seen.
    angles: list[float] = field(default_factory=lambda: [0.0, 0.0])
    # Where the point came from and where it is, or just where it is.
    move: list[Point] = field(default_factory=list)
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def add(
        self, kind: Kind, places: Sequence[Exact], colour: Colour, part: str, **style: Unpack[Style]
    ) -> None:
        self.shapes += shapes_of(kind, places, colour, part, **style)

    def label(
        self, text: str, spots: Sequence[Exact], colour: Colour, gap: float = 7, **style: Unpack[LabelStyle]
    ) -> None:
        if text and spots:
            self.labels.append(
                {"text": text, "spots": list(map(floats, spots)), "colour": colour, "gap": gap, **style}
            )


def ring(points: list[Point]) -> list[Point]:
    """The corners of a convex polygon, in order."""
    columns = [
        [(a - sum(column) / len(column)) / (max(column) - min(column) or 1) for a in column]
        for column in zip(*points, strict=True)
    ]
    pairs = [(xs, ys) for k, xs in enumerate(columns) for ys in columns[:k]]
    # Seen along the axis that shows it widest, the polygon is still convex.
    xs, ys = max(
        pairs, key=lambda pair: max(abs(pair[0][0] * y - pair[1][0] * x) for x, y in zip(*pair, strict=True))
    )
    return [points[k] for k in sorted(range(len(points)), key=lambda k: math.atan2(ys[k], xs[k]))]
