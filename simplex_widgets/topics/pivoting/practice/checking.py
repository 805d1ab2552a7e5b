"""Check every blank of a question. A wrong answer that only follows from an earlier slip is told apart from a slip."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.answers import is_rounded
from simplex_widgets.words.phrases import Explanation, sentences
from simplex_widgets.words.voice import Mistake

from . import words
from .blanks import Answer, Answers, Blank, Place, PracticeQuestion


class BlankFault(NamedTuple):
    """A blank that `follows` is wrong, but costs nothing more. Only a "slip" is known to be a wrong answer."""

    kind: Literal["empty", "unread", "rounded", "slip", "follows"]
    why: str
    # The slip has a known cause, which `why` names.
    is_named: bool = False


@dataclass(frozen=True)
class CheckedBlanks:
    """`blanks` are those of the way nearest to the student's, and `faults` has each that is not right."""

    blanks: dict[Place, Blank]
    faults: dict[Place, BlankFault]

    @property
    def share(self) -> Fraction:
        """A blank that could be copied from what is on show earns nothing, but counts if it is wrong."""
        worked = {place for place, blank in self.blanks.items() if blank.right != blank.copied} or set(
            self.blanks
        )
        lost = {place for place, fault in self.faults.items() if fault.kind != "follows"}
        return Fraction(len(worked - lost), len(worked | lost))

    @property
    def first_fault(self) -> Place:
        """This is the first that the student should look at: one that is written comes before one that is empty."""
        order = {"follows": 2, "empty": 1}
        return min(self.faults, key=lambda place: order.get(self.faults[place].kind, 0))

    def mistake(self, task: str, question: PracticeQuestion) -> Mistake:
        """Tell of the first fault, and count the rest."""
        place = self.first_fault
        kind, why, is_named = self.faults[place]
        where = question.called(place)
        told = [f"Look at {where}." if where else "", why, *map(str, self.on_others())]
        return Mistake(words.kind_in(task, words.kind_of(why) if is_named else kind), sentences(*told))

    def on_others(self) -> list[Explanation]:
        """Count the faults other than the first."""
        first = self.first_fault
        rest = [fault.kind for place, fault in self.faults.items() if place != first]
        following, empty = rest.count("follows"), rest.count("empty")
        return words.on_others(len(rest) - following - empty, following, empty)

    @property
    def has_slip(self) -> bool:
        return any(fault.kind == "slip" for fault in self.faults.values())


def checked_blanks(question: PracticeQuestion, texts: Sequence[str], accept_rounded: bool) -> CheckedBlanks:
    typed = dict(zip(question.blanks, (text.strip() for text in texts), strict=True))
    answers, unread = dict[Place, Answer](), dict[Place, BlankFault]()
    for place, text in typed.items():
        try:
            if text:
                answers[place] = question.blanks[place].read(text)
        except InputError as error:
            unread[place] = BlankFault("unread", str(error))
    blanks = question.nearest_way(answers) if question.nearest_way else question.blanks
    faults: dict[Place, BlankFault] = {}
    made: set[tuple[str, str]] = set()
    for place, blank in blanks.items():
        if place not in answers:
            faults[place] = unread.get(place, BlankFault("empty", words.NOT_FILLED_IN))
        elif answers[place] == blank.right:
            continue
        elif isinstance(blank.right, Fraction) and is_rounded(typed[place], blank.right):
            faults |= {} if accept_rounded else {place: BlankFault("rounded", words.ROUNDED)}
        else:
            faults[place] = _fault(blank, answers[place], answers, made)
    return CheckedBlanks(blanks, faults)


def _fault(blank: Blank, given: Answer, answers: Answers, made: set[tuple[str, str]]) -> BlankFault:
    """`made` gathers the slips of each line, so that one made again is known."""
    if any(given == way(answers) for way in blank.following):
        return BlankFault("follows", words.FOLLOWS)
    if (cause := blank.cause_of(given)) is None:
        return BlankFault("slip", blank.hints.advice)
    slip = blank.line, words.kind_of(cause)
    is_repeated = slip in made and given != blank.copied
    made.add(slip)
    return BlankFault("follows" if is_repeated else "slip", cause, is_named=True)
