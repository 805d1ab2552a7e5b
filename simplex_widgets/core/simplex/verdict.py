"""What a pivot does, as data. Its method's voice words it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, ClassVar, Generic, TypeVar

from simplex_widgets import conveniences
from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.tableau.basis import Basis, Move, Pick
from simplex_widgets.core.tableau.phases import has_found_start

from .ratio_test import RatioTest
from .rules import AnyRule, Rule
from .textbooks import rule_allows

if TYPE_CHECKING:
    from simplex_widgets.core.tableau.layouts import Layout
    from simplex_widgets.render.parts import Part

    from .method import Method

Judged = TypeVar("Judged", bound=Basis, covariant=True)


@dataclass(frozen=True, repr=False)
class Verdict(Generic[Judged]):
    """The judgement of one pivot, from `t.judge(entering, leaving)` or a widget's `click`. Print it to read why.

    `kind` names what the pivot does, `lawful` says whether the method may take it, and `negative` holds the
    variables that it makes negative. `after` is the next tableau, or None where no pivot is possible.
    `rule_choice` is what `rule` does here, if a rule was named.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> verdict = lp.tableau().judge("x1", "x5")
    >>> verdict.kind, verdict.lawful, verdict.negative
    ('infeasible', False, {'x3': Fraction(-2, 1)})
    """

    stalling_kind: ClassVar[str] = "degenerate"

    method: Method
    kind: str
    entering: str
    leaving: str
    before: Judged
    after: Judged | None = None
    lawful: bool = False
    rule: AnyRule | None = None
    rule_choice: Pick | None = None

    def __repr__(self) -> str:
        return conveniences.verdict_text(self)

    def _repr_html_(self) -> str:
        return conveniences.verdict_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return conveniences.verdict_parts(self, layout)

    @property
    def entry(self) -> Fraction:
        return self.before.entry(self.entering, self.leaving)

    @property
    def move(self) -> Move:
        return self.entering, self.leaving

    @property
    def ratio_test(self) -> RatioTest | None:
        """The test that this pivot passes or fails."""
        if self.kind == "basic_column":
            return None
        return self.method.ratio_test(self.before, self.method.first_of(*self.move))

    @property
    def negative(self) -> dict[str, Fraction]:
        """The variables that the pivot leaves negative, with their values."""
        return self.after.negative if self.after else {}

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
        # Rules have nothing to say on how a leftover artificial is driven out.
        if self.rule_choice == self.move or (self.lawful and has_found_start(self.before)):
            return True
        return (
            self.lawful
            and isinstance(self.rule, Rule)
            and self.rule.repeats
            and self._is_allowed_by(self.rule)
        )

    def _is_allowed_by(self, rule: Rule) -> bool:
        return rule_allows(rule, self.before, self.entering, self.leaving)


def no_pivot_kind(t: Basis, entering: str, leaving: str) -> str | None:
    """The kind of a click that cannot be carried out, in any method."""
    entry = t.entry(entering, leaving)
    return "basic_column" if entering in t.basis else None if entry else "zero_pivot"
