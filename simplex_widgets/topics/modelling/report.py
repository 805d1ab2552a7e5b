"""The result of checking a learner's model."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from fractions import Fraction
from itertools import combinations

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.solve import solve
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.lexer import lex
from simplex_widgets.formats.source import checked
from simplex_widgets.render.parts import Part

from .comparison import ModelComparison, compared
from .exported import model_parts
from .given import model_from
from .matching import Matched, Pairing, with_opposite
from .naming import Naming
from .pairings import Pairings
from .rows import NotCompared, model_of
from .search import PointSearch
from .tables import model_html, model_text

MOST_VARIABLES, MOST_CONSTRAINTS = 20, 40
MOST_SWAPPED, STEPS_FOR_RIVAL = 4, 2000
STEPS_FOR_OTHER_ORDERS = 1500


class StrangeObjective(InputError):
    """The objective has a variable that is not the problem's. The rows of `attempt` can still be marked."""

    def __init__(self, why: str, attempt: LP) -> None:
        super().__init__(why)
        self.attempt = attempt


@dataclass(frozen=True, repr=False)
class CheckedModel:
    """It prints a point that shows how the models differ, and draws it if there are two variables."""

    reference: LP
    attempt: LP
    pairs: Pairing
    comparison: ModelComparison
    # Two of the learner's variables that make the model right when they change places.
    swap: tuple[str, str] | None
    # The learner's text, if the model was given as text.
    typed: str
    # The learner's yes-or-no variables that stand for the opposite of the reference's. `attempt` has them turned round.
    opposite: tuple[str, ...] = ()

    def __repr__(self) -> str:
        return model_text(self)

    def _repr_html_(self) -> str:
        return model_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return model_parts(self)

    @property
    def is_right(self) -> bool:
        """The regions are the same, and there the objectives differ only by a positive factor and a constant."""
        return self.comparison.is_same

    @property
    def witness(self) -> dict[str, Fraction] | None:
        """A point that only one of the models allows, by the reference's names. None if the regions are the same."""
        shown = self.comparison.shown
        if shown is None:
            return None
        return {
            x: a for x, a in zip(self.models.known, shown.point, strict=True) if x not in self.models.hidden
        }

    @property
    def models(self) -> Matched:
        return self.comparison.models


def as_read(reference: LP | str, attempt: LP | str) -> CheckedModel:
    """The verdict under the reading that suits the model best, which may be a guess."""
    true, own, search = reference_from(reference), model_from(attempt, "The model"), PointSearch()
    if _is_too_large(own):
        raise NotCompared(
            f"It is past the limit of {MOST_VARIABLES} variables and {MOST_CONSTRAINTS} constraints."
        )
    typed = attempt if isinstance(attempt, str) else ""
    naming = Naming(true, own, typed)
    pairs, found = _paired(naming, search)
    for names in () if found.is_same else _may_be_opposite(naming):
        turned = with_opposite(own, names)
        if (other := _paired(Naming(true, turned, typed), search))[1].is_same:
            return CheckedModel(true, turned, *other, None, typed, names)
    _refuse_misspelling(own, typed, pairs, found)
    _refuse_strange_objective(true, own, found)
    swap = None if found.is_same or found.models.extra else _swap(true, own, pairs, search)
    # Here, and not when it is printed or marked, is where a comparison past the limits must fail.
    _ = found.shown, found.misvalued, found.is_objective_reversed, found.region_share
    return CheckedModel(true, own, pairs, found, swap, typed)


def _paired(naming: Naming, search: PointSearch) -> tuple[Pairing, ModelComparison]:
    """A pairing of names under which the model is right, or else the likeliest."""
    reference, attempt = naming.reference, naming.attempt
    likeliest, *rivals = naming.likeliest()
    first = compared(reference, attempt, likeliest, search)
    if first.is_same and not naming.is_doubtful(likeliest):
        return likeliest, first
    # Where the order or the costs show the pairing, the search for a better one is short and may be given up.
    is_counted, has_costs = naming.is_counted(likeliest), naming.is_shown_by_costs(likeliest)
    is_evident = (is_counted and (has_costs or first.has_objective)) or (has_costs and first.has_region)
    allowance = PointSearch(STEPS_FOR_OTHER_ORDERS) if is_evident else search
    try:
        for pairs in Pairings(naming, allowance):
            if pairs != likeliest and compared(reference, attempt, pairs, allowance).is_same:
                likeliest, first = pairs, compared(reference, attempt, pairs, search)
                if not naming.is_doubtful(pairs):
                    break
    except NotCompared:
        if not is_evident:
            raise
    for pairs in () if first.is_same else rivals:
        with suppress(NotCompared):
            if _is_nearer(compared(reference, attempt, pairs, PointSearch(STEPS_FOR_RIVAL)), first):
                likeliest, first = pairs, compared(reference, attempt, pairs, search)
    return likeliest, first


