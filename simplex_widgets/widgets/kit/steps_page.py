"""A page on which a learner takes steps. It gives every chapter the same controls, with the same words."""

import json
from abc import abstractmethod
from bisect import bisect_right
from collections.abc import Sequence
from typing import Any

from simplex_widgets.core.history import History, check_position

from . import labels
from .actions import Action, Data, action
from .controls import button, copyable
from .help import ANSWER_SHOWN, HINT
from .page import Chips, chips_of
from .tools import Control
from .work import AnyWork
from .work_page import WorkPage


class StepsPage(WorkPage[AnyWork]):
    @property
    @abstractmethod
    def history(self) -> History[Any]:
        """Undo, Redo, Reset and the list of steps all work on this."""

    @property
    @abstractmethod
    def moves(self) -> Sequence[Any]:
        """These are the moves up to the step on show, as JSON can hold them."""

    @abstractmethod
    def step_label(self, position: int) -> str:
        """Return a few words for that step in the list. The start is at 0."""

    @abstractmethod
    def give_hint(self) -> None:
        """Make `said` give the next hint."""

    @abstractmethod
    def take_step(self) -> None:
        """Take the method's own next step, if there is one."""

    @property
    @abstractmethod
    def can_step(self) -> bool:
        """The method has a next step."""

    @property
    def offers_hint(self) -> bool:
        """Test mode has no Hint."""
        return True

    @property
    def offers_step(self) -> bool:
        """A question has no Step."""
        return True

    def listed_positions(self) -> Sequence[int]:
        """Return the steps that the list under the widget names. `go_to` counts these."""
        return range(len(self.history.steps))

    @property
    def subject(self) -> object:
        return self.history.now

    @action()
    def undo(self, _: Data) -> None:
        self.history.undo()

    @action()
    def redo(self, _: Data) -> None:
        self.history.redo()

    @action()
    def reset(self, _: Data) -> None:
        self.history.reset()

    @action()
    def go_to(self, data: Data) -> None:
        listed, wanted = self.listed_positions(), int(data["position"])
        check_position(wanted, len(listed))
        self.history.go_to(listed[wanted])

    @action(gives_away=True)
    def hint(self, _: Data) -> None:
        if self.offers_hint:
            self.give_hint()
            self.count_help(HINT)

    @action(gives_away=True)
    def step(self, _: Data) -> None:
        self.take_step()
        self.count_help(ANSWER_SHOWN)

    @action()
    def forward(self, _: Data) -> None:
        """A clicker's "next" redoes the step that was undone, or else takes the method's."""
        if self.history.can_redo:
            self.history.redo()
        elif self.offers_step:
            self.step_for_clicker()

    def step_for_clicker(self) -> None:
        self.take_step()

    def as_code(self) -> dict[str, object]:
        """Return the work as the variables that a cell would set."""
        return {"moves": self.moves}

    def step_controls(self) -> list[Control]:
        steps = [("Undo", StepsPage.undo), ("Redo", StepsPage.redo), ("Reset", StepsPage.reset)]
        steps += [(labels.HINT, StepsPage.hint)] if self.offers_hint else []
        steps += [("Step", StepsPage.step)] if self.offers_step else []
        return [Control(does.name, "Steps", button(label, does)) for label, does in steps]

    def controls(self) -> list[Control]:
        code = "; ".join(f"{name} = {_source(value)}" for name, value in self.as_code().items())
        line = [Control("moves", "Keep your work", copyable(code))] if code else []
        return [*self.step_controls(), *line, *super().controls()]

    def disabled(self) -> list[Action]:
        return [
            *([] if self.history.can_undo else [StepsPage.undo, StepsPage.reset]),
            *([] if self.history.can_redo else [StepsPage.redo]),
            *([] if self.offers_step and self.can_step else [StepsPage.step]),
        ]

    def chips(self) -> Chips:
        listed = self.listed_positions()
        last_reached = bisect_right(listed, self.history.position) - 1
        return chips_of(len(listed), last_reached, lambda k: self.step_label(listed[k]))


def _source(value: object) -> str:
    """Write a value as Python. A Fraction goes in quotes, so that the line runs with no import."""
    if isinstance(value, tuple) and len(value) > 1:
        return f"({', '.join(map(_source, value))})"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_source, value))}]"
    plain = json.loads(json.dumps(value, default=str))
    return json.dumps(plain, ensure_ascii=False) if isinstance(plain, str) else repr(plain)
