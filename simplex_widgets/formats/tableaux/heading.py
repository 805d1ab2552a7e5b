"""What a tableau's heading says of its columns."""

from __future__ import annotations

from dataclasses import dataclass

from simplex_widgets.formats.source import Token

from . import vocabulary
from .blocks import Block
from .vocabulary import key

_AT_LEFT = vocabulary.BASIS | vocabulary.COUNTERS | vocabulary.BASIC_COSTS | vocabulary.EITHER


@dataclass
class TypedHeading:
    """`names` may still begin or end with an unknown title. `rhs` is "left" or "right" where a title says."""

    place: Token
    names: list[str]
    left: list[str]
    rhs: str | None
    has_remarks: bool
    # The delimited place of each name, where there are such.
    columns: dict[str, int]

    @property
    def has_basic_costs(self) -> bool:
        return bool(set(self.left) & vocabulary.BASIC_COSTS)

    @property
    def is_of_values_alone(self) -> bool:
        """A condensed tableau has no other column when every variable is basic."""
        return not self.names and self.left == ["basis"]

    @property
    def has_counter(self) -> bool:
        return bool(set(self.left) & vocabulary.COUNTERS)


def heading_of(block: Block) -> TypedHeading | None:
    if block.heading is None:
        return None
    cells = [cell for cell in block.heading.cells if not cell.is_number or cell.text in ("M", "1")]
    # The right-hand sides are the coefficients of 1.
    words, keys = (
        [cell.text for cell in cells],
        ["rhs" if cell.text == "1" else key(cell.text) for cell in cells],
    )
    if keys == ["basis", "rhs"]:
        return TypedHeading(block.heading.place, [], keys[:1], "right", False, {})
    labels = {word for row in block.rows for word in row.words[:1]}
    stop = next((k for k, word in enumerate(keys) if word in vocabulary.REMARKS and k > 1), len(keys))
    # In "x1 s1 b" the b is the right-hand side, and a word after it heads remarks.
    for k in range(max(stop - 2, 2), stop):
        is_last = not any(
            word[-1:].isdigit() or word in {"c", *vocabulary.VALUES} for word in keys[k + 1 : stop]
        )
        if keys[k] == "b" and keys[k - 1][-1:].isdigit() and is_last and words[k] not in labels:
            keys[k] = "rhs"
    titles = [k for k in range(stop) if keys[k] in vocabulary.VALUES | vocabulary.EITHER]
    is_right = bool(titles) and any(
        word not in _AT_LEFT | vocabulary.VALUES | {"b"} for word in keys[: titles[-1]]
    )
    has_remarks = stop < len(keys) or (is_right and titles[-1] < stop - 1)
    if is_right:
        stop = titles[-1]
    elif has_remarks and keys[stop - 1] == "b" and words[stop - 1] not in labels:
        stop, is_right = stop - 1, True
    known = _AT_LEFT | vocabulary.VALUES
    start = max(
        (k + 1 for k in range(min(stop - 1, 6)) if keys[k] in known and words[k] not in labels), default=0
    )
    if (
        start
        and not is_right
        and keys[start : start + 1] in (["b"], ["p0"], ["a0"])
        and words[start] not in labels
    ):
        keys[start] = "rhs"
        start += 1
    left = keys[:start]
    is_left = bool(set(left) & vocabulary.VALUES) or (
        bool(set(left) & vocabulary.EITHER) and bool(set(left) & {"b", *vocabulary.BASIS})
    )
    # A heading may take several rows.
    others = [
        key(word) for row in [*block.above[-3:], block.costs] if row and row.width for word in row.words
    ]
    return TypedHeading(
        block.heading.place,
        words[start:stop],
        left + [word for word in others if word in vocabulary.BASIC_COSTS - {"cj"} and word not in left],
        "right" if is_right else "left" if is_left else None,
        has_remarks or bool(set(others) & vocabulary.REMARKS),
        {cell.text: cell.column for cell in cells} if block.heading.width else {},
    )