def _is_nearer(one: ModelComparison, other: ModelComparison) -> bool:
    """It is nearer the reference in its objective or in its rows, and further in neither."""
    if one.has_objective < other.has_objective or one.region_share < other.region_share:
        return False
    return one.has_objective > other.has_objective or one.region_share > other.region_share


def _may_be_opposite(naming: Naming) -> list[tuple[str, ...]]:
    """A yes-or-no variable with a name of the learner's own may mean no. One of them may, or all."""
    reference, attempt, spelt = naming.reference, naming.attempt, naming.by_spelling
    own = tuple(x for x in attempt.binary if x not in spelt.values())
    has_counterpart = own and any(x not in spelt for x in reference.binary)
    choices = dict.fromkeys([own, *((x,) for x in own)]) if has_counterpart else ()
    return [names for names in choices if _signs(with_opposite(attempt, names)) == _signs(reference)]


def _signs(lp: LP) -> list[bool]:
    """For each variable in the objective, whether more of it is better."""
    return sorted(gain > 0 for gain in model_of(lp).gains if gain)


def _refuse_misspelling(attempt: LP, typed: str, pairs: Pairing, found: ModelComparison) -> None:
    """A further variable with nearly another's name is a slip of the keys, unless an equation defines it."""
    words = [x for x in pairs.values() if len(x) > 3 and x.isalpha()]
    for name in found.models.extra:
        meant = get_close_matches(name, words, 1, 0.8)
        if meant and not (found.is_same and _is_defined(attempt, name)):
            why = f"{name} is no variable of the problem. Do you mean {meant[0]}?"
            token = next((each for each in lex(checked(typed)) if each.text == name), None)
            raise token.error(why) if token else InputError(why)


def _is_defined(lp: LP, variable: str) -> bool:
    rows = [row for row in lp.constraints if row.coefficients[lp.names.index(variable)]]
    return any(row.relation == "=" and sum(map(bool, row.coefficients)) > 1 for row in rows)


def _refuse_strange_objective(reference: LP, attempt: LP, found: ModelComparison) -> None:
    """A further variable in the objective may be a product that the problem does not have."""
    models = found.models
    if models.unvalued or (models.pushed and not found.has_objective):
        why = (
            f"{(*models.unvalued, *models.pushed)[0]} is in your objective, but is no variable of the problem, "
            f"and no equation of yours gives it. Write the objective in {', '.join(reference.names)}."
        )
        may_be_right = (
            models.unvalued and found.has_region and _is_unbounded(attempt) == _is_unbounded(reference)
        )
        raise NotCompared(why) if may_be_right else StrangeObjective(why, attempt)


def _is_unbounded(lp: LP) -> bool:
    return solve(lp, progress=False).status == "unbounded"


def _swap(reference: LP, attempt: LP, pairs: Pairing, search: PointSearch) -> tuple[str, str] | None:
    for one, other in combinations(attempt.names, 2) if len(attempt.names) <= MOST_SWAPPED else ():
        swapped = {x: {one: other, other: one}.get(y, y) for x, y in pairs.items()}
        if compared(reference, attempt, swapped, search).is_same:
            return one, other
    return None


def reference_from(reference: LP | str) -> LP:
    lp = model_from(reference, "The reference")
    if _is_too_large(lp):
        raise InputError(
            f"The reference is past the limit of {MOST_VARIABLES} variables and {MOST_CONSTRAINTS} constraints."
        )
    return lp


def _is_too_large(lp: LP) -> bool:
    return len(lp.names) > MOST_VARIABLES or len(lp.b) > MOST_CONSTRAINTS
