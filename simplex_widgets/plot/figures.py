"""Scenes as matplotlib figures, PNGs and animations."""

import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from matplotlib.figure import Figure
from PIL import Image

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.saving import FilePath

from .canvas import note_lines, paint
from .scene import Scene

_WIDTH, _PLOT_HEIGHT, _NOTE_LINE = 4.8, 4.0, 0.18


def painted(scene: Scene, ax: Any) -> Any:
    if ax is None:
        # Through pyplot, so that a notebook shows the figure and `plt.show()` finds it.
        from matplotlib import pyplot

        ax = _axes_on(pyplot.figure(), scene, len(note_lines(scene)))
    elif (ax.name == "3d") != (len(scene.axes) == 3):
        need = 'an Axes made with projection="3d"' if len(scene.axes) == 3 else "a plain 2D Axes"
        raise InputError(f"For this picture, ax must be {need}.")
    with _quietly():
        paint(ax, scene)
    return ax


def scene_png(scene: Scene, lines: int = 0, dpi: int = 100) -> bytes:
    figure, buffer = Figure(), io.BytesIO()
    with _quietly():
        paint(_axes_on(figure, scene, lines or len(note_lines(scene))), scene)
        figure.savefig(buffer, format="png", dpi=dpi, facecolor="auto", metadata={"Software": None})
    return buffer.getvalue()


def small_png(scene: Scene, most_bytes: int) -> bytes:
    """With as few colours, and then as few pixels, as it takes to fit. The figure is drawn once."""
    image = Image.open(io.BytesIO(scene_png(scene))).convert("RGB")
    for colours, scale in ((48, 1), (24, 1), (16, 1), (16, 0.85), (12, 0.7)):
        buffer, size = io.BytesIO(), (round(scale * image.width), round(scale * image.height))
        smaller = image.resize(size, Image.Resampling.BOX).quantize(colours, Image.Quantize.FASTOCTREE)
        smaller.save(buffer, "PNG", optimize=True)
        if buffer.tell() <= most_bytes:
            break
    return buffer.getvalue()


@contextmanager
def _quietly() -> Iterator[None]:
    """A name in a script that the font lacks must not put a warning under the widget."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", message="Glyph|Matplotlib currently does not support")
        yield


def _axes_on(figure: Figure, scene: Scene, lines: int) -> Any:
    """Fixed margins, with room below for `lines` of notes."""
    height = _PLOT_HEIGHT + lines * _NOTE_LINE + 0.12
    figure.set_size_inches(_WIDTH, height)
    if len(scene.axes) < 3:
        return figure.add_axes(
            (0.15, 1 - (_PLOT_HEIGHT - 0.42) / height, 0.83, (_PLOT_HEIGHT - 0.52) / height)
        )
    ax: Any = figure.add_axes((0.01, 1 - _PLOT_HEIGHT / height, 0.98, _PLOT_HEIGHT / height), projection="3d")
    ax.view_init(*scene.angles)
    return ax


def write_gif(scenes: Sequence[Scene], path: FilePath, seconds: float) -> None:
    lines = max(len(note_lines(scene)) for scene in scenes)
    first, *rest = (Image.open(io.BytesIO(scene_png(scene, lines))).convert("RGB") for scene in scenes)
    first.save(path, "GIF", save_all=True, append_images=rest, duration=round(1000 * seconds), loop=0)
