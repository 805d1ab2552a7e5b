"""Questions on the arithmetic of a pivot and on reading a tableau. Each blank is checked exactly."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import pairwise

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import answer_number
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.simplex.ratio_test import Runner
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.tokens import tokens_of
from simplex_widgets.render.marks import NO_MARKS, Marks, line_of
from simplex_widgets.topics.sensitivity.parametric import parameters, span
from simplex_widgets.topics.sensitivity.words import described
from simplex_widgets.words.duality import on_negated_rows
from simplex_widgets.words.symbols import name, number
from simplex_widgets.words.voice import Coaching

from .mistakes import mistake_in

NONE = "none"
Answer = Fraction | str


@dataclass(frozen=True)
class Blank:
    """`slips` names likely wrong answers, and `advice` is for any other. With `options`, it is a choice."""

    right: Answer
    advice: str
    slips: dict[Answer, str] = field(default_factory=dict)
    options: tuple[str, ...] = ()

    def fault(self, typed: object) -> str | None:
        text = str(typed).strip()
        if not text:
            return "Not filled in."
        given: Answer = NONE if text.lower().lstrip("+-−–—") in (NONE, "", "inf", "infinity", "∞") else text
        try:
            given = given if self.options else answer_number(text)
        except InputError:
            if given != NONE and not isinstance(self.right, str):
                return "Write a number such as 3/2 or 1.5."
            names = [token.text for token in tokens_of(text[:100])]
            given = names[0] if given not in (NONE, self.right) and len(names) == 1 else given
        if given == self.right:
            return None
        is_sign_slip = isinstance(given, Fraction) and -given == self.right
        return self.slips.get(given, "A sign slip." if is_sign_slip else self.advice)


@dataclass(frozen=True)
class Question:
    """The `shown` tableaux with their captions, and blanks by (row, column)."""

    prompt: str
    shown: list[tuple[str, Tableau, Marks]]
    blanks: dict[tuple[str, str], Blank]


def ratios(attempt: Attempt[Tableau], layout: Layout) -> Iterator[Question]:
    coaching = attempt.method.voice.coaching
    for v in (step.verdict for step in attempt.walk if step.verdict):
        if not (test := v.ratio_test):
            continue
        blanks = {}
        for runner in test.runners:
            place = (
                (name(runner.variable), "ratio")
                if test.line == "column"
                else ("ratio", name(runner.variable))
            )
            blanks[place] = _ratio_blank(runner, test.chosen, coaching)
        yield Question(
            coaching.ask_ratios.format(chosen=name(test.chosen)),
            [("", v.before, line_of(v.before, test.chosen))],
            blanks,
        )


def _ratio_blank(runner: Runner, chosen: str, coaching: Coaching) -> Blank:
    if runner.ratio is None:
        return Blank(NONE, coaching.no_ratio.format(chosen=name(chosen), other=name(runner.variable)))
    slips: dict[Answer, str] = {runner.room: coaching.undivided}
    slips |= (
        {1 / runner.ratio: "The ratio is upside down."} if runner.ratio else {NONE: "A ratio of 0 counts."}
    )
    return Blank(runner.ratio, coaching.how_to_divide, slips)


def tableau(attempt: Attempt[Tableau], layout: Layout) -> Iterator[Question]:
    if layout.shape != "tableau" or attempt.walk[0].tableau.phase == "big-m":
        raise InputError("Filling in a tableau needs a layout with every column, and no M.")
    for before, step in pairwise(attempt.walk):
        t, after, v = before.tableau, step.tableau, step.verdict
        columns, old, new = [*map(name, after.variables), "RHS"], _numbers(t, layout), _numbers(after, layout)
        if v is None:
            raw = [c * layout.cost_sign for c in after.form.c] + [after.form.constant * layout.corner_sign]
            slip = "That is the objective as given. Price out the basic variables."
            row = {
                ("objective", column): Blank(right, "Substitute for the basic variables.", {given: slip})
                for column, right, given in zip(columns, new[-1], raw, strict=True)
            }
            yield Question(
                "Phase I is done. Give Phase II's objective row.",
                [("", t, NO_MARKS)],
                row if after.has_objective else {},
            )
            continue
        r, k, blanks = t.row_of(v.leaving), t.form.index(v.entering), {}
        for i, (was, now) in enumerate(zip(old, new, strict=True)):
            label = f"row {i + 1}" if i < len(t.basis) else "objective"
            if i < len(t.basis):
                relabel: dict[Answer, str] = {v.leaving: "Relabel the pivot row: that variable has left."}
                blanks[label, "basis"] = Blank(
                    after.basis[i], "Which variable is basic in this row?", relabel
                )
            for j, column in enumerate(columns):
                slips: dict[Answer, str] = {was[j]: "That is the old entry, unchanged."}
                if i == r:
                    slips[was[j] * v.entry] = "Divide the pivot row by the pivot; you multiplied."
                    advice = "Divide the pivot row by the pivot."
                else:
                    slips[was[j] - was[k] * old[r][j]] = (
                        "Wrong multiplier: use the pivot row after it is divided."
                    )
                    slips[2 * was[j] - now[j]] = (
                        "A sign slip: the multiple of the pivot row went the wrong way."
                    )
                    advice = "Check the multiplier: it must make this row 0 in the pivot's column."
                slips[-now[j]] = "A sign slip."
                blanks[label, column] = Blank(now[j], advice, slips)
        yield Question(
            "Pivot on the ringed entry, and fill in the next tableau.",
            [("", t, Marks(v.entering, v.leaving))],
            blanks,
        )


def _numbers(t: Tableau, layout: Layout) -> list[list[Fraction]]:
    rows = [[*row, b] for row, b in zip(t.rows, t.rhs, strict=True)]
    last = [
        *(parts(c)[0] * layout.cost_sign for c in t.reduced_costs),
        parts(t.objective)[0] * layout.corner_sign,
    ]
    return [*rows, last] if t.has_objective else rows


def case(attempt: Attempt[Tableau], layout: Layout) -> Iterator[Question]:
    for t in attempt.tableaux:
        if found := attempt.method.voice.coaching.case(t, attempt.method.outcome(t)):
            slips = dict[Answer, str](found.slips.items())
            blank = Blank(found.right, found.advice, slips, found.options)
            yield Question(
                "Which case is this tableau in?", [("", t, NO_MARKS)], {("this tableau", "case"): blank}
            )


def values(attempt: Attempt[Tableau], layout: Layout) -> Iterator[Question]:
    for t in (step.tableau for step in reversed(attempt.walk) if not step.tableau.artificial_sum):
        advice = "A basic variable has its row's right-hand side; any other is 0."
        blanks = {(name(x), "value"): Blank(value, advice) for x, value in t.x.items()}
        z = parts(t.objective)[0]
        if t.has_objective:
            blanks[name(t.objective_name), "value"] = Blank(
                z,
                "Read the corner.",
                {-z: "In this layout the corner holds the objective with its sign changed."}
                if layout.corner_sign < 0
                else {},
            )
        yield Question("Read the point and the objective off this tableau.", [("", t, NO_MARKS)], blanks)


def duals(attempt: Attempt[Tableau], layout: Layout) -> Iterator[Question]:
    for t in (step.tableau for step in reversed(attempt.walk) if not step.tableau.form.artificials):
        if t.has_objective and t.lp.b:
            pair, advice = (
                t.dual_solution,
                "Work out cB B⁻¹, or look at the reduced cost of that row's slack.",
            )
            blanks = {
                (name(y), "value"): Blank(value, advice)
                for y, value in zip(pair.dual.names, pair.y, strict=True)
            }
            for origin in t.form.origins:
                if origin.kind == "constraint" and origin.sign < 0:
                    place = name(pair.dual.names[origin.source]), "value"
                    blanks[place].slips[-pair.y[origin.source]] = on_negated_rows(t)
            yield Question("Give this tableau's dual solution.", [("", t, NO_MARKS)], blanks)


def ranges(attempt: Attempt[Tableau], layout: Layout) -> Iterator[Question]:
    t = attempt.tableau
    if not t.is_optimal or t.form.artificials:
        raise InputError("Ranges need moves that end at an optimal tableau with no artificial variable.")
    for parameter in parameters(t.lp):
        now, symbol = parameter.value(t.lp), name(str(parameter))
        what = (
            "basic variable stays non-negative" if parameter.vector == "b" else "reduced cost keeps its sign"
        )
        blanks = {}
        for side, end in zip(("lowest", "highest"), span(t, parameter), strict=True):
            slips: dict[Answer, str] = (
                {} if end is None else {end - now: f"That is the change δ. Add it to {number(now)}."}
            )
            blanks[symbol, side] = Blank(
                NONE if end is None else end, f"Add δ to {symbol}, and see that each {what}.", slips
            )
        prompt = (
            f"{described(t.lp, parameter)}, is {number(now)}. Between which values does this basis stay optimal? "
            "Write none where there is no limit."
        )
        yield Question(prompt, [("", t, NO_MARKS)], blanks)


def wrong_step(attempt: Attempt[Tableau], layout: Layout) -> Iterator[Question]:
    verdicts = [step.verdict for step in attempt.walk if step.verdict]
    options = (*(f"pivot {k}" for k in range(1, len(verdicts) + 1)), "all are right")
    first = next((k for k, v in enumerate(verdicts) if mistake_in(v, False)), -1)
    shown = [(options[k], v.before, Marks(v.entering, v.leaving)) for k, v in enumerate(verdicts)]
    blank = Blank(
        options[first],
        attempt.method.voice.coaching.how_to_check,
        options=options,
    )
    yield Question(
        "Which is the first wrong pivot?",
        [*shown, ("result", attempt.walk[-1].tableau, NO_MARKS)],
        {("first wrong", "step"): blank},
    )


TASKS: dict[str, Callable[[Attempt[Tableau], Layout], Iterator[Question]]] = {
    "ratios": ratios,
    "tableau": tableau,
    "case": case,
    "values": values,
    "duals": duals,
    "ranges": ranges,
    "wrong-step": wrong_step,
}
