"""A block's lines as a table: which number is a variable's, the right-hand side, or neither."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.big_m import BigM
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ONE
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.source import Token

from . import vocabulary
from .blocks import Block, is_furniture, is_symbol
from .cells import Cell, cells_of, is_zero
from .entries import Numbers, not_a_number
from .heading import Heading, heading_of
from .lines import Line, lines_in, name_of
from .passed_over import piece_of
from .roles import Roles, roles_of
from .table import Entry, Row, Table
from .usual import is_assumed
from .vocabulary import bare

# A name and = before the numbers, or after them.
_EQUATED = (re.compile(r"^[^=0-9]*[^\W\d][^=]{0,9}="), re.compile(r"=[-−\s&$]*[^\W\d][\w{}$\s|]*$"))


class Columns(NamedTuple):
    names: list[str]
    rhs: str


def table_of(block: Block, layout: Layout) -> Table:
    heading = heading_of(block)
    names = heading.names if heading else []
    check_size(len(block.rows) - 4, max(len(row.numbers) for row in block.rows) - 5)
    has_lead = bool(heading and (heading.has_basic_costs or heading.has_counter)) or layout.cost_rows
    is_even = block.heading is not None and block.heading.width == block.rows[0].width
    headed = (
        {heading.columns[name] for name in names if name in heading.columns} if heading and is_even else set()
    )
    lines = lines_in([*filter(None, [block.costs]), *block.rows], set(names), has_lead, headed)
    costs = lines.pop(0) if block.costs else None
    for line in lines:
        # A spoilt number is neither a label nor a remark, though 2R1 + R2 is one.
        is_full = bool(names) and len(line.numbers) > len(names)
        if line.tail and not is_full and re.fullmatch("-?[0-9][^Rr=]*", line.tail[0].text):
            raise not_a_number(line.tail[0].text, line.place)
        if (
            not line.label
            and line.tail
            and (line.tail[0].text in names or len(line.tail) == 1)
            and _all_end_so(lines)
        ):
            line.label = name_of(line.tail.pop(0).text)
    if is_assumed(layout):
        _refuse_equations(block, lines, names)
    roles = roles_of(lines, names, layout, costs)
    if roles.costs:
        roles.costs.label = "cj"
    if roles.zj:
        roles.zj.label = "zj"
    if not roles.body:
        raise lines[0].place.error("a tableau needs a row for a constraint, beside that of the objective.")
    _drop_counters(roles, heading, layout)
    if not roles.costs and not (heading and heading.has_basic_costs):
        _take_counters(roles)
    columns = _columns(roles, heading, layout)
    table = _table(roles, columns, heading is not None)
    _take_objective_columns(table, layout)
    _label_rows(table, layout)
    titles = [row for row in block.above if all(map(is_furniture, row.words)) and not row.numbers]
    table.lines_read += [row.place for row in (*titles, *filter(None, [block.heading]))]
    if block.heading and [cell for cell in block.heading.numbers if cell.text != "M"]:
        table.passed_over.append(piece_of(block.heading.place, block.heading.numbers[0].text, 1))
    return table


def _all_end_so(lines: list[Line]) -> bool:
    """Some books put the labels at the right."""
    return (
        not any(line.words for line in lines)
        and sum(bool(line.tail) or bool(line.label) for line in lines) >= len(lines) - 1
    )


def _refuse_equations(block: Block, lines: list[Line], names: list[str]) -> None:
    """A dictionary's numbers, or a Tucker tableau's, have other signs than a tableau's."""
    is_condensed = names and not any(line.label in names for line in lines)
    if is_condensed and any(all(form.search(row.place.text) for row in block.rows) for form in _EQUATED):
        raise block.rows[0].place.error(
            "these rows are equations with their variables left out, and their signs could be meant in two ways. "
            "Write each one in full, like 's1 = 6 - x - y'."
        )


