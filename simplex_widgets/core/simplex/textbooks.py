"""Where textbooks differ from this package's own way, and are right too.

Books drop an artificial variable's column once it has left, go on until no column improves although M's part
has settled the problem, keep an artificial basic at 0 through Phase II, and walk between optima.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.tableau.basis import Basis, Move
from simplex_widgets.core.tableau.phases import has_found_start, leftovers

from .rules import Draw, Rule


@dataclass(frozen=True)
class _Reading:
    """A basis as one book shows it to a rule: with these columns to choose from, and this order for ties."""

    t: Basis
    columns: tuple[str, ...]
    lexicographic_order: tuple[str, ...]

    def entering_choices(self) -> tuple[str, ...]:
        return self.columns

    def largest_coefficient(self) -> str | None:
        return max(self.columns, key=self.t.gain_rate, default=None)

    def leaving_choices(self, entering: str) -> tuple[str, ...]:
        return self.t.leaving_choices(entering)

    def gain_rate(self, name: str) -> Cost:
        return self.t.gain_rate(name)

    def step(self, entering: str) -> Fraction | None:
        return self.t.step(entering)

    def column(self, name: str) -> tuple[Fraction, ...]:
        return self.t.column(name)

    def entry(self, entering: str, leaving: str) -> Fraction:
        return self.t.entry(entering, leaving)


def _readings(t: Basis) -> Iterator[_Reading]:
    def first_row(name: str) -> int:
        return next((i for i, row in enumerate(t.form.A) if row[t.form.index(name)]), 0)

    first_basis = tuple(sorted((x for x in t.variables if x not in t.first_nonbasic), key=first_row))
    choices = (t.entering_choices(), t.improving())
    for columns in dict.fromkeys((*choices, *(_real(t, names) for names in choices))):
        for order in (t.lexicographic_order, first_basis):
            yield _Reading(t, columns, order)


def _real(t: Basis, names: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(name for name in names if name not in t.form.artificials)


def rule_allows(rule: Rule, t: Basis, entering: str, leaving: str) -> bool:
    """Some book's reading of `rule` takes this lawful primal pivot."""
    for reading in _readings(t):
        choice = rule.choose(reading, Draw()) if entering in reading.columns else None
        if choice and (choice == (entering, leaving) or rule.ties(reading, choice, entering, leaving)):
            return True
    return False


def with_real_objective(t: Basis) -> Basis:
    """Phase II with an artificial still basic at 0 is Big-M at the same basis."""
    return t.restarted(t.form, t.basis, "big-m") if has_found_start(t) else t


def outcome_with_artificials(t: Basis) -> str | None:
    """What a feasible basis proves when the artificial columns are left out."""
    if t.artificial_sum:
        return None if _real(t, t.entering_choices()) else "infeasible"
    t = with_real_objective(t)
    improving = _real(t, t.improving())
    if not improving or not any(parts(t.gain_rate(x))[0] > 0 for x in _real(t, t.nonbasic)):
        return "optimal"
    return "unbounded" if any(not t.leaving_choices(x) for x in improving) else None


def is_books_pivot(t: Basis, move: Move) -> bool:
    """A pivot that the method has no need of, but that a book makes."""
    entering, leaving = move
    if not t.is_feasible or t.artificial_sum or entering in t.form.artificials:
        return False
    if leaving in leftovers(t):
        return True
    if leaving not in t.leaving_choices(entering) or t.pivot(*move).artificial_sum:
        return False
    gain = parts(with_real_objective(t).gain_rate(entering))[0]
    if gain:
        return gain > 0 and bool(leftovers(t))
    return t.is_optimal or (bool(t.form.artificials) and outcome_with_artificials(t) == "optimal")
