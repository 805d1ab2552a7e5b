"""A story to be modelled, and the marking of a model."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.source import checked
from simplex_widgets.homework.mark import Mark, for_the_teacher, no_marks
from simplex_widgets.homework.question import Question, Setting
from simplex_widgets.render.blocks import unstyled
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Part
from simplex_widgets.render.problem import typeable_problem
from simplex_widgets.words.phrases import sentences
from simplex_widgets.words.voice import Mistake

from . import words
from .check import check_model
from .given import model_from
from .report import (
    CheckedModel,
    StrangeObjective,
    reference_from,
)
from .rows import NotCompared
from .work import ModelWork, model_fingerprint

if TYPE_CHECKING:
    from simplex_widgets.widgets.kit.page import Page

    from .page import ModelPage
    from .widget import ModelWidget

REGION_SHARE, SWAPPED_SHARE, UNREAD_SHARE = Fraction(7, 10), Fraction(1, 2), Fraction(3, 4)
MOST_SET_ASIDE = 8
# These bound the work of marking: the text read over all tries, and how far a model may outgrow the reference.
MOST_CHARACTERS_READ, MOST_EXTRA_TERMS = 15_000, 100
# A decimal that a calculator or Python prints has a denominator within this.
LARGEST_NUMBER, LARGEST_DENOMINATOR = Fraction(10**12), 10**17
NO_MODEL = Mistake("no answer", "Not done yet: write your model.")


class ModelExercise(Question[ModelWork]):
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

    work_type = ModelWork

    def __init__(self, story: str, reference: LP | str) -> None:
        if not isinstance(story, str) or not story.strip():
            raise InputError("The story must be text, and comes before the reference model.")
        paragraphs = textwrap.dedent(story).strip().split("\n\n")
        self.story = "\n\n".join(" ".join(paragraph.split()) for paragraph in paragraphs)
        self.lp = reference_from(reference)

    def _repr_html_(self) -> str:
        return unstyled(tag("p", paragraph) for paragraph in self._paragraphs())

    @property
    def task(self) -> str:
        return f"Write this as a linear program. {words.how_to_write(self.lp)}"

    @property
    def start(self) -> Tableau:
        """This is the first tableau of the reference model."""
        return self.lp.start()

    @property
    def fingerprint(self) -> str:
        return model_fingerprint(self.lp)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        return self._paragraphs()

    def key_parts(self, layout: Layout) -> Iterable[Part]:
        return [self.lp]

    def described(self, work: ModelWork) -> str:
        lines = [line.strip() for line in str(work.model or "").splitlines() if line.strip()]
        return (
            f"the model {textwrap.shorten('; '.join(lines), 200, placeholder=' …')}" if lines else "no model"
        )

    def recalled(self, work: ModelWork, layout: Layout) -> Markup:
        """Show the story and the student's own model, as the problem itself is the answer."""
        story = [tag("p", paragraph) for paragraph in self.story.split("\n\n")]
        return tag(
            "div", story, [tag("p", "You wrote:"), tag("pre", str(work.model))] if work.model else None
        )

    def work_of(self, moves: Any, claim: Any, x: Any, z: Any) -> ModelWork:
        """The model is the first part of an answer in code, or else its `claim`."""
        model = claim or moves
        return ModelWork(
            typeable_problem(model) if isinstance(model, LP) else None if model is ... else model
        )

    def mark_work(self, work: ModelWork) -> Mark:
        model = work.model
        if not isinstance(model, str):
            return no_marks(Mistake("malformed answer", "Give the model as text.") if model else NO_MODEL)
        return _marked(self.lp, model) if model.strip() else no_marks(NO_MODEL)

    def widget(self, model: str = "") -> ModelWidget:
        """Make a widget of the story, with a box for the model, and buttons to check it and for a hint."""
        from .page import ModelPage

        return self.widget_showing(ModelPage(self.story, self.lp, model))

    def page(self, setting: Setting) -> ModelPage:
        from .page import ModelPage

        return ModelPage(
            self.story, self.lp, title=f"Question {setting.name}", has_hints=setting.mode != "test"
        )

    def widget_showing(self, page: Page) -> ModelWidget:
        from .widget import ModelWidget

        return ModelWidget(page)

    def _paragraphs(self) -> list[str]:
        return [*self.story.split("\n\n"), self.task]


def _marked(reference: LP, model: str) -> Mark:
    """What is not understood is set aside, a statement at a time, and does not cost the rest."""
    rest: LP | str = model
    first: Mistake | None = None
    for tries in range(1, MOST_SET_ASIDE + 2):
        try:
            if tries * len(model) > MOST_CHARACTERS_READ:
                raise NotCompared("It is too long.")
            _refuse_if_outsized(reference, model_from(rest, "The model"))
            mark = _mark_of(check_model(reference, rest))
        except NotCompared as error:
            why = sentences(first.why if first else "", error.cause, "It is left for your teacher to judge.")
            return for_the_teacher(Mistake("not compared", why))
        except InputError as error:
            first = first or Mistake("answer not understood", error.cause)
            if (shorter := _without_fault(rest, error)) is None:
                break
            rest = shorter
        else:
            if first is None:
                return mark
            why = f"{first.why} The mark is for the other lines."
            return Mark(min(mark.share, UNREAD_SHARE), first._replace(why=why) if mark.share else first)
    assert first is not None
    return no_marks(first)


def _refuse_if_outsized(reference: LP, attempt: LP) -> None:
    """The comparison counts its steps, but a step takes longer with more terms and with longer numbers."""
    (true_terms, true_largest, true_finest), (terms, largest, finest) = _size_of(reference), _size_of(attempt)
    if terms > 2 * true_terms + MOST_EXTRA_TERMS:
        raise NotCompared("It has far more terms than the problem needs.")
    if largest > max(LARGEST_NUMBER, true_largest**2) or finest > max(LARGEST_DENOMINATOR, true_finest**2):
        raise NotCompared("It has far longer numbers than the problem needs.")


def _size_of(lp: LP) -> tuple[int, Fraction, int]:
    """Return how many terms the rows have, the largest number, and the largest denominator."""
    numbers = [*lp.c, *(a for row in lp.all_constraints for a in (*row.coefficients, row.rhs))]
    terms = sum(bool(a) for row in lp.A for a in row)
    return terms, max(map(abs, numbers)), max(a.denominator for a in numbers)


def _without_fault(model: LP | str, error: InputError) -> LP | str | None:
    """Where the fault is the objective, or the lack of one, an objective of 0 stands in."""
    if isinstance(error, StrangeObjective):
        return error.attempt.replace(c=[0] * len(error.attempt.c))
    if isinstance(model, str) and "no objective" in error.cause:
        return f"max 0\n{model}"
    if isinstance(model, LP) or error.span is None:
        return None
    text, (start, end) = checked(model), error.span
    # A remark stays one, even if it goes on past a semicolon.
    rest = text[:start] + "".join(text[start:end].partition("#")[1:]) + text[end:]
    return None if rest == text else rest


def _mark_of(m: CheckedModel) -> Mark:
    if m.is_right:
        return Mark(Fraction(1), praise=words.praise(m))
    share = REGION_SHARE * m.comparison.region_share + (1 - REGION_SHARE) * m.comparison.has_objective
    return Mark(
        max(share, SWAPPED_SHARE) if m.swap else share,
        Mistake(words.kind(m), " ".join(map(str, words.said(m)))),
    )
