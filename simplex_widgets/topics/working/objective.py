"""An objective row that is written afresh: in the first tableau, or at the start of Phase II."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.big_m import BigM, parts, product, with_m
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.standard import StandardForm

from . import words
from .comparing import common_factor, differing, is_whole, times
from .findings import Findings
from .interpreted import InterpretedTableau, Meaning, ScaledRow, costs_of, gain_sign, priced, scaled_goal
from .rounding import size
from .written import RHS, Values, Written, WrittenRow

Rows = list[tuple[str, Values]]
# For each kind of objective, whether its corner has the other sign than is usual for its label.
CornerFlips = Mapping[str, bool]


class Fit(NamedTuple):
    """A way to read an objective row. `due` is what it should then hold, and `wrong` where it does not."""

    row: ScaledRow
    due: Values
    wrong: list[str]
    is_priced: bool = True
    has_m_turned: bool = False


def best_fit(
    written: Written,
    line: WrittenRow,
    form: StandardForm,
    rows: Rows,
    kinds: list[str],
    flips: CornerFlips,
    entering: str = "",
) -> Fit:
    """Of two readings that fit alike, it is the one by which the column `entering` next improves."""

    def misfit(fit: Fit) -> tuple[int, bool]:
        assert fit.row.meaning is not None
        return len(fit.wrong), not fit.row.values.get(entering or " ", ZERO) * gain_sign(
            fit.row.meaning, form
        ) > 0

    fits = []
    for fit in _fits(written, line, form, rows, kinds, flips):
        if not fit.wrong:
            return fit
        fits.append(fit)
    return min(fits, key=misfit)


def kinds_for(line: WrittenRow, form: StandardForm) -> list[str]:
    if any(isinstance(value, BigM) for value in line.values.values()):
        return ["big-m"]
    return ["real", "one"] if form.artificials else ["real"]


def _fits(
    written: Written, line: WrittenRow, form: StandardForm, rows: Rows, kinds: list[str], flips: CornerFlips
) -> Iterator[Fit]:
    usual_turn = -1 if line.label == "cj-zj" else 1
    scale = abs(line.scale or ONE)
    doubts = dict.fromkeys(line.values, written.unit * sum((abs(cost) for cost in form.c), ZERO))
    for is_priced in (True, False):
        for kind in kinds:
            turn = -usual_turn if flips.get(kind) else usual_turn
            meanings = [
                Meaning(kind, sign, turn, has)
                for has in ([True, False] if form.constant else [True])
                for sign in (-1, 1)
            ]
            if kind == "real" and form.artificials:
                meanings += filter(
                    None, [_with_number_for_m(line, form, rows if is_priced else [], m) for m in meanings]
                )
            for meaning in meanings:
                costs = costs_of(form, meaning)
                variants = [costs, _with_m_turned(costs)] if kind == "big-m" else [costs]
                for variant in variants:
                    usual = priced(variant, rows) if is_priced else variant
                    row = scaled_goal(line, meaning, scale)
                    factor = common_factor(row.values, usual) if line.scale is None else None
                    for each in dict.fromkeys([scale, factor if _is_scaled(row, usual, factor) else scale]):
                        due = times(usual, each or scale)
                        wrong = differing(written, row, due, doubts if is_priced else {})
                        yield Fit(
                            replace(row, scale=each or scale), due, wrong, is_priced, variant is not costs
                        )


def _with_number_for_m(line: WrittenRow, form: StandardForm, rows: Rows, meaning: Meaning) -> Meaning | None:
    """The number that most entries agree on, if it is larger than every cost."""
    symbolic = priced(costs_of(form, replace(meaning, kind="big-m")), rows)
    needed = Counter(
        (parts(line.values[x])[0] - due.constant) / due.m
        for x, due in symbolic.items()
        if x != RHS and x in line.values and isinstance(due, BigM)
    )
    large = next(
        (value for value, _ in needed.most_common() if value >= 10 and value > max(map(abs, form.c))), None
    )
    return replace(meaning, kind="big-m", number_for_m=large) if large else None


def _is_scaled(row: ScaledRow, usual: Values, factor: Fraction | None) -> bool:
    """The row is a positive multiple of the usual one, which makes fractions whole."""
    if not factor or factor < 0 or is_whole(usual.values()):
        return False
    return is_whole(row.values.values()) and all(
        value == usual.get(x, ZERO) * factor for x, value in row.values.items()
    )


def _with_m_turned(costs: Values) -> Values:
    return {column: with_m(parts(cost)[0], -parts(cost)[1]) for column, cost in costs.items()}


def report_fit(fit: Fit, now: InterpretedTableau, found: Findings, is_priced_next: bool) -> None:
    """With a row of Cj, that row and Zj are checked instead, by `check_cost_rows`."""
    written, row = now.written, fit.row
    assert row.meaning is not None
    true = now.true_values(row) or {}
    if fit.has_m_turned:
        column = next(x for x, value in row.values.items() if isinstance(value, BigM))
        given, due = (written.shown(value, column) for value in (row.values[column], true.get(column, ZERO)))
        found.slip(
            written, row.line, column, given, due, "sign of M", words.m_turned(written, now.form.lp.sense)
        )
    if not fit.is_priced and not is_priced_next:
        basic = next((each for each in now.rows if each.basic and row.values.get(each.basic)), None)
        if basic and basic.basic:
            given = row.values[basic.basic]
            said = words.not_priced_out(written, row.line, basic.basic, given / basic.scale, given)
            found.slip(written, row.line, basic.basic, given, ZERO, "not priced out", said)
    for column in [] if written.costs else fit.wrong:
        if row.values[column] != true.get(column):
            given, due = (
                written.shown(row.as_corner(v, column), column) for v in (row.values[column], fit.due[column])
            )
            kind = "sign" if given == -due else "entry"
            said = words.objective_entry(
                written, row.line, column, given, due, now.form, row.meaning, fit.is_priced
            )
            found.slip(written, row.line, column, given, due, kind, said)


def check_costs(now: InterpretedTableau, found: Findings, earlier: WrittenRow | None = None) -> None:
    """The row of Cj against the objective, which may be negated as a whole. What is as it was `earlier` stands."""
    written, goal = now.written, now.goal
    if not written.costs or not goal or not goal.meaning:
        return
    line = written.costs
    kind = "big-m" if kinds_for(line, now.form) == ["big-m"] else goal.meaning.kind
    options = [costs_of(now.form, replace(goal.meaning, kind=kind, sign=sign)) for sign in (1, -1)]
    row = ScaledRow(line, {x: value for x, value in line.values.items() if x != RHS})
    due = min(options, key=lambda costs: len(differing(written, row, costs)))
    is_reported = any(slip.kind == "sign of M" for slip in found.slips)
    for column in differing(written, row, due):
        is_carried = earlier is not None and earlier.values.get(column) == row.values[column]
        if not is_carried and not (is_reported and isinstance(due[column], BigM)):
            said = words.cost_entry(written, line, column, row.values[column], due[column])
            found.slip(written, line, column, row.values[column], due[column], "miscopy", said)


def check_cost_rows(
    now: InterpretedTableau, found: Findings, carried: Values, room: dict[str, Fraction]
) -> None:
    """Zj from cB and the rows, and the net row from Cj and Zj. `carried` is that row by row operations."""
    written, costs = now.written, now.written.costs
    if not costs or not now.goals:
        return
    goal = now.goals[0]
    rows = [row for row in now.rows if row.basic and costs.values.get(row.basic)]
    basic_costs = [costs.values[row.basic or ""] for row in rows]
    zj: Values = {}
    for column in [*written.names, RHS]:
        zj[column] = sum(
            (product(cost, row.usual(column)) for cost, row in zip(basic_costs, rows, strict=True)), ZERO
        )
    doubts = dict.fromkeys(zj, written.unit * sum(map(size, basic_costs), ZERO))
    true = now.true_values(goal) or {}

    def is_net_right(column: str) -> bool:
        others = [each for each in (carried, true) if column in each]
        return any(column not in differing(written, goal, {column: each[column]}, room) for each in others)

    if written.zj:
        own = ScaledRow(written.zj, written.zj.values)
        wrong = differing(written, own, zj, doubts)
        for column in [] if _reports_basic_cost(now, costs, written.zj, wrong, found) else wrong:
            implied = {
                column: (costs.values.get(column, ZERO) - own.values[column]) * _net_sign(goal, costs, zj)
            }
            is_consistent = column == RHS or not differing(written, goal, implied, doubts)
            if is_consistent and is_net_right(column):
                continue
            terms = [(cost, row.usual(column)) for cost, row in zip(basic_costs, rows, strict=True)]
            said = words.zj_entry(written, written.zj, column, own.values[column], zj[column], terms)
            found.slip(written, written.zj, column, own.values[column], zj[column], "entry", said)
    sign, own_zj = _net_sign(goal, costs, zj), written.zj.values if written.zj else zj
    net = {column: (costs.values[column] - own_zj[column]) * sign for column in written.names}
    for column in differing(written, goal, net, doubts):
        if not is_net_right(column) and goal.values[column] != (costs.values[column] - zj[column]) * sign:
            given, pair = goal.values[column], (costs.values[column], own_zj[column])[::sign]
            said = words.net_entry(written, goal.line, column, given, net[column], *pair)
            found.slip(
                written,
                goal.line,
                column,
                given,
                net[column],
                "sign" if given == -net[column] else "entry",
                said,
            )


def _reports_basic_cost(
    now: InterpretedTableau, costs: WrittenRow, zj: WrittenRow, wrong: list[str], found: Findings
) -> bool:
    """Under a basic variable, Zj shows the cB that was used. One wrong cB may explain the whole row."""
    used = [(row, zj.values[row.basic]) for row in now.rows if row.basic]
    changed = [row.basic for row, cost in used if row.basic and cost != costs.values[row.basic]]
    if len(wrong) < 2 or len(changed) != 1:
        return False
    due = {x: sum((product(cost, row.usual(x)) for row, cost in used), ZERO) for x in zj.values}
    if differing(
        now.written,
        ScaledRow(zj, zj.values),
        due,
        dict.fromkeys(due, now.written.unit * size(zj.values[changed[0]])),
    ):
        return False
    given, cost = zj.values[changed[0]], costs.values[changed[0]]
    found.slip(
        now.written,
        zj,
        changed[0],
        given,
        cost,
        "miscopy",
        words.basic_cost(now.written, changed[0], given, cost),
    )
    return True


def _net_sign(goal: ScaledRow, costs: WrittenRow, zj: Values) -> int:
    """1 for Cj − Zj, by the row's label or else by its entries."""
    by_label = {"cj-zj": 1, "zj-cj": -1}.get(goal.line.label)
    names = [x for x in costs.values if x != RHS]
    return by_label or max(
        (1, -1), key=lambda s: sum(goal.values[x] == (costs.values[x] - zj[x]) * s for x in names)
    )
