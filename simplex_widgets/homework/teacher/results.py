"""What marking finds: each answer's mark, each student's total, and what became of each file."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from simplex_widgets.homework.help_words import how_right
from simplex_widgets.homework.mark import Mark
from simplex_widgets.homework.question import Question
from simplex_widgets.widgets.kit.work import Work
from simplex_widgets.words.voice import Mistake

from . import words
from .class_list import Student


@dataclass(eq=False)
class ReceivedFile:
    """`remarks` say why the file, or some of it, was not marked."""

    name: str
    student: Student | None = None
    fate: str = words.NOT_MARKED_FILE
    remarks: list[str] = field(default_factory=list)


class MarkedAnswer(NamedTuple):
    """The answer earns `kept` of its mark, which is less than all only if the teacher charges for help."""

    mark: Mark
    file: ReceivedFile | None = None
    exercise: Question[Any] | None = None
    work: Work = Work()
    kept: Fraction = Fraction(1)
    # The file does not say how the question was set, so a change to it cannot be noticed.
    lacks_terms: bool = False

    @property
    def share(self) -> Fraction:
        return self.mark.share * self.kept

    @property
    def is_attempt(self) -> bool:
        return self.mark.is_held or not self.work.is_blank

    @property
    def outcome(self) -> str:
        if self.mark.is_held:
            return words.TO_JUDGE
        if not self.mark.mistake:
            return how_right(self.work.help)
        return words.NOT_RIGHT if self.is_attempt else words.NO_ANSWER

    @property
    def feedback(self) -> str:
        return f"{self.mark} {words.on_help(self.work.help, self.kept)}".strip()


@dataclass
class Result:
    """`is_held` if the work may be someone else's, so that the teacher must decide."""

    student: Student
    answers: dict[str, MarkedAnswer] = field(default_factory=dict)
    flags: list[Mistake] = field(default_factory=list)
    is_held: bool = False
    has_sent: bool = False

    def flag(self, flag: Mistake) -> None:
        if flag not in self.flags:
            self.flags.append(flag)

    @property
    def is_marked(self) -> bool:
        return any(answer.is_attempt for answer in self.answers.values())

    @property
    def to_judge(self) -> list[str]:
        """These questions' answers are not known to be right or wrong. Until they are judged there is no total."""
        return [name for name, answer in self.answers.items() if answer.mark.is_held]

    @property
    def has_total(self) -> bool:
        return self.is_marked and not self.is_held and not self.to_judge

    @property
    def share(self) -> Fraction:
        return sum((answer.share for answer in self.answers.values()), Fraction(0)) / len(self.answers)


@dataclass
class ClassResults:
    """`flags` are on no one student."""

    results: list[Result]
    files: list[ReceivedFile]
    flags: list[Mistake]

    @property
    def unclaimed(self) -> list[ReceivedFile]:
        """Any student may have sent one of these."""
        return [file for file in self.files if not file.student and file.fate != words.SYSTEM_FILE]
