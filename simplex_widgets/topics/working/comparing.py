"""Compare a written row with what was due, at whatever scale it is written."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from fractions import Fraction

from simplex_widgets.core.big_m import Cost, parts
from simplex_widgets.core.numbers import ZERO

from .interpreted import InterpretedTableau, ScaledRow
from .rounding import agrees, size, unit_of
from .written import Values, Written

_NO_DOUBTS: Mapping[str, Fraction] = {}


def differing(
    written: Written, row: ScaledRow, due: Values, doubts: Mapping[str, Fraction] = _NO_DOUBTS
) -> list[str]:
    return [
        column
        for column, given in row.values.items()
        if column in due
        and given != due[column]
        and not agrees(given, due[column], unit_of(written, row.line, column), doubts.get(column, ZERO))
    ]


def given_by_none(written: Written, row: ScaledRow, ways: Iterable[Values]) -> list[str]:
    """The columns in which the row is not what any of the `ways` gives, rounded or cut off."""
    compared, matched = set[str](), set[str]()
    for way in ways:
        compared |= way.keys()
        matched |= way.keys() - differing(written, row, way)
    return [column for column in row.values if column in compared - matched]


def times(values: Values, factor: Fraction) -> Values:
    return values if factor == 1 else {column: value * factor for column, value in values.items()}


def common_factor(given: Values, due: Values) -> Fraction | None:
    """What at least two of the numbers that were due are multiplied by, if anything."""
    ratios = Counter(
        ratio
        for column, value in given.items()
        if (ratio := _ratio(value, due.get(column, ZERO))) is not None
    )
    return next((ratio for ratio, count in ratios.most_common(1) if count > 1), None)


def _ratio(given: Cost, due: Cost) -> Fraction | None:
    top, bottom = (next(filter(None, parts(value)[::-1]), ZERO) for value in (given, due))
    return top / bottom if top and bottom else None


def is_whole(values: Iterable[Cost]) -> bool:
    return all(part.denominator == 1 for value in values for part in parts(value))


def with_doubts(now: InterpretedTableau) -> InterpretedTableau:
    """In rounded working, an entry may be out by a unit of its last place, or by half if it is rightly rounded."""
    if not now.written.unit:
        return now

    def doubted(row: ScaledRow) -> ScaledRow:
        true = now.true_values(row) or {}
        doubts = {}
        for column, value in row.values.items():
            if value != true.get(column):
                unit = unit_of(now.written, row.line, column)
                is_nearest = column in true and size(value - true[column]) <= unit / 2
                doubts[column] = unit / 2 if is_nearest else unit
        return replace(row, doubts=doubts)

    return now.with_rows(list(map(doubted, now.rows)), list(map(doubted, now.goals)))
