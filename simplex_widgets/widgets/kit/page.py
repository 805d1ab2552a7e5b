"""What a widget shows and does, as a plain object that needs no Jupyter."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.plot.live import LiveScene
from simplex_widgets.render.blocks import said_html, unbroken
from simplex_widgets.render.export import export
from simplex_widgets.render.markup import joined
from simplex_widgets.render.parts import Part
from simplex_widgets.words.phrases import Explanation, Tone

from .actions import Action, Data, Offer, offers
from .tools import USUAL, Areas, Control, tool_areas
from .wire import Area, Arrangement, Chip, Keeping, WidgetView

MOST_CHIPS = 40


class Chips(NamedTuple):
    """The list of steps under a widget, with the `position` of the one on show."""

    chips: list[Chip]
    position: int


def chips_of(count: int, position: int, label: Callable[[int], str]) -> Chips:
    """List the start, and the steps around `position`."""
    first = max(1, min(position - MOST_CHIPS // 2, count - MOST_CHIPS))
    shown = [0, *range(first, min(first + MOST_CHIPS, count))]
    return Chips([{"label": label(k), "position": k} for k in shown], position)


def status_html(said: Sequence[Explanation]) -> Markup:
    return said_html(*said, spell=unbroken)


def tone_of(said: Sequence[Explanation]) -> Tone:
    return next((part.tone for part in said if part.tone != "plain"), "plain")


class Page(ABC):
    """Markup out, actions in. Drawing a page never changes it."""

    @property
    def subject(self) -> object:
        """What clicks are aimed at; a click aimed at an earlier subject is dropped."""
        return self

    @property
    def inner(self) -> Any:
        """This is the chapter's own page, where a worksheet has put its page around that."""
        return self

    @property
    def is_playing(self) -> bool:
        """While this holds, the browser sends "tick" a moment after each redraw."""
        return False

    @property
    def arrangement(self) -> Arrangement:
        return "board"

    @property
    def size(self) -> str:
        return "medium"

    @abstractmethod
    def areas(self) -> Areas:
        """Return the markup for each place but the controls. The browser redraws only what has changed."""

    @abstractmethod
    def said(self) -> list[Explanation]:
        """Return the message."""

    @abstractmethod
    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """Yield what `export` writes of the work so far."""

    def text(self) -> str:
        """Return the widget's repr, which must be the same on every run."""
        return export(self).rstrip("\n")

    def still(self) -> Markup:
        """Return what a saved notebook shows with no kernel."""
        return Markup(export(self, "html"))

    def controls(self) -> list[Control]:
        return []

    def in_sight(self) -> Sequence[str]:
        """Name the controls to show at the top. The others go under More."""
        return USUAL

    def next_buttons(self) -> list[Markup]:
        """Return the buttons that the message offers."""
        return []

    def drawn_areas(self) -> dict[Area, Markup]:
        areas = tool_areas(self.controls(), self.in_sight())
        areas["next"] = joined(self.next_buttons())
        return {area: html for area, html in (areas | self.areas()).items() if html}

    def scenes(self) -> dict[str, LiveScene]:
        """What to paint in each `controls.canvas`, by its name."""
        return {}

    def chips(self) -> Chips:
        return Chips([], 0)

    def disabled(self) -> list[Action]:
        return []

    def keeping(self) -> Keeping | None:
        """What the browser is to store."""
        return None

    def catch_up(self) -> None:  # noqa: B027 - most pages stand alone
        """Take in what another widget has changed."""

    def view(self, stamp: int = 0, heard: str = "", failure: Explanation | None = None) -> WidgetView:
        said, steps = [failure, *self.said()] if failure else self.said(), self.chips()
        return {
            "stamp": stamp,
            "heard": heard,
            "arrangement": self.arrangement,
            "size": self.size,
            "areas": dict(self.drawn_areas().items()),
            "status": status_html(said),
            "tone": tone_of(said),
            "steps": steps.chips,
            "position": steps.position,
            "disabled": [action.name for action in self.disabled()],
            "scenes": self.scenes(),
            "playing": self.is_playing,
            "keeping": self.keeping(),
        }

    def offers(self) -> list[Offer]:
        return offers(self)

    @cached_property
    def offered(self) -> dict[str, Offer]:
        return {offer.action.name: offer for offer in self.offers()}

    def action_named(self, name: str) -> Action:
        if name not in self.offered:
            raise InputError(f"Unknown action {name!r}.")
        return self.offered[name].action

    def perform(self, action: Action, data: Data) -> Any:
        """Every change comes through here, from a click or from Python."""
        return action.run(self.offered[action.name].target, data)

    def recover(self) -> None:  # noqa: B027 - most pages have nothing to stop
        """Stop whatever would repeat an action that has just failed."""
