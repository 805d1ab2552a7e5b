"""The board's markup: controls, tableau, the working of the last pivot, steps and drawers."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

from ..core.phases import is_ready_for_phase_two
from ..core.rules import RULES
from ..core.verdict import Verdict
from ..render.grid import columns_of
from ..render.html import lines_html, scrolling, side_by_side, tableau_html
from ..render.marks import marks_for
from ..render.symbols import name
from ..render.text import window
from ..render.working import row_operations
from . import side_by_side as dual_view
from .controls import button, menu, row
from .page import Section

if TYPE_CHECKING:
    from .board import Board

MOST_STEPS = 24
MOST_REPEATED_CELLS = 150
_NEUTRAL = ("problem", "display")
_PHASES = {"one": "Phase I", "two": "Phase II", "big-m": "Big-M"}
_FAULTS = {
    "infeasible": " ✗ infeasible",
    "worsening": " ✗ worse",
    "dual_infeasible": " ✗ wrong sign",
    "dual_worsening": " ✗ looser",
}


def sections(board: Board) -> list[Section]:
    drawers = [
        panel
        for panel in board.panels
        if panel.title and panel.is_offered and (board.reveals or panel.name in _NEUTRAL)
    ]
    picture, dual = board.shown_picture, dual_view.sections(board) if board.shows_dual else []
    tabs = "".join(
        f'<button type="button" class="sw-tab" data-action="drawer" data-name="{panel.name}" '
        f'aria-expanded="{str(panel.is_open).lower()}">{escape(panel.title)}</button>'
        for panel in drawers
    )
    return [
        Section("toolbar", _toolbar(board), "top"),
        Section("tableau", _tableau(board), "stage"),
        *dual[:1],
        Section("picture", picture.controls(board.rising) if picture else "", "stage"),
        *dual[1:],
        Section("next", _next_actions(board)),
        Section("steps", _steps(board)),
        Section("working", working(board)),
        *(section for panel in board.panels if not panel.title for section in panel.sections()),
        Section("tabs", tabs and row(tabs)),
        *(section for panel in drawers if panel.is_open for section in panel.sections()),
    ]


def step_label(v: Verdict, reveals: bool = True) -> str:
    return f"{name(v.entering)} in, {name(v.leaving)} out{_FAULTS.get(v.kind, '') * reveals}"


def step_labels(board: Board) -> list[str]:
    labels, count = ["Start"], 0
    for step in board.attempt.steps[1:]:
        if verdict := step.verdict:
            count += 1
            labels.append(f"{count}. {step_label(verdict, board.reveals)}")
        else:
            labels.append("Phase II")
    return labels


def _toolbar(board: Board) -> str:
    attempt = board.attempt
    history = [
        button("Undo", "undo", enabled=attempt.position > 0),
        button("Redo", "redo", enabled=attempt.position + 1 < len(attempt.steps)),
        button("Reset", "reset", enabled=attempt.position > 0),
    ]
    if not board.reveals:
        return row(*history)
    groups = [row(*history, button("Hint", "hint"))]
    if board.has_autoplay and (attempt.tableau.has_objective or attempt.method.is_dual):
        rules = {"": "any"} | {rule: rule for rule in RULES}
        chosen = attempt.rule.name if attempt.rule else ""
        can_step = attempt.can_step
        groups.append(
            row(
                menu("Rule", "rule", rules | {chosen: chosen or "any"}, chosen),
                button("Step", "step", enabled=can_step),
                button("Pause" if board.playing else "Play", "play", enabled=can_step),
            )
        )
    groups.append(row(menu("Mode", "mode", board.modes, attempt.mode)))
    return f'<div class="sw-toolbar">{"".join(groups)}</div>'


def caption(board: Board) -> list[str]:
    t = board.attempt.tableau
    phase = "dual simplex" if board.attempt.method.is_dual else _PHASES.get(t.phase, "")
    goal = f"{t.sense}imise {name(t.objective_name)}" * t.has_objective
    return list(filter(None, [phase, goal]))


def _tableau(board: Board) -> str:
    t, done = board.attempt.tableau, len(board.attempt.moves)
    table = tableau_html(t, board.layout, board.marks(), board.decimals, clickable=True, corner=board.window)
    title = escape(" · ".join([f"After pivot {done}" if done else "First tableau", *caption(board)]))
    return f'<div class="sw-title">{title}</div><div class="sw-scroll">{table}</div>{_paging(board)}'


def _paging(board: Board) -> str:
    """Buttons that move the window over a tableau too large to show whole."""
    t = board.attempt.tableau
    rows, columns = window(t, board.layout, board.window)
    top, left = rows.start, columns.start
    ways = [
        ("Rows above", top > 0, top - len(rows), left),
        ("Rows below", rows.stop < len(t.basis), rows.stop, left),
        ("Columns to the left", left > 0, top, left - len(columns)),
        ("Columns to the right", columns.stop < len(columns_of(t, board.layout)), top, columns.stop),
    ]
    if not any(way[1] for way in ways):
        return ""
    return row(*(button(text, "window", enabled=can, name=text, row=i, column=j) for text, can, i, j in ways))


def _next_actions(board: Board) -> str:
    attempt = board.attempt
    if is_ready_for_phase_two(attempt.tableau):
        return row(button("Start Phase II", "phase_two", style="primary"))
    if board.reveals and attempt.method.is_dual and not attempt.method.applies(attempt.steps[0].tableau):
        return row(button("Use the primal method", "primal", style="primary")) * (len(attempt.steps) == 1)
    if board.reveals and attempt.cycle:
        ways = {"bland": "Go on by Bland's rule", "lexicographic": "Go on by the lexicographic rule"}
        return row(*(button(ways[rule], "way_out", style="primary", rule=rule) for rule in ways))
    return ""


def _steps(board: Board) -> str:
    labels, here = step_labels(board), board.attempt.position
    if len(labels) == 1:
        return ""
    first = max(1, min(here - MOST_STEPS // 2, len(labels) - MOST_STEPS))
    shown = [0, *range(first, min(first + MOST_STEPS, len(labels)))]
    chips = [
        button(labels[k], "go_to", style="current" if k == here else "undone" if k > here else "", position=k)
        for k in shown
    ]
    chips[1:1] = ["<span>…</span>"] * (first > 1)
    chips += ["<span>…</span>"] * (shown[-1] < len(labels) - 1)
    return f'<div class="sw-row sw-steps" role="group" aria-label="Steps so far">{"".join(chips)}</div>'


def working(board: Board, by_name: bool = False) -> str:
    """`by_name` calls each row after its basic variable, not its number."""
    attempt, verdict = board.attempt, board.attempt.verdict
    if not (board.reveals and verdict and verdict.after):
        return ""
    t, parts = verdict.before, []
    if not attempt.refused and len(t.basis) * len(t.variables) <= MOST_REPEATED_CELLS:
        table = tableau_html(t, board.layout, marks_for(verdict), board.decimals)
        parts.append(
            f'<div class="sw-before"><div class="sw-title">Before this pivot</div>{scrolling(table)}</div>'
        )
    parts.append(
        lines_html(
            "Dual ratio test" if verdict.is_dual else "Ratio test",
            board.voice.ratio_test(verdict, board.layout),
        )
    )
    title = "Substitution" if board.layout.shape == "dictionary" else "Row operations"
    parts.append(
        lines_html(
            title + " (not made)" * bool(attempt.refused), row_operations(verdict, board.layout, by_name)
        )
    )
    return side_by_side(*parts)
