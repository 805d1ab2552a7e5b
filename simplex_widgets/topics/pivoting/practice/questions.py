"""Questions on the ratio test and on reading a tableau. Each blank is checked exactly."""

from __future__ import annotations

from collections.abc import Iterator
from fractions import Fraction
from functools import partial

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP, dot
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.simplex.ratio_test import Runner
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.phases import has_found_start
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.marks import Marks, line_of
from simplex_widgets.topics.pivoting.marking import mistake_in
from simplex_widgets.topics.sensitivity.parametric import conditions, parameters, slopes, span
from simplex_widgets.topics.sensitivity.words import described
from simplex_widgets.words.duality import on_negated_rows
from simplex_widgets.words.symbols import name
from simplex_widgets.words.voice import Coaching

from . import words
from .blanks import (
    INFINITY,
    MINUS_INFINITY,
    NONE,
    Answer,
    Answers,
    Blank,
    OnShow,
    PracticeQuestion,
    number_at,
)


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
            [OnShow(v.before, line_of(v.before, test.chosen))],
            blanks,
        )


def _ratio_blank(runner: Runner, chosen: str, coaching: Coaching) -> Blank:
    hints = words.on_ratio(runner, chosen, coaching)
    if runner.ratio is None:
        return Blank(NONE, hints)
    slips: list[tuple[Answer, str]] = [(runner.room, coaching.undivided)]
    slips.append((1 / runner.ratio, words.UPSIDE_DOWN) if runner.ratio else (NONE, words.ZERO_COUNTS))
    return Blank(runner.ratio, hints, slips, copied=runner.room if runner.speed != 1 else None)


def case(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    for t in attempt.tableaux:
        if found := attempt.method.voice.coaching.case(t, attempt.method.outcome(t)):
            hints = words.on_case(t, found, attempt.method.voice.state(t, layout))
            blank = Blank(found.right, hints, list(found.slips.items()), found.options)
            yield PracticeQuestion(words.ASK_CASE, [OnShow(t)], {("this tableau", "case"): blank})


def values(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    for t in (step.tableau for step in reversed(attempt.walk) if not step.tableau.artificial_sum):
        blanks = {(name(x), "value"): Blank(value, words.on_value(t, x)) for x, value in t.x.items()}
        if t.has_objective:
            z = parts(t.objective)[0]
            slips = [(-z, words.CORNER_NEGATED)] if layout.corner_sign < 0 else []
            blanks[name(t.objective_name), "value"] = Blank(
                z, words.on_objective(t, layout), slips, following=[partial(_objective_at, t.lp)]
            )
        yield PracticeQuestion(words.ASK_VALUES, [OnShow(t)], blanks)


def _objective_at(lp: LP, answers: Answers) -> Fraction | None:
    x = [number_at(answers, (name(variable), "value")) for variable in lp.names]
    known = [value for value in x if value is not None]
    return dot(lp.c, known) + lp.constant if len(known) == len(x) and any(known) else None


def duals(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    for t in (step.tableau for step in reversed(attempt.walk) if not step.tableau.form.artificials):
        if t.has_objective and t.lp.b:
            pair, blanks = t.dual_solution, {}
            negated = {row.source for row in t.form.origins if row.kind == "constraint" and row.sign < 0}
            for i, (y, value) in enumerate(zip(pair.dual.names, pair.y, strict=True)):
                slips = [(-value, on_negated_rows(t))] if i in negated else []
                blanks[name(y), "value"] = Blank(value, words.on_dual(t, y, value), slips)
            yield PracticeQuestion(words.ASK_DUALS, [OnShow(t)], blanks)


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
        yield PracticeQuestion(words.ask_range(described(t.lp, parameter), now), [OnShow(t)], blanks)


def wrong_step(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    verdicts = [step.verdict for step in attempt.walk if step.verdict]
    options = (*(f"pivot {k}" for k in range(1, len(verdicts) + 1)), words.ALL_RIGHT)
    faults = ((k, mistake.why) for k, v in enumerate(verdicts, 1) if (mistake := mistake_in(v)))
    count, why = next(faults, (None, ""))
    shown = [OnShow(v.before, Marks(v.entering, v.leaving), options[k]) for k, v in enumerate(verdicts)]
    hints = words.on_wrong_step(attempt.method.voice.coaching, attempt.rule, count, why)
    blank = Blank(options[count - 1] if count else words.ALL_RIGHT, hints, options=options)
    yield PracticeQuestion(
        words.ask_wrong_step(attempt.rule),
        [*shown, OnShow(attempt.walk[-1].tableau, caption="result")],
        {("first wrong", "step"): blank},
    )
