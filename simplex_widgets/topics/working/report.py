"""The result of checking a student's tableaux."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.basis import Phase
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.core.tableau.original import original_problem
from simplex_widgets.core.tableau.set_pivots import opening_moves
from simplex_widgets.core.tableau.start import tableau_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.argument import as_problem
from simplex_widgets.formats.source import checked
from simplex_widgets.formats.tableaux.reader import tables_in
from simplex_widgets.formats.tableaux.usual import ASSUMED
from simplex_widgets.render.parts import Part

from .checking import checked_run
from .ending import without_conclusion
from .exported import working_parts
from .findings import Slip
from .following import FollowedWorking
from .interpreted import InterpretedTableau
from .ledger import Unchecked
from .reading import MOST_COLUMNS, MOST_ROWS, texts_of
from .statements import sentences_in
from .tables import working_html, working_text

# These slips are made in going on from a tableau that is itself right.
_AFTERWARDS = {"ratio test", "wrong column", "wrong row", "past the optimum", "first pivot", "conclusion"}


@dataclass(frozen=True, repr=False)
class CheckedWorking:
    """It prints each slip where it was made, what it led to, what was not checked, and what was assumed."""

    lp: LP
    run: FollowedWorking
    conclusion: str = ""

    def __repr__(self) -> str:
        return working_text(self)

    def _repr_html_(self) -> str:
        return working_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return working_parts(self)

    @property
    def is_right(self) -> bool:
        """There is no slip so far, even if the working stops early. It says nothing of what is `unchecked`."""
        return not self.slips

    @property
    def slips(self) -> list[Slip]:
        """In the order in which they were made. What only follows from one is not another."""
        return self.run.found.slips

    @cached_property
    def unchecked(self) -> list[Unchecked]:
        """All that was written and is not confirmed, a slip, or the result of one. Each has the `text` that it quotes."""
        run, count = self.run, len(self.run.followed)
        lost = [
            Unchecked(f"Tableau {each.number}", each.number, why="not followed")
            for each in run.tableaux[count:]
        ]
        return [*run.found.ledger.unchecked_in(run.tableaux[:count]), *lost, *run.found.unjudged]

    @cached_property
    def last_without_slip(self) -> InterpretedTableau | None:
        """The last tableau before the first slip."""
        ends = (slip.tableau - (slip.kind not in _AFTERWARDS) for slip in self.slips)
        count = min(ends, default=len(self.run.followed))
        return next((now for now in reversed(self.run.followed[:count]) if now.exact), None)

    @cached_property
    def last_right(self) -> Tableau:
        """The last right tableau, exact and in the student's names; or the problem's first, if none is right."""
        now = self.last_without_slip
        if now is None or now.exact is None:
            return self.lp.start()
        form, basis = now.exact.form, now.exact.basis
        kind = now.goal.meaning.kind if now.goal and now.goal.meaning else "real"
        if form.limit:
            return now.exact
        if not set(basis) & set(form.artificials) and kind != "big-m" and not opening_moves(now.exact):
            return tableau_at(form.without(()), basis, "two" if form.artificials else "plain")
        phase: Phase = "big-m" if kind == "big-m" else "one"
        return tableau_at(form, basis, phase)

    @property
    def method(self) -> str:
        t = self.last_right
        if t.form.limit or t.form.auxiliary:
            return "artificial-constraint" if t.form.limit else "auxiliary"
        if t.phase == "big-m":
            return "big-m"
        return "dual" if t.is_dual_feasible and not t.is_feasible else "two-phase"

    @property
    def layout(self) -> Layout:
        """The nearest to the student's own."""
        now = self.last_without_slip
        if now is None or not now.goal or not now.goal.meaning:
            return STANDARD
        written, sign, turn = now.written, now.goal.meaning.sign, now.goal.meaning.corner_sign
        side = "top" if written.lines[0] in written.goals else "bottom"
        if written.is_dictionary:
            return Layout("yours", objective_row=side, cost_sign=1, rhs="left", shape="dictionary")
        has_costs = bool(written.costs) and (sign, turn) == (1, -1) and written.table.shape == "tableau"
        return Layout(
            "yours",
            objective_row=side,
            cost_sign=sign,
            corner_sign=-sign * turn,
            shape=written.table.shape,
            cost_rows=has_costs,
        )

    def board(self) -> Any:
        """A PivotWidget at the last right tableau, to go on from there."""
        from simplex_widgets.topics.pivoting.widget import PivotWidget

        return PivotWidget(self.last_right, "guided", self.layout, method=self.method)


def check_working(problem: LP | Tableau | str, working: str | Iterable[str]) -> CheckedWorking:
    """Find where a student's own tableaux go wrong.

    `working` is one text with blank lines between the tableaux, or a list of texts, in any book's layout. It may
    end with a conclusion, such as "optimal: x = 2, z = 26". Each tableau is judged against the one before it, so
    a slip is reported once.

    >>> r = sw.check_working("max 3x; 2x <= 8", ["x s rhs \\n s 2 1 8 \\n z -3 0 0", "x s rhs \\n x 1 1/2 4 \\n z 0 3/2 24"])
    >>> r.is_right
    False
    >>> r.slips[0].row, r.slips[0].column, str(r.slips[0].expected)
    ('z', 'rhs', '12')
    """
    lp = checkable(problem)
    return checked_parts(lp, *without_conclusion(texts_of(working)))


def checked_parts(lp: LP, texts: list[str], ending: str) -> CheckedWorking:
    return CheckedWorking(lp, checked_run(lp, texts, sentences_in(ending)), ending)


def checkable(problem: LP | Tableau | str) -> LP:
    given = as_problem(problem)
    if (
        isinstance(problem, str)
        and isinstance(given, Tableau)
        and len(list(tables_in(checked(problem), ASSUMED))) > 1
    ):
        raise InputError(
            "The problem is given as several tableaux. Give the problem itself, or only its first tableau."
        )
    lp = given if isinstance(given, LP) else original_problem(given)
    form = lp.standard_form
    if len(form.b) > MOST_ROWS or len(form.variables) > MOST_COLUMNS:
        raise InputError(f"Working is checked for up to {MOST_ROWS} constraints and {MOST_COLUMNS} columns.")
    return lp
