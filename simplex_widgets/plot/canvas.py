"""Paint a scene on a matplotlib Axes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch, Polygon
from matplotlib.text import Annotation
from mpl_toolkits.mplot3d import proj3d
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from .scene import Point, Scene, Shape

FONT_SIZE = 10.5
_ANGLES = np.radians([45, 135, -45, -135, 0, 180, 90, -90, 20, 160, -20, -160])


COLOURS = {"ink": "#1c1c1c", "soft": "#595959", "good": "#0072b2", "bad": "#d55e00"}
COLOURS |= {"good-text": "#00649d", "bad-text": "#a84400"}


class _Label(Annotation):
    """A label that follows its point when a 3D view is turned."""

    canvas: Canvas
    place: Point

    def draw(self, renderer: Any) -> None:
        self.xy = self.canvas.flat(self.place)
        super().draw(renderer)


class _Arrow(FancyArrowPatch):
    canvas: Canvas
    ends: tuple[Point, Point]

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

    def flat(self, place: Point) -> tuple[float, float]:
        x, y, *_ = proj3d.proj_transform(*place, self.ax.get_proj()) if self.is_3d else place
        return float(x), float(y)

    def fit(self, places: Sequence[Point]) -> None:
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
        seen = (np.array(places) - limits.mean(axis=1)) / spans @ screen.T
        x, y, z = limits + ((seen.min(axis=0) + seen.max(axis=0)) / 2 @ screen * spans)[:, None]
        ax.set(xlim=x, ylim=y, zlim=z)
        ax.set_box_aspect((1, 1, 1))
        ax.apply_aspect()
        extent = np.ptp([self._on_page(place) for place in places], axis=0)
        room = np.ptp(self._frame(), axis=0) * [0.74, 0.84]
        ax.set_box_aspect((1, 1, 1), zoom=float((room / extent).min()))

    def shape(self, shape: Shape, order: int) -> None:
        ax, kind, points, colour = self.ax, shape["kind"], shape["points"], COLOURS[shape["colour"]]
        style = {
            "zorder": 1 + order / 10_000,
            "alpha": shape.get("alpha"),
            "gid": shape["part"],
            "clip_on": False,
        }
        marks = np.array([self._on_page(point) for point in points])
        if kind == "polygon" and self.is_3d:
            ax.add_collection(Poly3DCollection([points], facecolor=colour, linewidth=0, **style))
        elif kind == "polygon":
            ax.add_patch(Polygon(points, facecolor=colour, linewidth=0, **style))
        elif kind == "arrow":
            start, end = map(self.flat, points)
            head = _Arrow(
                start, end, arrowstyle="-|>", mutation_scale=19, shrinkB=5, color=colour, lw=0, **style
            )
            head.canvas, head.ends = self, points
            ax.add_artist(head)
        elif kind == "line":
            dashes = (0, shape["dashes"]) if shape.get("dashes") else "-"
            ax.plot(*np.array(points).T, color=colour, lw=shape["width"], ls=dashes, **style)
            marks = np.linspace(marks[0], marks[1], 40)
        else:
            marker, fill = "o" if kind == "dot" else "X", "none" if shape.get("hollow") else colour
            ax.plot(
                *np.array(points).T, ls="", marker=marker, mec=colour, mfc=fill, ms=shape["size"], **style
            )
        self._marks.append((marks, shape.get("weight", 0)))

    def label(self, text: str, places: Sequence[Point], gap: float = 7, **style: Any) -> None:
        """Put `text` beside whichever of `places` has the most room."""
        half = np.array([0.29 * FONT_SIZE * len(text) + 2, 0.62 * FONT_SIZE])
        frame = self._frame()
        options = []
        for rank, place in enumerate(places):
            anchor = self._on_page(place)
            for distance in (gap, gap + 14, gap + 30, gap + 50):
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
        leader = {"arrowstyle": "-", "color": COLOURS["soft"], "lw": 0.7, "shrinkA": 0, "shrinkB": 3}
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
            bbox={"boxstyle": "round,pad=0.1", "facecolor": "white", "alpha": 0.75, "linewidth": 0},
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

    def _on_page(self, place: Point) -> Any:
        return self.ax.transData.transform(self.flat(place)) * 72 / self.ax.figure.dpi


def paint(ax: Any, scene: Scene) -> None:
    canvas = Canvas(ax)
    _frame(canvas, scene)
    for order, shape in enumerate(scene.shapes):
        canvas.shape(shape, order)
    for label in scene.labels:
        weight = "bold" if label["bold"] else "normal"
        canvas.label(
            label["text"], label["spots"], label["gap"], color=COLOURS[label["colour"]], weight=weight
        )
    if scene.key:
        _key(ax, scene)


def _frame(canvas: Canvas, scene: Scene) -> None:
    ax = canvas.ax
    ax.set(xlim=scene.box[0], ylim=scene.box[1], facecolor="none")
    if canvas.is_3d:
        ax.set_zlim(scene.box[2])
        # Shapes are stacked in the order given, so no face can hide the path.
        ax.computed_zorder = False
        ax.set_proj_type("ortho")
        ax.set_axis_off()
        canvas.fit([point for shape in scene.shapes for point in shape["points"]])
        return
    ax.tick_params(colors=COLOURS["soft"], labelsize=FONT_SIZE - 1)
    ax.locator_params(nbins=6)
    ax.locator_params(axis="x", integer=scene.whole)
    ax.spines[:].set(color=COLOURS["soft"], visible=False)
    for axis, side, name in zip((ax.xaxis, ax.yaxis), ("bottom", "left"), scene.axes, strict=True):
        axis.set_label_text(name, parse_math=False, color=COLOURS["ink"], fontsize=FONT_SIZE + 1)
        axis.labelpad = 1
        axis.set_visible(bool(name))
        ax.spines[side].set_visible(bool(name))
    ax.apply_aspect()


def _key(ax: Any, scene: Scene) -> None:
    key = ax.legend(
        [Line2D([], [], linestyle="")] * len(scene.key),
        [""] * len(scene.key),
        loc="upper center",
        bbox_to_anchor=(0.5, 0) if ax.name == "3d" else (0.43, -0.15),
        frameon=False,
        handlelength=0,
        handletextpad=0,
        labelspacing=0.3,
        borderaxespad=0,
        fontsize=FONT_SIZE - 0.5,
    )
    # Set afterwards, because a legend hides labels that begin with "_" and typesets those with "$".
    for text, line in zip(key.get_texts(), scene.key, strict=True):
        text.set(text=line["text"], color=COLOURS[line["colour"]], parse_math=False, usetex=False)
