"""A search as a page: the board, with the tree or a row's split under the picture."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from math import floor
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.plot.live import LiveScene, live
from simplex_widgets.plot.scene import Scene, floats
from simplex_widgets.render.blocks import said_html, side_by_side, styled
from simplex_widgets.render.html import column_heading, plain_table, tableau_html
from simplex_widgets.render.marks import Marks, line_of
from simplex_widgets.render.markup import Content, joined, tag
from simplex_widgets.render.parts import Part
from simplex_widgets.render.problem import problem_table
from simplex_widgets.render.text import tableau_text
from simplex_widgets.widgets.board import actions, markup, message
from simplex_widgets.widgets.board import words as board_words
from simplex_widgets.widgets.board.controls import display_controls
from simplex_widgets.widgets.board.page import TableauPage
from simplex_widgets.widgets.kit import labels
from simplex_widgets.widgets.kit.actions import Action, Data, Offer, offers
from simplex_widgets.widgets.kit.cell_grid import blank
from simplex_widgets.widgets.kit.controls import button, canvas, row, scroller
from simplex_widgets.widgets.kit.help import ANSWER_SHOWN, HINT, WRONG_TRY
from simplex_widgets.widgets.kit.steps_page import StepsPage
from simplex_widgets.widgets.kit.stills import stills
from simplex_widgets.widgets.kit.tools import USUAL, Areas, Control
from simplex_widgets.widgets.kit.wire import Arrangement
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.widgets.kit.work_file import WorkFile
from simplex_widgets.words.phrases import Explanation, aside
from simplex_widgets.words.symbols import linear, name, number, point

from . import cut_words, story, tree_words, words
from .board import RHS, SearchBoard
from .cuts import Cut, Cutting, is_objective
from .fingerprint import search_fingerprint
from .scene import search_scene, whole_points
from .search import AT_ONCE, BRANCH, CLOSE, CUT, GO_TO, TO_GREATEST
from .tree import REASONS, Tree
from .tree_markup import tree_html, tree_lines
from .whole import fractional_part, objective_step

_BOARD_ACTIONS = (
    actions.explain,
    actions.working,
    actions.before,
    actions.layout,
    actions.decimals,
    actions.size,
    actions.window,
)
MOST_BUTTONS = 4


class SearchPage(TableauPage[MovesWork]):
    board: SearchBoard

    def __init__(self, board: SearchBoard) -> None:
        super().__init__(board, [], USUAL)
        self._file = WorkFile(MovesWork, search_fingerprint(board.given, board.method))

    @property
    def subject(self) -> object:
        return self.board.search

    @property
    def history(self) -> SearchBoard:
        return self.board

    @property
    def moves(self) -> list[Move]:
        return self.board.moves

    @property
    def file(self) -> WorkFile[MovesWork]:
        return self._file

    @property
    def offers_step(self) -> bool:
        return self.board.offers_step

    @property
    def can_step(self) -> bool:
        return not self.board.search.is_done

    @property
    def arrangement(self) -> Arrangement:
        return "halves"

    def offers(self) -> list[Offer]:
        borrowed = [Offer(each, self.board) for each in _BOARD_ACTIONS]
        return [*offers(self), *borrowed, *self.drawers.offers(), *offers(self.board)]

    def perform(self, action: Action, data: Data) -> Any:
        """Where a cut is due, a click on a row's label or its right-hand side chooses that row."""
        search = self.board.search
        is_cut_due = isinstance(search, Cutting) and search.here.is_solved and not search.is_done
        if action is actions.explain and is_cut_due:
            if data["part"] == "rhs":
                action = SearchBoard.choose_row
            elif data["part"] == "objective" and objective_step(search.lp):
                action, data = SearchBoard.choose_row, {"name": search.lp.objective_name}
        result = super().perform(action, data)
        if action is SearchBoard.show_split:
            self.count_help(ANSWER_SHOWN)
        elif action is actions.explain and self.board.chosen in self.board.tableau.negative:
            # That shows the ratios of a dual pivot.
            self.count_help(HINT)
        elif result is False and (action is not SearchBoard.split or self.board.has_wrong_part):
            self.count_help(WRONG_TRY)
        return result

    def work(self) -> MovesWork:
        return self.board.work_up_to(self.board.position)

    def show(self, work: MovesWork) -> None:
        self.board.settle()
        self.board.replay(work.checked_moves())

    def take_step(self) -> None:
        self.board.step()

    def step_for_clicker(self) -> None:
        self.board.step()

    def introduction(self) -> list[Explanation | None]:
        board = self.board
        scaling = cut_words.scaling(board.given, board.first.lp)
        return [words.on_root(board.given, board.first.here), scaling, cut_words.on_rule(board.first)]

    def said(self) -> list[Explanation]:
        board, search = self.board, self.board.search
        if board.attempt.refused and board.tableau.is_feasible:
            return [words.NO_PIVOT_DUE, story.words_of(search).prompt(search)]
        if board.notice or board.selection or board.attempt.refused or self._is_pivot_hinted:
            return super().said()
        if board.attempt.hint_level:
            return [board_words.hint(self._hints(), board.attempt.hint_level)]
        if cut := board.chosen_cut:
            return [cut_words.on_split(cut) if board.is_split else cut_words.ask_split(cut)]
        prompt: Explanation = story.words_of(search).prompt(search)
        if not board.position:
            return [part for part in (*self.introduction(), prompt) if part]
        last = story.on_move(board.steps[board.position - 1].search, board.moves[-1], search, board.layout)
        return [prompt, aside(last)] if search.is_done else [last, prompt]

    def marks(self) -> Marks:
        board = self.board
        if cut := board.chosen_cut:
            return (
                Marks() if is_objective(board.tableau, cut.variable) else line_of(board.tableau, cut.variable)
            )
        is_beside_point = board.attempt.hint_level or (board.attempt.refused and board.tableau.is_feasible)
        return Marks() if is_beside_point and not self._is_pivot_hinted else super().marks()

    def controls(self) -> list[Control]:
        """The method and its picture are fixed, so only the settings of the tableau are offered."""
        return [
            *StepsPage.controls(self),
            *display_controls(self.board),
            *self.drawers.controls(),
            Control("rounding", "Look closer", button("Try rounding", SearchBoard.rounding)),
        ]

    def next_buttons(self) -> list[Markup]:
        is_opening = not (self.board.position or self.board.chosen_cut or self.board.search.is_done)
        return [*self._choices(), *([button("Try rounding", SearchBoard.rounding)] if is_opening else [])]

    def _choices(self) -> list[Markup]:
        board, search = self.board, self.board.search
        if search.is_done:
            return []
        ladder = (
            message.hints(board)
            if self._is_pivot_hinted
            else self._hints()
            if board.attempt.hint_level
            else []
        )
        more = (
            [button(labels.NEXT_HINT, StepsPage.hint, style="primary")]
            if board.attempt.hint_level < len(ladder)
            else []
        )
        if isinstance(search, Tree):
            return self._tree_buttons(search, more)
        if cut := board.chosen_cut:
            return [_move("Add the cut", (CUT, cut.variable), "primary")] if board.is_split else more
        if not search.here.is_solved:
            return [*self._re_solve(), *more]
        titles = [*board.tableau.basis, *([search.lp.objective_name] if objective_step(search.lp) else [])]
        rows = [button(name(x), SearchBoard.choose_row, name=x) for x in titles]
        greatest = (
            [_move("To the greatest optimum", TO_GREATEST)] if search.next_move() == TO_GREATEST else []
        )
        return [row("Cut from row", rows, greatest, more)]

    def areas(self) -> Areas:
        board = self.board
        areas, lp = super().areas(), board.given
        standing = [tag("span", f"{title} ", tag("b", text)) for title, text in words.standing(board.search)]
        caption = f"Node {board.search.at}" if isinstance(board.search, Tree) else "Cuts"
        is_about_pivot = not board.tableau.is_feasible and (
            board.attempt.refused or board.selection or self._is_pivot_hinted
        )
        return areas | {
            "title": markup.goal_button(caption, board_words.goal_of(lp), len(board.tableau.lp.b)),
            "lead": tag("p", standing, class_="sw-standing"),
            "race": areas["race"] if is_about_pivot else None,
        }

    def side(self) -> Markup:
        board, search = self.board, self.board.search
        picture = canvas("main") if self._scene() else None
        if isinstance(search, Tree):
            return joined(picture, tree_html(search, SearchBoard.move.name))
        if board.chosen_cut:
            return joined(picture, self._split(board.chosen_cut))
        return picture or scroller(problem_table(board.tableau.lp))

    def step_label(self, position: int) -> str:
        return story.chip(self.board.first, self.board.steps[position].move) if position else "Start"

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        yield self.board.first.lp
        yield from story.told(self.board.given, self.board.first, self.moves)

    def scenes(self) -> dict[str, LiveScene]:
        scene = self._scene()
        if scene is None:
            return {}
        drawn = live(scene)
        drawn["targets"] = [
            {"at": floats(x), "text": f"Click to try {point(x)}.", "point": list(map(str, x))}
            for x in whole_points(self.board.search)
        ]
        return {"main": drawn}

    def text(self) -> str:
        board = self.board
        tree = tree_lines(board.search) if isinstance(board.search, Tree) else []
        table = tableau_text(board.tableau, board.layout, self.marks(), board.display.decimals)
        return "\n".join([table, *tree, *map(str, self.said())])

    def still(self) -> Markup:
        board, scene = self.board, self._scene()
        table = tableau_html(board.tableau, board.layout, self.marks(), board.display.decimals)
        tree = tree_html(board.search) if isinstance(board.search, Tree) else None
        told = tag("div", table, said_html(*self.said()), tree, class_="sw-told")
        return styled(side_by_side(told, stills([scene] if scene else [])))

    @property
    def _is_pivot_hinted(self) -> bool:
        return bool(self.board.attempt.hint_level) and self.board.search.next_move() == AT_ONCE

    def _hints(self) -> list[str]:
        search = self.board.search
        if isinstance(search, Tree):
            return tree_words.hints(search)
        assert isinstance(search, Cutting)
        return cut_words.hints(search, self.board.chosen_cut)

    def _scene(self) -> Scene | None:
        return search_scene(self.board.search, self.board.tried)

    def _re_solve(self) -> list[Markup]:
        is_offered = self.board.can_re_solve and not self.board.tableau.is_feasible
        return [_move("Re-solve at once", AT_ONCE)] if is_offered else []

    def _tree_buttons(self, tree: Tree, more: list[Markup]) -> list[Markup]:
        if tree.node.fate != "open":
            waiting = sorted(tree.waiting, key=lambda k: tree.nodes[k].parent != tree.at)[:MOST_BUTTONS]
            return [
                *(
                    _move(
                        f"Node {tree_words.node_title(tree.nodes[k])}",
                        (GO_TO, str(k)),
                        "primary" * (k == waiting[0]),
                    )
                    for k in waiting
                ),
                *more,
            ]
        many = len(tree.lp.names) > 2 * MOST_BUTTONS
        variables = list(tree.here.fractional)[: 2 * MOST_BUTTONS] if many else tree.lp.names
        branching = (
            ["Branch on", *(_move(name(x), (BRANCH, x)) for x in variables)]
            if self.board.tableau.is_feasible
            else []
        )
        closing = [_move(reason, (CLOSE, reason)) for reason in REASONS]
        return [row(branching, self._re_solve(), more), row("Close as", closing)]

    def _split(self, cut: Cut) -> Markup:
        board, asked = self.board, self.board.asked
        keys = {f"of {term.variable}": term.entry for term in cut.terms} | {RHS: cut.value}

        def line(title: str, cells: list[Content]) -> Markup:
            return tag(
                "tr", tag("th", title, scope="row", class_="sw-side"), [tag("td", cell) for cell in cells]
            )

        def part(key: str) -> Content:
            if key not in asked or board.is_split:
                return number(fractional_part(keys[key])) if key in asked else "–"
            return blank(
                board.parts.get(key, ""),
                key,
                f"Fractional part, {key.removeprefix('of ')}",
                "sw-wrong" * (key == board.wrong_part),
            )

        heading = tag(
            "tr", tag("td", class_="sw-head"), [column_heading(name(key.removeprefix("of "))) for key in keys]
        )
        lines = [
            line(f"row {linear([(Fraction(cut.scale), cut.variable)])}", list(map(number, keys.values())))
        ]
        if board.is_split:
            lines.append(
                line("whole part", [number(floor(a)) if key in asked else "–" for key, a in keys.items()])
            )
        lines.append(line("fractional part", list(map(part, keys))))
        if board.is_split and cut.is_mixed:
            lines.append(line("in the cut", [*map(number, cut.coefficients.values()), number(cut.least)]))
        checks = row(
            button("Check", SearchBoard.split, style="primary"),
            button(labels.SHOW_ANSWER, SearchBoard.show_split) if self.offers_hint else None,
        )
        return tag(
            "div",
            scroller(plain_table("", heading, lines)),
            None if board.is_split else checks,
            class_="sw-result sw-split",
            data_draft=SearchBoard.part.name,
            data_key=cut.variable,
            data_to_fill=True,
        )


def _move(label: str, move: Move, style: str = "") -> Markup:
    return button(label, SearchBoard.move, style=style, what=move[0], name=move[1])
