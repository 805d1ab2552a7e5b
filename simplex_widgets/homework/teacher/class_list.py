"""Who is in the class, from a list of ids or from Canvas's or Moodle's export."""

import csv
import io
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.formats.files import decoded
from simplex_widgets.homework import ids

MOST_BYTES, MOST_TITLE_ROWS = 50_000_000, 10
# The headings of columns that identify a student, with letters only, in order of preference.
_ID_HEADINGS = (
    *(
        "studentid",
        "sisloginid",
        "sisuserid",
        "username",
        "login",
        "loginid",
        "netid",
        "userid",
        "emailaddress",
        "email",
    ),
    *("idnumber", "studentnumber", "sid", "id"),
)
_NAME_HEADINGS = ("student", "students", "name", "fullname")


@dataclass(frozen=True, eq=False)
class Student:
    """Work under any of `aliases` is this student's. `senders` are what an LMS calls them in a file's name."""

    id: str
    aliases: tuple[str, ...] = ()
    senders: tuple[str, ...] = ()
    cells: dict[str, str] = field(default_factory=dict)


class ClassList:
    """`columns` are those that a gradebook needs, to know the students again. `notes` say what was assumed."""

    def __init__(
        self,
        students: list[Student],
        system: Literal["canvas", "moodle", "plain"] = "plain",
        columns: Iterable[str] = (),
    ) -> None:
        ids.distinct(student.id for student in students)
        self.students, self.system, self.columns = students, system, list(columns)
        self.notes: list[str] = []
        by_alias = _unique((ids.same(alias), student) for student in students for alias in student.aliases)
        self._by_id = by_alias | {ids.same(student.id): student for student in students}
        self._by_folder = {ids.same(ids.file_name(key)): student for key, student in self._by_id.items()}
        self._by_sender = _unique(
            (_letters(name), student) for student in students for name in student.senders
        )

    def with_id(self, text: str) -> Student | None:
        return self._by_id.get(ids.same(text))

    def with_folder(self, name: str) -> Student | None:
        return self.with_id(name) or self._by_folder.get(ids.same(name))

    def sender(self, name: str) -> Student | None:
        return self._by_sender.get(_letters(name))


def _unique(pairs: Iterable[tuple[str, Student]]) -> dict[str, Student]:
    """A name that two students share identifies neither."""
    owners: dict[str, set[Student]] = {}
    for name, student in pairs:
        owners.setdefault(name, set()).add(student)
    return {name: students.pop() for name, students in owners.items() if name and len(students) == 1}


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", ids.same(text))


def read_class_list(path: Path, id_column: str | None = None, encoding: str | None = None) -> ClassList:
    """`id_column` is a heading, or in a table with none, the column's number."""
    text, notes = _text_in(path, encoding)
    rows = _rows(text, path.name)
    top = _heading_row([row for _, row in rows], id_column)
    if top is None:
        class_list = ClassList([Student(name) for name in ids.distinct(_listed(rows, id_column, path.name))])
    else:
        class_list = _from_table(rows[top][1], rows[top + 1 :], id_column)
        if top or rows[top][1] == ["sid"]:
            heading = f"Line {rows[top][0]} of {path.name} was taken as its heading"
            notes.append(f"{heading}, so the class begins with {class_list.students[0].id}.")
    class_list.notes = notes
    return class_list


def _heading_row(rows: list[list[str]], id_column: str | None) -> int | None:
    """Only titles may stand above a heading, and they fill fewer cells than a row of the table does."""
    wanted = {_letters(id_column)} if id_column else set(_ID_HEADINGS)
    widths = [sum(map(bool, row)) for row in rows[:MOST_TITLE_ROWS]]
    for place, width in enumerate(widths):
        # SID is a heading, and Sid is a student.
        titles = {_letters(cell) for cell in rows[place] if id_column or cell != "Sid"}
        if titles & wanted and (id_column or all(above < width for above in widths[:place])):
            return place
    return None


def _listed(rows: list[tuple[int, list[str]]], id_column: str | None, file: str) -> list[str]:
    """Return the ids in a list that has no heading for them."""
    first = rows[0][1]
    if id_column:
        if id_column not in map(str, range(1, len(first) + 1)):
            raise unknown("column", id_column, first)
        return ["".join(row[int(id_column) - 1 : int(id_column)]) for _, row in rows]
    if any(any(row[1:]) for _, row in rows):
        raise InputError(
            f"No column of {file} is headed as an id, a username or an email address. "
            "Give its heading with --id-column, or its number if the table has no headings."
        )
    if not (listed := [row[0] for _, row in rows[_letters(first[0]) in _NAME_HEADINGS :]]):
        raise InputError(f"{file} lists no student.")
    return listed


