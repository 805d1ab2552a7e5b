"""Work out which pivot a student made, and what their own earlier tableau then gives."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.big_m import parts, product
from simplex_widgets.core.numbers import ONE, ZERO

from .comparing import common_factor, differing, is_whole, times
from .interpreted import InterpretedTableau, ScaledRow, scaled_goal
from .rounding import size
from .written import Values, Written, WrittenRow, labelled_basis, unit_basis

# A row by its place, and a column.
Pivot = tuple[int, str]
MOST_COLUMNS_TRIED = 3


class Carried(NamedTuple):
    """A `new` row, the `old` one that it came from, what was `due` at its scale, and where it is `wrong`."""

    new: ScaledRow
    old: ScaledRow
    due: Values
    doubts: dict[str, Fraction]
    wrong: list[str]


@dataclass(frozen=True)
class CarriedStep:
    pivots: tuple[Pivot, ...]
    rows: list[Carried]
    # None for an objective row that is not one of the earlier tableau's.
    goals: list[Carried | None]

    @property
    def misfit(self) -> Fraction:
        """A whole row that is wrong counts for little more than an entry, as one slip can do that."""
        counts = [len(each.wrong) for each in (*self.rows, *self.goals) if each]
        labels = sum(
            bool(each.new.line.label) and each.new.line.label != each.new.basic for each in self.rows
        )
        return sum((2 - Fraction(1, count) for count in counts if count), ZERO) + Fraction(labels, 4)


def likeliest_step(before: InterpretedTableau, written: Written) -> CarriedStep | None:
    best = None
    for pivots in _moves(before, written):
        after = _pivoted(before, pivots)
        for sources in _orders(before, after, written):
            step = _step(before, after, written, pivots, sources)
            if not step.misfit or _is_evident(step, written):
                return step
            best = step if best is None or step.misfit < best.misfit else best
    return best


def _is_evident(step: CarriedStep, written: Written) -> bool:
    """The labels and the unit columns agree with it, so no other pivot need be tried."""
    is_labelled = all(each.new.line.label == each.new.basic for each in step.rows)
    lines = [*written.rows, *written.goals]
    return (is_labelled or step.misfit < 2) and all(
        each.new.basic in written.names
        and each.new.line.label in ("", each.new.basic)
        and [line for line in lines if line.values[each.new.basic or ""]] == [each.new.line]
        for each in step.rows
    )


def half_done_rows(before: InterpretedTableau, written: Written, following: list[Written]) -> list[Carried]:
    """Its rows, if each is as it was before a pivot or as it is after it, and a later tableau goes on with that."""
    later = [each for each in following if each.names == before.written.names]
    moves = {_to_basis(before, basis(each)) for each in later for basis in (labelled_basis, unit_basis)}
    single = [
        pivots for pivots in moves if pivots and len(pivots) == 1 and len(written.rows) == len(before.rows)
    ]
    return next(filter(None, (_rows_between(before, written, pivots) for pivots in single)), [])


def _rows_between(before: InterpretedTableau, written: Written, pivots: tuple[Pivot, ...]) -> list[Carried]:
    ends = [
        _step(before, _pivoted(before, made), written, made, list(range(len(written.rows))))
        for made in ((), pivots)
    ]
    pairs = [
        (old, new) for old, new in zip(*([*end.rows, *end.goals] for end in ends), strict=True) if old and new
    ]
    is_between = any(new.wrong for _, new in pairs) and not any(old.wrong and new.wrong for old, new in pairs)
    return [old if new.wrong else new for old, new in pairs if is_between]


def _moves(before: InterpretedTableau, written: Written) -> Iterator[tuple[Pivot, ...]]:
    """First what the labels or the unit columns say, and then any pivot in a column that has become simple."""
    tried = set()
    for pivots in _all_moves(before, written):
        if pivots is not None and pivots not in tried:
            tried.add(pivots)
            yield pivots


def _all_moves(before: InterpretedTableau, written: Written) -> Iterator[tuple[Pivot, ...] | None]:
    yield _to_basis(before, labelled_basis(written))
    yield _to_basis(before, unit_basis(written))
    yield ()
    lines = [*written.rows, *written.goals]
    columns = [x for x in before.nonbasic if x in written.names]
    columns.sort(key=lambda x: sum(bool(line.values[x]) for line in lines))
    for column in columns[:MOST_COLUMNS_TRIED]:
        yield from (((i, column),) for i, row in enumerate(before.rows) if row.values[column])


def _to_basis(before: InterpretedTableau, basis: list[str | None]) -> tuple[Pivot, ...] | None:
    if not all(basis) or len(set(basis)) < len(basis):
        return None
    pivots: tuple[Pivot, ...] = ()
    rows = before.rows
    for column in [x for x in basis if x and x not in before.basis]:
        rows = _pivoted(before, pivots).rows if pivots else rows
        leaving = [i for i, row in enumerate(rows) if row.basic not in basis and row.values.get(column)]
        if not leaving:
            return None
        pivots += ((leaving[0], column),)
    return pivots


def _pivoted(before: InterpretedTableau, pivots: tuple[Pivot, ...]) -> InterpretedTableau:
    """Each row keeps its scale, and the pivot row is not yet divided."""
    rows, goals = before.rows, before.goals
    for r, column in pivots:
        pivot = rows[r]
        entry = parts(pivot.values[column])[0]
        rows = [
            replace(row, scale=entry, basic=column) if row is pivot else _cleared(row, pivot, column)
            for row in rows
        ]
        goals = [_cleared(goal, pivot, column) for goal in goals]
        if pivot.doubts:
            relative = pivot.doubts.get(column, ZERO) / abs(entry)
            doubts = {x: pivot.doubts.get(x, ZERO) + 2 * relative * size(a) for x, a in pivot.values.items()}
            rows[r] = replace(rows[r], doubts=doubts)
    return before.with_rows(rows, goals)


def _cleared(row: ScaledRow, pivot: ScaledRow, column: str) -> ScaledRow:
    entry = parts(pivot.values[column])[0]
    factor = row.values.get(column, ZERO) / entry
    values = {
        x: a - product(factor, p) if factor and (p := pivot.values.get(x)) else a
        for x, a in row.values.items()
    }
    if not row.doubts and not pivot.doubts:
        return replace(row, values=values)
    # To first order, and doubled where a division by a rounded pivot comes in.
    of_factor = (row.doubts.get(column, ZERO) + 2 * size(factor) * pivot.doubts.get(column, ZERO)) / abs(
        entry
    )
    doubts = {
        x: row.doubts.get(x, ZERO)
        + size(factor) * pivot.doubts.get(x, ZERO)
        + of_factor * size(pivot.values.get(x, ZERO))
        for x in values
    }
    return replace(row, values=values, doubts=doubts)


def _orders(before: InterpretedTableau, after: InterpretedTableau, written: Written) -> Iterator[list[int]]:
    """Which earlier row each written one is. A row may be dropped only if its artificial variable is basic."""
    count, basis, tried = len(written.rows), after.basis, []
    kept = [i for i, name in enumerate(basis) if count == len(basis) or name not in before.form.artificials]
    for names in (lambda: labelled_basis(written), lambda: [None] * count, lambda: unit_basis(written)):
        named = [basis.index(name) if name and name in basis else None for name in names()]
        named = [None if i in named[:k] else i for k, i in enumerate(named)]
        rest = iter([i for i in kept if i not in named])
        order = [next(rest, -1) if i is None else i for i in named]
        if -1 not in order and set(kept) <= set(order) and order not in tried:
            tried.append(order)
            yield order


def _step(
    before: InterpretedTableau,
    after: InterpretedTableau,
    written: Written,
    pivots: tuple[Pivot, ...],
    sources: list[int],
) -> CarriedStep:
    rows = [
        _carried(
            written, ScaledRow(line, line.values, ONE, after.rows[i].basic), before.rows[i], after.rows[i]
        )
        for line, i in zip(written.rows, sources, strict=True)
    ]
    goals = [_goal(before, after, written, line) for line in written.goals]
    return CarriedStep(pivots, rows, goals)


def _goal(
    before: InterpretedTableau, after: InterpretedTableau, written: Written, line: WrittenRow
) -> Carried | None:
    options = [
        _carried(written, scaled_goal(line, old.meaning, ONE), old, due)
        for old, due in zip(before.goals, after.goals, strict=True)
        if old.meaning
    ]
    return min(options, key=lambda each: (len(each.wrong), each.old.line.label != line.label), default=None)


def _carried(written: Written, new: ScaledRow, old: ScaledRow, due: ScaledRow) -> Carried:
    best = None
    for scale in _scales(new, old, due):
        factor = scale / due.scale
        values, doubts = (
            times(due.values, factor),
            {x: doubt * abs(factor) for x, doubt in due.doubts.items()},
        )
        carried = Carried(
            replace(new, scale=scale), old, values, doubts, differing(written, new, values, doubts)
        )
        if not carried.wrong:
            return carried
        best = carried if best is None or len(carried.wrong) < len(best.wrong) else best
    assert best is not None
    return best


def _scales(new: ScaledRow, old: ScaledRow, due: ScaledRow) -> Iterator[Fraction]:
    """A row's scale shows under its basic variable, or in the z column. Without that, it must fit as a whole."""
    if new.meaning:
        stated = abs(new.line.scale) if new.line.scale and abs(new.line.scale) != 1 else None
        yield stated or (ONE if new.line.scale else old.scale)
        may_be_scaled = not new.line.scale or bool(stated)
    else:
        stated = parts(new.values.get(new.basic or " ", ZERO))[0]
        yield stated or old.scale
        may_be_scaled = stated != 1
    yield ONE
    factor = (
        common_factor(new.values, due.values) if may_be_scaled and is_whole(new.values.values()) else None
    )
    if factor and (factor > 0 or not new.meaning):
        is_exact = all(value == due.values.get(x, ZERO) * factor for x, value in new.values.items())
        if stated or is_exact or old.scale != 1:
            yield factor * due.scale
