"""Which picture to draw."""

from collections.abc import Sequence

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import View, obstacle, place, view

from .region_scene import region_scene
from .scene import Scene
from .walk import Walk
from .walk_scenes import bases_scene, objective_scene, projection_scene
from .words import no_picture

# "region", "objective", "bases", or two variables to project on.
Show = str | Sequence[str]


def default_show(region: Region, t: Tableau) -> Show:
    if not obstacle(region):
        return "region"
    return "objective" if t.has_objective else (t.lp.names * 2)[:2]


def view_of(region: Region, walk: Walk, frame: Sequence[Vector] = ()) -> View:
    if reason := no_picture(region):
        raise InputError(reason)
    points = [t.coordinates for t in (*walk.tableaux, walk.ghost) if t]
    return view(region, [place(region, x) for x in points], [place(region, x) for x in frame])


def scene_of(region: Region, walk: Walk, show: Show) -> Scene:
    if show == "region":
        return region_scene(view_of(region, walk), walk)
    if show == "objective":
        return objective_scene(walk)
    if show == "bases":
        return bases_scene(walk)
    if not isinstance(show, tuple | list) or len(show) != 2:
        raise unknown("picture", show, ["region", "objective", "bases", "a pair of variables"])
    return projection_scene(walk, show)
