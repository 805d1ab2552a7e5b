"""Everything that a learner can do to a board."""

from dataclasses import replace
from fractions import Fraction

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.simplex.attempt import attempt_at
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.complementary import matching_move
from simplex_widgets.core.tableau.layouts import layout_named
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.geometry.bases import pivot_to
from simplex_widgets.plot.choice import Show
from simplex_widgets.plot.walk import walk_of
from simplex_widgets.render.grid import columns_of
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.words.margin import on_row
from simplex_widgets.words.points import out_of_reach

from . import words
from .state import MOST_DUAL_SIZE, PARTS, Board, Selection, has_dual


@action(is_perishable=True)
def pivot(board: Board, data: Data) -> Verdict[Tableau]:
    """A call from Python runs on into Phase II. On the page, that is a step of its own."""
    return board.attempt.click(data["entering"], data["leaving"], data.get("starts_phase_two", False))


@action(is_perishable=True, gives_away=True)
def explain(board: Board, data: Data) -> None:
    part, variable = data["part"], data.get("name", "")
    if part not in PARTS:
        raise unknown("part", part, PARTS)
    if part == "rhs":
        board.tableau.row_of(variable)
    elif part != "objective":
        board.tableau.form.index(variable)
    board.attempt.go_to(board.attempt.position)
    board.selection = Selection(part, variable)


@action(is_perishable=True, gives_away=True)
def working(board: Board, data: Data) -> None:
    """A click in the margin asks for all of that row's arithmetic."""
    if pivot := board.last_pivot:
        board.attempt.go_to(board.attempt.position)
        board.notice = on_row(pivot, data["name"], columns_of(board.tableau, board.layout), board.layout)


@action(only_looks=True)
def before(board: Board, _: Data) -> None:
    board.attempt.go_to(board.attempt.position)
    was_shown = board.shows_before
    board.settle()
    board.shows_before = board.attempt.position > 0 and not was_shown


@action(is_perishable=True, gives_away=True)
def point(board: Board, data: Data) -> None:
    """Answer a click on a vertex or a crossing in the picture."""
    x = tuple(map(Fraction, data["point"]))
    if move := pivot_to(board.attempt, x):
        board.attempt.click(*move)
    else:
        board.notice = out_of_reach(board.tableau, x)


@action(is_perishable=True, gives_away=True)
def mirror(board: Board, data: Data) -> None:
    """Answer a click in the dual's tableau."""
    move = matching_move(board.tableau, data["column"], data["row"])
    if move is None:
        board.notice = words.NO_MATCHING_PIVOT
    elif move[1] not in board.tableau.basis:
        board.notice = words.basic_in_dual(data["column"])
    else:
        board.attempt.click(*move)


@action()
def phase_two(board: Board, _: Data) -> None:
    board.attempt.start_phase_two()


@action(only_looks=True, gives_away=True)
def play(board: Board, data: Data) -> None:
    was_playing = board.is_playing
    board.settle()
    board.is_playing = not was_playing
    tick.run(board, data)


@action(is_perishable=True, only_looks=True, gives_away=True)
def tick(board: Board, _: Data) -> None:
    attempt = board.attempt
    board.is_playing = board.is_playing and attempt.step() and attempt.can_step and not attempt.cycle


@action(gives_away=True)
def way_out(board: Board, data: Data) -> None:
    """Leave a cycle by a rule that always ends."""
    board.attempt.rule = data["rule"]
    board.attempt.step()


@action(gives_away=True)
def fall_back(board: Board, data: Data) -> None:
    """Leave a start that the method cannot use, for its fallback or for the `method` named."""
    old, t = board.attempt, board.tableau
    if old.method.fallback:
        start = t if t.is_feasible and "method" not in data else t.lp
        method = data.get("method", old.method.fallback)
        board.open(attempt_at(start, old.mode, rule=old.rule, method=method, seed=old.seed))


@action()
def rule(board: Board, data: Data) -> None:
    board.attempt.rule = data["value"] or None


@action(gives_away=True)
def mode(board: Board, data: Data) -> None:
    if data["value"] not in board.modes:
        raise unknown("mode", data["value"], board.modes)
    board.attempt.mode = data["value"]


@action(only_looks=True)
def layout(board: Board, data: Data) -> None:
    given = data["value"]
    chosen = layout_named(board.layouts.get(given, given) if isinstance(given, str) else given)
    board.display, board.layouts[chosen.name] = replace(board.display, layout=chosen), chosen


@action(only_looks=True)
def decimals(board: Board, data: Data) -> None:
    """The menu sends digits, or nothing for fractions."""
    places = data["value"]
    if isinstance(places, str) and (places.isdecimal() or not places):
        places = int(places) if places else None
    board.display = replace(board.display, decimals=places)


@action(only_looks=True)
def size(board: Board, data: Data) -> None:
    board.display = replace(board.display, size=data["value"])


@action(only_looks=True)
def window(board: Board, data: Data) -> None:
    board.window = int(data["row"]), int(data["column"])


@action(only_looks=True)
def dual(board: Board, data: Data) -> None:
    is_wanted = data.get("is_shown", not board.wants_dual)
    if is_wanted and not has_dual(board.tableau):
        raise InputError(words.no_dual(MOST_DUAL_SIZE))
    board.wants_dual = is_wanted


@action(only_looks=True)
def dual_picture(board: Board, data: Data) -> None:
    board.dual_picture = data["value"]


@action(only_looks=True)
def show(board: Board, data: Data) -> None:
    variables = (board.attempt.lp.standard_form.variables * 2)[:2]
    _choose_picture(board, variables if data["value"] == "projection" else data["value"])


@action(only_looks=True)
def across(board: Board, data: Data) -> None:
    _choose_picture(board, (data["value"], board.picture.show[1]))


@action(only_looks=True)
def up(board: Board, data: Data) -> None:
    _choose_picture(board, (board.picture.show[0], data["value"]))


@action(only_looks=True)
def level(board: Board, _: Data) -> None:
    board.picture = replace(board.picture, has_level_slider=not board.picture.has_level_slider)


def _choose_picture(board: Board, choice: Show) -> None:
    """It raises, and changes nothing, if that picture cannot be drawn."""
    if board.has_plot:
        picture = replace(board.picture, show=choice)
        picture.scene(walk_of(board.attempt))
        board.picture = picture
