"""The region as seen from each basis, and the pieces of a path, for a page with no Python to join up."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.bases import landings, pivot_to
from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import View, obstacle, place, view
from simplex_widgets.plot import overlays
from simplex_widgets.plot.picture import drawn
from simplex_widgets.plot.region_scene import add_step, region_scene
from simplex_widgets.plot.scene import Scene, Shape
from simplex_widgets.plot.stops import is_in_region, mark_stop
from simplex_widgets.render.blocks import said_html
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.words.points import out_of_reach
from simplex_widgets.words.symbols import point

# How many times the region's own size each view may be. A walk is shown in the smallest that holds it.
ZOOMS = (1, 2.5, 6, float("inf"))


class Pictures:
    def __init__(self, board: Board, tableaux: Sequence[Tableau], has_ghosts: bool) -> None:
        self.region, self.method = Region(board.attempt.lp), board.attempt.method.name
        self.views: list[View] = []
        if board.has_plot and not obstacle(self.region):
            points = [t.coordinates for t in tableaux]
            points += [x for t in tableaux if has_ghosts for _, x, _ in landings(t)]
            self.views = self._views([place(self.region, x) for x in dict.fromkeys(points)])

    def at(self, t: Tableau) -> dict[str, Any] | None:
        if not self.views:
            return None
        here, marks = place(self.region, t.coordinates), []
        for is_current in (False, True):
            mark = Scene([], [])
            mark_stop(mark, here, is_in_region(t), is_current, point(here))
            marks.append({"shapes": mark.shapes, "label": mark.labels[0]})
        return {"scenes": self._scenes(t, None), "stop": marks}

    def ghost(self, t: Tableau, ghost: Tableau) -> dict[str, Any] | None:
        return (
            {"scenes": self._scenes(t, ghost)} if self.views and self._holds(self.views[-1], ghost) else None
        )

    def step(self, before: Tableau, after: Tableau) -> list[Shape]:
        piece = Scene([], [])
        if self.views:
            add_step(piece, self.views[0], before.coordinates, after.coordinates)
        return piece.shapes

    def _views(self, places: list[Vector]) -> list[View]:
        box = view(self.region, []).box

        def growth(here: Vector) -> float:
            return max(
                float((max(high, a) - min(low, a)) / (high - low))
                for a, (low, high) in zip(here, box, strict=True)
            )

        views = (view(self.region, [here for here in places if growth(here) <= zoom]) for zoom in ZOOMS)
        return list({seen.box: seen for seen in views}.values())

    def _holds(self, seen: View, t: Tableau) -> bool:
        return seen.holds(place(self.region, t.coordinates))

    def _scenes(self, t: Tableau, ghost: Tableau | None) -> list[dict[str, Any] | None]:
        """One for each view, or None where the view is too small."""
        return [
            self._scene(seen, t, ghost) if self._holds(seen, t) and self._holds(seen, ghost or t) else None
            for seen in self.views
        ]

    def _scene(self, seen: View, t: Tableau, ghost: Tableau | None) -> dict[str, Any]:
        scene = drawn(lambda: region_scene(seen, [t], ghost, marks_stops=False))
        if ghost:
            return scene
        attempt, targets = Attempt(t, method=self.method), overlays.targets(seen, t)
        for target, x in zip(targets, overlays.target_points(seen, t), strict=True):
            move = pivot_to(attempt, x)
            target |= {"move": move} if move else {"status": said_html(out_of_reach(t, x))}
        return scene | {"previews": overlays.previews(seen, t), "targets": targets}
