"""A page with the blanks of one question, and the page of practice that goes through several."""

from collections import Counter
from collections.abc import Iterator, Sequence

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.blocks import side_by_side, styled
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Part
from simplex_widgets.render.text import tableau_text
from simplex_widgets.widgets.kit import labels
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, row, scroller
from simplex_widgets.widgets.kit.page import Page
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, Areas
from simplex_widgets.widgets.kit.wire import Arrangement
from simplex_widgets.words.phrases import Explanation

from . import words
from .blanks import Place, PracticeQuestion
from .checking import CheckedBlanks, checked_blanks
from .tables import blanks_html, question_parts, shown_html

MOST_TYPED = 200


class BlanksPage(Page):
    """`checked` is what the last check found, and `marked` are the texts that it found it in."""

    def __init__(self, question: PracticeQuestion, layout: Layout, accept_rounded: bool) -> None:
        self.layout, self.accept_rounded = layout, accept_rounded
        # The browser keeps what is typed in the boxes until this changes.
        self.filling = 0
        self.open(question)

    def open(self, question: PracticeQuestion) -> None:
        self.question, self.typed = question, [""] * len(question.blanks)
        self.checked: CheckedBlanks | None = None
        self.marked: list[str] = []
        self.told = [words.INVITATION]
        # How many hints each blank has had. A wrong answer counts as one.
        self.hints_given = Counter[Place]()
        self.filling += 1

    @property
    def subject(self) -> PracticeQuestion:
        return self.question

    @property
    def prompt(self) -> str:
        return self.question.prompt

    @property
    def is_right(self) -> bool:
        return self.checked is not None and not self.checked.faults and self.marked == self.typed

    @action(is_perishable=True, only_looks=True)
    def draft(self, data: Data) -> None:
        self.typed[int(data["name"].removeprefix("blank"))] = str(data["value"])[:MOST_TYPED]

    @action(is_perishable=True, checks=True)
    def check(self, data: Data) -> None:
        self.take(data)
        checked = self._checked()
        self.checked, self.marked = checked, list(self.typed)
        if not checked.faults:
            self.told = [words.CORRECT]
            return
        first = checked.first_fault
        self.told = [words.not_yet(self.question.called(first), checked.faults[first].why)]
        is_slip = checked.faults[first].kind == "slip"
        if is_slip and self.hints_given[first]:
            self.told.append(self._next_hint(checked, first))
        elif is_slip:
            self.hints_given[first] = 1
        self.told += checked.on_others()

    @action(is_perishable=True)
    def hint(self, data: Data) -> None:
        """It looks at what is typed, and marks nothing."""
        self.take(data)
        checked = self._checked()
        self.told = [self._next_hint(checked, checked.first_fault) if checked.faults else words.CORRECT]

    @action(is_perishable=True, checks=True)
    def show_answer(self, _: Data) -> None:
        self.typed = [blank.answer for blank in self.question.blanks.values()]
        self.checked, self.marked, self.told = self._checked(), list(self.typed), [words.SHOWN]
        self.filling += 1

    def buttons(self) -> list[Markup | None]:
        return [
            button("Check", BlanksPage.check, style="" if self.is_right else "primary"),
            button(labels.HINT, BlanksPage.hint),
            button(labels.SHOW_ANSWER, BlanksPage.show_answer) if self.hints_given else None,
        ]

    def said(self) -> list[Explanation]:
        return self.told

    def text(self) -> str:
        shown = (
            str(thing) if isinstance(thing, LP) else tableau_text(thing, self.layout, marks)
            for thing, marks, _ in self.question.shown
        )
        return "\n".join([self.prompt, *shown])

    def still(self) -> Markup:
        return styled(tag("p", self.prompt), side_by_side(shown_html(self.question, self.layout)))

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        return question_parts(self.question, self.layout, self.typed)

    def in_sight(self) -> Sequence[str]:
        return [FULL_SCREEN]

    def areas(self) -> Areas:
        faults = self.checked.faults if self.checked else {}
        blanks = blanks_html(self.question, self.typed, faults, self.marked)
        details = "".join(self.question.prompt.partition(". ")[1:])[1:]
        answers = tag(
            "div",
            scroller(blanks),
            row(self.buttons()),
            class_="sw-answers",
            data_key=str(self.filling),
            data_draft=BlanksPage.draft.name,
        )
        return {
            "title": tag("p", tag("strong", self.prompt.removesuffix(details)), details),
            "tableau": scroller(
                side_by_side(shown_html(self.question, self.layout)),
                style="sw-calm sw-several" if len(self.question.shown) > 1 else "sw-calm",
            ),
            "side": answers,
        }

    @property
    def arrangement(self) -> Arrangement:
        return "review" if len(self.question.shown) > 1 else "questions"

    def take(self, data: Data) -> None:
        """Python gives the `answers`, and a button sends every box beside it."""
        count = len(self.typed)
        if "answers" in data:
            if isinstance(data["answers"], str) or len(data["answers"]) != count:
                raise InputError(words.how_many(count))
            self.typed, self.filling = list(map(str, data["answers"])), self.filling + 1
        else:
            self.typed = [str(data.get(f"blank{k}", text))[:MOST_TYPED] for k, text in enumerate(self.typed)]

    def _checked(self) -> CheckedBlanks:
        return checked_blanks(self.question, self.typed, self.accept_rounded)

    def _next_hint(self, checked: CheckedBlanks, place: Place) -> Explanation:
        hints = checked.blanks[place].hints
        level = self.hints_given[place] = min(self.hints_given[place] + 1, len(hints))
        return words.hint(self.question.called(place), level, hints[level - 1])


class PracticePage(BlanksPage):
    def __init__(self, questions: list[PracticeQuestion], layout: Layout, accept_rounded: bool) -> None:
        self.questions, self.at = questions, 0
        super().__init__(questions[0], layout, accept_rounded)

    @property
    def prompt(self) -> str:
        return words.numbered(self.at, len(self.questions), self.question.prompt)

    @action(is_perishable=True)
    def onward(self, _: Data) -> None:
        self.at = (self.at + 1) % len(self.questions)
        self.open(self.questions[self.at])

    def buttons(self) -> list[Markup | None]:
        onward = button("Next question", self.onward, style="primary" if self.is_right else "")
        return [*super().buttons(), onward if len(self.questions) > 1 else None]
