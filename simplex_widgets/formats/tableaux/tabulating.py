"""A block of printed rows as a `Table`, with a record of all that is not read."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ONE
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.source import Token

from . import vocabulary
from .blocks import Block
from .cells import TypedCell, span_of
from .columns import Columns, columns_of, wrong_count
from .entries import EntryReader
from .heading import heading_of
from .parts import RowParts, parts_of, result_of
from .roles import Roles, roles_of
from .rows import PrintedRow
from .table import Entry, TypedRow, TypedTable, without_column
from .units import owners_of
from .usual import is_assumed
from .vocabulary import bare, is_furniture

_ROW_NAME = r"(?i)(r|row|eq\.?|l|c)[0-9]+"
# A name and = before the numbers, or after them.
_EQUATED = (re.compile(r"^[^=0-9]*[^\W\d][^=]{0,9}="), re.compile(r"=[-−\s&$]*[^\W\d][\w{}$\s|]*$"))


def table_of(block: Block, layout: Layout) -> TypedTable:
    check_size(len(block.rows) - 4, max(len(row.numbers) for row in block.rows) - 5)
    printed = [*filter(None, [block.costs]), *block.rows]
    for row in filter(None, [block.heading, *printed]):
        _refuse_unknown_commands(row)
    if len(block.rows) > 1 and all(row.place.text.startswith("- ") for row in block.rows):
        raise block.rows[0].place.error(
            "is this dash a bullet or a minus? Take it away, or join it to its number."
        )
    heading = heading_of(block)
    names = heading.names if heading else []
    if block.heading and names and is_assumed(layout):
        _refuse_bare_equations(block.heading, block.rows, names)
    has_lead = bool(heading and (heading.has_basic_costs or heading.has_counter)) or layout.cost_rows
    is_even = heading is not None and block.heading is not None and block.heading.width == block.rows[0].width
    headed = {j for name, j in heading.columns.items() if name in names} if heading and is_even else set()
    rows = parts_of(printed, set(names), has_lead, headed)
    costs = rows.pop(0) if block.costs else None
    _refuse_unlabelled_costs(rows, costs)
    roles = roles_of(rows, names, layout, costs)
    if not roles.body:
        raise rows[0].place.error(
            "this row stands alone, and a tableau needs a row for a constraint, beside that of the objective."
        )
    columns = columns_of(roles, heading, layout)
    titles = [cell for cell in block.heading.cells if cell.text not in columns.names] if block.heading else []
    table = _table(roles, columns, block.rows[0].delimiter)
    table.has_heading = heading is not None
    table = _without_objective_columns(table, layout)
    _label_rows(table, layout)
    if is_assumed(layout) and not (heading and heading.rhs):
        place = "last" if table.rhs_side == "right" else "first"
        table.notes.append(f"The {place} column is taken to hold the right-hand sides.")
    if is_assumed(layout) and table.shape == "condensed":
        table.notes.append(
            "Each row is taken to say that its label, plus each entry times its variable, is its right-hand side."
        )
    read = {row.place.at for row in (*roles.body, *roles.summaries)} | (
        {heading.place.at} if heading else set()
    )
    table.passed_over += [
        row.place for row in block.text if row.place.at not in read and not _is_furniture(row)
    ]
    table.passed_over += [span_of(cell.tokens) for cell in titles if not _is_plain_title(cell.text)]
    table.passed_over.sort(key=lambda piece: piece.at)
    return table


def _is_plain_title(word: str) -> bool:
    return word.isalpha() or word.lower() in ("1", "p0", "a0", "x0", "b0") or is_furniture(word)


def _refuse_unlabelled_costs(rows: list[RowParts], costs: RowParts | None) -> None:
    """With neither a label nor a heading under it, a short first row cannot be told from a row with a slip."""
    first, *others = rows
    counts = {
        len(row.written) + len(row.lead) + sum(cell.is_number for cell in row.tail) for row in others[:-1]
    }
    if not costs and not first.words and counts == {len(first.numbers) + 2}:
        raise first.place.error(
            f"this row has {len(first.numbers)} numbers, and the next has {counts.pop()}. If it holds the costs, "
            "begin it with Cj, and put a heading under it, like 'CB basis x y s1 s2 rhs'."
        )


def _is_furniture(row: PrintedRow) -> bool:
    return bool(row.cells) and all(is_furniture(cell.text) for cell in row.cells)


def _refuse_unknown_commands(row: PrintedRow) -> None:
    for token in (token for cell in row.cells if not cell.is_number for token in cell.tokens):
        if token.kind == "unknown" and re.match(r"\\[a-zA-Z]", token.text):
            raise token.error(f"the LaTeX command {token.text[:30]} is not read in a tableau.")


def _refuse_bare_equations(heading: PrintedRow, rows: list[PrintedRow], names: list[str]) -> None:
    is_condensed = not any(word.rstrip("=") in names for row in rows for word in row.words)
    texts = [re.sub("<[^<>]*>", "", row.place.text) for row in rows]
    # Under x, y and 1, the rows are a dictionary's. Under −x, −y and 1, they are a condensed tableau's.
    has_unit = any(cell.text == "1" for cell in heading.numbers) and not any(x[0] == "-" for x in names)
    if is_condensed and (has_unit or any(all(map(form.search, texts)) for form in _EQUATED)):
        raise rows[0].place.error(
            "these rows are equations with their variables left out, and their signs could be meant in two ways. "
            "Write each one in full, like 's1 = 6 - x - y'."
        )


def _table(roles: Roles, columns: Columns, delimiter: str) -> TypedTable:
    has_blanks = any(not cell.text for row in roles.body for cell in row.numbers)
    cells: dict[RowParts, tuple[list[TypedCell], TypedCell | None]] = {
        row: _entries_and_corner(row, columns, has_blanks) for row in roles.summaries
    }
    objective = [cell for entries, corner in cells.values() for cell in filter(None, [*entries, corner])]
    cells |= {row: _entries_and_rhs(row.numbers, columns) for row in roles.body}
    reader = EntryReader(
        [*objective, *(cell for row in roles.body for cell in row.numbers)], objective, delimiter
    )
    passed_over: list[Token] = []

    def read(parts: RowParts) -> TypedRow:
        entries, rhs = cells[parts]
        scale = (-ONE if parts.label == "cj-zj" else ONE) if parts.is_equation else None
        row = TypedRow(
            parts.place, parts.label, tuple(map(reader.entry, entries)), rhs and reader.entry(rhs), scale
        )
        row, unread = _with_numbers_beside(row, parts, parts in roles.body, columns.has_ratios, reader)
        passed_over.extend(span_of([token for cell in run for token in cell.tokens]) for run in unread if run)
        return row

    table = TypedTable(
        roles.body[0].place, columns.names, list(map(read, roles.body)), list(map(read, roles.goals))
    )
    table.costs = replace(read(roles.costs), label="cj") if roles.costs else None
    table.zj = replace(read(roles.zj), label="zj") if roles.zj else None
    table.rhs_side, table.notes, table.passed_over = columns.rhs_side, reader.notes, passed_over
    if table.zj and table.goals and table.goals[0].rhs is None:
        table.goals[0] = replace(table.goals[0], rhs=table.zj.rhs)
    return table


def _with_numbers_beside(
    row: TypedRow, parts: RowParts, is_constraint: bool, has_ratios: bool, reader: EntryReader
) -> tuple[TypedRow, list[list[TypedCell]]]:
    """The row with its cost, ratio and stated value, and the runs of cells beside it that are none of these."""

    def entry(cell: TypedCell | None) -> Entry | None:
        with suppress(InputError):
            return cell and reader.entry(cell)
        return None

    if not (parts.lead or parts.tail) and [word.text for word in parts.words] == [parts.label]:
        return row, []
    lead, tail = parts.lead, [cell for cell in parts.tail if cell.text]
    cost = entry(lead[-1]) if lead and is_constraint else None
    ratio = None
    if tail and is_constraint and tail[0].mark == "worked":
        ratio = entry(result_of(tail[0]))
        tail = tail[1:] if ratio and _repeats_its_row(tail[0], row) else tail
    elif tail and is_constraint and has_ratios and tail[0].is_number and (ratio := entry(tail[0])):
        tail = tail[1:]
    stated = entry(parts.stated_value)
    words = [
        word
        for word in parts.words
        if not (is_furniture(word.text) or parts.label in (word.text, vocabulary.key(word.text)))
        and not (stated and result_of(word))
        and word.text.rstrip("=") != parts.label.lstrip("-")
    ]
    unread = [
        words,
        lead[:-1] if cost else lead,
        [] if all(is_furniture(cell.text) for cell in tail) else tail,
    ]
    return replace(row, basic_cost=cost, ratio=ratio, stated_value=stated), unread


def _repeats_its_row(worked: TypedCell, row: TypedRow) -> bool:
    """What stands before the = of 8/2=4 only repeats the row's right-hand side and one of its entries."""
    typed = "".join(token.text for token in worked.tokens if token.kind not in "()").partition("=")[0]
    return any(
        row.rhs and typed == f"{row.rhs.written}{by}{entry.written}" for entry in row.entries for by in "/:"
    )


