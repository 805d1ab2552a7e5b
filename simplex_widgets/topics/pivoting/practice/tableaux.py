"""Questions in which a whole tableau is written: the first from its problem, or the next from a pivot."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import NON_NEGATIVE
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.grid import columns_of
from simplex_widgets.render.marks import Marks
from simplex_widgets.words.margin import OBJECTIVE, RHS, number_shown
from simplex_widgets.words.symbols import name

from . import words
from .blanks import Answer, Answers, Blank, OnShow, Place, PracticeQuestion, number_at

BASIS = "basis"


class BlankTableau:
    """It names the blanks of the tableau `t`, and knows the sign with which a layout shows each number."""

    def __init__(self, t: Tableau, layout: Layout) -> None:
        self.t, self.layout = t, layout
        self.rows = [*t.basis, OBJECTIVE] if t.has_objective else list(t.basis)
        self.columns = [*columns_of(t, layout), RHS]

    def row_title(self, row: str) -> str:
        return "objective" if row == OBJECTIVE else f"row {self.t.row_of(row) + 1}"

    def place(self, row: str, column: str) -> Place:
        return self.row_title(row), name(column) or (
            "constant" if self.layout.shape == "dictionary" else "RHS"
        )

    def number(self, row: str, column: str) -> Cost:
        return number_shown(self.t, row, column, self.layout)

    def following(self, row: str, column: str, rates: dict[str, Cost], answers: Answers) -> Cost | None:
        """Work an entry out from what the student wrote in other rows.

        For each unit that the whole tableau has in such a row, this one has that row's rate less.
        """
        layout, value = self.layout, self.number(row, column)
        body_sign = -1 if layout.shape == "dictionary" and column != RHS else 1
        own_sign = (
            body_sign if row != OBJECTIVE else -layout.corner_sign if column == RHS else layout.cost_sign
        )
        for source, rate in rates.items():
            if rate:
                if (written := number_at(answers, self.place(source, column))) is None:
                    return None
                right = self.t.rhs[self.t.row_of(source)] if column == RHS else self.t.entry(column, source)
                value -= rate * (own_sign * (written * body_sign - right))
        return value

    def question(self, prompt: str, shown: OnShow, blanks: dict[Place, Blank]) -> PracticeQuestion:
        rows, columns = self.rows, self.columns
        rows = (
            [OBJECTIVE, *self.t.basis] if self.layout.objective_row == "top" and OBJECTIVE in rows else rows
        )
        columns = [RHS, *columns[:-1]] if self.layout.rhs == "left" else columns
        titles = [BASIS, *(self.place(OBJECTIVE, column)[1] for column in columns)]
        return PracticeQuestion(
            prompt,
            [shown],
            blanks,
            rows=[title for title in map(self.row_title, rows) if any(title == row for row, _ in blanks)],
            columns=[title for title in titles if any(title == column for _, column in blanks)],
        )


def next_tableaux(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    for before, step in pairwise(attempt.walk):
        if step.verdict:
            yield next_tableau(step.verdict, step.tableau, layout)
        elif step.tableau.has_objective:
            yield _phase_two_row(before.tableau, step.tableau, layout)


def next_tableau(v: Verdict[Tableau], after: Tableau, layout: Layout) -> PracticeQuestion:
    t, grid, blanks = v.before, BlankTableau(after, layout), dict[Place, Blank]()
    olds = {
        grid.place(row, column): number_shown(t, v.leaving if row == v.entering else row, column, layout)
        for row in grid.rows
        for column in grid.columns
    }
    for row in grid.rows:
        title, is_pivot_row = grid.row_title(row), row == v.entering
        if row != OBJECTIVE:
            old_label, stale = (v.leaving, [(v.leaving, words.NOT_RELABELLED)]) if is_pivot_row else (row, [])
            blanks[title, BASIS] = Blank(
                row, words.on_label(v, old_label, row), stale, form=t.form, copied=old_label
            )
        for column in grid.columns:
            was, now = olds[grid.place(row, column)], grid.number(row, column)
            slips: list[tuple[Answer, str]] = [(was, words.UNCHANGED)]
            if is_pivot_row:
                slips.append((was * v.entry, words.MULTIPLIED))
                following = [partial(_left_undivided, grid, v, olds, column)]
            else:
                slips.append((was + (now - was) * v.entry, words.UNDIVIDED_ROW))
                slips.append((2 * was - now, words.WRONG_WAY))
                following = [partial(_from_pivot_row, grid, v, row, column, was)]
                # Some books price the objective out afresh in each tableau.
                following += [partial(_priced_out, grid, column, was)] if row == OBJECTIVE else []
            hints = words.on_entry(v, row, column, layout)
            blanks[grid.place(row, column)] = Blank(
                now, hints, slips, copied=was, following=following, line=title
            )
    return grid.question(words.ask_pivot(layout), OnShow(t, Marks(v.entering, v.leaving)), blanks)


def _from_pivot_row(
    grid: BlankTableau, v: Verdict[Tableau], row: str, column: str, was: Cost, answers: Answers
) -> Cost | None:
    """An entry that is only copied shows no work, even where the student's pivot row would leave it so."""
    rate = v.before.reduced_cost(v.entering) if row == OBJECTIVE else v.before.entry(v.entering, row)
    value = grid.following(row, column, {v.entering: rate}, answers)
    return None if value == was else value


