"""Markup for buttons, menus and lists. Every argument is text, and is escaped here."""

from collections.abc import Iterable, Mapping
from html import escape


def button(label: str, action: str, *, enabled: bool = True, style: str = "", **data: object) -> str:
    """`style` is "", "primary" or "current". A disabled button keeps its focus, so keys stay in the widget."""
    extra = "".join(f' data-{key}="{escape(str(value))}"' for key, value in data.items())
    extra += "" if enabled else ' aria-disabled="true"'
    extra += ' aria-current="true"' if style == "current" else ""
    classes = f"sw-button sw-{style}" if style else "sw-button"
    return f'<button type="button" class="{classes}" data-action="{action}"{extra}>{escape(label)}</button>'


def menu(label: str, action: str, options: Mapping[str, str] | Iterable[str], chosen: str) -> str:
    """`options` are values, or values with their labels. The action gets the `value`."""
    labels = options if isinstance(options, Mapping) else {option: option for option in options}
    items = "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(text)}</option>'
        for value, text in labels.items()
    )
    return (
        f'<label class="sw-menu"><span>{escape(label)}</span>'
        f'<select data-action="{action}" aria-label="{escape(label)}">{items}</select></label>'
    )


def row(*controls: str) -> str:
    """Controls, already markup, side by side."""
    return f'<div class="sw-row">{"".join(controls)}</div>'


def lines(title: str, items: list[str], most: int = 12) -> str:
    """A titled list of plain-text lines."""
    shown = items if len(items) <= most else [*items[: most - 1], f"… and {len(items) - most + 1} more"]
    body = "".join(f"<li>{escape(item)}</li>" for item in shown)
    return f'<div class="sw-lines"><div class="sw-title">{escape(title)}</div><ul>{body}</ul></div>'


def field(label: str, key: str, value: str, options: Iterable[str] = ()) -> str:
    """A blank, or a choice of `options`. A button in the same section sends its text under `key`."""
    attributes = f'class="sw-field" name="{key}" aria-label="{escape(label)}"'
    if choices := "".join(
        f"<option{' selected' * (option == value)}>{escape(option)}</option>" for option in options
    ):
        return f"<select {attributes}><option></option>{choices}</select>"
    return f'<input {attributes} value="{escape(value)}" autocomplete="off">'
