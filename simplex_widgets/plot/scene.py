"""A picture as data. matplotlib paints it for paper and saved output, and the widget paints it in the page."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

ELEVATION, AZIMUTH = 19, 33

Point = list[float]
Exact = Sequence[Fraction]
# A shape has a `kind` (polygon, line, arrow, dot or cross), `points`, a `colour` of the palette, and a `part`
# that says what it shows. `variable` ties it to the tableau, and `weight` is how much labels avoid it.
Shape = dict[str, Any]


def floats(place: Exact) -> Point:
    """One variable is drawn on the horizontal axis."""
    return [*map(float, place), *[0.0] * (len(place) == 1)]


def shape(kind: str, places: Sequence[Exact], colour: str, part: str, **style: Any) -> Shape:
    points = [floats(place) for place in places]
    return {
        "kind": kind,
        "points": _ring(points) if kind == "polygon" else points,
        "colour": colour,
        "part": part,
        **style,
    }


@dataclass
class Scene:
    """`axes` names each coordinate; one with an empty name is not shown. `whole` axes have whole-number ticks."""

    axes: list[str]
    box: list[Point]
    description: str = ""
    whole: bool = False
    shapes: list[Shape] = field(default_factory=list)
    labels: list[dict[str, Any]] = field(default_factory=list)
    key: list[dict[str, Any]] = field(default_factory=list)

    def add(self, kind: str, places: Sequence[Exact], colour: str, part: str, **style: Any) -> None:
        if len(places) >= {"polygon": 3, "line": 2, "arrow": 2}.get(kind, 1):
            self.shapes.append(shape(kind, places, colour, part, **style))

    def label(self, text: str, spots: Sequence[Exact], colour: str, gap: int = 7, bold: bool = False) -> None:
        """The painter puts `text` beside whichever of `spots` has the most room."""
        self.labels.append(
            {"text": text, "spots": list(map(floats, spots)), "colour": colour, "gap": gap, "bold": bold}
        )

    def note(self, text: str, colour: str = "soft", variable: str | None = None) -> None:
        self.key.append({"text": text, "colour": colour, "variable": variable})


def _ring(points: list[Point]) -> list[Point]:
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
