"""A question's own page within a sheet: every change goes to the sheet, and changes come back from it."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.homework.question import Question
from simplex_widgets.plot.live import LiveScene
from simplex_widgets.render.blocks import said_html, styled
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.parts import Part
from simplex_widgets.widgets.kit import labels
from simplex_widgets.widgets.kit.actions import Action, Data, Offer, action, offers
from simplex_widgets.widgets.kit.controls import button
from simplex_widgets.widgets.kit.kept import KeptWork
from simplex_widgets.widgets.kit.page import Chips, Page
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, MORE, Areas, Control
from simplex_widgets.widgets.kit.wire import Arrangement, Keeping
from simplex_widgets.widgets.kit.work import Work
from simplex_widgets.widgets.kit.work_page import WorkPage
from simplex_widgets.words.phrases import Explanation

from . import storage, words
from .state import Sheet


class KeptPage(Page):
    """It draws what the question's page draws, with the sheet's own words and buttons added."""

    _shown: Work

    def __init__(self, sheet: Sheet, name: str) -> None:
        self.sheet, self.name = sheet, name
        self._is_welcoming = self._is_cleared = False
        self._pose()

    @property
    def inner(self) -> WorkPage[Any]:
        return self._inner

    @property
    def question(self) -> Question[Any]:
        return self.sheet.exercises[self.name]

    @property
    def kept(self) -> KeptWork[Any]:
        return self.sheet.kept[self.name]

    @property
    def is_back(self) -> bool:
        """The work on show has come from a stored copy, and the student has yet to touch it."""
        is_on_show = not self.kept.work.is_blank and self.name not in self.sheet.given
        return is_on_show and (self._is_welcoming or self.kept.is_restored)

    @action()
    def choose_version(self, data: Data) -> None:
        if self.kept.rivals:
            self.kept.choose(takes_rival=data["name"] == "other")

    @action()
    def clear(self, _: Data) -> None:
        self.kept.set_work_aside()
        blank = self.question.work_type()
        self._show(blank)
        self.sheet.change(self.name, blank)
        self._is_cleared = bool(self.sheet.student)

    def offers(self) -> list[Offer]:
        return [*offers(self), *offers(storage, self.sheet)]

    def action_named(self, name: str) -> Action:
        return super().action_named(name) if name in self.offered else self.inner.action_named(name)

    def perform(self, action: Action, data: Data) -> Any:
        if action is storage.found:
            self._is_welcoming = self._is_welcoming or data["is_new_view"]
            return super().perform(action, data)
        if self.kept.rivals:
            return super().perform(action, data) if action is self.choose_version else None
        self._is_welcoming = self._is_cleared = self.kept.is_restored = False
        if action.name in self.offered:
            return super().perform(action, data)
        if action is WorkPage.open_file and self.sheet.student:
            return self.sheet.take_upload(self.name, self.question.file.loads(data["value"]))
        before = self.inner.work()
        result = self.inner.perform(action, data)
        work, help = self.inner.work(), self.inner.take_help()
        if (work != before or help.was_used or action.checks) and not self.sheet.is_settled(self.name):
            is_new = work != before or self.sheet.work(self.name).is_unchecked
            is_unchecked = self.inner.has_check and is_new and not action.checks
            self.sheet.change(self.name, replace(work, is_unchecked=is_unchecked), help)
            self._shown = work if self.sheet.student and self.sheet.is_live else self._shown
        return result

    def catch_up(self) -> None:
        """Show a problem or work that has changed elsewhere: in the sheet's widget, another tab, or a file."""
        if self.question is not self._posed:
            self._pose()
        # An answer given in code may hold an array, which == cannot compare.
        elif repr(work := self.sheet.work(self.name)) != repr(self._shown):
            self._show(work)

    def keeping(self) -> Keeping:
        return storage.keeping(self.sheet)

    def said(self) -> list[Explanation]:
        kept, described = self.kept, self.question.described
        if kept.rivals:
            return words.two_versions(described(kept.work), described(kept.rivals[0].work))
        if self._is_cleared:
            parts = [words.CLEARED]
        else:
            parts = [words.restored(described(kept.work))] if self.is_back else self.inner.said()
        if not self.sheet.student:
            parts = [words.SAMPLE, *parts] if self.inner.work().is_blank else [*parts, words.SAMPLE]
        if self.sheet.is_settled(self.name) and self.inner.work() != kept.work:
            parts = [*parts, words.RIGHT_ANSWER_KEPT]
        notes = [storage.warning(self.sheet), words.DAMAGED if kept.has_set_damage_aside else None]
        return [*parts, *filter(None, notes)]

    def next_buttons(self) -> list[Markup]:
        if self.kept.rivals:
            choices = {"this": "Keep this one", "other": "Use the other"}
            return [
                button(text, self.choose_version, style="primary", name=key) for key, text in choices.items()
            ]
        return [*self.inner.next_buttons(), *([button(labels.CLEAR, self.clear)] if self.is_back else [])]

    def controls(self) -> list[Control]:
        """Download gives the whole sheet, and not this question alone."""
        link = storage.download_link(self.sheet, labels.DOWNLOAD)
        return [
            *(control for control in self.inner.controls() if control.name != "download"),
            *([Control("download", "Keep your work", link)] if link else []),
            Control("clear", "Keep your work", button(labels.CLEAR, self.clear)),
        ]

    def in_sight(self) -> Sequence[str]:
        return [
            *(name for name in self.inner.in_sight() if name not in (MORE, FULL_SCREEN)),
            "download",
            MORE,
        ]

    def areas(self) -> Areas:
        areas = self.inner.areas()
        if self.kept.text and not storage.warning(self.sheet):
            areas["foot"] = joined(
                tag("span", words.saved(self.kept.work.help), class_="sw-saved"), areas.get("foot")
            )
        return areas | {"race": None} if self.kept.rivals or self.is_back else areas

    def text(self) -> str:
        return self.inner.text() if self.sheet.student else f"{words.SAMPLE}\n{self.inner.text()}"

    def still(self) -> Markup:
        return joined(
            None if self.sheet.student else styled(said_html(words.STORED_SAMPLE)), self.inner.still()
        )

    @property
    def subject(self) -> object:
        return self.inner.subject

    @property
    def is_playing(self) -> bool:
        return self.inner.is_playing

    @property
    def arrangement(self) -> Arrangement:
        return self.inner.arrangement

    @property
    def size(self) -> str:
        return self.inner.size

    def scenes(self) -> dict[str, LiveScene]:
        return self.inner.scenes()

    def chips(self) -> Chips:
        return self.inner.chips()

    def disabled(self) -> list[Action]:
        return self.inner.disabled()

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        return self.inner.export_parts(layout)

    def recover(self) -> None:
        self.inner.recover()

    def _pose(self) -> None:
        self._posed = self.question
        self._inner = self.question.page(self.sheet.setting(self.name))
        self._show(self.sheet.work(self.name))

    def _show(self, work: Work) -> None:
        self._shown = work
        # The sheet's own line names a move that cannot be made.
        with suppress(InputError):
            self.inner.show(work)
        self.inner.take_help()
