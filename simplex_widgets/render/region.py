"""A feasible region as the parts of an export: its vertices, and the edges that have no end."""

from collections.abc import Iterator

from simplex_widgets.core.problem.lp import dot
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.geometry.region import Region
from simplex_widgets.words import relaxation
from simplex_widgets.words.symbols import constraint, name, point

from .parts import Entry, Part, Table

_EMPTY = "The region is empty: no point meets every constraint."
_HOLDS_A_LINE = "The region holds a whole line, so it has no vertex."


def region_parts(region: Region) -> Iterator[Part]:
    lp = region.lp
    yield lp
    if not region.vertices:
        is_empty = solve(lp.replace(c=[0] * len(lp.c)), progress=False).status == "infeasible"
        yield _EMPTY if is_empty else _HOLDS_A_LINE
        yield from relaxation.note(lp, "infeasible" if is_empty else None)
        return
    yield _vertices(region)
    if edges := _endless_edges(region):
        yield ["The region is unbounded. These edges go on for every θ ≥ 0:", *edges]
    yield from relaxation.note(lp)


def _vertices(region: Region) -> Table:
    lp = region.lp
    rows: list[list[Entry]] = []
    for x in region.vertices:
        value = [dot(lp.c, x) + lp.constant] if lp.has_objective else []
        tight = [constraint(lp, row) for row in lp.all_constraints if not row.slack(x)]
        rows.append([*x, *value, ", ".join(tight)])
    objective = [lp.objective_name] if lp.has_objective else []
    return Table([*map(name, [*lp.names, *objective]), "tight constraints"], rows, "Vertices")


def _endless_edges(region: Region) -> list[str]:
    origin = region.lifted(tuple(0 * a for a in region.skeleton.vertices[0]))
    return [
        f"{point(region.lifted(start))} + θ{point(a - b for a, b in zip(region.lifted(way), origin, strict=True))}"
        for start, way in sorted(region.skeleton.rays)
    ]
