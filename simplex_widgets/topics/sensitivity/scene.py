"""The optimum's curve, as a picture."""

from __future__ import annotations

from fractions import Fraction
from typing import TYPE_CHECKING, Any

from simplex_widgets.core.numbers import ONE
from simplex_widgets.plot.scene import Scene
from simplex_widgets.plot.walk_scenes import chart_box, short
from simplex_widgets.words import symbols

from . import words

if TYPE_CHECKING:
    from .curves import Curve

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
    scene = Scene([symbol, f"optimal {z}"], box, words.curve_text(curve))
    bottom, top = map(Fraction, box[1])
    for last, edge in ((curve.pieces[0].low, low), (curve.pieces[-1].high, high)):
        if last is not None and low < last < high:
            scene.add(
                "polygon", [(x, y) for x in (last, edge) for y in (bottom, top)], "soft", "beyond", alpha=0.15
            )
            scene.label(
                curve.beyond,
                [(x, (bottom + 3 * top) / 4) for x in (edge, (last + edge) / 2)],
                "soft",
                0,
                small=True,
            )
    for piece, ends in lines:
        is_current = piece.holds(value)
        scene.add("line", ends, "good", "piece", width=3.5 if is_current else 1.8, weight=3)
        if is_current:
            scene.notes.append(f"{words.piece_text(curve, piece)}.")
    scene.add("line", [(value, bottom), (value, top)], "ink", "value", width=1, dashes=[2, 2], weight=3)
    marked = [value, *(end for end in curve.breakpoints if low <= end <= high and end != value)]
    for at in marked:
        if (optimum := curve.optimum(at)) is not None:
            here, is_now = [(at, optimum)], at == value
            if is_now:
                scene.add("dot", here, "ink", "current", size=17, hollow=True)
            scene.add("dot", here, "ink" if is_now else "good", "break", size=7, weight=20)
            scene.label(
                f"({short(at)}, {short(optimum)})",
                here,
                "ink" if is_now else "good-text",
                9,
                bold=is_now,
                small=not is_now,
                optional=not is_now,
            )
    if curve.breakpoints:
        scene.notes.append(words.AT_EACH_DOT)
    return scene


def plot_curve(curve: Curve, ax: Any) -> Any:
    from simplex_widgets.plot.figures import painted

    return painted(curve_scene(curve, curve.parameter.value(curve.lp)), ax)