def _entries_and_rhs(cells: list[TypedCell], columns: Columns) -> tuple[list[TypedCell], TypedCell]:
    return (cells[1:], cells[0]) if columns.rhs_side == "left" else (cells[:-1], cells[-1])


def _entries_and_corner(
    row: RowParts, columns: Columns, has_blanks: bool
) -> tuple[list[TypedCell], TypedCell | None]:
    """An objective row's corner may be left out. With blanks among the constraints, its own blanks are 0."""
    cells, count = row.numbers, len(columns.names)
    has_corner = len(cells) == count + 1 and _entries_and_rhs(cells, columns)[1].text
    if len(row.written) == count and not has_corner and not (has_blanks and len(cells) > count):
        if len(cells) == count and not row.stated_value and row.label not in vocabulary.SUMMARIES:
            raise wrong_count(row, count + 1)
        return row.written, row.stated_value
    if len(cells) <= count or any(cell.text for cell in cells[count + 1 :]):
        raise wrong_count(row, count + 1)
    entries, corner = _entries_and_rhs(cells[: count + 1], columns)
    is_blank_zero = has_blanks and not row.stated_value and row.label not in vocabulary.NET
    return entries, corner if corner.text or is_blank_zero else row.stated_value


def _without_objective_columns(table: TypedTable, layout: Layout) -> TypedTable:
    """A z column says that its row is an equation, and so settles the row's signs."""
    for k in range(len(table.goals)):
        goal = table.goals[k]
        label = goal.label.lstrip("-")
        is_name = label and label.lower() not in vocabulary.NET | vocabulary.NO_NAMES and label[0].isalpha()
        name, scale = label if is_name else None, -ONE if goal.label.startswith("-") else goal.scale
        if multiple := re.fullmatch(r"(-?[1-9][0-9]{0,20})([^\W\d]+)", goal.label):
            name, scale = multiple[2], Fraction(multiple[1])
        if (j := _objective_column(table, goal, layout)) is not None:
            title, entry = table.names[j], goal.entries[j].value
            assert isinstance(entry, Fraction)
            if other := next((row for row in table.goals if row is not goal and row.entries[j].value), None):
                raise other.place.error(
                    f"this row has {other.entries[j].written} under {title}, where only {title}'s own row has a number."
                )
            scale = -entry if title.startswith("-") else entry
            name = name or (title.lstrip("-") if table.has_heading else None)
            table = without_column(table, j)
            if not table.has_heading:
                table.names = [f"x{j}" for j in range(1, len(table.names) + 1)]
        table.goals[k] = replace(table.goals[k], scale=scale)
        if table.objective_name is None or bare(table.objective_name) in vocabulary.PHASE_ONE:
            table.objective_name = name
    return table


