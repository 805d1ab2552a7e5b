"""The picture beside the tableau: which one is on show, its controls, and what a click in it means."""

from __future__ import annotations

import base64
from collections.abc import Callable
from html import escape
from importlib.util import find_spec
from typing import Any, NamedTuple

from ..core.attempt import Attempt
from ..core.big_m import parts
from ..core.errors import InputError
from ..core.lp import Vector
from ..core.tableau import Move, Tableau
from ..geometry.bases import landings
from ..geometry.region import Region
from ..geometry.view import View, obstacle
from ..plot import overlays
from ..plot.choice import Show, default_show, scene_of, view_of
from ..plot.region_scene import region_scene
from ..plot.scene import AZIMUTH, ELEVATION, Scene
from ..render.explain_points import out_of_reach
from ..render.phrases import Explanation
from ..render.symbols import name, number
from .controls import button, canvas, menu, row

MOST_RISE_BUTTONS = 5


class Still(NamedTuple):
    scene: Scene
    png: bytes

    @property
    def html(self) -> str:
        source = f"data:image/png;base64,{base64.b64encode(self.png).decode('ascii')}"
        return f'<img width="440" alt="{escape(self.scene.description)}" src="{source}">'


def still(scene: Scene) -> Still | None:
    # A kernel in the browser may have no matplotlib, and the widget must still work there.
    if not find_spec("matplotlib"):
        return None
    from ..plot.path import scene_png

    return Still(scene, scene_png(scene))


class Picture:
    def __init__(self, attempt: Attempt) -> None:
        self.attempt, self.region = attempt, Region(attempt.lp)
        self.show = default_show(self.region, attempt.tableau)
        self.has_level = False
        # Points to keep in view, and whether the level through the current point is always drawn.
        self.frame: list[Vector] = []
        self.marks_level = False
        self._still: Still | None = None
        # The view last sent, which a click's index refers to.
        self.seen: View | None = None

    @property
    def _tableaux(self) -> list[Tableau]:
        return [step.tableau for step in self.attempt.walk]

    @property
    def _ghost(self) -> Tableau | None:
        return self.attempt.refused.after if self.attempt.refused else None

    def choose(self, show: Show) -> None:
        """Raises, and changes nothing, if that picture cannot be drawn."""
        scene_of(self.region, self._tableaux, show)
        self.show = show

    def live(self, rising: str | None) -> dict[str, Any]:
        """The scene and its overlays, with a slider for the variable `rising`."""
        t, ghost = self.attempt.tableau, self._ghost
        if self.show != "region":
            return drawn(self._scene)
        reach = [overlays.rises(t, rising)[-1][1]] if rising else []
        seen = self.seen = view_of(self.region, [*self._tableaux, ghost], [*self.frame, *reach])
        sliders = [overlays.rise_slider(seen, t, rising)] if rising else []
        return drawn(lambda: self._region_scene(seen)) | {
            "previews": overlays.previews(seen, t),
            "targets": overlays.targets(seen, t),
            "sliders": sliders + ([overlays.level_slider(seen, t)] if self.has_level else []),
        }

    def clicked(self, index: int) -> Move | Explanation:
        seen = self.seen or view_of(self.region, self._tableaux)
        return reaching(self.attempt, overlays.target_points(seen, self.attempt.tableau)[index])

    def controls(self, rising: str | None) -> str:
        t, show = self.attempt.tableau, self.show
        kinds = {"region": "region"} if not obstacle(self.region) else {}
        kinds |= {"objective": "objective by step"} if t.has_objective else {}
        kinds |= {"projection": "projected path", "bases": "graph of bases"}
        controls = [menu("Picture", "show", kinds, show if isinstance(show, str) else "projection")]
        if not isinstance(show, str):
            variables = {
                variable: name(variable) for variable in (*t.lp.names, *t.lp.standard_form.variables)
            }
            controls += [menu("Across", "across", variables, show[0]), menu("Up", "up", variables, show[1])]
        elif show == "region":
            raisable = sorted(t.nonbasic, key=t.form.index) if not self.attempt.method.is_dual else []
            for x in raisable[:MOST_RISE_BUTTONS]:
                controls.append(
                    button(
                        f"Raise {name(x)}", "explain", style="current" * (x == rising), part="column", name=x
                    )
                )
            controls.append(button("Level", "level", style="current" * self.has_level) * t.lp.has_objective)
        return canvas("main") + row(*controls)

    def still(self) -> Still | None:
        """A display asks for this twice, so the last is kept."""
        scene = self._scene()
        if isinstance(scene, str):
            return None
        if not self._still or self._still.scene != scene:
            self._still = still(scene)
        return self._still

    def _scene(self) -> Scene | str:
        try:
            if self.show == "region":
                return self._region_scene(view_of(self.region, [*self._tableaux, self._ghost], self.frame))
            return scene_of(self.region, self._tableaux, self.show)
        except InputError as reason:
            return str(reason)

    def _region_scene(self, seen: View) -> Scene:
        scene, t = region_scene(seen, self._tableaux, self._ghost), self.attempt.tableau
        if self.marks_level and (level := overlays.level_shapes(seen, parts(t.objective)[0])):
            scene.shapes += level
            scene.note(f"Level through the point: {name(t.objective_name)} = {number(t.objective)}", "ink")
        return scene


def reaching(attempt: Attempt, x: Vector) -> Move | Explanation:
    """The pivot that leads to `x`, a lawful one if there is a choice; or why there is none."""
    t = attempt.tableau
    moves = [move for move, there, _ in landings(t) if there == x != tuple(t.x.values())]
    return max(moves, key=lambda move: attempt.judge(*move).lawful) if moves else out_of_reach(t, x)


def drawn(make: Callable[[], Scene | str]) -> dict[str, Any]:
    """A scene as the page gets it, or the reason why there is none."""
    try:
        scene = make()
    except InputError as reason:
        scene = str(reason)
    return {"message": scene} if isinstance(scene, str) else vars(scene) | {"angles": [ELEVATION, AZIMUTH]}