def _drop_counters(roles: Roles, heading: Heading | None, layout: Layout) -> None:
    """Equation numbers and cB, where they stand after the label."""
    every = sorted([*roles.goals, *roles.body], key=lambda line: line.place.at)
    firsts = [line.numbers[0] for line in every if line.numbers]
    counts = sorted(cell.text for cell in firsts[:10] if cell.text)
    is_counted = len(counts) > 1 and counts in (
        [str(k + start) for k in range(len(counts))] for start in (0, 1)
    )
    is_titled = (
        heading is not None and heading.has_counter and len(every[-1].numbers) > len(heading.names) + 1
    )
    if is_counted and (is_titled or all(cell.mark == "brackets" for cell in firsts)):
        for line in every:
            line.numbers = line.numbers[1:]
    if heading:
        # Where no known title heads the right-hand side, the last name is its title, unless it is like x1.
        is_titled = not heading.rhs and not "".join(heading.names)[-1:].isdigit()
        has_costs = (
            heading.has_basic_costs and len(roles.body[0].numbers) + is_titled > len(heading.names) + 1
        )
    else:
        summaries = [line for line in (roles.zj, *roles.goals) if line and line.numbers]
        is_longer = bool(summaries) and len(roles.body[0].numbers) == len(summaries[0].written) + 1
        is_under_blank = is_longer and not summaries[0].numbers[0].text and _are_costs(roles.body)
        has_costs = is_longer and (layout.cost_rows or is_under_blank)
    if has_costs and not any(line.lead for line in roles.body):
        for line in roles.body:
            line.lead, line.numbers = line.numbers[:1], line.numbers[1:]
        for line in filter(None, [*roles.goals, roles.zj, roles.costs]):
            if line.numbers and not line.numbers[0].text:
                line.numbers = line.numbers[1:]


def _are_costs(body: list[Line]) -> bool:
    """Rows labelled x4 and x5 have their unit columns only once the first number and one more are left out."""
    later = [replace(line, numbers=line.numbers[1:]) for line in body]
    if len({len(line.numbers) for line in later}) > 1:
        return False
    names = [f"x{j}" for j in range(1, len(later[0].numbers))]
    return _units(later, Columns(names, "left")) == len(body)


def _columns(roles: Roles, heading: Heading | None, layout: Layout) -> Columns:
    """Of the ways in which the heading could fit, the one under which the labels have their unit columns."""
    width = _width(roles, heading)
    sides = sorted(("right", "left"), key=lambda side: side != _likely_side(roles, heading, layout, width))
    if heading is None:
        first = 0 if layout.z_column else 1
        numbered = [Columns([f"x{j}" for j in range(first, width - 1 + first)], side) for side in sides]
        return max(numbered, key=lambda option: _units(roles.body, option))
    names, spare = heading.names, len(heading.names) - (width - 1)
    labels = {line.label for line in roles.body}
    options = []
    for side in [heading.rhs] if heading.rhs else sides:
        for before in sorted(range(spare + 1), reverse=side == "left"):
            titles = [*names[:before], *names[before + width - 1 :]]
            is_title = [word not in labels and not re.fullmatch(r"\D[1-9][0-9]*", word) for word in titles]
            if spare <= 2 and all(is_title) and (spare == before or side == "right"):
                options.append(Columns(names[before : before + width - 1], side))
    # A first column of zeros under z is z's own, so the name to spare is the last.
    if (
        spare == 1
        and not heading.rhs
        and bare(names[0]) in vocabulary.OBJECTIVE_COLUMNS
        and _has_z_first(roles)
    ):
        options = [Columns(names[:-1], "right")]
    if spare == -1 and roles.goals and _has_z_first(roles):
        options.append(Columns([roles.goals[0].label or "z", *names], "right"))
    if not options:
        raise heading.place.error(
            f"this heading names {len(names)} columns beside the right-hand side, but the rows have {width - 1}."
        )
    best = max(options, key=lambda option: (_units(roles.body, option), sum(map(is_symbol, option.names))))
    if repeated := [name for name, count in Counter(best.names).items() if count > 1]:
        raise heading.place.error(f"two columns are headed {repeated[0]}. Give each its own name.")
    return best


