"""Pictures that work in any dimension: the objective by step, a projection, and the graph of bases."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import pairwise

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import Vector
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.bases import BasisSet, basis_set, feasible_graph, standard_point
from simplex_widgets.geometry.view import LARGEST
from simplex_widgets.words import phrases, symbols

from . import words
from .scene import ON_ARRIVAL, Colour, Point, Scene, floats
from .stops import add_stops
from .walk import Stop, Walk

MOST_BASES = 40
MOST_VARIABLES = 16
MOST_STEPS = 200


def objective_scene(walk: Walk) -> Scene:
    """The objective of the phase that the walk is in; for Big-M, its M part until that is gone."""
    last = walk.tableaux[-1]
    shows_m = bool(parts(last.objective)[1])
    kept = [
        (stop, parts(t.objective)[shows_m])
        for t, stop in zip(walk.tableaux, walk.stops, strict=True)
        if t.phase == last.phase and (shows_m or not parts(t.objective)[1])
    ][-MOST_STEPS:]
    places: list[Vector] = [(Fraction(stop.pivots), value) for stop, value in kept]
    z = f"M part of {phrases.objective(last)}" if shows_m else phrases.objective(last)
    # The chart starts with room for the first few pivots.
    box = chart_box([*places, (places[0][0] + 4, places[0][1])])
    values = [value for _, value in kept]
    told = words.on_objective(z, values) if walk.names_points else f"{z} by pivot."
    scene = Scene(["pivots", z], box, told, is_counted=True)
    _add_path(
        scene, [stop for stop, _ in kept], places, lambda here: short(here[1]) if walk.names_points else ""
    )
    return scene


def projection_scene(walk: Walk, variables: Sequence[str]) -> Scene:
    form = walk.tableaux[0].lp.standard_form
    for variable in variables:
        if variable not in form.lp.names:
            form.index(variable)
    points = [
        t.x | (t.point if t.form is form else standard_point(form, t.coordinates)) for t in walk.tableaux
    ]
    places = [tuple(at[variable] for variable in variables) for at in points]
    scene = Scene(
        list(map(symbols.name, variables)), chart_box(places), words.on_projection(variables, places[-1])
    )
    _add_path(scene, walk.stops, places, lambda here: f"({', '.join(map(short, here))})")
    return scene


def short(value: Fraction) -> str:
    text = symbols.number(value)
    return (
        text if len(text) < 14 else f"≈{float(value):.6g}".replace("-", "−") if abs(value) < LARGEST else ""
    )


def chart_box(places: Sequence[Vector], share: int = 7) -> list[Point]:
    """Limits around `places`, with a margin of one part in `share`."""
    if any(abs(value) >= LARGEST for here in places for value in here):
        raise InputError(words.TOO_LARGE)
    box = []
    for values in zip(*places, strict=True):
        low, high = min(values), max(values)
        margin = max((high - low) / share, abs(low) / 10**9) if high > low else max(ONE, abs(low) / 7)
        box.append([float(low - margin), float(high + margin)])
    return box


def _add_path(
    scene: Scene, stops: Sequence[Stop], places: Sequence[Vector], spell: Callable[[Vector], str]
) -> None:
    for k, (ends, stop) in enumerate(zip(pairwise(places), stops[1:], strict=True), 2):
        if ends[0] != ends[1]:
            colour: Colour = "bad" if stop.is_fault else "ink"
            dashes, is_last = [] if stop.is_inside else [2, 1.2], k == len(places)
            scene.add(
                "line",
                ends,
                colour,
                "step",
                width=2.4,
                dashes=dashes,
                weight=3,
                span=[0, 1] if is_last else [],
            )
            scene.add("arrow", ends, colour, "arrow", span=ON_ARRIVAL if is_last else [])
    scene.move = list(map(floats, places[-2:]))
    add_stops(scene, stops, places, spell)


@lru_cache(maxsize=8)
def _laid_out(start: Tableau) -> tuple[dict[BasisSet, Vector], list[tuple[BasisSet, BasisSet]]] | None:
    """Columns by pivots from the start, which tells nothing of where the optimum is."""
    if len(start.variables) > MOST_VARIABLES or not start.is_feasible:
        return None
    nodes, edges = feasible_graph(start, MOST_BASES + 1)
    if len(nodes) > MOST_BASES:
        return None
    depth = {basis_set(start): 0}
    for node in list(nodes)[1:]:
        depth[node] = 1 + min(
            d for other, d in depth.items() if (min(node, other), max(node, other)) in edges
        )
    places: dict[BasisSet, Vector] = {}
    for node, d in depth.items():
        column = [other for other in depth if depth[other] == d]
        height = Fraction(2 * column.index(node) + 1, len(column)) - 1
        # Each column is bowed, so that an edge within it passes no third basis.
        places[node] = (d - height * height / 2, height)
    return places, sorted(edges)


def bases_scene(walk: Walk) -> Scene:
    tableaux = [t for t in walk.tableaux if t.phase == walk.tableaux[-1].phase]
    graph = _laid_out(tableaux[0])
    if graph is None:
        raise InputError(words.no_graph(MOST_BASES, MOST_VARIABLES))
    nodes, edges = graph
    right = max(x for x, _ in nodes.values())
    # Infeasible bases are not in the graph, so they go in a row beneath it.
    outside = list(dict.fromkeys(basis_set(t) for t in tableaux if basis_set(t) not in nodes))
    nodes = nodes | {
        node: (max(right, ONE) * Fraction(k + 1, len(outside) + 1), Fraction(-5, 4))
        for k, node in enumerate(outside)
    }
    scene = Scene(["", ""], [[-0.8, float(max(right, ZERO)) + 0.8], [-1.5 if outside else -1.15, 1.15]])
    for ends in edges:
        scene.add("line", [nodes[end] for end in ends], "good", "edge", width=0.7, alpha=0.7)
    scene.add(
        "dot",
        [here for node, here in nodes.items() if node not in outside],
        "good",
        "vertices",
        size=6,
        weight=3,
    )
    places = [nodes[basis_set(t)] for t in tableaux]
    bases = {here: " ".join(map(symbols.name, node)) for node, here in nodes.items()}
    _add_path(scene, walk.stops[-len(tableaux) :], places, bases.__getitem__)
    scene.description = words.on_graph(len(nodes) - len(outside))
    scene.notes.append(scene.description)
    return scene
