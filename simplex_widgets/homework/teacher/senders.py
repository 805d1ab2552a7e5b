"""What a file's path tells of who sent it, and of what they called it."""

import re
from pathlib import PurePosixPath

from .class_list import ClassList, Student

# Canvas writes name_[LATE_]user_attachment_file, or name_user_text.html. With anonymous grading it names no user.
_CANVAS = re.compile(r"(?!(?:LATE_)?anon_).*?_(\d+)_(?:\d+_|(?=(?:text|link)\.html$))")
# Moodle writes Name_participant_assignsubmission_file, as a folder or before the file's own name.
_MOODLE = re.compile(r"(.*)_(\d+)_assignsubmission_(?:file_)?")
# A browser or a course site numbers a second file of one name.
_COPY_NUMBER = re.compile(r"(?: ?\(\d+\)|-\d)$")


def sender_of(path: PurePosixPath, class_list: ClassList) -> Student | None:
    """Find the student whom the course site names, or else the one after whom a folder or a ZIP is named."""
    for part in path.parts:
        if class_list.system == "canvas" and (match := _CANVAS.match(part)):
            if student := class_list.sender(match[1]):
                return student
        elif (match := _MOODLE.match(part)) and (
            student := class_list.sender(match[2]) or class_list.sender(match[1])
        ):
            return student
    folders = (re.sub(r"(?i)( ?\(\d+\))?\.zip$", "", part) for part in reversed(path.parent.parts))
    return next(filter(None, map(class_list.with_folder, folders)), None)


def own_names(path: PurePosixPath) -> list[str]:
    """List what the student may have called the file, without its suffix, the likeliest first."""
    prefix = _MOODLE.match(path.stem) or _CANVAS.match(path.stem)
    bare = path.stem[prefix.end() if prefix else 0 :]
    return [path.stem, bare, _COPY_NUMBER.sub("", bare)]
