"""The boxes in which a learner states the result of their pivots."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from simplex_widgets.render.markup import tag
from simplex_widgets.widgets.board.panel import BoardPanel
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, equals_field, field, row
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import name

from . import words
from .marking import CLAIMS, Marker
from .stopping import LastRightTableau

if TYPE_CHECKING:
    from .exercise import Exercise

MOST_TYPED = 1000
_NO_WRONG_TRY = (words.VALUES_MISSING, words.NOT_UNDERSTOOD, words.ROUNDED.kind)


class ResultPanel(BoardPanel):
    """The boxes for the result stand beside the last tableau. They are offered in an exercise, and in test mode."""

    name, title, gives_away = "result", "State the result", False

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.exercise: Exercise | None = None
        self.is_in_drawer = True
        # The last check found a wrong answer.
        self.was_wrong = False
        self._stated: dict[str, Any] = {}
        self._stated_of = board.attempt

    @property
    def applies(self) -> bool:
        return self.is_in_drawer and (
            self.exercise is not None or not self.board.reveals or bool(self.result)
        )

    @property
    def result(self) -> dict[str, Any]:
        """This is what was stated of the problem on show."""
        return self._stated if self._stated_of is self.board.attempt else {}

    @property
    def work(self) -> MovesWork:
        return MovesWork(self.board.attempt.moves, **self.result)

    def show(self, work: MovesWork) -> None:
        stated = {"claim": work.claim, "x": work.x, "z": work.z}
        self._keep({part: value for part, value in stated.items() if value is not None})

    @action(only_looks=True)
    def draft(self, data: Data) -> None:
        """Take each change to a box, so that what is saved or copied is what is on show."""
        box, text = data["name"], str(data["value"])[:MOST_TYPED]
        if box in ("claim", "z"):
            self._keep(self.result | {box: text})
        else:
            x = self._typed_x()
            x[int(box.removeprefix("x"))] = text
            self._keep(self.result | {"x": x})
        if self.board.notice and self.board.notice.tone == "good":
            self.board.notice = None

    @action(checks=True)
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
        self.board.notice, self.was_wrong = self._feedback()
        if self.board.notice.tone == "good":
            self.board.open_drawer = None
            self.board.withholds_result = self.board.withholds_values = False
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
        is_due = self.is_in_drawer or (self.board.announces and self.board.attempt.has_ended)
        check = button("Check my answer", self.state, style="primary" if is_due else "")
        return tag("div", parts, row(check), class_="sw-result", data_draft=self.draft.name)

    def _keep(self, result: dict[str, Any]) -> None:
        self._stated, self._stated_of = result, self.board.attempt

    def _feedback(self) -> tuple[Explanation, bool]:
        """Return what to say, and whether that tells of a wrong answer.

        With no exercise set, what is marked is the problem and the rule on show.
        """
        attempt, first = self.board.attempt, self.board.attempt.steps[0].tableau
        if not self.exercise and not attempt.method.applies(first):
            return words.on_claim_from_outside(self.result["claim"], attempt.outcome), False
        # Otherwise an empty box would be a way to ask whether the method has ended.
        if not self.board.announces and not self.result["claim"]:
            return words.CHOOSE_RESULT, False
        if self.exercise:
            mark = self.exercise.mark_work(self.work)
        else:
            mark = Marker(first, attempt.method, attempt.rule).mark(self.work)
        has_wrong_pivot = isinstance(mark.stopped_at, LastRightTableau) and mark.stopped_at.wrong
        advice = f" {words.UNDO_TO_MEND}" if self.exercise and has_wrong_pivot else ""
        is_wrong = mark.mistake is not None and mark.mistake.kind not in _NO_WRONG_TRY
        return words.on_mark(f"{mark}{advice}", is_right=not mark.mistake), is_wrong

    def _typed_x(self) -> list[str]:
        x, count = self._in_order(self.result.get("x")), len(self.board.attempt.lp.names)
        return list(map(str, x)) if isinstance(x, list | tuple) and len(x) == count else [""] * count

    def _in_order(self, x: Any) -> Any:
        return [x.get(variable, "") for variable in self.board.attempt.lp.names] if isinstance(x, dict) else x
