"""A problem from a file: its encoding, then its format."""

import codecs
import os
import re
from pathlib import Path

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import LP

from .cplex import read_cplex
from .mps import read_mps
from .problem_table import read_table
from .source import MAX_TEXT, checked
from .text import read_text, reader_for
from .workbook import is_workbook, workbook_text

READERS = {"text": read_text, "lp": read_cplex, "mps": read_mps, "table": read_table}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read(path: str | os.PathLike[str], format: str | None = None, encoding: str | None = None) -> LP:
    """Read a problem from a file of typed text, CPLEX LP format or MPS, or a table in CSV or Excel.

    `format` ("text", "lp", "mps" or "table") and `encoding` are worked out if you do not give them.

    >>> from pathlib import Path
    >>> _ = Path("plan.txt").write_text("max 3x + 2y; x + y <= 4")
    >>> sw.read("plan.txt").names
    ('x', 'y')
    """
    if format is not None and format not in READERS:
        raise unknown("format", format, READERS)
    data = _bytes_in(path)
    if is_workbook(data):
        return _problem_in_workbook(data)
    text, notes = decoded(data, encoding)
    source = checked(text)
    lp = (READERS[format] if format else reader_for(source, Path(path).suffix.lower()))(source)
    return lp.replace(notes=[*lp.notes, *notes]) if notes else lp


def _problem_in_workbook(data: bytes) -> LP:
    text = checked(workbook_text(data))
    if not re.search("(?i)m[aá]x|m[ií]n", text):
        raise InputError(
            "The first sheet has no row that begins with max or min, and no other sheet is read."
        )
    return read_table(text)


def text_in(path: str | os.PathLike[str]) -> str:
    """A file's text, in whichever encoding it has, or the cells of a workbook."""
    data = _bytes_in(path)
    return checked(workbook_text(data) if is_workbook(data) else decoded(data, None)[0])


def _bytes_in(path: str | os.PathLike[str]) -> bytes:
    try:
        with Path(path).open("rb") as file:
            data = file.read(4 * MAX_TEXT + 1)
    except (OSError, ValueError, TypeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"Cannot read {str(path)[:200]!r}: {cause}. For text itself, use parse().") from None
    if len(data) > 4 * MAX_TEXT:
        raise InputError(f"The file is past the limit of {MAX_TEXT:,} characters.")
    return data


def decoded(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    if data.startswith((b"PK\x03\x04", b"%PDF", b"\x1f\x8b", b"\xd0\xcf\x11\xe0")):
        raise InputError(
            "This is a document or an archive, not text. Unpack it, save it as .xlsx or CSV, or paste its text into parse()."
        )
    known = encoding or next((name for mark, name in _MARKS if data.startswith(mark)), None)
    # UTF-16 has a zero byte in each digit, space and sign. A stray one is no sign of it.
    if not known and data.count(0) > len(data) // 20:
        known = "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    try:
        return data.decode(known or "utf-8"), []
    except LookupError:
        raise InputError(f"Unknown encoding {encoding!r}.") from None
    except UnicodeError:
        if known:
            raise InputError(
                f"The file is not valid {known}. Save it as UTF-8, or pass its encoding."
            ) from None
    note = "The file was read as Windows-1252. If a name looks wrong, pass its encoding to read()."
    return data.decode("cp1252", errors="replace"), [note]
