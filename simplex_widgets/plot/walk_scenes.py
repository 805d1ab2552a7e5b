"""Pictures that work in any dimension: the objective by step, a projection, and the graph of bases."""

from collections.abc import Sequence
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

from .scene import Point, Scene
from .stops import add_stops, is_in_region, step_numbers, stops_of

MOST_BASES = 40
MOST_VARIABLES = 16
MOST_STEPS = 200


def objective_scene(tableaux: Sequence[Tableau]) -> Scene:
    """The objective of the phase that the walk is in; for Big-M, its M part until that is gone."""
    last, numbers = tableaux[-1], step_numbers(tableaux)
    kept = [k for k, t in enumerate(tableaux) if t.phase == last.phase][-MOST_STEPS:]
    shows_m = bool(parts(last.objective)[1])
    kept = [k for k in kept if shows_m or not parts(tableaux[k].objective)[1]]
    walk = [tableaux[k] for k in kept]
    places = [(Fraction(numbers[k]), parts(tableaux[k].objective)[shows_m]) for k in kept]
    z = "M part of " * shows_m + phrases.objective(last)
    scene = _chart(["pivots", z], walk, places, [short(value) for _, value in places], whole=True)
    scene.description = f"{z} by pivot: {', '.join(symbols.number(value) for _, value in places[-12:])}."
    return scene


def projection_scene(tableaux: Sequence[Tableau], variables: Sequence[str]) -> Scene:
    form = tableaux[0].lp.standard_form
    for variable in variables:
        if variable not in form.lp.names:
            form.index(variable)
    points = [
        (t.x | t.point if t.form is form else t.x | standard_point(form, t.coordinates)) for t in tableaux
    ]
    places = [tuple(at[variable] for variable in variables) for at in points]
    is_long = any(len(symbols.point(here)) > 30 for here in places)
    scene = _chart(
        list(map(symbols.name, variables)), tableaux, places, list(map(str, step_numbers(tableaux))) * is_long
    )
    scene.description = (
        f"The path projected on {symbols.names(variables)}, now at {symbols.point(places[-1])}."
    )
    return scene


def short(value: Fraction) -> str:
    text = symbols.number(value)
    return (
        text if len(text) < 14 else f"≈{float(value):.6g}".replace("-", "−") if abs(value) < LARGEST else ""
    )


def chart_box(places: Sequence[Vector], share: int = 7) -> list[Point]:
    """Limits around `places`, with a margin of one part in `share`."""
    if any(abs(value) >= LARGEST for here in places for value in here):
        raise InputError("No picture: the numbers are too large to draw.")
    box = []
    for values in zip(*places, strict=True):
        low, high = min(values), max(values)
        margin = max((high - low) / share, abs(low) / 10**9) if high > low else max(ONE, abs(low) / 7)
        box.append([float(low - margin), float(high + margin)])
    return box


def _chart(
    axes: list[str],
    walk: Sequence[Tableau],
    places: Sequence[Vector],
    texts: Sequence[str],
    whole: bool = False,
) -> Scene:
    # A chart by pivots starts with room for the first few.
    room = [(places[0][0] + 4, places[0][1])] * whole
    scene = Scene(axes, chart_box([*places, *room]), whole=whole)
    _path(scene, walk, places)
    add_stops(scene, stops_of(walk), places, texts)
    return scene


def _path(scene: Scene, walk: Sequence[Tableau], places: Sequence[Vector]) -> None:
    for ends, t in zip(pairwise(places), walk[1:], strict=True):
        if ends[0] != ends[1]:
            colour, dashes = ("ink", None) if is_in_region(t) else ("bad", [2.5, 1.5])
            scene.add("line", ends, colour, "step", width=2, dashes=dashes, weight=3)
            scene.add("arrow", ends, colour, "arrow")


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


def bases_scene(tableaux: Sequence[Tableau]) -> Scene:
    walk = [t for t in tableaux if t.phase == tableaux[-1].phase]
    graph = _laid_out(walk[0])
    if graph is None:
        raise InputError(
            f"No graph: it needs a feasible start, and at most {MOST_BASES} bases and {MOST_VARIABLES} variables."
        )
    nodes, edges = graph
    right = max(x for x, _ in nodes.values())
    # Infeasible bases are not in the graph, so they go in a row beneath it.
    outside = list(dict.fromkeys(basis_set(t) for t in walk if basis_set(t) not in nodes))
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
    places = [nodes[basis_set(t)] for t in walk]
    _path(scene, walk, places)
    numbers = step_numbers(tableaux)[-len(walk) :]
    add_stops(
        scene,
        stops_of(walk),
        places,
        [f"{k}: {' '.join(map(symbols.name, basis_set(t)))}" for k, t in zip(numbers, walk, strict=True)],
    )
    scene.description = f"{len(nodes) - len(outside)} feasible bases; a line joins two that one pivot does."
    scene.note(scene.description)
    return scene
