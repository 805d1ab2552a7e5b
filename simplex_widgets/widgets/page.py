"""What a widget shows and does, as a plain object that needs no Jupyter."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from ..core.errors import InputError

# An event's data: the element's data-* attributes, and a menu's `value`.
Data = dict[str, Any]
Handler = Callable[[Data], object]


@dataclass(frozen=True)
class Section:
    """A piece of markup. The browser redraws it only when it changes.

    The "stage" holds the tableau beside the picture; the status comes between it and the "bottom".
    """

    name: str
    html: str
    area: Literal["top", "stage", "bottom"] = "bottom"


class Page:
    """Markup out, actions in: an element with `data-action="undo"` calls `on_undo(data)`.

    A cell with `data-entering` calls `on_pivot`.
    """

    # Actions that mean nothing once `subject` is another object.
    perishable: tuple[str, ...] = ("pivot", "point", "explain", "tick", "mirror")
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

    def scenes(self) -> dict[str, dict[str, Any]]:
        """What to paint in each `controls.canvas`, by its name."""
        return {}

    def handle(self, action: str, data: Data) -> None:
        handler: Handler | None = getattr(self, f"on_{action}", None)
        if handler is None:
            raise InputError(f"Unknown action {action!r}.")
        handler(data)
