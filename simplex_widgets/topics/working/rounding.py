"""When a written number counts as the one that was due. Rounding is no slip."""

from fractions import Fraction

from simplex_widgets.core.big_m import BigM, Cost, parts
from simplex_widgets.core.numbers import ONE, ZERO

from .written import Written, WrittenRow, decimals_of


def unit_of(written: Written, line: WrittenRow, column: str) -> Fraction:
    """The unit of this entry's last place; 0 if it is meant exactly."""
    text = line.texts.get(column, "")
    if written.is_dictionary and "/" in text and any(isinstance(each, BigM) for each in line.values.values()):
        # In a row with M, a coefficient is collected from several terms, and does not keep its decimals as typed.
        return written.coarsest_unit
    if not written.unit or "/" in text:
        return ZERO
    if places := decimals_of(text):
        return Fraction(1, 10**places)
    # 133 may be three significant figures, where 4 is 4.0 or 4.00.
    return ONE if len(text.lstrip("-")) >= 3 and text.lstrip("-").isdigit() else written.coarsest_unit


def unit_of_text(text: str, otherwise: Fraction = ZERO) -> Fraction:
    """The unit of a number's last decimal place. A fraction is exact, and a whole number has the unit `otherwise`."""
    places = decimals_of(text)
    return Fraction(1, 10**places) if places else ZERO if "/" in text else otherwise


def agrees(given: Cost, due: Cost, unit: Fraction, doubt: Fraction = ZERO) -> bool:
    """`doubt` is how far earlier rounding may have moved what is due."""
    if given == due:
        return True
    if not unit and not doubt:
        return False
    return all(_is_near(a, b, unit, doubt) for a, b in zip(parts(given), parts(due), strict=True))


def _is_near(given: Fraction, due: Fraction, unit: Fraction, doubt: Fraction) -> bool:
    if doubt:
        return abs(given - due) <= doubt + unit
    return abs(given - due) <= unit / 2 or given == int(due / unit) * unit


def size(value: Cost) -> Fraction:
    return max(map(abs, parts(value)))
