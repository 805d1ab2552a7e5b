"""Questions on the arithmetic of a pivot and on reading a tableau. Each blank is checked exactly."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import pairwise

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.simplex.ratio_test import Runner
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.phases import has_found_start
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.marks import NO_MARKS, Marks, line_of
from simplex_widgets.topics.pivoting.marking import mistake_in
from simplex_widgets.topics.sensitivity.parametric import conditions, parameters, slopes, span
from simplex_widgets.topics.sensitivity.words import described
from simplex_widgets.words.duality import on_negated_rows
from simplex_widgets.words.margin import OBJECTIVE, RHS
from simplex_widgets.words.symbols import name
from simplex_widgets.words.voice import Coaching

from . import words
from .blanks import INFINITY, MINUS_INFINITY, NONE, Answer, Blank, PracticeQuestion


def ratios(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    coaching = attempt.method.voice.coaching
    for v in (step.verdict for step in attempt.walk if step.verdict):
        # A leftover artificial is driven out with no ratio test.
        if not (test := v.ratio_test) or has_found_start(v.before):
            continue
        blanks = {}
        for runner in test.runners:
            place = (
                (name(runner.variable), "ratio")
                if test.line == "column"
                else ("ratio", name(runner.variable))
            )
            blanks[place] = _ratio_blank(runner, test.chosen, coaching)
        yield PracticeQuestion(
            coaching.ask_ratios.format(chosen=name(test.chosen)),
            [("", v.before, line_of(v.before, test.chosen))],
            blanks,
        )


def _ratio_blank(runner: Runner, chosen: str, coaching: Coaching) -> Blank:
    hints = words.on_ratio(runner, chosen, coaching)
    if runner.ratio is None:
        return Blank(NONE, hints)
    slips: list[tuple[Answer, str]] = [(runner.room, coaching.undivided)]
    slips.append((1 / runner.ratio, words.UPSIDE_DOWN) if runner.ratio else (NONE, words.ZERO_COUNTS))
    return Blank(runner.ratio, hints, slips)


def tableau(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    if layout.shape != "tableau" or attempt.walk[0].tableau.phase == "big-m":
        raise InputError("Filling in a tableau needs a layout with every column, and no M.")
    for before, step in pairwise(attempt.walk):
        if step.verdict:
            yield _next_tableau(step.verdict, step.tableau, layout)
        elif step.tableau.has_objective:
            yield _phase_two_row(before.tableau, step.tableau, layout)


def _phase_two_row(t: Tableau, after: Tableau, layout: Layout) -> PracticeQuestion:
    raw = [c * layout.cost_sign for c in after.form.c] + [after.form.constant * layout.corner_sign]
    blanks = {
        ("objective", name(x) or "RHS"): Blank(
            right, words.on_pricing_out(after, x, right), [(given, words.NOT_PRICED_OUT)]
        )
        for x, right, given in zip([*after.variables, RHS], _numbers(after, layout)[-1], raw, strict=True)
    }
    return PracticeQuestion(words.ask_phase_two(after), [("", t, NO_MARKS)], blanks)


def _next_tableau(v: Verdict[Tableau], after: Tableau, layout: Layout) -> PracticeQuestion:
    t = v.before
    old, new = _numbers(t, layout), _numbers(after, layout)
    r, blanks = t.row_of(v.leaving), {}
    for i, (row, was, now) in enumerate(zip([*after.basis, OBJECTIVE], old, new, strict=False)):
        label = "objective" if row == OBJECTIVE else f"row {i + 1}"
        if row != OBJECTIVE:
            stale = [(v.leaving, words.NOT_RELABELLED)] if i == r else []
            blanks[label, "basis"] = Blank(row, words.on_label(v, t.basis[i], row), stale, form=t.form)
        for j, column in enumerate([*after.variables, RHS]):
            slips = [(was[j], words.UNCHANGED)]
            if i == r:
                slips.append((was[j] * v.entry, words.MULTIPLIED))
            else:
                slips.append((was[j] + (now[j] - was[j]) * v.entry, words.UNDIVIDED_ROW))
                slips.append((2 * was[j] - now[j], words.WRONG_WAY))
            blanks[label, name(column) or "RHS"] = Blank(
                now[j], words.on_entry(v, row, column, layout), slips
            )
    return PracticeQuestion(words.ASK_PIVOT, [("", t, Marks(v.entering, v.leaving))], blanks)


def _numbers(t: Tableau, layout: Layout) -> list[list[Fraction]]:
    rows = [[*row, b] for row, b in zip(t.rows, t.rhs, strict=True)]
    last = [
        *(parts(c)[0] * layout.cost_sign for c in t.reduced_costs),
        parts(t.objective)[0] * layout.corner_sign,
    ]
    return [*rows, last] if t.has_objective else rows


def case(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    for t in attempt.tableaux:
        if found := attempt.method.voice.coaching.case(t, attempt.method.outcome(t)):
            hints = words.on_case(t, found, attempt.method.voice.state(t, layout))
            blank = Blank(found.right, hints, list(found.slips.items()), found.options)
            yield PracticeQuestion(words.ASK_CASE, [("", t, NO_MARKS)], {("this tableau", "case"): blank})


def values(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    for t in (step.tableau for step in reversed(attempt.walk) if not step.tableau.artificial_sum):
        blanks = {(name(x), "value"): Blank(value, words.on_value(t, x)) for x, value in t.x.items()}
        if t.has_objective:
            z = parts(t.objective)[0]
            slips = [(-z, words.CORNER_NEGATED)] if layout.corner_sign < 0 else []
            blanks[name(t.objective_name), "value"] = Blank(z, words.on_objective(t, layout), slips)
        yield PracticeQuestion(words.ASK_VALUES, [("", t, NO_MARKS)], blanks)


def duals(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    for t in (step.tableau for step in reversed(attempt.walk) if not step.tableau.form.artificials):
        if t.has_objective and t.lp.b:
            pair, blanks = t.dual_solution, {}
            negated = {row.source for row in t.form.origins if row.kind == "constraint" and row.sign < 0}
            for i, (y, value) in enumerate(zip(pair.dual.names, pair.y, strict=True)):
                slips = [(-value, on_negated_rows(t))] if i in negated else []
                blanks[name(y), "value"] = Blank(value, words.on_dual(t, y, value), slips)
            yield PracticeQuestion(words.ASK_DUALS, [("", t, NO_MARKS)], blanks)


def ranges(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    t = attempt.tableau
    if not t.is_optimal or t.form.artificials:
        raise InputError("Ranges need moves that end at an optimal tableau with no artificial variable.")
    for parameter in parameters(t.lp):
        now, symbol, blanks = parameter.value(t.lp), name(str(parameter)), {}
        rates = slopes(t, parameter)
        moving = conditions(t, rates) if rates else None
        sides = (("lowest", MINUS_INFINITY, INFINITY), ("highest", INFINITY, MINUS_INFINITY))
        for (side, endless, opposite), end in zip(sides, span(t, parameter), strict=True):
            slips: list[tuple[Answer, str]] = [(opposite, words.wrong_infinity(side))]
            slips += [] if end is None else [(end - now, words.is_the_change(now))]
            hints = words.on_range(t, parameter, moving, now, side, end)
            blanks[symbol, side] = Blank(NONE if end is None else end, hints, slips, endless=endless)
        yield PracticeQuestion(words.ask_range(described(t.lp, parameter), now), [("", t, NO_MARKS)], blanks)


def wrong_step(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    verdicts = [step.verdict for step in attempt.walk if step.verdict]
    options = (*(f"pivot {k}" for k in range(1, len(verdicts) + 1)), words.ALL_RIGHT)
    faults = ((k, mistake.why) for k, v in enumerate(verdicts, 1) if (mistake := mistake_in(v)))
    count, why = next(faults, (None, ""))
    shown = [(options[k], v.before, Marks(v.entering, v.leaving)) for k, v in enumerate(verdicts)]
    hints = words.on_wrong_step(attempt.method.voice.coaching, attempt.rule, count, why)
    blank = Blank(options[count - 1] if count else words.ALL_RIGHT, hints, options=options)
    yield PracticeQuestion(
        words.ask_wrong_step(attempt.rule),
        [*shown, ("result", attempt.walk[-1].tableau, NO_MARKS)],
        {("first wrong", "step"): blank},
    )


TASKS: dict[str, Callable[[Attempt[Tableau], Layout], Iterator[PracticeQuestion]]] = {
    "ratios": ratios,
    "tableau": tableau,
    "case": case,
    "values": values,
    "duals": duals,
    "ranges": ranges,
    "wrong-step": wrong_step,
}
