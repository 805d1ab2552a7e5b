"""The picture of a walk: on an Axes, as a PNG for saved output, or as SVG for the live widget."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from ..core.attempt import Attempt
from ..core.errors import InputError
from ..core.lp import LP
from ..core.tableau import Move, Tableau
from ..formats.text import as_problem
from ..geometry.region import Region
from ..geometry.view import obstacle, view
from .canvas import COLOURS
from .painter import AZIMUTH, ELEVATION, MOST_KEY_LINES, key_walls, paint

_WIDTH, _PLOT_HEIGHT, _KEY_LINE = 4.8, 3.4, 0.2


def plot_path(lp: LP | Tableau | str, moves: Iterable[Move] = (), ax: Any = None) -> Any:
    """Draw the feasible region and the walk that `moves` take, and return the matplotlib Axes.

    For three dimensions, an `ax` of your own needs `projection="3d"`.
    """
    attempt = Attempt(as_problem(lp), moves=moves)
    region = Region(attempt.lp)
    if reason := obstacle(region):
        raise InputError(reason)
    if ax is None:
        # Through pyplot, so that a notebook shows the figure and `plt.show()` finds it.
        from matplotlib import pyplot

        ax = _axes_on(pyplot.figure(), region)
    elif (ax.name == "3d") != (len(region.axes) == 3):
        need = 'an Axes made with projection="3d"' if len(region.axes) == 3 else "a plain 2D Axes"
        raise InputError(f"This problem is drawn in {', '.join(region.axes)}, so ax must be {need}.")
    paint(ax, region, [step.tableau for step in attempt.walk])
    return ax


def path_png(region: Region, tableaux: Sequence[Tableau], ghost: Tableau | None = None) -> bytes:
    return _saved(
        region, tableaux, ghost, 0, format="png", dpi=110, facecolor="white", metadata={"Software": None}
    )


def path_svg(region: Region, tableaux: Sequence[Tableau], ghost: Tableau | None, turn: int) -> str:
    """SVG to put inline: it takes the page's colours, and has no ids but those of its own shapes."""
    with matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "simplex"}):
        svg = _saved(region, tableaux, ghost, turn, format="svg", transparent=True).decode()
    svg = re.sub(r"<(metadata|style)\b.*?</\1>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = svg.replace('<g id="', '<g data-part="')

    def themed(style: re.Match[str]) -> str:
        text = style[0]
        for role, colour in asdict(COLOURS).items():
            text = text.replace(colour, f"var(--sw-{role.replace('_', '-')})")
        return text

    # Within tags only: a user's text is left as it is.
    return re.sub(r"<[^>]*>", themed, svg)


def _saved(
    region: Region, tableaux: Sequence[Tableau], ghost: Tableau | None, turn: int, **options: Any
) -> bytes:
    figure, buffer = Figure(), io.BytesIO()
    ax = _axes_on(figure, region)
    if ax.name == "3d":
        ax.view_init(ELEVATION, AZIMUTH + turn)
    with warnings.catch_warnings():
        # A name in a script that the font lacks must not put a warning under the widget.
        warnings.filterwarnings("ignore", message="Glyph|Matplotlib currently does not support")
        paint(ax, region, tableaux, ghost)
        figure.savefig(buffer, **options)
    return buffer.getvalue()


def _axes_on(figure: Figure, region: Region) -> Any:
    """Fixed margins, with room below for the key and for two broken bounds."""
    size = len(region.axes)
    lines = min(len(key_walls(view(region, []))) + 2, MOST_KEY_LINES) + (size == 3)
    plot = _PLOT_HEIGHT if size > 1 else 1.6
    height = plot + lines * _KEY_LINE + 0.1
    figure.set_size_inches(_WIDTH, height)
    if size < 3:
        return figure.add_axes((0.13, 1 - (plot - 0.4) / height, 0.84, (plot - 0.5) / height))
    ax: Any = figure.add_axes((0.01, 1 - plot / height, 0.98, plot / height), projection="3d")
    ax.view_init(ELEVATION, AZIMUTH)
    return ax
