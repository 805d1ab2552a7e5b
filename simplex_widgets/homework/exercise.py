"""A problem to be solved by hand, and the marking of an answer."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from simplex_widgets import conveniences
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import answer_number
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.attempt import checked_moves
from simplex_widgets.core.simplex.method import method_named
from simplex_widgets.core.simplex.rules import RuleLike
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two, phase_two
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.text import as_problem
from simplex_widgets.render.blocks import styled
from simplex_widgets.render.markup import tag
from simplex_widgets.render.problem import problem_table
from simplex_widgets.words.rules import called
from simplex_widgets.words.symbols import name
from simplex_widgets.words.voice import Coaching, Mistake

from .mistakes import mistake_in

CLAIMS = ("optimal", "unbounded", "infeasible")
PATH_SHARE = Fraction(7, 10)


@dataclass(frozen=True)
class Mark:
    score: float
    mistake: Mistake | None = None

    def __str__(self) -> str:
        return self.mistake.why if self.mistake else "Right: every step is lawful, and the result follows."


class Exercise:
    """A problem to solve by hand, which marks the answer.

    An answer is the `moves`, as (entering, leaving) pairs, and the `claim`: "optimal", "unbounded" or "infeasible".
    With a `rule`, the moves must follow it. With `ask_values`, an optimum also needs x and z.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> exercise = sw.Exercise(lp)
    >>> exercise.score([("x2", "x4"), ("x1", "x5")], "optimal")
    1.0
    >>> exercise.score([("x2", "x4")], "optimal")
    0.35
    """

    def __init__(
        self,
        lp: LP | Tableau | str,
        rule: RuleLike = None,
        *,
        method: str = "two-phase",
        ask_values: bool = False,
    ) -> None:
        problem, self._method = as_problem(lp), method_named(method)
        self.start = problem if isinstance(problem, Tableau) else self._method.start(problem)
        self._method.require_start(self.start)
        self.lp, self.rule, self.method, self.ask_values = self.start.lp, rule, method, ask_values
        self._rule = None if rule is None else self._method.rule(rule)

    def __repr__(self) -> str:
        return f"{self.lp}\n{self.task}"

    def _repr_html_(self) -> str:
        return styled(problem_table(self.lp), tag("p", self.task))

    @property
    def task(self) -> str:
        """What the student is asked to do."""
        how = f" by {called(self._rule)}" if self._rule else ""
        how += self._method.voice.coaching.on_start(self.start)
        values = " For an optimum, give x and z." if self.ask_values else ""
        return f"Pivot to the end{how}. Say whether the problem is optimal, unbounded or infeasible.{values}"

    def check(self, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> None:
        """Raise an AssertionError that explains the first fault, if there is one."""
        if mistake := self.mark(moves, claim, x, z).mistake:
            raise AssertionError(mistake.why)

    def score(self, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> float:
        """0.7 for the path, in proportion to the way lawfully gone, and 0.3 for a result that the path proves."""
        return self.mark(moves, claim, x, z).score

    def feedback(self, moves: Any = None, claim: Any = None, x: Any = None, z: Any = None) -> str:
        """What `check` would say, without raising."""
        return str(self.mark(moves, claim, x, z))

    def widget(
        self, moves: Iterable[Move] = (), mode: str = "explore", layout: str | Layout = "standard"
    ) -> Any:
        """A PivotWidget in which the learner also states the result."""
        return conveniences.exercise_widget(self, moves, mode, layout)

    def practice(
        self, task: str, moves: Iterable[Move] | None = None, layout: str | Layout = "standard"
    ) -> Any:
        """A widget of questions along `moves`, or along the rule's path. The homework page lists the tasks."""
        return conveniences.practice_widget(self, task, moves, layout)

    def mark(self, moves: Any, claim: Any, x: Any = None, z: Any = None) -> Mark:
        try:
            listed = [] if moves is None or moves is ... else checked_moves(moves)
        except InputError as error:
            return Mark(0.0, Mistake("malformed answer", str(error)))
        t, done, mistake = self._walk(listed)
        outcome = self._method.outcome(t)
        if not listed and (outcome is None or claim is None or claim is ...):
            return Mark(
                0.0,
                Mistake("no answer", "Not done yet: copy your moves from the widget, and state the result."),
            )
        if not mistake and outcome is None:
            where = "Phase I" if t.phase == "one" else "the method"
            mistake = Mistake(
                "stopping early",
                f"Your moves are lawful, but {where} has not ended. Look at the last tableau.",
            )
        if mistake:
            left = len(solve(t, None, self.method, progress=False).moves) if outcome is None else 0
            # Going round a cycle earns nothing.
            done = min(done, len(solve(self.start, self._rule, self.method, progress=False).moves))
            return Mark(float(PATH_SHARE * Fraction(done, done + max(left, 1))), mistake)
        if mistake := _claim_fault(claim, outcome, self._method.voice.coaching):
            return Mark(float(PATH_SHARE), mistake)
        if self.ask_values and outcome == "optimal" and (mistake := _value_fault(t, x, z)):
            return Mark(float((1 + PATH_SHARE) / 2), mistake)
        return Mark(1.0)

    def _walk(self, moves: list[Move]) -> tuple[Tableau, int, Mistake | None]:
        """The last tableau lawfully reached, the pivots to it, and the fault that ended the walk."""
        t = self.start
        for done, (entering, leaving) in enumerate(moves):
            t = phase_two(t) if is_ready_for_phase_two(t) else t
            try:
                verdict = self._method.verdict(t, entering, leaving, self._rule)
                mistake = mistake_in(verdict, not verdict.lawful and self._method.outcome(t) is not None)
            except InputError as error:
                mistake = Mistake(
                    "row not relabelled" if leaving in t.nonbasic else "unknown variable", str(error)
                )
            if mistake:
                step = f"Move {done + 1} ({name(entering)} in, {name(leaving)} out) is wrong."
                return t, done, mistake._replace(why=f"{step} {mistake.why}")
            assert verdict.after is not None
            t = verdict.after
        return phase_two(t) if is_ready_for_phase_two(t) else t, len(moves), None


