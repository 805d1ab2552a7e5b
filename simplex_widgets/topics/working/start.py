"""A first tableau read as a start: each row a constraint, with its slack, surplus and artificial variables."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.problem.standard import StandardForm
from simplex_widgets.formats.answers import plain_label
from simplex_widgets.formats.tableaux.artificials import ARTIFICIAL

from . import words
from .columns import form_in_names, slack_of
from .comparing import common_factor, differing, times
from .costs import check_costs
from .findings import Findings
from .interpreted import InterpretedTableau, ScaledRow, exact_at, usual_rows
from .objective import CornerFlips, Fit, best_fit, kinds_for, report_fit
from .written import LABEL, RHS, Values, Written, WrittenRow, unit_basis


@dataclass
class _FirstEquation:
    """A written row, taken as `factor` × the problem's equation `source`, with the columns added in it."""

    line: WrittenRow
    source: int
    factor: Fraction
    due: Values
    wrong: list[str]
    added: list[str] = field(default_factory=list)
    slack: str | None = None
    artificial: str | None = None

    def entry(self, column: str) -> Fraction:
        return parts(self.line.values[column])[0]

    def size_of(self, column: str | None) -> Fraction:
        """An added variable is put in before the row is multiplied, or after it."""
        return abs(self.factor) if column and abs(self.entry(column)) == abs(self.factor) else ONE


def as_start(
    lp: LP, tableaux: list[Written], names: Mapping[str, str], flips: CornerFlips, found: Findings
) -> InterpretedTableau | None:
    written, plain = tableaux[0], lp.standard_form
    if len(written.rows) != len(plain.b):
        return None
    equations = _equations(written, plain, names)
    added = [name for name in written.names if name not in names.values()]
    auxiliary = next((name for name in added if _is_auxiliary(name, written)), None)
    _share_out(written, [name for name in added if name != auxiliary], equations)
    for equation in equations:
        _sort_added(equation, plain)
    form = form_in_names(
        lp,
        names,
        {each.source: each.slack for each in equations if each.slack},
        {each.source: each.artificial for each in equations if each.artificial},
        {each.source: each.factor for each in equations},
        {x: each.size_of(x) for each in equations for x in (each.slack, each.artificial) if x},
    )
    if auxiliary:
        in_order = sorted(equations, key=lambda each: each.source)
        form = form.with_auxiliary(auxiliary, [_auxiliary_entry(each, auxiliary) for each in in_order])
    rows = [_scaled_row(written, each, equations) for each in equations]
    basis = [row.basic for row in rows]
    entering = next((x for after in tableaux[1:2] for x in unit_basis(after) if x and x not in basis), "")
    fits = [
        best_fit(written, line, form, usual_rows(rows), kinds_for(line, form), flips, entering)
        for line in written.goals
    ]
    now = InterpretedTableau(written, rows, [fit.row for fit in fits], form, exact_at(form, basis))
    for equation, row in zip(equations, rows, strict=True):
        _check_row(now, equation, row, fits, tableaux[1:], found)
    for fit in fits:
        report_fit(fit, now, found, is_priced_next(now, tableaux[1:2]))
    check_costs(now, found)
    return now


def _is_auxiliary(column: str, written: Written) -> bool:
    """x₀ is subtracted from the rows, and is basic in none. An equation has an artificial variable instead."""
    entries = [line.values[column] for line in written.rows]
    subtracted = sum(entry < 0 for entry in entries)
    if any(line.label == column for line in written.rows):
        return False
    is_named = plain_label(column)[1:] == "0" or (all(entries) and len(entries) > 1)
    return (is_named and subtracted * 2 >= len(entries)) or (plain_label(column) == "x0" and subtracted > 0)


def _auxiliary_entry(equation: _FirstEquation, column: str) -> Fraction:
    """Some books subtract it only from the rows that need it."""
    if not equation.slack:
        return ZERO
    is_needed = equation.entry(RHS) * equation.entry(equation.slack) < 0
    return -equation.entry(equation.slack) if is_needed or equation.entry(column) else ZERO


def is_priced_next(now: InterpretedTableau, following: list[Written]) -> bool:
    """The next tableau has the same constraint rows, so it is there to price out the objective."""
    return any(
        len(after.rows) == len(now.rows)
        and 2
        * sum(
            a.values.get(x) != b.values[x]
            for a, b in zip(now.rows, after.rows, strict=True)
            for x in b.values
        )
        <= len(now.rows)
        for after in following
    )


def _equations(written: Written, form: StandardForm, names: Mapping[str, str]) -> list[_FirstEquation]:
    """Each written row with the constraint that it is most like."""
    given = [
        {**{own: row[form.index(name)] for name, own in names.items()}, RHS: rhs}
        for row, rhs in zip(form.A, form.b, strict=True)
    ]
    in_order = [_fitted(written, line, i, dict(given[i])) for i, line in enumerate(written.rows)]
    if not any(each.wrong for each in in_order):
        return in_order
    pairs = [
        (k, _fitted(written, line, i, dict(values)))
        for k, line in enumerate(written.rows)
        for i, values in enumerate(given)
    ]
    chosen: dict[int, _FirstEquation] = {}
    for k, each in sorted(pairs, key=lambda pair: (len(pair[1].wrong), abs(pair[0] - pair[1].source))):
        if k not in chosen and all(other.source != each.source for other in chosen.values()):
            chosen[k] = each
    best = [chosen[k] for k in range(len(given))]
    return min(in_order, best, key=lambda option: sum(len(each.wrong) for each in option))


