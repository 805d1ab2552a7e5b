"""A row's cells in their parts: its label, its run of numbers, and what stands before and after them."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

from simplex_widgets.formats.source import Token

from . import vocabulary
from .cells import TypedCell, cells_of
from .entries import not_a_number
from .rows import PrintedRow
from .vocabulary import bare, key

# The rest of an entry such as 6 + t, where it is no row operation such as − 2R1.
_TERM = re.compile(r"[-+*/^][0-9./*()]*(?![RrLEF][0-9])[^\W\d_]{1,2}[0-9]*(?:/[0-9]+)?")
# The label −z, in brackets or joined to its sense.
_NEGATED = re.compile(r"(?i)^(?:max|min)?\(?(-[zpfw])\)?$")


@dataclass(eq=False)
class RowParts:
    """`lead` are numbers before the label, such as cB, and `stated_value` is a z = 12 among the `words`."""

    place: Token
    words: list[TypedCell]
    lead: list[TypedCell]
    numbers: list[TypedCell]
    tail: list[TypedCell]
    label: str = ""
    stated_value: TypedCell | None = None
    is_equation: bool = False

    @property
    def written(self) -> list[TypedCell]:
        return [cell for cell in self.numbers if cell.text]


def parts_of(rows: list[PrintedRow], names: set[str], has_lead: bool, headed: set[int]) -> list[RowParts]:
    """`headed` are the delimited places that a variable heads."""
    filled = _with_blanks(rows, headed)
    shapes = {"".join("d" if cell.is_number else "w" for cell in cells[:3]) for cells in filled}
    has_lead = has_lead or shapes <= {"dwd", "ddw"}
    parted = [_parts(row.place, cells, names, has_lead) for row, cells in zip(rows, filled, strict=True)]
    # Some books put the labels at the right.
    has_labels_last = not any(row.words for row in parted) and sum(not row.tail for row in parted) <= 1
    for row in parted:
        _refuse_spoilt_entry(row, names)
        if has_labels_last and row.tail and (row.tail[0].text in names or len(row.tail) == 1):
            row.label = row.label or row.tail.pop(0).text
            if len(row.tail) == 1 and row.tail[0].is_number and "=" in row.place.text:
                row.stated_value = row.tail.pop()
    return parted


def _refuse_spoilt_entry(row: RowParts, names: set[str]) -> None:
    """A spoilt number is neither a label nor a remark, though 2R1 + R2 is one."""
    if not row.tail or row.tail[0].mark == "worked":
        return
    first = row.tail[0]
    term = row.tail[:2] if len(first.text) == 1 else [first]
    if row.written and _TERM.fullmatch("".join(cell.text for cell in term)) and bare(first.text) != "z":
        raise not_a_number(row.written[-1], *term)
    if not (names and len(row.numbers) > len(names)) and re.fullmatch("-?[0-9][^Rr=]*", first.text):
        raise not_a_number(first)


def _with_blanks(rows: list[PrintedRow], headed: set[int]) -> list[list[TypedCell]]:
    """Where rows line up, an empty place or a dash in a column of numbers is a blank entry."""
    widths = Counter(row.width for row in rows)
    width = max(widths, key=lambda each: (widths[each], each))
    # Tabs that only line text up leave a number in a different column in each row.
    if not width or (len({len(row.numbers) for row in rows}) == 1 and len(widths) > 1):
        return [row.cells for row in rows]
    even = [row for row in rows if row.width == width]
    columns = {cell.column for row in even for cell in row.numbers}
    columns |= headed - {cell.column for row in even for cell in row.cells}

    def filled(row: PrintedRow) -> list[TypedCell]:
        cells = [
            cell for cell in row.cells if cell.column not in columns or cell.text not in ("-", "--", ".")
        ]
        blanks = [TypedCell("", True, column=column) for column in columns - {cell.column for cell in cells}]
        return sorted([*cells, *blanks], key=lambda cell: cell.column)

    return [filled(row) if row.width == width else row.cells for row in rows]


def _with_bare_corner(cells: list[TypedCell], names: set[str]) -> list[TypedCell]:
    """A corner that is just z or −z has the number 0, where the row is otherwise a number short."""
    *others, last = [cell for cell in cells if cell.text] or cells
    if (
        len(others) < 2
        or last.text.lower() not in ("z", "-z")
        or not all(cell.is_number for cell in others[1:])
    ):
        return cells
    is_short = sum(cell.is_number for cell in others) <= len(names) if names else others[0].is_number
    corner = TypedCell("0", True, mark="-z" if last.text[0] == "-" else "+z", column=last.column)
    return [*others, corner] if is_short else cells


def _next(cells: list[TypedCell], start: int, is_number: bool) -> int:
    return next((k for k in range(start, len(cells)) if cells[k].is_number == is_number), len(cells))


def _parts(place: Token, cells: list[TypedCell], names: set[str], has_lead: bool) -> RowParts:
    if "M" in names:  # It is then the objective's name.
        cells = [cell._replace(is_number=False) if cell.text == "M" else cell for cell in cells]
    cells = _with_bare_corner(cells, names)
    start = _next(cells, 0, is_number=True)
    if (k := _next(cells, start, is_number=False)) < min(start + 4, len(cells) - 1):
        # A word after the first few numbers may be the label, and they a lead.
        is_label = not start and k <= 2 and (has_lead or cells[k].text in names)
        if is_label or key(cells[k].text) in vocabulary.SUMMARIES or not any(c.text for c in cells[start:k]):
            start = _next(cells, k, is_number=True)
    stop = _next(cells, start, is_number=False)
    words = [cell for cell in cells[:start] if not cell.is_number]
    lead = [cell for cell in cells[:start] if cell.is_number and cell.text]
    row = RowParts(place, words, lead, cells[start:stop], cells[stop:], _label(words, names))
    for word in words:
        if re.match(r"[zZ]_?[j*']?=.", word.text) and (value := result_of(word)):
            row.stated_value = value
    if not row.stated_value and lead and words and key(words[0].text).rstrip("=") in ("z", "z*", "z'"):
        row.stated_value, row.lead = lead[0], lead[1:]
    # Moved to the left of the equation, the corner's z changes its sign.
    if row.numbers and row.numbers[-1].mark in ("+z", "-z") and bare(row.label) in ("", "z"):
        row.label, row.is_equation = "-z" if row.numbers[-1].mark == "+z" else "z", True
    elif row.numbers and (row.label, row.numbers[-1].mark) in (("cj-zj", "+z"), ("zj-cj", "-z")):
        row.is_equation = True
    return row


def result_of(cell: TypedCell) -> TypedCell | None:
    """The number after the = of z=12 or 8/2=4."""
    texts = [token.text for token in cell.tokens]
    after = cells_of(cell.tokens[texts.index("=") + 1 :]) if "=" in texts else []
    return after[0] if len(after) == 1 and after[0].is_number else None


def _label(words: list[TypedCell], names: set[str]) -> str:
    """Of several words, the label is the one that says most."""
    plain = [_NEGATED.sub(r"\1", word.text.partition("=")[0]) for word in words]
    # The costs may share their line with the titles of the columns at the left.
    if "cb" in map(key, plain) and all(map(vocabulary.is_furniture, plain)):
        return "cj"
    summaries = [key(word) for word in plain if key(word) in vocabulary.SUMMARIES]
    known = [word for word in plain if word in names or bare(word) in vocabulary.OBJECTIVES]
    return (summaries[:1] or known or plain or [""])[-1]