def _width(roles: Roles, heading: Heading | None) -> int:
    """How many numbers a constraint's row has. Any after them are ratios, or remarks."""
    counts = Counter(len(line.numbers) for line in roles.body)
    goal = len(roles.goals[0].numbers) if roles.goals else 0
    headed = len(heading.names) + 1 if heading else 0
    if heading and heading.rhs and max(counts) > headed and not heading.has_remarks:
        has_ratios = _are_ratios(roles.body, headed, heading.rhs)
    else:
        has_ratios = bool(heading and heading.has_remarks)
    if has_ratios:
        width = headed if heading and (heading.rhs or goal >= headed - 1) else min(counts)
    elif goal and max(counts) == goal + 1 and min(counts) >= goal and _are_ratios(roles.body, goal, "right"):
        width, has_ratios = goal, True
    else:
        width = headed if headed in counts else max(counts, key=lambda count: (counts[count], count))
    for line in [*roles.body, *roles.goals]:
        _refuse_letters(
            line, max(width, goal if not heading else headed * bool(heading.rhs)), line in roles.goals
        )
    for line in roles.body:
        count = len(line.numbers)
        if count < max(width, 2) or (count > width and not has_ratios):
            raise _wrong_count(line, max(width, 2))
        line.numbers, line.tail = line.numbers[:width], [*line.numbers[width:], *line.tail]
        _take_ratio(line, has_ratios)
    return width


def _take_ratio(line: Line, has_ratios: bool) -> None:
    line.tail = [cell for cell in line.tail if cell.text]
    if not line.tail:
        return
    first = line.tail[0]
    result = cells_of(first.text.removeprefix("ratio="))
    if (has_ratios or first.text.startswith("ratio=")) and [cell.is_number for cell in result] == [True]:
        line.ratio, line.tail = result[0], line.tail[1:]


def _take_counters(roles: Roles) -> None:
    """Numbers before the labels that count the rows are not costs."""
    every = sorted([*roles.goals, *roles.body], key=lambda line: line.place.at)
    firsts = [line.lead[0].text for line in every if line.lead]
    if firsts in ([str(k + start) for k in range(len(every))] for start in (0, 1)):
        for line in every:
            line.lead = line.lead[1:]


def _refuse_letters(line: Line, width: int, is_goal: bool) -> None:
    missing = width - len(line.numbers)
    strangers = [word for word in line.words[1:] if not line.lead]
    strangers += [cell.text for cell in line.tail if not cell.is_number and cell.text.strip("-")]
    could_fill = len(line.tail) + max(len(line.words) - 1, 0) + (len(line.words) == 1 and not line.lead)
    if missing > 0 and strangers and could_fill >= missing and not (is_goal and line.label in vocabulary.NET):
        raise not_a_number(strangers[0], line.place)


def _wrong_count(line: Line, width: int) -> InputError:
    count = len(line.numbers)
    return line.place.error(
        f"this row has {count} {'number' if count == 1 else 'numbers'}, and each row needs {width}: "
        "one for each variable, and the right-hand side."
    )


def _are_ratios(body: list[Line], width: int, side: str) -> bool:
    """The number after each row is its right-hand side divided by its entry in one column."""
    longer = [
        line
        for line in body
        if len(line.written) > width or (line.numbers[width:] and line.numbers[width].text)
    ]
    numbers = Numbers([cell for line in longer for cell in line.numbers])
    columns = set(range(width))
    for line in longer:
        values = [numbers.entry(cell, line.place).value for cell in line.numbers[: width + 1]]
        if any(isinstance(value, BigM) for value in values):
            return False
        *row, ratio = (value for value in values if isinstance(value, Fraction))
        rhs = row[0 if side == "left" else -1]
        columns = {j for j in columns if row[j] and abs(rhs / row[j] - ratio) <= abs(ratio) / 50}
    return bool(longer and columns)


