"""What marking tells the teacher. A flag is a `Mistake` that is the teacher's to look into."""

import reprlib
from collections import Counter
from collections.abc import Iterable
from fractions import Fraction

from simplex_widgets.homework.help_words import help_had
from simplex_widgets.widgets.kit.help import Help
from simplex_widgets.words.symbols import counted, listed
from simplex_widgets.words.voice import Mistake

# What can become of a file, of a student and of an answer.
MARKED, SUPERSEDED, NOT_MARKED_FILE, SYSTEM_FILE = "marked", "superseded", "not marked", "hidden or system"
FATES = (MARKED, SUPERSEDED, NOT_MARKED_FILE, SYSTEM_FILE)
NOTHING_MARKED, NO_FILES = "with nothing that could be marked", "with no file"
NOT_RIGHT, TO_JUDGE, NO_ANSWER = "not right", "to be marked", "no answer"

NO_ID = "It is one question's work, with no id in it."
NO_WORK = Mistake("no answer in the file", "Something was handed in, but it holds no answer.")
MAY_HAVE_SENT = Mistake(
    "no 0 written",
    "No file is known to be theirs, but a file with no known sender may be. "
    "Move each such file into a folder named by its sender's id, or remove it, and mark again.",
)
NO_TOTAL = "No answer of yours was marked."
NOT_THE_SENDERS = "id not the sender's"
NOT_MARKED = Mistake("no file", "What was handed in holds no answer to this question that could be marked.")
NO_FILE = Mistake("no file", "No answer to this question was handed in.")
SHARED_ID = Mistake(
    "shared id", "Another student sent work under the same unlisted id, so there is no total yet."
)
HELD = "Your teacher needs to look at your file before it gets a mark."
TO_BE_MARKED = "to be marked by your teacher"
NOT_SHOWN = "The work could not be shown."
NO_MISTAKES = "No answer that was marked has a mistake."
NO_WRONG_STEP = "Nobody made a wrong step, or stopped early."


def bad_file(error: Exception) -> Mistake:
    return Mistake("bad file", str(error))


def unexpected(file: str, what: str) -> Mistake:
    return Mistake("unexpected file", f"{file} was not marked, and its sender is not known. {what}")


def blank(file: str) -> Mistake:
    return Mistake(NO_WORK.kind, f"{file} is saved work, but holds no answer.")


def too_many_files(most: int) -> Mistake:
    return Mistake("too many files", f"Only the first {most} files of saved work were marked.")


def too_long(most: int) -> Mistake:
    return Mistake(
        "too long", f"The answer has over {most:,} characters, so it is left for your teacher to judge."
    )


def not_this_problem(file: str, question: str, cause: str) -> Mistake:
    return Mistake("answer not read", f"The answer to {question} in {file} was not marked. {cause}")


def changed(question: str, changes: list[tuple[str, object, object]]) -> Mistake:
    each = [f"{term} was {reprlib.repr(then)} and is now {now!r}" for term, then, now in changes]
    return Mistake(
        "question changed",
        f"Question {question} has changed since it was answered: {'; '.join(each)}. It was marked as it is now.",
    )


def terms_unknown(count: int) -> str:
    return (
        f"For {counted(count, 'answer')} that lost marks, the file is too old to say how the question was set. "
        "Check that you have not changed its rule, or what it asks for."
    )


def which_question(file: str, questions: list[str], chosen: str) -> Mistake:
    return Mistake(
        "question not known",
        f"{listed(questions)} share a problem, and {file} does not say which it answers. "
        f"It was counted for {chosen}, where it adds most.",
    )


def kept(cell: str) -> Mistake:
    return Mistake("gradebook kept", f"The gradebook has {cell}, and that stays.")


def replaced(cell: str, points: str) -> Mistake:
    return Mistake("mark replaced", f"The gradebook has {cell}, and the import will make it {points}.")


def no_such_column(title: str) -> str:
    return (
        f"The class list has no column for {title!r}, so no excuse or earlier mark could be kept. "
        "If your gradebook has one, give its name with --title."
    )


def tally(noun: str, counts: Counter[str], order: Iterable[str]) -> str:
    parts = ", ".join(f"{counts[kind]:,} {kind}" for kind in order if counts[kind])
    return f"{counted(counts.total(), noun)}: {parts}." if parts else f"There is no {noun}."


def on_help(help: Help, kept: Fraction) -> str:
    cost = f" An answer that had help earns {f'{kept} of its mark' if kept else 'no mark'}."
    return f"You had {help_had(help)}.{cost if kept < 1 else ''}" if help.was_used else ""


def look_at(count: int, table: str) -> str:
    return f"Look at {counted(count, 'thing')} before you use the marks. {table} has every flag."


def nothing_was_marked(error: Exception) -> str:
    return f"Nothing was marked, so this 0 is no mark. {error} Tell your teacher."


def unreadable(file: str, error: Exception) -> Mistake:
    return Mistake("not saved work", f"{file} was not marked. {error}")


def not_in_class(file: str, typed: str) -> Mistake:
    return Mistake(
        "id not in the class", f"{file} has the id {typed}, and its sender is not known. It was not marked."
    )


def anothers_id(file: str, typed: str) -> Mistake:
    return Mistake(
        "another student's id",
        f"{file} has the id {typed}, so it was not marked, and there is no total yet.",
    )


def unlisted_id(file: str, typed: str) -> Mistake:
    return Mistake(
        NOT_THE_SENDERS, f"{file} has the id {typed}, which is nobody's. It was marked on that id's problems."
    )


def other_questions(file: str, names: list[str]) -> Mistake:
    return Mistake(
        "other questions", f"{file} answers {listed(names, most=5)}, which this set does not have."
    )


def on_no_question(file: str) -> Mistake:
    return Mistake("other questions", f"{file} is work on none of this student's problems.")


def twice(first: str, second: str) -> Mistake:
    return Mistake(
        "handed in twice", f"{first} and {second} answer the same question. The better answer counts."
    )


def out_of(points: str, most: str) -> str:
    return f"{points} out of {most}"


def handed_in(count: int, students: int) -> str:
    return f"{count} of {counted(students, 'student')} handed in work that was marked."


def most_went_wrong(question: str, place: str, count: int, alike: int) -> str:
    whose = "" if alike == count else " Their numbers differ, so this is one student's work."
    return f"In question {question}, {counted(count, 'student')} went wrong {place}. No other step had more mistakes.{whose}"


def commonest(mistake: tuple[str, str], count: int) -> str:
    question, kind = mistake
    had = f"In question {question}, {counted(count, 'student')} had the mistake '{kind}'."
    return f"{had} No mistake was commoner within one question."


def not_these_problems(count: int) -> str:
    return f"{counted(count, 'answer')} could not be read as work on these problems. Is this the set that was given out?"


def use_your_own_id(file: str, typed: str, student: str) -> Mistake:
    return Mistake(
        NOT_THE_SENDERS,
        f"{file} has the id {typed}, so it was not marked. Use the id {student}, or ask your teacher.",
    )


def to_judge(question: str, file: str) -> Mistake:
    return Mistake(
        "for the teacher to mark",
        f"The answer to {question} in {file} could not be marked automatically, so there is no total yet.",
    )


def so_far(points: str, most: str, questions: list[str]) -> str:
    return f"{out_of(points, most)} so far, with {listed(questions)} still to be marked"


def left_to_judge(question: str, count: int) -> str:
    return (
        f"In question {question}, {counted(count, 'answer')} could not be marked automatically. "
        "marks.csv says whose, why, and in which file."
    )
