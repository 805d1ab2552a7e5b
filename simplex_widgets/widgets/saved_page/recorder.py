"""Click the live board's own page from every basis, and keep what it draws."""

import json
from collections.abc import Sequence
from itertools import pairwise

from markupsafe import Markup

from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.simplex.attempt import HINT_LEVELS
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.bases import landings, pivot_to
from simplex_widgets.geometry.view import obstacle, place, view
from simplex_widgets.plot.picture import Picture
from simplex_widgets.plot.walk import walk_of
from simplex_widgets.widgets.board import actions, words
from simplex_widgets.widgets.board.page import BoardPage
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit.actions import Action
from simplex_widgets.widgets.kit.controls import copyable
from simplex_widgets.widgets.kit.drawers import Drawers
from simplex_widgets.widgets.kit.page import status_html, tone_of
from simplex_widgets.widgets.kit.steps_page import StepsPage
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, MORE, Control
from simplex_widgets.words.margin import OBJECTIVE

from .reachable import attempt_from, key_of, moves_in, reachable, walked
from .record import RecordedBasis, RecordedStep, Recording, Shown

_HELD = ("undo", "redo", "reset", "problem", "words")
_HELD_IF_WHOLE = ("hint", "step")


def click_key(*parts: str) -> str:
    return "\n".join(parts)


def _rounded(digits: str) -> float:
    """No screen shows more, and the page is much the smaller."""
    return float(f"{float(digits):.6g}")


class _SavedPage(BoardPage):
    """The board, with only the controls whose answers are held."""

    def __init__(self, board: Board, is_whole: bool, in_sight: Sequence[str] | None) -> None:
        super().__init__(board, in_sight=in_sight)
        self.held = (*_HELD, *_HELD_IF_WHOLE) if is_whole else _HELD

    def controls(self) -> list[Control]:
        held = [each for each in (*self.step_controls(), *self.drawers.controls()) if each.name in self.held]
        return [*held, Control("moves", "Keep your work", copyable(""))]

    def next_buttons(self) -> list[Markup]:
        return [] if self.board.attempt.needs_fallback else super().next_buttons()


