"""Which of a learner's names stands for which of the reference's."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cached_property
from itertools import permutations
from typing import NamedTuple

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP, Constraint
from simplex_widgets.formats.answers import plain_label

from .definitions import defined
from .matching import Pairing
from .remarks import remarks_in, suggested
from .rows import Model, model_of, normal
from .spelling import (
    LETTERS,
    WORD,
    counting_letters,
    is_short_for,
    likeness,
    numbered,
    renumbered,
    telling_parts,
)

MOST_PERMUTED, MOST_RIVALS = 5, 2
# These outweigh any likeness of parts.
_SAME, _STATED = 100 * WORD, 200 * WORD


class _Likeness(NamedTuple):
    """What two models have in common under a pairing. The objective counts as a row."""

    has_no_other_row: bool
    rows: int
    numbers: int


class Naming:
    """What the spelling of the names, and the numbers beside them, suggest and allow."""

    def __init__(self, reference: LP, attempt: LP, typed: str) -> None:
        self.reference, self.attempt = reference, attempt
        self._defined = defined(reference, attempt, typed)
        self.remarks = remarks_in(attempt, typed)
        # A slack may take the next number, so the names in the objective are tried alone too.
        valued = [y for y in attempt.names if _cost(attempt, y)]
        shifted = renumbered(reference.names, attempt.names) or renumbered(reference.names, valued)
        self._stated = self._with_others(self._defined, shifted)

    @cached_property
    def by_spelling(self) -> Pairing:
        """What the learner states, the same name, a clear abbreviation, or a shared word.

        Mere letters in common count only if they pair every variable.
        """
        pairs = self._with_alike(self._by_whole_names, lambda x, y: self._resemblance[x, y] >= WORD)
        by_letters = self._with_alike(pairs, lambda x, y: self._resemblance[x, y] >= LETTERS)
        return by_letters if len(by_letters) == len(self.reference.names) else pairs

    def against(self, pairs: Pairing) -> tuple[str, str] | None:
        """A name of the reference's and one of the learner's that are more like each other than like their partners."""
        counting = set(counting_letters(self.attempt.names)) - set(self._stated.values())
        for partner, y in pairs.items():
            for x in self.reference.names:
                as_paired = max(
                    self._resemblance[partner, y], self._resemblance[x, pairs[x]] if x in pairs else 0
                )
                if self._resemblance[x, y] > max(as_paired, LETTERS * (y in counting)):
                    return x, y
        return None

    def remarked(self, pairs: Pairing) -> list[tuple[str, str | None]]:
        """The learner's names that a remark puts with another of the reference's, or with one that cannot be told."""
        settled = {x: y for x, y in pairs.items() if x == y or self._defined.get(x) == y}
        claims = (claim for each in self.remarks for claim in suggested(each, self.reference, pairs, settled))
        return [(y, x) for y, x in claims if x is None or pairs.get(x) != y]

    def is_doubtful(self, pairs: Pairing) -> bool:
        """The spelling or a remark points to another pairing."""
        return bool(self.against(pairs)) or any(x for _, x in self.remarked(pairs))

    def in_order(self, pairs: Pairing) -> Pairing:
        """The same pairing, but with each run of names such as x1, x2, x3 in the reference's order."""
        ordered = dict(pairs)
        for run in self._runs:
            known = [x for x in self.reference.names if pairs.get(x) in run]
            ordered |= zip(known, (y for y in run if y in pairs.values()), strict=True)
        return ordered

    def is_counted(self, pairs: Pairing) -> bool:
        """Every name that the spelling leaves open is in a run, and in its order."""
        settled = {*self.by_spelling.values(), *(y for run in self._runs for y in run)}
        return settled >= set(self.attempt.names) and pairs == self.in_order(pairs)

    def is_shown_by_costs(self, pairs: Pairing) -> bool:
        """There are many different costs, and most are the reference's. No other order would give all of them."""
        true, own = self.reference.c, self.attempt.c
        same = sum(_cost(self.reference, x) == _cost(self.attempt, y) for x, y in pairs.items())
        return (
            4 * same >= 3 * len(true)
            and len(set(true)) > MOST_PERMUTED
            and bool(Counter(true) - Counter(own))
        )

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

    @cached_property
    def _by_whole_names(self) -> Pairing:
        pairs = self._with_others(
            self._stated, {x: x for x in self.reference.names if x in self.attempt.names}
        )
        pairs = self._with_alike(pairs, lambda x, y: plain_label(x) == plain_label(y))
        return self._with_alike(pairs, lambda x, y: is_short_for(plain_label(x), plain_label(y)))

    @staticmethod
    def _with_others(pairs: Pairing, others: Pairing) -> Pairing:
        return pairs | {x: y for x, y in others.items() if x not in pairs and y not in pairs.values()}

    def _with_alike(self, pairs: Pairing, is_alike: Callable[[str, str], bool]) -> Pairing:
        left, spare = self._unpaired(pairs)
        found = [(x, y) for x in left for y in spare if is_alike(x, y)]
        return pairs | {x: y for x, y in found if sum(x == a or y == b for a, b in found) == 1}

    @cached_property
    def _resemblance(self) -> dict[tuple[str, str], int]:
        known, own = telling_parts(self.reference.names), telling_parts(self.attempt.names)
        numbers = [{part for each in x.values() for part in each if part.isdigit()} for x in (known, own)]

        def between(x: str, y: str) -> int:
            if y in self._stated.values():
                return _STATED * (self._stated.get(x) == y)
            if plain_label(x) == plain_label(y):
                return _SAME
            if (x in self.reference.binary) != (y in self.attempt.binary):
                return 0
            # The 2 of x2 says nothing of b2 if the learner counts on to x4.
            parts = (part for part in own[y] if not part.isdigit() or numbers[0] == numbers[1])
            return sum(max((likeness(part, other) for other in known[x]), default=0) for part in parts)

        return {(x, y): between(x, y) for x in known for y in own}

    @cached_property
    def _runs(self) -> list[list[str]]:
        """Names that only count, as x1, x2 and a, b, c do, where nothing else says what they stand for."""
        free = [y for y in self.attempt.names if y not in self.by_spelling.values()]
        runs = [[family[k] for k in sorted(family, key=int)] for family in numbered(free).values()]
        letters = [y for y in counting_letters(self.attempt.names) if y in free and y.lower() < "x"]
        return [*runs, letters] if len(letters) > 2 else runs

    def _is_binding(self, x: str) -> bool:
        """One letter may match by chance, as b does with bread, but not where every variable has its match.

        Where the learner has further variables, a word or a definition may be that of a total, as in chair_profit.
        """
        if x in self._defined or x not in self._by_whole_names:
            return len(self.attempt.names) <= len(self.reference.names)
        own, is_complete = self.by_spelling[x], len(self.by_spelling) == len(self.reference.names)
        return is_complete or len(own) > 1 or plain_label(own) == plain_label(x)

    def _may_be_helper(self, x: str, y: str) -> bool:
        """The learner's t may be a total and no table, if the objective should have it and does not."""
        if x in self._stated and self._is_binding(x):
            return False
        is_left_out = bool(_cost(self.reference, x)) and not _cost(self.attempt, y)
        if plain_label(x) != plain_label(y):
            return is_left_out
        # One who uses the problem's own names in the objective means them everywhere.
        same = [own for known, own in self.by_spelling.items() if plain_label(known) == plain_label(own)]
        return is_left_out and not any(_cost(self.attempt, own) for own in same)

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
