"""The dual problem beside the primal: its tableau, its region, and what the two have proved."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache
from html import escape
from typing import TYPE_CHECKING, Any

from ..core.complementary import dual_tableau, partners
from ..core.lp import LP
from ..core.tableau import Move, Tableau
from ..geometry.region import Region
from ..geometry.view import obstacle, place, view
from ..plot.region_scene import points_scene
from ..plot.scene import Scene
from ..plot.stops import Stop, step_numbers
from ..plot.value_scenes import limits_scene
from ..render.grid import Cell, grid
from ..render.html import grid_html
from ..render.marks import NO_MARKS
from ..render.phrases import Explanation
from ..render.symbols import name, point
from ..render.text import window, window_note
from .controls import canvas
from .page import Section
from .picture import drawn

if TYPE_CHECKING:
    from .board import Board

MOST_SIZE = 30


def has_dual(lp: LP) -> bool:
    return lp.has_objective and 0 < len(lp.b) <= MOST_SIZE and len(lp.c) <= MOST_SIZE


def sections(board: Board) -> list[Section]:
    return [
        Section("dual-tableau", _tableau(board), "stage"),
        Section("dual-picture", canvas("dual") * board.has_plot, "stage"),
        Section("limits", canvas("limits") * board.has_plot, "stage"),
    ]


def scenes(board: Board) -> dict[str, dict[str, Any]]:
    if not board.has_plot:
        return {}
    tableaux = [step.tableau for step in board.attempt.walk]
    return {"dual": drawn(lambda: _dual_scene(tableaux)), "limits": drawn(lambda: limits_scene(tableaux))}


def table(board: Board, clickable: bool) -> str:
    t = dual_tableau(board.attempt.tableau)
    if t is None:
        return (
            '<p class="sw-narrow">The dual has no tableau to match this one: an artificial variable is basic, '
            "or a free variable is not. Its point is given below.</p>"
        )
    part = window(t, board.layout)
    cells = [[_mirrored(cell) for cell in row] for row in grid(t, board.layout, NO_MARKS, *part)]
    note = window_note(t, board.layout, *part)
    return grid_html(cells, board.layout, board.decimals, clickable, note, "The dual's tableau")


def matching_move(t: Tableau, column: str, row: str) -> Move | Explanation:
    """The primal pivot that goes with a pivot of the dual's tableau."""
    partner = partners(t)
    if column not in partner or row not in partner:
        return Explanation(
            "No primal pivot matches this one.",
            "A free dual variable belongs to an equation, which has no slack.",
        )
    if partner[column] not in t.basis:
        return Explanation(
            f"{name(column)} is basic already.", "Choose a variable that is not in the dual's basis."
        )
    return partner[row], partner[column]


def _mirrored(cell: Cell) -> Cell:
    hooks = cell.hooks
    if "entering" in hooks:
        return replace(cell, hooks={"action": "mirror", "column": hooks["entering"], "row": hooks["leaving"]})
    return replace(cell, hooks={key: hook for key, hook in hooks.items() if key == "variable"})


def _tableau(board: Board) -> str:
    dual = board.attempt.lp.dual()
    title = f"The dual · {dual.sense}imise {name(dual.objective_name)} · a click here makes the matching primal pivot"
    return f'<div class="sw-title">{escape(title)}</div><div class="sw-scroll">{table(board, True)}</div>'


_region = lru_cache(maxsize=4)(Region)


def _dual_scene(tableaux: list[Tableau]) -> Scene | str:
    pairs = [t.dual_solution for t in tableaux]
    region = _region(pairs[-1].dual)
    if reason := obstacle(region):
        return reason.replace("the problem", "the dual")
    stops = [
        Stop(pair.y, k, not pair.broken_dual) for pair, k in zip(pairs, step_numbers(tableaux), strict=True)
    ]
    seen = view(region, [place(region, stop.x) for stop in stops])
    scene = points_scene(seen, stops, dual_tableau(tableaux[-1]))
    side = "inside" if stops[-1].is_inside else "outside"
    scene.description = (
        f"The dual's feasible region. The dual solution is {side} it, at {point(stops[-1].x)}."
    )
    return scene
