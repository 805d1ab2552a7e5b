"""One student's side of an assignment."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from simplex_widgets import conveniences
from simplex_widgets.core.errors import unknown
from simplex_widgets.core.simplex.attempt import checked_moves
from simplex_widgets.core.tableau.layouts import Layout, layout_named
from simplex_widgets.formats.saving import FilePath
from simplex_widgets.render.blocks import unstyled
from simplex_widgets.render.markup import tag

from . import saved
from .assignment import file_names
from .exercise import Exercise

_NO_ID = (
    "Type your id at the top and run all the cells again. Until then these are sample problems, not yours."
)


class Worksheet:
    """One student's homework. Show it to see what is left to do.

    `exercises` maps each question's name to a function from a student's id to that student's Exercise. With a
    blank id it poses samples.

    >>> sheet = sw.Worksheet({"q1": lambda student: sw.Exercise(sw.random_lp(student))}, "ann")
    >>> print(sheet)  # doctest: +ELLIPSIS
    Left to do: q1...
    """

    def __init__(
        self,
        exercises: Mapping[str, Callable[[str], Exercise]],
        student: str | int = "",
        *,
        mode: str = "explore",
        layout: str | Layout = "standard",
    ) -> None:
        self.student, self._layout = str(student).strip(), layout_named(layout)
        self._mode = mode
        (seed,) = file_names([self.student or "sample"])
        self._exercises = {name: exercises[name](seed) for name in file_names(exercises)}
        self._answers = dict.fromkeys(exercises, saved.Work([]))

    def __getitem__(self, name: str) -> Exercise:
        if name not in self._exercises:
            raise unknown("exercise", name, self._exercises)
        return self._exercises[name]

    def __repr__(self) -> str:
        lines = [f"{name}: {self[name].feedback(**vars(work))}" for name, work in self._answers.items()]
        left = [name for name, work in self._answers.items() if self[name].score(**vars(work)) < 1]
        summary = f"Left to do: {', '.join(left)}." if left else "Every answer is right."
        return "\n".join([summary, *lines] if self.student else [_NO_ID, summary, *lines])

    def _repr_html_(self) -> str:
        return unstyled(tag("p", line) for line in repr(self).splitlines())

    def answer(self, name: str, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> Any:
        """Record an answer and print the feedback. Returns the exercise's widget, at those moves."""
        exercise, work = self[name], saved.Work(moves or [], claim, x, z)
        self._answers[name] = work
        print(exercise.feedback(**vars(work)))
        return conveniences.worksheet_widget(exercise, work, self._mode, self._layout)

    def hand_in(self, folder: FilePath = "hand-in") -> None:
        """Write each answer to `folder`/ID/NAME.json, which is how `Assignment.mark` reads them."""
        given = {name: work for name, work in self._answers.items() if work.moves or work.claim}
        if not self.student or not given:
            print("Nothing to hand in yet.")
            return
        own = Path(folder) / self.student
        own.mkdir(parents=True, exist_ok=True)
        for name, work in given.items():
            stored = saved.Work(checked_moves(work.moves or ()), work.claim, work.x, work.z)
            saved.save(self[name].start, stored, own / f"{name}.json")
        print(
            f"Saved {', '.join(given)} in {own.as_posix()}. In the file browser, right-click each file there to download it."
        )