def _claim_fault(claim: Any, outcome: str | None, coaching: Coaching) -> Mistake | None:
    said = claim.strip().lower() if isinstance(claim, str) else None
    if said not in CLAIMS:
        return Mistake(
            "no result stated",
            "Your moves are right. Now state the result, as one of: " + ", ".join(CLAIMS) + ".",
        )
    if said == outcome:
        return None
    needs = {
        "optimal": "That needs a feasible point and no improving column.",
        "unbounded": "That needs a feasible point, and an improving column that no row limits.",
        "infeasible": coaching.proof_of_infeasibility,
    }
    return Mistake(
        f"{outcome} taken for {said}",
        f"Your moves are right, but they do not show that it is {said}. {needs[said]}",
    )


def _value_fault(t: Tableau, x: Any, z: Any) -> Mistake | None:
    names = t.lp.names
    try:
        given = [x[variable] for variable in names] if isinstance(x, Mapping) else list(x)
        values, objective = dict(zip(names, map(answer_number, given), strict=True)), answer_number(z)
    except (KeyError, TypeError, ValueError):
        return Mistake(
            "values missing", f"Give z, and x as a number for each of {', '.join(map(name, names))}."
        )
    if wrong := [variable for variable, value in t.x.items() if values[variable] != value]:
        return Mistake(
            "x misread",
            f"{name(wrong[0])} is misread. A basic variable has its row's value; the others are 0.",
        )
    if objective != t.objective:
        advice = (
            "Mind the sign of the corner."
            if objective == -t.objective
            else "Put x into the objective to check it."
        )
        return Mistake("z misread", f"z is misread. {advice}")
    return None
