"""Scenes as images, painted by matplotlib."""

import base64
from collections.abc import Sequence
from importlib.util import find_spec

from markupsafe import Markup

from simplex_widgets.plot.scene import Scene
from simplex_widgets.render.markup import tag

# For all of a widget's pictures, so that its saved output stays under 35 kB.
MOST_BYTES = 18_000


def stills(scenes: Sequence[Scene]) -> list[Markup]:
    """For a saved notebook."""
    drawable = [scene for scene in scenes if scene.box]
    # A kernel in the browser may have no matplotlib, and the widget must still work there.
    if not drawable or not find_spec("matplotlib"):
        return []
    from simplex_widgets.plot.figures import small_png

    return [_image(scene, small_png(scene, MOST_BYTES // len(drawable)), width=400) for scene in drawable]


def figure(scene: Scene) -> Markup:
    """For the board, in the user's own matplotlib style."""
    if not scene.box:
        return tag("p", scene.description)
    from simplex_widgets.plot.figures import scene_png

    return _image(scene, scene_png(scene, dpi=150), class_="sw-figure")


def _image(scene: Scene, png: bytes, **attributes: object) -> Markup:
    source = f"data:image/png;base64,{base64.b64encode(png).decode('ascii')}"
    return tag("img", **attributes, alt=scene.description, src=source)
