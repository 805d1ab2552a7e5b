"""The stops of a walk, in any picture."""

from collections.abc import Callable, Sequence

from simplex_widgets.core.problem.lp import Vector

from . import words
from .scene import ON_ARRIVAL, Colour, Kind, Scene, Shape, shapes_of
from .walk import Stop

MOST_LABELLED = 8


def unnamed(_: Vector) -> str:
    return ""


def add_stops(
    scene: Scene,
    stops: Sequence[Stop],
    places: Sequence[Vector],
    spell: Callable[[Vector], str],
    is_brief: bool = False,
    ends_here: bool = True,
) -> None:
    """Mark each place, the latest first. `spell` says what a place is; with `is_brief`, only of the last.

    Without `ends_here`, the walk has gone on out of view.
    """
    pivots: dict[Vector, dict[int, None]] = {}
    for here, stop in zip(places, stops, strict=True):
        pivots.setdefault(here, {})[stop.pivots] = None
    latest = {here: k for k, here in enumerate(places)}
    for rank, (here, k) in enumerate(sorted(latest.items(), key=lambda pair: -pair[1])):
        scene.shapes += stop_marks(here, stops[k], is_current=ends_here and not rank)
        colour: Colour = "bad-text" if stops[k].is_fault else "ink"
        if ends_here and not rank:
            has_stayed = k > 0 and places[k - 1] == here and stops[k - 1].pivots != stops[k].pivots
            text = words.still_at(spell(here)) if has_stayed else spell(here)
            scene.label(text or words.NOW, [here], colour, 12, bold=True, arrives=True)
        elif rank < MOST_LABELLED:
            when = words.reached_by(list(pivots[here]))
            text = when if is_brief else words.earlier_stop(when, spell(here))
            scene.label(text, [here], colour, small=True, optional=True, short=when)


def stop_marks(here: Vector, stop: Stop, is_current: bool) -> list[Shape]:
    """A dot inside the region, a ring outside it, and a cross for a fault."""
    colour: Colour = "bad" if stop.is_fault else "ink"
    kind: Kind = "cross" if stop.is_fault else "dot"
    size, is_hollow = 9 if is_current or stop.is_fault else 7, not (stop.is_inside or stop.is_fault)
    span = ON_ARRIVAL if is_current else []
    ring = shapes_of("dot", [here] if is_current else [], colour, "current", size=18, hollow=True, span=span)
    return ring + shapes_of(kind, [here], colour, "stop", size=size, hollow=is_hollow, weight=20, span=span)