def _objective_column(table: TypedTable, goal: TypedRow, layout: Layout) -> int | None:
    last = len(table.names) - 1
    for j, name in enumerate(table.names):
        entry = goal.entries[j].value
        if not isinstance(entry, Fraction) or any(row.entries[j].value for row in table.rows):
            continue
        if not entry and name != goal.label:
            continue
        if table.has_heading:
            is_named = (
                name.lstrip("-") == goal.label.lstrip("-") or bare(name) in vocabulary.OBJECTIVE_COLUMNS
            )
        else:
            # In whole-number pivoting, z has the same multiple as each basic variable.
            is_unit = entry == 1 or all(entry in row.values for row in table.rows)
            is_named = (j == 0 and layout.z_column) or (is_assumed(layout) and j in (0, last) and is_unit)
        if (is_named or (j == 0 and layout.z_column)) and last > 0 and not table.costs:
            return j
    return None


def _label_rows(table: TypedTable, layout: Layout) -> None:
    """Labels that head no column are the basic variables of a condensed table, or else only the rows' names."""
    by_case = {name.lower(): name for name in table.names}
    labels = [
        row.label if row.label in table.names else by_case.get(row.label.lower(), row.label)
        for row in table.rows
    ]
    are_strangers = not set(labels) & set(table.names)
    has_basis = set(owners_of(row.entries for row in [*table.rows, *table.goals])) >= set(range(len(labels)))
    are_variables = all(labels) and not any(re.fullmatch(_ROW_NAME, label) for label in labels)
    if layout.shape == "condensed" or (
        are_strangers and are_variables and table.has_heading and not has_basis
    ):
        table.shape = "condensed"
        labels = [row.label or f"x{len(table.names) + i}" for i, row in enumerate(table.rows, 1)]
        if len({name[0] == "-" for name in table.names}) > 1:
            raise table.place.error(
                "some headings have a minus, and others none. Give it to all, or to none."
            )
        table.names = [name.lstrip("-") for name in table.names]
    elif are_strangers:
        is_variable_list = not table.has_heading and are_variables
        table.names = _named_by_labels(table, labels) if is_variable_list else table.names
        if unused := [x for x in labels if x and x not in table.names and not re.fullmatch(_ROW_NAME, x)]:
            table.notes.append(f"These labels name no column, and are passed over: {', '.join(unused[:12])}.")
        labels = [label if label in table.names else "" for label in labels]
    table.rows = [replace(row, label=label) for row, label in zip(table.rows, labels, strict=True)]


def _named_by_labels(table: TypedTable, labels: list[str]) -> list[str]:
    """With no heading, a row's label names its unit column, if it has just one."""
    names = list(table.names)
    owners = owners_of(row.entries for row in [*table.rows, *table.goals])
    for i, (row, label) in enumerate(zip(table.rows, labels, strict=True)):
        units = [j for j, entry in enumerate(row.values) if entry == 1 and owners[j] == i]
        if len(units) == 1 and label not in names:
            names[units[0]] = label
    return names
