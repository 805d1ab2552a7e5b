"""The numbered stops of a walk, in any picture."""

from collections.abc import Sequence
from typing import NamedTuple

from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words.symbols import point

from .scene import Scene

MOST_LABELLED = 10


def is_in_region(t: Tableau) -> bool:
    if t.is_feasible and not t.artificial_sum:
        return True
    x = t.coordinates
    return all(row.holds(x) for row in t.lp.all_constraints)


def step_numbers(tableaux: Sequence[Tableau]) -> list[int]:
    """How many pivots led to each tableau; the change to Phase II is not one."""
    numbers = [0]
    for k in range(1, len(tableaux)):
        numbers.append(numbers[-1] + (tableaux[k].phase == tableaux[k - 1].phase))
    return numbers


class Stop(NamedTuple):
    """A point in the user's variables, and how many pivots led to it."""

    x: Vector
    pivots: int
    is_inside: bool


def stops_of(tableaux: Sequence[Tableau]) -> list[Stop]:
    return [
        Stop(t.coordinates, k, is_in_region(t)) for t, k in zip(tableaux, step_numbers(tableaux), strict=True)
    ]


def add_stops(
    scene: Scene, stops: Sequence[Stop], places: Sequence[Vector], texts: Sequence[str] = ()
) -> None:
    """Label each place with its steps, and its coordinates or its one of `texts`."""
    steps: dict[Vector, dict[int, None]] = {}
    for here, stop in zip(places, stops, strict=True):
        steps.setdefault(here, {})[stop.pivots] = None
    latest = {here: k for k, here in enumerate(places)}
    for rank, (here, k) in enumerate(sorted(latest.items(), key=lambda pair: -pair[1])):
        text = texts[k] if texts else f"{_span(list(steps[here]))}: {point(here)}"
        mark_stop(scene, here, stops[k].is_inside, rank == 0, text if rank < MOST_LABELLED else None)


def mark_stop(scene: Scene, here: Vector, is_inside: bool, is_current: bool, text: str | None) -> None:
    colour, size = "ink" if is_inside else "bad", 6 + 2 * is_current + 3 * (not is_inside)
    scene.add("dot" if is_inside else "cross", [here], colour, "stop", size=size, weight=20)
    if is_current:
        scene.add("dot", [here], colour, "current", size=17, hollow=True)
    if text:
        scene.label(text, [here], "ink" if is_inside else "bad-text", 12 if is_current else 7, is_current)


def _span(steps: list[int]) -> str:
    if len(steps) <= 3:
        return ", ".join(map(str, steps))
    return f"{steps[0]}–{steps[-1]}" if steps[-1] - steps[0] < len(steps) else f"{steps[0]}, …, {steps[-1]}"
