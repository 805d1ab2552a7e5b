"""Why an entry is wrong, where one mistake gives just the number that was written."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from simplex_widgets.core.big_m import Cost, parts, product
from simplex_widgets.core.numbers import ONE, ZERO

from .carrying import Carried
from .comparing import common_factor, differing, times
from .interpreted import ScaledRow
from .written import Values, Written


class Cause(NamedTuple):
    """`name` picks the words, and `amount` is the multiple or the divisor that was used."""

    kind: str
    name: str
    amount: Cost = ZERO


NO_CAUSE = Cause("entry", "")


@dataclass(frozen=True)
class Operation:
    """One row's part in a pivot on `column`: `keep` × the old row − `multiple` × `source`.

    `source` is the new pivot row in the student's own numbers, and `pivot` that row before the pivot.
    """

    written: Written
    row: Carried
    pivot: ScaledRow
    source: ScaledRow
    column: str

    @property
    def is_pivot_row(self) -> bool:
        return self.row.old is self.pivot

    @cached_property
    def entry(self) -> Fraction:
        return parts(self.pivot.values[self.column])[0]

    @cached_property
    def keep(self) -> Fraction:
        return self.row.new.scale / (self.entry if self.is_pivot_row else self.row.old.scale)

    @cached_property
    def multiple(self) -> Cost:
        return ZERO if self.is_pivot_row else self.row.old.values[self.column] * self.keep / self.source.scale

    def with_multiple(self, multiple: Cost) -> Values:
        source = self.source.values
        return {
            x: a * self.keep - product(multiple, source.get(x, ZERO)) for x, a in self.row.old.values.items()
        }

    def with_rounded_multiples(self) -> list[Values]:
        """The row, from the old pivot row and a multiple that is rounded as the entries are, or to one place more."""
        unit, old = self.written.unit, self.row.old.values
        multiple = old[self.column] / self.entry
        if not unit or not isinstance(multiple, Fraction) or self.keep != 1:
            return []
        return [
            {x: a - self.pivot.values.get(x, ZERO) * (round(multiple / step) * step) for x, a in old.items()}
            for step in (unit, unit / 10)
        ]

    def fits(self, values: Values, columns: list[str] | None = None) -> bool:
        """The pivot's own column is left out, as students fill it in without working it."""
        wrong = differing(self.written, self.row.new, values, self.row.doubts)
        return not set(wrong) & set(columns) if columns else set(wrong) <= {self.column}

    def _guesses(self) -> list[tuple[Cause, Values]]:
        old, due = self.row.old.values, self.row.due
        if self.is_pivot_row:
            return [
                (Cause("row not divided", "not divided"), old),
                (Cause("sign", "negated"), times(due, -ONE)),
                (Cause("row not divided", "multiplied"), times(old, self.entry)),
            ]
        return [
            (Cause("row not changed", "not changed"), self.with_multiple(ZERO)),
            (Cause("sign", "added"), self.with_multiple(-self.multiple)),
            (Cause("sign", "negated"), times(due, -ONE)),
            (
                Cause("row not divided", "old pivot row"),
                self.with_multiple(self.multiple * self.entry / self.source.scale),
            ),
        ]

    def cause_of_row(self, wrong: list[str]) -> Cause | None:
        """One mistake that explains all of two or more wrong entries."""
        new = self.row.new.values
        guesses = self._guesses()
        if self.is_pivot_row:
            if factor := common_factor({x: new[x] for x in wrong}, self.row.old.values):
                guesses.append(
                    (Cause("multiplier", "divisor", 1 / factor), times(self.row.old.values, factor))
                )
        else:
            for x in wrong:
                if source := parts(self.source.values.get(x, ZERO))[0]:
                    used = (self.row.old.values[x] * self.keep - new[x]) / source
                    guesses.append((Cause("multiplier", "multiple", used), self.with_multiple(used)))
        return next((cause for cause, values in guesses if self.fits(values)), None)

    def cause_of_entry(self, column: str) -> Cause:
        given, due = self.row.new.values[column], self.row.due[column]
        for cause, values in self._guesses():
            if self.fits(values, [column]):
                return cause
        if due == self.row.old.values.get(column):
            return Cause("miscopy", "copy")
        is_swapped = sorted(str(given)) == sorted(str(due)) and str(given).lstrip("-").isdigit()
        return Cause("miscopy", "swapped") if is_swapped else NO_CAUSE
