"""Build HTML. Plain strings are always escaped, and only `Markup` passes as it is."""

from collections.abc import Iterable
from functools import lru_cache
from html import escape

from markupsafe import Markup

Content = str | None | Iterable["Content"]

_VOID = {"br", "img", "input", "link", "meta"}


def tag(name: str, /, *content: Content, **attributes: object) -> Markup:
    """`tag("td", "x < 1", class_="a", data_row=2)`. An attribute that is None or False is left out."""
    opening = f"<{name}{''.join(map(_attribute, attributes, attributes.values()))}>"
    return Markup(opening if name in _VOID else f"{opening}{_text(content)}</{name}>")


def joined(*content: Content) -> Markup:
    return Markup(_text(content))


def _text(content: Content) -> str:
    if isinstance(content, str):
        return content if isinstance(content, Markup) else escape(content)
    return "".join([_text(part) for part in content if part]) if content else ""


@lru_cache(maxsize=4096, typed=True)
def _attribute(key: str, value: object) -> str:
    if value is None or value is False:
        return ""
    spelt = key.rstrip("_").replace("_", "-")
    return f" {spelt}" if value is True else f' {spelt}="{escape(str(value))}"'
