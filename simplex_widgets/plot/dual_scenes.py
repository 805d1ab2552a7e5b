"""The dual's region, and the two objectives as they close in."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from simplex_widgets.core.tableau.complementary import dual_tableau, proved_limits
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import place, view
from simplex_widgets.words import symbols
from simplex_widgets.words.duality import on_limits
from simplex_widgets.words.symbols import point

from .region_scene import points_scene
from .scene import Scene
from .stops import Stop, step_numbers
from .walk_scenes import MOST_STEPS, chart_box, short
from .words import no_picture


def limits_scene(tableaux: Sequence[Tableau]) -> Scene:
    """The best feasible primal value and the best feasible dual value after each pivot."""
    pairs = [t.dual_solution for t in tableaux]
    numbers, limits = list(map(Fraction, step_numbers(tableaux))), proved_limits(pairs)
    values = [(k, pair.primal_objective) for k, pair in zip(numbers, pairs, strict=True)][-MOST_STEPS:]
    sides = [
        [(k, end) for k, ends in zip(numbers, limits, strict=True) if (end := ends[side]) is not None][
            -MOST_STEPS:
        ]
        for side in (0, 1)
    ]
    last = pairs[-1]
    z, w = symbols.name(last.primal.objective_name), symbols.name(last.dual.objective_name)
    said = on_limits(last.primal, *limits[-1])
    box = chart_box([*values, *sides[0], *sides[1], (values[0][0] + 4, values[0][1])])
    scene = Scene(["pivots", f"{z} and {w}"], box, said, whole=True)
    scene.add("dot", values, "soft", "value", size=5, weight=5)
    styles = ((z, "primal", "good", None, 9), (w, "dual", "bad", [2.5, 1.5], 16))
    for places, (symbol, side, colour, dashes, size) in zip(sides, styles, strict=True):
        for ends in pairwise(places):
            scene.add("line", ends, colour, side, width=2.3, dashes=dashes, weight=3)
        scene.add("dot", places, colour, side, size=size, hollow=bool(dashes), weight=10)
        if places:
            scene.label(f"{symbol} = {short(places[-1][1])}", places[-1:], f"{colour}-text", 12, bold=True)
        scene.note(
            f"{'○' if dashes else '●'} the best {symbol} yet at a feasible {side} point", f"{colour}-text"
        )
    scene.note(f"· {z} = {w} at every tableau, feasible or not")
    scene.note(said, "ink")
    return scene


_region = lru_cache(maxsize=4)(Region)


def dual_scene(tableaux: list[Tableau]) -> Scene | str:
    pairs = [t.dual_solution for t in tableaux]
    region = _region(pairs[-1].dual)
    if reason := no_picture(region, "the dual"):
        return reason
    stops = [
        Stop(pair.y, k, not pair.broken_dual) for pair, k in zip(pairs, step_numbers(tableaux), strict=True)
    ]
    seen = view(region, [place(region, stop.x) for stop in stops])
    scene = points_scene(seen, stops, dual_tableau(tableaux[-1]))
    side = "inside" if stops[-1].is_inside else "outside"
    scene.description = (
        f"The dual's feasible region. The dual solution is {side} it, at {point(stops[-1].x)}."
    )
    return scene
