"""A learner's work on a board: the result that they state, and their moves as code and as a file."""

import json
from collections.abc import Iterable
from typing import Any

from markupsafe import Markup

from simplex_widgets.render.markup import joined, tag
from simplex_widgets.widgets.board.controls import dual_switch
from simplex_widgets.widgets.board.page import BoardPage
from simplex_widgets.widgets.board.panel import BoardPanel
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, copyable, download, equals_field, field, row, upload
from simplex_widgets.widgets.kit.drawers import Drawers, Panel
from simplex_widgets.widgets.kit.tools import Control
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import name

from . import saved, words
from .exercise import Exercise
from .marking import CLAIMS

MOST_TYPED = 1000


class ResultPanel(BoardPanel):
    """The boxes for the result, beside the last tableau. They are offered in an exercise, and in test mode."""

    name, title, gives_away = "result", "State the result", False

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.exercise: Exercise | None = None
        self.is_in_drawer = True
        self._stated: dict[str, Any] = {}
        self._stated_of = board.attempt

    @property
    def applies(self) -> bool:
        return self.is_in_drawer and (
            self.exercise is not None or not self.board.reveals or bool(self.result)
        )

    @property
    def result(self) -> dict[str, Any]:
        """What was stated of the problem on show."""
        return self._stated if self._stated_of is self.board.attempt else {}

    @property
    def work(self) -> saved.Work:
        return saved.Work(self.board.attempt.moves, **self.result)

    @action()
    def restore(self, data: Data) -> None:
        """Python gives the `work`, and the page an uploaded file's text."""
        work = data.get("work") or saved.loads(self.board.attempt.steps[0].tableau, data["value"])
        self.board.attempt.replay(work.moves)
        self._keep(
            {part: value for part, value in vars(work).items() if part != "moves" and value is not None}
        )

    @action(only_looks=True)
    def draft(self, data: Data) -> None:
        """Each change to a box, so that what is saved or copied is what is on show."""
        box, text = data["name"], str(data["value"])[:MOST_TYPED]
        if box in ("claim", "z"):
            self._keep(self.result | {box: text})
        else:
            x = self._typed_x()
            x[int(box.removeprefix("x"))] = text
            self._keep(self.result | {"x": x})
        if self.board.notice and self.board.notice.tone == "good":
            self.board.notice = None

    @action()
    def state(self, data: Data) -> None:
        attempt, claim = self.board.attempt, data["claim"]
        x = data["x"] if "x" in data else [value for key, value in data.items() if key.startswith("x")]
        result = {"claim": claim}
        if (
            self.exercise
            and self.exercise.ask_values
            and x is not None
            and (claim == "optimal" or "x" not in data)
        ):
            result |= {"x": list(map(str, self._in_order(x))), "z": str(data.get("z"))}
        self._keep(result)
        self.board.notice = self._feedback()
        if self.board.notice.tone == "good":
            self.board.open_drawer = None
        is_empty = self.exercise is not None and not attempt.moves and not attempt.has_ended
        if claim in CLAIMS and attempt.mode == "test" and not is_empty:
            attempt.mode = "explore"

    def html(self) -> Markup:
        lp, claim = self.board.attempt.lp, str(self.result.get("claim", ""))
        opening = f"{relaxation.subject(lp).capitalize()} is"
        parts = [row(tag("label", f"{opening} ", field(opening, "claim", claim, CLAIMS)))]
        if self.exercise and self.exercise.ask_values:
            pairs = enumerate(zip(lp.names, self._typed_x(), strict=True))
            blanks = [equals_field(name(variable), f"x{j}", text) for j, (variable, text) in pairs]
            blanks.append(equals_field(name(lp.objective_name), "z", str(self.result.get("z", ""))))
            parts += [tag("p", words.GIVE_VALUES), row(blanks)]
        is_due = self.is_in_drawer or (self.board.reveals and self.board.attempt.has_ended)
        check = button("Check my answer", self.state, style="primary" if is_due else "")
        return tag("div", parts, row(check), class_="sw-result", data_draft=self.draft.name)

    def _keep(self, result: dict[str, Any]) -> None:
        self._stated, self._stated_of = result, self.board.attempt

    def _feedback(self) -> Explanation:
        """With no exercise set, what is marked is the problem and the rule on show."""
        attempt, first = self.board.attempt, self.board.attempt.steps[0].tableau
        if not self.exercise and not attempt.method.applies(first):
            return words.on_claim_from_outside(self.result["claim"], attempt.outcome)
        exercise = self.exercise or Exercise(first, attempt.rule, method=attempt.method.name)
        mark = exercise.mark(attempt.moves, **self.result)
        advice = f" {words.UNDO_TO_MEND}" if self.exercise and mark.walk and mark.walk.wrong else ""
        return words.on_mark(f"{mark}{advice}", is_right=not mark.mistake)

    def _typed_x(self) -> list[str]:
        x, count = self._in_order(self.result.get("x")), len(self.board.attempt.lp.names)
        return list(map(str, x)) if isinstance(x, list | tuple) and len(x) == count else [""] * count

    def _in_order(self, x: Any) -> Any:
        return [x.get(variable, "") for variable in self.board.attempt.lp.names] if isinstance(x, dict) else x


class WorkPage(BoardPage):
    """A board whose result can be stated, and whose moves can be kept. `given` are the moves in the cell."""

    is_kept_for_learner = False

    def __init__(self, board: Board, panels: Iterable[Panel], in_sight: Iterable[str] | None) -> None:
        self.result, self.given = ResultPanel(board), board.attempt.moves
        super().__init__(board, [self.result, *panels], in_sight)

    def controls(self) -> list[Control]:
        return [
            *super().controls(),
            *dual_switch(self.board),
            Control("moves", "Keep your moves", self._keeping()),
        ]

    def next_buttons(self) -> list[Markup]:
        board, buttons = self.board, super().next_buttons()
        is_settled = board.notice is not None and board.notice.tone == "good"
        if buttons or is_settled or not self.result.is_offered or board.open_drawer == self.result.name:
            return buttons
        style = "primary" if board.reveals and board.attempt.has_ended else ""
        return [button(self.result.title, Drawers.drawer, style=style, name=self.result.name)]

    def _keeping(self) -> Markup:
        """Copy and Download need no kernel."""
        attempt = self.board.attempt
        pairs = ", ".join(
            f"({', '.join(json.dumps(x, ensure_ascii=False) for x in move)})" for move in attempt.moves
        )
        stated = [f"{part} = {_as_code(value)}" for part, value in self.result.result.items()]
        line = copyable("; ".join([f"moves = [{pairs}]", *stated]))
        if self.is_kept_for_learner:
            return joined(line, upload("Upload", ResultPanel.restore))
        advice = words.DIFFER_FROM_CELL if self.result.exercise or self.given else words.HOW_TO_KEEP
        return joined(
            line,
            download("Download", "work.json", saved.dumps(attempt.steps[0].tableau, self.result.work)),
            upload("Upload", ResultPanel.restore),
            tag("p", advice, class_="sw-unsaved") if attempt.moves != self.given else None,
        )


def _as_code(value: object) -> str:
    """A Fraction goes in quotes, so that the line runs with no import."""
    return repr(json.loads(json.dumps(value, default=str)))
