"""The board's markup: controls, tableau, the working of the last pivot, steps and drawers."""

from __future__ import annotations

from html import escape
from typing import TYPE_CHECKING

from ..core.phases import is_ready_for_phase_two
from ..render.explain import row_operations, wording_for
from ..render.html import tableau_html
from ..render.marks import Marks
from ..render.symbols import name
from .controls import button, lines, menu, row
from .page import Section

if TYPE_CHECKING:
    from .board import Board

MOST_STEPS = 24
MOST_REPEATED_CELLS = 150
_PHASES = {"one": "Phase I", "two": "Phase II", "big-m": "Big-M"}
_FAULTS = {"infeasible": " ✗ infeasible", "worsening": " ✗ worse"}


def sections(board: Board) -> list[Section]:
    offered = [panel for panel in board.panels if panel.is_offered]
    drawers = [panel for panel in offered if panel.title]
    tabs = "".join(
        f'<button type="button" class="sw-tab" data-action="drawer" data-name="{panel.name}" '
        f'aria-expanded="{str(panel.is_open).lower()}">{escape(panel.title or "")}</button>'
        for panel in drawers
    )
    return [
        Section("toolbar", _toolbar(board), "top"),
        Section("tableau", _tableau(board), "stage"),
        Section("next", _next_actions(board)),
        Section("steps", _steps(board)),
        Section("working", _working(board)),
        *(Section(panel.name, panel.html()) for panel in offered if not panel.title),
        Section("tabs", tabs and row(tabs)),
        *(Section(p.name, f'<div class="sw-drawer">{p.html()}</div>') for p in drawers if p.is_open),
    ]


def marks_of(board: Board) -> Marks:
    """What to point out in the current tableau."""
    attempt = board.attempt
    if not board.reveals:
        return Marks()
    if refused := attempt.refused:
        return Marks(refused.entering, refused.leaving, ratios=refused.kind != "basic_column")
    is_dual = attempt.method.name == "dual"
    if board.selection:
        part, variable = board.selection
        if is_dual:
            return Marks(leaving=variable, ratios=True) if part == "rhs" else Marks()
        is_column = part in ("cost", "column") and variable not in attempt.tableau.basis
        return Marks(variable, ratios=True) if is_column else Marks()
    if attempt.hint_level > 1 and (choice := attempt.next_choice()):
        if attempt.hint_level > 2:
            return Marks(*choice, ratios=attempt.tableau.phase != "one" or bool(attempt.tableau.objective))
        return Marks(leaving=choice[1]) if is_dual else Marks(choice[0])
    return Marks()


def step_labels(board: Board) -> list[str]:
    labels, count = ["Start"], 0
    for step in board.attempt.steps[1:]:
        if verdict := step.verdict:
            count += 1
            fault = _FAULTS.get(verdict.kind, "") if board.reveals else ""
            labels.append(f"{count}. {name(verdict.entering)} in, {name(verdict.leaving)} out{fault}")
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
    groups = [row(*history, button("Hint", "hint") if board.reveals else "")]
    if board.reveals and attempt.tableau.has_objective:
        rules = {"": "any"} | {rule: rule for rule in attempt.method.rule_names}
        chosen = attempt.rule.name if attempt.rule else ""
        can_step = attempt.can_step
        groups.append(
            row(
                menu("Rule", "rule", rules | {chosen: chosen or "any"}, chosen),
                button("Step", "step", enabled=can_step),
                button("Pause" if board.playing else "Play", "play", enabled=can_step),
            )
        )
    if not board.is_mode_locked:
        modes = dict.fromkeys(("explore", "guided", attempt.mode))
        groups.append(row(menu("Mode", "mode", list(modes), attempt.mode)))
    return f'<div class="sw-toolbar">{"".join(groups)}</div>'


def _tableau(board: Board) -> str:
    t = board.attempt.tableau
    goal = f"{'maximise' if t.sense == 'max' else 'minimise'} {name(t.objective_name)}"
    done = len(board.attempt.moves)
    caption = [
        f"After pivot {done}" if done else "First tableau",
        _PHASES.get(t.phase, ""),
        goal if t.has_objective else "",
    ]
    table = tableau_html(t, board.layout, marks_of(board), board.decimals, clickable=True)
    title = escape(" · ".join(filter(None, caption)))
    return f'<div class="sw-title">{title}</div><div class="sw-scroll">{table}</div>'


def _next_actions(board: Board) -> str:
    attempt = board.attempt
    if is_ready_for_phase_two(attempt.tableau):
        return row(button("Start Phase II", "phase_two", style="primary"))
    if board.reveals and attempt.cycle:
        ways = {"bland": "Go on by Bland's rule", "lexicographic": "Go on by the lexicographic rule"}
        offered = (rule for rule in ways if rule in attempt.method.rule_names)
        return row(*(button(ways[rule], "way_out", style="primary", rule=rule) for rule in offered))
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


def _working(board: Board) -> str:
    attempt, verdict = board.attempt, board.attempt.verdict
    if not (board.reveals and verdict and verdict.after):
        return ""
    t, parts = verdict.before, []
    if not attempt.refused and len(t.basis) * len(t.variables) <= MOST_REPEATED_CELLS:
        marks = Marks(verdict.entering, verdict.leaving, ratios=True)
        table = tableau_html(t, board.layout, marks, board.decimals)
        parts.append(f'<div class="sw-before"><div class="sw-title">Before this pivot</div>{table}</div>')
    parts.append(lines("Ratio test", wording_for(verdict.method).ratio_test(verdict, board.layout)))
    title = "Substitution" if board.layout.shape == "dictionary" else "Row operations"
    parts.append(lines(title + " (not made)" * bool(attempt.refused), row_operations(verdict, board.layout)))
    return f'<div class="sw-working">{"".join(parts)}</div>'
