"""The board's title and its one tableau."""

from dataclasses import replace

from markupsafe import Markup

from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.grid import columns_of, grid
from simplex_widgets.render.html import grid_html
from simplex_widgets.render.margin import with_margin
from simplex_widgets.render.marks import NO_MARKS, Marks, marks_for
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.text import window, window_note
from simplex_widgets.widgets.kit.controls import button, row, scroller
from simplex_widgets.widgets.kit.drawers import Drawers
from simplex_widgets.words import relaxation
from simplex_widgets.words.symbols import counted
from simplex_widgets.words.voice import Voice

from . import actions, words
from .state import Board


def title(t: Basis, voice: Voice) -> Markup:
    captions = [relaxation.CAPTION if t.lp.integer else "", voice.caption(t)]
    return goal_button(" · ".join(filter(None, captions)), words.goal(t), len(t.lp.b))


def goal_button(caption: str, goal: str, rows: int) -> Markup:
    """It opens the problem in full."""
    return tag(
        "button",
        tag("span", caption, class_="sw-phase") if caption else None,
        tag("strong", goal),
        tag("span", counted(rows, "constraint"), class_="sw-rows"),
        type="button",
        class_="sw-goal",
        data_action=Drawers.drawer.name,
        data_name="problem",
    )


def tableau(board: Board, marks: Marks) -> Markup:
    attempt = board.attempt
    if board.shows_before:
        step, earlier = attempt.steps[attempt.position], attempt.steps[attempt.position - 1].tableau
        shown = marks_for(step.verdict) if step.verdict else NO_MARKS
        table = _table(
            board, earlier, shown if board.reveals else replace(shown, test=None), None, clickable=False
        )
        return scroller(table, style="sw-past") + tag("div", words.before_title(step), class_="sw-past-title")
    is_marked = marks.entering or marks.leaving
    table = _table(
        board,
        board.tableau,
        marks,
        board.last_pivot if board.reveals and not is_marked else None,
        clickable=True,
    )
    return joined(scroller(table, style=_mood(board)), _paging(board))


def foot(board: Board) -> Markup | None:
    if not board.attempt.position:
        return None
    label = "Back to the present tableau" if board.shows_before else "Show the tableau before"
    return button(label, actions.before, style="primary" if board.shows_before else "")


def even_columns(first: Tableau, layout: Layout) -> int:
    """Counted in the first tableau, so that no column changes its width when the artificial ones go."""
    extra = (layout.cost_rows + layout.z_column) if first.has_objective else 0
    return len(columns_of(first, layout)) + 1 + extra


def _table(board: Board, t: Tableau, marks: Marks, pivot: Verdict[Tableau] | None, clickable: bool) -> Markup:
    layout, part = board.layout, window(t, board.layout, board.window)
    cells = with_margin(grid(t, layout, marks, *part), layout, pivot, board.has_ratio_row)
    columns = even_columns(board.attempt.steps[0].tableau, layout)
    return grid_html(
        cells, layout, board.display.decimals, clickable, window_note(t, layout, *part), even_columns=columns
    )


def _mood(board: Board) -> str:
    """A negative value is no alarm where the method expects it. The first hint lights the line to look along."""
    attempt = board.attempt
    if not attempt.method.applies(board.tableau):
        return ""
    return "sw-calm sw-nudged" if attempt.hint_level == 1 else "sw-calm"


def _paging(board: Board) -> Markup | None:
    """Buttons that move the window over a tableau too large to show whole."""
    t = board.tableau
    rows, columns = window(t, board.layout, board.window)
    top, left = rows.start, columns.start
    ways = [
        ("Rows above", top > 0, top - len(rows), left),
        ("Rows below", rows.stop < len(t.basis), rows.stop, left),
        ("Columns to the left", left > 0, top, left - len(columns)),
        ("Columns to the right", columns.stop < len(columns_of(t, board.layout)), top, columns.stop),
    ]
    buttons = [button(text, actions.window, name=text, row=i, column=j) for text, can, i, j in ways if can]
    return row(buttons) if buttons else None
