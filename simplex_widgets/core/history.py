"""The steps that a learner has taken, in any chapter, with undo, redo and reset."""

from typing import Generic, TypeVar

from .errors import InputError

AnyStep = TypeVar("AnyStep")


def check_position(position: int, count: int) -> None:
    if type(position) is not int or not 0 <= position < count:
        raise InputError(f"There is no step {position!r}: the steps run from 0 to {count - 1}.")


class History(Generic[AnyStep]):
    """`steps[0]` is the start, and `steps[position]` is on show. The steps after it can be redone.

    Every change ends in `go_to`, so a subclass drops there whatever belonged to the step that was on show.
    """

    def __init__(self, start: AnyStep) -> None:
        self.steps, self.position = [start], 0

    @property
    def now(self) -> AnyStep:
        return self.steps[self.position]

    @property
    def walk(self) -> list[AnyStep]:
        """The start, and each step up to the one on show."""
        return self.steps[: self.position + 1]

    @property
    def can_undo(self) -> bool:
        return self.position > 0

    @property
    def can_redo(self) -> bool:
        return self.position + 1 < len(self.steps)

    def append(self, step: AnyStep) -> None:
        """Make `step` the next, in place of any that were undone."""
        self.steps[self.position + 1 :] = [step]
        self.go_to(self.position + 1)

    def go_to(self, position: int) -> None:
        check_position(position, len(self.steps))
        self.position = position

    def undo(self) -> None:
        self.go_to(max(self.position - 1, 0))

    def redo(self) -> None:
        self.go_to(min(self.position + 1, len(self.steps) - 1))

    def reset(self) -> None:
        """Go back to the start. The steps can still be redone, so a slip of the mouse loses nothing."""
        self.go_to(0)

    def clear(self) -> None:
        """Go back to the start, and forget the steps."""
        self.steps = self.steps[:1]
        self.go_to(0)
