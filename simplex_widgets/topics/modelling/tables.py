"""A checked model as text and as HTML."""

from __future__ import annotations

from typing import TYPE_CHECKING

from markupsafe import Markup

from simplex_widgets.render.blocks import said_html, side_by_side, styled
from simplex_widgets.render.markup import tag
from simplex_widgets.widgets.kit.stills import stills

from .scene import model_scene
from .words import said

if TYPE_CHECKING:
    from .report import CheckedModel


def model_text(m: CheckedModel) -> str:
    return "\n".join(map(str, said(m)))


def model_html(m: CheckedModel) -> Markup:
    scene = None if m.is_right else model_scene(m)
    return styled(
        side_by_side(tag("div", said_html(*said(m)), class_="sw-told"), stills([scene] if scene else []))
    )
