"""A typed tableau's sense and signs: list the readings, strike out those that are contradicted, and rank the rest."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import NamedTuple

from simplex_widgets.core.big_m import parts
from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ZERO
from simplex_widgets.core.tableau.layouts import LAYOUTS, STANDARD, Layout
from simplex_widgets.core.tableau.tableau import Tableau

from .objective import ObjectiveRow
from .sense import OPPOSITE, sense_alone, sign_of_typed_costs
from .table import TypedTable, real_goal
from .unused import quoted
from .usual import is_assumed

TWO_READINGS = "There are two readings."
_SIGN_OF_LABEL = {"cj-zj": 1, "zj-cj": -1}
_GOALS = {"max": "maximised", "min": "minimised"}


class SenseAndSigns(NamedTuple):
    """As in a `Layout`, the typed row shows `cost_sign` × the reduced costs, and `corner_sign` × z."""

    sense: str
    cost_sign: int
    corner_sign: int

    @property
    def signs(self) -> tuple[int, int]:
        return self.cost_sign, self.corner_sign

    @property
    def improving_sign(self) -> int:
        """The sign of a typed entry whose variable would improve the objective."""
        return self.cost_sign if self.sense == "max" else -self.cost_sign


class OtherReading(NamedTuple):
    """How else a tableau may be meant, and the arguments of `parse_tableau` that read it so."""

    difference: str
    arguments: dict[str, str | Layout | list[str]]

    @property
    def note(self) -> str:
        given = ", ".join(f"{name}={_as_code(value)}" for name, value in self.arguments.items())
        return f"{TWO_READINGS} In the other, {self.difference}. For that one, give {given}."


class Support(NamedTuple):
    """What speaks for a reading, with the weightiest first. Readings are ranked by comparing these."""

    penalises_artificials: bool
    has_typed_costs: bool
    is_zero_at_origin: bool
    does_not_start_at_optimum: bool
    agrees_with_label: bool
    ends_at_optimum: bool
    is_usual: bool
    has_positive_costs: bool
    is_an_equation: bool
    has_usual_signs: bool


class StatedSense(NamedTuple):
    """The sense that an argument or the text gives, and the `cost_sign` that fits an objective typed above.

    `note` quotes the words that were used. With `is_loose`, they may be about something else.
    """

    sense: str | None
    cost_sign: int | None = None
    note: str = ""
    is_loose: bool = False


@dataclass(frozen=True)
class Evidence:
    """`typed` and `first` are this tableau and the first one, with the objective's entries as typed for their costs."""

    table: TypedTable
    objective: ObjectiveRow
    layout: Layout
    stated: StatedSense
    typed: Tableau
    first: Tableau | None
    is_first_guessed: bool

    @cached_property
    def is_first(self) -> bool:
        if self.first:
            return set(self.first.basis) == set(self.typed.basis)
        return set(self.typed.basis) == set(self.typed.variables[-len(self.typed.basis) :])

    def value(self, reading: SenseAndSigns) -> Fraction:
        """With no corner, the objective is taken to have no constant."""
        if self.objective.corner is not None:
            return reading.corner_sign * self.objective.corner
        return self._gain(reading)

    def _gain(self, reading: SenseAndSigns) -> Fraction:
        return -reading.cost_sign * parts(self.first.objective)[0] if self.first else ZERO

    @cached_property
    def _typed_signs(self) -> set[bool]:
        return {parts(rate)[0] > 0 for rate in self.typed.reduced_costs if rate}

    @cached_property
    def _first_costs(self) -> list[Fraction]:
        return [parts(rate)[0] for rate in self.first.reduced_costs if rate] if self.first else []

    def _has_nothing_to_improve(self, are_positive: set[bool], reading: SenseAndSigns) -> bool:
        """While artificial variables have a cost, the objective's own entries tell nothing."""
        return not self.objective.penalty and are_positive == {reading.improving_sign < 0}

    def support(self, reading: SenseAndSigns) -> Support:
        row, first = self.objective, self.first
        starts_feasible = first is not None and first.is_feasible
        total, first_signs = sum(self._first_costs), {cost > 0 for cost in self._first_costs}
        has_positive_costs = (reading.cost_sign * total if first else self.value(reading)) > 0
        has_usual_signs = reading.cost_sign == STANDARD.cost_sign
        # The dual method starts where no column improves. Phase I may end where every column does.
        could_be_last = not (self.is_first and self.typed.is_feasible)
        is_credible = starts_feasible or has_usual_signs or has_positive_costs or row.signs is not None
        sum_sign = row.penalty.sign if row.penalty and row.phase != "one" else None
        return Support(
            penalises_artificials=reading.improving_sign != sum_sign,
            has_typed_costs=self.stated.cost_sign in (None, reading.cost_sign),
            is_zero_at_origin=first is not None and self.value(reading) == self._gain(reading),
            does_not_start_at_optimum=not (
                (starts_feasible or self.table.limit) and self._has_nothing_to_improve(first_signs, reading)
            ),
            agrees_with_label=row.signs in (None, reading.signs),
            ends_at_optimum=could_be_last
            and is_credible
            and self._has_nothing_to_improve(self._typed_signs, reading),
            is_usual=sum_sign is None
            and reading.sense == (self.stated.sense or "max")
            and (has_usual_signs or row.signs is not None),
            has_positive_costs=has_positive_costs and row.phase != "one",
            is_an_equation=reading.cost_sign != reading.corner_sign,
            has_usual_signs=has_usual_signs,
        )


