"""The widget that asks questions with blanks to fill in."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from ..core.attempt import Attempt
from ..core.errors import InputError, unknown
from ..core.layouts import Layout, layout_named
from ..core.solve import solve
from ..core.tableau import Move
from ..homework.exercise import Exercise
from ..homework.questions import TASKS, Question
from ..render.html import styled, tableau_html
from ..render.phrases import Explanation
from ..render.text import tableau_text
from .base import MarkupWidget
from .controls import button, field, row
from .page import Data, Page, Section

MOST_FAULTS_TOLD = 4


class PracticePage(Page):
    perishable = ("check", "next")

    def __init__(self, questions: list[Question], layout: Layout) -> None:
        self.questions, self.layout, self.at = questions, layout, 0
        self.typed: list[str] = []
        self.faults: dict[tuple[str, str], str] = {}

    @property
    def subject(self) -> Question:
        return self.questions[self.at]

    def answer(self, answers: Sequence[object]) -> None:
        blanks = self.subject.blanks
        if isinstance(answers, str) or len(answers) != len(blanks):
            raise InputError(f"Give a list of {len(blanks)} answers, row by row.")
        self.typed = list(map(str, answers))
        pairs = zip(blanks.items(), self.typed, strict=True)
        self.faults = {place: fault for (place, blank), text in pairs if (fault := blank.fault(text))}

    def on_check(self, data: Data) -> None:
        self.answer([data[f"blank{k}"] for k in range(len(self.subject.blanks))])

    def on_next(self, _: Data) -> None:
        self.at, self.typed, self.faults = (self.at + 1) % len(self.questions), [], {}

    def status(self) -> str:
        told = [
            Explanation(f"{r}, {c}:" if len(self.typed) > 1 else "Not yet.", fault, "bad")
            for (r, c), fault in self.faults.items()
        ][:MOST_FAULTS_TOLD]
        told += [Explanation("", f"{len(self.faults) - len(told)} more are marked ✗.")] * (
            len(self.faults) > len(told)
        )
        return "".join(
            part.html() for part in told or [Explanation("Correct.", tone="good")] * bool(self.typed)
        )

    def text(self) -> str:
        return "\n".join(
            [self._prompt(), *(tableau_text(t, self.layout, marks) for _, t, marks in self.subject.shown)]
        )

    def static_html(self) -> str:
        return styled(f"<p>{escape(self._prompt())}</p>{self._shown()}")

    def sections(self) -> list[Section]:
        buttons = row(
            button("Check", "check", style="primary"),
            button("Next question", "next") * (len(self.questions) > 1),
        )
        return [
            Section("prompt", f"<p><strong>{escape(self._prompt())}</strong></p>", "top"),
            Section("shown", f'<div class="sw-working">{self._shown()}</div>', "stage"),
            # A new name for each question, so that no typing is carried over.
            Section(f"blanks{self.at}", f'<div class="sw-scroll">{self._blanks()}</div>{buttons}', "stage"),
        ]

    def _prompt(self) -> str:
        return f"Question {self.at + 1} of {len(self.questions)}. {self.subject.prompt}"

    def _shown(self) -> str:
        return "".join(
            f'<div><div class="sw-title">{caption}</div>{tableau_html(t, self.layout, marks)}</div>'
            for caption, t, marks in self.subject.shown
        )

    def _blanks(self) -> str:
        blanks, cells = self.subject.blanks, {}
        for k, (place, blank) in enumerate(blanks.items()):
            typed, mark = (self.typed[k], "✗" if place in self.faults else "✓") if self.typed else ("", "")
            cells[place] = field(", ".join(place), f"blank{k}", typed, blank.options) + mark
        rows, columns = (list(dict.fromkeys(labels)) for labels in zip(*blanks, strict=True))
        head = "".join(f'<th scope="col" class="sw-head">{escape(column)}</th>' for column in columns)
        body = "".join(
            f'<tr><th scope="row" class="sw-label">{escape(r)}</th>'
            + "".join(f"<td>{cells.get((r, c), '')}</td>" for c in columns)
            + "</tr>"
            for r in rows
        )
        return f'<table class="sw-tableau sw-blanks"><tbody><tr><td class="sw-head"></td>{head}</tr>{body}</tbody></table>'


class PracticeWidget(MarkupWidget):
    def __init__(
        self, exercise: Exercise, task: str, moves: Iterable[Move] | None, layout: str | Layout
    ) -> None:
        if task not in TASKS:
            raise unknown("task", task, TASKS)
        path = solve(exercise.start, exercise.rule, exercise.method).moves if moves is None else moves
        attempt, style = (
            Attempt(exercise.start, moves=path, rule=exercise.rule, method=exercise.method),
            layout_named(layout),
        )
        questions = [question for question in TASKS[task](attempt, style) if question.blanks]
        if not questions:
            raise InputError(f"This problem and these moves give nothing to ask for {task!r}.")
        self._practice = PracticePage(questions, style)
        super().__init__(self._practice)

    def answer(self, answers: Sequence[object]) -> dict[tuple[str, str], str]:
        """Fill in the blanks row by row; returns what is wrong, by (row, column)."""
        with self._changing():
            self._practice.answer(answers)
        return dict(self._practice.faults)

    def next(self) -> None:
        self._act("next")
