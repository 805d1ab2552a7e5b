"""The variants of the simplex method: where each starts, how it judges and chooses, and when it ends."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

from simplex_widgets import conveniences
from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.basis import AnyBasis, Basis, Phase, Pick
from simplex_widgets.core.tableau.phases import drive_out_moves, has_found_start, proves_infeasible
from simplex_widgets.core.tableau.start import feasible_start, tableau_at
from simplex_widgets.core.tableau.tableau import Tableau

from .ratio_test import RatioTest, Runner
from .rules import RULES, AnyRule, Draw, RuleLike, rule_named
from .verdict import Verdict, no_pivot_kind

FIRST_DRAW = Draw()


@dataclass(frozen=True)
class Method:
    """The primal method, with artificial variables handled in `phase`. A variant overrides what differs."""

    # The method to offer where this one cannot start.
    fallback: ClassVar[str | None] = None
    perturbs_rhs: ClassVar[bool] = True
    # It starts with optimal costs at a point outside the region, and needs no artificial variable.
    starts_outside: ClassVar[bool] = False

    name: str
    voice: conveniences.Voice
    phase: Phase = "one"

    def rule(self, rule: RuleLike) -> AnyRule:
        """The rule for a name or function; for None, one that always ends."""
        return rule_named(rule)

    def start(self, lp: LP) -> Tableau:
        form, basis = feasible_start(lp.standard_form)
        return tableau_at(form, basis, self.phase if form.artificials else "plain")

    def first_tableau(self, problem: LP | Tableau) -> Tableau:
        return self.ordered(problem) if isinstance(problem, Tableau) else self.start(problem)

    def admit(self, t: Basis) -> None:
        """Raise if not even a pivot by hand from `t` could be judged."""

    def has_goal(self, t: Basis) -> bool:
        """There is an end to work towards, and not just pivots to try."""
        return t.has_objective

    def applies(self, t: Basis) -> bool:
        """The method can go on from `t`."""
        return t.is_feasible

    def require_start(self, t: Basis) -> None:
        if not self.applies(t):
            raise InputError(str(self.voice.no_start(t)))

    def ordered(self, t: AnyBasis) -> AnyBasis:
        """`t`, as a fresh start if a pivot by hand has spoilt the order on which the lexicographic rule rests."""
        return t if t.is_lexicographically_positive(t.lexicographic_order) else t.anchored()

    def stalls(self, t: Basis, entering: str, leaving: str) -> bool:
        """This lawful pivot leaves the objective as it is."""
        return t.is_at_zero(leaving)

    def outcome(self, t: Basis) -> str | None:
        """What `t` proves of the problem: "optimal", "unbounded", "infeasible", or nothing yet."""
        if proves_infeasible(t):
            return "infeasible"
        return "optimal" if t.is_optimal else "unbounded" if t.is_unbounded else None

    def first_of(self, entering: str, leaving: str) -> str:
        """The variable of a pivot that is chosen first. The ratio test gives the other."""
        return entering

    def may_choose(self, t: Basis, variable: str) -> bool:
        """`variable` is of the sort that is chosen first."""
        return variable not in t.basis

    def ratio_test(self, t: Basis, chosen: str) -> RatioTest | None:
        runners = tuple(map(Runner, t.basis, t.rhs, t.column(chosen)))
        return RatioTest("column", chosen, runners, t.leaving_choices(chosen) if t.is_feasible else ())

    def choose(self, t: Basis, rule: AnyRule, draw: Draw) -> Pick | None:
        """The rule's next pivot where the method applies; None at the end of a phase."""
        if t.form.artificials:
            if has_found_start(t):
                return next(iter(drive_out_moves(t)), None)
            if proves_infeasible(t):
                return None
        choice = rule.choose(t, draw)
        if choice and choice[1] is None and t.artificial_sum:
            # With an artificial still positive, a column with no limit proves nothing.
            return RULES["bland"].choose(t, draw)
        return choice

    def suggest(self, t: Basis, rule: RuleLike, draw: Draw) -> Pick | None:
        """The rule's next pivot or, with nothing to work towards, any lawful one."""
        if not self.applies(t):
            return None
        if not self.has_goal(t):
            return next(((name, row) for name in t.nonbasic for row in t.leaving_choices(name)), None)
        return self.choose(t, self.rule(rule), draw)

    def proof(self, t: Basis) -> Pick | None:
        """The column, or the row, that settles the problem with no further pivot."""
        column = t.unbounded_column
        return None if column is None else (column, None)

    def judge(self, t: AnyBasis, entering: str, leaving: str) -> Verdict[AnyBasis]:
        if refusal := no_pivot_kind(t, entering, leaving):
            return Verdict(self, refusal, entering, leaving, t)
        after = t.pivot(entering, leaving)
        rate, is_positive = t.gain_rate(entering), t.entry(entering, leaving) > 0
        if not after.is_feasible:
            kind = "infeasible"
        elif not t.is_feasible:
            kind = "restoring"
        elif rate and t.rhs[t.row_of(leaving)]:
            kind = "improving" if rate > 0 else "worsening"
        else:
            kind = "degenerate" if rate > 0 and is_positive else "sideways"
        if has_found_start(t):
            lawful = (entering, leaving) in drive_out_moves(t) or kind == "degenerate"
        elif t.has_objective:
            lawful = kind in ("improving", "degenerate")
        else:
            lawful = kind == "sideways" and is_positive
        return Verdict(self, kind, entering, leaving, t, after, lawful)

    def verdict(
        self, t: AnyBasis, entering: str, leaving: str, rule: RuleLike = None, draw: Draw = FIRST_DRAW
    ) -> Verdict[AnyBasis]:
        """`judge`, with what `rule` would have done."""
        verdict = self.judge(t, entering, leaving)
        if rule is None:
            return verdict
        named = self.rule(rule)
        return replace(
            verdict, rule=named, rule_choice=self.choose(t, named, draw) if self.applies(t) else None
        )


def method_named(name: str) -> Method:
    if not isinstance(name, str) or name not in conveniences.METHODS:
        raise unknown("method", name, conveniences.METHODS)
    return conveniences.METHODS[name]
