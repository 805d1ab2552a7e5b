"""What a student concludes, against what their own working gives."""

from __future__ import annotations

import re
from fractions import Fraction
from functools import cached_property

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import dot
from simplex_widgets.core.tableau.start import tableau_at
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.answers import plain_label
from simplex_widgets.formats.tableaux.vocabulary import OBJECTIVES
from simplex_widgets.topics.integer.solve import IntegerSolution, solve_integer
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import point

from . import audit
from . import conclusion_words as words
from .answer import Answer, best_answers, is_settled, last_answer
from .equalities import Figure
from .findings import Findings, Slip
from .following import FollowedWorking
from .interpreted import InterpretedTableau
from .ledger import Fate, Unchecked
from .outcome import outcome_of, own_values
from .rounding import agrees, size
from .statements import NO_OPTIMUM, NOT_OPTIMAL, ONE_OPTIMUM, SEVERAL_OPTIMA, Claim, Sentence
from .written import RHS, Values

MOST_NODES = 300
_WHOLE_PROBLEM = re.compile(r"(?i)\b(?:problem|lpp?|program(?:me)?|answer|conclusion)\b")
_OBJECTIVES = (OBJECTIVES - {"w"}) | {"c", "value", "revenue"}


def check_conclusion(run: FollowedWorking, sentences: list[Sentence]) -> None:
    read = [each for each in sentences if each.statements]
    if run.is_complete and read:
        # After branches, the answer is the best whole point, wherever in the working it was found.
        best = best_answers(run)
        says_optimal = any(said.claim == "optimal" for each in read for said in each.statements)
        answers = best if best and says_optimal else [last_answer(run), *best]
        trials = [_Conclusion(answer, run.found.trial()).check(read) for answer in answers]
        run.found.take(min(trials, key=lambda trial: len(trial.slips)))
    run.found.unjudged += [
        Unchecked(each.text, why="" if each.statements else words.NOT_READ)
        for each in sentences
        if not each.statements or not run.is_complete
    ]


