"""The words of the primal method and of the dual simplex method, under one set of names."""

from collections.abc import Callable
from typing import NamedTuple

from ..core.layouts import STANDARD, Layout
from ..core.methods import Method
from ..core.tableau import Tableau
from ..core.verdict import Pick, Verdict
from . import (
    explain,
    explain_dual,
    explain_dual_state,
    explain_parts,
    explain_rules,
    explain_state,
    hints,
    working,
)
from .phrases import Explanation, sentences


class Voice(NamedTuple):
    invitation: str
    explain: Callable[[Verdict, Layout], Explanation]
    on_rule: Callable[[Verdict, Layout], Explanation | None]
    ratio_test: Callable[[Verdict, Layout], list[str]]
    state: Callable[[Tableau, Layout], Explanation]
    chosen: Callable[[Tableau, str, str, Layout], Explanation | None]
    ladder: Callable[[Tableau, Pick | None, Layout], list[str]]

    def hint(self, t: Tableau, choice: Pick | None, level: int, layout: Layout) -> Explanation:
        ladder = self.ladder(t, choice, layout)
        shown = min(level, len(ladder))
        return Explanation(
            f"Hint {shown} of {len(ladder)}." if len(ladder) > 1 else "Hint.", ladder[shown - 1]
        )


PIVOT_INVITATION = (
    "Click an entry to pivot on it: its column's variable enters the basis, and its row's leaves."
)
_PRIMAL = Voice(
    PIVOT_INVITATION,
    explain.explain,
    explain_rules.on_rule,
    lambda verdict, _: working.ratio_test(verdict),
    explain_state.state,
    explain_parts.chosen_column,
    hints.ladder,
)
_DUAL = Voice(
    "Choose the row first: click its label to see its ratios. Then click the entry in the column that enters.",
    explain_dual.explain,
    explain_dual.on_rule,
    explain_dual.ratio_test,
    explain_dual_state.state,
    explain_dual_state.chosen_row,
    explain_dual_state.ladder,
)


def voice(of: Method | Verdict) -> Voice:
    return _DUAL if of.is_dual else _PRIMAL


def verdict_text(verdict: Verdict) -> str:
    return sentences(*map(str, _with_rule(verdict)))


def verdict_html(verdict: Verdict) -> str:
    return "".join(part.html() for part in _with_rule(verdict))


def _with_rule(verdict: Verdict) -> list[Explanation]:
    words = voice(verdict)
    return list(filter(None, [words.explain(verdict, STANDARD), words.on_rule(verdict, STANDARD)]))
