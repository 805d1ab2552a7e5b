"""Read any kind of number as the exact value that its author meant."""

import math
import numbers
import re
import reprlib
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .errors import InputError
from .limits import MAX_DIGITS

ZERO, ONE = Fraction(0), Fraction(1)

_SMALL = {value: Fraction(value) for value in range(-256, 1025)}
_TOO_LARGE = 10**MAX_DIGITS
_DECIMAL = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE](?P<exponent>[+-]?[0-9]+))?")


def exact(value: object, where: str) -> Fraction:
    """`value` as a Fraction; `where` names its position in the error."""
    try:
        number = _convert(value)
    except InputError as error:
        raise InputError(f"{where} {error}.") from None
    if abs(number.numerator) >= _TOO_LARGE or number.denominator >= _TOO_LARGE:
        raise InputError(f"{where} has more than {MAX_DIGITS} digits, which is the limit.")
    return number


def exact_row(values: list[Any], where: str) -> tuple[Fraction, ...]:
    """Each of `values` as a Fraction. Small integers, the usual case, are shared."""
    return tuple(
        [
            _SMALL[value] if type(value) is int and value in _SMALL else exact(value, f"{where}, entry {j},")
            for j, value in enumerate(values, 1)
        ]
    )


def _convert(value: Any) -> Fraction:
    if type(value) is Fraction:
        return value
    if isinstance(value, numbers.Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    if isinstance(value, str | Decimal):
        return _from_text(str(value))
    if isinstance(value, numbers.Real) or getattr(value, "is_Float", False):
        return _from_float(value)
    raise InputError(f"is {reprlib.repr(value)}, which is not a finite rational number")


def _from_text(text: str) -> Fraction:
    top, slash, bottom = text.replace("−", "-").partition("/")
    parts = []
    for part in (top.strip(), bottom.strip() if slash else "1"):
        if len(part) > 2 * MAX_DIGITS:
            raise InputError(f"has more than {MAX_DIGITS} digits, which is the limit")
        match = _DECIMAL.fullmatch(part)
        if not match:
            raise InputError(f"is {reprlib.repr(text)}, which is not a number such as 3, -0.25 or 2/7")
        if abs(int(match["exponent"] or 0)) > MAX_DIGITS:
            raise InputError(f"has more than {MAX_DIGITS} digits, which is the limit")
        parts.append(Fraction(part))
    if not parts[1]:
        raise InputError(f"is {reprlib.repr(text)}, which divides by zero")
    return parts[0] / parts[1]


def _from_float(value: Any) -> Fraction:
    """A short decimal is itself; a long one is the simple fraction that rounds to it, if there is one."""
    if not math.isfinite(value):
        raise InputError(f"is {'NaN' if math.isnan(value) else 'infinite'}; it must be a finite number")
    narrow = getattr(value, "itemsize", 8) < 8
    shortest = Decimal(str(value) if narrow else repr(float(value)))
    digits = 6 if narrow else 12
    if len(shortest.normalize().as_tuple().digits) > digits:
        simple = Fraction(float(value)).limit_denominator(10 ** (digits // 2))
        rounded = type(value)(float(simple)) if narrow else float(simple)
        if float(rounded) == float(value) and abs(simple.numerator) * simple.denominator < 10**digits:
            return simple
    return Fraction(shortest)


def round_values(low: Fraction, high: Fraction, count: int) -> list[Fraction]:
    """At least about `count` round numbers from `low` to `high`, 1, 2 or 5 times a power of ten apart."""
    rough, unit = (high - low) / count or ONE, ONE
    while unit > rough:
        unit /= 10
    while unit * 10 <= rough:
        unit *= 10
    gap = max(unit * k for k in (1, 2, 5) if unit * k <= rough)
    return [gap * k for k in range(-(-low // gap), high // gap + 1)]
