"""The one reader for a number or a variable that a learner types into a box."""

import re
import reprlib
from collections.abc import Collection
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache

from simplex_widgets.core.big_m import Cost
from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.limits import MAX_DIGITS
from simplex_widgets.core.numbers import exact
from simplex_widgets.core.problem.standard import StandardForm

from .expressions import with_m_in
from .lexer import lex, visible
from .numbers import Number, number_from

_ADDED = re.compile(r"([sear])(\d{1,4})")


def answer_number(answer: object, what: str = "The answer") -> Fraction:
    """3/2, 1.5, 1,5, 1 1/2 and 1½ all count. 1,500 could be two numbers, so it is asked about."""
    return _typed_number(answer, what).value if isinstance(answer, str) else exact(answer, what)


def answer_cost(answer: str, what: str = "The answer") -> Cost:
    """Read a number that may have M in it, such as 3 - 2M or (M + 1)/2."""
    if "M" not in answer.upper():
        return answer_number(answer, what)
    with suppress(InputError):
        return with_m_in(visible(lex(answer.strip()[: 3 * MAX_DIGITS].replace("m", "M"))))
    raise InputError(f"{what} is {reprlib.repr(answer)}, which is not a number such as 3 - 2M.")


def _typed_number(text: str, what: str) -> Number:
    try:
        number = number_from(visible(lex(text.strip()[: 3 * MAX_DIGITS])))
    except InputError as error:
        raise InputError(f"{what} was not read: {error.cause.partition(': ')[2]}") from None
    if number is None or len(text.strip()) > 3 * MAX_DIGITS:
        raise InputError(f"{what} is {reprlib.repr(text)}, which is not a number such as 3, -0.25 or 2/7.")
    return number


def is_rounded(answer: object, right: Fraction, least_places: int = 2) -> bool:
    """`answer` is not `right`, but is `right` rounded or cut off after at least so many decimals."""
    number = number_from(visible(lex(str(answer).strip())))
    if number is None or number.places < least_places:
        return False
    given, unit = answer_number(answer), Fraction(1, 10**number.places)
    return given != right and (abs(given - right) <= unit / 2 or given == int(right / unit) * unit)


def unrounded(answer: object) -> Fraction:
    """The simplest fraction that a decimal could stand for: 2/3 for 0.67."""
    given = answer_number(answer)
    simple = (given.limit_denominator(most) for most in range(1, 100))
    return next((value for value in simple if value == given or is_rounded(answer, value)), given)


def answer_name(text: str, form: StandardForm, likely: Collection[str] = ()) -> str:
    """x1, X1, x_1 and x₁ are one variable. Unless a variable has the name, s2 or e2 is a slack, and a2 or R2 an artificial.

    Of two readings, one that is alone in `likely` is taken.
    """
    known = tuple(dict.fromkeys((*form.variables, *form.lp.names)))
    if text in known:
        return text
    matches = [variable for variable in known if plain_label(variable) == plain_label(text)]
    if not matches and (added := _ADDED.fullmatch(plain_label(text))):
        # Books number these by their row, or one after the other.
        kind, k = "slack" if added[1] in "se" else "artificial", int(added[2]) - 1
        columns = [column for column in form.columns if column.kind == kind]
        matches = [column.name for place, column in enumerate(columns) if k in (place, column.source)]
    matches = [variable for variable in matches if variable in likely] or matches
    if len(matches) > 1:
        raise InputError(f"Do you mean {' or '.join(matches)} by {text}? Write that name.")
    if not matches:
        raise unknown("variable", text[:40], form.variables)
    return matches[0]


@lru_cache(maxsize=4096)
def plain_label(text: str) -> str:
    """x₁, X1 and x_{1} give the same."""
    return "".join(token.text for token in visible(lex(text))).replace("_", "").lower()
