"""The learner's work under the board: the stated result, the moves as code, and their file."""

import json
from typing import Any
from urllib.parse import quote

from markupsafe import Markup

from simplex_widgets.render.markup import joined, tag
from simplex_widgets.widgets.board.panel import Panel
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, equals_field, field, row
from simplex_widgets.widgets.kit.page import Section
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import name

from . import saved
from .exercise import CLAIMS, Exercise


class WorkPanel(Panel):
    """Always open. A stated result is asked for in an exercise, and in test mode."""

    name, title = "work", ""

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.given = board.attempt.moves
        self.exercise: Exercise | None = None
        self.result: dict[str, Any] = {}

    @property
    def work(self) -> saved.Work:
        return saved.Work(self.board.attempt.moves, **self.result)

    @action()
    def restore(self, data: Data) -> None:
        """Python gives the `work`, and the page an uploaded file's text."""
        work = data.get("work") or saved.loads(self.board.attempt.steps[0].tableau, data["value"])
        self.board.attempt.replay(work.moves)
        self.result = {
            part: value for part, value in vars(work).items() if part != "moves" and value is not None
        }

    @action()
    def state(self, data: Data) -> None:
        attempt, claim = self.board.attempt, data["claim"]
        x = data["x"] if "x" in data else [value for key, value in data.items() if key.startswith("x")]
        self.exercise = self.exercise or Exercise(
            attempt.steps[0].tableau, attempt.rule, method=attempt.method.name
        )
        self.board.is_problem_set, self.result = True, {"claim": claim}
        if self.exercise.ask_values and claim == "optimal" and x is not None:
            self.result |= {"x": list(map(str, self._in_order(x))), "z": str(data.get("z"))}
        mark = self.exercise.mark(attempt.moves, **self.result)
        self.board.notice = Explanation(
            "Not right yet." if mark.mistake else "Well done.", str(mark), "bad" if mark.mistake else "good"
        )
        if claim in CLAIMS and attempt.mode == "test":
            attempt.mode = "explore"

    def sections(self) -> list[Section]:
        return [Section("result", self._result()), Section("work", self.html())]

    def html(self) -> Markup:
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
        upload = tag("input", type="file", accept=".json", data_action=self.restore.name)
        controls = row(
            tag("code", code, class_="sw-code"),
            tag("button", "Copy", type="button", class_="sw-button", data_copy=True),
            tag(
                "a",
                "Download",
                class_="sw-button",
                download="work.json",
                href=f"data:application/json,{file}",
            ),
            tag("label", "Upload", upload, class_="sw-button sw-upload"),
        )
        return joined(
            controls, tag("div", unsaved, class_="sw-unsaved") if attempt.moves != self.given else None
        )

    def _in_order(self, x: Any) -> Any:
        return [x.get(variable, "") for variable in self.board.attempt.lp.names] if isinstance(x, dict) else x

    def _result(self) -> Markup:
        if not self.exercise and self.board.reveals:
            return Markup()
        lp, claim = self.board.attempt.lp, str(self.result.get("claim", ""))
        blanks = [tag("label", "The problem is ", field("The problem is", "claim", claim, CLAIMS))]
        if self.exercise and self.exercise.ask_values:
            x = self._in_order(self.result.get("x"))
            values = x if isinstance(x, list | tuple) and len(x) == len(lp.names) else [""] * len(lp.names)
            blanks += [
                equals_field(name(variable), f"x{j}", str(values[j])) for j, variable in enumerate(lp.names)
            ]
            blanks.append(equals_field(name(lp.objective_name), "z", str(self.result.get("z", ""))))
        return row(blanks, button("State the result", self.state, style="primary"))


def _as_code(value: object) -> str:
    """A Fraction goes in quotes, so that the line runs with no import."""
    return repr(json.loads(json.dumps(value, default=str)))
