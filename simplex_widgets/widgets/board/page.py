"""A board with its panels, as a page."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.errors import unknown
from simplex_widgets.core.history import History
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.plot.live import LiveScene, live, scene_or_reason
from simplex_widgets.plot.scene import Scene
from simplex_widgets.render import blocks
from simplex_widgets.render.blocks import said_html, styled
from simplex_widgets.render.html import tableau_html
from simplex_widgets.render.marks import Marks
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Part
from simplex_widgets.render.problem import problem_table
from simplex_widgets.render.text import tableau_text
from simplex_widgets.render.walk import walk_parts
from simplex_widgets.widgets.kit.actions import Action, Data, Offer, offers
from simplex_widgets.widgets.kit.controls import canvas, scroller
from simplex_widgets.widgets.kit.drawers import Drawers, GlossaryPanel, Panel
from simplex_widgets.widgets.kit.steps_page import StepsPage
from simplex_widgets.widgets.kit.stills import figure, stills
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, MORE, Areas, Control
from simplex_widgets.widgets.kit.wire import Arrangement
from simplex_widgets.widgets.kit.work import AnyWork, MovesWork
from simplex_widgets.widgets.kit.work_file import WorkFile, tableau_fingerprint
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation

from . import actions, controls, markup, message, side_by_side, words
from .drawers import ProblemPanel
from .state import Board


class TableauPage(StepsPage[AnyWork]):
    """`in_sight` names the controls to show at the top. With None, the board picks them."""

    control_names: tuple[str, ...] = controls.NAMES

    def __init__(
        self, board: Board, panels: Iterable[Panel] = (), in_sight: Iterable[str] | None = None
    ) -> None:
        self.board, self.drawers = board, Drawers(board, [ProblemPanel(board), *panels, GlossaryPanel()])
        known = [*self.control_names, *self.drawers.panels, MORE, FULL_SCREEN]
        self.chosen_controls = (
            None if in_sight is None else [in_sight] if isinstance(in_sight, str) else list(in_sight)
        )
        for control in self.chosen_controls or ():
            if control not in known:
                raise unknown("control", control, known)

    @property
    def history(self) -> History[Any]:
        return self.board.attempt

    @property
    def moves(self) -> list[Move]:
        return self.board.attempt.moves

    @property
    def offers_hint(self) -> bool:
        return self.board.reveals

    @property
    def offers_step(self) -> bool:
        return controls.can_play(self.board)

    @property
    def can_step(self) -> bool:
        return self.board.attempt.can_step

    @property
    def is_playing(self) -> bool:
        return self.board.is_playing

    @property
    def arrangement(self) -> Arrangement:
        return "halves" if self.board.shows_dual else "board" if self.board.has_plot else "bare"

    @property
    def size(self) -> str:
        return self.board.display.size

    def offers(self) -> list[Offer]:
        return [*super().offers(), *offers(actions, self.board), *self.drawers.offers()]

    def perform(self, action: Action, data: Data) -> Any:
        if action.gives_away and not self.board.reveals:
            return None
        if not action.only_looks:
            self.board.settle()
        result = super().perform(action, data)
        self.board.catch_up()
        return result

    def recover(self) -> None:
        self.board.is_playing = False

    def give_hint(self) -> None:
        self.board.attempt.hint()

    def take_step(self) -> None:
        self.board.attempt.step()

    def step_for_clicker(self) -> None:
        """The rule's step takes the place of any pivot that has left it none."""
        attempt = self.board.attempt
        position = attempt.position
        while attempt.verdict and not attempt.method.applies(attempt.tableau) and not attempt.can_step:
            attempt.undo()
        if not attempt.step():
            attempt.go_to(position)

    def opening(self) -> message.Parts:
        return message.opening(self.board)

    def marks(self) -> Marks:
        return message.marks(self.board)

    def said(self) -> list[Explanation]:
        return message.message(self.board, self.opening)

    def controls(self) -> list[Control]:
        return [*super().controls(), *controls.controls(self.board), *self.drawers.controls()]

    def in_sight(self) -> Sequence[str]:
        return controls.in_sight(self.board) if self.chosen_controls is None else self.chosen_controls

    def next_buttons(self) -> list[Markup]:
        return controls.next_buttons(self.board)

    def areas(self) -> Areas:
        board, marks = self.board, self.marks()
        return {
            "title": markup.title(board.tableau, board.voice),
            "tableau": markup.tableau(board, marks),
            "race": message.race(board, marks),
            "side": self.side(),
            "drawer": self.drawers.html(),
            "foot": markup.foot(board),
        }

    def side(self) -> Markup | None:
        board = self.board
        if board.has_plot and not board.shows_picture:
            return scroller(problem_table(board.attempt.lp))
        picture = Markup()
        if board.has_plot:
            picture = figure(self._scene_on_show()) if board.uses_matplotlib else canvas(self._picture_name)
        return side_by_side.side(board, picture) if board.shows_dual else picture

    def step_label(self, position: int) -> str:
        return words.step_label(self.board.attempt.steps, position, self.board.reveals)

    def disabled(self) -> list[Action]:
        found = super().disabled()
        return [*found, actions.play] if StepsPage.step in found else found

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        attempt = self.board.attempt
        return walk_parts(attempt.walk, attempt.method, layout)

    def scenes(self) -> dict[str, LiveScene]:
        board = self.board
        if not board.shows_picture or board.uses_matplotlib:
            return {}
        if self._picture_name == "main":
            return {"main": board.picture.live(board.drawn_walk, board.rising, is_clickable=board.announces)}
        return {self._picture_name: live(side_by_side.dual_picture(board))}

    def text(self) -> str:
        board = self.board
        table = tableau_text(board.tableau, board.layout, self.marks(), board.display.decimals)
        return "\n".join(
            [table, *self._steps_so_far(), *map(str, self.said()), *relaxation.note(board.attempt.lp)]
        )

    def still_scenes(self) -> list[Scene]:
        return [self._main_scene()] if self.board.shows_picture else []

    def still(self) -> Markup:
        board = self.board
        table = tableau_html(board.tableau, board.layout, self.marks(), board.display.decimals)
        dual = side_by_side.table(board, clickable=False) if board.shows_dual else None
        told = tag(
            "div",
            blocks.side_by_side(table, dual),
            said_html(*self.said(), *relaxation.aside(board.attempt.lp)),
            [tag("p", line) for line in self._steps_so_far()],
            class_="sw-told",
        )
        return styled(blocks.side_by_side(told, stills(self.still_scenes())))

    @property
    def _picture_name(self) -> str:
        return self.board.dual_picture if self.board.shows_dual else "main"

    def _main_scene(self) -> Scene:
        return scene_or_reason(lambda: self.board.picture.scene(self.board.drawn_walk))

    def _scene_on_show(self) -> Scene:
        return self._main_scene() if self._picture_name == "main" else side_by_side.dual_picture(self.board)

    def _steps_so_far(self) -> list[str]:
        walk = self.board.attempt.walk
        labels = [words.step_label(walk, k, self.board.reveals) for k in range(1, len(walk))]
        return [f"Steps: {'; '.join(labels)}."] if labels else []


class BoardPage(TableauPage[MovesWork]):
    """The work on this board is its pivots."""

    @property
    def file(self) -> WorkFile[MovesWork]:
        return WorkFile(MovesWork, tableau_fingerprint(self.board.attempt.steps[0].tableau))

    def work(self) -> MovesWork:
        return MovesWork(self.moves)

    def show(self, work: MovesWork) -> None:
        self.board.attempt.replay(work.checked_moves())
