"""Pictures of a walk, on an Axes or as an animation. matplotlib is loaded when the first is drawn."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import attempt_at
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.argument import as_problem
from simplex_widgets.formats.saving import FilePath
from simplex_widgets.geometry.region import Region

from .choice import Show, default_show, scene_of, view_of
from .region_scene import region_scene
from .walk import Walk, walk_of

MOST_FRAMES = 100


def plot_path(
    lp: LP | Tableau | str,
    moves: Iterable[Move] = (),
    ax: Any = None,
    *,
    show: Show | None = None,
    method: str = "two-phase",
) -> Any:
    """Draw the walk that `moves` take with matplotlib, and return the Axes.

    `moves` are (entering, leaving) pairs. `show` is "region", "objective", "bases", or two variables to project
    on. By default it is the region, if that can be drawn. For a region in three dimensions, an `ax` of your own
    needs `projection="3d"`.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> ax = sw.plot_path(lp, [("x2", "x4"), ("x1", "x5")])
    >>> ax.figure.savefig("walk.pdf")
    >>> ax.get_xlabel()
    'x₁'
    """
    from .figures import painted

    region, walk = _walk(lp, moves, method)
    return painted(scene_of(region, walk, show or default_show(region, walk.tableaux[0])), ax)


def save_gif(
    lp: LP | Tableau | str,
    moves: Iterable[Move],
    path: FilePath,
    *,
    seconds: float = 1.5,
    method: str = "two-phase",
) -> None:
    """Save the walk that `moves` take as an animated GIF, with `seconds` for each pivot.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> sw.save_gif(lp, [("x2", "x4"), ("x1", "x5")], "walk.gif")
    >>> from PIL import Image
    >>> with Image.open("walk.gif") as animation:
    ...     animation.n_frames
    3
    """
    from .figures import write_gif

    region, walk = _walk(lp, moves, method)
    tableaux = walk.tableaux
    if len(tableaux) > MOST_FRAMES:
        raise InputError(f"The walk has {len(tableaux):,} steps, and an animation holds up to {MOST_FRAMES}.")
    show, walks = (
        default_show(region, tableaux[0]),
        [replace(walk, tableaux=tableaux[: k + 1]) for k in range(len(tableaux))],
    )
    # One view for every frame, so that the region holds still.
    scenes = [
        region_scene(view_of(region, walk), part) if show == "region" else scene_of(region, part, show)
        for part in walks
    ]
    write_gif(scenes, path, seconds)


def _walk(lp: LP | Tableau | str, moves: Iterable[Move], method: str) -> tuple[Region, Walk]:
    attempt = attempt_at(as_problem(lp), moves=moves, method=method)
    return Region(attempt.lp), walk_of(attempt)
