"""A story to be modelled, and the marking of a model."""

from __future__ import annotations

import textwrap
from contextlib import suppress
from fractions import Fraction
from typing import Any

from markupsafe import Markup

from simplex_widgets import conveniences
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.render.blocks import unstyled
from simplex_widgets.render.export import export
from simplex_widgets.render.markup import tag
from simplex_widgets.render.problem import typeable_problem
from simplex_widgets.render.writers import WRITERS
from simplex_widgets.topics.modelling import words
from simplex_widgets.topics.modelling.report import CheckedModel, check_model, reference_from
from simplex_widgets.topics.modelling.rows import NotCompared
from simplex_widgets.words.voice import Mistake

from .marking import Mark, held, unmarked
from .question import Question, marked_as
from .saved import Work

REGION_SHARE, SWAPPED_SHARE, UNREAD_SHARE = Fraction(7, 10), Fraction(1, 2), Fraction(3, 4)
NO_MODEL = Mistake("no answer", "Not done yet: write your model.")


class ModelExercise(Question):
    """A story to turn into a linear program, which marks the model as `check_model` does.

    The answer is the model, as text or an LP. Its `score` is 0.7 for the constraints, in proportion to those that
    are right, and 0.3 for the objective. The student is told the names of the variables in `reference`.

    >>> story = "A chair earns 3 and takes 2 hours. A table earns 5 and takes 4. There are 8 hours."
    >>> exercise = sw.ModelExercise(story, "max 3 chairs + 5 tables; hours: 2 chairs + 4 tables <= 8")
    >>> exercise.score("max 3 chairs + 5 tables; chairs + 2 tables <= 4")
    1.0
    >>> exercise.score("min 3 chairs + 5 tables; chairs + 2 tables <= 4")
    0.7
    """

    def __init__(self, story: str, reference: LP | str) -> None:
        if not isinstance(story, str) or not story.strip():
            raise InputError("The story must be text, and comes before the reference model.")
        paragraphs = textwrap.dedent(story).strip().split("\n\n")
        self.story = "\n\n".join(" ".join(paragraph.split()) for paragraph in paragraphs)
        self.lp = reference_from(reference)
        self.start = marked_as("model", self.lp)

    def _repr_html_(self) -> str:
        return unstyled(tag("p", paragraph) for paragraph in self._paragraphs())

    @property
    def task(self) -> str:
        return f"Write this as a linear program. {words.how_to_write(self.lp)}"

    def statement(self, format: str, layout: str | Layout = "standard") -> list[str]:
        return list(map(WRITERS[format].paragraph, self._paragraphs()))

    def key(self, format: str, layout: str | Layout = "standard") -> str:
        return export(self.lp, format)

    def described(self, work: Work) -> str:
        lines = [line.strip() for line in str(work.claim or "").splitlines() if line.strip()]
        return (
            f"the model {textwrap.shorten('; '.join(lines), 200, placeholder=' …')}" if lines else "no model"
        )

    def recalled(self, work: Work, layout: Layout) -> Markup:
        """The story and the student's own model, as the problem itself is the answer."""
        story = [tag("p", paragraph) for paragraph in self.story.split("\n\n")]
        return tag(
            "div", story, [tag("p", "You wrote:"), tag("pre", str(work.claim))] if work.claim else None
        )

    def work_of(self, moves: Any, claim: Any, x: Any, z: Any) -> Work:
        """The model is the first part of an answer in code, and the `claim` of saved work."""
        model = claim or moves
        return Work(
            [], typeable_problem(model) if isinstance(model, LP) else model if model is not ... else None
        )

    def mark(self, moves: Any, claim: Any, x: Any = None, z: Any = None) -> Mark:
        model = self.work_of(moves, claim, x, z).claim
        if not isinstance(model, str):
            return unmarked(Mistake("malformed answer", "Give the model as text.") if model else NO_MODEL)
        return _marked(self, model) if model.strip() else unmarked(NO_MODEL)

    def widget(self, model: str = "") -> Any:
        """The story, with a box for the model, and buttons to check it and for a hint."""
        return conveniences.model_widget(self, model)

    def _paragraphs(self) -> list[str]:
        return [*self.story.split("\n\n"), self.task]


def _marked(exercise: ModelExercise, model: str) -> Mark:
    try:
        return _mark_of(check_model(exercise.lp, model))
    except NotCompared as error:
        return _left_to_teacher(error)
    except InputError as error:
        return _marked_in_part(exercise, model, error)


def _left_to_teacher(error: NotCompared) -> Mark:
    return held(Mistake("not compared", str(words.not_checked(error))))


def _marked_in_part(exercise: ModelExercise, model: str, error: InputError) -> Mark:
    """One line that is not understood does not cost the rest."""
    mistake = Mistake("answer not understood", error.cause)
    lines = [line for k, line in enumerate(model.splitlines(), 1) if k != error.line]
    # If that line was the objective, a model with none stands in.
    for objective in ([], ["max 0"]):
        with suppress(InputError):
            rest = _mark_of(check_model(exercise.lp, "\n".join([*objective, *lines])))
            why = f"{mistake.why} The mark is for the other lines."
            return Mark(min(rest.share, UNREAD_SHARE), mistake._replace(why=why))
    return unmarked(mistake)


def _mark_of(m: CheckedModel) -> Mark:
    if m.is_right:
        return Mark(Fraction(1), praise=f"Right. {words.RIGHT}")
    share = REGION_SHARE * m.comparison.region_share + (1 - REGION_SHARE) * (m.comparison.misranked is None)
    return Mark(
        max(share, SWAPPED_SHARE) if m.swap else share,
        Mistake(words.kind(m), " ".join(map(str, words.said(m)))),
    )
