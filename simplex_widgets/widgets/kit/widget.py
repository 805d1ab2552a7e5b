"""The one anywidget: it carries a `Page` to the browser, and the browser's actions back."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from typing import Any

import anywidget
import traitlets

from simplex_widgets.core.errors import InputError
from simplex_widgets.render.blocks import said_html
from simplex_widgets.words.phrases import Explanation

from . import assets
from .actions import Action
from .page import Page

_GLUE = """
export default {
  render: ({ model, el }) => mountView(el, {
    view: () => model.get("_view"),
    send: (message) => model.send(message),
    watch(redraw) {
      model.on("change:_view", redraw);
      return () => model.off("change:_view", redraw);
    },
  }),
};
"""


def view_of(page: Page, stamp: int = 0, error: Sequence[Explanation] = ()) -> dict[str, Any]:
    """Everything that `mountView` draws."""
    return {
        "stamp": stamp,
        "sections": [[part.name, part.area, part.html] for part in page.sections() if part.html],
        "status": said_html(*error, *page.said()),
        "scenes": page.scenes(),
        "playing": page.is_playing,
        "size": page.size,
    }


class PageWidget(anywidget.AnyWidget):
    """Each Python call of a subclass is the action of a click, made through `act`."""

    _esm = assets.script() + _GLUE
    _css = assets.style()

    _view: traitlets.Dict[str, Any] = traitlets.Dict().tag(sync=True)

    def __init__(self, page: Page, **traits: Any) -> None:
        self._page, self._subject, self._stamp, self._turn = page, page.subject, 0, 0
        super().__init__(_view=view_of(page), **traits)
        self.on_msg(self._receive)

    def __repr__(self) -> str:
        return self._page.text()

    def _repr_mimebundle_(self, **kwargs: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        still = self._page.still()
        data |= {"text/plain": repr(self), "text/html": str(still.html)}
        if still.png:
            data["image/png"] = base64.b64encode(still.png).decode("ascii")
        return data, metadata

    def act(self, action: Action, **data: object) -> Any:
        try:
            return self._page.perform(action, data)
        finally:
            self.redraw()

    @property
    def explanation(self) -> str:
        """What the widget says now, as text."""
        return "\n".join(map(str, self._page.said()))

    def redraw(self, error: Sequence[Explanation] = ()) -> None:
        if self._page.subject is not self._subject:
            self._subject, self._stamp = self._page.subject, self._stamp + 1
        # Every action is answered, even one that changes nothing, so that the browser knows it was heard.
        self._turn += 1
        with self.hold_sync():
            self._view = view_of(self._page, self._stamp, error) | {"turn": self._turn}
            self.mirror()

    def mirror(self) -> None:
        """Copy the page's state to any traits that users observe."""

    def _receive(self, _: object, message: Any, __: object) -> None:
        try:
            action = self._page.action_named(str(message["action"]))
            if not action.is_perishable or message["stamp"] == self._stamp:
                self._page.perform(action, dict(message["data"]))
            self.redraw()
        except Exception as error:
            self._show_failure(error)

    def _show_failure(self, error: Exception) -> None:
        self._page.recover()
        cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
        note = Explanation("That did not work; your steps are kept.", cause, "bad")
        try:
            self.redraw([note])
        except Exception:
            # The drawing itself is what failed: keep the last good markup.
            self._view = self._view | {"status": said_html(note), "playing": False, "turn": self._turn}
