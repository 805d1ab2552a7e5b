"""The variants of the simplex method: where each starts, how it judges and chooses, and when it ends."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

from .basis import Basis
from .errors import InputError, unknown
from .lp import LP
from .phases import drive_out_moves, has_found_start, proves_infeasible
from .rules import RULES, AnyRule, Draw, RuleLike, rule_named
from .start import feasible_start, tableau_at
from .tableau import Phase, Tableau
from .verdict import Pick, Verdict, judge_primal

FIRST_DRAW = Draw()


@dataclass(frozen=True)
class Method:
    """The primal method, with artificial variables handled in `phase`."""

    is_dual: ClassVar[bool] = False

    name: str
    phase: Phase = "one"

    def rule(self, rule: RuleLike) -> AnyRule:
        """The rule for a name or function; for None, one that always ends."""
        return rule_named(rule)

    def start(self, lp: LP) -> Tableau:
        form, basis = feasible_start(lp.standard_form)
        return tableau_at(form, basis, self.phase if form.artificials else "plain")

    def applies(self, t: Basis) -> bool:
        """The method can go on from `t`."""
        return t.is_feasible

    def require_start(self, t: Basis) -> None:
        if not self.applies(t):
            way = 'Its costs suit method="dual". Use that, or pass' if t.is_dual_feasible else "Pass"
            raise InputError(
                f"This basis is infeasible, so the method cannot start from it. {way} the LP itself."
            )

    def ordered(self, t: Tableau) -> Tableau:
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

    def judge(self, t: Tableau, entering: str, leaving: str) -> Verdict:
        return judge_primal(t, entering, leaving)

    def verdict(
        self, t: Tableau, entering: str, leaving: str, rule: RuleLike = None, draw: Draw = FIRST_DRAW
    ) -> Verdict:
        """`judge`, with what `rule` would have done."""
        verdict = self.judge(t, entering, leaving)
        if rule is None:
            return verdict
        named = self.rule(rule)
        return replace(
            verdict, rule=named, rule_choice=self.choose(t, named, draw) if self.applies(t) else None
        )


PRIMAL = Method("two-phase")


def method_named(name: str) -> Method:
    from .dual_simplex import DUAL

    methods = {method.name: method for method in (PRIMAL, Method("big-m", "big-m"), DUAL)}
    if not isinstance(name, str) or name not in methods:
        raise unknown("method", name, methods)
    return methods[name]
