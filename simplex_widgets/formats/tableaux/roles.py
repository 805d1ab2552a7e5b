"""Which of a table's rows are constraints, and which belong to the objective."""

from __future__ import annotations

import re
from dataclasses import dataclass

from simplex_widgets.core.tableau.layouts import Layout

from . import vocabulary
from .artificials import ARTIFICIAL
from .parts import RowParts
from .units import owners_of
from .usual import is_assumed
from .vocabulary import bare, is_symbol


@dataclass
class Roles:
    body: list[RowParts]
    goals: list[RowParts]
    costs: RowParts | None = None
    zj: RowParts | None = None

    @property
    def summaries(self) -> list[RowParts]:
        """All the rows that are not constraints."""
        return [*self.goals, *filter(None, [self.zj, self.costs])]


def roles_of(rows: list[RowParts], names: list[str], layout: Layout, costs: RowParts | None) -> Roles:
    labelled = {row.label: row for row in rows if row.label in ("cj", "zj") and row.label not in names}
    nets = [row for row in rows if row.label in vocabulary.NET and row.label not in names]
    body = [row for row in rows if row not in (*labelled.values(), *nets)]
    costs, zj = labelled.get("cj", costs), labelled.get("zj")
    if costs and not costs.label:
        costs.label = "cj"
    if (nets or zj) and len(body) > 1:
        if not costs and body[0].label not in names and len(body[0].written) == len(names):
            costs = body.pop(0)
        if not zj and nets and bare(body[-1].label) == "z" and body[-1].label not in names:
            zj = body.pop()
    if len(nets) > 1 and nets[-1].label == nets[-2].label:
        raise nets[-1].place.error(
            "the row before has this label too. If one of them is Phase I's, label it w, and the other z."
        )
    if nets and not costs and not zj:
        early = [row for row in body if bare(row.label) == "w" and row.label not in names][:1]
        return Roles([row for row in body if row not in early], [nets[-1], *early])
    if nets or (zj and costs):
        return Roles(body, nets[-1:], costs, zj)
    # Alone at the foot, a row called Cj or Zj is the objective row.
    if zj or (costs is not None and costs is rows[-1]):
        return Roles(body, [zj or rows[-1]])
    goals = _two_stage_goals(body, names) or _named_goals(body, names) or _unnamed_goal(body, names, layout)
    return Roles([row for row in body if row not in goals], goals, costs)


def _two_stage_goals(rows: list[RowParts], names: list[str]) -> list[RowParts]:
    """The heading begins with both objectives, as in "A P x y", and the first two rows are theirs."""
    names = [name for name in names if is_symbol(name)]
    is_headed_so = len(names) > 3 and names[0] in ("A", "I", "W") and names[1] in ("P", "Z", "z", "C")
    if len(rows) < 3 or not is_headed_so or owners_of(row.numbers for row in rows)[:2] != [0, 1]:
        return []
    rows[0].label, rows[1].label = names[:2]
    return rows[:2]


