"""The question in which the dual of a problem is written.

Books differ: some first multiply a row by −1, or put −x for a variable that is at most 0. So any dual variable may be
negated, and so may any dual row.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.duality import Duality
from simplex_widgets.core.problem.lp import FREE, NON_NEGATIVE, NON_POSITIVE
from simplex_widgets.core.simplex.attempt import Attempt
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.words.symbols import GOALS, RELATIONS, name

from . import dual_words as words
from .blanks import Answer, Answers, Blank, OnShow, Place, PracticeQuestion
from .words import Hints

SIGNS = {NON_NEGATIVE: "≥ 0", NON_POSITIVE: "≤ 0", FREE: "free"}
_OTHER_WAY = {"≤": "≥", "≥": "≤", "≥ 0": "≤ 0", "≤ 0": "≥ 0"}
OBJECTIVE, SIGN, RELATION, RHS = "objective", "sign", "relation", "RHS"

# The titles of the rows and the columns that are multiplied by −1.
Negated = frozenset[str]
Slips = Sequence[tuple[Answer, str]]


def dual(attempt: Attempt[Tableau], layout: Layout) -> Iterator[PracticeQuestion]:
    both = attempt.lp.duality
    blanks = _blanks(both, frozenset())
    columns = [*map(name, both.dual.names), RELATION, RHS]
    yield PracticeQuestion(
        words.ask_dual(both),
        [OnShow(both.primal)],
        blanks,
        columns=columns,
        nearest_way=partial(_nearest_way, both),
    )


def _row_title(both: Duality, j: int) -> str:
    return f"for {name(both.primal.names[j])}"


def _blanks(both: Duality, negated: Negated) -> dict[Place, Blank]:
    """The slips are those of a student who takes the primal's numbers as they stand."""
    primal, dual, ys = both.primal, both.dual, list(map(name, both.dual.names))
    blanks: dict[Place, Blank] = {}

    def add(
        place: Place, right: Answer, hints: Hints, slips: Slips = (), options: tuple[str, ...] = ()
    ) -> None:
        blank = Blank(right, hints, slips, options, copied=ZERO)
        if (turned := _negated(right, place, negated)) != right:
            blank = Blank(turned, words.negated(hints, replace(blank, right=turned).answer), options=options)
        blanks[place] = blank

    for i, y in enumerate(ys):
        add(
            (OBJECTIVE, y),
            dual.c[i],
            words.on_cost(both, i),
            [(c, words.PRIMAL_COST) for c in primal.c[i : i + 1]],
        )
    add((OBJECTIVE, RELATION), GOALS[dual.sense], words.on_goal(both), options=tuple(GOALS.values()))
    for j, row in enumerate(dual.constraints):
        title, relation = _row_title(both, j), RELATIONS[row.relation]
        for i, y in enumerate(ys):
            as_given = [(each[i], words.NOT_TRANSPOSED) for each in primal.A[j : j + 1] if i < len(each)]
            add((title, y), row.coefficients[i], words.on_entry(both, i, j), as_given)
        turned = [(_OTHER_WAY[relation], words.RELATION_TURNED)] if relation in _OTHER_WAY else []
        add((title, RELATION), relation, words.on_relation(both, j), turned, ("≤", "≥", "="))
        add(
            (title, RHS), row.rhs, words.on_rhs(both, j), [(b, words.PRIMAL_RHS) for b in primal.b[j : j + 1]]
        )
    for i, y in enumerate(ys):
        sign = SIGNS[dual.bounds[i]]
        add((SIGN, y), sign, words.on_sign(both, i, sign), options=tuple(SIGNS.values()))
    return blanks


def _nearest_way(both: Duality, answers: Answers) -> dict[Place, Blank]:
    """A line is first negated for its own sign or right-hand side, and then for as long as that fits more answers."""
    usual = _blanks(both, frozenset())
    lines = [*map(name, both.dual.names), *(_row_title(both, j) for j in range(len(both.dual.b)))]

    def fit(negated: Negated, places: list[Place]) -> int:
        return sum(answers.get(place) == _negated(usual[place].right, place, negated) for place in places)

    negated: Negated = frozenset()
    own = [place for place in usual if not set(place) <= set(lines)]
    for places in (own, list(usual), list(usual)):
        for line in lines:
            in_line = [place for place in places if line in place]
            negated = max(negated, negated ^ {line}, key=partial(fit, places=in_line))
    return _blanks(both, negated) if negated else usual


def _negated(right: Answer, place: Place, negated: Negated) -> Answer:
    if (place[0] in negated) == (place[1] in negated):
        return right
    return _OTHER_WAY.get(right, right) if isinstance(right, str) else -right
