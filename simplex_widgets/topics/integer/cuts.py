"""Gomory's cuts: one from a row of the tableau, and a run of them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import floor, lcm
from typing import NamedTuple

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import LP, Constraint
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.restart import with_row
from simplex_widgets.core.tableau.tableau import Tableau

from .greatest import at_greatest_optimum, pivot_to_greater
from .search import AT_ONCE, CUT, TO_GREATEST, Relaxation, Search, unpivoted
from .whole import fractional_part, has_whole_slack, objective_step


class Term(NamedTuple):
    """`entry` × `variable`, which is the slack of `row` in the problem's own variables."""

    variable: str
    entry: Fraction
    row: Constraint
    is_whole: bool


@dataclass(frozen=True, repr=False)
class Cut:
    """From the row `source` + Σ `terms` = `value` of the tableau `before`.

    The objective's row has first been multiplied by `scale`, and its `source` stands for that multiple of it.
    """

    before: Tableau
    source: Term
    terms: tuple[Term, ...]
    value: Fraction
    scale: int = 1

    def __repr__(self) -> str:
        return f"<Cut from row {self.variable}>"

    @property
    def variable(self) -> str:
        """The basic variable of the row that it comes from, or the objective's name."""
        return self.source.variable

    @property
    def is_mixed(self) -> bool:
        return not all(term.is_whole for term in self.terms)

    @property
    def least(self) -> Fraction:
        return fractional_part(self.value)

    @cached_property
    def coefficients(self) -> dict[str, Fraction]:
        """The cut says that these, times their variables, add up to at least `least`."""
        return {term.variable: self.coefficient(term) for term in self.terms}

    def coefficient(self, term: Term) -> Fraction:
        part, turned = fractional_part(term.entry), self.least / (1 - self.least)
        if not term.is_whole:
            return term.entry if term.entry > 0 else -term.entry * turned
        return (1 - part) * turned if self.is_mixed and part > self.least else part

    @cached_property
    def constraint(self) -> Constraint:
        """The cut in the problem's own variables. Its slack is what the cut's left side has over `least`."""
        if self.is_mixed:
            return _at_most(
                [(-self.coefficient(term), term.row) for term in self.terms], -self.least, self.before.lp
            )
        # The same cut from the whole parts, which keeps its coefficients whole even beside equations.
        whole_parts = [(Fraction(floor(term.entry)), term.row) for term in (self.source, *self.terms)]
        return _at_most(whole_parts, Fraction(floor(self.value)), self.before.lp)


def _at_most(slacks: Iterable[tuple[Fraction, Constraint]], limit: Fraction, lp: LP) -> Constraint:
    """Σ weight × slack ≤ limit, in the problem's own variables."""
    coefficients = [ZERO] * len(lp.names)
    for weight, row in slacks:
        signed = -weight if row.relation == "<=" else weight
        coefficients = [total + signed * a for total, a in zip(coefficients, row.coefficients, strict=True)]
        limit += signed * row.rhs
    return Constraint(tuple(coefficients), "<=", limit)


def term_of(t: Tableau, variable: str, entry: Fraction) -> Term:
    """Half of a free variable stands here for the whole of it."""
    _, _, source, sign = t.form.columns[t.form.index(variable)]
    own = tuple(Fraction(sign * (j == source)) for j in range(len(t.lp.names)))
    row = t.form.constraint_of(variable) or Constraint(own, ">=", ZERO)
    return Term(variable, entry, row, has_whole_slack(t.lp, row))


def is_objective(t: Tableau, label: str) -> bool:
    return label == t.objective_name and label not in t.variables


def row_fault(t: Tableau, basic: str) -> str | None:
    if is_objective(t, basic):
        if objective_step(t.lp) is None:
            return "cut from a continuous variable"
        return None if _objective_cut(t).least else "cut from a whole value"
    if not term_of(t, basic, ONE).is_whole:
        return "cut from a continuous variable"
    if t.rhs[t.row_of(basic)].denominator == 1:
        return "cut from a whole value"
    return "cut through a free variable" if any(_is_free(t, x) for x in _moving(t, basic)) else None


