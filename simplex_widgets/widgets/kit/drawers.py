"""Drawers: one at a time opens over the picture, so that the tableau and the message stay in view."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import Protocol

from markupsafe import Markup

from simplex_widgets.render.markup import tag
from simplex_widgets.words.glossary import GLOSSARY

from .actions import Data, Offer, action, offers
from .controls import button
from .tools import Control


class Panel(ABC):
    """Markup that is made only while its drawer is open. A panel may have actions of its own."""

    name: str
    title: str
    # It needs the whole widget, and covers the tableau too.
    is_wide = False

    @property
    def is_offered(self) -> bool:
        return True

    def prepare(self) -> None:  # noqa: B027 - most drawers need nothing
        """Runs when the drawer is opened."""

    @abstractmethod
    def html(self) -> Markup: ...


class HasDrawer(Protocol):
    open_drawer: str | None


class Drawers:
    def __init__(self, state: HasDrawer, panels: Iterable[Panel]) -> None:
        self.state, self.panels = state, {panel.name: panel for panel in panels}

    @action(only_looks=True)
    def drawer(self, data: Data) -> None:
        """Open the drawer `name`, or close it if it is open."""
        panel = self.panels[data["name"]]
        self.state.open_drawer = None if self.state.open_drawer == panel.name else panel.name
        panel.prepare()

    def offers(self) -> list[Offer]:
        return [offer for holder in (self, *self.panels.values()) for offer in offers(holder)]

    def controls(self) -> list[Control]:
        return [
            Control(panel.name, "Look closer", button(panel.title, self.drawer, name=panel.name))
            for panel in self.panels.values()
            if panel.is_offered
        ]

    def html(self) -> Markup | None:
        panel = self.panels.get(self.state.open_drawer or "")
        if panel is None or not panel.is_offered:
            return None
        top = tag(
            "div",
            tag("strong", panel.title),
            button("Close", self.drawer, name=panel.name),
            class_="sw-drawer-top",
        )
        body = tag("div", panel.html(), class_="sw-drawer-body", tabindex=0)
        style = "sw-drawer sw-wide" if panel.is_wide else "sw-drawer"
        return tag("div", top, body, class_=style, role="group", aria_label=panel.title, data_key=panel.name)


class GlossaryPanel(Panel):
    name, title = "words", "What the words mean"

    def html(self) -> Markup:
        return tag("dl", [[tag("dt", term), tag("dd", meaning)] for term, meaning in GLOSSARY.items()])
