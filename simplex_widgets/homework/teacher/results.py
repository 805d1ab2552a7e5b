"""Match each file to a student, and mark it. A score is always worked out from the moves."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.homework import ids
from simplex_widgets.homework.mark import Mark, marking_failed, no_marks
from simplex_widgets.homework.question import Question, Questions
from simplex_widgets.homework.sheet_file import sheet_in
from simplex_widgets.widgets.kit import work_file
from simplex_widgets.widgets.kit.work import Work
from simplex_widgets.words.symbols import counted
from simplex_widgets.words.voice import Mistake

from . import words
from .class_list import ClassList, Student
from .hand_ins import HandIn, is_from_lms, lms_sender


class MarkedAnswer(NamedTuple):
    mark: Mark
    file: str = ""
    exercise: Question[Any] | None = None
    work: Work = Work()


@dataclass
class Result:
    """`is_held` if the work may be someone else's, so that the teacher must decide."""

    student: Student
    answers: dict[str, MarkedAnswer] = field(default_factory=dict)
    flags: list[Mistake] = field(default_factory=list)
    is_held: bool = False

    @property
    def is_marked(self) -> bool:
        return any(answer.exercise for answer in self.answers.values())

    @property
    def to_judge(self) -> list[str]:
        """The questions whose answers are not known to be right or wrong. Until they are judged there is no total."""
        return [name for name, answer in self.answers.items() if answer.mark.is_held]

    @property
    def share(self) -> Fraction:
        return sum((answer.mark.share for answer in self.answers.values()), Fraction(0)) / len(self.answers)


class Marking:
    """`results` has one entry for each student, and `strays` the files that are nobody's."""

    def __init__(self, questions: Questions, class_list: ClassList, is_whole_class: bool = True) -> None:
        self.is_whole_class = is_whole_class
        self.questions, self.class_list = questions, class_list
        if not self.questions:
            raise InputError("There is no question to mark.")
        self.results = {student: Result(student) for student in class_list.students}
        self.strays: list[Mistake] = []
        self._by_stem = {
            ids.same(spelt): name for name in self.questions for spelt in (name, ids.file_name(name))
        }
        self._senders_of_unlisted: dict[str, list[Result]] = {}

    def take_all(self, files: Iterable[HandIn], progress: bool) -> None:
        count = 0
        for count, file in enumerate(files, 1):
            self.take(file)
            if progress and count % 100 == 0:
                print(f"Read {count:,} files", end="\r")
        if progress:
            print(f"Read {counted(count, 'file')}.")

    def take(self, file: HandIn, sender: Student | None = None) -> None:
        path = file.path
        sender = sender or lms_sender(path, self.class_list)
        owner = sender or next(
            filter(None, map(self.class_list.with_folder, reversed(path.parent.parts))), None
        )
        question = self._by_stem.get(ids.same(path.stem)) if path.suffix.lower() == ".json" else None
        try:
            data = work_file.parsed(file.data)
            if data["format"] == work_file.SHEET_FORMAT:
                self._take_sheet(str(path), owner, *sheet_in(data))
            elif owner:
                self._take_one(str(path), self.results[owner], question, data)
            else:
                self.strays.append(words.unexpected(str(path)))
        except InputError as error:
            if owner and question:
                self._record(
                    self.results[owner], question, MarkedAnswer(no_marks(words.bad_file(error)), str(path))
                )
            elif owner:
                self.results[owner].flags.append(words.unreadable(str(path), error))
            elif path.suffix.lower() == ".json" or is_from_lms(path):
                self.strays.append(words.unexpected(str(path)))

    def finish(self) -> list[Result]:
        for senders in self._senders_of_unlisted.values():
            for result in senders if len({each.student for each in senders}) > 1 else ():
                result.flags.append(words.SHARED_ID)
                result.is_held = True
        for result in self.results.values():
            missing = MarkedAnswer(no_marks(words.NOT_MARKED if result.flags else words.NO_FILE))
            result.answers = {name: result.answers.get(name, missing) for name in self.questions}
            result.flags += [words.to_judge(name, result.answers[name].file) for name in result.to_judge]
        return list(self.results.values())

    def _take_sheet(self, file: str, sender: Student | None, typed: str, records: dict[str, object]) -> None:
        named = self.class_list.with_id(typed)
        student = sender or named
        if student is None:
            self.strays.append(words.not_in_class(file, typed))
            return
        result = self.results[student]
        if named and named is not student:
            result.flags.append(words.anothers_id(file, typed))
            result.is_held = True
            return
        if not named and not self.is_whole_class:
            # The id may be a classmate's.
            result.flags.append(words.use_your_own_id(file, typed, student.id))
            return
        if not named:
            result.flags.append(words.unlisted_id(file, typed))
            self._senders_of_unlisted.setdefault(ids.same(typed), []).append(result)
        if others := [name for name in records if name not in self.questions]:
            result.flags.append(words.other_questions(file, others))
        for name in self.questions:
            if name in records:
                self._record(result, name, self._marked(file, typed, name, records[name]))

    def _take_one(self, file: str, result: Result, question: str | None, data: dict[str, Any]) -> None:
        """Such a file has no id in it, and may have been renamed. Its problem tells which it answers."""
        student = result.student
        for typed in filter(None, dict.fromkeys((student.id, *student.aliases))):
            for name in [question] if question else self.questions:
                if self.questions[name](typed).fingerprint == data.get("problem"):
                    self._record(result, name, self._marked(file, typed, name, data))
                    return
        if question:
            self._record(result, question, self._marked(file, student.id, question, data))
        else:
            result.flags.append(words.on_no_question(file))

    def _marked(self, file: str, typed: str, name: str, record: object) -> MarkedAnswer:
        try:
            exercise = self.questions[name](typed)
            work = exercise.file.work_in(record)
            return MarkedAnswer(exercise.mark_or_hold(work), file, exercise, work)
        except InputError as error:
            return MarkedAnswer(no_marks(words.bad_file(error)), file)
        except Exception as error:
            return MarkedAnswer(marking_failed(error), file)

    def _record(self, result: Result, name: str, answer: MarkedAnswer) -> None:
        earlier = result.answers.get(name)
        if earlier and (flag := words.twice(earlier.file, answer.file)) not in result.flags:
            result.flags.append(flag)
        if not earlier or _worth(answer.mark) > _worth(earlier.mark):
            result.answers[name] = answer


def _worth(mark: Mark) -> tuple[bool, bool, Fraction]:
    """An answer that is yet to be judged may be better than any but a right one."""
    return mark.share == 1, mark.is_held, mark.share
