"""Build HTML. Plain strings are always escaped, and only `Markup` passes as it is."""

from collections.abc import Iterable
from html import escape

from markupsafe import Markup

Content = str | None | Iterable["Content"]

_VOID = {"br", "img", "input", "link", "meta"}


def tag(name: str, /, *content: Content, **attributes: object) -> Markup:
    """`tag("td", "x < 1", class_="a", data_row=2)`. An attribute that is None or False is left out."""
    opening = f"<{name}{''.join(map(_attribute, attributes.items()))}>"
    return Markup(opening if name in _VOID else f"{opening}{_text(content)}</{name}>")


def joined(*content: Content) -> Markup:
    return Markup(_text(content))


def _text(content: Content) -> str:
    if isinstance(content, Markup):
        return content
    if isinstance(content, str):
        # Worksheets store outputs, in which a quote is spelt as the standard library spells it.
        return escape(content)
    return "".join(map(_text, content)) if content else ""


def _attribute(pair: tuple[str, object]) -> str:
    key, value = pair
    if value is None or value is False:
        return ""
    spelt = key.rstrip("_").replace("_", "-")
    return f" {spelt}" if value is True else f' {spelt}="{escape(str(value))}"'
