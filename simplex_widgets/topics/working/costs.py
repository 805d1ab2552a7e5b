"""The row of Cj, the column of cB, the row of Zj, and the net row that comes from them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from simplex_widgets.core.big_m import BigM, Cost, product
from simplex_widgets.core.numbers import ZERO

from . import words
from .carrying import Carried
from .comparing import differing, given_by_none
from .findings import Findings
from .interpreted import InterpretedTableau, ObjectiveMeaning, ScaledRow, costs_of
from .ledger import Fate, place_of
from .objective import NET_SIGNS, cost_sign, kinds_for
from .rounding import agrees, size, unit_of_text
from .written import BASIC_COST, LABEL, RHS, Values, Written, WrittenRow


def check_costs(
    now: InterpretedTableau,
    found: Findings,
    before: InterpretedTableau | None = None,
    carried: Carried | None = None,
) -> None:
    """Where the objective is that of the tableau `before`, `carried` is the net row by row operations."""
    written, net = now.written, now.net
    has_costs = written.costs or written.zj or any(line.row.basic_cost for line in written.rows)
    if not has_costs or net is None or net.meaning is None:
        return
    costs = _CostRows(now, net, net.meaning, before, carried, found)
    if written.costs:
        costs.check_cj(written.costs)
    costs.check_basic_costs()
    if written.zj:
        costs.check_zj(written.zj)
    if written.costs:
        costs.check_net()
        costs.check_corner()


@dataclass
class _CostRows:
    now: InterpretedTableau
    net: ScaledRow
    meaning: ObjectiveMeaning
    before: InterpretedTableau | None
    carried: Carried | None
    found: Findings

    @property
    def written(self) -> Written:
        return self.now.written

    @cached_property
    def _objective(self) -> Values:
        has_m = self.written.costs and kinds_for(self.written.costs, self.now.form) == ["big-m"]
        return costs_of(
            self.now.form, replace(self.meaning, kind="big-m" if has_m else self.meaning.kind, sign=1)
        )

    @cached_property
    def _cost_sign(self) -> int:
        return cost_sign(self.written, self._objective, self.meaning.sign)

    @property
    def _net_sign(self) -> int:
        """The sign is 1 where the net row holds Cj − Zj, and −1 where it holds Zj − Cj."""
        return self._cost_sign * self.meaning.sign

    @cached_property
    def true_costs(self) -> Values:
        return {x: cost * self._cost_sign for x, cost in self._objective.items()}

    @cached_property
    def own_costs(self) -> Values:
        return self.true_costs | (self.written.costs.values if self.written.costs else {}) | {RHS: ZERO}

    @cached_property
    def _terms(self) -> list[tuple[Cost, ScaledRow]]:
        return [(self.own_costs[row.basic], row) for row in self.now.rows if row.basic]

    @cached_property
    def zj(self) -> Values:
        return self._sums(self._terms)

    @cached_property
    def _doubts(self) -> dict[str, Fraction]:
        """How far the entries that are rounded may have moved each Zj."""
        doubts = dict.fromkeys(self.zj, ZERO)
        for cost, row in self._terms if self.written.unit else ():
            true = self.now.true_values(row) or {}
            doubts |= {
                x: doubts[x] + self.written.unit * size(cost)
                for x in doubts
                if row.values.get(x) != true.get(x)
            }
        return doubts

    @cached_property
    def _net_rows(self) -> list[Values]:
        """The net row as it comes out by other ways than from Zj, each of which is right too."""
        return [*filter(None, [self.carried and self.carried.due, self.now.true_values(self.net)])]

    @cached_property
    def _by_written_costs(self) -> list[Values]:
        """Zj from the column of cB, where that is not what Cj says."""
        terms = [
            (row.line.row.basic_cost.value if row.line.row.basic_cost else cost, row)
            for cost, row in self._terms
        ]
        return [self._sums(terms)] if [cost for cost, _ in terms] != [cost for cost, _ in self._terms] else []

    def _sums(self, terms: list[tuple[Cost, ScaledRow]]) -> Values:
        return {
            x: sum((product(cost, row.usual(x)) for cost, row in terms if cost and row.values.get(x)), ZERO)
            for x in (*self.written.names, RHS)
        }

    def _unexplained(self, row: ScaledRow, columns: list[str], options: list[Values]) -> list[str]:
        """Those of `columns` in which the row agrees with none of the `options`."""
        room = self.carried.doubts if self.carried else {}
        for due in options if columns else ():
            doubts = {x: max(self._doubts[x], room.get(x, ZERO)) for x in columns}
            wrong = differing(self.written, row, {x: due[x] for x in columns if x in due}, doubts)
            columns = [x for x in columns if x in wrong or x not in due]
        return columns

    def check_cj(self, line: WrittenRow) -> None:
        """Under the right-hand side, Cj may have 0 or the objective's constant."""
        written, found = self.written, self.found
        constant = self.now.form.constant * self._cost_sign
        due = self.true_costs | {RHS: constant if line.values.get(RHS) else ZERO}
        wrong = differing(written, ScaledRow(line, line.values), due)
        found.confirm(written, line, due, wrong)
        earlier = self.before.written.costs if self.before else None
        is_m_reported = any(slip.kind == "sign of M" for slip in found.slips)
        for column in wrong:
            given = line.values[column]
            if (earlier and earlier.values.get(column) == given) or (
                is_m_reported and isinstance(due[column], BigM)
            ):
                found.follows(written, line, [column])
            else:
                said = words.cost_entry(written, line, column, given, due[column])
                found.slip(written, line, column, given, due[column], "miscopy", said)

    def check_basic_costs(self) -> None:
        written, found = self.written, self.found
        earlier = {row.basic: row.line.row.basic_cost for row in self.before.rows} if self.before else {}
        for row in self.now.rows:
            entry, basic = row.line.row.basic_cost, row.basic
            if entry is None or basic is None:
                continue
            due, old = self.true_costs[basic], earlier.get(basic)
            # A label that was left unchanged brings its cB with it.
            follows = [self.own_costs[basic], self.own_costs.get(row.line.label or LABEL), old and old.value]
            if agrees(entry.value, due, unit_of_text(entry.written)):
                found.confirm(written, row.line, [BASIC_COST])
            elif entry.value in follows:
                found.follows(written, row.line, [BASIC_COST])
            else:
                said = words.basic_cost_entry(written, basic, entry.value, due)
                # Where Zj was worked out with it, the slip is placed under that variable too.
                is_used = written.zj and written.zj.values.get(basic) == entry.value
                line, column = (written.zj, basic) if is_used else (row.line, BASIC_COST)
                found.slip(written, line, column, entry.value, due, "miscopy", said)
                found.ledger.enter(place_of(written, row.line, BASIC_COST), Fate.SLIP)

    def check_zj(self, line: WrittenRow) -> None:
        written, found, row = self.written, self.found, ScaledRow(line, line.values)
        wrong = differing(written, row, self.zj, self._doubts)
        with_constant = {RHS: self.zj[RHS] + self.now.form.constant * self._cost_sign}
        inexact = differing(written, row, self.zj)
        others = [
            {x: self.own_costs[x] - net[x] / self.net.scale * self._net_sign for x in inexact if x in net}
            for net in (self._net_rows if inexact else ())
        ]
        others += [with_constant] if self.meaning.kind != "one" else []
        wrong = self._unexplained(row, wrong, others)
        found.confirm(written, line, self.zj, wrong)
        found.doubt(written, line, given_by_none(written, row, [self.zj, *others]))
        found.follows(written, line, wrong)
        wrong = self._unexplained(row, wrong, self._by_written_costs)
        for column in [] if self._reports_basic_cost(line, wrong) else wrong:
            terms = [(cost, each.usual(column)) for cost, each in self._terms if cost]
            said = words.zj_entry(written, line, column, line.values[column], self.zj[column], terms)
            found.slip(written, line, column, line.values[column], self.zj[column], "entry", said)

    def _reports_basic_cost(self, line: WrittenRow, wrong: list[str]) -> bool:
        """Under a basic variable, Zj shows the cB that was used. One wrong cB may explain the whole row."""
        used = [(line.values.get(row.basic or "", cost), row) for cost, row in self._terms]
        changed = [row.basic for cost, row in used if row.basic and cost != self.own_costs[row.basic]]
        if len(wrong) < 2 or len(changed) != 1:
            return False
        given, due = line.values[changed[0]], self.own_costs[changed[0]]
        doubts = dict.fromkeys(self.zj, self.written.unit * size(given))
        if differing(self.written, ScaledRow(line, line.values), self._sums(used), doubts):
            return False
        said = words.basic_cost(self.written, changed[0], given, due)
        self.found.slip(self.written, line, changed[0], given, due, "miscopy", said)
        return True

    def check_net(self) -> None:
        written, found, net, sign = self.written, self.found, self.net, self._net_sign
        if written.zj and net.line.row is written.zj.row:
            return
        own_zj = self.zj | (written.zj.values if written.zj else {})
        due, *others = (
            {x: (self.own_costs[x] - zj[x]) * sign for x in written.names}
            for zj in (own_zj, self.zj, *self._by_written_costs)
        )
        wrong = differing(written, net, due, self._doubts)
        wrong = self._unexplained(net, wrong, [*others, *self._net_rows] if wrong else [])
        found.confirm(written, net.line, due, wrong)
        if inexact := differing(written, net, due):
            unmatched = given_by_none(written, net, [due, *others, *self._net_rows])
            found.doubt(written, net.line, [x for x in inexact if x in unmatched])
        for column in wrong:
            given, pair = net.values[column], (self.own_costs[column], own_zj[column])[::sign]
            said = words.net_entry(written, net.line, column, given, due[column], *pair)
            found.slip(
                written,
                net.line,
                column,
                given,
                due[column],
                "sign" if given == -due[column] else "entry",
                said,
            )
        is_turned = NET_SIGNS.get(net.line.label, sign) != sign and any(due.values())
        if is_turned and not (self.carried and self.carried.old.line.label == net.line.label):
            found.slip(
                written, net.line, LABEL, net.line.title, None, "label", words.net_turned(written, net.line)
            )

    def check_corner(self) -> None:
        """The net row's own corner, where the objective's value is not left to the Zj row."""
        written, net = self.written, self.net
        if RHS not in net.values or written.has_corner_in_zj(net.line):
            return
        own_zj = [written.zj.values] if written.zj and RHS in written.zj.values else []
        due, *others = (
            {RHS: (self.true_costs[RHS] - zj[RHS]) * self._net_sign}
            for zj in (self.zj, *own_zj, *self._by_written_costs)
        )
        wrong = self._unexplained(net, [RHS], [due, *others, *self._net_rows])
        self.found.confirm(written, net.line, [RHS], wrong)
        if RHS in given_by_none(written, net, [due, *others, *self._net_rows]):
            self.found.doubt(written, net.line, [RHS])
        if wrong:
            given, expected = net.line.values[RHS], net.as_corner(due[RHS], RHS)
            said = words.corner_entry(written, net.line, given, expected)
            self.found.slip(
                written, net.line, RHS, given, expected, "sign" if given == -expected else "entry", said
            )
