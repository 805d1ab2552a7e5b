"""The drawer in which a learner types or changes the problem."""

from __future__ import annotations

import re

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import Attempt, attempt_at
from simplex_widgets.core.tableau.layouts import LAYOUTS
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.problems.reader import Reading
from simplex_widgets.formats.tableaux.readings import TWO_READINGS
from simplex_widgets.formats.tableaux.unused import PASSED_OVER, quoted
from simplex_widgets.render.blocks import lines_html, said_html, title_html
from simplex_widgets.render.html import tableau_html
from simplex_widgets.render.markup import Content, joined, tag
from simplex_widgets.render.origin import origin_markup
from simplex_widgets.render.reading import reading_html
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.cell_grid import blank, choice
from simplex_widgets.widgets.kit.controls import button, row, scroller, text_box
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import GOALS

from .drafts import WAYS, Drafts
from .panel import BoardPanel
from .state import Board

_OPEN = ("", "work it out")


class EditorPanel(BoardPanel):
    name, title = "editor", "Edit the problem"
    is_wide = True

    def __init__(self, board: Board) -> None:
        super().__init__(board)
        self.kept: Drafts | None = None
        self.earlier: list[Attempt[Tableau]] = []

    @property
    def applies(self) -> bool:
        return not self.board.is_problem_set

    @property
    def drafts(self) -> Drafts:
        self.kept = self.kept or Drafts(self.board.attempt.steps[0].tableau)
        return self.kept

    def prepare(self) -> None:
        if self.kept and not self.kept.is_changed:
            self.kept = None

    @action(only_looks=True)
    def typed(self, data: Data) -> None:
        self.drafts.text, self.drafts.way = data["value"], "text"
        self.drafts.changed()

    @action(only_looks=True)
    def way(self, data: Data) -> None:
        self.drafts.turn_to(data["way"])

    @action(only_looks=True)
    def cell(self, data: Data) -> None:
        self.drafts.grid.type(data)
        self.drafts.changed()

    @action(only_looks=True)
    def paste(self, data: Data) -> None:
        self.drafts.paste(data)

    @action(only_looks=True)
    def grow(self, data: Data) -> None:
        self.drafts.grid.grow(int(data.get("rows", 0)), int(data.get("columns", 0)))
        self.drafts.changed()

    @action(only_looks=True)
    def trim(self, _: Data) -> None:
        self.drafts.grid.trim()
        self.drafts.changed()

    @action(only_looks=True)
    def setting(self, data: Data) -> None:
        if data["name"] in self.drafts.settings:
            self.drafts.settings[data["name"]] = data["value"]
            self.drafts.read()

    @action(only_looks=True)
    def switch(self, data: Data) -> None:
        self.drafts.switch(int(data["number"]))

    @action()
    def start(self, data: Data) -> None:
        """Python gives the `problem`; the button starts on what was typed."""
        problem, old = data.get("problem") or self.drafts.reading, self.board.attempt
        if isinstance(problem, InputError):
            return
        if old.method.first_tableau(problem) != old.steps[0].tableau:
            self.board.open(
                attempt_at(problem, old.mode, rule=old.rule, method=old.method.name, seed=old.seed)
            )
            self.earlier.append(old)
        self.board.open_drawer = None

    @action()
    def swap(self, _: Data) -> None:
        """The problem on show goes to the back of the queue, so no work is ever lost."""
        if self.earlier:
            self.earlier.insert(0, self.board.attempt)
            self.board.open(self.earlier.pop())
            self.kept = self.board.open_drawer = None

    def html(self) -> Markup:
        drafts = self.drafts
        ways = [
            button(label, self.way, style="on" if way == drafts.way else "off", way=way)
            for way, label in WAYS.items()
        ]
        back = button("Back to the earlier problem and its steps", self.swap) if self.earlier else None
        typing = tag(
            "div",
            row(
                ways,
                tag("span", "You can paste a block from a spreadsheet.", class_="sw-fixed")
                if drafts.way != "text"
                else None,
            ),
            text_box("Type or paste a problem or a tableau", drafts.text, self.typed)
            if drafts.way == "text"
            else self._grid(),
            self._settings() if drafts.holds_tableau else None,
            row(button("Start pivoting", self.start, style="primary"), back),
            self._other_readings() if drafts.way == "text" else None,
        )
        return tag(
            "div",
            typing,
            tag("div", self._reading(), aria_live="polite"),
            class_=f"sw-editing sw-way-{drafts.way} sw-of-{'tableau' if drafts.holds_tableau else 'problem'}",
        )

    def _grid(self) -> Content:
        reading = self.drafts.reading
        line = reading.line if isinstance(reading, InputError) else None
        cells = self.drafts.grid.html(
            self.cell, self.paste, style=lambda i, _: "sw-wrong" if i + 1 == line else ""
        )
        resize = row(
            button("Add a row", self.grow, rows=1),
            button("Add a column", self.grow, columns=1),
            button("Remove empty ones", self.trim),
        )
        return [tag("div", scroller(cells), data_key=self.drafts.way), resize]

    def _settings(self) -> Markup:
        sense, layout, slacks = self.drafts.settings.values()
        parts = {
            "Goal": choice(sense, "sense", "Goal", [_OPEN, *GOALS.items()]),
            "Layout": choice(
                layout, "layout", "Layout as typed", [_OPEN, *((name, name) for name in LAYOUTS)]
            ),
            "Slacks": blank(slacks, "slacks", "Slacks"),
        }
        labels = [tag("label", f"{title} ", control) for title, control in parts.items()]
        return tag("div", labels, class_="sw-row", data_draft=self.setting.name, data_key="settings")

    def _other_readings(self) -> Content:
        drafts = self.drafts
        offers = []
        for k, other in enumerate(drafts.typed.other_readings if drafts.typed else []):
            is_on = other in drafts.switched
            words = f"In {'this one' if is_on else 'the other'}, {other.difference}. "
            switch = button("Switch back" if is_on else "Switch to it", self.switch, number=k)
            offers.append(tag("p", tag("strong", "Two readings. "), words, switch, data_key=f"reading-{k}"))
        return offers

    def _reading(self) -> Content:
        drafts, reading = self.drafts, self.drafts.reading
        left_out = (
            lines_html("Left out, as it was not understood", drafts.left_out, 5) if drafts.left_out else None
        )
        if isinstance(reading, LP):
            return [left_out, reading_html(drafts.problem_text or Reading(reading, ""))]
        if isinstance(reading, Tableau):
            table = scroller(tableau_html(reading)) if drafts.way == "text" else None
            pieces = [quoted(piece) for piece in drafts.typed.passed_over] if drafts.typed else []
            return [
                None if table else self._other_readings(),
                lines_html("Passed over", pieces, 5) if pieces else None,
                title_html("Understood as") if table else None,
                table,
                origin_markup(reading, without=(TWO_READINGS, PASSED_OVER)),
            ]
        if drafts.way != "text":
            cause = re.sub(r"^Line [0-9]+:", "In the marked row,", reading.cause)
            return [left_out, said_html(Explanation("Not read yet.", cause, "bad"))]
        way = "tableau" if drafts.holds_tableau else "problem"
        return joined(
            said_html(Explanation("Not read yet.", reading.cause, "bad")),
            tag("pre", reading.pointer, class_="sw-mistake"),
            row(button("Go on in a grid", self.way, way=way)),
        )
