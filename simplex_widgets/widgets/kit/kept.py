"""The one store of a learner's work: in the browser, and on the disk if it has a path. No copy is silently lost.

A copy counts the edits that each run of the notebook has made to it. One whose counts are all at least another's
descends from it, and may replace it. Otherwise the two have parted ways, and one of them must be chosen.
"""

from __future__ import annotations

import hashlib
import secrets
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Generic, Protocol

from simplex_widgets.core.errors import InputError
from simplex_widgets.formats.saving import write_atomically

from .wire import StoredCopy
from .work import AnyWork
from .work_file import OtherVersion, parsed, read

Edits = dict[str, int]


class StoredAs(Protocol[AnyWork]):
    """How one kind of work is written, in a file whose `format` is among `formats`."""

    @property
    def formats(self) -> tuple[str, ...]: ...
    def dumps(self, work: AnyWork, **more: object) -> str: ...
    def work_in(self, record: object) -> AnyWork: ...


@dataclass(frozen=True)
class Copy(Generic[AnyWork]):
    work: AnyWork
    edits: Edits

    def descends_from(self, other: Copy[AnyWork]) -> bool:
        return all(self.edits.get(writer, 0) >= count for writer, count in other.edits.items())

    def work_with_help_of(self, other: Copy[AnyWork]) -> AnyWork:
        return replace(self.work, help=self.work.help.merged(other.work.help))

    def edits_with(self, other: Copy[AnyWork]) -> Edits:
        writers = self.edits | other.edits
        return {writer: max(self.edits.get(writer, 0), other.edits.get(writer, 0)) for writer in writers}


class KeptWork(Generic[AnyWork]):
    """`rivals` are copies that differ from this one. While there is any, no copy is written over."""

    def __init__(self, file: StoredAs[AnyWork], first: AnyWork, key: str, path: Path | None = None) -> None:
        self.file, self.key, self.path = file, key, path
        self.copy = Copy(first, {})
        self.rivals: list[Copy[AnyWork]] = []
        # The work came from a stored copy, and has not been touched since.
        self.is_restored = False
        self.disk_fault: str | None = None
        self.has_set_damage_aside = self.has_newer_in_browser = False
        # Tells this run of the notebook from any other.
        self.writer = secrets.token_hex(4)
        # Text in the browser that could not be read, and that may now be written over.
        self._damaged_in_browser: str | None = None

    @property
    def work(self) -> AnyWork:
        return self.copy.work

    @property
    def text(self) -> str:
        """This is what to store. It is empty while there is nothing to store, or a choice to make."""
        return self._text_of(self.copy) if self.copy.edits and not self.rivals else ""

    def for_browser(self) -> StoredCopy:
        text = "" if self.has_newer_in_browser else self.text
        return {"key": self.key, "text": text, "edits": self.copy.edits, "replaces": self._damaged_in_browser}

    def change(self, work: AnyWork) -> None:
        if (work, work.help, work.is_unchecked) != (self.work, self.work.help, self.work.is_unchecked):
            self._edit(work, self.copy.edits)

    def meet_browsers(self, text: str) -> None:
        try:
            self._meet(self._copy_in(text))
        except OtherVersion:
            self.has_newer_in_browser = True
        except InputError:
            self._set_aside(text)
            self._damaged_in_browser, self.has_set_damage_aside = text, True

    def meet_uploaded(self, work: AnyWork) -> None:
        """It counts as an edit made elsewhere, so it neither loses to other work nor wins over it unasked."""
        uploaded = Copy(work, {secrets.token_hex(4): 1})
        if work.is_blank:
            self.change(self.copy.work_with_help_of(uploaded))
        else:
            self._meet(uploaded)
        self.sync_disk()

    def choose(self, takes_rival: bool) -> None:
        """The version that is not chosen stays on the disk, under another name."""
        rival = self.rivals.pop(0)
        chosen, other = (rival, self.copy) if takes_rival else (self.copy, rival)
        self._set_aside(self._text_of(other))
        self._edit(chosen.work_with_help_of(other), chosen.edits_with(other))

    def set_work_aside(self) -> None:
        if not self.work.is_blank:
            self._set_aside(self._text_of(self.copy))

    def sync_disk(self) -> None:
        """Read before writing, as another kernel may have written since."""
        if self.path is None:
            return
        try:
            stored = self._on_disk(self.path)
            if stored:
                self._meet(stored)
            if self.text and stored != self.copy:
                write_atomically(self.path, self.text, makes_folder=True)
            self.disk_fault = None
        except (InputError, OSError) as error:
            self.disk_fault = str(getattr(error, "strerror", None) or error)

    def _on_disk(self, path: Path) -> Copy[AnyWork] | None:
        if not path.is_file():
            return None
        data = read(path)
        try:
            return self._copy_in(data)
        except OtherVersion:
            raise
        except InputError:
            path.rename(_spare(path))
            self.has_set_damage_aside = True
            return None

    def _meet(self, other: Copy[AnyWork]) -> None:
        if self.copy.descends_from(other):
            return
        if other.descends_from(self.copy) or other.work == self.work or self.work.is_blank:
            self.is_restored = self.is_restored or other.work != self.work
            self.copy = Copy(other.work_with_help_of(self.copy), self.copy.edits_with(other))
        elif not any(rival.descends_from(other) for rival in self.rivals):
            self.rivals = [*(rival for rival in self.rivals if not other.descends_from(rival)), other]
        self.rivals = [rival for rival in self.rivals if not self.copy.descends_from(rival)]

    def _edit(self, work: AnyWork, edits: Edits) -> None:
        self.copy = Copy(work, edits | {self.writer: edits.get(self.writer, 0) + 1})
        self.is_restored = False
        self.sync_disk()

    def _text_of(self, copy: Copy[AnyWork]) -> str:
        return self.file.dumps(copy.work, edits=copy.edits)

    def _copy_in(self, text: str | bytes) -> Copy[AnyWork]:
        record = parsed(text, self.file.formats)
        work, edits = self.file.work_in(record), record.get("edits")
        if (
            not isinstance(edits, dict)
            or not edits
            or not all(type(count) is int for count in edits.values())
        ):
            # This file was put here by hand.
            edits = {hashlib.sha256(repr(work).encode()).hexdigest()[:8]: 1}
        return Copy(work, edits)

    def _set_aside(self, text: str) -> None:
        if self.path:
            # The widget says already if the disk keeps nothing.
            with suppress(InputError):
                write_atomically(_spare(self.path), text, makes_folder=True)


def _spare(path: Path) -> Path:
    return path.with_name(f"{path.stem}-set-aside-{secrets.token_hex(3)}.json")
