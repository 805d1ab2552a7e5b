"""A scene as a saved notebook shows it."""

import base64
from importlib.util import find_spec

from markupsafe import Markup

from simplex_widgets.plot.scene import Scene
from simplex_widgets.render.markup import tag

from .page import Still


def still_of(scene: Scene | str) -> Still:
    # A kernel in the browser may have no matplotlib, and the widget must still work there.
    if isinstance(scene, str) or not find_spec("matplotlib"):
        return Still(Markup())
    from simplex_widgets.plot.figures import scene_png

    png = scene_png(scene)
    source = f"data:image/png;base64,{base64.b64encode(png).decode('ascii')}"
    return Still(tag("img", width=440, alt=scene.description, src=source), png)
