"""The board as a saved notebook shows it, with no kernel."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

from ..render.html import side_by_side, styled, tableau_html
from ..render.text import tableau_text
from .board_markup import step_labels
from .board_status import status_of
from .side_by_side import table as dual_table

if TYPE_CHECKING:
    from .board import Board


def text(board: Board) -> str:
    table = tableau_text(board.attempt.tableau, board.layout, board.marks(), board.decimals)
    return "\n".join([table, *_steps(board), *map(str, status_of(board))])


def html(board: Board) -> str:
    table = tableau_html(board.attempt.tableau, board.layout, board.marks(), board.decimals)
    steps = "".join(f"<p>{escape(line)}</p>" for line in _steps(board))
    dual = dual_table(board, clickable=False) if board.shows_dual else ""
    return styled(side_by_side(table, dual, *board.stills()) + board.status() + steps)


def _steps(board: Board) -> list[str]:
    labels = step_labels(board)[1 : board.attempt.position + 1]
    return [f"Steps: {'; '.join(labels)}."] if labels else []