def stated_of(
    table: TypedTable, row: ObjectiveRow, layout: Layout, given: str | None, typed: Tableau
) -> StatedSense:
    said, words, name = table.sense, table.sense_words, table.objective_name or "z"
    sign = sign_of_typed_costs(words, typed)
    if (
        said
        and words
        and sign
        and all(x.cost_sign != sign for x in possible_readings(table, row, layout, said))
    ):
        sense = given or OPPOSITE[said]
        note = f"The costs are the negatives of those in {quoted(words)}, and {name} is taken to be {_GOALS[sense]}."
        return StatedSense(sense, note=note)
    is_loose = bool(words and not sign and not sense_alone(words))
    if given and said and said != given and not is_loose:
        raise InputError(f"The text says {said}, but sense is {given!r}. Change one of them.")
    if not (said and words) or (given and not sign):
        return StatedSense(given or said)
    note = f"{name} is taken to be {_GOALS[said]}, from {quoted(words)}."
    if not sense_alone(words):
        note += f" Nothing else is taken from that line{', but the signs of the costs' if sign else ''}."
    return StatedSense(said, sign, note, is_loose)


def possible_readings(
    table: TypedTable, row: ObjectiveRow, layout: Layout, sense: str | None
) -> list[SenseAndSigns]:
    """Lists the readings that no argument, label, z column or word in the text contradicts."""
    given = None if is_assumed(layout) else (layout.cost_sign, layout.corner_sign)
    signs = [own] if (own := row.signs or given) else [(-1, 1), (1, -1), (1, 1), (-1, -1)]
    if row.signs and row.is_corner_open:
        # In a layout with a Cj row, the corner is in the Zj row.
        corners = [given[1]] if given and not layout.cost_rows else [1, -1]
        signs = [(row.signs[0], corner) for corner in corners]
    goal = real_goal(table) if table.goals and table.shape != "dictionary" else None
    if goal and goal.scale and given and row.signs and row.signs != given:
        shown, named = ("+z" if sign > 0 else "−z" for sign in (row.signs[1], layout.corner_sign))
        raise goal.place.error(
            f"by its label or its z column this row is an equation that shows {shown}, but the layout "
            f"{layout.name} has other signs, and shows {named}. Leave the layout out, or name another."
        )
    if goal and given and _SIGN_OF_LABEL.get(goal.label, given[0]) != given[0]:
        raise goal.place.error(
            f"this row's label gives it other signs than the layout {layout.name} has. "
            "Leave the layout out, or name another."
        )
    # Many write −z beside a row that only has its coefficients negated.
    if goal and goal.label.startswith("-") and sense and not given and not row.penalty and not table.costs:
        signs.append((-1, 1))
    return [SenseAndSigns(each, *pair) for each, pair in product([sense] if sense else ["max", "min"], signs)]


def ranked_readings(evidence: Evidence) -> list[SenseAndSigns]:
    table, row = evidence.table, evidence.objective
    readings = possible_readings(table, row, evidence.layout, evidence.stated.sense)
    return sorted(readings, key=evidence.support, reverse=True)


def check_penalty(evidence: Evidence, reading: SenseAndSigns) -> None:
    if evidence.objective.phase == "big-m" and not evidence.support(reading).penalises_artificials:
        raise (evidence.table.costs or evidence.table.goals[0]).place.error(
            f"with these signs, M would reward the artificial variables when the objective is {_GOALS[reading.sense]}. "
            "Check the sense and the layout."
        )


