"""The dual's region, and the two objectives as they close in."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.tableau.complementary import dual_tableau, proved_limits
from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import place, view
from simplex_widgets.words.duality import on_limits
from simplex_widgets.words.symbols import name

from .region_scene import points_scene
from .scene import Colour, Scene, Style
from .walk import Stop, Walk
from .walk_scenes import MOST_STEPS, chart_box, short
from .words import no_picture, on_dual_region

_region = lru_cache(maxsize=4)(Region)


def dual_scene(walk: Walk) -> Scene:
    pairs = [t.dual_solution for t in walk.tableaux]
    region = _region(pairs[-1].dual)
    if reason := no_picture(region, "the dual"):
        raise InputError(reason)
    # The dual's point is meant to be outside until the end, so that is no fault.
    stops = [
        Stop(pair.y, stop.pivots, not pair.broken_dual, False)
        for pair, stop in zip(pairs, walk.stops, strict=True)
    ]
    seen = view(region, [place(region, stop.x) for stop in stops])
    scene = points_scene(seen, stops, dual_tableau(walk.tableaux[-1]), is_brief=len(seen.box) == 3)
    scene.description = on_dual_region(stops[-1].x, stops[-1].is_inside)
    return scene


def limits_scene(walk: Walk) -> Scene:
    """The best feasible primal value and the best feasible dual value after each pivot."""
    pairs = [t.dual_solution for t in walk.tableaux]
    pivots, limits = [Fraction(stop.pivots) for stop in walk.stops], proved_limits(pairs)
    values = [(k, pair.primal_objective) for k, pair in zip(pivots, pairs, strict=True)][-MOST_STEPS:]
    reached = [(k, z) for k, (z, _) in zip(pivots, limits, strict=True) if z is not None][-MOST_STEPS:]
    limited = [(k, w) for k, (_, w) in zip(pivots, limits, strict=True) if w is not None][-MOST_STEPS:]
    z, w = name(pairs[-1].primal.objective_name), name(pairs[-1].dual.objective_name)
    said = on_limits(pairs[-1].primal, *limits[-1])
    box = chart_box([*values, *reached, *limited, (values[0][0] + 4, values[0][1])])
    scene = Scene(["pivots", f"{z} and {w}"], box, said, is_counted=True, notes=[said])
    scene.add("dot", values, "soft", "value", size=5, weight=5)
    _add_side(scene, reached, z, "primal", "good-text", {"size": 9})
    _add_side(scene, limited, w, "dual", "ink", {"size": 16, "hollow": True, "dashes": [2.5, 1.5]})
    return scene


def _add_side(
    scene: Scene, places: Sequence[Vector], symbol: str, part: str, colour: Colour, style: Style
) -> None:
    for ends in pairwise(places):
        scene.add("line", ends, colour, part, width=2.3, dashes=style.get("dashes", []), weight=3)
    if places:
        scene.add("dot", places, colour, part, size=style["size"], hollow="hollow" in style, weight=10)
        scene.label(f"best feasible {symbol} = {short(places[-1][1])}", places[-1:], colour, 12, bold=True)
