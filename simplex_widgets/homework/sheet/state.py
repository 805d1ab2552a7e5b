"""All that a worksheet remembers. Nothing is read or written until a browser has shown one of its widgets."""

import secrets
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.simplex.attempt import checked_moves
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.formats.saving import write_atomically
from simplex_widgets.homework import ids, saved
from simplex_widgets.homework.marking import Mark
from simplex_widgets.homework.question import Question
from simplex_widgets.homework.saved import Work

from . import words
from .kept import Kept

Questions = Mapping[str, Callable[[str], Question]]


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
        return self.kept[name].work if self.given[name].is_blank else self.given[name]

    def mark(self, name: str) -> Mark:
        """It is worked out once for each answer, as every widget is drawn again at each click or key."""
        exercise, work = self.exercises[name], self.work(name)
        # An answer given in code may hold an array, which == cannot compare.
        if name not in self._marks or self._marks[name][0] != repr(work):
            self._marks[name] = repr(work), exercise.mark_or_hold(work)
        return self._marks[name][1]

    def is_draft(self, name: str) -> bool:
        """The answer is still being typed, so it is not to be marked yet."""
        return name in self.drafts and self.given[name].is_blank

    def answers(self) -> tuple[dict[str, Work], dict[str, str]]:
        """The answers that can be written, and what is wrong with any other."""
        good, faults = {}, {}
        for name in self.questions:
            if not (work := self.work(name)).is_blank:
                try:
                    moves = [] if work.moves is ... else checked_moves(work.moves or ())
                    good[name] = Work(moves, work.claim, work.x, work.z)
                except InputError as error:
                    faults[name] = str(error)
        return good, faults

    def file(self) -> str:
        answers = {name: (self.exercises[name].start, work) for name, work in self.answers()[0].items()}
        return saved.dumps_sheet(self.student, answers)

    def change(self, name: str, work: Work) -> None:
        if not (self.student and self.is_live):
            return
        if not self.given[name].is_blank:
            # This grew from the answer in code, and not from the one that was kept.
            self.kept[name].set_work_aside()
        self.given[name] = Work([])
        self.kept[name].change(work)

    def take_upload(self, name: str, work: Work) -> None:
        self.given[name] = Work([])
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
                self._pose(ids.checked(student or saved.read(self._id_file).decode(errors="replace")))
        self._sync_disk()
        for kept in self.kept.values():
            if self.student and kept.key in copies:
                kept.meet_browsers(copies[kept.key])
                kept.sync_disk()

    def restore(self, text: str) -> list[str]:
        """Take in a file from Hand in. Returns the questions in it that are not this sheet's."""
        student, records = saved.sheet_in(saved.parsed(text))
        if self.student and ids.same(student) != ids.same(self.student):
            raise InputError(words.file_of_another(student, self.student))
        exercises, works = self._exercises_of(student), {}
        for name in exercises.keys() & records.keys():
            with suppress(InputError):
                works[name] = saved.work_in(exercises[name].start, records[name])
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

    def _exercises_of(self, student: str) -> dict[str, Question]:
        return {name: make(student or "sample") for name, make in self.questions.items()}

    def _pose(self, student: str) -> None:
        self.exercises, self.student = self._exercises_of(student), student
        self.given = dict.fromkeys(self.questions, Work([]))
        self.drafts, self._marks = set[str](), dict[str, tuple[str, Mark]]()
        self.kept = {
            name: Kept(self.folder, student, name, each.start) for name, each in self.exercises.items()
        }

    def _sync_disk(self) -> None:
        for kept in self.kept.values() if self.student else ():
            kept.sync_disk()
