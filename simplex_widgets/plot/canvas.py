"""Paint a scene on a matplotlib Axes."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import rcParams
from matplotlib.colors import to_hex, to_rgb
from matplotlib.font_manager import FontProperties
from matplotlib.patches import FancyArrowPatch, Polygon
from matplotlib.patheffects import withStroke
from matplotlib.text import Annotation
from matplotlib.textpath import text_to_path
from mpl_toolkits.mplot3d import proj3d
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from .placing import LabelPlace, Room
from .scene import Label, Point, Scene, Shape

_LIGHT = {
    "ink": "#1c1c1c",
    "soft": "#595959",
    "good": "#0072b2",
    "bad": "#d55e00",
    "good-text": "#00649d",
    "bad-text": "#a84400",
}
_DARK = {
    "ink": "#f2f2f2",
    "soft": "#bbbbbb",
    "good": "#56b4e9",
    "bad": "#e69f00",
    "good-text": "#56b4e9",
    "bad-text": "#e69f00",
}


class _Label(Annotation):
    """A label that follows its point when a 3D view is turned."""

    canvas: Canvas
    place: Point

    def draw(self, renderer: Any) -> None:
        self.xy = self.canvas.flat(self.place)
        super().draw(renderer)


class _Arrow(FancyArrowPatch):
    canvas: Canvas
    ends: list[Point]

    def do_3d_projection(self) -> float:
        """A 3D Axes asks each patch for its depth; the path is drawn over everything."""
        return 0.0

    def draw(self, renderer: Any) -> None:
        self.set_positions(*map(self.canvas.flat, self.ends))
        super().draw(renderer)


class Canvas:
    """Follows the user's matplotlib style: its font, and a light or a dark figure."""

    def __init__(self, ax: Any) -> None:
        self.ax, self.is_3d = ax, ax.name == "3d"
        self.paper = to_rgb(ax.figure.get_facecolor())
        self.colours = (_LIGHT if sum(self.paper) > 1.5 else _DARK) | {"paper": to_hex(self.paper)}
        self.font_size = rcParams["font.size"] * 1.1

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
        room = np.ptp(self.frame(), axis=0) * [0.84, 0.88]
        ax.set_box_aspect((1, 1, 1), zoom=float((room / extent).min()))

    def shape(self, shape: Shape, order: int, room: Room) -> None:
        shape = self._in_depth(shape)
        ax, kind, points, colour = self.ax, shape["kind"], shape["points"], self.colours[shape["colour"]]
        style: dict[str, Any] = {
            "zorder": 1 + order / 10_000,
            "alpha": shape.get("alpha"),
            "gid": shape["part"],
            "clip_on": False,
        }
        marks = np.array([self._on_page(point) for point in points])
        if kind == "polygon":
            marks = np.vstack([marks.mean(axis=0) * (1 - share) + marks * share for share in (0.2, 0.5, 0.8)])
        if kind == "polygon" and self.is_3d:
            ax.add_collection(Poly3DCollection([points], facecolor=colour, linewidth=0, **style))
        elif kind == "polygon":
            ax.add_patch(Polygon(points, facecolor=colour, linewidth=0, **style))
        elif kind == "arrow":
            start, end = map(self.flat, points)
            head = _Arrow(
                start, end, arrowstyle="-|>", mutation_scale=19, shrinkB=7, color=colour, lw=0, **style
            )
            head.canvas, head.ends = self, points
            ax.add_artist(head)
        elif kind == "line":
            dashes = (0, shape["dashes"]) if shape.get("dashes") else "-"
            ax.plot(*np.array(points).T, color=colour, lw=0.85 * shape["width"], ls=dashes, **style)
            marks = np.linspace(marks[0], marks[1], int(np.hypot(*(marks[1] - marks[0])) / 5) + 2)
        else:
            marker, fill = "o" if kind == "dot" else "X", "none" if shape.get("hollow") else colour
            ax.plot(
                *np.array(points).T, ls="", marker=marker, mec=colour, mfc=fill, ms=shape["size"], **style
            )
        room.avoid(marks, shape.get("weight", 0))

    def label(self, label: Label, room: Room) -> None:
        size = self.font_size * (0.88 if label.get("small") else 1)
        font = FontProperties(size=size, weight="bold" if label.get("bold") else "normal")
        front = [] if self._is_behind(label.get("normals", [])) else label.get("face", [])
        spots, line, face = (
            np.array([self._on_page(p) for p in points])
            for points in (label["spots"], label.get("along", []), front)
        )
        for text in dict.fromkeys([label["text"], label.get("short", label["text"])]):
            width = text_to_path.get_text_width_height_descent(text, font, ismath=False)[0]
            if place := room.take(label, np.array([0.52 * width + 1, 0.62 * size]), spots, line, face):
                self._write(text, label, place, font)
                return

    def _write(self, text: str, label: Label, place: LabelPlace, font: FontProperties) -> None:
        leader = {"arrowstyle": "-", "color": self.colours["soft"], "lw": 0.7, "shrinkA": 0, "shrinkB": 0}
        written = _Label(
            text,
            self.flat(label["spots"][place.spot]),
            tuple(place.offset),
            textcoords="offset points",
            arrowprops=leader if place.has_leader else None,
            annotation_clip=False,
            ha="center",
            va="center",
            rotation=place.angle,
            fontproperties=font,
            color=self.colours[label["colour"]],
            parse_math=False,
            usetex=False,
            zorder=10,
            path_effects=[withStroke(linewidth=2, foreground=(*self.paper, 0.8))],
        )
        written.canvas, written.place = self, label["spots"][place.spot]
        self.ax.add_artist(written)
        written.set_clip_on(False)

    def _facing(self, normal: Point, way: Point) -> float:
        """How squarely a face looks along `way`, from −1 to 1."""
        seen = np.array(normal) * np.ptp([self.ax.get_xlim(), self.ax.get_ylim(), self.ax.get_zlim()], axis=1)
        return float(seen @ way / np.linalg.norm(seen) / np.linalg.norm(way))

    def _is_behind(self, normals: Sequence[Point]) -> bool:
        if not normals:
            return False
        up, around = np.radians([self.ax.elev, self.ax.azim])
        eye = [np.cos(up) * np.cos(around), np.cos(up) * np.sin(around), np.sin(up)]
        return all(self._facing(normal, eye) <= 0 for normal in normals)

    def _in_depth(self, shape: Shape) -> Shape:
        """A face in front is shaded by how it meets the light, and what is behind is faint."""
        if not (normals := shape.get("normals")):
            return shape
        is_behind = self._is_behind(normals)
        if shape["kind"] != "polygon":
            return {**shape, "width": 0.9, "dashes": [4, 3]} if is_behind else shape
        around = np.radians(self.ax.azim) + 0.9
        lit = self._facing(normals[0], [np.cos(around), np.sin(around), 1.2])
        return {**shape, "alpha": 0.04 if is_behind else shape["alpha"] * (1.1 - 0.8 * lit)}

    def frame(self) -> Any:
        """Where labels may go. A 3D Axes shrinks to a square, but its whole slot is free."""
        slot = self.ax.get_position(original=self.is_3d).transformed(self.ax.figure.transSubfigure)
        return slot.get_points() * 72 / self.ax.figure.dpi

    def _on_page(self, place: Point) -> Any:
        return self.ax.transData.transform(self.flat(place)) * 72 / self.ax.figure.dpi