def _left_undivided(
    grid: BlankTableau, v: Verdict[Tableau], olds: dict[Place, Cost], column: str, answers: Answers
) -> Cost | None:
    """A pivot row that is left as it was is one slip, made at its first entry, if the other rows were worked on."""
    own = [grid.place(v.entering, each) for each in grid.columns]
    first = next((place for place in own if olds[place]), None)
    is_undivided = all(answers.get(place) == olds[place] for place in own)
    has_worked = any(
        answers.get(grid.place(row, each)) == grid.number(row, each) != olds[grid.place(row, each)]
        for row in grid.rows
        for each in grid.columns
    )
    here = grid.place(v.entering, column)
    return olds[here] if is_undivided and has_worked and here != first else None


def _phase_two_row(t: Tableau, after: Tableau, layout: Layout) -> PracticeQuestion:
    grid = BlankTableau(after, layout)
    blanks = {}
    for column in grid.columns:
        right, raw = grid.number(OBJECTIVE, column), _as_given(after, column, layout)
        hints = words.on_pricing_out(after, column, right)
        blanks[grid.place(OBJECTIVE, column)] = Blank(right, hints, [(raw, words.NOT_PRICED_OUT)], copied=raw)
    return grid.question(words.ask_phase_two(after), OnShow(t), blanks)


def _as_given(t: Tableau, column: str, layout: Layout) -> Cost:
    """Return an entry of the objective's row before it is priced out."""
    if column != RHS:
        return t.costs[t.form.index(column)] * layout.cost_sign
    return (t.form.constant if t.phase != "one" else ZERO) * layout.corner_sign


def _priced_out(grid: BlankTableau, column: str, copied: Cost, answers: Answers) -> Cost | None:
    t = grid.t
    value = grid.following(
        OBJECTIVE, column, {basic: t.costs[t.form.index(basic)] for basic in t.basis}, answers
    )
    return None if value == copied else value


def first_tableau(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    t = attempt.steps[0].tableau
    if t.form.auxiliary or t.form.limit or t != attempt.method.first_tableau(t.lp):
        raise InputError(
            "The first tableau is asked of a problem, with the method two-phase, two-stage, big-m or dual."
        )
    if any(bound != NON_NEGATIVE for bound in t.lp.bounds):
        raise InputError(
            "The first tableau is asked only where every variable is 0 or more, with no other bound."
        )
    grid, blanks = BlankTableau(t, layout), dict[Place, Blank]()
    for row in grid.rows:
        title = grid.row_title(row)
        if row != OBJECTIVE:
            blanks[title, BASIS] = Blank(row, words.on_first_label(t, row), form=t.form)
        for column in grid.columns:
            right = grid.number(row, column)
            if row == OBJECTIVE:
                slips = [(_as_given(t, column, layout), words.NOT_PRICED_OUT)]
                hints = words.on_first_objective(t, column, right, layout)
                following = [partial(_priced_out, grid, column, ZERO)]
            else:
                slips, hints, following = [], words.on_first_entry(t, row, column, right, layout), []
            # Most of a first tableau is 0, and filling it with zeros is no work.
            blanks[grid.place(row, column)] = Blank(
                right, hints, slips, copied=ZERO, following=following, line=title
            )
    yield grid.question(words.ask_first_tableau(t, layout), OnShow(t.lp), blanks)
