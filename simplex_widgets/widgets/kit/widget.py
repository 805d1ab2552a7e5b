"""The one anywidget: it carries a `Page` to the browser, and the browser's actions back."""

from __future__ import annotations

import json
from typing import Any

import anywidget
import traitlets

from simplex_widgets.core.errors import InputError
from simplex_widgets.render.blocks import said_html
from simplex_widgets.words.phrases import Explanation

from . import assets
from .actions import Action
from .page import Page
from .wire import Message, WidgetView


def _as_json(view: WidgetView) -> str:
    return json.dumps(view, ensure_ascii=False, separators=(",", ":"))


def failure_note(error: Exception) -> Explanation:
    cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
    return Explanation("That did not work; your steps are kept.", cause, "bad")


class PageWidget(anywidget.AnyWidget):
    """Each Python call of a subclass is the action of a click, made through `act`."""

    _esm = assets.script("jupyter")
    _css = assets.style("cells", "tree", "integer")

    # As JSON text, because both ends of a widget's connection walk every part of a nested value.
    _view = traitlets.Unicode().tag(sync=True)

    # Under ipywidgets 7, which Colab has, this would show the widget without its static output.
    _ipython_display_ = None

    def __init__(self, page: Page, **traits: Any) -> None:
        self._page, self._subject, self._stamp, self._heard = page, page.subject, 0, ""
        super().__init__(_view=_as_json(page.view()), **traits)
        self.on_msg(self._receive)

    def __repr__(self) -> str:
        return self._page.text()

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return data | {"text/plain": repr(self), "text/html": str(self._page.still())}, metadata

    def act(self, action: Action, **data: object) -> Any:
        try:
            return self._page.perform(action, data)
        finally:
            self.redraw()

    @property
    def explanation(self) -> str:
        """What the widget says now, as text."""
        return "\n".join(map(str, self._page.said()))

    def redraw(self, failure: Explanation | None = None) -> None:
        self._page.catch_up()
        if self._page.subject is not self._subject:
            self._subject, self._stamp = self._page.subject, self._stamp + 1
        with self.hold_sync():
            self._view = _as_json(self._page.view(self._stamp, self._heard, failure))
            self.mirror()

    def mirror(self) -> None:
        """Copy the page's state to any traits that users observe."""

    def _receive(self, _: object, message: Message, __: object) -> None:
        try:
            # Every action is answered, even one that changes nothing, so that the browser knows it was heard.
            self._heard = str(message["ticket"]) or self._heard
            action = self._page.action_named(str(message["action"]))
            if not action.is_perishable or message["stamp"] == self._stamp:
                self._page.perform(action, dict(message["data"]))
            self.redraw()
        except Exception as error:
            self._show_failure(error)

    def _show_failure(self, error: Exception) -> None:
        self._page.recover()
        try:
            self.redraw(failure_note(error))
        except Exception:
            self.show_on_last_view(failure_note(error))

    def show_on_last_view(self, note: Explanation) -> None:
        """Where the drawing itself is what failed, the last good markup is kept."""
        last: WidgetView = json.loads(self._view)
        last.update({"status": said_html(note), "tone": "bad", "playing": False, "heard": self._heard})
        self._view = _as_json(last)