def _text_in(path: Path, encoding: str | None) -> tuple[str, list[str]]:
    """Return the text, and a note if its encoding is a guess."""
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"Cannot read {path.name}: {error.strerror}.") from None
    if len(data) > MOST_BYTES or data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise InputError(
            f"{path.name} is not a CSV file of up to {MOST_BYTES:,} bytes. Export the class as CSV."
        )
    text, is_guessed = decoded(data, encoding)
    # A few stray bytes would make the whole file read as another encoding, and so change the ids.
    if 0 < data.count(0) < len(data) / 10 or (is_guessed and not data.decode(errors="ignore").isascii()):
        raise InputError(
            f"{path.name} has stray bytes, or mixes encodings. Export it again as UTF-8, or give its --encoding."
        )
    notes = []
    if is_guessed:
        example = next(word for word in re.split(r'[ \t\r\n,;|"]', text) if not word.isascii())
        notes.append(
            f"{path.name} is not UTF-8, so it was read as Windows-1252. "
            f"If {example[:40]!r} is wrong, give its encoding, such as --encoding cp1251."
        )
    return re.sub(r"\Asep=.\s*\n", "", text), notes


def _rows(text: str, file: str) -> list[tuple[int, list[str]]]:
    """Return the rows that are not empty, each with its line's number."""

    def split(delimiter: str) -> list[tuple[int, list[str]]]:
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        return [(reader.line_num, list(map(ids.tidy, row))) for row in reader if "".join(row).strip()]

    def headings_found(rows: list[tuple[int, list[str]]]) -> tuple[int, int]:
        top = [row for _, row in rows[:MOST_TITLE_ROWS]]
        return sum(_letters(cell) in _ID_HEADINGS for row in top for cell in row), sum(map(len, top))

    try:
        rows = max(map(split, ",;\t|"), key=headings_found)
    except csv.Error as error:
        raise InputError(f"{file} cannot be read as CSV: {error}.") from None
    if not rows:
        raise InputError(f"{file} lists no student.")
    return rows


def _from_table(heading: list[str], rows: list[tuple[int, list[str]]], id_column: str | None) -> ClassList:
    titles = {_letters(title): title for title in reversed(heading)}
    records = [
        (line, dict(zip(heading, row + [""] * len(heading), strict=False)))
        for line, row in rows
        if row != heading
    ]
    is_canvas = {"id", "section"} <= titles.keys() and _letters(heading[0]) in ("student", "lastname")
    if is_canvas:
        # Under its heading, Canvas has rows such as Points Possible. It also lists a test student.
        records = [(line, r) for line, r in records if r[titles["id"]] and r[heading[0]] != "Student, Test"]
    if not records:
        raise InputError("The class list has a heading, but no student.")
    columns = [titles[key] for key in _ID_HEADINGS if key in titles]
    used = [title for title in columns if any(record[title] for _, record in records)]
    chosen = titles[_letters(id_column)] if id_column else (used or columns)[0]
    students = []
    for line, record in records:
        if not record[chosen]:
            raise InputError(
                f"Line {line} of the class list has no {chosen}. Fill it in, or name another --id-column."
            )
        cell = {key: record[title] for key, title in titles.items()}
        aliases = tuple(record[title] for title in columns if not (is_canvas and title == titles["id"]))
        senders = (cell["id"],) if is_canvas else _moodle_names(cell)
        students.append(Student(ids.checked(record[chosen]), aliases, senders, record))
    if is_canvas:
        return ClassList(students, "canvas", heading[: heading.index(titles["section"]) + 1])
    if "emailaddress" in titles:
        return ClassList(students, "moodle", dict.fromkeys([titles["emailaddress"], chosen]))
    return ClassList(students, "plain", [chosen])


def _moodle_names(cell: dict[str, str]) -> tuple[str, ...]:
    """A grading worksheet has the participant's number. Other exports have only names."""
    first, last = cell.get("firstname", ""), cell.get("lastname") or cell.get("surname", "")
    number = re.sub(r"\D", "", cell.get("identifier", ""))
    return number, cell.get("fullname") or cell.get("name", ""), first + last, last + first