def paint(ax: Any, scene: Scene) -> None:
    canvas = Canvas(ax)
    _set_axes(canvas, scene)
    room = Room(canvas.frame())
    for order, shape in enumerate(scene.shapes):
        canvas.shape(shape, order, room)
    for label in scene.labels:
        canvas.label(label, room)
    ax.annotate(
        "\n".join(note_lines(scene)),
        (0.5, 0),
        (0, -2 if canvas.is_3d else -3.3 * canvas.font_size),
        xycoords="axes fraction",
        textcoords="offset points",
        ha="center",
        va="top",
        color=canvas.colours["soft"],
        fontsize=0.85 * canvas.font_size,
        parse_math=False,
        usetex=False,
        gid="notes",
    )


def note_lines(scene: Scene) -> list[str]:
    return textwrap.wrap(" ".join(scene.notes), 56)


def _set_axes(canvas: Canvas, scene: Scene) -> None:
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
    ax.tick_params(colors=canvas.colours["soft"], labelsize=0.9 * canvas.font_size)
    ax.locator_params(nbins=6)
    ax.locator_params(axis="x", integer=scene.is_counted)
    ax.spines[:].set(color=canvas.colours["soft"], visible=False)
    for axis, side, name in zip((ax.xaxis, ax.yaxis), ("bottom", "left"), scene.axes, strict=True):
        axis.set_label_text(
            name, parse_math=False, color=canvas.colours["ink"], fontsize=1.1 * canvas.font_size
        )
        axis.labelpad = 1
        axis.set_visible(bool(name))
        ax.spines[side].set_visible(bool(name))
    ax.apply_aspect()
