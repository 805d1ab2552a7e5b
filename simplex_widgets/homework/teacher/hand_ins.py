"""The files that were handed in, from a folder or a ZIP, with whoever sent each. A ZIP is never unpacked."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.widgets.kit.work_file import MAX_BYTES

from .class_list import ClassList, Student

MOST_FILES, MOST_BYTES_IN_ALL = 100_000, 500_000_000
# Canvas writes name_[LATE_]user_attachment_file, and Moodle Name_participant_assignsubmission_file.
_CANVAS = re.compile(r"_(\d+)_\d+_")
_MOODLE = re.compile(r"(.*)_(\d+)_assignsubmission_")


class HandIn(NamedTuple):
    """`data` is cut one byte past the limit for saved work, and is empty if it could not be read."""

    path: PurePosixPath
    data: bytes


def hand_ins(source: Path) -> Iterator[HandIn]:
    if not source.exists():
        raise InputError(f"There is no folder {source}, and no ZIP file of that name.")
    total = 0
    for count, file in enumerate(_in_folder(source) if source.is_dir() else _in_zip(source), 1):
        total += len(file.data)
        if count > MOST_FILES or total > MOST_BYTES_IN_ALL:
            raise InputError(
                f"{source.name} is past the limit of {MOST_FILES:,} files or {MOST_BYTES_IN_ALL:,} bytes."
            )
        if not any(part == "__MACOSX" or (part.startswith(".") and part != "..") for part in file.path.parts):
            yield file


def _in_folder(folder: Path) -> Iterator[HandIn]:
    for path in sorted(filter(Path.is_file, folder.rglob("*"))):
        try:
            with path.open("rb") as file:
                data = file.read(MAX_BYTES + 1)
        except OSError:
            data = b""
        yield HandIn(PurePosixPath(path.relative_to(folder).as_posix()), data)


def _in_zip(path: Path) -> Iterator[HandIn]:
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, OSError, NotImplementedError, ValueError):
        raise InputError(f"{path.name} is neither a folder nor a ZIP file that can be read.") from None
    with archive:
        for entry in archive.infolist():
            if not entry.filename.endswith("/"):
                yield HandIn(PurePosixPath(_name_of(entry).replace("\\", "/")), _contents(archive, entry))


def _name_of(entry: zipfile.ZipInfo) -> str:
    """Some programs write UTF-8 names without saying so."""
    try:
        return entry.filename.encode("cp437").decode("utf-8")
    except UnicodeError:
        return entry.filename


def _contents(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    # Only with these two methods does a short read keep the memory used small.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return b""
    try:
        with archive.open(entry) as file:
            return file.read(MAX_BYTES + 1)
    except (zipfile.BadZipFile, zlib.error, RuntimeError, OSError, EOFError, ValueError):
        return b""


def lms_sender(path: PurePosixPath, class_list: ClassList) -> Student | None:
    if class_list.system == "canvas":
        match = _CANVAS.search(path.name)
        return class_list.sender(match[1]) if match else None
    match = next(filter(None, map(_MOODLE.match, path.parts)), None)
    return (class_list.sender(match[2]) or class_list.sender(match[1])) if match else None


def is_from_lms(path: PurePosixPath) -> bool:
    return bool(_CANVAS.search(path.name) or any(map(_MOODLE.match, path.parts)))
