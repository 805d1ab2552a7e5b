"""The board as a saved notebook shows it, with no kernel."""

from __future__ import annotations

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
    picture = board.shown_picture.static_html() if board.shown_picture else ""
    steps = "".join(f"<p>{escape(line)}</p>" for line in _steps(board))
    stage = f'<div style="display:flex;flex-wrap:wrap;gap:1.5em;align-items:center">{table}{picture}</div>'
    return styled(stage + board.status() + steps)


def _steps(board: Board) -> list[str]:
    labels = step_labels(board)[1 : board.attempt.position + 1]
    return [f"Steps: {'; '.join(labels)}."] if labels else []