class Recorder:
    """`is_whole` is False if there are too many bases, and then only the walk so far is held."""

    def __init__(self, board: Board, in_sight: Sequence[str] | None) -> None:
        self.board = board
        self.in_sight = (
            None
            if in_sight is None
            else [name for name in in_sight if name in (*_HELD, *_HELD_IF_WHOLE, MORE, FULL_SCREEN)]
        )
        whole = reachable(board.attempt)
        self.is_whole, self.tableaux = whole is not None, list((whole or walked(board.attempt)).values())
        self.numbers = {key_of(t): k for k, t in enumerate(self.tableaux)}
        self.has_picture = board.has_plot and not obstacle(board.picture.region)
        self.scenes: dict[str, int] = {}
        self.markup: dict[str, int] = {}

    def recording(self, limit: str) -> Recording:
        walk = self.board.attempt.walk
        first = self._page(walk[0].tableau)
        steps = [self._step(first)]
        for before, step in pairwise(walk):
            page = self._page(before.tableau, "explore")
            if step.verdict:
                page.perform(
                    actions.pivot, {"entering": step.verdict.entering, "leaving": step.verdict.leaving}
                )
            else:
                page.perform(actions.phase_two, {})
            steps.append(self._step(page))
        bases, drawers = list(map(self._basis, self.tableaux)), {}
        for drawer in first.drawers.panels:
            first.perform(Drawers.drawer, {"name": drawer})
            drawers[drawer] = self._kept(first.drawers.html() or "")
        refusal = self._kept(limit) if limit else None
        return Recording(
            # Sorted, so that what is alike lies together and packs well.
            markup={str(self.markup[html]): html for html in sorted(self.markup)},
            scenes={
                str(self.scenes[scene]): json.loads(scene, parse_float=_rounded)
                for scene in sorted(self.scenes)
            },
            bases=bases,
            rows=list(walk[0].tableau.basis),
            walk=steps,
            drawers=drawers,
            arrangement=first.arrangement,
            size=first.size,
            limit=refusal,
        )

    def _page(self, t: Tableau, mode: str | None = None) -> BoardPage:
        board = Board(attempt_from(t, self.board.attempt, mode), self.board.display, self.has_picture)
        board.picture = Picture(self.board.picture.region, "region")
        return _SavedPage(board, self.is_whole, self.in_sight)

    def _kept(self, markup: str) -> int:
        return self.markup.setdefault(markup, len(self.markup))

    def _shown(self, page: BoardPage) -> Shown:
        said = page.said()
        return {
            "areas": {area: self._kept(html) for area, html in page.drawn_areas().items()},
            "status": self._kept(status_html(said)),
            "tone": tone_of(said),
            "scene": None,
        }

    def _with_scene(self, page: BoardPage) -> Shown:
        shown, scene = self._shown(page), page.scenes().get("main")
        if scene:
            # Which pivot led to an earlier stop depends on the way taken, so only the last stop has a label.
            scene["labels"] = [
                label for label in scene["labels"] if not (label.get("optional") and "short" in label)
            ]
            shown["scene"] = self.scenes.setdefault(json.dumps(scene), len(self.scenes))
        return shown

    def _working(self, page: BoardPage, row: str) -> int:
        page.perform(actions.working, {"name": row})
        return self._kept(status_html(page.said()))

    def _after(self, page: BoardPage, action: Action, **data: object) -> Shown:
        page.perform(action, data)
        return self._shown(page)

    def _step(self, page: BoardPage) -> RecordedStep:
        """The step that `page` has just made."""
        t, v, shown = page.board.tableau, page.board.last_pivot, self._with_scene(page)
        rows = [*t.basis, OBJECTIVE] if t.has_objective else t.basis
        return {
            "to": self.numbers[key_of(t)],
            "move": list(v.move) if v else [],
            "label": words.move_label(v)
            if v
            else words.step_label(page.board.attempt.steps, page.board.attempt.position),
            "columns": list(t.nonbasic),
            "shown": shown,
            "before": self._after(page, actions.before),
            "workings": {row: self._working(page, row) for row in rows} if v else {},
        }

    def _basis(self, t: Tableau) -> RecordedBasis:
        basis = RecordedBasis(steps={}, asides={}, shortcuts={}, hints=[], next=None)
        if not self.is_whole:
            return basis
        page = self._page(t)
        if is_ready_for_phase_two(t):
            page.perform(actions.phase_two, {})
            basis["next"] = click_key(actions.phase_two.name)
            basis["steps"][click_key(actions.phase_two.name)] = self._step(page)
            page.perform(StepsPage.reset, {})
        elif page.board.attempt.can_step and (choice := page.board.attempt.next_choice()):
            basis["next"] = click_key(actions.pivot.name, *map(str, choice))
        basis["hints"] = [self._after(page, StepsPage.hint) for _ in range(HINT_LEVELS)]
        parts = [
            ("objective", ""),
            *(("rhs", x) for x in t.basis),
            *((part, x) for part in ("cost", "column") for x in t.variables),
        ]
        for part, x in parts:
            basis["asides"][click_key(actions.explain.name, part, x)] = self._after(
                page, actions.explain, part=part, name=x
            )
        for entering, leaving in moves_in(t):
            key = click_key(actions.pivot.name, entering, leaving)
            page.perform(actions.pivot, {"entering": entering, "leaving": leaving})
            if page.board.attempt.position:
                basis["steps"][key] = self._step(page)
            else:
                basis["asides"][key] = (
                    self._with_scene(page) if walk_of(page.board.attempt).ghost else self._shown(page)
                )
            page.perform(StepsPage.reset, {})
        for there in self._clickable(t):
            key = click_key(actions.point.name, *map(str, there))
            if move := pivot_to(page.board.attempt, there):
                basis["shortcuts"][key] = click_key(actions.pivot.name, *move)
            else:
                basis["asides"][key] = self._after(page, actions.point, point=there)
        return basis

    def _clickable(self, t: Tableau) -> list[Vector]:
        """Every point that some view from this basis may offer."""
        if not self.has_picture:
            return []
        region, near = self.board.picture.region, [x for _, x, _ in landings(t)]
        widest = view(
            region, [], [place(region, x) for x in [*near, *(other.coordinates for other in self.tableaux)]]
        )
        return list(dict.fromkeys([*region.vertices, *widest.crossings, *near]))
