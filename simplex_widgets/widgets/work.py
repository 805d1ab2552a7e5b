"""The learner's work under the board: the stated result, the moves as code, and their file."""

from __future__ import annotations

import json
from html import escape
from typing import TYPE_CHECKING, Any
from urllib.parse import quote

from ..homework import saved
from ..homework.exercise import CLAIMS, Exercise
from ..render.phrases import Explanation
from ..render.symbols import name
from .controls import button, field, row
from .page import Data, Section
from .panel import Panel

if TYPE_CHECKING:
    from .board import Board


class WorkPanel(Panel):
    """Always open. A stated result is asked for in an exercise, and in test mode."""

    name, title = "work", ""

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.is_open, self.given = True, board.attempt.moves
        self.exercise: Exercise | None = None
        self.result: dict[str, Any] = {}

    @property
    def work(self) -> saved.Work:
        return saved.Work(self.board.attempt.moves, **self.result)

    def restore(self, work: saved.Work) -> None:
        self.board.attempt.replay(work.moves)
        self.result = {
            part: value for part, value in vars(work).items() if part != "moves" and value is not None
        }
        self.board.settle()

    def state(self, claim: str, x: Any = None, z: Any = None) -> None:
        attempt = self.board.attempt
        self.exercise = self.exercise or Exercise(
            attempt.steps[0].tableau, attempt.rule, method=attempt.method.name
        )
        self.result = {"claim": claim}
        if self.exercise.ask_values and claim == "optimal" and x is not None:
            values = [x.get(variable, "") for variable in attempt.lp.names] if isinstance(x, dict) else x
            self.result |= {"x": list(map(str, values)), "z": str(z)}
        mark = self.exercise._mark(attempt.moves, **self.result)
        self.board.settle()
        self.board.notice = Explanation(
            "Not right yet." if mark.mistake else "Well done.", str(mark), "bad" if mark.mistake else "good"
        )
        if claim in CLAIMS and attempt.mode == "test":
            attempt.mode = "explore"

    def on_state(self, data: Data) -> None:
        self.state(
            data["claim"], [value for key, value in data.items() if key.startswith("x")], data.get("z")
        )

    def on_upload(self, data: Data) -> None:
        self.restore(saved.loads(self.board.attempt.steps[0].tableau, data["value"]))

    def sections(self) -> list[Section]:
        return [Section("result", self._result()), Section("work", self.html())]

    def html(self) -> str:
        attempt = self.board.attempt
        pairs = ", ".join(
            f"({', '.join(json.dumps(x, ensure_ascii=False) for x in move)})" for move in attempt.moves
        )
        code = "; ".join(
            [f"moves = [{pairs}]", *(f"{part} = {_as_code(value)}" for part, value in self.result.items())]
        )
        file = quote(saved.dumps(attempt.steps[0].tableau, self.work))
        unsaved = "These differ from the moves in the cell. Copy them there, or a restart loses them."
        if not self.exercise and not self.given:
            unsaved = "A restart loses clicks. To keep these, pass the list to the widget as moves=."
        return row(
            f'<code class="sw-code">{escape(code)}</code>',
            '<button type="button" class="sw-button" data-copy>Copy</button>',
            f'<a class="sw-button" download="work.json" href="data:application/json,{file}">Download</a>',
            '<label class="sw-button sw-upload">Upload<input type="file" accept=".json" data-action="upload"></label>',
        ) + f'<div class="sw-unsaved">{unsaved}</div>' * (attempt.moves != self.given)

    def _result(self) -> str:
        if not self.exercise and self.board.reveals:
            return ""
        lp, claim = self.board.attempt.lp, str(self.result.get("claim", ""))
        fields = [f"<label>The problem is {field('The problem is', 'claim', claim, CLAIMS)}</label>"]
        if self.exercise and self.exercise.ask_values:
            x = self.result.get("x")
            given = [x.get(variable, "") for variable in lp.names] if isinstance(x, dict) else x
            values = (
                given
                if isinstance(given, list | tuple) and len(given) == len(lp.names)
                else [""] * len(lp.names)
            )
            blanks = [(f"x{j}", name(variable), values[j]) for j, variable in enumerate(lp.names)]
            blanks.append(("z", name(lp.objective_name), self.result.get("z", "")))
            fields += [
                f"<label>{escape(text)} = {field(text, key, str(value))}</label>"
                for key, text, value in blanks
            ]
        return row(*fields, button("State the result", "state", style="primary"))


def _as_code(value: object) -> str:
    """A Fraction goes in quotes, so that the line runs with no import."""
    return repr(json.loads(json.dumps(value, default=str)))