def _is_free(t: Tableau, variable: str) -> bool:
    return t.form.columns[t.form.index(variable)].kind == "part"


def _moving(t: Tableau, basic: str) -> list[str]:
    """The non-basic variables in this row, but for the other half of a free basic one."""
    own = t.form.columns[t.form.index(basic)]
    twins = {k.name for k in t.form.columns if own.kind == "part" and k[1:3] == own[1:3]}
    return [x for x in t.variables if x != basic and x not in twins and t.entry(x, basic)]


def _objective_cut(t: Tableau) -> Cut:
    """The row is scaled so that the objective is whole, and is one to maximise, as the lexicographic rule needs."""
    lp = t.lp
    scale = t.sense_sign * lcm(*(a.denominator for a in (*lp.c, lp.constant)))
    row = Constraint(tuple(scale * c for c in lp.c), ">=", -scale * lp.constant)
    costs = zip(t.variables, t.reduced_costs, strict=True)
    terms = tuple(term_of(t, x, -scale * parts(cost)[0]) for x, cost in costs if cost)
    return Cut(t, Term(t.objective_name, ONE, row, True), terms, scale * parts(t.objective)[0], scale)


def cut_from(t: Tableau, basic: str) -> Cut:
    if is_objective(t, basic):
        return _objective_cut(t)
    terms = tuple(term_of(t, x, t.entry(x, basic)) for x in _moving(t, basic))
    return Cut(t, term_of(t, basic, ONE), terms, t.rhs[t.row_of(basic)])


@dataclass(frozen=True)
class Cutting(Search):
    """`is_lexicographic` changes what the method does by default, and not which moves are right."""

    lp: LP
    relaxation: Relaxation
    cuts: tuple[Cut, ...] = ()
    is_lexicographic: bool = False

    @property
    def here(self) -> Relaxation:
        return self.relaxation

    @property
    def is_done(self) -> bool:
        return self.here.is_infeasible or self.here.is_whole

    @property
    def best(self) -> Relaxation | None:
        return self.here if self.here.is_whole else None

    @property
    def bound(self) -> Fraction | None:
        return None if self.here.is_infeasible else self.here.value

    @property
    def sources(self) -> list[str]:
        """The rows that give a cut, in the order in which the method takes them."""
        t = self.here.tableau
        basic, objective = [x for x in t.variables if x in t.basis], t.objective_name
        rows = [objective, *basic] if self.is_lexicographic else basic
        return [x for x in rows if not row_fault(t, x)]

    @property
    def has_greater_optimum(self) -> bool:
        return self.here.is_solved and not self.is_done and pivot_to_greater(self.here.tableau) is not None

    def fault(self, move: Move) -> str | None:
        if move == TO_GREATEST:
            return None if self.has_greater_optimum else "no greater optimum"
        if move[0] != CUT:
            return self.pivot_fault(move)
        if not is_objective(self.here.tableau, move[1]):
            self.here.tableau.row_of(move[1])
        if self.is_done:
            return "cut after the end"
        return row_fault(self.here.tableau, move[1]) if self.here.is_solved else "cut before solving"

    def after(self, move: Move) -> Cutting:
        if move == TO_GREATEST:
            return replace(self, relaxation=unpivoted(at_greatest_optimum(self.here.tableau)))
        if move[0] != CUT:
            return replace(self, relaxation=self.here.after(move))
        cut = cut_from(self.here.tableau, move[1])
        relaxation = unpivoted(with_row(cut.before, cut.constraint))
        return replace(self, relaxation=relaxation, cuts=(*self.cuts, cut))

    def next_move(self) -> Move | None:
        """None too where free variables leave no row to cut from."""
        if self.is_done:
            return None
        if self.is_lexicographic and self.has_greater_optimum:
            return TO_GREATEST
        return next(((CUT, x) for x in self.sources), None) if self.here.is_solved else AT_ONCE


def cutting_from(root: Relaxation) -> Cutting:
    return Cutting(root.tableau.lp, root)
