"""The picture beside the tableau."""

from __future__ import annotations

import base64
import re
import secrets
from collections.abc import Sequence
from html import escape
from importlib.util import find_spec

from ..core.lp import LP
from ..core.tableau import Tableau
from ..geometry.region import Region
from ..geometry.view import obstacle
from ..render.phrases import breaches, position, sentences
from ..render.symbols import names
from .controls import button, row

TURN_DEGREES = 30
MOST_DESCRIBED = 12


class Picture:
    """Keeps its angle between pivots, and is drawn again only when the walk or the angle changes."""

    def __init__(self, lp: LP) -> None:
        self.region, self.turn = Region(lp), 0
        # A kernel in the browser may have no matplotlib, and the tableau must still work there.
        self.obstacle = (
            obstacle(self.region) if find_spec("matplotlib") else "No picture: matplotlib is missing."
        )
        self._prefix = f"sw{secrets.token_hex(4)}-"
        self._drawn: tuple[object, str] = (None, "")

    def html(self, tableaux: Sequence[Tableau], ghost: Tableau | None) -> str:
        if self.obstacle:
            return f'<p class="sw-title">{escape(self.obstacle)}</p>'
        subject = (list(tableaux), ghost, self.turn)
        if subject != self._drawn[0]:
            self._drawn = subject, self._live(tableaux, ghost)
        return self._drawn[1]

    def png(self, tableaux: Sequence[Tableau], ghost: Tableau | None) -> bytes | None:
        if self.obstacle:
            return None
        from ..plot.path import path_png

        return path_png(self.region, tableaux, ghost)

    def static_html(self, tableaux: Sequence[Tableau], ghost: Tableau | None) -> str:
        image = self.png(tableaux, ghost)
        if image is None:
            return ""
        source = f"data:image/png;base64,{base64.b64encode(image).decode('ascii')}"
        return f'<img width="440" alt="{escape(self._description(tableaux, ghost))}" src="{source}">'

    def _live(self, tableaux: Sequence[Tableau], ghost: Tableau | None) -> str:
        from ..plot.path import path_svg

        svg = path_svg(self.region, tableaux, ghost, self.turn)
        svg = re.sub(
            r"<[^>]*>", lambda tag: re.sub(r'( id="|href="#|url\(#)', rf"\1{self._prefix}", tag[0]), svg
        )
        turning = row(
            button("↶ Turn", "turn", name="left", by=TURN_DEGREES),
            button("Turn ↷", "turn", name="right", by=-TURN_DEGREES),
        )
        description = escape(self._description(tableaux, ghost))
        return (
            f'<div role="img" aria-label="{description}">{svg}</div>{turning * (len(self.region.axes) == 3)}'
        )

    def _description(self, tableaux: Sequence[Tableau], ghost: Tableau | None) -> str:
        path = " to ".join(map(position, tableaux[-MOST_DESCRIBED:]))
        return sentences(
            f"The feasible region, drawn in {names(self.region.axes)}.",
            f"The path goes from {path}." if len(tableaux) > 1 else f"The point is at {path}.",
            f"The pivot not taken would go to {position(ghost)}." if ghost else "",
            breaches(ghost or tableaux[-1]),
        )
