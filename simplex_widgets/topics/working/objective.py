"""An objective row that is written afresh: in the first tableau, or at the start of Phase II."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.big_m import BigM, parts, with_m
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.standard import StandardForm

from . import words
from .comparing import common_factor, differing, given_by_none, is_whole, times
from .findings import Findings
from .interpreted import (
    InterpretedTableau,
    ObjectiveMeaning,
    ScaledRow,
    costs_of,
    exact_at,
    gain_sign,
    priced,
    rows_of,
    scaled_goal,
)
from .written import RHS, Values, Written, WrittenRow

NET_SIGNS = {"cj-zj": 1, "zj-cj": -1}

Rows = list[tuple[str, Values]]
# The objectives whose corner has the other sign than is usual: each a kind, and whether its label is Cj − Zj.
CornerFlips = frozenset[tuple[str, bool]]


class Fit(NamedTuple):
    """A way to read an objective row. `due` is what it should then hold, and `wrong` where it does not.

    `zeroed` are the basic variables whose costs were only written as 0, with no row taken away.
    """

    row: ScaledRow
    due: Values
    wrong: list[str]
    is_priced: bool = True
    has_m_turned: bool = False
    zeroed: tuple[str, ...] = ()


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
        # With no costs but M, a row of the other sign looks like one whose M is turned.
        if not fit.wrong and not (fit.has_m_turned and not any(form.c)):
            return fit
        fits.append(fit)
    zeroed = (_with_zeroed_basis(written, fit, rows) for fit in fits)
    return next(filter(None, zeroed), None) or min(fits, key=misfit)


def _with_zeroed_basis(written: Written, fit: Fit, rows: Rows) -> Fit | None:
    """The row is the objective as it was given, but for a 0 under each basic variable."""
    basics = tuple(basic for basic, _ in rows if fit.due.get(basic))
    if fit.is_priced or fit.has_m_turned or written.costs or set(fit.wrong) != set(basics):
        return None
    if any(fit.row.values[x] for x in basics) or not any(fit.row.values.values()):
        return None
    due = priced(fit.due, rows)
    wrong = differing(written, fit.row, due)
    return Fit(fit.row, due, wrong, zeroed=basics) if len(wrong) > 1 else None


def kinds_for(line: WrittenRow, form: StandardForm) -> list[str]:
    if any(isinstance(value, BigM) for value in line.values.values()):
        return ["big-m"]
    return ["real", "one"] if form.artificials else ["real"]


def _fits(
    written: Written, line: WrittenRow, form: StandardForm, rows: Rows, kinds: list[str], flips: CornerFlips
) -> Iterator[Fit]:
    scale = abs(line.scale or ONE)
    doubts = _doubts(written, form, rows)
    for is_priced in (True, False):
        for kind in kinds:
            meanings = [
                ObjectiveMeaning(kind, sign, _corner_sign(written, line, form, kind, sign, flips), has)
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


def _doubts(written: Written, form: StandardForm, rows: Rows) -> dict[str, Fraction]:
    """How far rounding in the rows may have moved each entry that is priced out with them."""
    exact = exact_at(form, [basic for basic, _ in rows]) if written.unit else None
    true, doubts = dict(rows_of(exact)) if exact else {}, dict[str, Fraction]()
    for basic, row in rows if written.unit else ():
        cost = (
            max(abs(form.c[form.index(basic)]), Fraction(basic in form.artificials))
            if basic in form.variables
            else ZERO
        )
        for column, value in row.items():
            if value != true.get(basic, {}).get(column):
                doubts[column] = doubts.get(column, ZERO) + written.unit * cost
    return doubts


def flip_of(kind: str, line: WrittenRow) -> tuple[str, bool]:
    return kind, line.label == "cj-zj"


def _corner_sign(
    written: Written, line: WrittenRow, form: StandardForm, kind: str, sign: int, flips: CornerFlips
) -> int:
    """An equation fixes the sign of its corner, and so does a Zj row. Otherwise books differ."""
    if line.scale:
        return 1
    if written.has_corner_in_zj(line):
        return -sign * cost_sign(written, costs_of(form, ObjectiveMeaning(kind, 1, 1)), sign)
    usual = -1 if line.label == "cj-zj" else 1
    return -usual if flip_of(kind, line) in flips else usual


def cost_sign(written: Written, costs: Values, row_sign: int) -> int:
    """−1 where Cj is for the objective negated. That shows in Cj, or else in the net row's label and `row_sign`."""
    by_label = NET_SIGNS.get(written.net.label if written.net else "")
    likely = by_label * row_sign if by_label else 1
    own = list(written.costs.values.items()) if written.costs else []
    if not own and not by_label:
        own = [(line.label, line.row.basic_cost.value) for line in written.rows if line.row.basic_cost]
    return max((likely, -likely), key=lambda sign: sum(costs.get(x, ZERO) * sign == cost for x, cost in own))


def _with_number_for_m(
    line: WrittenRow, form: StandardForm, rows: Rows, meaning: ObjectiveMeaning
) -> ObjectiveMeaning | None:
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
    """With a row of Cj, the net row's entries are checked against that and Zj instead, by `check_costs`."""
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
    if written.costs and row is now.net:
        return
    found.confirm(written, row.line, fit.due, fit.wrong)
    if written.unit and fit.due:
        found.doubt(written, row.line, given_by_none(written, row, [fit.due, true]))
    found.follows(written, row.line, fit.wrong if fit.zeroed else ())
    for column in fit.wrong[:1] if fit.zeroed else fit.wrong:
        if row.values[column] == true.get(column):
            found.confirm(written, row.line, [column])
        else:
            given, due = (
                written.shown(row.as_corner(v, column), column) for v in (row.values[column], fit.due[column])
            )
            kind = "sign" if given == -due else "entry"
            said = words.objective_entry(
                written, row.line, column, given, due, now.form, row.meaning, fit.is_priced
            )
            if fit.zeroed:
                kind, said = (
                    "not priced out",
                    words.only_zeroed(written, row.line, column, given, due, fit.zeroed),
                )
            found.slip(written, row.line, column, given, due, kind, said)
