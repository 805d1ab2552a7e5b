"""Numbers, names and equations as plain Unicode text: true minus signs and subscripts."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from simplex_widgets.core.big_m import BigM, Cost
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP, Bound, Constraint

GOALS = {"max": "maximise", "min": "minimise"}
RELATIONS = {"<=": "≤", ">=": "≥", "=": "="}

_SUBSCRIPTS = str.maketrans("0123456789+-'", "₀₁₂₃₄₅₆₇₈₉⁺⁻′")
_INDEXED = re.compile(r"([^\W\d_]+)([0-9]*[+-]?'*)")


def number(value: Cost | int) -> str:
    """−7, 18/5, 3 − 2M."""
    if isinstance(value, BigM):
        return _sum([(value.constant, ""), (value.m, "M")])
    top, bottom = value.as_integer_ratio()
    # Decimal prints integers of any length; int stops at 4,300 digits.
    whole = f"−{Decimal(-top)}" if top < 0 else str(Decimal(top))
    return whole if bottom == 1 else f"{whole}/{Decimal(bottom)}"


def operand(value: Cost | int) -> str:
    """A number, in brackets where it could be misread beside × or ÷."""
    text = number(value)
    return text if text.isalnum() else f"({text})"


def decimal(value: Cost) -> str:
    """3.95 where that is exact, as on a scale or a slider, and otherwise the fraction."""
    if isinstance(value, BigM) or 10_000 % value.denominator or value.denominator == 1:
        return number(value)
    whole, part = divmod(int(abs(value) * 10_000), 10_000)
    return f"{'−' if value < 0 else ''}{number(whole)}.{part:04}".rstrip("0")


@lru_cache(maxsize=4096)
def name(variable: str) -> str:
    """x1 as x₁, x2+ as x₂⁺. Any other name is left as it is."""
    match = _INDEXED.fullmatch(variable)
    return match[1] + match[2].translate(_SUBSCRIPTS) if match else variable


def linear(terms: Iterable[tuple[Cost, str]], constant: Cost | int = 0, constant_first: bool = False) -> str:
    """2x₁ − 3x₂ + 5 from (coefficient, variable) pairs; zero terms are left out."""
    named: list[tuple[Cost | int, str]] = [(coefficient, name(variable)) for coefficient, variable in terms]
    return _sum([(constant, ""), *named] if constant_first else [*named, (constant, "")])


def point(values: Iterable[Cost]) -> str:
    return f"({', '.join(map(number, values))})"


def constraint(lp: LP, row: Constraint) -> str:
    """2x₁ − 3x₂ + x₃ ≤ 3."""
    left = linear(zip(row.coefficients, lp.names, strict=True))
    return f"{left} {RELATIONS[row.relation]} {number(row.rhs)}"


def listed(items: Sequence[str], word: str = "and", most: int = 8) -> str:
    """a, b and c; a long list ends in "and 5 more"."""
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1} more"]
    return f"{', '.join(items[:-1])} {word} {items[-1]}" if len(items) > 1 else "".join(items)


def names(variables: Iterable[str], word: str = "and") -> str:
    return listed([name(variable) for variable in variables], word)


def counted(count: int, noun: str) -> str:
    """1 pivot, 2 pivots."""
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def _sum(terms: Iterable[tuple[Cost | int, str]]) -> str:
    text = ""
    for coefficient, symbol in terms:
        if not coefficient:
            continue
        if isinstance(coefficient, BigM) and coefficient.constant:
            negative, term = (
                False,
                f"({number(coefficient)}){symbol}" if symbol or text else number(coefficient),
            )
        else:
            negative = coefficient < 0
            term = _term(-coefficient if negative else coefficient, symbol)
        if text:
            text += f" − {term}" if negative else f" + {term}"
        else:
            text = f"−{term}" if negative else term
    return text or "0"


def _term(size: Cost | int, symbol: str) -> str:
    if not symbol:
        return number(size)
    if size == Fraction(1):
        return symbol
    is_word = not symbol[0].isalpha() or symbol[1:2].isalpha() or isinstance(size, BigM)
    return f"{operand(size)} {symbol}" if is_word else operand(size) + symbol


_SIGNS: dict[Bound, str] = {(ZERO, None): "≥ 0", (None, ZERO): "≤ 0", (None, None): "free"}


def sign_text(bound: Bound) -> str:
    low, high = bound
    start, stop = "(−∞" if low is None else f"[{number(low)}", "∞)" if high is None else f"{number(high)}]"
    return _SIGNS.get(bound, f"∈ {start}, {stop}")
