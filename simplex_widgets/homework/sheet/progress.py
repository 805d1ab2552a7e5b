"""How far a student has come with one question of a sheet."""

from typing import Literal, NamedTuple

from . import words
from .state import Sheet

# In test mode nothing is marked, so an answer is only "answered". So is one that a teacher must judge.
Stage = Literal["not-started", "unfinished", "wrong", "answered", "right"]


class QuestionProgress(NamedTuple):
    stage: Stage
    told: str

    @property
    def is_done(self) -> bool:
        return self.stage in ("answered", "right")


def progress_on(sheet: Sheet, name: str) -> QuestionProgress:
    """Unfinished work is described and not marked, as its mark would tell whether the method has ended."""
    work, is_marked = sheet.work(name), sheet.mode != "test"
    if sheet.kept[name].rivals:
        return QuestionProgress("unfinished", words.TWO_VERSIONS)
    if work.is_blank:
        return QuestionProgress("not-started", words.NOT_STARTED)
    if not work.is_finished and name not in sheet.given:
        return QuestionProgress("unfinished", words.so_far(sheet.exercises[name].described(work)))
    if not is_marked:
        return QuestionProgress("answered", words.ANSWERED)
    if work.is_unchecked:
        return QuestionProgress("unfinished", words.NOT_CHECKED_YET)
    mark = sheet.mark(name)
    if mark.is_held:
        return QuestionProgress("answered", str(mark))
    if mark.mistake:
        return QuestionProgress("wrong", words.wrong(mark))
    return QuestionProgress("right", words.right(work.help))
