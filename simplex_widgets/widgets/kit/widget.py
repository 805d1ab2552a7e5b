"""The one anywidget: it carries a `Page` to the browser, and the browser's actions back."""

from __future__ import annotations

import inspect
import json
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import anywidget
import traitlets

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.blocks import said_html
from simplex_widgets.render.parts import Part
from simplex_widgets.words.phrases import Explanation

from . import assets
from .actions import Action
from .page import Page
from .summary import members_summary
from .wire import Message, WidgetView

AnyWidget = TypeVar("AnyWidget", bound="PageWidget")


def _as_json(view: WidgetView) -> str:
    return json.dumps(view, ensure_ascii=False, separators=(",", ":"))


def _failure_note(error: Exception) -> Explanation:
    cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
    return Explanation("That did not work; your steps are kept.", cause, "bad")


class PageWidget(anywidget.AnyWidget):
    """Each Python call of a subclass is the action of a click, made through `act`."""

    _esm = assets.script("jupyter")
    _css = assets.style()

    # As JSON text, because both ends of a widget's connection walk every part of a nested value.
    _view = traitlets.Unicode().tag(sync=True)

    # Under ipywidgets 7, which Colab has, this would show the widget without its static output.
    _ipython_display_ = None

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        own = [each for each in cls.__mro__ if issubclass(each, PageWidget)]
        summary = members_summary(own, left_out=set(vars(PageWidget)) - {"explanation"})
        cls.__doc__ = f"{inspect.cleandoc(cls.__doc__ or '')}\n\n{summary}"

    def __init__(self, page: Page) -> None:
        self.page, self._subject, self._stamp, self._heard = page, page.subject, 0, ""
        self._companions: list[Callable[[], None]] = []
        super().__init__(_view=_as_json(page.view()))
        self.on_msg(self._receive)
        self.mirror()

    @classmethod
    def showing(cls: type[AnyWidget], page: Page) -> AnyWidget:
        """Make this kind of widget for a page that is ready made, such as a question's."""
        widget: AnyWidget = cls.__new__(cls)
        PageWidget.__init__(widget, page)
        return widget

    def join(self, companions: list[Callable[[], None]]) -> None:
        """Add this widget's redrawing to a list. An action in any widget of the list then redraws them all."""
        self._companions = companions
        companions.append(self._follow)

    def __repr__(self) -> str:
        return self.page.text()

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return data | {"text/plain": repr(self), "text/html": str(self.page.still())}, metadata

    def act(self, action: Action, **data: object) -> Any:
        try:
            return self.page.perform(action, data)
        finally:
            self.redraw()

    @property
    def explanation(self) -> str:
        """This is what the widget says now, as text."""
        return "\n".join(map(str, self.page.said()))

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        return self.page.export_parts(layout)

    def redraw(self, failure: Explanation | None = None) -> None:
        # This one comes first, so that the learner's answer does not wait for the rest.
        self._draw(failure)
        for follow in self._companions:
            if follow != self._follow:
                follow()

    def _follow(self) -> None:
        """Show what has changed in another widget. If that fails, only this one says so."""
        try:
            self._draw()
        except Exception as error:
            self._show_on_last_view(_failure_note(error))

    def _draw(self, failure: Explanation | None = None) -> None:
        self.page.catch_up()
        if self.page.subject is not self._subject:
            self._subject, self._stamp = self.page.subject, self._stamp + 1
        with self.hold_sync():
            self._view = _as_json(self.page.view(self._stamp, self._heard, failure))
            self.mirror()

    def mirror(self) -> None:
        """Copy the page's state to any traits that users observe."""

    def _receive(self, _: object, message: Message, __: object) -> None:
        try:
            # Every action is answered, even one that changes nothing, so that the browser knows it was heard.
            self._heard = str(message["ticket"]) or self._heard
            action = self.page.action_named(str(message["action"]))
            if not action.is_perishable or message["stamp"] == self._stamp:
                self.page.perform(action, dict(message["data"]))
            self.redraw()
        except Exception as error:
            self._show_failure(error)

    def _show_failure(self, error: Exception) -> None:
        self.page.recover()
        try:
            self.redraw(_failure_note(error))
        except Exception:
            self._show_on_last_view(_failure_note(error))

    def _show_on_last_view(self, note: Explanation) -> None:
        """Where the drawing itself is what failed, the last good markup is kept."""
        last: WidgetView = json.loads(self._view)
        last.update({"status": said_html(note), "tone": "bad", "playing": False, "heard": self._heard})
        self._view = _as_json(last)
