"""Pictures of the objective's value: as one number of the problem changes, and as primal and dual close in."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise

from ..core.complementary import proved_limits
from ..core.numbers import ONE
from ..core.parametric import Curve
from ..core.tableau import Tableau
from ..render import sensitivity, symbols
from ..render.duality import on_limits
from .scene import Scene
from .stops import step_numbers
from .walk_scenes import MOST_STEPS, chart_box, short

MOST_BREAKS_A_SIDE = 3

Window = tuple[Fraction, Fraction]


def window_of(curve: Curve) -> Window:
    """The values worth showing: the problem's own, the nearest breakpoints, and some way past them."""
    now, breaks = curve.parameter.value(curve.lp), curve.breakpoints
    below = [end for end in breaks if end <= now][-MOST_BREAKS_A_SIDE:]
    above = [end for end in breaks if end >= now][:MOST_BREAKS_A_SIDE]
    low, high = min([now, *below]), max([now, *above])
    margin = (high - low) / 3 or max(abs(now), ONE)
    return low - margin, high + margin


def curve_scene(curve: Curve, value: Fraction) -> Scene:
    """The optimum, with a ring at `value`."""
    low, high = window_of(curve)
    low, high = min(low, value), max(high, value)
    lines = []
    for piece in curve.pieces:
        start, end = (
            low if piece.low is None else max(low, piece.low),
            high if piece.high is None else min(high, piece.high),
        )
        if start <= end:
            lines.append((piece, [(at, piece.intercept + piece.slope * at) for at in (start, end)]))
    box = chart_box([here for _, ends in lines for here in ends])
    box[0] = chart_box([(low,), (high,)], share=40)[0]
    symbol, z = symbols.name(str(curve.parameter)), symbols.name(curve.lp.objective_name)
    scene = Scene([symbol, f"optimal {z}"], box, sensitivity.curve_text(curve))
    bottom, top = map(Fraction, box[1])
    for last, edge in ((curve.pieces[0].low, low), (curve.pieces[-1].high, high)):
        if last is not None and low < last < high:
            scene.add(
                "polygon", [(x, y) for x in (last, edge) for y in (bottom, top)], "bad", "beyond", alpha=0.12
            )
            scene.label(
                curve.beyond, [(x, (bottom + 3 * top) / 4) for x in (edge, (last + edge) / 2)], "bad-text", 0
            )
    for piece, ends in lines:
        is_current = piece.holds(value)
        scene.add("line", ends, "good", "piece", width=3.5 if is_current else 1.8, weight=3)
        scene.note(sensitivity.piece_text(curve, piece), "good-text" if is_current else "soft")
    scene.add("line", [(value, bottom), (value, top)], "ink", "value", width=1, dashes=[2, 2], weight=3)
    marked = [value, *(end for end in curve.breakpoints if low <= end <= high and end != value)]
    for at in marked:
        if (optimum := curve.optimum(at)) is not None:
            here, is_now = [(at, optimum)], at == value
            scene.add("dot", here, "ink" if is_now else "good", "break", size=7, weight=20)
            scene.add("dot", here * is_now, "ink", "current", size=17, hollow=True)
            scene.label(f"({short(at)}, {short(optimum)})", here, "ink" if is_now else "good-text", 9, is_now)
    if curve.breakpoints:
        scene.note("At each blue dot the optimal basis changes, or the optimum ends.")
    return scene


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
