"""A story and a box for its model, as a page."""

from __future__ import annotations

from collections.abc import Iterator

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.text import reading_of
from simplex_widgets.plot.live import LiveScene, live
from simplex_widgets.plot.scene import Scene
from simplex_widgets.render.blocks import said_html, styled, title_html
from simplex_widgets.render.markup import Content, joined, tag
from simplex_widgets.render.parts import Part, Verbatim
from simplex_widgets.render.reading import reading_html
from simplex_widgets.widgets.board.words import hint as hint_at
from simplex_widgets.widgets.kit import labels
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, canvas, scroller, text_box
from simplex_widgets.widgets.kit.help import HINT, NO_HELP, WRONG_TRY
from simplex_widgets.widgets.kit.tools import Areas, Control
from simplex_widgets.widgets.kit.wire import Arrangement
from simplex_widgets.widgets.kit.work_file import WorkFile
from simplex_widgets.widgets.kit.work_page import WorkPage
from simplex_widgets.words.phrases import Explanation

from . import words
from .check import check_model
from .hints import hints
from .report import CheckedModel
from .scene import model_scene
from .work import ModelWork, model_fingerprint

MOST_LETTERS = 5000


class ModelPage(WorkPage[ModelWork]):
    """Only Check and Hint compare the model, so typing sets off no search. What they said stays on show meanwhile."""

    def __init__(
        self,
        story: str,
        reference: LP,
        model: str = "",
        title: str = "From words to a model",
        has_hints: bool = True,
    ) -> None:
        self.story, self.reference, self.title, self.has_hints = story, reference, title, has_hints
        self._file = WorkFile(ModelWork, model_fingerprint(reference))
        self.show(ModelWork(model))

    @property
    def file(self) -> WorkFile[ModelWork]:
        return self._file

    def work(self) -> ModelWork:
        return ModelWork(self.model or None)

    def show(self, work: ModelWork) -> None:
        self.model, self.checked_text = str(work.model or ""), ""
        self.verdict: list[Explanation] = []
        self.scene: Scene | None = None
        self.ladder: list[str] = []
        self.hinted_text, self.hint_level = "", 0

    @property
    def arrangement(self) -> Arrangement:
        return "story"

    @action(only_looks=True)
    def typed(self, data: Data) -> None:
        self.model = str(data["value"])[:MOST_LETTERS]

    @action(checks=True)
    def check(self, _: Data) -> None:
        checked = self._checked()
        self.checked_text, self.verdict, self.scene, self.hint_level = self.model, [], None, 0
        if isinstance(checked, CheckedModel):
            self.count_help(NO_HELP if checked.is_right else WRONG_TRY)
            self.scene = model_scene(checked)
            self.verdict = words.said(checked, is_reading_shown=self.scene is None)
        elif checked:
            self.verdict = [words.not_checked(checked)]

    @action(gives_away=True)
    def hint(self, _: Data) -> None:
        """Give the next hint. They begin again once the model has another fault."""
        if not self.has_hints:
            return
        if not self.ladder or self.hinted_text != self.model:
            ladder = hints(self.reference, self.model, self._checked())
            self.hint_level = self.hint_level if ladder == self.ladder else 0
            self.ladder, self.hinted_text = ladder, self.model
        self.hint_level = min(self.hint_level + 1, len(self.ladder))
        self.count_help(HINT)

    @property
    def is_changed(self) -> bool:
        return self.model != self.checked_text

    def opening(self) -> Explanation:
        return Explanation("Write the model.", words.how_to_write(self.reference))

    def said(self) -> list[Explanation]:
        if self.hint_level:
            return [hint_at(self.ladder, self.hint_level)]
        if self.verdict and self.is_changed:
            return [words.CHANGED, words.earlier(self.verdict[0])]
        return self.verdict or [self.opening()]

    def next_buttons(self) -> list[Markup]:
        is_due = self.is_changed or not self.verdict
        has_next = 0 < self.hint_level < len(self.ladder) and self.hinted_text == self.model
        return [
            button("Check my model", self.check, style="primary" if is_due else ""),
            *([button(labels.NEXT_HINT, self.hint)] if has_next else []),
        ]

    def controls(self) -> list[Control]:
        hint = [Control("hint", "Steps", button(labels.HINT, self.hint))] if self.has_hints else []
        return [*hint, *super().controls()]

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        """What is said of the model is there only once it has been checked."""
        yield from self.story.split("\n\n")
        if self.model:
            yield Verbatim(self.model)
        yield from map(str, [] if self.is_changed else self.verdict)

    def areas(self) -> Areas:
        return {
            "title": tag("strong", self.title),
            "lead": tag("div", self._story(), class_="sw-story", tabindex=0),
            "tableau": text_box("Your model", self.model, self.typed, least=5, most=7),
            "side": canvas("main") if self.scenes() else self._understood(),
        }

    def scenes(self) -> dict[str, LiveScene]:
        return {"main": live(self.scene)} if self.scene and not self.is_changed else {}

    def text(self) -> str:
        return "\n".join([self.story, *filter(None, [self.model]), *map(str, self.said())])

    def still(self) -> Markup:
        return styled(self._story(), tag("pre", self.model) if self.model else None, said_html(*self.said()))

    def _checked(self) -> CheckedModel | InputError | None:
        try:
            return check_model(self.reference, self.model) if self.model.strip() else None
        except InputError as error:
            return error

    def _story(self) -> Content:
        return [tag("p", paragraph) for paragraph in self.story.split("\n\n")]

    def _understood(self) -> Markup:
        if not self.model.strip():
            return joined(
                title_html("A model is written like this"), tag("pre", words.EXAMPLE, class_="sw-mistake")
            )
        try:
            return scroller(reading_html(reading_of(self.model)))
        except InputError as error:
            why = tag("p", error.cause)
            return joined(title_html("Not read yet"), why, tag("pre", error.pointer, class_="sw-mistake"))
