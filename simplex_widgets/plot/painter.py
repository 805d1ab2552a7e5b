"""Paint a region and a walk over it."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from typing import Any

from matplotlib.lines import Line2D

from ..core.lp import Vector
from ..core.tableau import Tableau, identity
from ..geometry.polyhedron import along
from ..geometry.region import Region, Wall
from ..geometry.view import View, place, view
from ..render import symbols
from .canvas import COLOURS, FONT_SIZE, Canvas

ELEVATION, AZIMUTH = 19, 33
MOST_LABELLED_STOPS = 10
MOST_KEY_LINES = 8


def key_walls(view: View) -> list[Wall]:
    """The walls to name: all but the plain `x ≥ 0` of an axis, which needs no key."""
    return [wall for wall in view.walls if wall.variable not in view.region.axes or wall.gave.rhs]


def paint(ax: Any, region: Region, tableaux: Sequence[Tableau], ghost: Tableau | None = None) -> None:
    """`ghost` is a point that was shown but not moved to."""
    visited = [*tableaux, *[ghost] * (ghost is not None)]
    points = [tuple(t.x.values()) for t in visited if t]
    places = [place(region, x) for x in points]
    seen = view(region, places)
    broken = [wall for wall in seen.walls if not wall.gave.holds(points[-1])]
    # In Phase I a point can break an equation that the drawing takes for granted.
    rows = (*region.lp.constraints, *region.lp.bound_constraints)
    inside = {here: all(row.holds(x) for row in rows) for here, x in zip(places, points, strict=True)}
    unseen = [row for row in rows if not row.holds(points[-1]) and row not in [wall.gave for wall in broken]]
    canvas = Canvas(ax)
    _frame(canvas, seen, places)
    _region(canvas, seen, broken)
    _walk(canvas, seen, places, points)
    _stops(canvas, inside, tableaux, places, ghost is not None)
    _wall_labels(canvas, seen, broken)
    _key(ax, seen, [*broken, *(Wall(row, row, None) for row in unseen)])


def _frame(canvas: Canvas, seen: View, places: list[Vector]) -> None:
    ax, names = canvas.ax, [symbols.name(axis) for axis in seen.region.axes]
    limits = [(float(low), float(high)) for low, high in seen.box]
    ax.set(xlim=limits[0], ylim=limits[1] if len(limits) > 1 else (-1, 1), facecolor="none")
    if canvas.is_3d:
        ax.set_zlim(limits[2])
        ax.computed_zorder = False
        ax.set_proj_type("ortho")
        ax.set_axis_off()
    else:
        ax.set_xlabel(names[0], parse_math=False, color=COLOURS.ink, fontsize=FONT_SIZE + 1, labelpad=1)
        ax.set_ylabel(
            "".join(names[1:]), parse_math=False, color=COLOURS.ink, fontsize=FONT_SIZE + 1, labelpad=2
        )
        ax.tick_params(colors=COLOURS.soft, labelsize=FONT_SIZE - 1)
        ax.locator_params(nbins=6)
        ax.yaxis.set_visible(len(names) > 1)
        ax.spines[["top", "right"]].set_visible(False)
        ax.spines[:].set_color(COLOURS.soft)
    ax.apply_aspect()
    if canvas.is_3d:
        sides = zip(identity(3), seen.box, strict=True)
        axes = [[tuple(a * limit for a in unit) for limit in limits] for unit, limits in sides]
        canvas.fit([*seen.corners, *places, *(end for ends in axes for end in ends)])
        for ends in axes:
            canvas.line(ends, color=COLOURS.soft, lw=0.8, zorder=2, clip_on=False)


def _region(canvas: Canvas, seen: View, broken: list[Wall]) -> None:
    if canvas.is_3d:
        for wall in seen.walls:
            colour, alpha = (COLOURS.bad, 0.35) if wall in broken else (COLOURS.good, 0.1)
            # A broken wall that holds no face of the region is shown as a whole plane.
            face = seen.face(wall)
            corners = seen.sheet(wall) if wall in broken and len(face) < 3 else face
            canvas.polygon(
                corners, facecolor=colour, alpha=alpha, zorder=1, clip_on=False, gid=_gid(wall, broken)
            )
    else:
        canvas.polygon(seen.corners, facecolor=COLOURS.good, alpha=0.16, zorder=1, gid="region")
        for wall in seen.walls:
            if ends := seen.sheet(wall):
                colour, width = (COLOURS.bad, 2.4) if wall in broken else (COLOURS.soft, 0.9)
                canvas.line(ends, color=colour, lw=width, zorder=2, gid=_gid(wall, broken))
    for edge in seen.edges:
        width = 5 if len(seen.box) == 1 else 1.1
        canvas.line(edge, color=COLOURS.good, lw=width, zorder=3, clip_on=False, gid="edge")
    if canvas.is_3d:
        for cut in seen.cuts:
            canvas.line(cut, 0.05, color=COLOURS.good, lw=0.7, ls=(0, (1, 4)), zorder=3, clip_on=False)
    canvas.dots(seen.vertices, 2, color=COLOURS.good, ms=3.5, zorder=4, clip_on=False, gid="vertices")


def _gid(wall: Wall, broken: list[Wall]) -> str:
    return "broken" if wall in broken else "wall"


def _walk(canvas: Canvas, seen: View, places: list[Vector], points: list[Vector]) -> None:
    for (start, end), step in zip(pairwise(places), pairwise(points), strict=True):
        if start == end:
            continue
        pieces = seen.pieces(*step)
        for ends, is_inside in pieces:
            colour, dashes = (COLOURS.ink, "-") if is_inside else (COLOURS.bad, (0, (2.5, 1.5)))
            gid = "step-inside" if is_inside else "step-outside"
            canvas.line(ends, 3, color=colour, lw=2.3, ls=dashes, zorder=6, clip_on=False, gid=gid)
        canvas.arrow(start, end, COLOURS.ink if pieces[-1][1] else COLOURS.bad)


def _stops(
    canvas: Canvas,
    inside: dict[Vector, bool],
    tableaux: Sequence[Tableau],
    places: list[Vector],
    has_ghost: bool,
) -> None:
    numbers: dict[Vector, list[int]] = {}
    count = 0
    for k, (t, here) in enumerate(zip(tableaux, places, strict=False)):
        # The change to Phase II is no pivot, so it takes no number.
        if k == 0 or t.phase == tableaux[k - 1].phase:
            numbers.setdefault(here, []).append(count)
            count += 1
    current = places[len(tableaux) - 1]
    texts = {here: f"{_span(steps)}: " for here, steps in numbers.items()}
    texts |= {places[-1]: "not taken: "} if has_ghost and places[-1] not in texts else {}
    for here in texts:
        colour, marker = (COLOURS.ink, "o") if inside[here] else (COLOURS.bad, "X")
        fill = colour if here in numbers else COLOURS.paper
        size = (8 if here == current else 6) + 3 * (not inside[here])
        canvas.dots([here], marker=marker, mec=colour, mfc=fill, ms=size, zorder=8, clip_on=False, gid="stop")
    canvas.dots(
        [current],
        mec=COLOURS.ink if inside[current] else COLOURS.bad,
        mfc="none",
        ms=17,
        zorder=8,
        clip_on=False,
    )
    recent = dict.fromkeys(reversed(places))
    for here in list(recent)[:MOST_LABELLED_STOPS]:
        colour = COLOURS.ink if inside[here] else COLOURS.bad_text
        weight = "bold" if here == current else "normal"
        canvas.label(
            texts[here] + symbols.point(here),
            [here],
            12 if here == current else 7,
            color=colour,
            weight=weight,
        )


def _span(steps: list[int]) -> str:
    if len(steps) <= 3:
        return ", ".join(map(str, steps))
    return f"{steps[0]}–{steps[-1]}" if steps[-1] - steps[0] < len(steps) else f"{steps[0]}, …, {steps[-1]}"


def _tag(wall: Wall) -> str:
    return f"{symbols.name(wall.variable)} = 0" if wall.variable else f"row {(wall.gave.row or 0) + 1}"


def _wall_labels(canvas: Canvas, seen: View, broken: list[Wall]) -> None:
    if canvas.is_3d:
        for axis, unit, (_, high) in zip(seen.region.axes, identity(3), seen.box, strict=True):
            canvas.label(
                symbols.name(axis), [tuple(a * high for a in unit)], 3, color=COLOURS.ink, style="italic"
            )
    for wall in dict.fromkeys([*broken, *key_walls(seen)[:MOST_KEY_LINES]]):
        corners = seen.face(wall) if canvas.is_3d else seen.sheet(wall)
        if not corners:
            continue
        centre = tuple(sum(values, Fraction(0)) / len(corners) for values in zip(*corners, strict=True))
        shares = (Fraction(1, 3),) if canvas.is_3d else (Fraction(4, 5), Fraction(1, 2))
        spots = [
            along(centre, along(corner, centre, Fraction(-1)), share)
            for share in shares
            for corner in corners[:4]
        ]
        colour = COLOURS.bad_text if wall in broken else COLOURS.good_text
        canvas.label(_tag(wall), [centre, *spots] if canvas.is_3d else spots, 2, color=colour)


def _key(ax: Any, seen: View, broken: list[Wall]) -> None:
    walls = list(dict.fromkeys([*key_walls(seen), *broken]))
    if len(walls) > MOST_KEY_LINES:
        walls = list(dict.fromkeys([*broken, *walls]))[:MOST_KEY_LINES]
    lp = seen.region.lp
    texts = [
        f"{_tag(wall)}:  {symbols.constraint(lp, wall.gave)}{'  ✗ broken' * (wall in broken)}"
        for wall in walls
    ]
    colours = [COLOURS.bad_text if wall in broken else COLOURS.soft for wall in walls]
    if not seen.corners:
        texts, colours = [*texts, "No point meets every constraint."], [*colours, COLOURS.ink]
    elif seen.cuts and len(seen.box) == 3:
        texts, colours = [*texts, "The region goes on past the dotted lines."], [*colours, COLOURS.soft]
    if not texts:
        return
    key = ax.legend(
        [Line2D([], [], linestyle="")] * len(texts),
        [""] * len(texts),
        loc="upper center",
        bbox_to_anchor=(0.5, 0 if ax.name == "3d" else -0.13),
        frameon=False,
        handlelength=0,
        handletextpad=0,
        labelspacing=0.3,
        borderaxespad=0,
        fontsize=FONT_SIZE - 0.5,
    )
    # Set afterwards, because a legend hides labels that begin with "_" and typesets those with "$".
    for line, text, colour in zip(key.get_texts(), texts, colours, strict=True):
        line.set(text=text, color=colour, parse_math=False, usetex=False)
