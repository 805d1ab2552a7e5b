"""A board with its panels, as a page."""

from collections.abc import Iterable
from typing import Any

from simplex_widgets.plot.picture import scene_or_reason
from simplex_widgets.render import blocks
from simplex_widgets.render.blocks import said_html, styled
from simplex_widgets.render.html import tableau_html
from simplex_widgets.render.marks import Marks
from simplex_widgets.render.markup import tag
from simplex_widgets.render.text import tableau_text
from simplex_widgets.widgets.kit.actions import Action, Data, Offer, action, offers
from simplex_widgets.widgets.kit.page import Page, Section, Still
from simplex_widgets.widgets.kit.stills import still_of
from simplex_widgets.words.phrases import Explanation

from . import actions, markup, message, side_by_side, words
from .panel import Panel
from .state import Board


class BoardPage(Page):
    def __init__(self, board: Board, panels: Iterable[Panel] = ()) -> None:
        self.board, self.panels = board, list(panels)

    @property
    def subject(self) -> object:
        return self.board.attempt.steps[self.board.attempt.position]

    @property
    def is_playing(self) -> bool:
        return self.board.is_playing

    @property
    def size(self) -> str:
        return self.board.display.size

    def offers(self) -> list[Offer]:
        return [
            *offers(actions, self.board),
            *offers(self),
            *(o for panel in self.panels for o in offers(panel)),
        ]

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

    @action(only_looks=True)
    def drawer(self, data: Data) -> None:
        for panel in self.panels:
            if panel.name == data["name"]:
                self.board.open_drawers ^= {panel.name}
                panel.prepare()

    def opening(self) -> message.Parts:
        return message.opening(self.board)

    def marks(self) -> Marks:
        return message.marks(self.board)

    def said(self) -> list[Explanation]:
        return message.message(self.board, self.opening)

    def sections(self) -> list[Section]:
        return markup.sections(self.board, self.marks(), self.panels, self.drawer)

    def scenes(self) -> dict[str, dict[str, Any]]:
        board = self.board
        if not board.shows_picture:
            return {}
        main = {"main": board.picture.live(board.attempt.tableaux, board.ghost, board.rising)}
        return main | side_by_side.scenes(board) if board.shows_dual else main

    def text(self) -> str:
        board = self.board
        table = tableau_text(board.tableau, board.layout, self.marks(), board.display.decimals)
        return "\n".join([table, *self._steps(), *map(str, self.said())])

    def stills(self) -> list[Still]:
        board = self.board
        if not board.shows_picture:
            return []
        return [still_of(scene_or_reason(lambda: board.picture.scene(board.attempt.tableaux, board.ghost)))]

    def still(self) -> Still:
        board, pictures = self.board, self.stills()
        table = tableau_html(board.tableau, board.layout, self.marks(), board.display.decimals)
        dual = side_by_side.table(board, clickable=False) if board.shows_dual else None
        stage = blocks.side_by_side(table, dual, [picture.html for picture in pictures])
        html = styled(stage, said_html(*self.said()), [tag("p", line) for line in self._steps()])
        return Still(html, pictures[0].png if pictures else None)

    def _steps(self) -> list[str]:
        labels = words.step_labels(self.board.attempt.walk, self.board.reveals)[1:]
        return [f"Steps: {'; '.join(labels)}."] if labels else []
