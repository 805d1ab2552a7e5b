"""What a widget shows and does, as a plain object that needs no Jupyter."""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Any, Literal, NamedTuple

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.words.phrases import Explanation

from .actions import Action, Data, Offer, offers


class Section(NamedTuple):
    """A piece of markup. The browser redraws it only when it changes.

    The "stage" holds the tableau beside the picture; the status comes between it and the "bottom".
    """

    name: str
    html: Markup
    area: Literal["top", "stage", "bottom"] = "bottom"


class Still(NamedTuple):
    """What a saved notebook shows with no kernel."""

    html: Markup
    png: bytes | None = None


class Page(ABC):
    """Markup out, actions in. Drawing a page never changes it."""

    @property
    def subject(self) -> object:
        """What clicks are aimed at; a click aimed at an earlier subject is dropped."""
        return self

    @property
    def is_playing(self) -> bool:
        """While this holds, the browser sends "tick" a moment after each redraw."""
        return False

    @property
    def size(self) -> str:
        return "medium"

    @abstractmethod
    def sections(self) -> list[Section]: ...

    @abstractmethod
    def said(self) -> list[Explanation]:
        """The message."""

    @abstractmethod
    def text(self) -> str:
        """The widget's repr. It must be the same on every run."""

    @abstractmethod
    def still(self) -> Still: ...

    def scenes(self) -> dict[str, dict[str, Any]]:
        """What to paint in each `controls.canvas`, by its name."""
        return {}

    def offers(self) -> list[Offer]:
        return offers(self)

    @cached_property
    def _offered(self) -> dict[str, Offer]:
        return {offer.action.name: offer for offer in self.offers()}

    def action_named(self, name: str) -> Action:
        if name not in self._offered:
            raise InputError(f"Unknown action {name!r}.")
        return self._offered[name].action

    def perform(self, action: Action, data: Data) -> Any:
        """Every change comes through here, from a click or from Python."""
        return action.run(self._offered[action.name].target, data)

    def recover(self) -> None:  # noqa: B027 - most pages have nothing to stop
        """Stop whatever would repeat an action that has just failed."""
