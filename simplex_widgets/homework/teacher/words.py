"""What marking tells the teacher. A flag is a `Mistake` that is the teacher's to look into."""

from simplex_widgets.core.errors import InputError
from simplex_widgets.words.symbols import counted, listed
from simplex_widgets.words.voice import Mistake

NOT_THE_SENDERS = "id not the sender's"
NOT_MARKED = Mistake("no file", "What was handed in holds no answer to this question that could be marked.")
NO_FILE = Mistake("no file", "No answer to this question was handed in.")
SHARED_ID = Mistake(
    "shared id", "Another student sent work under the same unlisted id. The gradebook's cell is left empty."
)
HELD = "Your teacher needs to look at your file before it gets a mark."
TO_BE_MARKED = "to be marked by your teacher"
NOT_SHOWN = "The work could not be shown."
NO_MISTAKES = "No answer that was marked has a mistake."
NO_WRONG_STEP = "Nobody made a wrong step, or stopped early."


def bad_file(error: InputError) -> Mistake:
    return Mistake("bad file", str(error))


def unexpected(file: str) -> Mistake:
    return Mistake("unexpected file", file)


def unreadable(file: str, error: InputError) -> Mistake:
    return Mistake("not saved work", f"{file} was not marked. {error}")


def not_in_class(file: str, typed: str) -> Mistake:
    return Mistake(
        "id not in the class", f"{file} has the id {typed}, and its sender is not known. It was not marked."
    )


def anothers_id(file: str, typed: str) -> Mistake:
    return Mistake(
        "another student's id",
        f"{file} has the id {typed}, so it was not marked. The gradebook's cell is left empty.",
    )


def unlisted_id(file: str, typed: str) -> Mistake:
    return Mistake(
        NOT_THE_SENDERS, f"{file} has the id {typed}, which is nobody's. It was marked on that id's problems."
    )


def other_questions(file: str, names: list[str]) -> Mistake:
    return Mistake("other questions", f"{file} answers {listed(names)}, which this set does not have.")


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
    return f"In question {question}, {counted(count, 'student')} had the mistake '{kind}'. No other was commoner."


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
        "marks.csv says whose, and each is shown on its student's feedback page."
    )
