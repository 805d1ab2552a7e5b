"""What the live picture can show with no call to Python: previews, points to click, and sliders' stops."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from typing import Any

from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import Vector, dot
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.bases import landings
from simplex_widgets.geometry.polyhedron import along
from simplex_widgets.geometry.view import View, place
from simplex_widgets.words.points import on_point, on_rise
from simplex_widgets.words.symbols import name, number, point

from .scene import Shape, floats, shape

STOPS = 20


def previews(seen: View, t: Tableau) -> list[dict[str, Any]]:
    """Where each pivot lands. One that leaves the view is cut short at its edge."""
    here, result = place(seen.region, t.coordinates), []
    for move, x, is_feasible in landings(t):
        there = place(seen.region, x)
        is_seen = seen.holds(there)
        end = there if is_seen else seen.exit(here, along(there, here, -ONE))
        colour, ends = "good-text" if is_feasible else "bad-text", [here, end]
        shapes = [shape("line", ends, colour, "preview", width=2, dashes=[1, 1.5])]
        kind = "arrow" if not is_seen else "dot" if is_feasible else "cross"
        shapes.append(shape(kind, ends[is_seen:], colour, "preview", size=12, hollow=True))
        place_said = "stays at" if there == here else "lands at"
        text = f"{name(move[0])} in, {name(move[1])} out: {place_said} {point(there)}{'' if is_feasible else ', infeasible'}"
        result.append({"move": move, "shapes": shapes, "text": text})
    return result


def target_points(seen: View, t: Tableau) -> list[Vector]:
    """The points that can be clicked, in the user's variables: vertices, and crossings in view."""
    near = [x for _, x, _ in landings(t) if seen.holds(place(seen.region, x))]
    return list(dict.fromkeys([*seen.region.vertices, *seen.crossings, *near]))


def targets(seen: View, t: Tableau) -> list[dict[str, Any]]:
    return [
        {"at": floats(place(seen.region, x)), "text": _told(seen, x), "point": list(map(str, x))}
        for x in target_points(seen, t)
    ]


@lru_cache(maxsize=1024)
def _told(seen: View, x: Vector) -> str:
    return on_point(seen.region.lp, x)


def rises(t: Tableau, entering: str) -> list[tuple[Fraction, Vector]]:
    """Values of θ, with their points: round ones, and each where a basic variable is 0, up to past the last."""
    ratios = sorted({ratio for ratio in t.ratios(entering) if ratio is not None and ratio >= 0})
    # A ratio far beyond the first would squash the picture.
    near = [ratio for ratio in ratios if ratio <= 6 * next(filter(None, ratios), ZERO)]
    x, direction = t.coordinates, t.form.user_direction(t.direction(entering).values())
    limit = max(near, default=ZERO) * Fraction(6, 5) or max(ONE, *map(abs, x))
    return [(theta, along(x, direction, theta)) for theta in sorted({*round_values(ZERO, limit), *near})]


def rise_slider(seen: View, t: Tableau, entering: str) -> dict[str, Any]:
    here, stops = place(seen.region, t.coordinates), []
    for theta, x in rises(t, entering):
        said, there = on_rise(t, entering, theta), place(seen.region, x)
        colour = "bad" if said.tone == "bad" else "good"
        shapes = [
            shape("line", [here, there], colour, "rise", width=4),
            shape("cross" if said.tone == "bad" else "dot", [there], colour, "rise", size=13),
        ]
        stops.append({"shapes": shapes, "text": str(said), "tone": said.tone})
    return {"label": f"{name(entering)} = θ", "stops": stops, "start": 0}


def level_shapes(seen: View, level: Fraction) -> list[Shape]:
    corners = seen.level(level)
    kind = "polygon" if len(corners) > 2 else "line" if len(corners) == 2 else "dot"
    alpha = 0.25 if kind == "polygon" else 1
    return [
        shape(kind, corners, "ink", "level", width=2, dashes=[4, 2], size=12, alpha=alpha, weight=1)
    ] * bool(corners)


def level_slider(seen: View, t: Tableau) -> dict[str, Any]:
    """Round levels across the whole view, so that no stop singles out the optimum."""
    lp = t.lp
    current = dot(lp.c, t.x.values()) + lp.constant
    levels = sorted({*round_values(*seen.levels), current})
    z = name(lp.objective_name)
    stops = [
        {"shapes": level_shapes(seen, at), "text": f"{z} = {number(at)}", "tone": "plain"} for at in levels
    ]
    return {"label": f"Level of {name(lp.objective_name)}", "stops": stops, "start": levels.index(current)}


def round_values(low: Fraction, high: Fraction, count: int = STOPS) -> Iterator[Fraction]:
    rough, unit = (high - low) / count or ONE, ONE
    while unit > rough:
        unit /= 10
    while unit * 10 <= rough:
        unit *= 10
    gap = max(unit * k for k in (1, 2, 5) if unit * k <= rough)
    return (gap * k for k in range(-(-low // gap), high // gap + 1))
