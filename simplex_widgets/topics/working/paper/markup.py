"""The parts of the widget for working, which only read its state."""

from __future__ import annotations

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.render.blocks import lines_html, said_html, title_html
from simplex_widgets.render.html import plain_table
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.problem import problem_table
from simplex_widgets.render.reading import reading_html
from simplex_widgets.topics.working.conclusion_words import reading
from simplex_widgets.topics.working.report import CheckedWorking
from simplex_widgets.topics.working.statements import sentences_in
from simplex_widgets.topics.working.summary import assumptions
from simplex_widgets.widgets.kit.cell_grid import CellGrid, blank
from simplex_widgets.widgets.kit.controls import button, menu, row, scroller, text_box
from simplex_widgets.widgets.kit.drawers import Panel
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import name

from . import words
from .editor import EditorState
from .grids import FORMS, Spot, WorkingGrid

_STYLES = {"wrong": "sw-wrong", "follows": "sw-follows", "pivot": "sw-pivot"}


def entry(editor: EditorState) -> Markup:
    """The problem or the tableau on show, to type in."""
    grid, marks = (
        editor.grid if editor.position else editor.problem_grid,
        editor.paper.marks_of(editor.position - 1),
    )
    way = button("Use the text box" if grid else "Use a grid", EditorState.problem_way)
    if grid is None:
        return joined(text_box("The problem", editor.paper.problem, EditorState.problem, 8, 8), row(way))
    cells = grid.html(
        EditorState.cell,
        EditorState.paste,
        f"{editor.position},",
        lambda i, j: _STYLES.get(marks.get((i, j), ""), "") if editor.position else "",
    )
    return joined(
        tag(
            "div",
            cells,
            class_="sw-scroll",
            data_key=editor.position,
            style=f"--columns:{_letters(grid)}",
            data_to_fill=(editor.position and editor.grid.is_blank) or None,
        ),
        row(
            button("Add a row", EditorState.resize, rows=1),
            button("Add a column", EditorState.resize, columns=1),
            button("Remove empty ones", EditorState.resize, trim=1),
            menu("Layout", EditorState.form, FORMS, editor.form_of)
            if editor.position == len(editor.paper.grids) == 1 and editor.grid.is_blank
            else button("Remove this tableau", EditorState.remove)
            if editor.position
            else way,
        ),
    )


def side(editor: EditorState) -> Markup:
    """What the tableau on show is judged against, and the box for the result."""
    paper, k = editor.paper, editor.position
    if k > 1:
        shown = joined(
            title_html(f"Tableau {k - 1}"),
            tag(
                "div",
                _still(paper.grids[k - 2], paper.marks_of(k - 2)),
                class_="sw-scroll",
                style=f"--columns:{_letters(paper.grids[k - 2])}",
            ),
        )
    elif paper.typed_lines and not k:
        shown = reading_html(paper.typed_lines)
    elif not isinstance(paper.reading, InputError):
        shown = joined(
            title_html(words.problem_title(paper.reading) if k else "Understood as"),
            scroller(problem_table(paper.reading)),
        )
    elif paper.problem.strip():
        shown = joined(title_html("The problem is not read yet"), _fault(paper.reading))
    else:
        shown = joined(title_html("For example"), tag("pre", words.EXAMPLE, class_="sw-mistake"))
    box = blank(
        paper.conclusion, "conclusion", "Your result", "sw-long", hint="such as: optimal, x = 1, z = 5"
    )
    result = tag(
        "div",
        tag("label", "Your result, if you have one", box),
        _conclusion_read(paper.conclusion),
        class_="sw-result",
        data_draft=EditorState.conclude.name,
    )
    key = (
        tag("p", words.KEY, class_="sw-fixed")
        if any(paper.marks) and isinstance(paper.checked, CheckedWorking)
        else None
    )
    return joined(shown, key, result) if k else shown


def _conclusion_read(text: str) -> Markup:
    """Each sentence beside what it is read as, with nothing judged."""
    sentences = sentences_in(text)
    lines = [
        tag(
            "p",
            f"“{each.text}” is ",
            ["read as ", tag("strong", reading(each))] if each.statements else tag("strong", words.NOT_READ),
            ".",
        )
        for each in sentences
    ]
    return joined(lines, None if all(each.statements for each in sentences) else tag("p", words.FORMS_READ))


def _letters(grid: CellGrid) -> int:
    """About how wide it is. The page shrinks a wide one to fit."""
    return sum(max(3, *map(len, column)) + 1 for column in zip(*grid.cells, strict=True))


def _fault(error: InputError) -> Markup:
    return joined(
        tag("p", error.cause), tag("pre", error.pointer, class_="sw-mistake") if error.pointer else None
    )


def _still(grid: WorkingGrid, marks: dict[Spot, str]) -> Markup:
    def cell(i: int, j: int) -> Markup:
        mark, text = marks.get((i, j), ""), grid.cells[i][j]
        text = name(text) if not i or not j else text.replace("-", "−")
        styles = [
            "" if i else "sw-head",
            "" if j else "sw-label",
            {"wrong": "sw-negative", "follows": "sw-follows"}.get(mark, ""),
        ]
        content = tag("span", text, class_="sw-pivoted") if mark == "pivot" else text
        return tag(
            "td" if i and j else "th", content if i or j else None, class_=" ".join(styles).strip() or None
        )

    heading, *rows = [tag("tr", [cell(i, j) for j in range(grid.size[1])]) for i in range(grid.size[0])]
    return plain_table("sw-own", heading, rows)


class PastePanel(Panel):
    name, title, is_wide = "paste", "Paste tableaux", True

    def __init__(self, editor: EditorState) -> None:
        self.editor = editor

    def html(self) -> Markup:
        editor = self.editor
        box = text_box(
            "Your tableaux, with a blank line after each", editor.paper.pasted, EditorState.pasted, 14, 14
        )
        typing = tag("div", box, row(button("Check these", EditorState.take_pasted, style="primary")))
        if fault := editor.paste_fault:
            headline = "First enter the problem." if fault is editor.paper.reading else "Not read yet."
            help = joined(said_html(Explanation(headline, "", "bad")), _fault(fault))
        else:
            help = joined(
                tag(
                    "p", "Plain text, LaTeX, cells from a spreadsheet and dictionaries all work. For example:"
                ),
                tag(
                    "pre",
                    "    x   y  s  t  rhs\ns   1   1  1  0    4\nt   2   1  0  1    6\nz  -3  -2  0  0    0",
                    class_="sw-mistake",
                ),
                tag("p", "They take the place of those in the grids. Under More, you can bring those back."),
            )
        return tag("div", typing, tag("div", help, aria_live="polite"), class_="sw-editing")


class AssumedPanel(Panel):
    name, title = "assumed", "What was assumed"

    def __init__(self, editor: EditorState) -> None:
        self.editor = editor

    @property
    def is_offered(self) -> bool:
        return bool(self._lines())

    def html(self) -> Markup:
        return lines_html("From your tableaux", self._lines())

    def _lines(self) -> list[str]:
        r = self.editor.paper.checked
        return assumptions(r) if isinstance(r, CheckedWorking) else []
