"""What a pivot does, as data. `render.explain` words it."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar

from .big_m import Cost
from .display import Displayed
from .phases import drive_out_moves, has_found_start
from .rules import AnyRule, Rule
from .tableau import Tableau

# The entering and the leaving variable. With no leaving one it proves unboundedness; with no entering one, infeasibility.
Pick = tuple[str | None, str | None]


@dataclass(frozen=True, repr=False)
class Verdict(Displayed):
    """The judgement of one pivot; `str(verdict)` explains it.

    `after` is None where no pivot is possible. `lawful` says that the method may take this step.
    `rule_choice` is what `rule` does here, if a rule was named.
    """

    _text = "render.voices:verdict_text"
    _html = "render.voices:verdict_html"
    is_dual: ClassVar[bool] = False

    kind: str
    entering: str
    leaving: str
    before: Tableau
    after: Tableau | None = None
    lawful: bool = False
    rule: AnyRule | None = None
    rule_choice: Pick | None = None

    @property
    def entry(self) -> Fraction:
        return self.before.entry(self.entering, self.leaving)

    @property
    def negative(self) -> dict[str, Fraction]:
        """The variables that the pivot leaves negative, with their values."""
        return {name: value for name, value in self.after.point.items() if value < 0} if self.after else {}

    @property
    def step(self) -> Fraction:
        """The value that the entering variable takes; 0 where there is no pivot."""
        return self.after.point[self.entering] if self.after else Fraction(0)

    @property
    def change(self) -> Cost:
        """The change of the objective: step × reduced cost."""
        return self.before.reduced_cost(self.entering) * self.step

    @property
    def cause(self) -> str | None:
        """Why the result is infeasible: "infeasible_start", "negative_entry" or "ratio_too_large"."""
        if self.kind != "infeasible":
            return None
        if not self.before.is_feasible:
            return "infeasible_start"
        return "negative_entry" if self.entry < 0 else "ratio_too_large"

    @property
    def follows_rule(self) -> bool | None:
        """Whether this is the named rule's pivot; None when no rule was named."""
        if self.rule is None:
            return None
        move, choice = (self.entering, self.leaving), self.rule_choice
        # Rules have nothing to say on how a leftover artificial is driven out.
        if choice == move or (self.lawful and has_found_start(self.before)):
            return True
        return bool(self.lawful and choice and isinstance(self.rule, Rule) and self._ties(self.rule, choice))

    def _ties(self, rule: Rule, choice: Pick) -> bool:
        column, row = choice
        assert column is not None
        return rule.ties(self.before, (column, row), self.entering, self.leaving)


def no_pivot_kind(t: Tableau, entering: str, leaving: str) -> str | None:
    """The kind of a click that cannot be carried out, in any method."""
    entry = t.entry(entering, leaving)
    return "basic_column" if entering in t.basis else None if entry else "zero_pivot"


def judge_primal(t: Tableau, entering: str, leaving: str) -> Verdict:
    if refusal := no_pivot_kind(t, entering, leaving):
        return Verdict(refusal, entering, leaving, t)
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
    return Verdict(kind, entering, leaving, t, after, lawful)
