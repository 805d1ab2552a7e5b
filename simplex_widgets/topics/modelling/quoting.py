"""A learner's row and numbers as they typed them, so that they know them again."""

from __future__ import annotations

import re
from contextlib import suppress
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import Constraint, Vector
from simplex_widgets.formats.problems.reader import parse_rows
from simplex_widgets.formats.text import reading_of
from simplex_widgets.words.symbols import decimal, number

if TYPE_CHECKING:
    from .report import CheckedModel


_RELATION = re.compile(r"<=|>=|=<|=>|[<>=≤≥]")
_DECIMAL = re.compile(r"(?<![\w.])[0-9]{0,9}\.([0-9]{1,9})(?![0-9.])")


class Quoted(NamedTuple):
    text: str
    left: Fraction
    right: Fraction


def spelt(m: CheckedModel, value: Fraction) -> str:
    return decimal(value) if _DECIMAL.search(m.typed) else number(value)


def quoted(m: CheckedModel, row: Constraint, x: Vector) -> Quoted | None:
    """The statement that gave this row of the learner's, and its two sides at `x`, if it stands alone."""
    names = m.attempt.names
    point = tuple(x[m.models.names.index(name)] for name in names)

    def excess(equation: str) -> Fraction:
        (alone,) = parse_rows(equation, names)
        return alone.left_side(point) - alone.rhs

    if not m.typed:
        return None
    reading = reading_of(m.typed)
    for part in reading.parts:
        text = " ".join(reading.source[part.at : part.end].rpartition(":")[2].split())
        if len(sides := _RELATION.split(text)) == 2:
            with suppress(InputError, ValueError):
                (own,) = parse_rows(text, names)
                if (own.coefficients, own.relation, own.rhs) == (row.coefficients, row.relation, row.rhs):
                    return Quoted(text, excess(f"{sides[0]} = 0"), -excess(f"0 = 0 + {sides[1]}"))
    return None
