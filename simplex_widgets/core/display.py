"""The one link from the core up to the layers that word, draw and convert its values."""

from importlib import import_module
from typing import Any, ClassVar


def upward(target: str) -> Any:
    """The function `target`, such as "render.symbols:number", loaded on first use."""
    module, _, function = target.partition(":")
    return getattr(import_module(f"simplex_widgets.{module}"), function)


class Displayed:
    """Gives a value its text and notebook forms, from the functions that its class names."""

    _text: ClassVar[str] = "render.symbols:number"
    _html: ClassVar[str | None] = None

    def __repr__(self) -> str:
        return str(upward(self._text)(self))

    def _repr_html_(self) -> str | None:
        return str(upward(self._html)(self)) if self._html else None
