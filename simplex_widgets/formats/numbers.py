"""The one reader of numbers. Where a number could be two, it asks."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple

from .source import Token

_IN_THOUSANDS = {
    mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+(?:\{other}[0-9]+)?")
    for mark, other in (",.", ".,")
}
MAY_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_SHAPES = {"number": "d", "-": "-", "+": "+", "/": "/", "over": "/", "frac": "f", ".": ".", "≈": "≈"}
_SHAPES |= {"(": "(", "{": "(", ")": ")", "}": ")"}
_FORMS = re.compile(
    r"≈?[-+]?(?:d\.?|d+|d?d/-?d|\(-?d/d\)|f\(-?d\)\(-?d\)|\(-?d\)/(?:d|\(-?d\)))",
)


class DecimalMarks(NamedTuple):
    """Which decimal marks a text is known to use. They settle 1,200 and 1.200, or put them in doubt."""

    point: bool = False
    comma: bool = False


NO_MARKS = DecimalMarks()


class Number(NamedTuple):
    """`places` counts its decimals. A whole number or a fraction has none."""

    value: Fraction
    places: int


def marks_in(tokens: Iterable[Token]) -> DecimalMarks:
    """The marks that stand where no mark of thousands could."""
    texts = [_digits(token) for token in tokens if token.kind == "number" and not token.text.isdigit()]
    return DecimalMarks(
        *(any(mark in text and not _IN_THOUSANDS[mark].fullmatch(text) for text in texts) for mark in ".,")
    )


def value_of(token: Token, marks: DecimalMarks = NO_MARKS) -> Fraction:
    """The value of one token of the kind "number"."""
    text = token.text
    if token.source.startswith("⁄", token.end):
        _refuse_flattened_fraction(token)
    if text.isdigit() and len(text) < 99:
        return Fraction(int(text))
    if " " in text:
        whole, part = text.split()
        return _mixed(token.number(whole), token.number(part), token)
    return token.number(_with_point(token, marks))


def thousands_note(token: Token) -> str:
    return f"{token.text} is read as {token.number()}, and not as {token.text.replace('.', '')}."


def mixed_at(tokens: Sequence[Token], k: int) -> int:
    """How many tokens a mixed number such as 2 1/2 takes from `k` on; 0 if none begins there."""
    texts = [token.text for token in tokens[k : k + 4]]
    if len(texts) < 2 or not texts[0].isdigit() or tokens[k + 1].kind != "number":
        return 0
    if len(texts) == 4 and texts[1].isdigit() and texts[2] == "/" and texts[3].isdigit():
        return 4
    return 2 if "/" in texts[1] and " " not in texts[1] else 0


def number_from(tokens: Sequence[Token], marks: DecimalMarks = NO_MARKS) -> Number | None:
    r"""The number that these visible tokens are, with nothing left over; None if they are no number.

    It may be `-3`, `1,5`, `3 / 2`, `-(3/2)`, `\frac{-3}{2}`, `1 1/2`, `12 000` or `≈ 0.33`.
    """
    shape = "".join(_SHAPES.get(token.kind, "?") for token in tokens)
    if not _FORMS.fullmatch(shape):
        return None
    sign, digits = (-1) ** shape.count("-"), [token for token in tokens if token.kind == "number"]
    if len(digits) == 1:
        return Number(sign * value_of(digits[0], marks), _places(digits[0], marks))
    if "dd" not in shape:
        top, bottom = (value_of(token, marks) for token in digits)
        return Number(sign * quotient(top, bottom, digits[1]), 0)
    start = shape.index("d")
    if mixed_at(tokens, start) == len(tokens) - start:
        part = (
            value_of(digits[1])
            if len(digits) == 2
            else quotient(value_of(digits[1]), value_of(digits[2]), digits[2])
        )
        return Number(sign * _mixed(value_of(digits[0]), part, digits[0]), 0)
    grouped = digits[0]._replace(text=" ".join(token.text for token in digits), end=digits[-1].end)
    if "/" in shape or not re.fullmatch(r"[1-9][0-9]{0,2}( [0-9]{3})+([.,][0-9]+)?", grouped.text):
        return None
    joined = grouped._replace(text=grouped.text.replace(" ", ""))
    return Number(sign * value_of(joined), _places(joined, marks))


def parted_at_commas(token: Token) -> list[Token]:
    """The tokens that a number such as 2,3 is where commas part a list."""
    if token.kind != "number" or token.written != token.text:
        return [token]
    return [
        Token(
            "," if part[0] == "," else "number",
            part[0],
            token.at + part.start(),
            token.at + part.end(),
            token.source,
        )
        for part in re.finditer(",|[^,]+", token.text)
    ]


def quotient(top: Fraction, bottom: Fraction, place: Token) -> Fraction:
    if not bottom:
        raise place.error("this divides by zero.")
    return place.number(top / bottom)


def _refuse_flattened_fraction(top: Token) -> None:
    """A PDF's 1½ is pasted as 11⁄2, with the fraction slash."""
    found = re.match("([0-9]+)([1-9])⁄([0-9]+)", top.source[top.at : top.at + 99])
    has_whole_part = re.fullmatch(r"[0-9][^\S\n\t]", top.source[max(top.at - 2, 0) : top.at])
    if found and int(found[2]) < int(found[3]) and not (has_whole_part and int(top.text) < int(found[3])):
        whole, part, bottom = found.groups()
        raise top.error(
            f"{found[0]} could be {whole}{part}/{bottom}, or the mixed number {whole} {part}/{bottom}. "
            "Write it as one fraction, with a plain /."
        )


def _mixed(whole: Fraction, part: Fraction, place: Token) -> Fraction:
    if not 0 < part < 1:
        raise place.error("this could be a mixed number or a product. Write it as one fraction.")
    return whole + part


def _digits(token: Token) -> str:
    return token.text.replace("{,}", ",")


def _places(token: Token, marks: DecimalMarks) -> int:
    text = _with_point(token, marks)
    return 0 if "e" in text.lower() else len(text.partition(".")[2])


def _with_point(token: Token, marks: DecimalMarks) -> str:
    """The number with a point for its decimal mark, and no mark of thousands."""
    text = _digits(token)
    for mark, other in (",.", ".,"):
        if not _IN_THOUSANDS[mark].fullmatch(text):
            continue
        whole = text.replace(mark, "")
        if text.count(mark) > 1 or other in text or (mark == "," and marks == DecimalMarks(point=True)):
            return whole.replace(",", ".")
        if mark == "," or marks.comma:
            raise token.error(
                f"{text} could be {whole} or {token.number(text.replace(',', '.'))}. Write whichever you mean."
            )
    if text.count(",") + text.count(".") > 1:
        raise token.error(f"{text[:30]} was not understood as a number.")
    return text.replace(",", ".")
