"""The controls at the top of a widget: a few in sight, and the rest under More."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from markupsafe import Markup

from simplex_widgets.render.blocks import title_html
from simplex_widgets.render.markup import joined, tag

from .controls import row
from .wire import Area

Group = Literal["Steps", "Settings", "Look closer", "Keep your work"]
GROUPS: tuple[Group, ...] = ("Steps", "Settings", "Look closer", "Keep your work")
MORE, FULL_SCREEN = "more", "full-screen"
USUAL = ("undo", "hint", MORE, FULL_SCREEN)
Areas = dict[Area, Markup | None]


class Control(NamedTuple):
    """An instructor asks for it by `name`, and More lists it under `group`."""

    name: str
    group: Group
    html: Markup


def tool_areas(controls: Sequence[Control], in_sight: Sequence[str]) -> Areas:
    controls = [*controls, Control(FULL_SCREEN, "Settings", _local_button("Full screen", FULL_SCREEN))]
    hidden = [control for control in controls if control.name not in in_sight]
    buttons = {control.name: control.html for control in controls}
    if hidden:
        buttons[MORE] = _local_button("More", MORE, aria_expanded="false")
    groups = [
        tag("div", title_html(group), row(members), class_="sw-group")
        for group in GROUPS
        if (members := [control.html for control in hidden if control.group == group])
    ]
    return {
        "tools": joined(buttons.get(name) for name in in_sight),
        "menu": joined(groups) if MORE in in_sight else None,
    }


def _local_button(label: str, does: str, **attributes: object) -> Markup:
    """The page answers it with no help from Python."""
    return tag("button", label, type="button", class_="sw-button", data_local=does, **attributes)
