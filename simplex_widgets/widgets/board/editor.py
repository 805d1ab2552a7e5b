"""The drawer in which a learner types or changes the problem. The readers are loaded when it is opened."""

from __future__ import annotations

from typing import TYPE_CHECKING

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.attempt import Attempt, attempt_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.widgets.kit.actions import Data, action

from .panel import BoardPanel
from .state import Board

if TYPE_CHECKING:
    from .drafts import Drafts


class EditorPanel(BoardPanel):
    name, title = "editor", "Edit the problem"
    is_wide = True

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.kept: Drafts | None = None
        self.earlier: list[Attempt[Tableau]] = []

    @property
    def applies(self) -> bool:
        return not self.board.is_problem_set

    @property
    def drafts(self) -> Drafts:
        from .drafts import Drafts

        self.kept = self.kept or Drafts(self.board.attempt.steps[0].tableau)
        return self.kept

    def prepare(self) -> None:
        if self.kept and not self.kept.is_changed:
            self.kept = None

    @action(only_looks=True)
    def typed(self, data: Data) -> None:
        self.drafts.text, self.drafts.way = data["value"], "text"
        self.drafts.changed()

    @action(only_looks=True)
    def way(self, data: Data) -> None:
        self.drafts.turn_to(data["way"])

    @action(only_looks=True)
    def cell(self, data: Data) -> None:
        self.drafts.grid.type(data)
        self.drafts.changed()

    @action(only_looks=True)
    def paste(self, data: Data) -> None:
        self.drafts.paste(data)

    @action(only_looks=True)
    def grow(self, data: Data) -> None:
        self.drafts.grid.grow(int(data.get("rows", 0)), int(data.get("columns", 0)))
        self.drafts.changed()

    @action(only_looks=True)
    def trim(self, _: Data) -> None:
        self.drafts.grid.trim()
        self.drafts.changed()

    @action(only_looks=True)
    def setting(self, data: Data) -> None:
        if data["name"] in self.drafts.settings:
            self.drafts.settings[data["name"]] = data["value"]
            self.drafts.read()

    @action(only_looks=True)
    def switch(self, data: Data) -> None:
        self.drafts.switch(int(data["number"]))

    @action()
    def start(self, data: Data) -> None:
        """Python gives the `problem`; the button starts on what was typed."""
        problem, old = data.get("problem") or self.drafts.reading, self.board.attempt
        if isinstance(problem, InputError):
            return
        if old.method.first_tableau(problem) != old.steps[0].tableau:
            self.board.open(
                attempt_at(problem, old.mode, rule=old.rule, method=old.method.name, seed=old.seed)
            )
            self.earlier.append(old)
        self.board.open_drawer = None

    @action()
    def swap(self, _: Data) -> None:
        """The problem on show goes to the back of the queue, so no work is ever lost."""
        if self.earlier:
            self.earlier.insert(0, self.board.attempt)
            self.board.open(self.earlier.pop())
            self.kept = self.board.open_drawer = None

    def html(self) -> Markup:
        from .editor_markup import editor_html

        return editor_html(self)