def _fitted(written: Written, line: WrittenRow, source: int, given: Values) -> _FirstEquation:
    row = ScaledRow(line, line.values)
    options = []
    for factor in dict.fromkeys([ONE, -ONE, common_factor(line.values, given) or ONE]):
        due = times(given, factor)
        options.append(_FirstEquation(line, source, factor, due, differing(written, row, due)))
    return min(options, key=lambda each: len(each.wrong))


def _share_out(written: Written, added: list[str], equations: list[_FirstEquation]) -> None:
    """An added column belongs to the row that it labels, or else to the one where it is not 0."""
    for column in added:
        filled = [each for each in equations if each.entry(column)]
        labelled = [each for each in filled or equations if each.line.label == column]
        bare = [each for each in filled or equations if not each.added and each.line.label not in added]
        (labelled or bare or filled or equations)[0].added.append(column)


def _sort_added(equation: _FirstEquation, form: StandardForm) -> None:
    def is_named(column: str) -> bool:
        return bool(ARTIFICIAL.fullmatch(column))

    added = sorted(equation.added, key=lambda column: (is_named(column), equation.entry(column) > 0))
    j = slack_of(form, equation.source)
    needs_surplus = j is not None and form.A[equation.source][j] * equation.factor < 0
    lacks_surplus = needs_surplus and len(added) == 1 and added[0][0] in "aA" and equation.entry(added[0]) > 0
    if j is not None and added and not lacks_surplus:
        equation.slack = added.pop(0)
    equation.artificial = added[-1] if added else None


def _scaled_row(written: Written, equation: _FirstEquation, equations: list[_FirstEquation]) -> ScaledRow:
    line = equation.line
    units = [
        x
        for x in written.names
        if equation.entry(x) and not any(o.entry(x) for o in equations if o is not equation)
    ]
    own = [x for x in reversed(units) if equation.entry(x) == 1]
    candidates = [line.label] if line.label in (*units, *equation.added) else []
    basic = next(filter(None, [*candidates, equation.artificial, equation.slack, *own]), None)
    return ScaledRow(line, line.values, (equation.entry(basic) or ONE) if basic else ONE, basic)


def _check_row(
    now: InterpretedTableau,
    equation: _FirstEquation,
    row: ScaledRow,
    fits: list[Fit],
    later: list[Written],
    found: Findings,
) -> None:
    written, form, line = now.written, now.form, equation.line
    source = words.source(form, equation.source)
    due: Values = {
        **dict(zip(form.variables, form.A[equation.source], strict=True)),
        RHS: form.b[equation.source],
    }
    wrong = differing(written, row, {**dict.fromkeys(written.names, ZERO), **due})
    found.confirm(written, line, [*written.names, RHS], wrong)
    for column in wrong:
        given, expected = (
            written.shown(value, column) for value in (line.values[column], due.get(column, ZERO))
        )
        if column == equation.slack and given == -expected:
            kind, said = (
                "surplus sign",
                words.surplus_sign(
                    written, line, column, given, source, equation.factor, form.constraint_of(column)
                ),
            )
        else:
            kind = "sign" if given == -expected else "miscopy"
            said = words.start_entry(written, line, column, given, expected, source, equation.factor)
        found.slip(written, line, column, given, expected, kind, said)
    if not equation.slack and slack_of(form.lp.standard_form, equation.source) is not None:
        found.slip(written, line, LABEL, None, None, "missing slack", words.no_slack(written, line, source))
    elif (
        equation.artificial
        and fits
        and all(fit.row.meaning and fit.row.meaning.kind == "real" for fit in fits)
    ):
        if not _is_punished_next(later):
            said = words.unpunished(written, equation.artificial, source)
            found.slip(written, line, equation.artificial, None, None, "artificial left free", said)
    elif (
        not wrong
        and not form.auxiliary
        and _lacks_start(row)
        and (form.artificials or not any(map(_is_feasible_start, later)))
    ):
        said = words.no_artificial(written, line, source, row.basic, row.number(RHS))
        found.slip(written, line, LABEL, row.basic, None, "missing artificial", said)
    elif line.label and row.basic and line.label != row.basic:
        found.slip(
            written, line, LABEL, line.label, row.basic, "label", words.label(written, line, row.basic, None)
        )


def _lacks_start(row: ScaledRow) -> bool:
    """A row that is turned round for the dual method has a 1 under its basic variable."""
    return row.basic is None or (row.scale < 0 and row.number(RHS) < 0)


def _is_punished_next(later: list[Written]) -> bool:
    """Some books write the real objective first, and bring in M or Phase I in the next tableau."""
    return any(
        len(after.goals) > 1 or "M" in "".join(after.goals[0].texts.values())
        for after in later[:1]
        if after.goals
    )


def _is_feasible_start(written: Written) -> bool:
    """Some books pivot until every row has a basic variable that is not negative, with no artificial one."""

    def has_start(line: WrittenRow) -> bool:
        units = [
            x
            for x in written.names
            if not any(other.values[x] for other in written.rows if other is not line)
        ]
        return any(
            line.values[x] and parts(line.values[RHS])[0] / parts(line.values[x])[0] >= 0 for x in units
        )

    return all(map(has_start, written.rows))
