"""The picture of a learner's walk, with all that the page can show over it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import View
from simplex_widgets.words.symbols import name, number

from . import overlays
from .choice import Show, default_show, scene_of, view_of
from .region_scene import region_scene
from .scene import AZIMUTH, ELEVATION, Scene


@dataclass(frozen=True)
class Picture:
    """How a walk is to be drawn. `frame` holds points to keep in view."""

    region: Region
    show: Show
    frame: tuple[Vector, ...] = ()
    has_level_slider: bool = False
    marks_level: bool = False

    def scene(self, tableaux: Sequence[Tableau], ghost: Tableau | None = None) -> Scene:
        """`ghost` is a point that was shown but not moved to."""
        if self.show != "region":
            return scene_of(self.region, tableaux, self.show)
        return self._region_scene(view_of(self.region, [*tableaux, ghost], self.frame), tableaux, ghost)

    def live(
        self, tableaux: Sequence[Tableau], ghost: Tableau | None = None, rising: str | None = None
    ) -> dict[str, Any]:
        """The scene and its overlays, with a slider for the variable `rising`."""
        t = tableaux[-1]
        if self.show != "region":
            return drawn(lambda: self.scene(tableaux))
        reach = [overlays.rises(t, rising)[-1][1]] if rising else []
        seen = view_of(self.region, [*tableaux, ghost], [*self.frame, *reach])
        sliders = [overlays.rise_slider(seen, t, rising)] if rising else []
        if self.has_level_slider:
            sliders.append(overlays.level_slider(seen, t))
        return drawn(lambda: self._region_scene(seen, tableaux, ghost)) | {
            "previews": overlays.previews(seen, t),
            "targets": overlays.targets(seen, t),
            "sliders": sliders,
        }

    def _region_scene(self, seen: View, tableaux: Sequence[Tableau], ghost: Tableau | None) -> Scene:
        scene, t = region_scene(seen, tableaux, ghost), tableaux[-1]
        if self.marks_level and (level := overlays.level_shapes(seen, parts(t.objective)[0])):
            scene.shapes += level
            scene.note(f"Level through the point: {name(t.objective_name)} = {number(t.objective)}", "ink")
        return scene


def first_picture(t: Tableau) -> Picture:
    region = Region(t.lp)
    return Picture(region, default_show(region, t))


def scene_or_reason(make: Callable[[], Scene | str]) -> Scene | str:
    try:
        return make()
    except InputError as reason:
        return str(reason)


def drawn(make: Callable[[], Scene | str]) -> dict[str, Any]:
    """A scene as the page gets it, or the reason why there is none."""
    scene = scene_or_reason(make)
    return {"message": scene} if isinstance(scene, str) else vars(scene) | {"angles": [ELEVATION, AZIMUTH]}
