"""The one contract that a worksheet and an assignment need of any kind of question."""

from __future__ import annotations

import warnings
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, Generic, NamedTuple

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.render.export import export, written
from simplex_widgets.render.parts import Part
from simplex_widgets.widgets.kit.work import AnyWork
from simplex_widgets.widgets.kit.work_file import WorkFile
from simplex_widgets.words.phrases import Explanation

from .mark import Mark, marking_failed

if TYPE_CHECKING:
    from simplex_widgets.widgets.kit.page import Page
    from simplex_widgets.widgets.kit.widget import PageWidget
    from simplex_widgets.widgets.kit.work_page import WorkPage


class Setting(NamedTuple):
    """How a worksheet sets a question: under what name, in which mode and in which textbook's layout."""

    name: str
    mode: str
    layout: Layout

    def opening(self, task: str) -> Explanation:
        return Explanation(f"Question {self.name}.", task)


class Question(ABC, Generic[AnyWork]):
    """A question owns its fingerprint, its answer as a `work_type`, its page and its marks."""

    work_type: type[AnyWork]

    @property
    @abstractmethod
    def fingerprint(self) -> str:
        """Saved work names its question by this, so it must be the same in every release."""

    @abstractmethod
    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """Yield the printed question."""

    @abstractmethod
    def key_parts(self, layout: Layout) -> Iterable[Part]:
        """Yield the printed answer."""

    @abstractmethod
    def mark_work(self, work: AnyWork) -> Mark:
        """Mark an answer, which may be blank or malformed."""

    @abstractmethod
    def described(self, work: AnyWork) -> str:
        """Return a few words on the work, to follow "You had"."""

    @abstractmethod
    def page(self, setting: Setting) -> WorkPage[AnyWork]:
        """Make the page on which a student answers in a worksheet."""

    @property
    def terms(self) -> dict[str, Any]:
        """These say how the problem was set, such as by which rule, as JSON. The fingerprint holds none of them."""
        return {}

    def widget_showing(self, page: Page) -> PageWidget:
        """Make the widget for that page. A chapter's own widget would add its Python calls."""
        from simplex_widgets.widgets.kit.steps_widget import widget_showing

        return widget_showing(page)

    def widget_at(self, work: AnyWork, setting: Setting) -> PageWidget | None:
        """Make a widget of its own for an answer given in code. With none, the worksheet's question shows it."""
        return None

    def recalled(self, work: AnyWork, layout: Layout) -> Markup:
        """Return what a page of feedback shows of the question, beside the mark."""
        return Markup("").join(map(Markup, written(self.export_parts(layout), "html", layout)))

    def work_of(self, moves: Any, claim: Any, x: Any, z: Any) -> AnyWork:
        """Take an answer given in code. Its parts fill the fields of `work_type` in their order."""
        names, given = self.work_type.part_names(), (moves, claim, x, z)
        if any(part is not None for part in given[len(names) :]):
            raise InputError(f"An answer to this question has only these parts: {', '.join(names)}.")
        pairs = zip(names, given, strict=False)
        return self.work_type(**{name: part for name, part in pairs if part is not None})

    def given_in_sheet(self, work: AnyWork, setting: Setting) -> AnyWork:
        """Return an answer given in code as a worksheet is to keep it, where its meaning depends on the setting."""
        return work

    @cached_property
    def file(self) -> WorkFile[AnyWork]:
        return WorkFile(self.work_type, self.fingerprint, self.terms)

    def __repr__(self) -> str:
        return "\n".join(part.rstrip("\n") for part in written(self.export_parts(STANDARD), "text", STANDARD))

    def _repr_html_(self) -> str:
        return export(self, "html")

    def key(self, format: str, layout: str | Layout = "standard") -> str:
        """Write the answer, in a format and a layout as for `export`."""
        return export(SimpleNamespace(export_parts=self.key_parts), format, layout)

    def mark(self, moves: Any, claim: Any, x: Any = None, z: Any = None) -> Mark:
        return self.mark_work(self.work_of(moves, claim, x, z))

    def mark_or_hold(self, work: AnyWork) -> Mark:
        """Whatever goes wrong in the marking, the other questions and the other students are still marked."""
        try:
            return self.mark_work(work)
        except Exception as error:
            return marking_failed(error)

    def check(self, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> None:
        """Raise an AssertionError that explains the first fault, if there is one."""
        if mistake := self.mark(moves, claim, x, z).mistake:
            raise AssertionError(mistake.why)

    def score(self, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> float:
        """Return from 0 to 1, with part marks. An answer that a teacher must judge gives 0, with a warning."""
        mark = self.mark(moves, claim, x, z)
        if mark.is_held:
            warnings.warn(f"This 0 is no mark. {mark}", stacklevel=2)
        return mark.score

    def feedback(self, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> str:
        """Return what `check` would say, without raising."""
        return str(self.mark(moves, claim, x, z))


# By each question's name, the function from a student's id to that student's question.
Questions = Mapping[str, Callable[[str], Question[Any]]]


def posed(questions: Questions, name: str, student: str) -> Question[Any]:
    question = questions[name](student)
    if not isinstance(question, Question):
        raise InputError(
            f"Question {name} must be an exercise, such as sw.Exercise(problem), not {type(question).__name__}."
        )
    return question
