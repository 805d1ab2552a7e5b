"""The sheet itself as a page: the id, what is left to do, and Hand in."""

from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.parts import Part
from simplex_widgets.widgets.kit import labels
from simplex_widgets.widgets.kit.actions import Action, Data, Offer, action, offers
from simplex_widgets.widgets.kit.controls import button, field, row, upload
from simplex_widgets.widgets.kit.page import Page
from simplex_widgets.widgets.kit.tools import Areas
from simplex_widgets.widgets.kit.wire import Arrangement, Keeping
from simplex_widgets.words.phrases import Explanation

from . import storage, words
from .state import Sheet
from .summary import sheet_html, sheet_parts, sheet_text


class SheetPage(Page):
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.notice: Explanation | None = None

    @property
    def arrangement(self) -> Arrangement:
        return "sheet"

    @action()
    def identify(self, data: Data) -> None:
        if not self.sheet.is_id_fixed:
            self.sheet.set_id(data["student"])

    @action()
    def open_file(self, data: Data) -> None:
        self.notice = words.opened(self.sheet.restore(data["value"]))

    def offers(self) -> list[Offer]:
        return [*offers(self), *offers(storage, self.sheet)]

    def perform(self, action: Action, data: Data) -> Any:
        if not action.only_looks:
            self.notice = None
        return super().perform(action, data)

    def keeping(self) -> Keeping:
        return storage.keeping(self.sheet)

    def said(self) -> list[Explanation]:
        if not self.sheet.student:
            return [words.ASK_ID]
        left = [name for name in self.sheet.questions if not self._is_done(name)]
        parts = [self.notice, words.progress(left, self._is_marked), storage.warning(self.sheet)]
        return [part for part in parts if part]

    def areas(self) -> Areas:
        sheet = self.sheet
        hand_in = storage.download_link(sheet, "Hand in", "primary")
        return {
            "title": self._id_box(),
            "tools": joined(upload(labels.OPEN_FILE, self.open_file), hand_in),
            "menu": None,
            "tableau": tag("ul", map(self._line, sheet.questions), class_="sw-to-do")
            if sheet.student
            else None,
        }

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        return sheet_parts(self.sheet, layout)

    def text(self) -> str:
        return sheet_text(self.sheet)

    def still(self) -> Markup:
        return sheet_html(self.sheet)

    @property
    def _is_marked(self) -> bool:
        return self.sheet.mode != "test"

    def _is_done(self, name: str) -> bool:
        if self.sheet.kept[name].rivals or (self._is_marked and self.sheet.draft_note(name)):
            return False
        return not self.sheet.mark(name).mistake if self._is_marked else self.sheet.work(name).is_finished

    def _id_box(self) -> Markup:
        student = self.sheet.student
        if self.sheet.is_id_fixed:
            return tag("p", "Your id: ", tag("strong", student))
        box = tag("label", "Your id ", field("Your id", "student", student, size="id"))
        return row(box, button("Use this id", self.identify, style="" if student else "primary"))

    def _line(self, name: str) -> Markup:
        style = "sw-done" if self._is_done(name) else None
        return tag("li", tag("strong", name), tag("span", self._progress_on(name)), class_=style)

    def _progress_on(self, name: str) -> str:
        sheet, work = self.sheet, self.sheet.work(name)
        if sheet.kept[name].rivals:
            return words.TWO_VERSIONS
        if work.is_blank:
            return words.NOT_STARTED
        if self._is_marked:
            return sheet.draft_note(name) or words.on_mark(sheet.mark(name))
        return words.ANSWERED if work.is_finished else words.so_far(sheet.exercises[name].described(work))
