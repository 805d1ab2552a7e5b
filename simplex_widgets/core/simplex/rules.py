"""Pivot rules. Unless a rule says otherwise, ties go to the lowest variable index."""

from __future__ import annotations

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Protocol

from simplex_widgets.core.big_m import Cost, parts, with_m
from simplex_widgets.core.errors import InputError, unknown

# The entering and the leaving variable; no leaving one when nothing limits the entering one.
Choice = tuple[str, str | None]


class Choices(Protocol):
    """What a rule reads: a basis, or for the dual simplex method a transposed tableau."""

    @property
    def lexicographic_order(self) -> tuple[str, ...]: ...
    def entering_choices(self) -> tuple[str, ...]: ...
    def leaving_choices(self, entering: str) -> tuple[str, ...]: ...
    def largest_coefficient(self) -> str | None: ...
    def gain_rate(self, name: str) -> Cost: ...
    def step(self, entering: str) -> Fraction | None: ...
    def column(self, name: str) -> tuple[Fraction, ...]: ...
    def entry(self, entering: str, leaving: str) -> Fraction: ...


@dataclass(frozen=True)
class Draw:
    """Where a random rule is in its seeded sequence, so that a step can be replayed alone."""

    seed: int | str | None = None
    step: int = 0

    def pick(self, names: Sequence[str]) -> str:
        # Only random() is promised to give the same numbers in every Python version.
        return names[int(random.Random(f"{self.seed or 0}:{self.step}").random() * len(names))]


def lowest_index(t: Choices, entering: str) -> str | None:
    return next(iter(t.leaving_choices(entering)), None)


def lexicographic_row(t: Choices, entering: str) -> str | None:
    tied = t.leaving_choices(entering)
    if len(tied) > 1:
        pivots = {basic: t.entry(entering, basic) for basic in tied}
        for name in t.lexicographic_order:
            quotients = {basic: t.entry(name, basic) / pivots[basic] for basic in tied}
            least = min(quotients.values())
            tied = tuple(basic for basic in tied if quotients[basic] == least)
            if len(tied) == 1:
                break
    return next(iter(tied), None)


def increase(t: Choices, name: str) -> Cost | None:
    """The gain of a whole step in `name`; None when it has no limit."""
    step = t.step(name)
    return None if step is None else t.gain_rate(name) * step


def squared_length(t: Choices, name: str) -> Fraction:
    """‖d‖² of the edge direction in all variables."""
    return sum((a * a for a in t.column(name) if a), Fraction(1))


def steepness(t: Choices, name: str) -> Cost:
    """c̄²/‖d‖². Where c̄ has a part in M, that part alone is squared, and marked with M."""
    constant, m = parts(t.gain_rate(name))
    length = squared_length(t, name)
    return with_m(Fraction(0), m * m / length) if m else constant * constant / length


def _rate(t: Choices, name: str) -> Cost:
    return t.gain_rate(name)


def _largest_increase(t: Choices, _: Draw) -> str | None:
    gains = {name: increase(t, name) for name in t.entering_choices()}
    return max(gains, key=lambda name: (gains[name] is None, gains[name] or 0), default=None)


def _steepest_edge(t: Choices, _: Draw) -> str | None:
    return max(t.entering_choices(), key=lambda name: steepness(t, name), default=None)


def _random_edge(t: Choices, draw: Draw) -> str | None:
    choices = t.entering_choices()
    return draw.pick(choices) if choices else None


@dataclass(frozen=True)
class Rule:
    """A way to pick the column and a way to pick the row. `repeats` if a basis fixes what follows it."""

    name: str
    entering: Callable[[Choices, Draw], str | None]
    leaving: Callable[[Choices, str], str | None] = lowest_index
    repeats: bool = True
    measure: Callable[[Choices, str], object] | None = None

    def ties(self, t: Choices, choice: Choice, entering: str, leaving: str) -> bool:
        """A lawful pivot is as good as `choice` by the rule's own `measure`, and differs only in an arbitrary tie-break."""
        if not self.measure or self.measure(t, entering) != self.measure(t, choice[0]):
            return False
        return self.leaving is lowest_index or self.leaving(t, entering) == leaving

    def choose(self, t: Choices, draw: Draw) -> Choice | None:
        """The rule's pivot at a feasible basis; None when no column improves."""
        entering = self.entering(t, draw)
        return None if entering is None else (entering, self.leaving(t, entering))


@dataclass(frozen=True)
class UserRule:
    """A function of the tableau that returns the entering variable, or (entering, leaving)."""

    function: Callable[[Any], object]
    repeats: bool = True

    @property
    def name(self) -> str:
        return str(getattr(self.function, "__name__", "your rule"))

    def choose(self, t: Any, draw: Draw) -> Choice | None:
        if not t.entering_choices():
            return None
        answer = self.function(t)
        pair = (answer, None) if isinstance(answer, str) else answer
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise InputError(f"The rule {self.name} returned {answer!r}, not a name or (entering, leaving).")
        entering, leaving = pair
        if entering not in t.improving():
            raise InputError(
                f"The rule {self.name} chose {entering!r} to enter, but the improving variables are "
                f"{', '.join(t.improving())}."
            )
        rows = t.leaving_choices(entering)
        if leaving is not None and leaving not in rows:
            raise InputError(
                f"The rule {self.name} chose {leaving!r} to leave for {entering}, but the ratio test allows "
                f"{', '.join(rows) or 'no row'}."
            )
        return entering, leaving or lowest_index(t, entering)


RULES = {
    rule.name: rule
    for rule in (
        Rule("dantzig", lambda t, _: t.largest_coefficient(), measure=_rate),
        Rule("largest-increase", _largest_increase, measure=increase),
        Rule("steepest-edge", _steepest_edge, measure=steepness),
        Rule("bland", lambda t, _: next(iter(t.entering_choices()), None)),
        Rule("random-edge", _random_edge, repeats=False),
        # It prefers the largest coefficient, but allows any improving column.
        Rule("lexicographic", lambda t, _: t.largest_coefficient(), lexicographic_row, measure=lambda *_: 0),
    )
}

AnyRule = Rule | UserRule
RuleLike = str | Callable[[Any], object] | AnyRule | None


def rule_named(rule: RuleLike) -> AnyRule:
    """The rule for a name or a function. None is the lexicographic rule, which always ends."""
    if isinstance(rule, Rule | UserRule):
        return rule
    if callable(rule):
        return UserRule(rule)
    if rule is None:
        return RULES["lexicographic"]
    if not isinstance(rule, str) or rule not in RULES:
        raise unknown("rule", rule, RULES)
    return RULES[rule]
