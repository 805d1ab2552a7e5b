"""What a worksheet and an assignment need of any kind of question."""

from __future__ import annotations

import warnings
from abc import ABC, abstractmethod
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.problem import problem_table

from . import words
from .marking import Mark, held
from .saved import Work


class Question(ABC):
    """Saved work names its question by the tableau `start`."""

    lp: LP
    start: Tableau

    def __repr__(self) -> str:
        return "\n".join(part.rstrip("\n") for part in self.statement("text"))

    @property
    @abstractmethod
    def task(self) -> str:
        """What the student is asked to do."""

    @abstractmethod
    def statement(self, format: str, layout: str | Layout = "standard") -> list[str]:
        """The parts of a printed question."""

    @abstractmethod
    def key(self, format: str, layout: str | Layout = "standard") -> str:
        """A printed answer."""

    @abstractmethod
    def mark(self, moves: Any, claim: Any, x: Any = None, z: Any = None) -> Mark: ...

    def mark_or_hold(self, work: Work) -> Mark:
        """Whatever goes wrong in the marking, the other questions and the other students are still marked."""
        try:
            return self.mark(**vars(work))
        except Exception as error:
            return held(words.marking_failed(error))

    @abstractmethod
    def described(self, work: Work) -> str:
        """The work in a few words, to follow "You had"."""

    def recalled(self, work: Work, layout: Layout) -> Markup:
        """What a page of feedback shows of the question, beside the mark."""
        return problem_table(self.lp)

    def work_of(self, moves: Any, claim: Any, x: Any, z: Any) -> Work:
        """An answer given in code, as it is to be kept."""
        return Work(moves or [], claim, x, z)

    def check(self, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> None:
        """Raise an AssertionError that explains the first fault, if there is one."""
        if mistake := self.mark(moves, claim, x, z).mistake:
            raise AssertionError(mistake.why)

    def score(self, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> float:
        """From 0 to 1, with part marks. An answer that a teacher must judge gives 0, with a warning."""
        mark = self.mark(moves, claim, x, z)
        if mark.is_held:
            warnings.warn(f"This 0 is no mark. {mark}", stacklevel=2)
        return mark.score

    def feedback(self, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> str:
        """What `check` would say, without raising."""
        return str(self.mark(moves, claim, x, z))


def marked_as(kind: str, lp: LP) -> Tableau:
    """A `start` that tells this kind of question from a pivoting one on the same problem."""
    return lp.replace(names=[f"{kind} {variable}" for variable in lp.names]).start()
