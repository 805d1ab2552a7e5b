"""A first tableau read as one from the middle or the end, which its basis fixes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice, permutations, product

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.problem.standard import Column, StandardForm
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.answers import plain_label
from simplex_widgets.formats.tableaux.artificials import ARTIFICIAL

from . import words
from .columns import form_in_names, own_columns, slack_of
from .comparing import differing
from .costs import check_costs
from .findings import Findings
from .interpreted import InterpretedTableau, ScaledRow, exact_at, rows_of
from .ledger import Unchecked
from .objective import CornerFlips, Fit, best_fit, kinds_for, report_fit
from .start import is_priced_next
from .written import LABEL, Written, labelled_basis, unit_basis

MOST_ORDERS = 130
_GAP = re.compile("gap['′]*")


def as_midway(
    lp: LP, tableaux: list[Written], names: Mapping[str, str], flips: CornerFlips, found: Findings
) -> InterpretedTableau | None:
    written, best = tableaux[0], None
    for basis in dict.fromkeys(map(tuple, (labelled_basis(written), unit_basis(written)))):
        forms = (each for form in _forms(lp, written, names) for each in _with_gaps(form, written, names))
        for form in islice(forms, MOST_ORDERS if all(basis) else 0):
            findings = Findings()
            now = _checked(tableaux, form, list(basis), flips, findings)
            if now and (best is None or len(findings.slips) < len(best[1].slips)):
                best = now, findings
            if best and not best[1].slips:
                break
    if best is None:
        return None
    found.assume(words.by_basis(best[0]))
    found.take(best[1])
    if homes := _misnumbered(best[0].form):
        why = words.slacks_out_of_order(best[0].form, homes)
        found.unjudged.append(Unchecked(", ".join(homes), written.number, why=why))
    return best[0]


def _misnumbered(form: StandardForm) -> dict[str, int]:
    """The numbered slacks that are not in the order of their equations, each with its equation."""
    series: dict[str, list[tuple[int, str, int]]] = {}
    for i in range(len(form.b)):
        j = slack_of(form, i)
        slack = "" if j is None or form.variables[j] in form.artificials else form.variables[j]
        if match := re.fullmatch(r"(\D+)([0-9]{1,9})", plain_label(slack)):
            series.setdefault(match[1], []).append((int(match[2]), slack, i))
    pairs = [pair for each in series.values() for pair in zip(sorted(each), each, strict=True)]
    return {slack: i for (_, slack, i), (_, in_place, _) in pairs if slack != in_place}


def _forms(lp: LP, written: Written, names: Mapping[str, str]) -> Iterator[StandardForm]:
    """Each way in which the added columns could belong to the rows, the usual one first."""
    plain = lp.standard_form
    added = [x for x in written.names if x not in names.values() and not _GAP.fullmatch(x)]
    added.sort(key=lambda name: (bool(ARTIFICIAL.fullmatch(name)), int(re.sub(r"\D", "", name)[:9] or 0)))
    inequalities = [i for i in range(len(plain.b)) if slack_of(plain, i) is not None]
    slacks, artificials = added[: len(inequalities)], added[len(inequalities) :]
    signs = {i: -ONE for i, value in enumerate(plain.b) if value < 0}
    needy = [
        i
        for i, row in enumerate(plain.A)
        if (j := slack_of(plain, i)) is None or row[j] * signs.get(i, ONE) < 0
    ]
    for order in permutations(slacks) if len(slacks) == len(inequalities) else ():
        homes = list(islice(permutations(needy, len(artificials)), 24))
        if not homes:
            return
        for rows in homes:
            yield form_in_names(
                lp,
                names,
                dict(zip(inequalities, order, strict=True)),
                dict(zip(rows, artificials, strict=True)),
                {i: sign for i, sign in signs.items() if i in rows},
                {},
            )


def _with_gaps(form: StandardForm, written: Written, names: Mapping[str, str]) -> Iterator[StandardForm]:
    """The dual method adds a column `gap` to an equation that contradicts the others, and the rest cannot say which."""
    gaps = [x for x in written.names if _GAP.fullmatch(x) and x not in names.values()]
    equations = [i for i in reversed(range(len(form.b))) if slack_of(form.lp.standard_form, i) is None]
    for rows in permutations(equations, len(gaps)):
        for signs in product((ONE, -ONE), repeat=len(gaps)):
            wider = form
            for name, row, sign in zip(gaps, rows, signs, strict=True):
                entries = [sign if i == row else ZERO for i in range(len(form.b))]
                wider = wider.with_column(Column(name, "added", row), entries)
            if not gaps or _are_contradictions(gaps, exact_at(wider, unit_basis(written))):
                yield wider


def _are_contradictions(gaps: list[str], exact: Tableau | None) -> bool:
    """Each has a row that says only that it is negative."""
    return exact is not None and all(
        x in exact.basis and exact.point[x] < 0 and not any(exact.entry(y, x) for y in exact.nonbasic)
        for x in gaps
    )


def _checked(
    tableaux: list[Written], form: StandardForm, basis: list[str | None], flips: CornerFlips, found: Findings
) -> InterpretedTableau | None:
    written, exact = tableaux[0], exact_at(form, basis)
    if exact is None:
        return None
    fits = [
        best_fit(written, line, form, rows_of(exact), kinds_for(line, form), flips) for line in written.goals
    ]
    now = InterpretedTableau(written, [], [fit.row for fit in fits], form, exact)
    drift = written.unit if written.unit and _may_have_drifted(now, basis, fits) else ZERO
    for line, basic in zip(written.rows, basis, strict=True):
        assert basic is not None
        row = ScaledRow(line, line.values, ONE, basic)
        options = [replace(row, scale=scale) for scale in (parts(line.values[basic])[0] or ONE, ONE)]
        doubts = {x: drift * (1 + abs(row.number(x)) / 2) for x in line.values}
        row = min(
            options, key=lambda each: len(differing(written, each, now.true_values(each) or {}, doubts))
        )
        now.rows.append(row)
        true = now.true_values(row) or {}
        wrong = differing(written, row, true, doubts)
        found.confirm(written, line, true, wrong)
        found.doubt(written, line, differing(written, row, true))
        for column in wrong:
            given, due = written.shown(row.values[column], column), written.shown(true[column], column)
            said = words.basis_entry(written, line, column, given, due, exact.basis)
            found.slip(written, line, column, given, due, "entry", said)
        if line.label and line.label != basic:
            found.slip(
                written, line, LABEL, line.label, basic, "label", words.label(written, line, basic, None)
            )
    for fit in fits:
        report_fit(fit._replace(due={}, wrong=[]), now, found, is_priced_next(now, tableaux[1:2]))
        if written.costs and fit.row is now.net:
            continue
        wrong = differing(written, fit.row, fit.due, dict.fromkeys(fit.due, drift * sum(map(abs, form.c))))
        found.confirm(written, fit.row.line, fit.due, wrong)
        found.doubt(written, fit.row.line, fit.wrong)
        for column in wrong:
            given, due = (
                written.shown(fit.row.as_corner(v[column], column), column) for v in (fit.row.values, fit.due)
            )
            said = words.basis_entry(written, fit.row.line, column, given, due, exact.basis)
            found.slip(written, fit.row.line, column, given, due, "entry", said)
    is_unpunished = now.goals and all(goal.meaning and goal.meaning.kind == "real" for goal in now.goals)
    for row in now.artificials_left[:1] if is_unpunished else ():
        artificial = form.columns[form.index(row.basic or "")]
        said = words.unpunished(written, artificial.name, words.source(form, artificial.source))
        found.slip(written, row.line, artificial.name, None, None, "artificial left free", said)
    check_costs(now, found)
    return now


def _may_have_drifted(now: InterpretedTableau, basis: list[str | None], fits: list[Fit]) -> bool:
    """Rounding in tableaux that are not shown may have added up, if there were any and it shows in several numbers."""
    rows = [
        ScaledRow(line, line.values, ONE, basic) for line, basic in zip(now.written.rows, basis, strict=True)
    ]
    pairs = [*((row, now.true_values(row) or {}) for row in rows), *((fit.row, fit.due) for fit in fits)]
    inexact = sum(value != due.get(x, value) for row, due in pairs for x, value in row.values.items())
    return inexact > 1 and not set(basis).isdisjoint(own_columns(now.form))
