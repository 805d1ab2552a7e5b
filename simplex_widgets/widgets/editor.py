"""The drawer in which a learner types or changes the problem."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

from ..core.attempt import Attempt
from ..core.errors import InputError
from ..core.lp import LP
from ..formats.text import parse
from ..render.phrases import Explanation
from ..render.problem import problem_table
from .controls import button, row
from .page import Data, Section
from .panel import Panel

if TYPE_CHECKING:
    from .board import Board

_TYPEABLE = str.maketrans(
    {"−": "-", "≤": "<=", "≥": ">=", "·": "*", "∈": "in", "∞": "inf"}
    | {chr(0x2080 + k): str(k) for k in range(10)}
)


class EditorPanel(Panel):
    """The text box is drawn only when the drawer opens, so an answer from Python never disturbs the typing."""

    name, title = "editor", "Edit"

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.typed: str | None = None
        self.drawn = ""
        self.reading: LP | InputError = board.attempt.lp
        self.earlier: list[Attempt] = []

    @property
    def is_offered(self) -> bool:
        """An exercise's problem is not the learner's to change."""
        return not any(getattr(panel, "exercise", None) for panel in self.board.panels)

    def toggle(self) -> None:
        super().toggle()
        if self.typed is None:
            self._show_current()
        else:
            self.drawn = self.typed

    def start(self, lp: LP) -> None:
        old = self.board.attempt
        if lp != old.lp or old.steps[0].tableau != old.method.start(lp):
            self.board.open(Attempt(lp, old.mode, rule=old.rule, method=old.method.name, seed=old.seed))
            self.earlier.append(old)

    def html(self) -> str:
        height = min(max(self.drawn.count("\n") + 2, 5), 16)
        return (
            '<label class="sw-editor"><span class="sw-title">Type or paste a problem</span>'
            f'<textarea data-action="typed" rows="{height}" spellcheck="false">\n{escape(self.drawn)}</textarea></label>'
        )

    def sections(self) -> list[Section]:
        if isinstance(self.reading, InputError):
            message, _, pointer = str(self.reading).partition("\n")
            result = (
                Explanation("Not read yet.", message, "bad").html()
                + f'<pre class="sw-mistake">{escape(pointer)}</pre>'
            )
        else:
            result = f'<div class="sw-title">Understood as</div>{problem_table(self.reading)}'
        buttons = row(
            button("Start pivoting", "start", style="primary"),
            button("Back to the earlier problem and its steps", "swap") * bool(self.earlier),
        )
        return [
            Section("editor", self.html()),
            Section("editor-buttons", buttons),
            Section("editor-reading", f'<div class="sw-scroll">{result}</div>'),
        ]

    def on_typed(self, data: Data) -> None:
        self.typed = data["value"]
        try:
            self.reading = parse(data["value"])
        except InputError as error:
            self.reading = error

    def on_start(self, _: Data) -> None:
        if isinstance(self.reading, LP):
            self.start(self.reading)
            self.is_open = False

    def on_swap(self, _: Data) -> None:
        """The problem on show goes to the back of the queue, so no work is ever lost."""
        if self.earlier:
            self.earlier.insert(0, self.board.attempt)
            self.board.open(self.earlier.pop())
            self.typed, self.is_open = None, False

    def _show_current(self) -> None:
        self.reading = lp = self.board.attempt.lp
        text = str(lp)
        self.drawn = text if '"' in text else text.translate(_TYPEABLE)