def assumptions(evidence: Evidence, ranked: list[SenseAndSigns]) -> list[str]:
    """A note for each choice that was open."""
    best, row, name = ranked[0], evidence.objective, evidence.table.objective_name or "z"
    notes = [evidence.stated.note] if evidence.stated.note else []
    if not evidence.stated.sense and (any(row.entries) or row.corner):
        notes.append(f"{name} is taken to be {_GOALS[best.sense]}.")
    if row.signs != best.signs and any(each.signs != best.signs for each in ranked):
        notes.append(
            f"In the objective row as it was typed, a {_sign_word(best)} entry is taken to improve {name}, "
            f"and the corner to be {'−' * (best.corner_sign < 0)}{name}."
        )
    return notes


def other_readings(evidence: Evidence, ranked: list[SenseAndSigns]) -> list[OtherReading]:
    """The best rival that the evidence leaves standing: the other sense, or else other signs.

    Against loose words, the other sense is offered only where the numbers favour it.
    Where the corner was taken to be −z, the reading in which it is z is offered too.
    """
    best = ranked[0]
    if not any(evidence.objective.entries) and not evidence.objective.corner:
        return []
    others = []
    if not evidence.stated.sense or evidence.stated.is_loose:
        rival = ranked_readings(replace(evidence, stated=StatedSense(OPPOSITE[best.sense])))[0]
        for_rival, for_best = (evidence.support(each)._replace(is_usual=False) for each in (rival, best))
        if _stands(rival, best, evidence) and (not evidence.stated.sense or for_rival > for_best):
            others = [OtherReading(_difference(rival, best, evidence), {"sense": rival.sense})]
    if others and not evidence.stated.sense:
        return others
    rivals = [each for each in ranked[1:] if each.sense == best.sense and _stands(each, best, evidence)]
    arguments = {} if evidence.stated.sense else {"sense": best.sense}
    return others + [
        OtherReading(
            _difference(rival, best, evidence), {**arguments, "layout": _layout_for(evidence.table, rival)}
        )
        for rival in rivals
        if rival in (rivals[0], best._replace(corner_sign=1))
    ]


def _stands(rival: SenseAndSigns, best: SenseAndSigns, evidence: Evidence) -> bool:
    for_rival, for_best = evidence.support(rival), evidence.support(best)
    pivots_from_optimum = not (
        evidence.is_first or for_rival.does_not_start_at_optimum or for_rival.ends_at_optimum
    )
    # A guessed first tableau may be 0 by chance, so it cannot alone establish unusual signs.
    could_be_chance = evidence.is_first_guessed and not for_best.is_an_equation
    fits_label = for_rival.agrees_with_label or (
        evidence.objective.is_corner_open and for_rival.is_an_equation
    )
    is_refuted = (
        (for_best.penalises_artificials and not for_rival.penalises_artificials)
        or (for_best.has_typed_costs and not for_rival.has_typed_costs)
        or (for_best.is_zero_at_origin and not for_rival.is_zero_at_origin and not could_be_chance)
        or (for_best.does_not_start_at_optimum and pivots_from_optimum)
        or (rival.sense == best.sense and not fits_label)
    )
    return not is_refuted and bool(_difference(rival, best, evidence))


def _difference(rival: SenseAndSigns, best: SenseAndSigns, evidence: Evidence) -> str:
    name, value = evidence.table.objective_name or "z", evidence.value(rival)
    changes = [f"{name} is {_GOALS[rival.sense]}"] if rival.sense != best.sense else []
    if rival.improving_sign != best.improving_sign:
        changes.append(f"a {_sign_word(rival)} entry improves {'it' if changes else name}")
    elif rival.cost_sign != best.cost_sign:
        changes.append("every cost has the opposite sign")
    has_m = evidence.objective.penalty or evidence.table.limit
    here = "" if has_m and changes else f"{name} = {str(value).replace('-', '−')} here"
    changes = [" and ".join(changes), here if value != evidence.value(best) else ""]
    return ", with ".join(filter(None, changes))


def _sign_word(reading: SenseAndSigns) -> str:
    return "positive" if reading.improving_sign > 0 else "negative"


def _layout_for(table: TypedTable, reading: SenseAndSigns) -> str | Layout:
    """The table's own arrangement with the reading's signs, as a named layout if there is one."""
    layout = Layout(
        objective_row="top" if real_goal(table).place.at < table.rows[0].place.at else "bottom",
        cost_sign=reading.cost_sign,
        corner_sign=reading.corner_sign,
        rhs=table.rhs_side,
        shape=table.shape,
    )
    return next(
        (name for name, named in LAYOUTS.items() if replace(named, name=layout.name) == layout), layout
    )


def _as_code(layout: object) -> str:
    if not isinstance(layout, Layout):
        return repr(layout)
    usual = vars(Layout())
    return f"sw.Layout({', '.join(f'{key}={value!r}' for key, value in vars(layout).items() if value != usual[key])})"
