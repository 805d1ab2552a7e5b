"""What the live picture can show with no call to Python: previews, points to click, and sliders' stops."""

from fractions import Fraction
from functools import lru_cache

from simplex_widgets.core.numbers import ONE, ZERO, round_values
from simplex_widgets.core.problem.lp import Vector, dot
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.bases import Landings
from simplex_widgets.geometry.polyhedron import along
from simplex_widgets.geometry.region import Region
from simplex_widgets.geometry.view import View, place
from simplex_widgets.words.points import on_point, on_rise
from simplex_widgets.words.symbols import name

from . import words
from .live import Preview, Slider, SliderStop, Target
from .scene import Colour, Shape, floats, shapes_of

STOPS = 10


def previews(seen: View, t: Tableau, landed: Landings) -> list[Preview]:
    """Where each pivot lands. One that leaves the view is cut short at its edge."""
    here, result = place(seen.region, t.coordinates), list[Preview]()
    for move, x, is_feasible in landed:
        there = place(seen.region, x)
        ends = seen.clipped(here, there)
        shapes = shapes_of("line", ends, "ink", "preview", width=2, dashes=[1, 1.5])
        if seen.holds(there):
            shapes += shapes_of("dot", [there], "ink", "preview", size=13, hollow=True)
        else:
            shapes += shapes_of("arrow", ends, "ink", "preview")
        result.append(
            {"move": list(move), "shapes": shapes, "text": words.on_landing(move, here, there, is_feasible)}
        )
    return result


def target_points(seen: View, landed: Landings) -> list[Vector]:
    """The points that can be clicked, in the user's variables: vertices, and crossings in view."""
    near = [x for _, x, _ in landed if seen.holds(place(seen.region, x))]
    return list(dict.fromkeys([*seen.region.vertices, *seen.crossings, *near]))


def targets(seen: View, landed: Landings) -> list[Target]:
    return [_target(seen.region, x) for x in target_points(seen, landed)]


@lru_cache(maxsize=1024)
def _target(region: Region, x: Vector) -> Target:
    return {"at": floats(place(region, x)), "text": on_point(region.lp, x), "point": list(map(str, x))}


def rises(t: Tableau, entering: str) -> list[tuple[Fraction, Vector]]:
    """Steps, with their points: round ones, and each where a basic variable is 0, up to past the last."""
    ratios = sorted({ratio for ratio in t.ratios(entering) if ratio is not None and ratio >= 0})
    # A ratio far beyond the first would squash the picture.
    near = [ratio for ratio in ratios if ratio <= 4 * next(filter(None, ratios), ZERO)]
    x, direction = t.coordinates, t.form.user_direction(t.direction(entering).values())
    limit = max(near, default=ZERO) * Fraction(8, 7) or max(ONE, *map(abs, x))
    return [(step, along(x, direction, step)) for step in sorted({*round_values(ZERO, limit, STOPS), *near})]


def rise_slider(seen: View, t: Tableau, entering: str) -> Slider:
    here, stops = place(seen.region, t.coordinates), list[SliderStop]()
    for step, x in rises(t, entering):
        said, there = on_rise(t, entering, step), place(seen.region, x)
        colour: Colour = "bad" if said.tone == "bad" else "good"
        shapes = shapes_of("line", seen.clipped(here, there), colour, "rise", width=4)
        shapes += shapes_of("cross" if said.tone == "bad" else "dot", [there], colour, "rise", size=13)
        stops.append({"value": float(step), "shapes": shapes, "text": str(said), "tone": said.tone})
    return {"label": f"Raise {name(entering)}", "stops": stops, "start": 0, "runs_race": True}


def level_shapes(seen: View, level: Fraction) -> list[Shape]:
    corners = seen.level(level)
    if len(corners) > 2:
        return shapes_of("polygon", corners, "ink", "level", alpha=0.2)
    return shapes_of(
        "line" if len(corners) == 2 else "dot",
        corners,
        "ink",
        "level",
        width=1.6,
        dashes=[5, 3],
        size=12,
        weight=1,
    )


def level_slider(seen: View, t: Tableau) -> Slider:
    """Round levels across the whole view, so that no stop singles out the optimum."""
    current, z = dot(t.lp.c, t.coordinates) + t.lp.constant, name(t.lp.objective_name)
    levels = sorted({*round_values(*seen.levels, 2 * STOPS), current})
    stops: list[SliderStop] = [
        {
            "value": float(at),
            "shapes": level_shapes(seen, at),
            "text": words.on_level(z, at, len(seen.box)),
            "tone": "plain",
        }
        for at in levels
    ]
    return {"label": f"Value of {z}", "stops": stops, "start": levels.index(current), "runs_race": False}
