"""One student's work on one problem, kept on the disk and in the browser, with neither copy silently lost.

A copy counts the edits that each run of the notebook has made to it. One whose counts are all at least another's
descends from it, and may replace it. Otherwise the two have parted ways, and the student chooses.
"""

import hashlib
import secrets
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.saving import write_atomically
from simplex_widgets.homework import ids, saved
from simplex_widgets.homework.saved import Work

Edits = dict[str, int]


class Copy(NamedTuple):
    work: Work
    edits: Edits

    def descends_from(self, other: "Copy") -> bool:
        return all(self.edits.get(writer, 0) >= count for writer, count in other.edits.items())


class Kept:
    """`rivals` are copies that differ from this one. While there is any, no copy is written over."""

    def __init__(self, folder: Path, student: str, question: str, start: Tableau) -> None:
        problem = saved.fingerprint(start)
        self.start, self.key = start, f"simplex-widgets:{ids.same(student)}:{question}:{problem}"
        self.path = folder / ids.file_name(ids.same(student)) / f"{ids.file_name(question)}-{problem}.json"
        self.copy = Copy(Work([]), {})
        self.rivals: list[Copy] = []
        # The work came from a stored copy, and has not been touched since.
        self.is_restored = False
        self.disk_fault: str | None = None
        self.has_set_damage_aside = False
        # Text in the browser that could not be read, and that may now be written over.
        self.damaged_in_browser: str | None = None
        self._writer = secrets.token_hex(4)

    @property
    def work(self) -> Work:
        return self.copy.work

    @property
    def text(self) -> str:
        """What to store, or nothing while there is nothing to store or a choice to make."""
        return self._text_of(self.copy) if self.copy.edits and not self.rivals else ""

    def change(self, work: Work) -> None:
        if work != self.work:
            self.copy, self.is_restored = self._edited(work, self.copy.edits), False
            self.sync_disk()

    def meet_browsers(self, text: str) -> None:
        try:
            self._meet(self._copy_in(text))
        except InputError:
            self._set_aside(text)
            self.damaged_in_browser, self.has_set_damage_aside = text, True

    def meet_uploaded(self, work: Work) -> None:
        """It counts as an edit made elsewhere, so it neither loses to other work nor wins over it unasked."""
        self._meet(Copy(work, {secrets.token_hex(4): 1}))
        self.sync_disk()

    def choose(self, takes_rival: bool) -> None:
        """The version that is not chosen stays on the disk, under another name."""
        rival = self.rivals.pop(0)
        chosen, other = (rival, self.copy) if takes_rival else (self.copy, rival)
        self._set_aside(self._text_of(other))
        self.copy, self.is_restored = self._edited(chosen.work, _merged(chosen, other)), False
        self.sync_disk()

    def set_work_aside(self) -> None:
        if not self.work.is_blank:
            self._set_aside(self._text_of(self.copy))

    def sync_disk(self) -> None:
        """Read before writing, as another kernel may have written since."""
        try:
            stored = self._on_disk()
            if stored:
                self._meet(stored)
            if self.text and stored != self.copy:
                write_atomically(self.path, self.text, makes_folder=True)
            self.disk_fault = None
        except (InputError, OSError) as error:
            self.disk_fault = str(getattr(error, "strerror", None) or error)

    def _on_disk(self) -> Copy | None:
        if not self.path.is_file():
            return None
        data = saved.read(self.path)
        try:
            return self._copy_in(data)
        except InputError:
            self.path.rename(self._spare_path())
            self.has_set_damage_aside = True
            return None

    def _meet(self, other: Copy) -> None:
        if self.copy.descends_from(other):
            return
        if other.descends_from(self.copy) or other.work == self.work or self.work.is_blank:
            self.is_restored = self.is_restored or other.work != self.work
            self.copy = Copy(other.work, _merged(self.copy, other))
        elif not any(rival.descends_from(other) for rival in self.rivals):
            self.rivals = [*(rival for rival in self.rivals if not other.descends_from(rival)), other]
        self.rivals = [rival for rival in self.rivals if not self.copy.descends_from(rival)]

    def _edited(self, work: Work, edits: Edits) -> Copy:
        return Copy(work, edits | {self._writer: edits.get(self._writer, 0) + 1})

    def _text_of(self, copy: Copy) -> str:
        return saved.dumps(self.start, copy.work, edits=copy.edits)

    def _copy_in(self, text: str | bytes) -> Copy:
        data = saved.parsed(text)
        work, edits = saved.work_in(self.start, data), data.get("edits")
        if (
            not isinstance(edits, dict)
            or not edits
            or not all(type(count) is int for count in edits.values())
        ):
            # A file that was put here by hand.
            edits = {hashlib.sha256(repr(work).encode()).hexdigest()[:8]: 1}
        return Copy(work, edits)

    def _spare_path(self) -> Path:
        return self.path.with_name(f"{self.path.stem}-set-aside-{secrets.token_hex(3)}.json")

    def _set_aside(self, text: str) -> None:
        # The widget says already if the disk keeps nothing.
        with suppress(InputError):
            write_atomically(self._spare_path(), text, makes_folder=True)


def _merged(one: Copy, other: Copy) -> Edits:
    return {
        writer: max(one.edits.get(writer, 0), other.edits.get(writer, 0))
        for writer in one.edits | other.edits
    }
