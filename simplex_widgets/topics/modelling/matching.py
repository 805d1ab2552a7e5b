"""Put two models in the same variables, given which name stands for which."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.problem.lp import LP, Constraint, Vector, dot, identity

from .further import best_value_of, equation_for, projected, substituted
from .rows import Model, model_of
from .search import PointSearch

# The learner's name for each of the reference's variables that has one.
Pairing = dict[str, str]


class Matched(NamedTuple):
    """Both models are in the variables `names`, as the learner spells them. `known` are the reference's names.

    `missing` are those that the learner has not, and `extra` are the learner's own. Those of them that could not be
    taken out are `kept`, and come last in `attempt`. No equation gives those in `pushed` or in `unvalued`, though
    the objective has them. The first are at their best values, and the second have been left out of the objective.

    `hidden` are the reference's that the learner may do without, but that could not be taken out.
    `terms` is how many variables the reference's objective has as it is written.
    """

    reference: Model
    attempt: Model
    names: tuple[str, ...]
    known: tuple[str, ...]
    missing: tuple[str, ...]
    extra: tuple[str, ...]
    kept: tuple[str, ...]
    pushed: tuple[str, ...]
    unvalued: tuple[str, ...]
    hidden: tuple[str, ...]
    terms: int


def matched(reference: LP, attempt: LP, pairs: Pairing, search: PointSearch) -> Matched:
    true, known = model_of(reference), list(reference.names)
    for name in [x for x in known if x not in pairs]:
        j = known.index(name)
        if len(known) > 1 and (smaller := _without_helper(true, j)):
            true = smaller
            del known[j]
    # Those that need not be whole go first, so that an equation which has both kinds is used for one of them.
    extra = [x for x in attempt.names if x not in pairs.values()]
    further = sorted(extra, key=lambda x: x in attempt.integer)
    own = _Reducing(model_of(attempt, [*(pairs.get(x) for x in known), *further]), further)
    while own.substitute() or own.project() or own.settle_objective(search):
        pass
    hidden = [x for x, cost in zip(known, true.c, strict=True) if x not in pairs and not cost]
    missing = [x for x in known if x not in pairs and x not in hidden]
    # A model with no variable for something never has any of it.
    zeros = [Constraint(identity(len(own.model.c))[known.index(x)], "=", ZERO) for x in missing]
    # Where the problem has no whole variable, a learner is not marked down for saying that its variables are whole.
    whole = [each for each in own.model.whole if reference.integer or each.variable in extra]
    return Matched(
        true,
        replace(own.model, rows=[*own.model.rows, *zeros], whole=whole),
        tuple(pairs.get(x, x) for x in known),
        tuple(known),
        tuple(missing),
        tuple(extra),
        tuple(own.further),
        tuple(own.pushed),
        tuple(own.unvalued),
        tuple(hidden),
        sum(map(bool, reference.c)),
    )


def with_opposite(lp: LP, names: tuple[str, ...]) -> LP:
    """1 − x takes the place of each of these yes-or-no variables."""
    ones = tuple(Fraction(x in names) for x in lp.names)

    def turned(values: Vector) -> Vector:
        return tuple(-a if one else a for a, one in zip(values, ones, strict=True))

    b = [rhs - dot(row, ones) for row, rhs in zip(lp.A, lp.b, strict=True)]
    return lp.replace(c=turned(lp.c), constant=lp.constant + dot(lp.c, ones), A=[*map(turned, lp.A)], b=b)


def _without_helper(reference: Model, j: int) -> Model | None:
    """A learner may do without a variable that an equation gives, or that is not in the objective."""
    if equation := equation_for(reference, j):
        return substituted(reference, j, equation)
    return None if reference.c[j] else projected(reference, j)


@dataclass
class _Reducing:
    """A model whose last variables are `further`. Each method takes one step if it can, and says whether it did."""

    model: Model
    further: list[str]
    pushed: list[str] = field(default_factory=list)
    unvalued: list[str] = field(default_factory=list)

    def substitute(self) -> bool:
        for j, name in self._places():
            if equation := equation_for(self.model, j):
                return self._take(name, substituted(self.model, j, equation))
        return False

    def project(self) -> bool:
        for j, name in self._places():
            if not self.model.c[j] and (smaller := projected(self.model, j)):
                return self._take(name, smaller)
        return False

    def settle_objective(self, search: PointSearch) -> bool:
        model = self.model
        valued = [(j, name) for j, name in self._places() if model.c[j]]
        for j, name in valued:
            if equation := best_value_of(model, j, search):
                self.pushed.append(name)
                return self._take(name, substituted(model, j, equation))
        self.unvalued += [name for _, name in valued]
        shared = len(model.c) - len(self.further)
        self.model = replace(model, c=(*model.c[:shared], *[ZERO] * len(self.further)))
        return bool(valued)

    def _places(self) -> list[tuple[int, str]]:
        return list(enumerate(self.further, len(self.model.c) - len(self.further)))

    def _take(self, name: str, smaller: Model) -> bool:
        self.model = smaller
        self.further.remove(name)
        return True
