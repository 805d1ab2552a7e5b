"""The dual problem beside the primal: its tableau, its region, and what the two have proved."""

from dataclasses import replace

from markupsafe import Markup

from simplex_widgets.core.tableau.complementary import dual_tableau
from simplex_widgets.plot.dual_scenes import dual_scene, limits_scene
from simplex_widgets.plot.live import scene_or_reason
from simplex_widgets.plot.scene import Scene
from simplex_widgets.plot.walk import walk_of
from simplex_widgets.render.grid import Cell, grid
from simplex_widgets.render.html import grid_html
from simplex_widgets.render.marks import NO_MARKS
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.text import window, window_note
from simplex_widgets.widgets.kit.controls import menu, scroller

from . import actions, words
from .markup import even_columns
from .state import Board

PICTURES = {"dual": "Dual region", "main": "Primal region", "limits": "Both objectives"}


def side(board: Board, picture: Markup) -> Markup:
    """The dual's tableau, over one of three pictures."""
    dual = board.attempt.lp.dual()
    goal = tag(
        "div", tag("span", "Dual", class_="sw-phase"), tag("strong", words.goal_of(dual)), class_="sw-goal"
    )
    choice = menu("Picture", actions.dual_picture, PICTURES, board.dual_picture) if board.has_plot else None
    return joined(
        tag("div", goal, choice, class_="sw-dual-top"), scroller(table(board, True), style="sw-calm"), picture
    )


def dual_picture(board: Board) -> Scene:
    walk = walk_of(board.attempt)
    return scene_or_reason(lambda: limits_scene(walk) if board.dual_picture == "limits" else dual_scene(walk))


def table(board: Board, clickable: bool) -> Markup:
    t = dual_tableau(board.tableau)
    if t is None:
        return tag("p", words.NO_DUAL_TABLEAU, class_="sw-no-tableau")
    part = window(t, board.layout)
    cells = [[_mirrored(cell) for cell in row] for row in grid(t, board.layout, NO_MARKS, *part)]
    note, columns = window_note(t, board.layout, *part), even_columns(t, board.layout) if clickable else 0
    return grid_html(
        cells, board.layout, board.display.decimals, clickable, note, "The dual's tableau", columns
    )


def _mirrored(cell: Cell) -> Cell:
    hooks = cell.hooks
    if "entering" in hooks:
        return replace(
            cell, hooks={"action": actions.mirror.name, "column": hooks["entering"], "row": hooks["leaving"]}
        )
    return replace(cell, hooks={key: hook for key, hook in hooks.items() if key == "variable"})
