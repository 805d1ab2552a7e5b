"""All that a worksheet remembers. Nothing is read or written until a browser has shown one of its widgets."""

import secrets
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.saving import write_atomically
from simplex_widgets.homework import ids
from simplex_widgets.homework.mark import Mark
from simplex_widgets.homework.question import Question, Questions, Setting, posed
from simplex_widgets.homework.sheet_file import dumps_sheet, sheet_in
from simplex_widgets.widgets.kit import work_file
from simplex_widgets.widgets.kit.help import NO_HELP, Help
from simplex_widgets.widgets.kit.kept import KeptWork
from simplex_widgets.widgets.kit.work import Work

from . import words


class Sheet:
    """`given` holds the answers given in code, and `kept` those given by clicking."""

    def __init__(self, questions: Questions, student: str, mode: str, layout: Layout) -> None:
        self.questions, self.mode, self.layout = ids.by_name(questions), mode, layout
        self.folder = Path(words.FOLDER).absolute()
        self.student, self.is_id_fixed = student, bool(student)
        self.is_live = self.is_browser_blocked = False
        # Tells this sheet from any other in the same browser.
        self.token = secrets.token_hex(4)
        # Each redraws one widget.
        self.watchers: list[Callable[[], None]] = []
        self._pose(student)

    def name(self, question: object) -> str:
        if ids.tidy(question) not in self.questions:
            raise unknown("exercise", question, self.questions)
        return ids.tidy(question)

    def work(self, name: str) -> Work:
        kept, given = self.kept[name].work, self.given.get(name)
        return replace(given, help=given.help.merged(kept.help)) if given else kept

    def setting(self, name: str) -> Setting:
        return Setting(name, self.mode, self.layout)

    def give(self, name: str, work: Work) -> None:
        """Take an answer given in code. A blank one leaves the field to the one that is kept."""
        self.given.pop(name, None)
        if not work.is_blank:
            self.given[name] = work
        for redraw in self.watchers:
            redraw()

    def mark(self, name: str) -> Mark:
        """It is worked out once for each answer, as every widget is drawn again at each click or key."""
        exercise, work = self.exercises[name], self.work(name)
        # An answer given in code may hold an array, which == cannot compare.
        if name not in self._marks or self._marks[name][0] != repr(work):
            self._marks[name] = repr(work), exercise.mark_or_hold(work)
        return self._marks[name][1]

    def is_settled(self, name: str) -> bool:
        """The student has been told that the kept answer is right, so that further clicks do not change it."""
        work = self.kept[name].work
        is_told = work.is_finished and not work.is_unchecked and name not in self.given
        return is_told and not self.mark(name).mistake

    def answers(self) -> tuple[dict[str, Work], dict[str, str]]:
        """Return the answers that can be written, and what is wrong with any other."""
        good, faults = {}, {}
        for name in self.questions:
            if not (work := self.work(name)).is_blank:
                try:
                    work.as_json()
                    good[name] = work
                except InputError as error:
                    faults[name] = str(error)
        return good, faults

    def file(self) -> str:
        """A question with no answer is there too if it has had help, so that the count goes along with the file."""
        helped = {
            name: work for name in self.questions if (work := self.work(name)).is_blank and work.help.was_used
        }
        works = self.answers()[0] | helped
        answers = {name: (self.exercises[name], works[name]) for name in self.questions if name in works}
        return dumps_sheet(self.student, answers)

    def change(self, name: str, work: Work, more_help: Help = NO_HELP) -> None:
        """The help that a question has had stays with it, even when the work is cleared."""
        if not (self.student and self.is_live):
            return
        help = self.work(name).help.plus(more_help)
        if self.given.pop(name, None):
            # This grew from the answer in code, and not from the one that was kept.
            self.kept[name].set_work_aside()
        self.kept[name].change(replace(work, help=help))

    def take_upload(self, name: str, work: Work) -> None:
        self.given.pop(name, None)
        self.kept[name].meet_uploaded(work)

    def set_id(self, text: str) -> None:
        student = ids.checked(text)
        if ids.same(student) != ids.same(self.student):
            self._pose(student)
            self._sync_disk()
        self.student = student
        with suppress(InputError):
            write_atomically(self._id_file, student, makes_folder=True)

    def meet_browser(self, student: str, copies: Mapping[str, str], is_blocked: bool) -> None:
        """A browser tells the id last typed in it, and any copy that this sheet's own does not descend from."""
        self.is_live, self.is_browser_blocked = True, is_blocked
        if not self.student:
            with suppress(InputError):
                self._pose(ids.checked(student or work_file.read(self._id_file).decode(errors="replace")))
        self._sync_disk()
        for kept in self.kept.values():
            if self.student and kept.key in copies:
                kept.meet_browsers(copies[kept.key])
                kept.sync_disk()

    def restore(self, text: str) -> list[str]:
        """Take in a file from Hand in. Returns the questions in it that are not this sheet's."""
        student, records = sheet_in(work_file.parsed(text))
        if self.student and ids.same(student) != ids.same(self.student):
            raise InputError(words.file_of_another(student, self.student))
        exercises, works = self._exercises_of(student), {}
        for name in exercises.keys() & records.keys():
            with suppress(InputError):
                works[name] = exercises[name].file.work_in(records[name])
        if not works:
            raise InputError(words.NO_WORK_FOR_THIS_SHEET)
        if not self.student:
            self.set_id(student)
        for name, work in works.items():
            self.take_upload(name, work)
        return [name for name in records if name not in works]

    @property
    def _id_file(self) -> Path:
        return self.folder / ".last-id"

    def _exercises_of(self, student: str) -> dict[str, Question[Any]]:
        return {name: posed(self.questions, name, student or "sample") for name in self.questions}

    def _pose(self, student: str) -> None:
        self.exercises, self.student = self._exercises_of(student), student
        self.given: dict[str, Work] = {}
        self._marks: dict[str, tuple[str, Mark]] = {}
        self.kept = {name: self._store_of(name, question) for name, question in self.exercises.items()}

    def _store_of(self, name: str, question: Question[Any]) -> KeptWork[Any]:
        student, problem = ids.same(self.student), question.file.fingerprint
        path = self.folder / ids.file_name(student) / f"{ids.file_name(name)}-{problem}.json"
        return KeptWork(
            question.file,
            question.work_type(help=NO_HELP),
            f"simplex-widgets:{student}:{name}:{problem}",
            path,
        )

    def _sync_disk(self) -> None:
        for kept in self.kept.values() if self.student else ():
            kept.sync_disk()
