"""The board's markup: controls, tableau, the working of the last pivot, steps and drawers."""

from collections.abc import Sequence

from markupsafe import Markup

from simplex_widgets.core.simplex.rules import RULES
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two
from simplex_widgets.geometry.view import obstacle
from simplex_widgets.render.blocks import lines_html, scrolling, side_by_side, title_html
from simplex_widgets.render.grid import columns_of
from simplex_widgets.render.html import tableau_html
from simplex_widgets.render.marks import Marks, marks_for
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.text import window
from simplex_widgets.widgets.kit.actions import Action
from simplex_widgets.widgets.kit.controls import button, canvas, menu, row, scroller
from simplex_widgets.widgets.kit.page import Section
from simplex_widgets.words.symbols import GOALS, name
from simplex_widgets.words.working import row_operations

from . import actions, words
from . import side_by_side as dual_view
from .panel import Panel
from .state import Board

MOST_STEPS = 24
MOST_REPEATED_CELLS = 150
MOST_RISE_BUTTONS = 5


def sections(board: Board, marks: Marks, panels: Sequence[Panel], toggle: Action) -> list[Section]:
    drawers = [p for p in panels if p.title and p.is_offered and (board.reveals or not p.gives_away)]
    dual = dual_view.sections(board) if board.shows_dual else []
    tabs = [
        tag(
            "button",
            p.title,
            type="button",
            class_="sw-tab",
            data_action=toggle.name,
            data_name=p.name,
            aria_expanded="true" if p.is_open else "false",
        )
        for p in drawers
    ]
    return [
        Section("toolbar", _toolbar(board), "top"),
        Section("tableau", _tableau(board, marks), "stage"),
        *dual[:1],
        Section("picture", _picture(board) if board.shows_picture else Markup(), "stage"),
        *dual[1:],
        Section("next", joined(_next_actions(board))),
        Section("steps", _steps(board)),
        Section("working", working(board)),
        *(section for panel in panels if not panel.title for section in panel.sections()),
        Section("tabs", row(tabs) if tabs else Markup()),
        *(section for panel in drawers if panel.is_open for section in panel.sections()),
    ]


def _toolbar(board: Board) -> Markup:
    attempt = board.attempt
    history = [
        button("Undo", actions.undo, enabled=attempt.position > 0),
        button("Redo", actions.redo, enabled=attempt.position + 1 < len(attempt.steps)),
        button("Reset", actions.reset, enabled=attempt.position > 0),
    ]
    if not board.reveals:
        return row(history)
    groups = [row(history, button("Hint", actions.hint))]
    if board.has_autoplay and attempt.method.has_goal(attempt.tableau):
        rules = {"": "any"} | {rule: rule for rule in RULES}
        chosen = attempt.rule.name if attempt.rule else ""
        can_step = attempt.can_step
        groups.append(
            row(
                menu("Rule", actions.rule, rules | {chosen: chosen or "any"}, chosen),
                button("Step", actions.step, enabled=can_step),
                button("Pause" if board.is_playing else "Play", actions.play, enabled=can_step),
            )
        )
    groups.append(row(menu("Mode", actions.mode, board.modes, attempt.mode)))
    return tag("div", groups, class_="sw-toolbar")


def caption(board: Board) -> list[str]:
    t = board.tableau
    goal = f"{GOALS[t.sense]} {name(t.objective_name)}" if t.has_objective else ""
    return list(filter(None, [board.voice.caption(t), goal]))


def _tableau(board: Board, marks: Marks) -> Markup:
    done = board.attempt.pivots
    table = tableau_html(board.tableau, board.layout, marks, board.display.decimals, True, board.window)
    title = " · ".join([f"After pivot {done}" if done else "First tableau", *caption(board)])
    return joined(title_html(title), scroller(table), _paging(board))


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
    if not any(way[1] for way in ways):
        return None
    return row(
        button(text, actions.window, enabled=can, name=text, row=i, column=j) for text, can, i, j in ways
    )


def _picture(board: Board) -> Markup:
    t, picture = board.tableau, board.picture
    show, kinds = picture.show, {} if obstacle(picture.region) else {"region": "region"}
    kinds |= {"objective": "objective by step"} if t.has_objective else {}
    kinds |= {"projection": "projected path", "bases": "graph of bases"}
    controls = [menu("Picture", actions.show, kinds, show if isinstance(show, str) else "projection")]
    if not isinstance(show, str):
        variables = {x: name(x) for x in (*t.lp.names, *t.lp.standard_form.variables)}
        controls += [
            menu("Across", actions.across, variables, show[0]),
            menu("Up", actions.up, variables, show[1]),
        ]
    elif show == "region":
        raisable = [x for x in t.variables if x in t.nonbasic and board.attempt.method.may_choose(t, x)]
        for x in raisable[:MOST_RISE_BUTTONS]:
            style = "current" if x == board.rising else ""
            controls.append(button(f"Raise {name(x)}", actions.explain, style=style, part="column", name=x))
        if t.lp.has_objective:
            controls.append(
                button("Level", actions.level, style="current" if picture.has_level_slider else "")
            )
    return canvas("main") + row(controls)


def _next_actions(board: Board) -> Markup | None:
    attempt = board.attempt
    if is_ready_for_phase_two(attempt.tableau):
        return row(button("Start Phase II", actions.phase_two, style="primary"))
    if board.reveals and attempt.needs_fallback:
        return row(button("Use the primal method", actions.fall_back, style="primary"))
    if board.reveals and attempt.cycle:
        return row(
            button(text, actions.way_out, style="primary", rule=rule) for rule, text in words.WAYS_OUT.items()
        )
    return None


def _steps(board: Board) -> Markup:
    labels, here = words.step_labels(board.attempt.steps, board.reveals), board.attempt.position
    if len(labels) == 1:
        return Markup()
    first = max(1, min(here - MOST_STEPS // 2, len(labels) - MOST_STEPS))
    shown = [0, *range(first, min(first + MOST_STEPS, len(labels)))]
    chips = [
        button(
            labels[k],
            actions.go_to,
            style="current" if k == here else "undone" if k > here else "",
            position=k,
        )
        for k in shown
    ]
    if first > 1:
        chips.insert(1, tag("span", "…"))
    if shown[-1] < len(labels) - 1:
        chips.append(tag("span", "…"))
    return tag("div", chips, class_="sw-row sw-steps", role="group", aria_label="Steps so far")


def working(board: Board, by_name: bool = False) -> Markup:
    """`by_name` calls each row after its basic variable, not its number."""
    attempt, verdict = board.attempt, board.attempt.verdict
    if not (board.reveals and verdict and verdict.after):
        return Markup()
    t, shown = verdict.before, []
    if not attempt.refused and len(t.basis) * len(t.variables) <= MOST_REPEATED_CELLS:
        table = tableau_html(t, board.layout, marks_for(verdict), board.display.decimals)
        shown.append(tag("div", title_html("Before this pivot"), scrolling(table), class_="sw-before"))
    shown.append(lines_html(board.voice.ratio_test_title, board.voice.ratio_test(verdict, board.layout)))
    title = "Substitution" if board.layout.shape == "dictionary" else "Row operations"
    title = f"{title} (not made)" if attempt.refused else title
    return side_by_side(shown, lines_html(title, row_operations(verdict, board.layout, by_name)))
