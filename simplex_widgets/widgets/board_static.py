"""The board as a saved notebook shows it, with no kernel."""

from __future__ import annotations

import base64
from html import escape
from typing import TYPE_CHECKING

from ..render.html import styled, tableau_html
from ..render.text import tableau_text
from .board_markup import marks_of, step_labels
from .board_status import status_of

if TYPE_CHECKING:
    from .board import Board


def text(board: Board) -> str:
    table = tableau_text(board.attempt.tableau, board.layout, marks_of(board), board.decimals)
    return "\n".join([table, *_steps(board), *map(str, status_of(board))])


def html(board: Board) -> str:
    table = tableau_html(board.attempt.tableau, board.layout, marks_of(board), board.decimals)
    picture = ""
    if image := png(board):
        from ..plot.path import path_description

        source = f"data:image/png;base64,{base64.b64encode(image).decode('ascii')}"
        picture = f'<img width="420" alt="{escape(path_description(board.tableaux))}" src="{source}">'
    steps = "".join(f"<p>{escape(line)}</p>" for line in _steps(board))
    panels = "".join(panel.static_html() for panel in board.panels)
    stage = f'<div style="display:flex;flex-wrap:wrap;gap:1.5em;align-items:center">{table}{picture}</div>'
    return styled(stage + board.status() + steps + panels)


def png(board: Board) -> bytes | None:
    if not board.has_plot:
        return None
    try:
        from ..plot.path import path_png
    except ImportError:  # a kernel in the browser may have no matplotlib
        return None
    return path_png(board.tableaux, board.ghost)


def _steps(board: Board) -> list[str]:
    labels = step_labels(board)[1 : board.attempt.position + 1]
    return [f"Steps: {'; '.join(labels)}."] if labels else []
