"""The board's controls, and the buttons that its message offers."""

from markupsafe import Markup

from simplex_widgets.core.simplex.rules import RULES
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two
from simplex_widgets.geometry.view import obstacle
from simplex_widgets.widgets.kit import labels
from simplex_widgets.widgets.kit.controls import button, menu
from simplex_widgets.widgets.kit.steps_page import StepsPage
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, MORE, USUAL, Control
from simplex_widgets.words.symbols import name

from . import actions, message, words
from .display import SIZES
from .state import Board, has_dual

NAMES = (
    "undo",
    "redo",
    "reset",
    "hint",
    "step",
    "play",
    "rule",
    "mode",
    "layout",
    "numbers",
    "size",
    "picture",
    "objective-line",
    "dual",
)
_PICTURES = {
    "region": "the region",
    "objective": "objective by pivot",
    "projection": "two variables",
    "bases": "graph of bases",
}


def in_sight(board: Board) -> tuple[str, ...]:
    """Step and Play come out once there is a rule to follow, and Play while it plays."""
    if board.is_playing or (board.attempt.rule and not board.is_problem_set):
        return ("undo", "hint", "step", "play", MORE, FULL_SCREEN)
    return USUAL


def controls(board: Board) -> list[Control]:
    attempt = board.attempt
    found = []
    if board.reveals:
        found.append(Control("mode", "Settings", menu("Mode", actions.mode, board.modes, attempt.mode)))
    if can_play(board):
        chosen = attempt.rule.name if attempt.rule else ""
        rules = {"": "any"} | {rule: rule for rule in RULES} | {chosen: chosen or "any"}
        found += [
            Control("play", "Steps", button("Pause" if board.is_playing else "Play", actions.play)),
            Control("rule", "Settings", menu("Rule", actions.rule, rules, chosen)),
        ]
    return (
        found
        + display_controls(board)
        + (_picture_controls(board) if board.shows_picture and board.announces else [])
    )


def display_controls(board: Board) -> list[Control]:
    display = board.display
    places = "" if display.decimals is None else str(display.decimals)
    numbers = {key: f"{key} decimals" if key else "fractions" for key in ("", "2", "3", "4", places)}
    return [
        Control(
            "layout", "Settings", menu("Layout", actions.layout, list(board.layouts), display.layout.name)
        ),
        Control("numbers", "Settings", menu("Numbers", actions.decimals, numbers, places)),
        Control("size", "Settings", menu("Size", actions.size, SIZES, display.size)),
    ]


def can_play(board: Board) -> bool:
    return board.reveals and board.has_autoplay and board.attempt.method.has_goal(board.tableau)


def _picture_controls(board: Board) -> list[Control]:
    t, picture, show = board.tableau, board.picture, board.picture.show
    is_possible = {"region": not obstacle(picture.region), "objective": t.has_objective}
    kinds = {kind: label for kind, label in _PICTURES.items() if is_possible.get(kind, True)}
    menus = menu("Picture", actions.show, kinds, show if isinstance(show, str) else "projection")
    if not isinstance(show, str):
        variables = {x: name(x) for x in (*t.lp.names, *t.lp.standard_form.variables)}
        menus += menu("Across", actions.across, variables, show[0]) + menu(
            "Up", actions.up, variables, show[1]
        )
    found = [Control("picture", "Settings", menus)]
    if show == "region" and t.lp.has_objective and not board.uses_matplotlib:
        style = "on" if picture.has_level_slider else "off"
        found.append(
            Control(
                "objective-line",
                "Look closer",
                button("Slide the objective line", actions.level, style=style),
            )
        )
    return found


def dual_switch(board: Board) -> list[Control]:
    if not (board.announces and has_dual(board.tableau)):
        return []
    return [
        Control(
            "dual",
            "Look closer",
            button("The dual side by side", actions.dual, style="on" if board.wants_dual else "off"),
        )
    ]


def next_buttons(board: Board) -> list[Markup]:
    attempt, pivot = board.attempt, board.last_pivot
    if is_ready_for_phase_two(board.tableau):
        return [button("Start Phase II", actions.phase_two, style="primary")]
    if not board.reveals:
        return []
    if attempt.needs_fallback:
        return [
            button("Use the primal method", actions.fall_back, style="primary"),
            button("Add an artificial constraint", actions.fall_back, method="artificial-constraint"),
        ]
    if attempt.hint_level:
        has_more = attempt.hint_level < len(message.hints(board))
        return [button(labels.NEXT_HINT, StepsPage.hint, style="primary")] if has_more else []
    if attempt.cycle:
        return [
            button(text, actions.way_out, style="primary", rule=rule) for rule, text in words.WAYS_OUT.items()
        ]
    if pivot and pivot.kind in board.voice.faults and not (attempt.refused or board.selection):
        return [button("Undo and try again", StepsPage.undo, style="primary")]
    return []
