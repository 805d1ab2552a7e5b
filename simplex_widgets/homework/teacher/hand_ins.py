"""The files that were handed in, from a folder or a ZIP. A ZIP is read in memory, and never unpacked."""

import io
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, Any, NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.widgets.kit.work_file import MAX_BYTES

MOST_FILES, MOST_BYTES_IN_ALL = 100_000, 500_000_000
MOST_ZIPS_DEEP, MOST_INNER_FILES, MOST_INNER_BYTES = 2, 10_000, 50_000_000
ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")
_UNREADABLE = (zipfile.BadZipFile, zlib.error, RuntimeError, OSError, EOFError, ValueError)


class HandIn(NamedTuple):
    """`data` is cut one byte past the limit for saved work. `fault` says what the file is, if it was not read."""

    path: PurePosixPath
    data: bytes = b""
    fault: str = ""


def hand_ins(source: Path) -> Iterator[HandIn]:
    """Yield every file. A ZIP that can be opened stands for the files in it, as a folder does."""
    if not source.exists():
        raise InputError(f"There is no folder {source}, and no ZIP file of that name.")
    total = 0
    for count, file in enumerate(_in_folder(source) if source.is_dir() else _in_outer_zip(source), 1):
        total += len(file.data)
        if count > MOST_FILES or total > MOST_BYTES_IN_ALL:
            raise InputError(
                f"{source.name} is past the limit of {MOST_FILES:,} files or {MOST_BYTES_IN_ALL:,} bytes."
            )
        yield file


def _in_folder(folder: Path) -> Iterator[HandIn]:
    for path in sorted(filter(Path.is_file, folder.rglob("*"))):
        yield from _files_at(PurePosixPath(path.relative_to(folder).as_posix()), partial(path.open, "rb"), 0)


def _in_outer_zip(path: Path) -> Iterator[HandIn]:
    try:
        archive = zipfile.ZipFile(path)
    except _UNREADABLE:
        raise InputError(f"{path.name} is neither a folder nor a ZIP file that can be read.") from None
    with archive:
        yield from _in_zip(archive, PurePosixPath(), 1)


def _in_zip(archive: zipfile.ZipFile, place: PurePosixPath, depth: int) -> Iterator[HandIn]:
    for entry in _entries(archive):
        path = place / _name_of(entry).replace("\\", "/").lstrip("/")
        if entry.flag_bits & 1:
            yield HandIn(path, fault="locked with a password")
        # Only with these two methods does a short read keep the memory used small.
        elif entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            yield HandIn(path, fault="compressed by a method that is not read here")
        else:
            yield from _files_at(path, partial(archive.open, entry), depth)


def _files_at(path: PurePosixPath, opened: Callable[[], IO[Any]], depth: int) -> Iterator[HandIn]:
    """Yield this file, or the files in it. It lies inside `depth` ZIPs."""
    try:
        with opened() as file:
            data = file.read(MAX_BYTES + 1)
            if data.startswith(ZIP_MARKS):
                data += file.read(MOST_INNER_BYTES + 1 - len(data))
    except _UNREADABLE:
        yield HandIn(path, fault="a file that could not be read")
        return
    if not data.startswith(ZIP_MARKS):
        yield HandIn(path, data)
    elif isinstance(archive := _inner_zip(data, depth), str):
        yield HandIn(path, fault=archive)
    else:
        yield from _in_zip(archive, path, depth + 1)


def _inner_zip(data: bytes, depth: int) -> zipfile.ZipFile | str:
    """Open it, or say what it is."""
    too_large = f"a ZIP past the limit of {MOST_INNER_FILES:,} files or {MOST_INNER_BYTES:,} bytes"
    if len(data) > MOST_INNER_BYTES:
        return too_large
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except _UNREADABLE:
        return "a damaged ZIP"
    entries = _entries(archive)
    if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
        return "an office document, such as Word's or Excel's"
    if depth >= MOST_ZIPS_DEEP:
        return f"a ZIP inside {depth} others, which is too deep to be opened"
    if len(entries) > MOST_INNER_FILES or sum(entry.file_size for entry in entries) > MOST_INNER_BYTES:
        return too_large
    return archive if entries else "an empty ZIP"


def _entries(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    return [entry for entry in archive.infolist() if not entry.filename.endswith(("/", "\\"))]


def _name_of(entry: zipfile.ZipInfo) -> str:
    """Some programs write UTF-8 names without saying so."""
    try:
        return entry.filename.encode("cp437").decode("utf-8")
    except UnicodeError:
        return entry.filename
