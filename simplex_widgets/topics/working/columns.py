"""Which of the problem's variables each of a student's columns is, and the problem in the student's names."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from itertools import islice

from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.problem.standard import Column, StandardForm, numbered, slack_prefix
from simplex_widgets.formats.answers import plain_label
from simplex_widgets.formats.tableaux.artificials import ARTIFICIAL
from simplex_widgets.formats.tableaux.slacks import SLACK

from .written import Written


def own_columns(form: StandardForm) -> list[str]:
    return [column.name for column in form.columns if column.kind in ("variable", "part")]


def slack_of(form: StandardForm, i: int) -> int | None:
    """The column of equation i's slack or surplus."""
    first = len(own_columns(form))
    return next((j for j in range(first, len(form.columns)) if form.A[i][j]), None)


def namings(written: Written, form: StandardForm) -> list[tuple[Written, dict[str, str]]]:
    """Ways to match the problem's own columns with the student's.

    With no heading, the columns take the problem's names, and the slacks may come last or first.
    """
    own, names = own_columns(form), _matched_names(written, form)
    if names is None or written.table.has_heading or any(line.label for line in written.rows):
        return [(written, names)] if names else []
    added = list(islice(numbered(slack_prefix(form.lp), own), len(written.names) - len(own)))
    orders = ([*own, *added], [*added, *own])
    return [
        (written.renamed(dict(zip(written.names, order, strict=True))), {x: x for x in own})
        for order in orders
    ]


def _matched_names(written: Written, form: StandardForm) -> dict[str, str] | None:
    """The student's name for each of the problem's own columns: the same one, or else the next in order."""
    spelt = {plain_label(name): name for name in written.names} if written.table.has_heading else {}
    spelt |= {name: name for name in written.names} if written.table.has_heading else {}
    own = own_columns(form)
    found = {name: spelt[key] for name in own for key in (plain_label(name), name) if key in spelt}
    if len(set(found.values())) < len(found):
        found = {}
    rest = [name for name in written.names if name not in found.values()]
    rest.sort(
        key=lambda name: bool(SLACK.fullmatch(name) or (ARTIFICIAL.fullmatch(name) and name[-1].isdigit()))
    )
    # A condensed tableau or a dictionary has its columns in no fixed order.
    if written.table.shape != "tableau" and all(name[0] == "x" and name[1:].isdecimal() for name in rest):
        rest.sort(key=lambda name: int(name[1:]))
    missing = [name for name in own if name not in found]
    return found | dict(zip(missing, rest, strict=False)) if len(rest) >= len(missing) else None


def form_in_names(
    lp: LP,
    names: Mapping[str, str],
    slacks: Mapping[int, str],
    artificials: Mapping[int, str],
    factors: Mapping[int, Fraction],
    sizes: Mapping[str, Fraction],
) -> StandardForm:
    """Equation i is multiplied by `factors[i]`, and then has `sizes` of its slack and its artificial variable."""
    form = lp.standard_form
    if list(names) == list(lp.names) or set(names) == set(lp.names):
        form = replace(form, lp=lp.replace(names=[names[name] for name in lp.names]))
    spare = numbered("s", [*names.values(), *slacks.values(), *artificials.values()])
    titles = dict(names)
    rows = []
    for i, row in enumerate(form.A):
        factor, j = factors.get(i, ONE), slack_of(form, i)
        scaled = [factor * a for a in row]
        if j is not None:
            titles[form.variables[j]] = slacks.get(i) or next(spare)
            scaled[j] *= sizes.get(titles[form.variables[j]], ONE) / abs(factor)
        rows.append((*scaled, *(sizes.get(x, ONE) if i == k else ZERO for k, x in artificials.items())))
    slack_names = [titles[column.name] for column in form.columns if column.kind in ("slack", "bound")]
    return replace(
        form,
        lp=form.lp.replace(slack_names=slack_names),
        columns=(
            *(column._replace(name=titles[column.name]) for column in form.columns),
            *(Column(name, "artificial", i) for i, name in artificials.items()),
        ),
        origins=tuple(
            o._replace(sign=-1) if factors.get(i, ONE) < 0 else o for i, o in enumerate(form.origins)
        ),
        A=tuple(rows),
        b=tuple(factors.get(i, ONE) * value for i, value in enumerate(form.b)),
        c=form.c + (ZERO,) * len(artificials),
    )
