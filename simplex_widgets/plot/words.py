"""The sentences of the pictures."""

from collections.abc import Sequence
from fractions import Fraction

from simplex_widgets.core.problem.lp import LP, Constraint, Vector
from simplex_widgets.core.tableau.basis import Basis, Move
from simplex_widgets.geometry.region import Region, Wall
from simplex_widgets.geometry.view import MOST_WALLS, obstacle
from simplex_widgets.words import phrases as say
from simplex_widgets.words.phrases import sentences
from simplex_widgets.words.symbols import constraint, decimal, listed, name, names, number, point


def no_picture(region: Region, whose: str = "the problem") -> str | None:
    """Why the region cannot be drawn; None if it can."""
    reasons = {
        "dimensions": f"No picture: {whose} has {len(region.axes)} degrees of freedom, and 1 to 3 can be drawn.",
        "walls": f"No picture: {whose} has more than {MOST_WALLS} constraints and bounds.",
        "magnitude": f"No picture: {whose}'s numbers are too large or too small to draw.",
    }
    reason = obstacle(region)
    return reasons[reason] if reason else None


EMPTY_REGION = "No point meets all the constraints in bold, so there is no region."
ALLOWED_SIDES = "Grey is the side that each row allows."
GOES_ON = "The region goes on past the dots."
OPTIMAL_EDGE = "Every point of the bold edge is optimal."
OPTIMAL_FACE = "Every point of the dark face is optimal."
TOO_LARGE = "No picture: the numbers are too large to draw."
NOW = "now"
OFF_THE_PICTURE = "The point is off the picture."
MOST_DESCRIBED = 12


def on_wall(lp: LP, wall: Wall, is_fault: bool) -> str:
    """x₁ ≤ 4 (x₃), with the variable that is 0 on it."""
    inequality = constraint(lp, wall.gave)
    if is_fault:
        return f"✗ breaks {inequality}"
    return (
        f"{inequality} ({name(wall.variable)})"
        if wall.variable and wall.variable not in lp.names
        else inequality
    )


def wall_name(wall: Wall, is_fault: bool) -> str:
    if wall.variable:
        return f"✗ {name(wall.variable)} < 0" if is_fault else f"{name(wall.variable)} = 0"
    called = "a bound" if wall.gave.row is None else f"row {wall.gave.row + 1}"
    return f"✗ {called}" if is_fault else called


def reached_by(pivots: list[int]) -> str:
    """start, pivot 2, pivots 2 and 3"""
    later = [str(k) for k in pivots if k]
    if len(later) > 2:
        return f"{len(later)} pivots"
    called = f"pivot {later[0]}" if len(later) == 1 else f"pivots {listed(later)}"
    if not later:
        return "start"
    return f"start and {called}" if 0 in pivots else called


def earlier_stop(when: str, where: str) -> str:
    return f"{when}: {where}" if where else when


def still_at(where: str) -> str:
    return f"still at {where}" if where else ""


def not_taken(there: Vector) -> str:
    return f"not taken: {point(there)}"


def off_the_picture(there: Vector) -> str:
    return f"The point {point(there)} is off the picture, far from the region."


def unseen_breach(lp: LP, rows: Sequence[Constraint]) -> str:
    return f"The point does not meet {listed([constraint(lp, row) for row in rows], 'or', 3)}."


def on_ray(t: Basis, direction: Vector) -> str:
    return f"Along the dashed arrow, in the direction {point(direction)}, {say.objective(t)} improves without limit."


def shared_bases(bases: Sequence[Sequence[str]], most: int) -> str:
    sets = ["{" + ", ".join(map(name, basis)) + "}" for basis in bases]
    count = f"{most} or more" if len(bases) >= most else str(len(bases))
    return f"{count} bases share this point: {listed(sets, most=4)}."


def on_landing(move: Move, here: Vector, there: Vector, is_feasible: bool) -> str:
    where = f"stay at {point(there)}" if there == here else f"move to {point(there)}"
    remark = "" if is_feasible else ", with a variable below 0"
    return f"With {name(move[0])} in and {name(move[1])} out, the point would {where}{remark}."


def on_level(z: str, value: Fraction, dimensions: int) -> str:
    where = {1: "at the large dot", 2: "all along the dashed line", 3: "all over the grey plane"}[dimensions]
    return f"{z} = {decimal(value)} {where}."


def on_walk(axes: Sequence[str], tableaux: Sequence[Basis], ghost: Basis | None) -> str:
    path = " to ".join(map(say.position, tableaux[-MOST_DESCRIBED:]))
    return sentences(
        f"The feasible region, drawn in {names(axes)}.",
        f"The path goes from {path}." if len(tableaux) > 1 else f"The point is at {path}.",
        f"The pivot not taken would go to {say.position(ghost)}." if ghost else "",
        say.breaches(ghost or tableaux[-1]),
    )


def on_unnamed_walk(axes: Sequence[str]) -> str:
    return f"The path so far, drawn in {names(axes)}."


def on_dual_region(y: Vector, is_inside: bool) -> str:
    return f"The dual's feasible region. The dual solution is {'inside' if is_inside else 'outside'} it, at {point(y)}."


def on_objective(axis: str, values: Sequence[Fraction]) -> str:
    return f"{axis} by pivot: {', '.join(map(number, values[-MOST_DESCRIBED:]))}."


def on_projection(variables: Sequence[str], here: Vector) -> str:
    return f"The path projected on {names(variables)}, now at {point(here)}."


def on_graph(count: int) -> str:
    return f"{count} feasible bases. A line joins two that are one pivot apart."


def no_graph(bases: int, variables: int) -> str:
    return f"No graph: it needs a feasible start, and at most {bases} bases and {variables} variables."


def drawn_m(large: Fraction) -> str:
    return f"The picture takes M to be {number(large)}."
