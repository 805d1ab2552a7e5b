"""Where a student's pivots stopped being right, as the student and the class are shown it."""

from collections.abc import Hashable
from typing import NamedTuple

from markupsafe import Markup

from simplex_widgets.core.simplex.method import Method
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.blocks import said_html
from simplex_widgets.render.html import tableau_html
from simplex_widgets.render.marks import NO_MARKS, Marks, marks_for
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.words.voice import Mistake

from . import words


class LastRightTableau(NamedTuple):
    """The last tableau rightly reached, the count of pivots to it, and the wrong pivot made there, if any."""

    tableau: Tableau
    pivots: int
    method: Method
    mistake: Mistake | None = None
    wrong: Verdict[Tableau] | None = None
    is_on_the_way: bool = True

    @property
    def place(self) -> str:
        return words.after_pivots(self.pivots, self.method.voice.coaching.table_name)

    @property
    def numbers(self) -> Hashable:
        return self.tableau.lp, self.tableau.basis

    def for_student(self, layout: Layout) -> Markup:
        """Show the tableau with the wrong pivot and what it does, or else with what the tableau shows."""
        if self.wrong is None:
            shows = self.method.voice.state(self.tableau, layout)
            return joined(tableau_html(self.tableau, layout), said_html(shows) if shows else None)
        marks = marks_for(self.wrong, is_refused=True)
        return tableau_html(self.tableau, layout, marks) + _reason(self.wrong, layout)

    def for_class(self, layout: Layout) -> Markup:
        """Show the tableau as a question to put to the class."""
        t, wrong = self.tableau, self.wrong
        return joined(
            tag("p", tag("strong", words.aim(t, wrong.rule if wrong else None))),
            tableau_html(t, layout, Marks(*wrong.move) if wrong else NO_MARKS),
            tag("details", tag("summary", words.WHAT_IS_WRONG), _reason(wrong, layout))
            if wrong
            else tag("p", words.WHAT_NEXT),
        )


def _reason(v: Verdict[Tableau], layout: Layout) -> Markup:
    return said_html(v.method.voice.on_rule(v, layout) or v.method.voice.explain(v, layout, False))
