"""A decimal that stands for a simple fraction, as 1.33 does for 4/3."""

from __future__ import annotations

from contextlib import suppress
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.lexer import lex
from simplex_widgets.formats.numbers import number_from
from simplex_widgets.formats.source import checked

from .comparison import ModelComparison, compared
from .given import model_from
from .search import PointSearch

if TYPE_CHECKING:
    from .report import CheckedModel

SIMPLEST, MOST_TRIED = 12, 6


class Rounded(NamedTuple):
    written: str
    fraction: Fraction
    start: int


def harmful_rounding(m: CheckedModel) -> Rounded | None:
    """A decimal is named only if the model is better with the fraction, so never one that the story gives."""
    found = _rounded_in(checked(m.typed))
    mended = list(dict.fromkeys(each.written for each in found))[:MOST_TRIED]

    def merit_with(decimals: list[str]) -> Fraction:
        text = checked(m.typed)
        for written, fraction, start in reversed(found):
            text = (
                f"{text[:start]}({fraction}){text[start + len(written) :]}" if written in decimals else text
            )
        try:
            return _merit(compared(m.reference, model_from(text, "It"), m.pairs, PointSearch()))
        except InputError:
            return Fraction(0)

    best = merit_with(mended) if mended else Fraction(0)
    for written in list(mended):
        fewer = [each for each in mended if each != written]
        if (merit := merit_with(fewer) if fewer else _merit(m.comparison)) >= best:
            mended, best = fewer, merit
    return next((each for each in found if each.written in mended and best > _merit(m.comparison)), None)


def _merit(comparison: ModelComparison) -> Fraction:
    return comparison.region_share + comparison.has_objective


def _rounded_in(text: str) -> list[Rounded]:
    found = []
    for token in lex(text):
        with suppress(InputError):
            value, places = number_from([token]) or (Fraction(0), 0)
            simple = value.limit_denominator(SIMPLEST)
            if places > 1 and 0 < abs(simple - value) <= Fraction(7, 10 ** (places + 1)):
                found.append(Rounded(token.written, simple, token.at))
    return found
