"""Rows to blocks: one for each tableau in a text, with its headings, and without the prose between."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import pairwise

from . import vocabulary
from .rows import PrintedRow
from .units import has_basis
from .vocabulary import bare, is_symbol, key


@dataclass
class Block:
    """`above` are the rows with no numbers before it, of which one may be its heading."""

    above: list[PrintedRow] = field(default_factory=list)
    rows: list[PrintedRow] = field(default_factory=list)
    heading: PrintedRow | None = None
    # The row of Cj, where it stands above the heading.
    costs: PrintedRow | None = None
    # Every row from the end of the block before, and for the last block to the end of the text.
    text: list[PrintedRow] = field(default_factory=list)


def blocks_of(rows: list[PrintedRow]) -> list[Block]:
    blocks = _with_halves_joined(_parted(_without_prose([row for row in rows if row.cells])))
    later = iter(blocks)
    block = next(later, Block())
    for row in rows:
        block.text.append(row)
        if block.rows and row is block.rows[-1]:
            block = next(later, block)
    return blocks


def _without_prose(rows: list[PrintedRow]) -> list[PrintedRow]:
    """Where tables are drawn with bars or markup, a paragraph that has neither these nor a row of numbers is prose."""
    starts = [k for k, row in enumerate(rows) if row.follows_gap or not k]
    paragraphs = [rows[start:stop] for start, stop in pairwise([*starts, len(rows)])]
    are_drawn = [sum(row.is_drawn for row in paragraph) > 1 for paragraph in paragraphs]
    has_drawn = any(are_drawn)
    return [
        row
        for paragraph, is_drawn in zip(paragraphs, are_drawn, strict=True)
        if is_drawn or not has_drawn or _could_be_table(paragraph)
        for row in paragraph
        # The dual method's ratios have a row of their own.
        if not (row.words and key(row.cells[0].text) in ("ratio", "ratios") and row is paragraph[-1])
    ]


def _could_be_table(paragraph: list[PrintedRow]) -> bool:
    is_heading = len(paragraph) == 1 and all(
        is_symbol(cell.text) or key(cell.text) in vocabulary.TITLES for cell in paragraph[0].cells
    )
    return is_heading or any(len(row.numbers) > max(len(row.words), 2) for row in paragraph)


def _parted(rows: list[PrintedRow]) -> list[Block]:
    blocks, above = [Block()], list[PrintedRow]()
    numeric = [_is_numeric(row) for row in rows]
    is_double_spaced = all(row.follows_gap for row in rows[1:])
    for k, row in enumerate(rows):
        block = blocks[-1]
        if not numeric[k] and not _has_letters_for_entries(row, rows[k + 1 : k + 2], block):
            above.append(row)
            continue
        heading = _heading_among(above, row)
        is_followed = numeric[k + 1 : k + 2] == [True] and not rows[k + 1].follows_gap
        is_parted = (bool(above) or row.follows_gap) and not is_double_spaced and is_followed
        if heading and block.rows:
            is_alone = len(block.rows) == 1 and not block.heading
            costs = block.rows.pop() if is_alone or _is_costs(block.rows[-1]) else None
            earlier = [] if block.rows else blocks.pop().above
            blocks.append(block := Block([*earlier, *above], heading=heading, costs=costs))
        elif len(block.rows) > 1 and (row.follows_edge or is_parted or _starts_again(block, row)):
            blocks.append(block := Block(above, heading=block.heading, costs=block.costs))
        elif not block.rows:
            block.above, block.heading = above, heading
        block.rows.append(row)
        above = []
    return [block for block in blocks if block.rows]


def _with_halves_joined(blocks: list[Block]) -> list[Block]:
    """A gap or a rule inside a tableau must not cost it the rows on one side."""
    joined = blocks[:1]
    for block in blocks[1:]:
        last = joined[-1]
        if block.heading is last.heading and (_labels_fit(last, block) or _numbers_fit(last, block)):
            last.rows += block.rows
        else:
            joined.append(block)
    return joined


def _labels_fit(one: Block, other: Block) -> bool:
    """Just one of the two has an objective, and no basic variable is in both."""
    names = set(filter(is_symbol, one.heading.words)) if one.heading else set()

    def basics(block: Block) -> list[set[str]]:
        return [set() if _is_objective(row, block) else names & set(row.words[:2]) for row in block.rows]

    first, second = basics(one), basics(other)
    return all(first) != all(second) and set().union(*first).isdisjoint(set().union(*second))


def _numbers_fit(one: Block, other: Block) -> bool:
    """Together, but for objective rows at one end, each row has a column that is 0 in all the others."""
    rows = [row.numbers for row in (*one.rows, *other.rows)]
    labels = [row.words[0] for row in (*one.rows, *other.rows) if row.words]
    if len({len(row) for row in rows}) > 1 or len(set(labels)) < len(labels):
        return False
    # Two tableaux of one constraint each would pass, if either could be set aside as two objectives.
    bodies = [rows[1:], rows[:-1], *([rows[2:], rows[:-2]] if len(rows) > 4 else [])]
    return any(map(has_basis, bodies))


def _is_numeric(row: PrintedRow) -> bool:
    """Prose may hold numbers too, but not two side by side."""
    cells = row.cells
    if [cell.text for cell in row.numbers] == ["M"]:
        return False
    if row.width and row.numbers and len(row.words) <= 1:
        return len(cells) > 1
    if len(cells) == 2 and row.words and cells[1].is_number and cells[1].follows_bar:
        return True
    has_pair = any(a.is_number and b.is_number for a, b in pairwise(cells))
    is_sentence = (
        sum(word.isalpha() and key(word) not in vocabulary.TITLES and len(word) > 2 for word in row.words) > 4
    )
    is_row_with_remark = all(cell.is_number for cell in cells[1:4]) and (
        cells[0].is_number or is_symbol(cells[0].text)
    )
    return has_pair and (is_row_with_remark or not is_sentence)


def _has_letters_for_entries(row: PrintedRow, following: list[PrintedRow], block: Block) -> bool:
    """Such a row must be refused, and not passed over as prose."""
    if any(len(word) > 7 or "=" in word or (len(word) > 3 and word.isalpha()) for word in row.words):
        return False
    is_like_above = bool(block.rows) and not row.follows_gap and len(row.cells) == len(block.rows[-1].cells)
    if not row.numbers:
        return is_like_above and not following
    is_like_below = (
        bool(following) and not following[0].follows_gap and len(row.cells) == len(following[0].cells)
    )
    return is_like_above or (is_like_below and len(row.words) > 1 and row.cells[-1].text not in ("1", "-1"))


def _heading_among(above: list[PrintedRow], first: PrintedRow) -> PrintedRow | None:
    """Of the last few rows, the one that is most like names for the columns of `first`."""

    def likeness(row: PrintedRow) -> int:
        names = [word for word in row.words if key(word) not in vocabulary.TITLES]
        symbols = sum(map(is_symbol, names))
        fits = -2 <= len(names) - len(first.numbers) <= 1 and not any("=" in word for word in names)
        has_furniture = any(key(word) in vocabulary.BASIS | vocabulary.VALUES for word in row.words)
        is_plain = all(re.fullmatch(r"[\w'-]+", word) for word in names) and row is above[-1]
        is_words = fits and is_plain and (has_furniture or bool(row.width) or not row.words[0].istitle())
        is_likely = len(row.words) > 1 and (
            is_words or symbols > len(names) * 2 / 3 or (symbols > 1 and has_furniture)
        )
        return symbols + 1 if is_likely and len(row.numbers) <= 1 else 0

    best = max(reversed(above[-3:]), key=lambda row: likeness(row) if row.words else 0, default=None)
    return best if best and best.words and likeness(best) else None


def _is_costs(row: PrintedRow) -> bool:
    return "cj" in map(key, row.words)


def _starts_again(block: Block, row: PrintedRow) -> bool:
    """Under one heading, a new tableau begins after a closing objective row, or at the next opening one."""
    first, last = block.rows[0], block.rows[-1]
    if _is_objective(first, block):
        return row.words[:1] == first.words[:1]
    is_summary = bool({key(word) for word in row.words} & {"zj", *vocabulary.NET})
    names = block.heading.words if block.heading else []
    is_phase_one = any(bare(word) in vocabulary.PHASE_ONE and word not in names for word in row.words[:1])
    return _is_objective(last, block) and not (
        _is_objective(row, block) or is_summary or (is_phase_one and names)
    )


def _is_objective(row: PrintedRow, block: Block) -> bool:
    if not row.words:
        return False
    label = row.words[0]
    symbols = [word for word in block.heading.words if is_symbol(word)] if block.heading else []
    inner = symbols[1:] if key(label) in ("z", "p") else symbols
    return bool(set(map(key, row.words)) & vocabulary.NET) or (
        bare(label) in vocabulary.OBJECTIVES and label not in inner
    )
