"""Which of a learner's names stands for which of the reference's."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import permutations
from typing import NamedTuple

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP, Constraint
from simplex_widgets.formats.answers import plain_label

from .matching import Pairing
from .rows import Model, model_of, normal

MOST_PERMUTED, MOST_RIVALS = 5, 2


class _Likeness(NamedTuple):
    """What two models have in common under a pairing. The objective counts as a row."""

    has_no_other_row: bool
    rows: int
    numbers: int


class Naming:
    """What the spelling of the names, and the numbers beside them, suggest and allow."""

    def __init__(self, reference: LP, attempt: LP) -> None:
        self.reference, self.attempt = reference, attempt

    @cached_property
    def by_spelling(self) -> Pairing:
        """The same name, or else a clear abbreviation."""
        pairs = {x: x for x in self.reference.names if x in self.attempt.names}
        for is_alike in (str.__eq__, _is_short_for):
            left, spare = self._unpaired(pairs)
            found = [(x, y) for x in left for y in spare if is_alike(plain_label(x), plain_label(y))]
            pairs |= {x: y for x, y in found if sum(x == a or y == b for a, b in found) == 1}
        return pairs

    def likeliest(self) -> list[Pairing]:
        """Names that spelling does not pair are taken in order, unless another order fits clearly better.

        After that pairing come its rivals, which but for their order have as much in common with the reference.
        """
        pairs = dict(self.by_spelling)
        has_full_objective = sum(map(bool, self.attempt.c)) >= sum(map(bool, self.reference.c))
        for x, y in self.by_spelling.items():
            left, spare = self._unpaired(pairs)
            has_other_name = sum(bool(_cost(self.attempt, name)) for name in spare) > len(left)
            if has_full_objective and has_other_name and self._may_be_helper(x, y):
                del pairs[x]
        options = [(self._likeness(each), each) for each in self._completions(pairs)]
        plain, in_order = options[0]
        options.sort(key=lambda option: option[0], reverse=True)
        best, first = options[0]
        if plain._replace(rows=plain.rows + 1) >= best._replace(numbers=0):
            best, first = plain, in_order
        rivals = [each for likeness, each in options if each is not first and likeness[:2] >= best[:2]]
        return [first, *rivals[:MOST_RIVALS]]

    def candidates(self, x: str) -> list[str]:
        """The learner's names that could stand for the reference's `x`, the likeliest first."""
        own = self.by_spelling.get(x)
        if own and self._is_binding(x) and not self._may_be_helper(x, own):
            return [own]
        taken = {y for other, y in self.by_spelling.items() if other != x and self._is_binding(other)}
        free = [y for y in self.attempt.names if y not in taken]
        return sorted(free, key=lambda y: (y != own, -self._shared_numbers(x, y)))

    def _is_binding(self, x: str) -> bool:
        """One letter may match by chance, as b does with bread, but not where every variable has its match."""
        own, is_complete = self.by_spelling[x], len(self.by_spelling) == len(self.reference.names)
        return is_complete or len(own) > 1 or plain_label(own) == plain_label(x)

    def _may_be_helper(self, x: str, y: str) -> bool:
        """The learner's t may be a total and no table, if the objective should have it and does not."""
        is_left_out = bool(_cost(self.reference, x)) and not _cost(self.attempt, y)
        if plain_label(x) != plain_label(y):
            return is_left_out
        # One who uses the problem's own names in the objective means them everywhere.
        return is_left_out and not any(_cost(self.attempt, own) for own in self.by_spelling.values())

    def _unpaired(self, pairs: Pairing) -> tuple[list[str], list[str]]:
        left = [x for x in self.reference.names if x not in pairs]
        return left, [y for y in self.attempt.names if y not in pairs.values()]

    def _completions(self, pairs: Pairing) -> Iterator[Pairing]:
        """The first is the plain order."""
        left, spare = self._unpaired(pairs)
        count = min(len(left), len(spare))
        if max(len(left), len(spare)) > MOST_PERMUTED:
            yield pairs | dict(zip(left, spare, strict=False))
            alike = dict(pairs)
            for x, y in sorted(
                ((x, y) for x in left for y in spare), key=lambda p: -self._shared_numbers(*p)
            ):
                if x not in alike and y not in alike.values():
                    alike[x] = y
            yield alike
            return
        for some in permutations(left, count):
            for others in permutations(spare, count):
                yield pairs | dict(zip(some, others, strict=True))
            if count == len(left):
                return

    def _shared_numbers(self, x: str, y: str) -> int:
        return (_column(self.reference, x) & _column(self.attempt, y)).total()

    def _likeness(self, pairs: Pairing) -> _Likeness:
        true, own = model_of(self.reference, pairs), model_of(self.attempt, pairs.values())

        def rows(model: Model) -> set[Constraint]:
            return {normal(row) for row in (*model.rows, Constraint(model.gains, "<=", ZERO))}

        def numbers(model: Model) -> set[tuple[int, Fraction, Fraction]]:
            lines = [(model.c, ZERO), *((row.coefficients, row.rhs) for row in model.rows)]
            return {(j, a, rhs) for line, rhs in lines for j, a in enumerate(line)}

        own_rows = rows(own)
        shared = rows(true) & own_rows
        return _Likeness(shared == own_rows, len(shared), len(numbers(true) & numbers(own)))


def _cost(lp: LP, variable: str) -> Fraction:
    return lp.c[lp.names.index(variable)]


def _column(lp: LP, variable: str) -> Counter[tuple[str, Fraction]]:
    """The variable's cost, and its numbers in a form that scaling a row does not change."""
    j = lp.names.index(variable)
    rows = [("row", row[j] / rhs) for row, rhs in zip(lp.A, lp.b, strict=True) if row[j] and rhs]
    return Counter([("cost", abs(lp.c[j])), *rows])


def _is_short_for(one: str, other: str) -> bool:
    """c or chair for chairs, but not x for x1."""
    short, long = sorted((one, other), key=len)
    return long.isalpha() and long.startswith(short)
