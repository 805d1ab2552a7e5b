"""One student's side of an assignment."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.simplex.attempt import MODES
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.formats.saving import FilePath
from simplex_widgets.homework import ids
from simplex_widgets.homework.question import Questions
from simplex_widgets.render.parts import Part

from . import words
from .state import Sheet
from .summary import sheet_html, sheet_parts, sheet_text


class Worksheet:
    """One student's homework. Show it for a box for the id, what is left to do, and the Hand in button.

    `exercises` maps each question's name to a function from a student's id to that student's Exercise. Until
    there is an id, typed or given as `student`, it poses samples.

    >>> sheet = sw.Worksheet({"q1": lambda student: sw.Exercise(sw.random_lp(student))}, "ann")
    >>> print(sheet)  # doctest: +ELLIPSIS
    Left to do: q1...
    """

    def __init__(
        self,
        exercises: Questions,
        student: str | int = "",
        *,
        mode: str = "explore",
        layout: str | Layout = "standard",
    ) -> None:
        if mode not in MODES:
            raise unknown("mode", mode, MODES)
        self._sheet = Sheet(exercises, ids.tidy(student) and ids.checked(student), mode, layout_named(layout))
        # One widget for each question, and under None one for the sheet, however often a cell is run.
        self._widgets: dict[str | None, Any] = {}

    @property
    def student(self) -> str:
        """The id, or nothing until there is one."""
        return self._sheet.student

    def __getitem__(self, name: str) -> Any:
        return self._sheet.exercises[self._sheet.name(name)]

    def __repr__(self) -> str:
        return sheet_text(self._sheet)

    def _repr_html_(self) -> str:
        return sheet_html(self._sheet)

    def _repr_mimebundle_(self, **kwargs: Any) -> Any:
        return self._widget(None)._repr_mimebundle_(**kwargs)

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        return sheet_parts(self._sheet, layout)

    def question(self, name: str) -> Any:
        """Return that question as one widget, which keeps its own work."""
        return self._widget(self._sheet.name(name))

    def answer(self, name: str, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> Any:
        """Record an answer given in code, and print the feedback. Returns the exercise's widget, at those moves."""
        question, name = self[name], self._sheet.name(name)
        work = question.given_in_sheet(question.work_of(moves, claim, x, z), self._sheet.setting(name))
        print(question.mark_or_hold(work))
        self._sheet.give(name, work)
        return question.widget_at(work, self._sheet.setting(name)) or self.question(name)

    def hand_in(self, folder: FilePath = "hand-in") -> None:
        """Write each answer to `folder`/ID/NAME.json. The Hand in button gives one file instead."""
        answers, faults = self._sheet.answers() if self.student else ({}, {})
        own = Path(folder) / ids.file_name(self.student)
        for name, work in answers.items():
            try:
                self[name].file.save(
                    work, own / f"{ids.file_name(name)}.json", makes_folder=True, question=name
                )
            except InputError as error:
                faults[name] = str(error)
        if written := [name for name in answers if name not in faults]:
            print(words.written(written, own.as_posix()))
        elif not faults:
            print(words.NOTHING_TO_HAND_IN)
        for name, cause in faults.items():
            print(words.not_written(name, cause))
        for name in (name for name in answers if self._sheet.kept[name].rivals):
            print(f"{name}: {words.TWO_VERSIONS}")

    def _widget(self, name: str | None) -> Any:
        if name not in self._widgets:
            # Only showing a sheet needs ipywidgets.
            from .widgets import sheet_widget

            self._widgets[name] = sheet_widget(self._sheet, name)
        return self._widgets[name]