class _Conclusion:
    def __init__(self, answer: Answer, found: Findings) -> None:
        self.answer, self.found = answer, found
        self.stated: dict[str, Figure] = {}
        self.has_wrong_claim = False
        # The values that are rightly read off a tableau that is not optimal.
        self.so_far: list[str] = []
        # The dual's values that are stated as if they were the problem's.
        self.of_dual: list[str] = []

    @property
    def now(self) -> InterpretedTableau:
        return self.answer.node.last

    def check(self, sentences: list[Sentence]) -> Findings:
        answer = self.answer
        names_relaxation = any(each.subject == "relaxation" for each in sentences)
        claims = [said for each in sentences for said in each.statements]
        gives_optimum = any(said.claim == "optimal" for said in claims) and any(
            said.figure for said in claims
        )
        for sentence in sentences:
            if sentence.subject == "relaxation" and answer.node.parent:
                self._leave(sentence.text, words.WHICH_RELAXATION)
            elif sentence.subject == "dual" and not answer.run.posing.is_dual:
                self._leave(sentence.text, words.NO_DUAL)
            elif self._is_about_other_sense(sentence):
                self._leave(sentence.text, words.other_sense(answer))
            elif self._is_unproved_optimum(sentence):
                self._leave(sentence.text, words.NOT_PROVED)
            elif (sentence.is_answer or gives_optimum) and not sentence.subject and not names_relaxation:
                self._check_sentence(sentence._replace(subject="integer"))
            else:
                self._check_sentence(sentence)
        self._check_values_of_dual(gives_optimum)
        if self.so_far:
            self._confirm(words.only_so_far(list(dict.fromkeys(self.so_far)), self.now))
        self._check_objective()
        return self.found

    def _check_sentence(self, sentence: Sentence) -> Findings:
        for said in sentence.statements:
            self._check_statement(said, sentence)
        return self.found

    def _check_statement(self, said: Claim, sentence: Sentence) -> None:
        answer, subject, is_of_dual = self.answer, sentence.subject, sentence.subject == "dual"
        outcome = outcome_of(self.now) if is_of_dual else answer.outcome
        if said.figure:
            self._check_value(said, said.figure, own_values(self.now) if is_of_dual else answer.own)
        elif said.claim in (ONE_OPTIMUM, SEVERAL_OPTIMA):
            if self._check_claim("optimal", answer.outcome):
                self._check_count(said.claim)
        elif said.claim == answer.outcome == "optimal" and subject == "integer" and answer.fractional:
            self._report_claim(said.claim, words.not_whole(answer))
        elif said.claim in ("infeasible", NO_OPTIMUM) and self._is_only_branch_infeasible:
            if _WHOLE_PROBLEM.search(sentence.text) and self._best_whole.status == "optimal":
                self._report_claim(said.claim, words.only_branch_infeasible(answer))
            else:
                self._leave(sentence.text, words.only_of_branch(answer))
        elif self._has_other_sense(said) and said.claim == outcome:
            # The value that is given with that sense is judged by itself.
            return
        elif said.infinity == (-1 if (self.now.form.lp if is_of_dual else answer.lp).sense == "max" else 1):
            self._check_other_infinity(said, sentence.text, outcome)
        else:
            self._check_claim(said.claim, outcome, is_of_dual)

    @property
    def _is_only_branch_infeasible(self) -> bool:
        answer, run = self.answer, self.answer.run
        is_branch = bool(answer.node.parent) and answer.outcome == "infeasible"
        return is_branch and (not is_settled(run) or bool(best_answers(run)))

    def _check_values_of_dual(self, gives_optimum: bool) -> None:
        """They may stand beside the problem's own values, but not in their place."""
        answer = self.answer
        is_in_their_place = self.stated.keys().isdisjoint(answer.lp.names) and not self.found.slips
        if self.of_dual and gives_optimum and is_in_their_place:
            self._report_claim("optimal", words.point_of_dual(answer, self.of_dual))
            return
        for text in self.of_dual:
            self._confirm(f"{text}, in the dual")

    def _check_other_infinity(self, said: Claim, text: str, outcome: str | None) -> None:
        """It is the one that the objective does not improve towards."""
        if outcome == "infeasible":
            self._leave(text, words.NO_VALUE)
        elif outcome != "unbounded":
            self._check_claim(said.claim, outcome)
        elif said.name not in (None, self.answer.objective_name.lower()):
            self._leave(text, words.OTHER_OBJECTIVE)
        else:
            self._report_claim(said.claim, words.wrong_infinity(self.now))

    @cached_property
    def _best_whole(self) -> IntegerSolution:
        return solve_integer(self.answer.run.posing.given, max_nodes=MOST_NODES, progress=False)

    def _is_unproved_optimum(self, sentence: Sentence) -> bool:
        """Its values are not the tableau's, and are those of a best point in whole numbers."""
        answer, lp = self.answer, self.answer.run.posing.given
        if not lp.integer or sentence.subject in ("relaxation", "dual"):
            return False
        values = [said for said in sentence.statements if said.figure]
        has_other_claim = any(said.claim not in ("", "optimal") for said in sentence.statements)
        trial = _Conclusion(answer, self.found.trial())._check_sentence(sentence._replace(statements=values))
        if has_other_claim or not trial.slips:
            return False
        stated = {self._meant(said, answer.own): said.figure.value for said in values if said.figure}
        best, names = self._best_whole, answer.lp.names
        if best.status != "optimal" or best.x is None:
            return False
        x = tuple(stated.get(own, best.x[name]) for own, name in zip(names, lp.names, strict=True))
        return (
            not stated.keys().isdisjoint([*names, answer.objective_name])
            and all(
                value.denominator == 1 for name, value in zip(lp.names, x, strict=True) if name in lp.integer
            )
            and all(row.holds(x) for row in lp.all_constraints)
            and dot(lp.c, x) + lp.constant
            == best.objective
            == stated.get(answer.objective_name, best.objective)
        )

    def _leave(self, text: str, why: str) -> None:
        if Unchecked(text, why=why) not in self.found.unjudged:
            self.found.unjudged.append(Unchecked(text, why=why))

    def _confirm(self, text: str) -> None:
        self.found.concluded += [] if text in self.found.concluded else [text]

    def _check_claim(self, claim: str, outcome: str | None, is_of_dual: bool = False) -> bool:
        answer, run = self.answer, self.answer.run
        is_open = bool(answer.node.parent) and not is_settled(run)
        if claim == NOT_OPTIMAL:
            is_right = outcome != "optimal" or bool(answer.fractional) or is_open
        else:
            is_right = claim == outcome or (claim == NO_OPTIMUM and outcome in ("unbounded", "infeasible"))
        if not self.now.goals:
            self._leave(claim, words.NO_OBJECTIVE_ROW)
        elif outcome == NO_OPTIMUM and claim in ("unbounded", "infeasible"):
            self._leave(claim, words.DUAL_CANNOT_TELL)
        elif is_right and claim == "optimal" and is_open and not answer.fractional:
            self._check_open_branches()
        elif is_right:
            self._confirm(
                words.confirmed(answer, outcome if claim == NO_OPTIMUM and outcome else claim, is_of_dual)
            )
        else:
            self._report_claim(claim, words.wrong_claim(answer, claim))
        return is_right

    def _report_claim(self, claim: str, said: Explanation) -> None:
        if not self.has_wrong_claim:
            self.found.slips.append(
                Slip(self.now.written.number, None, None, claim, self.answer.outcome, "conclusion", said)
            )
        self.has_wrong_claim = True

    def _check_open_branches(self) -> None:
        """A branch may be closed by eye, with no tableau. So leaving one open is a slip only if it holds better."""
        answer, best = self.answer, self._best_whole
        if (
            best.status == "optimal"
            and not self.found.has_slip
            and best.objective != answer.exact.get(answer.objective_name)
        ):
            self._report_claim("optimal", words.better_elsewhere(answer))
        else:
            self._leave("optimal", words.STILL_OPEN)

    def _check_count(self, claim: str) -> None:
        is_plain = not (self.found.has_slip or self.answer.lp.integer or self.answer.run.posing.is_dual)
        t = _without_artificials(self.now) if is_plain else None
        if t is None:
            self._leave(claim, "")
        elif (t.other_optimum is None) == (claim == ONE_OPTIMUM):
            self._confirm(claim)
        else:
            said = words.wrong_count(self.now, t.other_optimum.x if t.other_optimum else None)
            self.found.slips.append(
                Slip(self.now.written.number, None, None, claim.split()[0], None, "conclusion", said)
            )

    def _check_value(self, said: Claim, figure: Figure, values: Values) -> None:
        answer, now = self.answer, self.now
        name = self._meant(said, values)
        text = words.value(
            said.name if isinstance(said.name, str) else words.name_for(answer, name, said), figure
        )
        if figure.arithmetic:
            self._leave(figure.arithmetic, words.ONLY_THE_RESULT)
        if name is None and isinstance(said.name, int):
            self._leave(point(said.point), words.OTHER_LENGTH)
            return
        if name is None or self.has_wrong_claim:
            self._leave(text, "" if self.has_wrong_claim else words.NOT_IN_THE_WORKING)
            return
        unit = Fraction(1, 10**figure.places) if figure.places else now.written.unit
        exact = answer.exact if values is answer.own else {}
        if any(agrees(figure.value, each[name], unit) for each in (values, exact) if name in each):
            if figure.value and self._has_other_sense(said):
                self._leave(f"{said.sense} {text}", words.other_sense(answer))
            elif now.artificials_left or now.negative_rows:
                self._leave(text, words.NOT_FEASIBLE)
            elif answer.run.found.ledger.count(Fate.IN_DOUBT) and not (
                name in exact and agrees(figure.value, exact[name], unit)
            ):
                self._leave(text, words.IN_DOUBT)
            elif answer.outcome != "optimal":
                self.so_far.append(text)
            elif (
                answer.run.posing.is_dual
                and values is answer.own
                and name not in (*answer.lp.names, answer.objective_name)
            ):
                self.of_dual.append(text)
            else:
                self._confirm(text)
            self.stated |= {name: figure} if values is answer.own else {}
        elif self._is_other_optimum(said) or self._is_negated(said, name, figure, unit):
            self._confirm(f"{said.sense} {text}".strip())
        else:
            explained = words.misread(answer, name, figure, values[name])
            self.found.slips.append(
                Slip(now.written.number, name, "rhs", figure.value, values[name], "conclusion", explained)
            )

    def _meant(self, said: Claim, values: Values) -> str | None:
        """The key among the values that a stated one is for."""
        key, answer, now = said.name, self.answer, self.now
        if isinstance(key, int):
            own = answer.lp.names if values is answer.own else now.form.lp.names
            names = [x for x in dict.fromkeys([*own, *now.written.names]) if x in values]
            lengths = (len(own), len(names), len(set(names) - set(now.form.artificials)))
            return names[key] if len(said.point) in lengths else None
        spelt = {plain_label(name): name for name in values}
        labels = {goal.line.label for goal in now.goals if goal.meaning and goal.meaning.kind != "one"}
        given = answer.run.posing.given
        if key in values:
            return key
        if key is None or key in labels or key == given.objective_name:
            return answer.objective_name if answer.objective_name in values else None
        if plain_label(key) in spelt:
            return spelt[plain_label(key)]
        # The student may have given the problem's variables other names in the tableaux.
        if key in given.names:
            return answer.lp.names[given.names.index(key)]
        is_objective = key.lower() in _OBJECTIVES or bool(said.sense)
        return answer.objective_name if is_objective and answer.objective_name in values else None

    def _is_negated(self, said: Claim, name: str, figure: Figure, unit: Fraction) -> bool:
        """It is the objective negated, under another name than the problem's or with the other sense."""
        answer = self.answer
        if name != answer.objective_name or not agrees(-figure.value, answer.own[name], unit):
            return False
        is_own_row = said.name != answer.run.posing.given.objective_name and any(
            goal.line.label == said.name and agrees(figure.value, goal.line.values[RHS], unit)
            for goal in self.now.goals
            if RHS in goal.line.values
        )
        return self._has_other_sense(said) or (is_own_row and self.now.form.lp.sense == "min")

    def _has_other_sense(self, said: Claim) -> bool:
        senses = {self.answer.lp.sense, self.now.form.lp.sense}
        return said.sense in ("max", "min") and said.sense not in senses

    def _is_about_other_sense(self, sentence: Sentence) -> bool:
        """With no value of the objective in it, nothing shows whether it means the objective negated."""
        parts = [said for said in sentence.statements if self._has_other_sense(said)]
        return bool(parts) and not any(said.figure for said in parts)

    def _is_other_optimum(self, said: Claim) -> bool:
        """A point that is as good as the tableau's, and is allowed."""
        answer, lp, x = self.answer, self.answer.lp, said.point
        if answer.outcome != "optimal" or len(x) != len(lp.names) or isinstance(said.name, str) or lp.integer:
            return False
        is_as_good = dot(lp.c, x) + lp.constant == answer.exact.get(answer.objective_name)
        return is_as_good and all(row.holds(x) for row in lp.all_constraints)

    def _check_objective(self) -> None:
        """The second test: a stated z is the objective at the stated point."""
        answer, stated = self.answer, self.stated
        z = stated.get(answer.objective_name)
        is_real = not self.now.artificials_left and not self.now.form.limit and answer.exact
        if z is None or self.found.has_slip or not is_real or not set(answer.lp.names) <= set(stated):
            return
        at: dict[str, Cost] = {x: stated[x].value for x in answer.lp.names}
        room = max(Fraction(1, 10**each.places) if each.places else ZERO for each in stated.values())
        drift = max(size(each.value - answer.exact[x]) for x, each in stated.items() if x in at)
        if not audit.is_objective_at(answer.lp, at, z.value, max(room, self.now.written.unit) + drift):
            due = dot(answer.lp.c, [stated[x].value for x in answer.lp.names]) + answer.lp.constant
            said = words.not_the_objective(answer, z, due)
            self.found.slips.append(
                Slip(self.now.written.number, answer.objective_name, "rhs", z.value, due, "conclusion", said)
            )


def _without_artificials(now: InterpretedTableau) -> Tableau | None:
    t = now.exact
    is_plain = t is not None and not t.form.limit and not set(t.basis) & set(t.form.artificials)
    return tableau_at(t.form.without(()), t.basis) if t and is_plain else None
