"""The values that a conclusion states: `x = y = 2`, `z = 3(2) + 4 = 10`, `(x, y) = (2, 6)` and `(2, 6)`."""

from __future__ import annotations

import re
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.formats.numbers import number_from, parted_at_commas
from simplex_widgets.formats.source import Token

_IN_NUMBER = {"number", "-", "+", "/", "over", "frac", "{", "}", "≈"}
_IN_SUM = {*_IN_NUMBER, "*", "(", ")"} - {"≈"}
_WITH_SENSE = re.compile(r"(?i)([zpfwc])_?(max|min|opt)|(max|min)_?([zpfwc])")
MOST_IN_NUMBER = 10


class Figure(NamedTuple):
    """A number as it was written, with `places` decimals. `arithmetic` is the sum that was said to give it."""

    value: Fraction
    places: int
    text: str
    arithmetic: str = ""


class Equality(NamedTuple):
    """Each value has a name, or else its place in a point. `sense` is the "max" of a name such as z_max."""

    values: list[tuple[str | int, Figure]]
    is_point: bool = False
    sense: str = ""


def has_star(tokens: list[Token]) -> bool:
    """Some name is marked as the optimum's, as in z* = 36."""
    return any(_name_end(tokens, k) > k + 1 for k in range(len(tokens)))


def figure_at(tokens: list[Token], k: int) -> tuple[Figure, int] | None:
    """The number that begins at `k`, and where it ends. Arithmetic, such as 3 + 4, is no number."""
    end = _run_end(tokens, k, _IN_NUMBER)
    number = number_from(tokens[k:end]) if 0 < end - k <= MOST_IN_NUMBER else None
    if number is None:
        return None
    text = " ".join(token.text for token in tokens[k:end] if token.kind != "≈")
    is_plain = not any(token.kind in ("frac", "over", "{") for token in tokens[k:end])
    text = re.sub(r"(?<![0-9]) | (?![0-9])", "", text) if is_plain else str(number.value)
    return Figure(number.value, number.places, text), end


def equality_at(tokens: list[Token], k: int) -> tuple[Equality, int] | None:
    return _named_point(tokens, k) or _value(tokens, k) or _point(tokens, k, [])


def _value(tokens: list[Token], k: int) -> tuple[Equality, int] | None:
    names, sense = [], ""
    while (end := _name_end(tokens, k)) and _is_equals(tokens, end):
        marked = _WITH_SENSE.fullmatch(tokens[k].text)
        names.append(marked[1] or marked[4] if marked else tokens[k].text)
        sense, k = (marked[2] or marked[3]).lower() if marked else sense, end + 1
    if not names:
        return None
    if len(names) == 1 and (point := _point(tokens, k, [])):
        return point if names[0].lower() == "x" else None
    start = k
    while (end := _run_end(tokens, k, _IN_SUM)) > k and _is_equals(tokens, end):
        k = end + 1
    if not (found := figure_at(tokens, k)):
        return None
    arithmetic = tokens[k].source[tokens[start].at : tokens[k - 1].at].strip() if k > start else ""
    figure = found[0]._replace(arithmetic=arithmetic)
    return Equality([(name, figure) for name in names], sense=sense), found[1]


def _named_point(tokens: list[Token], k: int) -> tuple[Equality, int] | None:
    names: list[str] = []
    while _kind(tokens, k) == ("," if names else "(") and (end := _name_end(tokens, k + 1)):
        names.append(tokens[k + 1].text)
        k = end
    return (
        _point(tokens, k + 2, names)
        if names and _kind(tokens, k) == ")" and _is_equals(tokens, k + 1)
        else None
    )


def _point(tokens: list[Token], k: int, names: list[str]) -> tuple[Equality, int] | None:
    end = _run_end(tokens, k + 1, {*_IN_NUMBER, ",", ";"})
    if _kind(tokens, k) != "(" or _kind(tokens, end) != ")":
        return None
    inside = tokens[k + 1 : end]
    # In (2,6) the comma parts two numbers. In (2,5; 6) and (2,5, 6) it is a decimal mark.
    if not any(
        token.kind == ";" or (token.kind == "," and token.source[token.end].isspace()) for token in inside
    ):
        inside = [part for token in inside for part in parted_at_commas(token)]
    figures, at = [], 0
    while at < len(inside):
        found = figure_at(inside, at)
        if not found or _kind(inside, found[1]) not in (",", ";", ""):
            return None
        figures.append(found[0])
        at = found[1] + 1
    if len(figures) < 2 or len(names) not in (0, len(figures)):
        return None
    keys: list[str | int] = [*(names or range(len(figures)))]
    return Equality(list(zip(keys, figures, strict=True)), is_point=True), end + 1


def _name_end(tokens: list[Token], k: int) -> int:
    """Where a name ends, with the star that marks an optimum; 0 if there is no name at `k`."""
    if _kind(tokens, k) != "name":
        return 0
    kinds = [token.kind for token in tokens[k + 1 : k + 5]]
    stars = (["*"], ["^", "*"], ["^", "{", "*", "}"])
    return k + 1 + next((len(star) for star in stars if kinds[: len(star)] == star), 0)


def _is_equals(tokens: list[Token], k: int) -> bool:
    return k < len(tokens) and tokens[k].text in ("=", "≈")


def _kind(tokens: list[Token], k: int) -> str:
    return tokens[k].kind if k < len(tokens) else ""


def _run_end(tokens: list[Token], k: int, kinds: set[str]) -> int:
    return next((j for j in range(k, len(tokens)) if tokens[j].kind not in kinds), len(tokens))
