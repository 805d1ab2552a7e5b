"""A model that would be right if its variables were counted in other units, such as dozens or shares of a total."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from simplex_widgets.core.numbers import ONE
from simplex_widgets.core.problem.lp import Vector

from .comparison import ModelComparison
from .matching import Matched
from .rows import Model, NotCompared, normal
from .search import PointSearch

# Any factor would excuse a wrong limit in a model with one row, and 10 would excuse a lost zero.
_UNITS = [Fraction(k) ** sign for k in (12, 60, 100, 1000, 10**6) for sign in (1, -1)]
STEPS_FOR_UNITS = 2000


def other_units(models: Matched) -> dict[str, Fraction]:
    """How many of the reference's units one of the learner's would have to be. Empty if none make the model right."""
    if models.kept or models.missing:
        return {}
    true_rows, search = set(map(normal, models.reference.rows)), PointSearch(STEPS_FOR_UNITS)

    def shared(model: Model) -> int:
        return len(true_rows & set(map(normal, model.rows)))

    as_written = shared(models.attempt)
    with suppress(NotCompared):
        for sizes in dict.fromkeys(_likely_sizes(models.reference, models.attempt)):
            own = _converted(models.attempt, sizes)
            if shared(own) > as_written and ModelComparison(models._replace(attempt=own), search).is_same:
                return {x: size for x, size in zip(models.names, sizes, strict=True) if size != 1}
    return {}


def _likely_sizes(true: Model, own: Model) -> Iterator[Vector]:
    """One unit for all the variables, or else those that the costs suggest."""
    totals = [[normal(row).rhs for row in model.rows if row.relation == "="] for model in (true, own)]
    shares = [total / whole for total in totals[0] for whole in totals[1] if total > 0 and whole in (1, 100)]
    yield from ((size,) * len(true.c) for size in (*_UNITS, *shares))
    ratios = [a / b if a and b else None for a, b in zip(own.gains, true.gains, strict=True)]
    for base in dict.fromkeys([ONE, *filter(None, ratios)]):
        sizes = tuple(ratio / base if ratio else ONE for ratio in ratios)
        if all(size == 1 or size in _UNITS for size in sizes):
            yield sizes


def _converted(model: Model, sizes: Vector) -> Model:
    def per_unit(values: Vector) -> Vector:
        return tuple(a / size for a, size in zip(values, sizes, strict=True))

    rows = [replace(row, coefficients=per_unit(row.coefficients)) for row in model.rows]
    return replace(model, c=per_unit(model.c), rows=rows)
