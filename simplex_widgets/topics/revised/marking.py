"""Mark the revised method's pivots as any others are marked, and show where they stopped with B⁻¹."""

from collections.abc import Hashable
from dataclasses import replace
from typing import NamedTuple

from markupsafe import Markup

from simplex_widgets.core.simplex.method import method_named
from simplex_widgets.core.simplex.rules import AnyRule
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.phases import has_found_start
from simplex_widgets.homework.mark import Mark
from simplex_widgets.render.blocks import said_html, side_by_side
from simplex_widgets.render.marks import NO_MARKS, Marks
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.topics.pivoting import words as pivoting
from simplex_widgets.topics.pivoting.marking import Marker
from simplex_widgets.topics.pivoting.stopping import LastRightTableau
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.widgets.kit.work_file import fingerprint_of, tableau_fingerprint
from simplex_widgets.words.phrases import Explanation, rate
from simplex_widgets.words.primal.coaching import PRIMAL_COACHING
from simplex_widgets.words.primal.rules import on_rule
from simplex_widgets.words.primal.voice import PRIMAL_VOICE
from simplex_widgets.words.voice import Mistake

from . import words
from .basis import RevisedBasis, full_tableau, revised
from .choices import may_enter, proves_result
from .tables import both_tables


def revised_fingerprint(start: RevisedBasis) -> str:
    return fingerprint_of("revised", tableau_fingerprint(full_tableau(start)))


def _mistake(v: Verdict[Basis]) -> Mistake:
    t = v.before
    if t.has_objective and not has_found_start(t) and not may_enter(t, v.entering):
        return Mistake(
            "column does not improve", f"There {rate(t, v.entering)}. Which sign of price improves?"
        )
    return PRIMAL_COACHING.mistake(v)


_COACHING = replace(PRIMAL_COACHING, mistake=_mistake, table_name="basis")
_METHOD = replace(method_named("two-phase"), voice=replace(PRIMAL_VOICE, coaching=_COACHING))


class LastRightBasis(NamedTuple):
    """This is where the marker stopped, shown as the problem's columns beside B⁻¹."""

    stop: LastRightTableau

    @property
    def place(self) -> str:
        return self.stop.place

    @property
    def numbers(self) -> Hashable:
        return self.stop.numbers

    @property
    def is_on_the_way(self) -> bool:
        return self.stop.is_on_the_way

    def for_student(self, layout: Layout) -> Markup:
        here, wrong = revised(self.stop.tableau), self.stop.wrong
        if wrong:
            return _tables(here, Marks(*wrong.move, is_refused=True)) + said_html(_reason(wrong, layout))
        ray = here.unbounded_column
        shows = said_html(words.on_result(here, ray)) if proves_result(here, here.nonbasic, ray) else None
        return joined(_tables(here, Marks(ray)), shows)

    def for_class(self, layout: Layout) -> Markup:
        here, wrong = revised(self.stop.tableau), self.stop.wrong
        return joined(
            tag("p", tag("strong", pivoting.aim(here, wrong.rule if wrong else None))),
            _tables(here, Marks(*wrong.move) if wrong else NO_MARKS),
            tag("details", tag("summary", pivoting.WHAT_IS_WRONG), said_html(_reason(wrong, layout)))
            if wrong
            else tag("p", pivoting.WHAT_NEXT),
        )


def _tables(here: RevisedBasis, marks: Marks) -> Markup:
    return side_by_side(both_tables(here, here.nonbasic, marks))


def _reason(wrong: Verdict[Basis], layout: Layout) -> Explanation:
    """The body of a remark on a rule quotes a tableau's objective row, so only its headline is used."""
    remark = on_rule(wrong, layout)
    return Explanation(remark.headline) if remark else words.on_pivot(wrong, is_made=False)


def marked(start: RevisedBasis, rule: AnyRule | None, work: MovesWork) -> Mark:
    mark = Marker(full_tableau(start), _METHOD, rule).mark(work)
    stop = mark.stopped_at
    return replace(mark, stopped_at=LastRightBasis(stop)) if isinstance(stop, LastRightTableau) else mark


def wrong_move_number(mark: Mark) -> int | None:
    """Return the number of the first wrong pivot, counting from 1."""
    last = mark.stopped_at
    return last.stop.pivots + 1 if isinstance(last, LastRightBasis) and last.stop.wrong else None
