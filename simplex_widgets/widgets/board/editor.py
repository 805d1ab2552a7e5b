"""The drawer in which a learner types or changes the problem."""

from __future__ import annotations

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import Attempt, attempt_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.text import parse
from simplex_widgets.render.blocks import said_html, title_html
from simplex_widgets.render.markup import tag
from simplex_widgets.render.problem import problem_table
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, row
from simplex_widgets.words.phrases import Explanation

from .panel import BoardPanel
from .state import Board

_TYPEABLE = str.maketrans(
    {"−": "-", "≤": "<=", "≥": ">=", "·": "*", "∈": "in", "∞": "inf"}
    | {chr(0x2080 + k): str(k) for k in range(10)}
)


class EditorPanel(BoardPanel):
    """The text box is drawn only when the drawer opens, so an answer from Python never disturbs the typing."""

    name, title = "editor", "Edit the problem"
    is_wide = True

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.draft: str | None = None
        self.drawn = ""
        self.reading: LP | InputError = board.attempt.lp
        self.earlier: list[Attempt[Tableau]] = []

    @property
    def applies(self) -> bool:
        return not self.board.is_problem_set

    def prepare(self) -> None:
        if self.draft is not None:
            self.drawn = self.draft
            return
        self.reading = lp = self.board.attempt.lp
        text = str(lp)
        self.drawn = text if '"' in text else text.translate(_TYPEABLE)

    @action(only_looks=True)
    def typed(self, data: Data) -> None:
        self.draft = data["value"]
        try:
            self.reading = parse(data["value"])
        except InputError as error:
            self.reading = error

    @action()
    def start(self, data: Data) -> None:
        """Python gives the `problem`; the button starts on what was typed."""
        lp, old = data.get("problem", self.reading), self.board.attempt
        if not isinstance(lp, LP):
            return
        if lp != old.lp or old.steps[0].tableau != old.method.start(lp):
            self.board.open(attempt_at(lp, old.mode, rule=old.rule, method=old.method.name, seed=old.seed))
            self.earlier.append(old)
        self.board.open_drawer = None

    @action()
    def swap(self, _: Data) -> None:
        """The problem on show goes to the back of the queue, so no work is ever lost."""
        if self.earlier:
            self.earlier.insert(0, self.board.attempt)
            self.board.open(self.earlier.pop())
            self.draft = None
            self.board.open_drawer = None

    def _box(self) -> Markup:
        height = min(max(self.drawn.count("\n") + 2, 6), 12)
        # A browser drops the first line break in a text box.
        box = tag("textarea", "\n", self.drawn, data_action=self.typed.name, rows=height, spellcheck="false")
        return tag(
            "label", tag("span", "Type or paste a problem", class_="sw-title"), box, class_="sw-editor"
        )

    def html(self) -> Markup:
        back = button("Back to the earlier problem and its steps", self.swap) if self.earlier else None
        buttons = row(button("Start pivoting", self.start, style="primary"), back)
        return tag("div", tag("div", self._box(), buttons), tag("div", self._reading()), class_="sw-halves")

    def _reading(self) -> Markup:
        if isinstance(self.reading, LP):
            return title_html("Understood as") + problem_table(self.reading)
        said = Explanation("Not read yet.", self.reading.cause, "bad")
        return said_html(said) + tag("pre", self.reading.pointer, class_="sw-mistake")
