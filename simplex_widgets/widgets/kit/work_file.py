"""Saved work as a small JSON file. One problem's work and a whole sheet of it are each at version 1."""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Generic

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.saving import FilePath, write_atomically

from .help import UNKNOWN, Help
from .work import AnyWork

FORMAT, SHEET_FORMAT, VERSION, MAX_BYTES = "simplex-widgets-work", "simplex-widgets-sheet", 1, 1_000_000
_RESERVED = {"format", "version", "problem", "edits", "help", "is_unchecked", "terms", "question"}


class OtherVersion(InputError):
    """The file is probably a later release's, so it is never written over."""


def fingerprint_of(*parts: object) -> str:
    """Name a problem by whatever defines it. Saved work holds the name, so a chapter never changes its parts."""
    return hashlib.sha256(json.dumps(parts, default=str).encode()).hexdigest()[:16]


def tableau_fingerprint(start: Tableau) -> str:
    """Name a problem together with its first basis."""
    lp = start.form.printed.rows if start.form.printed else start.lp
    numbers = [str(a) for row in (lp.c, *lp.A, lp.b, *lp.bounds, [lp.constant]) for a in row]
    return fingerprint_of(lp.sense, lp.relations, start.variables, start.basis, start.phase, numbers)


def released_fingerprint(kind: str, lp: LP) -> str:
    """Name a model or an integer problem as saved work does: the kind is put before each variable's name."""
    return tableau_fingerprint(lp.replace(names=[f"{kind} {variable}" for variable in lp.names]).start())


def read(path: FilePath) -> bytes:
    try:
        with Path(path).open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {Path(path).name}: {error.strerror}.") from None


def parsed(text: str | bytes, formats: tuple[str, ...] = (FORMAT, SHEET_FORMAT)) -> dict[str, Any]:
    if len(text) > MAX_BYTES:
        raise InputError(f"The file is larger than {MAX_BYTES:,} bytes, so it is not saved work.")
    try:
        data = json.loads(text.removeprefix("\ufeff") if isinstance(text, str) else text)
    except (ValueError, RecursionError):
        raise InputError("The file is damaged: it is not valid JSON.") from None
    if not isinstance(data, dict) or data.get("format") not in formats:
        raise InputError("The file is not saved simplex work.")
    return data


def check_version(data: dict[str, Any]) -> None:
    if data.get("version") != VERSION:
        raise OtherVersion(f"The file is not of version {VERSION}. A newer simplex_widgets may open it.")


def records_in(sheet: dict[str, Any]) -> dict[str, object]:
    """Return each question's record in a whole sheet, by the question's name."""
    check_version(sheet)
    if not isinstance(sheet.get("student"), str) or not isinstance(sheet.get("answers"), dict):
        raise InputError("The file is damaged: it lacks its id or its answers.")
    return dict(sheet["answers"])


@dataclass(frozen=True)
class WorkFile(Generic[AnyWork]):
    """It writes and reads work of one type, on the problem with this fingerprint.

    A question's `terms` are stored with the work, so that a change to them can be noticed.
    """

    work_type: type[AnyWork]
    fingerprint: str
    terms: dict[str, Any] = field(default_factory=dict)
    formats = (FORMAT, SHEET_FORMAT)

    def record(self, work: AnyWork) -> dict[str, Any]:
        parts = work.as_json()
        if taken := _RESERVED & parts.keys():
            raise TypeError(f"{type(work).__name__} cannot store a part called {min(taken)!r}.")
        notes: dict[str, object] = {} if work.help == UNKNOWN else {"help": work.help.as_json()}
        notes |= {"is_unchecked": True} if work.is_unchecked else {}
        terms = {"terms": self.terms} if self.terms else {}
        return {"format": FORMAT, "version": VERSION, "problem": self.fingerprint, **parts, **notes, **terms}

    def work_in(self, record: object) -> AnyWork:
        if not isinstance(record, dict) or record.get("format") != FORMAT:
            raise InputError("The file is not the work on one problem.")
        check_version(record)
        if record.get("problem") != self.fingerprint:
            raise InputError("The file holds work on another problem, or from another start.")
        return replace(
            self.work_type.from_json(record),
            help=Help.from_json(record.get("help")),
            is_unchecked=record.get("is_unchecked") is True,
        )

    def dumps(self, work: AnyWork, **more: object) -> str:
        return json.dumps(self.record(work) | more, default=str) + "\n"

    def loads(self, text: str | bytes) -> AnyWork:
        """Of a whole sheet, this takes the work on its own problem."""
        data = parsed(text)
        if data["format"] == FORMAT:
            return self.work_in(data)
        for record in records_in(data).values():
            if isinstance(record, dict) and record.get("problem") == self.fingerprint:
                return self.work_in(record)
        raise InputError("The file is a sheet with no work on this problem.")

    def save(self, work: AnyWork, path: FilePath, makes_folder: bool = False, **more: object) -> None:
        """It replaces only earlier work on the same problem."""
        if Path(path).exists():
            try:
                if (earlier := parsed(read(path)))["format"] != FORMAT:
                    raise InputError("It holds a whole sheet.")
                self.work_in(earlier)
            except InputError as error:
                raise InputError(
                    f"{Path(path).name} is left as it is; choose another name. {error}"
                ) from None
        write_atomically(path, self.dumps(work, **more), makes_folder)