def _likely_side(roles: Roles, heading: Heading | None, layout: Layout, width: int) -> str:
    if not is_assumed(layout):
        return layout.rhs
    cells = roles.body[0].numbers
    if heading and heading.names and heading.columns.get(heading.names[-1], -1) == cells[-1].column > 0:
        is_title = heading.columns[heading.names[0]] <= cells[0].column
        return "right" if is_title or len(heading.names) >= width else "left"
    return (
        "left"
        if width > 2 and cells[1].follows_bar and not cells[-1].follows_bar and not _has_z_first(roles)
        else "right"
    )


def _has_z_first(roles: Roles) -> bool:
    return all(is_zero(line.numbers[0].text) for line in roles.body)


def _units(body: list[Line], columns: Columns) -> int:
    places = {name: j + (columns.rhs == "left") for j, name in enumerate(columns.names)}
    return sum(
        all(is_zero(other.numbers[places[line.label]].text) != (other is line) for other in body)
        for line in body
        if line.label in places
    )


def _table(roles: Roles, columns: Columns, has_heading: bool) -> Table:
    n, is_left = len(columns.names), columns.rhs == "left"
    has_blanks = any(not cell.text for line in roles.body for cell in line.numbers)
    parts = {
        id(line): _parts(line, n, is_left, has_blanks)
        for line in filter(None, [*roles.goals, roles.zj, roles.costs])
    }
    objective = [cell for cells, rhs in parts.values() for cell in [*cells, *filter(None, [rhs])]]
    for line in roles.body:
        parts[id(line)] = (
            (line.numbers[1:], line.numbers[0]) if is_left else (line.numbers[:-1], line.numbers[-1])
        )
    numbers = Numbers([*objective, *(cell for line in roles.body for cell in line.numbers)], objective)

    def row(line: Line) -> Row:
        cells, rhs = parts[id(line)]
        entries = tuple(numbers.entry(cell, line.place) for cell in cells)
        scale = ONE if line.is_equation else None
        lines_read.append(line.place)
        cost = line.lead[-1] if line.lead and line in roles.body else None
        unread = [cell.text for cell in line.lead if cell is not cost]
        if line.value is None:
            unread += [word for word in line.words if "=" in word.rstrip("=")]
        passed_over.extend(piece_of(line.place, text, 1) for text in unread)
        if remarks := [cell.text for cell in line.tail if cell.text.strip("-")]:
            passed_over.append(piece_of(line.place, remarks[0]))
        corner = rhs and numbers.entry(rhs, line.place)
        return Row(
            line.place,
            line.label,
            entries,
            corner,
            scale,
            *(aside(cell, line) for cell in (cost, line.ratio, line.value)),
        )

    def aside(cell: Cell | None, line: Line) -> Entry | None:
        """A number beside the tableau that cannot be read does not stop the tableau from being read."""
        try:
            return cell and numbers.entry(cell, line.place)
        except InputError:
            passed_over.append(piece_of(line.place, cell.text if cell else "", 1))
            return None

    lines_read: list[Token] = []
    passed_over: list[Token] = []

    table = Table(roles.body[0].place, columns.names, list(map(row, roles.body)), list(map(row, roles.goals)))
    table.costs, table.zj = (row(line) if line else None for line in (roles.costs, roles.zj))
    table.has_heading, table.rhs_side, table.notes = has_heading, columns.rhs, numbers.notes
    table.lines_read, table.passed_over = lines_read, passed_over
    if table.zj and table.goals and table.goals[0].rhs is None:
        table.goals[0] = replace(table.goals[0], rhs=table.zj.rhs)
    return table


