"""Match each file to a student and a question, and mark it. A score is always worked out from the work."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from functools import cache, partial
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.progress import Progress
from simplex_widgets.formats.answers import answer_number
from simplex_widgets.homework import ids
from simplex_widgets.homework.mark import for_the_teacher, marking_failed, no_marks
from simplex_widgets.homework.question import Question, Questions, posed
from simplex_widgets.homework.sheet_file import sheet_in
from simplex_widgets.widgets.kit.work_file import SHEET_FORMAT
from simplex_widgets.words.voice import Mistake

from . import words
from .class_list import ClassList, Student
from .file_kinds import is_system_file, saved_work_in
from .hand_ins import HandIn
from .results import ClassResults, MarkedAnswer, ReceivedFile, Result
from .senders import own_names, sender_of

# These bound the work that one student can cause, whatever the kind of question.
MOST_ANSWER_CHARACTERS, MOST_FILES_A_QUESTION = 20_000, 10


def share_with_help(given: object, what: str) -> Fraction:
    share = answer_number(given, what)
    if not 0 <= share <= 1:
        raise InputError(f"{what} must be from 0 to 1, such as 0.5 for half of the mark.")
    return share


class Marking:
    """It marks one batch of files. An answer that had help earns `with_help` of its mark.

    With a `sender`, every file is that student's, and the rest of the class is not known.
    """

    def __init__(
        self,
        questions: Questions,
        class_list: ClassList,
        with_help: Fraction,
        sender: Student | None = None,
    ) -> None:
        if not questions:
            raise InputError("There is no question to mark.")
        self._names, self._posed = list(questions), cache(partial(posed, questions))
        self._class_list, self._with_help, self._sender = class_list, with_help, sender
        self._by_stem = {ids.same(spelt): name for name in questions for spelt in (name, ids.file_name(name))}
        self._results = {student: Result(student) for student in class_list.students}
        self._found = ClassResults(list(self._results.values()), [], [])
        self._senders_of_unlisted: dict[str, set[Student]] = {}
        self._files_marked = Counter[Student]()
        # For each file that could answer several questions, its mark as each of them.
        self._undecided: list[tuple[Student, ReceivedFile, dict[str, MarkedAnswer]]] = []

    def of(self, files: Iterable[HandIn], progress: bool = False) -> ClassResults:
        shown = Progress(progress, "files marked")
        for count, hand_in in enumerate(files, 1):
            self._take(hand_in)
            shown.reached(count)
        shown.close()
        self._place_undecided()
        for senders in self._senders_of_unlisted.values():
            for student in senders if len(senders) > 1 else ():
                self._results[student].flag(words.SHARED_ID)
                self._results[student].is_held = True
        for file in self._found.files:
            if file.student:
                self._results[file.student].has_sent = True
            if file.fate == words.NOT_MARKED_FILE and not file.remarks:
                self._flag(file, words.blank(file.name))
        for result in self._results.values():
            self._complete(result)
        return self._found

    def _take(self, hand_in: HandIn) -> None:
        path, names = hand_in.path, own_names(hand_in.path)
        sender = self._sender or sender_of(path, self._class_list)
        question = next(filter(None, (self._by_stem.get(ids.same(name)) for name in names)), None)
        # A file's own name is the weakest sign of whose it is, so an id inside it overrules that.
        namesake = None if question else next(filter(None, map(self._class_list.with_folder, names)), None)
        file = ReceivedFile(str(path), sender or namesake)
        self._found.files.append(file)
        try:
            data = saved_work_in(hand_in)
            if data["format"] == SHEET_FORMAT:
                self._take_sheet(file, sender, *sheet_in(data))
            elif not file.student:
                self._flag(file, words.unexpected(file.name, words.NO_ID))
            elif self._has_turn(file, file.student):
                self._take_one(file, file.student, question, data)
        except InputError as error:
            if is_system_file(path):
                file.fate = words.SYSTEM_FILE
            elif not file.student:
                self._flag(file, words.unexpected(file.name, str(error)))
            else:
                self._flag(file, words.unreadable(file.name, error))
                if question and path.suffix.lower() == ".json":
                    self._record(file.student, question, MarkedAnswer(no_marks(words.bad_file(error)), file))

    def _take_sheet(
        self, file: ReceivedFile, sender: Student | None, typed: str, records: dict[str, object]
    ) -> None:
        named = self._class_list.with_id(typed)
        file.student = student = sender or named
        if student is None:
            self._flag(file, words.not_in_class(file.name, typed))
        elif named and named is not student:
            self._flag(file, words.anothers_id(file.name, typed))
            self._results[student].is_held = True
        elif not named and self._sender:
            # The id may be a classmate's.
            self._flag(file, words.use_your_own_id(file.name, typed, student.id))
        elif self._has_turn(file, student):
            if not named:
                self._flag(file, words.unlisted_id(file.name, typed))
                self._senders_of_unlisted.setdefault(ids.same(typed), set()).add(student)
            if others := [name for name in records if name not in self._names]:
                self._flag(file, words.other_questions(file.name, others))
            for name in filter(records.__contains__, self._names):
                answer = self._marked(file, typed, name, records[name])
                self._record(student, name, answer, records[name])

    def _take_one(
        self, file: ReceivedFile, student: Student, called: str | None, record: dict[str, Any]
    ) -> None:
        """Such a file has no id in it, and may have been renamed. Its problem tells which question it answers."""
        stored = next((name for name in self._names if name == record.get("question")), None)
        for typed in filter(None, dict.fromkeys((student.id, *student.aliases))):
            if fitting := self._on_problem(typed, record):
                on_its_terms = [name for name, each in fitting.items() if not _changes(record, each)]
                names = list(fitting)
                for clue in ([stored], on_its_terms, [called]):
                    names = [name for name in names if name in clue] or names
                break
        else:
            typed, names = student.id, [name] if (name := stored or called) else []
        answers = {name: self._marked(file, typed, name, record) for name in names}
        if not answers:
            self._flag(file, words.on_no_question(file.name))
        elif len(answers) == 1:
            self._record(student, *answers.popitem(), record)
        else:
            self._undecided.append((student, file, answers))

    def _on_problem(self, typed: str, record: dict[str, Any]) -> dict[str, Question[Any]]:
        fitting = {}
        for name in self._names:
            try:
                question = self._posed(name, typed)
            except Exception:
                # That is reported with an answer to this question, and must not stop one to another.
                continue
            if question.fingerprint == record.get("problem"):
                fitting[name] = question
        return fitting

    def _has_turn(self, file: ReceivedFile, student: Student) -> bool:
        self._files_marked[student] += 1
        most = MOST_FILES_A_QUESTION * len(self._names)
        if self._files_marked[student] > most:
            self._flag(file, words.too_many_files(most))
        return self._files_marked[student] <= most

    def _marked(self, file: ReceivedFile, typed: str, name: str, record: object) -> MarkedAnswer:
        question = None
        try:
            question = self._posed(name, typed)
            work = question.file.work_in(record)
        except Exception as error:
            is_the_files = question is not None and isinstance(error, InputError)
            return MarkedAnswer(
                no_marks(words.bad_file(error)) if is_the_files else marking_failed(error), file
            )
        if _is_too_long(record):
            return MarkedAnswer(for_the_teacher(words.too_long(MOST_ANSWER_CHARACTERS)), file)
        kept = self._with_help if work.help.was_used else Fraction(1)
        lacks_terms = bool(question.terms) and not _terms_in(record)
        return MarkedAnswer(question.mark_or_hold(work), file, question, work, kept, lacks_terms)

    def _record(self, student: Student, name: str, answer: MarkedAnswer, record: object = None) -> None:
        result, file = self._results[student], answer.file
        assert file is not None
        if answer.is_attempt:
            # It is marked if this answer still counts at the end.
            file.fate = words.SUPERSEDED
        elif record is not None and not answer.exercise:
            self._flag(file, words.not_this_problem(file.name, name, str(answer.mark)))
        if answer.exercise and (changes := _changes(record, answer.exercise)):
            result.flag(words.changed(name, changes))
        earlier = result.answers.get(name)
        if earlier and earlier.file and earlier.is_attempt and answer.is_attempt:
            result.flag(words.twice(earlier.file.name, file.name))
        if not earlier or _worth(answer) > _worth(earlier):
            result.answers[name] = answer

    def _place_undecided(self) -> None:
        """Each counts where it adds most. One that suits fewer questions chooses first."""

        def choices(answers: dict[str, MarkedAnswer]) -> int:
            shares = [answer.share for answer in answers.values()]
            return shares.count(max(shares))

        for student, file, answers in sorted(self._undecided, key=lambda each: choices(each[2])):
            held = self._results[student].answers
            gains = {
                name: (answer.share - (held[name].share if name in held else 0), name not in held)
                for name, answer in answers.items()
            }
            chosen = max(gains, key=gains.__getitem__)
            self._flag(file, words.which_question(file.name, list(answers), chosen))
            self._record(student, chosen, answers[chosen])

    def _complete(self, result: Result) -> None:
        missing = MarkedAnswer(no_marks(words.NOT_MARKED if result.flags else words.NO_FILE))
        result.answers = {name: result.answers.get(name, missing) for name in self._names}
        for name, answer in result.answers.items():
            if answer.file and answer.is_attempt:
                answer.file.fate = words.MARKED
                if answer.mark.is_held:
                    self._flag(answer.file, words.to_judge(name, answer.file.name))
        if result.has_sent and not result.is_marked and not result.flags:
            result.flag(words.NO_WORK)

    def _flag(self, file: ReceivedFile, flag: Mistake) -> None:
        file.remarks.append(flag.why)
        if file.student:
            self._results[file.student].flag(flag)
        else:
            self._found.flags.append(flag)


def _is_too_long(record: object) -> bool:
    try:
        return len(json.dumps(record, ensure_ascii=False)) > MOST_ANSWER_CHARACTERS
    except RecursionError:
        return True


def _terms_in(record: object) -> dict[str, Any]:
    terms = record.get("terms") if isinstance(record, dict) else None
    return terms if isinstance(terms, dict) else {}


def _changes(record: object, question: Question[Any]) -> list[tuple[str, object, object]]:
    """List each term that has changed, as it was and as it is. One that a release has added since is no change."""
    then, now = _terms_in(record), json.loads(json.dumps(question.terms, default=str))
    return [(term, then[term], now[term]) for term in now if term in then and then[term] != now[term]]


def _worth(answer: MarkedAnswer) -> tuple[bool, bool, Fraction, bool, bool]:
    """An answer that is yet to be judged may be better than any but a right one. Of two equals, help is not hidden."""
    return answer.share == 1, answer.mark.is_held, answer.share, answer.is_attempt, answer.work.help.was_used
