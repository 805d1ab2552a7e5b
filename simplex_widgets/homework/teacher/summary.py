"""What the teacher is told when the marking ends."""

from collections import Counter

from simplex_widgets.words.symbols import listed
from simplex_widgets.words.voice import Mistake

from . import words
from .results import ClassResults, Result
from .tables import printable

MOST_FLAGS_PRINTED = 20


def account(found: ClassResults) -> list[str]:
    """Count the files and the students, each of them once, and say what could not be checked."""
    students = Counter(
        words.MARKED if result.is_marked else words.NOTHING_MARKED if result.has_sent else words.NO_FILES
        for result in found.results
    )
    answers = [answer for result in found.results for answer in result.answers.values()]
    unread = sum(bool(answer.file) and not (answer.exercise or answer.mark.is_held) for answer in answers)
    unchecked = sum(answer.lacks_terms and answer.outcome == words.NOT_RIGHT for answer in answers)
    return [
        words.tally("file", Counter(file.fate for file in found.files), words.FATES),
        words.tally("student", students, (words.MARKED, words.NOTHING_MARKED, words.NO_FILES)),
        *([words.not_these_problems(unread)] if unread else []),
        *([words.terms_unknown(unchecked)] if unchecked else []),
    ]


def flag_lines(found: ClassResults, table: str) -> list[str]:
    """Students with the same flag share a line. Shared flags come first, and then those that leave no total."""
    flagged: dict[Mistake, list[Result]] = {flag: [] for flag in found.flags}
    for result in found.results:
        for flag in result.flags:
            flagged.setdefault(flag, []).append(result)

    def place(flag: Mistake) -> tuple[int, bool]:
        return -max(len(flagged[flag]), 1), any(result.has_total for result in flagged[flag])

    def line(flag: Mistake) -> str:
        whose = listed([result.student.id for result in flagged[flag]], most=4)
        return printable(f"  {whose}: {flag.kind}. {flag.why}" if whose else f"  {flag.kind}: {flag.why}")

    shown = sorted(flagged, key=place)[:MOST_FLAGS_PRINTED]
    return [words.look_at(len(flagged), table), *map(line, shown)] if flagged else []
