"""The dual problem beside the primal: its tableau, its region, and what the two have proved."""

from dataclasses import replace
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.tableau.complementary import dual_tableau
from simplex_widgets.plot.dual_scenes import dual_scene, limits_scene
from simplex_widgets.plot.picture import drawn
from simplex_widgets.render.blocks import title_html
from simplex_widgets.render.grid import Cell, grid
from simplex_widgets.render.html import grid_html
from simplex_widgets.render.marks import NO_MARKS
from simplex_widgets.render.markup import tag
from simplex_widgets.render.text import window, window_note
from simplex_widgets.widgets.kit.controls import canvas, scroller
from simplex_widgets.widgets.kit.page import Section
from simplex_widgets.words.symbols import GOALS, name

from . import actions, words
from .state import Board


def sections(board: Board) -> list[Section]:
    dual = board.attempt.lp.dual()
    title = f"The dual · {GOALS[dual.sense]} {name(dual.objective_name)} · a click here makes the matching primal pivot"
    pictures = [
        Section("dual-picture", canvas("dual"), "stage"),
        Section("limits", canvas("limits"), "stage"),
    ]
    tableau = Section("dual-tableau", title_html(title) + scroller(table(board, True)), "stage")
    return [tableau, *pictures] if board.has_plot else [tableau]


def scenes(board: Board) -> dict[str, dict[str, Any]]:
    tableaux = board.attempt.tableaux
    return {"dual": drawn(lambda: dual_scene(tableaux)), "limits": drawn(lambda: limits_scene(tableaux))}


def table(board: Board, clickable: bool) -> Markup:
    t = dual_tableau(board.tableau)
    if t is None:
        return tag("p", words.NO_DUAL_TABLEAU, class_="sw-narrow")
    part = window(t, board.layout)
    cells = [[_mirrored(cell) for cell in row] for row in grid(t, board.layout, NO_MARKS, *part)]
    note = window_note(t, board.layout, *part)
    return grid_html(cells, board.layout, board.display.decimals, clickable, note, "The dual's tableau")


def _mirrored(cell: Cell) -> Cell:
    hooks = cell.hooks
    if "entering" in hooks:
        return replace(
            cell, hooks={"action": actions.mirror.name, "column": hooks["entering"], "row": hooks["leaving"]}
        )
    return replace(cell, hooks={key: hook for key, hook in hooks.items() if key == "variable"})
