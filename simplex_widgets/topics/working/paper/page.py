"""A student's working as a page. The board can open in its place, at the last right tableau."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import attempt_at
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.blocks import said_html, styled
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.parts import Part, Verbatim
from simplex_widgets.render.problem import problem_table
from simplex_widgets.topics.working.outcome import outcome_of
from simplex_widgets.topics.working.report import CheckedWorking
from simplex_widgets.topics.working.tables import working_html, working_text
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.board.page import BoardPage
from simplex_widgets.widgets.board.state import Board
from simplex_widgets.widgets.kit import labels
from simplex_widgets.widgets.kit.actions import Action, Data, Offer, action, offers
from simplex_widgets.widgets.kit.controls import button, download, upload
from simplex_widgets.widgets.kit.drawers import Drawers
from simplex_widgets.widgets.kit.page import Chips, Page, chips_of
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, MORE, Areas, Control
from simplex_widgets.widgets.kit.wire import Arrangement, Keeping, WidgetView
from simplex_widgets.words.phrases import Explanation, aside

from . import file, markup, words
from .editor import EditorState


class WorkingPage(Page):
    def __init__(self, editor: EditorState) -> None:
        self.editor, self.drawers = (
            editor,
            Drawers(editor, [markup.PastePanel(editor), markup.AssumedPanel(editor)]),
        )
        self.board: BoardPage | None = None

    @property
    def subject(self) -> object:
        return self.board.subject if self.board else self

    @property
    def arrangement(self) -> Arrangement:
        return "paper"

    @action(only_looks=True)
    def open_board(self, _: Data) -> None:
        if isinstance(r := self.editor.paper.checked, CheckedWorking):
            self.board = BoardPage(
                Board(attempt_at(r.last_right, "guided", method=r.method), Display(r.layout))
            )

    @action(only_looks=True)
    def close_board(self, _: Data) -> None:
        self.board = None

    def offers(self) -> list[Offer]:
        return [*offers(self), *offers(self.editor), *self.drawers.offers()]

    def action_named(self, name: str) -> Action:
        is_own = name in (self.close_board.name, EditorState.found.name)
        return self.board.action_named(name) if self.board and not is_own else super().action_named(name)

    def perform(self, action: Action, data: Data) -> Any:
        if self.board and all(offer.action is not action for offer in offers(self) + offers(self.editor)):
            return self.board.perform(action, data)
        self.editor.notice = self.editor.notice if action is EditorState.found else None
        result = super().perform(action, data)
        if not action.only_looks:
            self.editor.pile.keep()
            self.board = None
        return result

    def recover(self) -> None:
        if self.board:
            self.board.recover()

    def view(self, stamp: int = 0, heard: str = "", failure: Explanation | None = None) -> WidgetView:
        if self.board is None:
            return super().view(stamp, heard, failure)
        view = self.board.view(stamp, heard, failure)
        view["areas"]["tools"] = joined(
            button("Back to my working", self.close_board), Markup(view["areas"]["tools"])
        )
        view["keeping"] = self.keeping()
        return view

    def keeping(self) -> Keeping:
        return self.editor.pile.keeping()

    def said(self) -> list[Explanation]:
        if self.board:
            return self.board.said()
        return [*self._on_step(), *([] if self.editor.pile.can_be_kept else [words.NOT_KEPT])]

    def areas(self) -> Areas:
        editor = self.editor
        is_saved = editor.pile.store.text and editor.pile.can_be_kept
        return {
            "title": tag(
                "strong",
                f"Your working: tableau {editor.position}" if editor.position else "Check your working",
            ),
            "tableau": markup.entry(editor),
            "side": markup.side(editor),
            "drawer": self.drawers.html(),
            "foot": tag("span", "✓ Saved in this browser", class_="sw-saved") if is_saved else None,
        }

    def chips(self) -> Chips:
        paper = self.editor.paper
        return chips_of(len(paper.grids) + 1, self.editor.position, lambda k: words.chip(paper, k))

    def in_sight(self) -> Sequence[str]:
        return ["paste", MORE, FULL_SCREEN]

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        """Yield the report of the last check. Working that has not been checked as it stands is given as typed."""
        paper = self.editor.paper
        if isinstance(paper.checked, CheckedWorking) and not paper.is_changed:
            yield from paper.checked.export_parts(layout)
            return
        typed = [
            paper.problem,
            *(grid.text for grid in paper.grids if not grid.is_blank),
            paper.conclusion,
            paper.pasted,
        ]
        yield from (Verbatim(text) for text in typed if text.strip())
        yield words.NOT_CHECKED

    def text(self) -> str:
        r = self.editor.paper.checked
        return (
            working_text(r, has_offer=False)
            if isinstance(r, CheckedWorking)
            else "\n".join(map(str, self.said()))
        )

    def still(self) -> Markup:
        paper = self.editor.paper
        if isinstance(paper.checked, CheckedWorking):
            return working_html(paper.checked, has_offer=False)
        return styled(
            problem_table(paper.reading) if isinstance(paper.reading, LP) else None, said_html(*self.said())
        )

    def _on_step(self) -> list[Explanation]:
        editor, paper = self.editor, self.editor.paper
        if editor.notice:
            return [editor.notice]
        if not editor.position:
            return [words.ASK_TABLEAUX if isinstance(paper.reading, LP) else words.ASK_PROBLEM]
        is_new = isinstance(paper.checked, CheckedWorking) and editor.position > len(
            paper.checked.run.tableaux
        )
        if paper.checked is None or is_new:
            return [
                words.ASK_CHECK
                if not editor.grid.is_blank
                else words.ASK_FIRST
                if editor.position == 1
                else words.ASK_NEXT
            ]
        said = words.on_check(paper, editor.position)
        return [words.CHANGED, *map(aside, said)] if paper.is_changed else said

    def next_buttons(self) -> list[Markup]:
        editor, r = self.editor, self.editor.paper.checked
        again = [button(labels.CLEAR, EditorState.clear)] if editor.notice is words.IS_BACK else []
        again += [button("Bring it back", EditorState.bring_back)] if editor.notice is words.REMOVED else []
        if not editor.position:
            is_read = isinstance(editor.paper.reading, LP)
            return [
                button(
                    "Go on to your tableaux",
                    EditorState.go_to,
                    style="primary" if is_read else "",
                    position=1,
                ),
                *again,
            ]
        if (
            not isinstance(r, CheckedWorking)
            or editor.paper.is_changed
            or editor.position > len(r.run.tableaux)
        ):
            return [
                button("Check", EditorState.check, style="primary"),
                button("Add a tableau", EditorState.add),
                *again,
            ]
        later = next((slip.tableau for slip in r.slips if slip.tableau > editor.position), None)
        return [
            *(
                [button(f"See tableau {later}", EditorState.go_to, style="primary", position=later)]
                if later
                else []
            ),
            *(
                [button("Add a tableau", EditorState.add)]
                if r.is_right and editor.position == len(editor.paper.grids)
                else []
            ),
            *(
                [button("Add a cut or a branch", EditorState.restrict)]
                if _is_fractional(r, editor.position)
                else []
            ),
            button(words.go_on(r), self.open_board),
            *(control.html for control in self.drawers.controls() if control.name == "assumed"),
        ]

    def controls(self) -> list[Control]:
        editor = self.editor
        text = file.dumps(file.record_of(editor.paper))
        keeping = joined(
            download(labels.DOWNLOAD, "working.json", text),
            upload(labels.OPEN_FILE, EditorState.open_file),
            button(labels.CLEAR, EditorState.clear),
            button("Bring back earlier working", EditorState.bring_back) if editor.pile.set_aside else None,
        )
        return [
            Control("add", "Steps", button("Add a tableau", EditorState.add)),
            *self.drawers.controls(),
            Control("file", "Keep your work", keeping),
        ]


def _is_fractional(r: CheckedWorking, number: int) -> bool:
    """That tableau is the optimum of a relaxation, and its point is not whole."""
    nodes = [node for node in r.run.nodes if node.last.written.number == number]
    return any(outcome_of(node.last) == "optimal" and node.fractional for node in nodes)
