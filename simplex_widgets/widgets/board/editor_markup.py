"""What the editor shows: the text or the grid, and beside it how that is read."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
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
from simplex_widgets.widgets.kit.cell_grid import blank, choice
from simplex_widgets.widgets.kit.controls import button, row, scroller, text_box
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import GOALS

from .drafts import WAYS

if TYPE_CHECKING:
    from .editor import EditorPanel

_OPEN = ("", "work it out")


def editor_html(editor: EditorPanel) -> Markup:
    drafts = editor.drafts
    ways = [
        button(label, editor.way, style="on" if way == drafts.way else "off", way=way)
        for way, label in WAYS.items()
    ]
    back = button("Back to the earlier problem and its steps", editor.swap) if editor.earlier else None
    typing = tag(
        "div",
        row(
            ways,
            tag("span", "You can paste a block from a spreadsheet.", class_="sw-fixed")
            if drafts.way != "text"
            else None,
        ),
        text_box("Type or paste a problem or a tableau", drafts.text, editor.typed)
        if drafts.way == "text"
        else _grid(editor),
        _settings(editor) if drafts.holds_tableau else None,
        row(button("Start pivoting", editor.start, style="primary"), back),
        _other_readings(editor) if drafts.way == "text" else None,
    )
    return tag(
        "div",
        typing,
        tag("div", _reading(editor), aria_live="polite"),
        class_=f"sw-editing sw-way-{drafts.way} sw-of-{'tableau' if drafts.holds_tableau else 'problem'}",
    )


def _grid(editor: EditorPanel) -> Content:
    reading = editor.drafts.reading
    line = reading.line if isinstance(reading, InputError) else None
    cells = editor.drafts.grid.html(
        editor.cell, editor.paste, style=lambda i, _: "sw-wrong" if i + 1 == line else ""
    )
    resize = row(
        button("Add a row", editor.grow, rows=1),
        button("Add a column", editor.grow, columns=1),
        button("Remove empty ones", editor.trim),
    )
    return [tag("div", scroller(cells), data_key=editor.drafts.way), resize]


def _settings(editor: EditorPanel) -> Markup:
    sense, layout, slacks = editor.drafts.settings.values()
    parts = {
        "Goal": choice(sense, "sense", "Goal", [_OPEN, *GOALS.items()]),
        "Layout": choice(layout, "layout", "Layout as typed", [_OPEN, *((name, name) for name in LAYOUTS)]),
        "Slacks": blank(slacks, "slacks", "Slacks"),
    }
    labels = [tag("label", f"{title} ", control) for title, control in parts.items()]
    return tag("div", labels, class_="sw-row", data_draft=editor.setting.name, data_key="settings")


def _other_readings(editor: EditorPanel) -> Content:
    drafts = editor.drafts
    offers = []
    for k, other in enumerate(drafts.typed.other_readings if drafts.typed else []):
        is_on = other in drafts.switched
        words = f"In {'this one' if is_on else 'the other'}, {other.difference}. "
        switch = button("Switch back" if is_on else "Switch to it", editor.switch, number=k)
        offers.append(tag("p", tag("strong", "Two readings. "), words, switch, data_key=f"reading-{k}"))
    return offers


def _reading(editor: EditorPanel) -> Content:
    drafts, reading = editor.drafts, editor.drafts.reading
    left_out = (
        lines_html("Left out, as it was not understood", drafts.left_out, 5) if drafts.left_out else None
    )
    if isinstance(reading, LP):
        return [left_out, reading_html(drafts.problem_text or Reading(reading, ""))]
    if isinstance(reading, Tableau):
        table = scroller(tableau_html(reading)) if drafts.way == "text" else None
        pieces = [quoted(piece) for piece in drafts.typed.passed_over] if drafts.typed else []
        return [
            None if table else _other_readings(editor),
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
        row(button("Go on in a grid", editor.way, way=way)),
    )
