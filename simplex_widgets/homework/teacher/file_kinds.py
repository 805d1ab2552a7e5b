"""Whether a file that was handed in is saved work, and if not, what it is."""

import re
from pathlib import PurePosixPath
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.widgets.kit import work_file

from .hand_ins import HandIn

# What a file is, by how it begins.
_KINDS = {
    rb"\s*\Z": "an empty file",
    rb"%PDF": "a PDF",
    rb"\x89PNG|\xff\xd8\xff|GIF8|....ftyphei": "a picture",
    rb"\xd0\xcf\x11\xe0|\{\\rtf": "an office document, such as Word's or Excel's",
    rb"Rar!|7z\xbc\xaf|\x1f\x8b": "an archive that is not a ZIP",
    rb'\s*\{\s*"(cells|nbformat)"': "a notebook, and not the file that its Hand in button gives",
    rb"\s*<": "a web page, such as a course site makes of typed text or a link",
}
_SYSTEM_NAME = re.compile(r"__MACOSX|Thumbs\.db|desktop\.ini|\.[^. ].*")


def saved_work_in(file: HandIn) -> dict[str, Any]:
    """Return the file's JSON, or raise an InputError that says what the file is."""
    start = file.data.removeprefix(b"\xef\xbb\xbf")
    kinds = (kind for mark, kind in _KINDS.items() if re.match(mark, start, re.DOTALL))
    if kind := file.fault or next(kinds, ""):
        raise InputError(f"It is {kind}.")
    try:
        return work_file.parsed(file.data)
    except InputError:
        if start.replace(b"\0", b"").lstrip(b"\xff\xfe \t\r\n").startswith(b"{"):
            raise
        kind = "a binary file" if b"\0" in start else "text"
        raise InputError(f"It is {kind}, and not saved work.") from None


def is_system_file(path: PurePosixPath) -> bool:
    """A computer adds such files by itself. A name that begins ". " is Moodle's, for a student with one name."""
    return any(map(_SYSTEM_NAME.fullmatch, path.parts))
