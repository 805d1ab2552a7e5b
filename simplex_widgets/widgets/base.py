"""The one anywidget: it carries a `Page` to the browser, and the browser's actions back."""

from __future__ import annotations

import base64
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import anywidget
import traitlets

from ..core.errors import InputError
from ..render.phrases import Explanation
from . import assets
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


def view_of(page: Page, stamp: int = 0, error: str = "") -> dict[str, Any]:
    """Everything that `mountView` draws."""
    return {
        "stamp": stamp,
        "sections": [[part.name, part.area, part.html] for part in page.sections() if part.html],
        "status": error + page.status(),
        "scenes": page.scenes(),
        "playing": page.playing,
        "size": page.size,
    }


class MarkupWidget(anywidget.AnyWidget):
    """A subclass's Python calls change the page inside `with self._changing():`."""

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
        data |= {"text/plain": repr(self), "text/html": self._page.static_html()}
        if png := self._page.static_png():
            data["image/png"] = base64.b64encode(png).decode("ascii")
        return data, metadata

    @contextmanager
    def _changing(self) -> Iterator[None]:
        try:
            yield
        finally:
            self._redraw()

    def _act(self, action: str, **data: object) -> None:
        with self._changing():
            self._page.handle(action, data)

    def _redraw(self, error: str = "") -> None:
        if self._page.subject is not self._subject:
            self._subject, self._stamp = self._page.subject, self._stamp + 1
        # Every action is answered, even one that changes nothing, so that the browser knows it was heard.
        self._turn += 1
        with self.hold_sync():
            self._view = view_of(self._page, self._stamp, error) | {"turn": self._turn}
            self._mirror()

    def _mirror(self) -> None:
        """Copy the page's state to any traits that users observe."""

    def _receive(self, _: object, message: Any, __: object) -> None:
        try:
            action = str(message["action"])
            if action not in self._page.perishable or message["stamp"] == self._stamp:
                self._page.handle(action, dict(message["data"]))
            self._redraw()
        except Exception as error:
            self._show_failure(error)

    def _show_failure(self, error: Exception) -> None:
        self._page.playing = False
        cause = str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}"
        note = Explanation("That did not work; your steps are kept.", cause, "bad").html()
        try:
            self._redraw(note)
        except Exception:
            # The drawing itself is what failed: keep the last good markup.
            self._view = self._view | {"status": note, "playing": False, "turn": self._turn}
