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
from .progress import progress_on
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
        sheet = self.sheet
        progress = {name: progress_on(sheet, name) for name in sheet.questions}
        left = [name for name, each in progress.items() if not each.is_done]
        is_all_right = all(each.stage == "right" for each in progress.values())
        helped = [name for name in sheet.questions if sheet.work(name).help.was_used]
        unchosen = [name for name in sheet.questions if sheet.kept[name].rivals]
        parts = [
            self.notice,
            words.choose_first(unchosen),
            words.progress(left, is_all_right, helped),
            storage.warning(sheet),
        ]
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

    def _id_box(self) -> Markup:
        student = self.sheet.student
        if self.sheet.is_id_fixed:
            return tag("p", "Your id: ", tag("strong", student))
        box = tag("label", "Your id ", field("Your id", "student", student, size="id"))
        return row(box, button("Use this id", self.identify, style="" if student else "primary"))

    def _line(self, name: str) -> Markup:
        stage, told = progress_on(self.sheet, name)
        return tag("li", tag("strong", name), tag("span", told), class_=f"sw-is-{stage}")