def _parts(line: Line, n: int, is_left: bool, has_blanks: bool) -> tuple[list[Cell], Cell | None]:
    """An objective row's entries, and its corner, which may be left out."""
    cells = line.numbers
    if (
        len(line.written) == n
        and not (has_blanks and len(cells) > n)
        and (len(cells) != n + 1 or not cells[0 if is_left else -1].text)
    ):
        if len(cells) == n and not line.value and line.label not in ("cj", "zj", *vocabulary.NET):
            raise _wrong_count(line, n + 1)
        return line.written, line.value
    while len(cells) > n + 1 and not cells[-1].text:
        cells = cells[:-1]
    if len(cells) != n + 1:
        raise _wrong_count(line, n + 1)
    entries, rhs = (cells[1:], cells[0]) if is_left else (cells[:-1], cells[-1])
    return entries, rhs if rhs.text or (
        has_blanks and not line.value and line.label not in vocabulary.NET
    ) else line.value


def _take_objective_columns(table: Table, layout: Layout) -> None:
    """A z column says that its row is an equation, and so settles the row's signs."""
    for k, goal in enumerate(table.goals):
        label = goal.label.lstrip("-")
        is_name = label and label.lower() not in vocabulary.NET | vocabulary.NO_NAMES and label[0].isalpha()
        name, scale = label if is_name else None, -ONE if goal.label.startswith("-") else goal.scale
        if (j := _objective_column(table, goal, layout)) is not None:
            title, entry = table.names.pop(j), goal.entries[j].value
            assert isinstance(entry, Fraction)
            scale = (-entry if title.startswith("-") else entry) or None
            name = name or (title.lstrip("-") if table.has_heading else None)
            for rows in (table.rows, table.goals):
                rows[:] = [replace(row, entries=row.entries[:j] + row.entries[j + 1 :]) for row in rows]
            if not table.has_heading:
                table.names = [f"x{j}" for j in range(1, len(table.names) + 1)]
        table.goals[k] = replace(table.goals[k], scale=scale)
        if table.objective_name is None or bare(table.objective_name) in vocabulary.PHASE_ONE:
            table.objective_name = name


def _objective_column(table: Table, goal: Row, layout: Layout) -> int | None:
    last = len(table.names) - 1
    for j, name in enumerate(table.names):
        entry = goal.entries[j].value
        if isinstance(entry, BigM) or any(row.entries[j].value for row in table.rows):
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


def _label_rows(table: Table, layout: Layout) -> None:
    """Labels that head no column are the basic variables of a condensed table, or else only the rows' names."""
    by_case = {name.lower(): name for name in table.names}
    labels = [
        row.label if row.label in table.names else by_case.get(row.label.lower(), row.label)
        for row in table.rows
    ]
    are_strangers = not set(labels) & set(table.names)
    owners = {
        filled[0]
        for column in zip(*(row.values for row in [*table.rows, *table.goals]), strict=True)
        if len(filled := [i for i, value in enumerate(column) if value]) == 1
    }
    has_basis = owners >= set(range(len(table.rows)))
    are_variables = all(labels) and not any(
        re.match(r"(?i)(r|row|eq\.?|l|c)[0-9]+$", label) for label in labels
    )
    if layout.shape == "condensed" or (
        are_strangers and are_variables and table.has_heading and not has_basis
    ):
        table.shape = "condensed"
        labels = [row.label or f"x{len(table.names) + i}" for i, row in enumerate(table.rows, 1)]
        table.names = [name.lstrip("-") for name in table.names]
    elif are_strangers:
        is_variable_list = not table.has_heading and are_variables
        table.names = _named_by_labels(table, labels) if is_variable_list else table.names
        labels = [label if label in table.names else "" for label in labels]
    table.rows = [replace(row, label=label) for row, label in zip(table.rows, labels, strict=True)]


def _named_by_labels(table: Table, labels: list[str]) -> list[str]:
    """With no heading, a row's label names its unit column, if it has just one."""
    names = list(table.names)
    for row, label in zip(table.rows, labels, strict=True):
        others = [other for other in [*table.rows, *table.goals] if other is not row]
        units = [
            j for j, a in enumerate(row.values) if a == 1 and not any(o.entries[j].value for o in others)
        ]
        if len(units) == 1 and label not in names:
            names[units[0]] = label
    return names
