"""Mark an answer: the path, then the claim, then the values. What any mainstream textbook does is right."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP, Vector, dot
from simplex_widgets.core.simplex.method import Method
from simplex_widgets.core.simplex.rules import AnyRule, Rule
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.simplex.textbooks import is_books_pivot, outcome_with_artificials
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis, Move
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two, phase_two
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.answers import answer_name, answer_number, is_rounded, unrounded
from simplex_widgets.homework.mark import Mark, no_marks
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.words.voice import Mistake

from . import words
from .stopping import LastRightTableau

CLAIMS = ("optimal", "unbounded", "infeasible")
PATH_SHARE = Fraction(7, 10)


def proved(method: Method, t: Basis) -> str | None:
    """Return what `t` proves, by the method's own test or by a book's."""
    outcome = method.outcome(t)
    return outcome_with_artificials(t) if not outcome and t.form.artificials and t.is_feasible else outcome


def mistake_in(v: Verdict[Basis]) -> Mistake | None:
    if v.after is None:
        return words.no_possible_pivot(v)
    if v.lawful:
        # A learner's own rule is not asked once the problem is settled, and a random one fixes nothing.
        is_bound = v.rule and v.rule.repeats and (isinstance(v.rule, Rule) or v.rule_choice)
        return words.not_the_rules(v.rule) if v.rule and is_bound and not v.follows_rule else None
    if is_books_pivot(v.before, v.move):
        return None
    coaching = v.method.voice.coaching
    return words.past_the_end(coaching.table_name) if v.method.outcome(v.before) else coaching.mistake(v)


@dataclass(frozen=True)
class Marker:
    start: Tableau
    method: Method
    rule: AnyRule | None
    ask_values: bool = False
    accept_rounded: bool = False

    def mark(self, work: MovesWork) -> Mark:
        try:
            moves = work.checked_moves()
        except InputError as error:
            return no_marks(Mistake("malformed answer", str(error)))
        last, table_name = self._last_right(moves), self.method.voice.coaching.table_name
        outcome = proved(self.method, last.tableau)
        claim = work.claim.strip().lower() if isinstance(work.claim, str) else None
        if not moves and (outcome is None or work.claim is None or work.claim is ...):
            return no_marks(words.no_pivots(table_name) if claim in CLAIMS else words.NO_ANSWER)
        if last.mistake or outcome is None:
            return Mark(
                self._share_of(last, outcome),
                last.mistake or words.stopped_early(last.tableau, table_name),
                last,
            )
        last = last._replace(is_on_the_way=not moves and claim != outcome)
        if claim != outcome:
            fault = words.wrong_claim(claim, outcome, table_name) if claim in CLAIMS else words.NO_RESULT
            return Mark(PATH_SHARE if moves else Fraction(0), fault, last)
        mistake = _value_fault(last.tableau, work) if self.ask_values and outcome == "optimal" else None
        if mistake is words.ROUNDED and self.accept_rounded:
            return Mark(Fraction(1), None, last, words.RIGHT_BUT_ROUNDED)
        return Mark((1 + PATH_SHARE) / 2 if mistake else Fraction(1), mistake, last, words.RIGHT)

    def _last_right(self, moves: list[Move]) -> LastRightTableau:
        t, were_basic = self.start, set[str]()
        for done, move in enumerate(moves):
            t = phase_two(t) if is_ready_for_phase_two(t) else t
            try:
                entering = answer_name(move[0], self.start.form, t.nonbasic)
                rows = [x for x in t.basis if entering in t.variables and t.entry(entering, x)]
                leaving = answer_name(move[1], self.start.form, rows)
                if leaving in were_basic and leaving not in t.basis:
                    return LastRightTableau(
                        t, done, self.method, words.at_move(done + 1, move, words.has_left(leaving))
                    )
                verdict = self.method.verdict(t, entering, leaving, self.rule)
            except InputError as error:
                return LastRightTableau(
                    t, done, self.method, words.at_move(done + 1, move, Mistake("no such entry", str(error)))
                )
            if mistake := mistake_in(verdict):
                return LastRightTableau(t, done, self.method, words.at_move(done + 1, move, mistake), verdict)
            assert verdict.after is not None
            t = verdict.after
            were_basic.add(leaving)
        return LastRightTableau(phase_two(t) if is_ready_for_phase_two(t) else t, len(moves), self.method)

    def _share_of(self, last: LastRightTableau, outcome: str | None) -> Fraction:
        left = 0 if outcome else len(solve(last.tableau, None, self.method.name, progress=False).moves)
        # Going round a cycle earns nothing.
        done = min(last.pivots, len(solve(self.start, self.rule, self.method.name, progress=False).moves))
        return PATH_SHARE * Fraction(done, done + max(left, 1))


def _value_fault(t: Tableau, work: MovesWork) -> Mistake | None:
    """Any optimal point counts, and not only this tableau's."""
    lp = t.lp
    try:
        typed = _coordinates(t, work.x)
        if typed is None or any(value is None or not str(value).strip() for value in (*typed, work.z)):
            return words.values_missing(lp)
        x = tuple(
            answer_number(value, words.value_of(name)) for name, value in zip(lp.names, typed, strict=True)
        )
        z = answer_number(work.z, words.value_of(lp.objective_name))
    except InputError as error:
        return Mistake(words.NOT_UNDERSTOOD, str(error))
    best = _objective_at(lp, t.coordinates)
    is_optimum = _is_optimum(lp, x, best)
    misread = []
    if not is_optimum and not _is_optimum(lp, tuple(map(unrounded, typed)), best):
        for name, text, value, right in zip(lp.names, typed, x, t.coordinates, strict=True):
            if value != right and not is_rounded(text, right):
                misread.append((text, right, words.x_misread(t, name)))
    if z != best and not is_rounded(work.z, best):
        misread.append((work.z, best, words.z_misread(lp, has_wrong_sign=z == -best)))
    if misread:
        plain = (mistake for text, right, mistake in misread if not is_rounded(text, right, least_places=1))
        return next(plain, words.TOO_ROUGH)
    return None if is_optimum and z == best else words.ROUNDED


def _is_optimum(lp: LP, x: Vector, best: Fraction) -> bool:
    return _objective_at(lp, x) == best and all(row.holds(x) for row in lp.all_constraints)


def _objective_at(lp: LP, x: Vector) -> Fraction:
    return dot(lp.c, x) + lp.constant


def _coordinates(t: Tableau, x: Any) -> list[Any] | None:
    """Read the problem's own variables, from a dict, a list or "(2, 6)". Slacks after them are passed over."""
    form = t.lp.standard_form
    names = t.lp.names
    if isinstance(x, Mapping):
        named = {answer_name(str(key), t.form): value for key, value in x.items()}
        return [named.get(name) for name in names]
    try:
        listed = _split(x.strip("()[] "), len(names)) if isinstance(x, str) else list(x)
    except TypeError:
        return None
    has_slacks = (
        len(listed) in (len(form.variables), len(t.variables)) and form.variables[: len(names)] == names
    )
    return listed[: len(names)] if has_slacks or len(listed) == len(names) else None


def _split(point: str, count: int) -> list[str]:
    """A comma with no space after it is a decimal one, unless that leaves too few numbers."""
    listed = re.split(r", +|; *", point)
    return listed if len(listed) >= count else point.split(",")
