"""What a widget shows and does, as a plain object that needs no Jupyter."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from ..core.errors import InputError

# An event's data: the element's data-* attributes, a control's `value`, a form's fields by name.
Data = dict[str, Any]
Handler = Callable[[Data], object]


@dataclass(frozen=True)
class Section:
    """A piece of markup. The browser redraws it only when it changes.

    The "stage" holds tableaux side by side with the pictures; the status comes between it and the "bottom".
    """

    name: str
    html: str
    area: Literal["top", "stage", "bottom"] = "bottom"


class Page:
    """Markup out, actions in: an element with `data-action="undo"` calls `on_undo(data)`.

    A cell with `data-entering` calls `on_pivot`, and a picture calls `on_picture` with its `slot`.
    """

    # Actions that mean nothing once `subject` is another object.
    perishable: tuple[str, ...] = ("pivot", "picture", "explain", "tick")
    # While this is set, the browser calls `on_tick` a moment after each redraw.
    playing = False
    size = "medium"

    @property
    def subject(self) -> object:
        """What clicks are aimed at; a click aimed at an earlier subject is dropped."""
        return self

    def sections(self) -> list[Section]:
        raise NotImplementedError

    def status(self) -> str:
        """The explanation, as HTML."""
        raise NotImplementedError

    def text(self) -> str:
        """The widget's repr. It must be the same on every run."""
        raise NotImplementedError

    def static_html(self) -> str:
        """What a saved notebook shows with no kernel."""
        raise NotImplementedError

    def static_png(self) -> bytes | None:
        return None

    def regions(self) -> dict[str, Any]:
        """Each picture's region, by slot. It is sent again only when it changes."""
        return {}

    def walks(self) -> dict[str, Any]:
        """Each picture's walk, by slot."""
        return {}

    def handlers(self) -> list[object]:
        """The objects whose `on_…` methods answer actions."""
        return [self]

    def handle(self, action: str, data: Data) -> None:
        for owner in self.handlers():
            handler: Handler | None = getattr(owner, f"on_{action}", None)
            if handler:
                handler(data)
                return
        raise InputError(f"Unknown action {action!r}.")
