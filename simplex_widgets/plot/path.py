"""Pictures of a walk with matplotlib: on an Axes, as a PNG for saved output, or as an animation."""

from __future__ import annotations

import io
import os
import warnings
from collections.abc import Iterable
from typing import Any

from matplotlib.figure import Figure
from PIL import Image

from ..core.attempt import Attempt
from ..core.errors import InputError
from ..core.lp import LP
from ..core.parametric import Curve
from ..core.tableau import Move, Tableau
from ..formats.text import as_problem
from ..geometry.region import Region
from .canvas import paint
from .choice import Show, default_show, scene_of, view_of
from .region_scene import region_scene
from .scene import AZIMUTH, ELEVATION, Scene
from .value_scenes import curve_scene

MOST_FRAMES = 100
_WIDTH, _PLOT_HEIGHT, _KEY_LINE = 5, 3.4, 0.2


def plot_path(
    lp: LP | Tableau | str,
    moves: Iterable[Move] = (),
    ax: Any = None,
    *,
    show: Show | None = None,
    method: str = "two-phase",
) -> Any:
    """Draw the walk that `moves` take, and return the matplotlib Axes.

    `show` is "region", "objective", "bases", or two variables to project on. By default it is the region, if
    that can be drawn. For a region in three dimensions, an `ax` of your own needs `projection="3d"`.
    """
    region, tableaux = _walk(lp, moves, method)
    return _painted(scene_of(region, tableaux, show or default_show(region, tableaux[0])), ax)


def plot_curve(curve: Curve, ax: Any) -> Any:
    return _painted(curve_scene(curve, curve.parameter.value(curve.lp)), ax)


def _painted(scene: Scene, ax: Any) -> Any:
    if ax is None:
        # Through pyplot, so that a notebook shows the figure and `plt.show()` finds it.
        from matplotlib import pyplot

        ax = _axes_on(pyplot.figure(), scene, len(scene.key))
    elif (ax.name == "3d") != (len(scene.axes) == 3):
        need = 'an Axes made with projection="3d"' if len(scene.axes) == 3 else "a plain 2D Axes"
        raise InputError(f"For this picture, ax must be {need}.")
    paint(ax, scene)
    return ax


def save_gif(
    lp: LP | Tableau | str,
    moves: Iterable[Move],
    path: str | os.PathLike[str],
    *,
    seconds: float = 1.5,
    method: str = "two-phase",
) -> None:
    """Save the walk as an animated GIF, `seconds` to a pivot."""
    region, tableaux = _walk(lp, moves, method)
    if len(tableaux) > MOST_FRAMES:
        raise InputError(f"The walk has {len(tableaux):,} steps, and an animation holds up to {MOST_FRAMES}.")
    show, walks = default_show(region, tableaux[0]), [tableaux[: k + 1] for k in range(len(tableaux))]
    # One view for every frame, so that the region holds still.
    scenes = [
        region_scene(view_of(region, tableaux), walk) if show == "region" else scene_of(region, walk, show)
        for walk in walks
    ]
    lines = max(len(scene.key) for scene in scenes)
    first, *rest = (Image.open(io.BytesIO(scene_png(scene, lines))).convert("RGB") for scene in scenes)
    first.save(path, "GIF", save_all=True, append_images=rest, duration=round(1000 * seconds), loop=0)


def scene_png(scene: Scene, key_lines: int = 0) -> bytes:
    figure, buffer = Figure(), io.BytesIO()
    with warnings.catch_warnings():
        # A name in a script that the font lacks must not put a warning under the widget.
        warnings.filterwarnings("ignore", message="Glyph|Matplotlib currently does not support")
        paint(_axes_on(figure, scene, key_lines or len(scene.key)), scene)
        figure.savefig(buffer, format="png", dpi=110, facecolor="white", metadata={"Software": None})
    return buffer.getvalue()


def _walk(lp: LP | Tableau | str, moves: Iterable[Move], method: str) -> tuple[Region, list[Tableau]]:
    attempt = Attempt(as_problem(lp), moves=moves, method=method)
    return Region(attempt.lp), [step.tableau for step in attempt.walk]


def _axes_on(figure: Figure, scene: Scene, key_lines: int) -> Any:
    """Fixed margins, with room below for the key."""
    height = _PLOT_HEIGHT + key_lines * _KEY_LINE + 0.2
    figure.set_size_inches(_WIDTH, height)
    if len(scene.axes) < 3:
        return figure.add_axes(
            (0.15, 1 - (_PLOT_HEIGHT - 0.4) / height, 0.82, (_PLOT_HEIGHT - 0.55) / height)
        )
    ax: Any = figure.add_axes((0.01, 1 - _PLOT_HEIGHT / height, 0.98, _PLOT_HEIGHT / height), projection="3d")
    ax.view_init(ELEVATION, AZIMUTH)
    return ax