def _named_goals(rows: list[RowParts], names: list[str]) -> list[RowParts]:
    """One or two rows at the top or the foot whose labels name an objective."""

    def is_goal(row: RowParts) -> bool:
        if row.label in names:
            return False
        # Among labels such as a, b and c, none is an objective's.
        is_rare = bare(row.label) in vocabulary.RARE_OBJECTIVES and bool(names)
        return (
            bare(row.label) in vocabulary.OBJECTIVES
            or (is_rare and has_basic_labels)
            or (row.label.startswith("-") and row.label[1:] not in names)
        )

    has_basic_labels = any(row.label in names for row in rows) or any(
        re.fullmatch("(?i)r(ow)?0", row.label) for row in rows
    )
    found = [k for k, row in enumerate(rows) if is_goal(row)]
    ends = {0, len(rows) - 1}
    goals = [k for k in found if k in ends or ends & {k - 1, k + 1} & set(found)]
    # A row whose label heads a column is an objective's if it is that column's only row, and an end column's.
    own = [
        k
        for k in sorted({*ends, 1, len(rows) - 2} & set(range(len(rows))))
        if rows[k].label in names and _heads_objective_column(rows[k].label, names, bool(goals))
    ]
    has_artificials = any(ARTIFICIAL.fullmatch(name) or name == "x0" for name in names)
    # In "w x y a1", w is Phase I's objective if its row is at the top, and it is the only one or stands under z.
    top = len(goals) if (goals == [0] and len(rows) > 2) or all(row.label in names for row in rows) else None
    has_m = any("M" in cell.text for cell in rows[0].numbers)
    if has_artificials and top is not None and not own and not has_m and rows[top].label == names[0] == "w":
        own = [top]
    if not goals and not own:
        return []
    best, *others = (rows[k] for k in (*goals, *sorted(own, key=lambda k: names.index(rows[k].label))))
    # A second objective is Phase I's. Without artificial variables, it is a variable with an objective's name.
    is_early = bare(best.label) in vocabulary.PHASE_ONE
    seconds = [row for row in others if (bare(row.label) in vocabulary.PHASE_ONE) != is_early]
    return [best, *[row for row in seconds if has_artificials or row.label not in names][:1]]


def _heads_objective_column(label: str, names: list[str], has_other: bool) -> bool:
    at = names.index(label)
    before = [name for name in names[:at] if is_symbol(name)]
    is_first = all(bare(name) in vocabulary.OBJECTIVES | {"i"} for name in [*before, label])
    is_last = at == len(names) - 1 and not has_other and bare(label) in vocabulary.OBJECTIVES | {"m"}
    return not _is_in_series(names, at) and (is_first or is_last)


def _is_in_series(names: list[str], at: int) -> bool:
    """z is a variable in "x y z s t", and w in "u v w"."""
    pair = names[at - 1 : at + 1] if at else names[:2]
    return len(pair) == 2 and all(len(name) == 1 for name in pair) and ord(pair[1]) - ord(pair[0]) == 1


def _are_variables(labels: list[str], rows: list[RowParts], names: list[str]) -> bool:
    """No objective is called x, x2 or s1, nor y beside an x."""
    has_x = "x" in (*names, *(row.label for row in rows))
    return all(re.fullmatch("x|[xs][1-9][0-9]*", label) or (label == "y" and has_x) for label in labels)


def _unnamed_goal(rows: list[RowParts], names: list[str], layout: Layout) -> list[RowParts]:
    top, bottom = rows[0], rows[-1]
    is_basic = [row.label in names for row in rows]
    if all(is_basic) or (
        names and not any(is_basic) and _are_variables([top.label, bottom.label], rows, names)
    ):
        return []
    owners = owners_of(row.numbers for row in rows)
    for j, (name, i) in enumerate(zip(names, owners, strict=False)):
        is_objective = bare(name) in vocabulary.OBJECTIVE_COLUMNS and not _is_in_series(names, j)
        if is_objective and i in (0, len(rows) - 1) and not any(is_basic):
            return [top if i == 0 else bottom]
    is_labelled = is_basic if any(is_basic) else [bool(row.label) for row in rows]
    if is_labelled[0] != is_labelled[-1] and len(rows) > 1:
        return [bottom if is_labelled[0] else top]
    if not is_assumed(layout) or len({len(row.numbers) for row in rows}) > 1:
        return [top if layout.objective_row == "top" else bottom]
    # Each of the other rows must have a column that is 0 in all the rest.
    lacking = [row for i, row in enumerate(rows) if i not in owners]
    fits = [row for row in (bottom, top) if lacking in ([], [row])]
    if len(fits) < 2 or len(rows) < 2:
        return fits[:1] or [bottom]
    starts = [row for row in fits if row.numbers[-1].text == "0" and any("-" in c.text for c in row.numbers)]
    if len(starts) == 1:
        return starts
    if names or owners[:1] != [0]:
        return [bottom]
    raise top.place.error(
        "the objective row could be this one, with a z column at the left, or the last one. "
        "Label it z, or name the layout."
    )
