"""A row that is added to an integer problem's tableau: a cut from one of its rows, or a branch."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from math import floor
from typing import NamedTuple

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.standard import Column, RowOrigin, StandardForm

from . import integer_words as words
from .added import AddedRow, with_added_row
from .comparing import differing, is_whole
from .findings import Findings
from .interpreted import InterpretedTableau, ScaledRow, priced, usual_rows
from .restriction import Restriction
from .rounding import size
from .written import LABEL, RHS

# A row as Σ number × variable ≤ its number under RHS.
Numbers = dict[str, Fraction]


class _Match(NamedTuple):
    """The written row beside a `restriction`, whose slack it has `multiple` times. `due` is what it should hold."""

    restriction: Restriction
    multiple: Fraction
    due: Numbers
    wrong: list[str]


def whole_columns(form: StandardForm) -> frozenset[str]:
    """The variables that are whole at every whole point: those declared so, and slacks of rows in whole numbers."""
    lp = form.lp
    own = {
        column.name
        for column in form.columns
        if column.kind == "artificial"
        or (
            column.kind in ("variable", "part")
            and lp.names[column.source] in lp.integer
            and form.offsets[column.source].denominator == 1
        )
    }
    slacks = [j for j, column in enumerate(form.columns) if column.kind in ("slack", "bound")]
    return frozenset(own) | {
        form.variables[j]
        for row, rhs in zip(form.A, form.b, strict=True)
        for j in slacks
        if row[j]
        and is_whole([rhs / row[j], *(a / row[j] for a in row)])
        and all(x in own or k == j for k, x in enumerate(form.variables) if row[k])
    }


def with_restriction(
    rest: InterpretedTableau, added: AddedRow, whole: frozenset[str], found: Findings
) -> tuple[InterpretedTableau, Restriction] | None:
    """Check the new row as the cut or the branch that it is most like. None if the tableau has no row to give one."""
    written, line, slack = added
    nearest = _nearest(rest, added, whole)
    if nearest is None:
        found.slip(written, line, LABEL, None, None, "cut", words.nothing_to_cut(written, line))
        return None
    restriction, multiple, due, wrong = nearest
    found.confirm(written, line, due, wrong)
    found.follows(written, line, wrong)
    if wrong:
        given, expected = (
            written.shown(values.get(wrong[0], ZERO), wrong[0]) for values in (line.values, due)
        )
        said = words.wrong_row(written, line, wrong[0], given, expected, restriction)
        found.slip(written, line, wrong[0], given, expected, "cut" if restriction.is_cut else "branch", said)
    elif restriction.loose:
        found.slip(written, line, LABEL, None, None, "cut", words.loose_cut(written, restriction))
    else:
        found.assume(words.restriction_made(written, line, restriction))
    exact = {x: a * multiple for x, a in restriction.exact.items()}
    is_plainly_whole = is_whole(exact.values()) and all(
        x in whole for x, a in exact.items() if a and x != RHS
    )
    has_whole_slack = is_plainly_whole or (restriction.has_whole_slack and multiple.denominator == 1)
    values = priced(dict.fromkeys(rest.written.names, ZERO) | line.values, usual_rows(rest.rows))
    row = ScaledRow(line, values, parts(values[slack])[0] or ONE, slack)
    if written.unit:
        row = replace(row, doubts=dict.fromkeys(values, written.unit))
    now = with_added_row(rest, added, row, _with_equation(rest.form, slack, exact), found)
    return now, restriction._replace(has_whole_slack=has_whole_slack)


def _nearest(rest: InterpretedTableau, added: AddedRow, whole: frozenset[str]) -> _Match | None:
    given = added.line.values

    def rank(each: Restriction) -> tuple[bool, ...]:
        """A row may be a cut and a branch at once. It is called a branch if it still holds the variable."""
        holds_variable = bool(given.get(each.source.basic or LABEL))
        return bool(each.loose), each.kind == "mixed", not each.source.basic, each.is_cut == holds_variable

    def misfit(match: _Match) -> tuple[int, bool, Fraction]:
        distance = sum((size(given.get(x, ZERO) - match.due[x]) for x in match.wrong), ZERO)
        return len(match.wrong), bool(match.restriction.loose), distance

    matches = []
    for restriction in sorted(_restrictions(rest, whole), key=rank):
        matches.append(_match(rest, added, restriction))
        if not matches[-1].wrong:
            break
    return min(matches, key=misfit, default=None)


def _restrictions(now: InterpretedTableau, whole: frozenset[str]) -> Iterator[Restriction]:
    """Every branch and cut that a row with a fractional right-hand side gives."""
    declared = whole & {x.name for x in now.form.columns if x.kind in ("variable", "part", "artificial")}
    has_whole_objective = is_whole([*now.form.c, now.form.constant]) and all(
        x in whole for x, cost in zip(now.form.variables, now.form.c, strict=True) if cost
    )
    sources = [(row, ONE) for row in now.rows if row.basic]
    if now.goal and RHS in now.goal.values and has_whole_objective:
        sources += [(now.goal, ONE), (now.goal, -ONE)]
    columns = [*now.nonbasic, RHS]
    for source, sign in sources:
        own = {x: source.number(x) * sign for x in columns}
        true = now.true_values(source) or {}
        exact = {x: parts(true[x])[0] / source.scale * sign for x in columns} if true else own
        is_rounded = size(exact[RHS] - own[RHS]) <= 3 * now.written.unit
        if (exact if is_rounded else own)[RHS].denominator == 1:
            continue
        if exact[RHS].denominator == 1:
            exact = own
        if own[RHS].denominator == 1:
            own = exact
        loose_source = [source.basic] if source.basic and source.basic not in whole else []
        loose = (*loose_source, *(x for x in now.nonbasic if exact[x] and x not in whole))
        rules: list[tuple[str, Callable[[Numbers], Numbers]]] = [("fractional", _fractional_cut)]
        if source.basic and not loose_source:
            rules[:0] = [("down", _branch_down), ("up", _branch_up)]
        if not loose_source:
            rules += [
                ("mixed", partial(_mixed_cut, each)) for each in dict.fromkeys((whole, declared, frozenset()))
            ]
        for kind, rule in rules:
            faults = loose if kind == "fractional" else ()
            yield Restriction(kind, source, floor(own[RHS]), rule(own), rule(exact), faults, kind != "mixed")


def _branch_down(row: Numbers) -> Numbers:
    return {x: -(a % 1) if x == RHS else -a for x, a in row.items()}


def _branch_up(row: Numbers) -> Numbers:
    return {x: a % 1 - 1 if x == RHS else a for x, a in row.items()}


def _fractional_cut(row: Numbers) -> Numbers:
    return {x: -(a % 1) for x, a in row.items()}


def _mixed_cut(whole: frozenset[str], row: Numbers) -> Numbers:
    least = row[RHS] % 1
    nearest = {
        x: (a % 1 if a % 1 <= least else a % 1 - 1) if x in whole or x == RHS else a for x, a in row.items()
    }
    return {x: -a if a > 0 else a * least / (1 - least) for x, a in nearest.items()}


def _match(rest: InterpretedTableau, added: AddedRow, restriction: Restriction) -> _Match:
    """The row may be priced out or not yet, negated, or multiplied to whole numbers before or after its slack is put in."""
    written, line, slack = added
    zeros = dict.fromkeys(rest.written.names, ZERO)
    given = {x: parts(a)[0] for x, a in (zeros | line.values).items()}
    cleared = {x: parts(a)[0] for x, a in priced(dict(given), usual_rows(rest.rows)).items()}
    entry = given[slack]
    sign = -ONE if entry < 0 else ONE
    # Each is a factor for the row, and an entry for its slack.
    scalings = [(sign, sign), (-sign, -sign)]
    if is_whole(given.values()) and (factor := cleared[RHS] / restriction.exact[RHS]) * entry > 0:
        scalings += [(factor, sign), (factor, factor)]
    doubts = dict.fromkeys(given, written.unit)
    options = []
    for factor, own in scalings:
        for numbers in (restriction.own, restriction.exact):
            due = zeros | {x: a * factor for x, a in numbers.items()} | {slack: own}
            # A cut need not hold an artificial variable, which is 0.
            due |= {x: ZERO for x in rest.form.artificials if x in due and not cleared[x]}
            for form in (due, {x: given[x] + due[x] - cleared[x] for x in due}):
                wrong = differing(written, ScaledRow(line, dict(given)), dict(form), doubts)
                if not wrong or (factor, own) in scalings[:2] or own != sign:
                    options.append(_Match(restriction, factor / own, form, wrong))
        if not restriction.is_cut and factor == own:
            way = factor if restriction.kind == "down" else -factor
            plain = zeros | {restriction.source.basic or "": way, slack: own, RHS: way * restriction.bound}
            options.append(_Match(restriction, ONE, plain, [x for x in plain if given[x] != plain[x]]))
    return min(options, key=lambda match: len(match.wrong))


def _with_equation(form: StandardForm, slack: str, numbers: Numbers) -> StandardForm:
    """The artificial variables stay last, where a standard form keeps them."""
    entries = [numbers.get(x, ZERO) for x in form.variables]
    wider = form.with_equation(RowOrigin("added", 0), entries, numbers[RHS], Column(slack, "added", 0))
    order = sorted(range(len(wider.columns)), key=lambda j: wider.columns[j].kind == "artificial")
    return replace(
        wider,
        columns=tuple(wider.columns[j] for j in order),
        A=tuple(tuple(row[j] for j in order) for row in wider.A),
        c=tuple(wider.c[j] for j in order),
    )
