"""Lines, polygons and labels on a 2D or 3D Axes, from exact coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.patches import FancyArrowPatch, Polygon
from matplotlib.text import Annotation
from mpl_toolkits.mplot3d import proj3d
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from ..core.lp import Vector

FONT_SIZE = 10.5
_ANGLES = np.radians([45, 135, -45, -135, 0, 180, 90, -90, 20, 160, -20, -160])


@dataclass(frozen=True)
class Palette:
    ink: str = "#1c1c1c"
    soft: str = "#595959"
    paper: str = "#fffffe"
    good: str = "#0072b2"
    bad: str = "#d55e00"
    good_text: str = "#00649d"
    bad_text: str = "#a84400"


COLOURS = Palette()


class _Label(Annotation):
    """A label that follows its point when a 3D view is turned."""

    canvas: Canvas
    place: Vector

    def draw(self, renderer: Any) -> None:
        self.xy = self.canvas.flat(self.place)
        super().draw(renderer)


class _Arrow(FancyArrowPatch):
    canvas: Canvas
    ends: tuple[Vector, Vector]

    def do_3d_projection(self) -> float:
        """A 3D Axes asks each patch for its depth; the path is drawn over everything."""
        return 0.0

    def draw(self, renderer: Any) -> None:
        self.set_positions(*map(self.canvas.flat, self.ends))
        super().draw(renderer)


class Canvas:
    """Remembers what labels should keep clear of, in points on the page."""

    def __init__(self, ax: Any) -> None:
        self.ax, self.is_3d = ax, ax.name == "3d"
        self._marks: list[tuple[Any, float]] = []
        self._boxes: list[Any] = []

    def floats(self, places: Sequence[Vector]) -> Any:
        """One variable is drawn on the horizontal axis."""
        return np.array([[*map(float, place), *[0.0] * (len(place) == 1)] for place in places])

    def flat(self, place: Vector) -> tuple[float, float]:
        coordinates = self.floats([place])[0]
        x, y, *_ = proj3d.proj_transform(*coordinates, self.ax.get_proj()) if self.is_3d else coordinates
        return float(x), float(y)

    def fit(self, places: Sequence[Vector]) -> None:
        """Centre and zoom a 3D view so that `places` fill it, with a margin for labels."""
        ax = self.ax
        limits = np.array([ax.get_xlim(), ax.get_ylim(), ax.get_zlim()])
        spans = limits[:, 1] - limits[:, 0]
        up, around = np.radians([ax.elev, ax.azim])
        screen = np.array(
            [
                [-np.sin(around), np.cos(around), 0],
                [-np.sin(up) * np.cos(around), -np.sin(up) * np.sin(around), np.cos(up)],
            ]
        )
        seen = (self.floats(places) - limits.mean(axis=1)) / spans @ screen.T
        x, y, z = limits + ((seen.min(axis=0) + seen.max(axis=0)) / 2 @ screen * spans)[:, None]
        ax.set(xlim=x, ylim=y, zlim=z)
        ax.set_box_aspect((1, 1, 1))
        ax.apply_aspect()
        extent = np.ptp([self._on_page(place) for place in places], axis=0)
        room = np.ptp(self._frame(), axis=0) * [0.74, 0.84]
        ax.set_box_aspect((1, 1, 1), zoom=float((room / extent).min()))

    def line(self, ends: Sequence[Vector], weight: float = 0.3, **style: Any) -> None:
        """`weight` is how much a label should mind covering it."""
        self.ax.plot(*self.floats(ends).T, **style)
        self._marks.append((np.linspace(self._on_page(ends[0]), self._on_page(ends[-1]), 40), weight))

    def dots(self, places: Sequence[Vector], weight: float = 20, **style: Any) -> None:
        if places:
            self.ax.plot(*self.floats(places).T, linestyle="", **{"marker": "o"} | style)
            self._marks.append((np.array([self._on_page(place) for place in places]), weight))

    def arrow(self, start: Vector, end: Vector, colour: str) -> None:
        """The head alone: the shaft is a line, so that it can be dashed."""
        head = _Arrow(
            self.flat(start),
            self.flat(end),
            arrowstyle="-|>",
            mutation_scale=19,
            shrinkB=5,
            color=colour,
            lw=0,
            zorder=7,
        )
        head.canvas, head.ends = self, (start, end)
        self.ax.add_artist(head)

    def polygon(self, corners: Sequence[Vector], **style: Any) -> None:
        """A convex polygon, from its corners in any order."""
        if len(corners) < 3:
            return
        points = self.floats(corners)
        centred = (points - points.mean(axis=0)) / np.where(
            np.ptp(points, axis=0) > 0, np.ptp(points, axis=0), 1
        )
        in_plane = centred @ np.linalg.svd(centred)[2][:2].T
        ring = points[np.argsort(np.arctan2(*in_plane.T))]
        if self.is_3d:
            self.ax.add_collection(Poly3DCollection([ring], linewidth=0, **style), autolim=False)
        else:
            self.ax.add_patch(Polygon(ring, linewidth=0, **style))

    def label(self, text: str, places: Sequence[Vector], gap: float = 7, **style: Any) -> None:
        """Put `text` beside whichever of `places` has the most room."""
        half = np.array([0.29 * FONT_SIZE * len(text) + 2, 0.62 * FONT_SIZE])
        frame = self._frame()
        options = []
        for rank, place in enumerate(places):
            anchor = self._on_page(place)
            for distance in (gap, gap + 14, gap + 30):
                for k, angle in enumerate(_ANGLES):
                    way = np.array([np.cos(angle), np.sin(angle)])
                    offset = way * distance + np.clip(way * 1.5, -1, 1) * half
                    box = np.array([anchor + offset - half, anchor + offset + half])
                    outside = np.maximum(frame[0] - box[0], 0).sum() + np.maximum(box[1] - frame[1], 0).sum()
                    options.append(
                        (distance * 0.25 + k * 0.02 + rank * 0.2 + outside * 50, box, place, offset, distance)
                    )
        boxes = np.array([option[1] for option in options])
        costs = np.array([option[0] for option in options]) + self._clashes(boxes)
        _, box, place, offset, distance = options[int(costs.argmin())]
        self._boxes.append(box)
        leader = {"arrowstyle": "-", "color": COLOURS.soft, "lw": 0.7, "shrinkA": 0, "shrinkB": 3}
        label = _Label(
            text,
            self.flat(place),
            tuple(offset),
            textcoords="offset points",
            arrowprops=leader if distance > gap else None,
            annotation_clip=False,
            ha="center",
            va="center",
            fontsize=FONT_SIZE,
            parse_math=False,
            usetex=False,
            zorder=10,
            bbox={"boxstyle": "round,pad=0.1", "facecolor": COLOURS.paper, "alpha": 0.75, "linewidth": 0},
            **style,
        )
        label.canvas, label.place = self, place
        self.ax.add_artist(label)
        label.set_clip_on(False)

    def _clashes(self, boxes: Any) -> Any:
        low, high = boxes[:, None, 0], boxes[:, None, 1]
        costs = np.zeros(len(boxes))
        for points, weight in self._marks:
            costs += weight * ((points > low - 2) & (points < high + 2)).all(axis=2).sum(axis=1)
        for other in self._boxes:
            overlap = np.minimum(boxes[:, 1], other[1]) - np.maximum(boxes[:, 0], other[0])
            costs += np.maximum(overlap, 0).prod(axis=1)
        return costs

    def _frame(self) -> Any:
        """Where labels may go. A 3D Axes shrinks to a square, but its whole slot is free."""
        slot = self.ax.get_position(original=self.is_3d).transformed(self.ax.figure.transSubfigure)
        return slot.get_points() * 72 / self.ax.figure.dpi

    def _on_page(self, place: Vector) -> Any:
        return self.ax.transData.transform(self.flat(place)) * 72 / self.ax.figure.dpi
