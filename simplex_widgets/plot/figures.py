"""Scenes as matplotlib figures, PNGs and animations."""

import io
import warnings
from collections.abc import Sequence
from typing import Any

from matplotlib.figure import Figure
from PIL import Image

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.saving import FilePath

from .canvas import paint
from .scene import AZIMUTH, ELEVATION, Scene

_WIDTH, _PLOT_HEIGHT, _KEY_LINE = 5, 3.4, 0.2


def painted(scene: Scene, ax: Any) -> Any:
    if ax is None:
        # Through pyplot, so that a notebook shows the figure and `plt.show()` finds it.
        from matplotlib import pyplot

        ax = _axes_on(pyplot.figure(), scene, len(scene.key))
    elif (ax.name == "3d") != (len(scene.axes) == 3):
        need = 'an Axes made with projection="3d"' if len(scene.axes) == 3 else "a plain 2D Axes"
        raise InputError(f"For this picture, ax must be {need}.")
    paint(ax, scene)
    return ax


def scene_png(scene: Scene, key_lines: int = 0) -> bytes:
    figure, buffer = Figure(), io.BytesIO()
    with warnings.catch_warnings():
        # A name in a script that the font lacks must not put a warning under the widget.
        warnings.filterwarnings("ignore", message="Glyph|Matplotlib currently does not support")
        paint(_axes_on(figure, scene, key_lines or len(scene.key)), scene)
        figure.savefig(buffer, format="png", dpi=110, facecolor="white", metadata={"Software": None})
    return buffer.getvalue()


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


def write_gif(scenes: Sequence[Scene], path: FilePath, seconds: float) -> None:
    lines = max(len(scene.key) for scene in scenes)
    first, *rest = (Image.open(io.BytesIO(scene_png(scene, lines))).convert("RGB") for scene in scenes)
    first.save(path, "GIF", save_all=True, append_images=rest, duration=round(1000 * seconds), loop=0)
