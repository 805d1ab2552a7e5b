"""A page of questions, with blanks to fill in."""

from collections import Counter
from collections.abc import Iterator, Sequence

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.blocks import side_by_side, styled, titled
from simplex_widgets.render.html import column_heading, plain_table, tableau_html
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import MarkedTableau, Part
from simplex_widgets.render.text import tableau_text
from simplex_widgets.widgets.kit import labels
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, field, row, scroller
from simplex_widgets.widgets.kit.page import Page
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, Areas
from simplex_widgets.widgets.kit.wire import Arrangement
from simplex_widgets.words.phrases import Explanation

from . import words
from .blanks import Place, PracticeQuestion


class PracticePage(Page):
    def __init__(self, questions: list[PracticeQuestion], layout: Layout, accept_rounded: bool) -> None:
        self.questions, self.layout, self.accept_rounded = questions, layout, accept_rounded
        self._open(0)

    def _open(self, at: int) -> None:
        self.at = at
        self.typed: list[str] = []
        self.faults: dict[Place, str] = {}
        self.told = [words.INVITATION]
        # How many hints each blank has had. A wrong answer counts as one.
        self.help_given = Counter[Place]()

    @property
    def subject(self) -> PracticeQuestion:
        return self.questions[self.at]

    @action(is_perishable=True)
    def check(self, data: Data) -> None:
        self._take(data)
        if not self.faults:
            self.told = [words.CORRECT]
            return
        wrong = [place for place, fault in self.faults.items() if fault != words.NOT_FILLED_IN]
        first, *others = dict.fromkeys([*wrong, *self.faults])
        self.told = [words.not_yet(self._called(first), self.faults[first])]
        if wrong and self.help_given[first]:
            self.told.append(self._more_help(first))
        elif wrong:
            self.help_given[first] = 1
        if others:
            also_wrong = len(wrong[1:])
            self.told.append(words.others_open(also_wrong, len(others) - also_wrong))

    @action(is_perishable=True)
    def hint(self, data: Data) -> None:
        """It looks at what is typed, and marks nothing."""
        texts = [data.get(f"blank{k}", "") for k in range(len(self.subject.blanks))] if data else self.typed
        faults = self._faults_in(texts) if texts else self.subject.blanks
        self.told = [self._more_help(next(iter(faults))) if faults else words.CORRECT]

    @action(is_perishable=True)
    def show_answer(self, _: Data) -> None:
        self.typed = [blank.answer for blank in self.subject.blanks.values()]
        self.faults, self.told = {}, [words.SHOWN]

    def _take(self, data: Data) -> None:
        count = len(self.subject.blanks)
        answers = data["answers"] if "answers" in data else [data[f"blank{k}"] for k in range(count)]
        if isinstance(answers, str) or len(answers) != count:
            raise InputError(f"Give a list of {count} answers, row by row.")
        self.typed = list(map(str, answers))
        self.faults = self._faults_in(self.typed)

    def _faults_in(self, texts: list[str]) -> dict[Place, str]:
        pairs = zip(self.subject.blanks.items(), texts, strict=True)
        return {
            place: fault
            for (place, blank), text in pairs
            if (fault := blank.fault(text, self.accept_rounded))
        }

    def _more_help(self, place: Place) -> Explanation:
        hints = self.subject.blanks[place].hints
        level = self.help_given[place] = min(self.help_given[place] + 1, len(hints))
        return words.hint(self._called(place), level, hints[level - 1])

    def _called(self, place: Place) -> str:
        return ", ".join(place) if len(self.subject.blanks) > 1 else ""

    @action(is_perishable=True)
    def onward(self, _: Data) -> None:
        self._open((self.at + 1) % len(self.questions))

    def said(self) -> list[Explanation]:
        return self.told

    def text(self) -> str:
        return "\n".join(
            [self._prompt(), *(tableau_text(t, self.layout, marks) for _, t, marks in self.subject.shown)]
        )

    def still(self) -> Markup:
        return styled(tag("p", self._prompt()), side_by_side(self._shown()))

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        """Yield every question with no answer, as a sheet to print."""
        for at, question in enumerate(self.questions):
            yield words.numbered(at, len(self.questions), question.prompt)
            for caption, t, marks in question.shown:
                yield from filter(None, [caption])
                yield MarkedTableau(t, marks)

    def in_sight(self) -> Sequence[str]:
        return [FULL_SCREEN]

    def areas(self) -> Areas:
        is_right = bool(self.typed) and not self.faults
        has_next = len(self.questions) > 1
        onward = (
            button("Next question", self.onward, style="primary" if is_right else "") if has_next else None
        )
        check = button("Check", self.check, style="" if is_right else "primary")
        help = [
            button(labels.HINT, self.hint),
            button(labels.SHOW_ANSWER, self.show_answer) if self.help_given else None,
        ]
        # A new key for each question, and for its answer, so that no typing is carried over.
        key = f"{self.at} {self.told == [words.SHOWN]}"
        answers = tag(
            "div", scroller(self._blanks()), row(check, help, onward), class_="sw-answers", data_key=key
        )
        return {
            "title": tag("p", tag("strong", self._prompt())),
            "tableau": scroller(
                side_by_side(self._shown()),
                style="sw-calm sw-several" if len(self.subject.shown) > 1 else "sw-calm",
            ),
            "side": answers,
        }

    @property
    def arrangement(self) -> Arrangement:
        return "review" if len(self.subject.shown) > 1 else "questions"

    def _prompt(self) -> str:
        return words.numbered(self.at, len(self.questions), self.subject.prompt)

    def _shown(self) -> list[Markup]:
        return [
            titled(caption, tableau_html(t, self.layout, marks)) for caption, t, marks in self.subject.shown
        ]

    def _blanks(self) -> Markup:
        blanks, cells = self.subject.blanks, {}
        for k, (place, blank) in enumerate(blanks.items()):
            box = field(", ".join(place), f"blank{k}", self.typed[k] if self.typed else "", blank.options)
            is_filled = self.typed and self.typed[k].strip()
            style, mark = ("sw-wrong", "✗") if place in self.faults else ("sw-right", "✓")
            cells[place] = (
                tag("span", box, tag("b", mark), class_=style) if is_filled else tag("span", box, tag("b"))
            )
        rows, columns = (list(dict.fromkeys(titles)) for titles in zip(*blanks, strict=True))
        body = [
            tag(
                "tr",
                tag("th", r, scope="row", class_="sw-label"),
                [tag("td", cells.get((r, c))) for c in columns],
            )
            for r in rows
        ]
        return plain_table(
            "sw-blanks", tag("tr", tag("td", class_="sw-head"), map(column_heading, columns)), body
        )
