"""Markup for buttons, menus, sliders and blanks. Every argument is text, and is escaped here."""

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


def canvas(scene: str) -> str:
    return f'<div class="sw-canvas" data-scene="{scene}"></div>'


def slider(label: str, action: str, stops: int, at: int, reading: str, marks: Mapping[int, str]) -> str:
    """The action gets the number of a stop as its `value`. A mark too near the one before goes unlabelled."""
    ticks, labelled = "", -stops
    for k, text in marks.items():
        has_room = k - labelled > stops / 9
        labelled = k if has_room else labelled
        ticks += f'<span style="left:{100 * k / (stops - 1):.1f}%">{escape(text) * has_room}</span>'
    return (
        f'<div class="sw-slider"><input type="range" data-action="{action}" max="{stops - 1}" value="{at}" '
        f'aria-label="{escape(label)}" aria-valuetext="{escape(reading)}"><div aria-hidden="true">{ticks}</div></div>'
    )


def field(label: str, key: str, value: str, options: Iterable[str] = (), size: str = "short") -> str:
    """A blank, or a choice of `options`. A button in the same section sends its text under `key`."""
    attributes = f'class="sw-field sw-{size}" name="{escape(key)}" aria-label="{escape(label)}"'
    if choices := "".join(
        f"<option{' selected' * (option == value)}>{escape(option)}</option>" for option in options
    ):
        return f"<select {attributes}><option></option>{choices}</select>"
    return f'<input {attributes} value="{escape(value)}" autocomplete="off">'
