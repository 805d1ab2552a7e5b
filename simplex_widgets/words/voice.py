"""What each method must be able to say. The rest of the package asks a method's voice, and never which method it is."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Basis, Pick
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.core.tableau.tableau import Tableau

from .phrases import Explanation, sentences


class Mistake(NamedTuple):
    """`kind` is what a class's summary counts."""

    kind: str
    why: str


class Case(NamedTuple):
    """Which of `options` a tableau is in, with `advice` after a wrong choice and `slips` for particular ones."""

    right: str
    options: tuple[str, ...]
    advice: str
    slips: dict[str, str]


class RaceWords(NamedTuple):
    """What is said over the bars of a ratio test, and beside one that does not fall. `{chosen}` stands for a name."""

    title: str
    grows: str
    stays: str
    starts_wrong: str


@dataclass(frozen=True)
class Coaching:
    """The words for homework. They never give the right step away."""

    on_start: Callable[[Basis], str]
    mistake: Callable[[Verdict[Basis]], Mistake]
    how_to_check: str
    case: Callable[[Basis, str | None], Case | None]
    # For practice of the ratio test. `{chosen}` and `{other}` stand for names.
    ask_ratios: str
    no_ratio: str
    which_have_ratios: str
    how_to_divide: str
    undivided: str
    # What the student has before them at each pivot.
    table_name: str = "tableau"


@dataclass(frozen=True)
class Voice:
    invitation: Callable[[Basis], Explanation]
    caption: Callable[[Basis], str]
    # A word or two for each kind of verdict that is a fault.
    faults: Mapping[str, str]
    no_start: Callable[[Basis], Explanation]
    # The last argument says whether the pivot was made.
    explain: Callable[[Verdict[Basis], Layout, bool], Explanation]
    on_rule: Callable[[Verdict[Basis], Layout], Explanation | None]
    race: RaceWords
    state: Callable[[Tableau, Layout], Explanation]
    chosen: Callable[[Basis, str, str, Layout], Explanation | None]
    ladder: Callable[[Basis, Pick | None, Layout, bool], list[str]]
    coaching: Coaching


def on_verdict(verdict: Verdict[Basis], layout: Layout = STANDARD) -> list[Explanation]:
    """The pivot's explanation, and how it compares with the rule's."""
    voice = verdict.method.voice
    return list(filter(None, [voice.explain(verdict, layout, False), voice.on_rule(verdict, layout)]))


def verdict_text(verdict: Verdict[Basis]) -> str:
    return sentences(*map(str, on_verdict(verdict)))
