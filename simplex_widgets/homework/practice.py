"""A page of questions, with blanks to fill in."""

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.blocks import side_by_side, styled, titled
from simplex_widgets.render.html import column_heading, plain_table, tableau_html
from simplex_widgets.render.markup import tag
from simplex_widgets.render.text import tableau_text
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, field, row, scroller
from simplex_widgets.widgets.kit.page import Areas, Page
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, tool_areas
from simplex_widgets.widgets.kit.wire import Arrangement
from simplex_widgets.words.phrases import Explanation

from .questions import Question

MOST_FAULTS_TOLD = 4


class PracticePage(Page):
    def __init__(self, questions: list[Question], layout: Layout) -> None:
        self.questions, self.layout, self.at = questions, layout, 0
        self.typed: list[str] = []
        self.faults: dict[tuple[str, str], str] = {}

    @property
    def subject(self) -> Question:
        return self.questions[self.at]

    @action(is_perishable=True)
    def check(self, data: Data) -> None:
        blanks = self.subject.blanks
        answers = data["answers"] if "answers" in data else [data[f"blank{k}"] for k in range(len(blanks))]
        if isinstance(answers, str) or len(answers) != len(blanks):
            raise InputError(f"Give a list of {len(blanks)} answers, row by row.")
        self.typed = list(map(str, answers))
        pairs = zip(blanks.items(), self.typed, strict=True)
        self.faults = {place: fault for (place, blank), text in pairs if (fault := blank.fault(text))}

    @action(is_perishable=True)
    def next(self, _: Data) -> None:
        self.at, self.typed, self.faults = (self.at + 1) % len(self.questions), [], {}

    def said(self) -> list[Explanation]:
        if not self.faults:
            return [
                Explanation("Correct.", tone="good")
                if self.typed
                else Explanation("", "Fill in your answer, then press Check.")
            ]
        told = [
            Explanation(f"{r}, {c}:" if len(self.typed) > 1 else "Not yet.", fault, "bad")
            for (r, c), fault in self.faults.items()
        ][:MOST_FAULTS_TOLD]
        untold = len(self.faults) - len(told)
        return [*told, Explanation("", f"{untold} more are marked ✗.")] if untold else told

    def text(self) -> str:
        return "\n".join(
            [self._prompt(), *(tableau_text(t, self.layout, marks) for _, t, marks in self.subject.shown)]
        )

    def still(self) -> Markup:
        return styled(tag("p", self._prompt()), side_by_side(self._shown()))

    def areas(self) -> Areas:
        is_right = bool(self.typed) and not self.faults
        has_next = len(self.questions) > 1
        onward = button("Next question", self.next, style="primary" if is_right else "") if has_next else None
        check = button("Check", self.check, style="" if is_right else "primary")
        # A new key for each question, so that no typing is carried over.
        answers = tag(
            "div", scroller(self._blanks()), row(check, onward), class_="sw-answers", data_key=self.at
        )
        return {
            "title": tag("p", tag("strong", self._prompt())),
            **tool_areas([], [FULL_SCREEN]),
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
        return f"Question {self.at + 1} of {len(self.questions)}. {self.subject.prompt}"

    def _shown(self) -> list[Markup]:
        return [
            titled(caption, tableau_html(t, self.layout, marks)) for caption, t, marks in self.subject.shown
        ]

    def _blanks(self) -> Markup:
        blanks, cells = self.subject.blanks, {}
        for k, (place, blank) in enumerate(blanks.items()):
            box = field(", ".join(place), f"blank{k}", self.typed[k] if self.typed else "", blank.options)
            style, mark = ("sw-wrong", "✗") if place in self.faults else ("sw-right", "✓")
            cells[place] = (
                tag("span", box, tag("b", mark), class_=style) if self.typed else tag("span", box, tag("b"))
            )
        rows, columns = (list(dict.fromkeys(labels)) for labels in zip(*blanks, strict=True))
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
