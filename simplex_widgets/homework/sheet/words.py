"""What a worksheet says to its student."""

from simplex_widgets.homework.help_words import help_had, how_right
from simplex_widgets.homework.mark import Mark
from simplex_widgets.widgets.kit.help import Help
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.symbols import listed

FOLDER = "my-work"
NOT_STARTED, ANSWERED = "Not started.", "Answered."
NOT_CHECKED_YET = "Written, but not checked yet. Press Check in the question."
RIGHT_ANSWER_KEPT = Explanation("", "Your right answer is kept, and what you do here now does not change it.")
HELP_IS_RECORDED = (
    "Hints, shown answers and wrong tries are recorded with each answer, for your teacher to see. "
    "They cost no marks unless your teacher has said so."
)
WORK_IS_SAFE = Explanation(
    "If you have done work here, it is safe.",
    "It is saved apart from this notebook. To bring it back, or to begin, choose Run ▸ Run All Cells. "
    "On a new server you may also need your id, and Open a file with the file that you downloaded.",
)
STORED_SAMPLE = Explanation(
    "This is only a sample.",
    "Choose Run ▸ Run All Cells for your own problem, with any work that you did on it.",
)
NO_ID = "Type your id at the top. Until then these are sample problems, not yours."
ASK_ID = Explanation(
    "Type your id, and press Use this id.",
    "It picks your problems. Until then the questions are samples, and nothing is saved.",
)
SAMPLE = Explanation(
    "This is a sample, and it is not saved.",
    "Type your id in the box at the top of the sheet to get your own problem.",
    "bad",
)
NO_WORK_FOR_THIS_SHEET = "The file holds no work on this sheet's questions."
NOTHING_TO_HAND_IN = "Nothing to hand in yet."
HOW_TO_HAND_IN = (
    "Hand in only downloads a file, which you then send to your teacher. "
    "With Open a file, it also brings your work back anywhere."
)
DAMAGED = Explanation(
    "", f"A stored copy of this work could not be read. It was set aside in the folder {FOLDER}."
)
CLEARED = Explanation(
    "You are back at the start.", f"What you had is set aside in the folder {FOLDER}, if the disk allows."
)


def summary(left: list[str]) -> str:
    return f"Left to do: {', '.join(left)}." if left else "Every answer is right."


def progress(left: list[str], is_all_right: bool, helped: list[str]) -> Explanation:
    if left:
        headline = summary(left)
    elif is_all_right and helped:
        headline = f"Every answer is right, {listed(helped)} with help."
    else:
        headline = summary([]) if is_all_right else "Every question is answered."
    return Explanation(headline, f"{HELP_IS_RECORDED} {HOW_TO_HAND_IN}", "plain" if left else "good")


def wrong(mark: Mark) -> str:
    return f"Wrong. {mark}"


def right(help: Help) -> str:
    how = how_right(help).capitalize()
    return f"{how}: {help_had(help)}." if help.was_used else f"{how}." if help.is_complete else "Right."


def so_far(work: str) -> str:
    return f"Not finished. So far you have {work}."


def saved(help: Help) -> str:
    return "✓ Saved, with help" if help.was_used else "✓ Saved"


def restored(work: str) -> Explanation:
    return Explanation("Your work is back.", f"You had {work}.", "good")


def two_versions(own: str, other: str) -> list[Explanation]:
    return [
        Explanation(
            "There are two versions of this work.",
            "Another tab, server or file has a different one. Choose one to go on with.",
            "bad",
        ),
        Explanation("This one has", f"{own}."),
        Explanation("The other has", f"{other}."),
    ]


TWO_VERSIONS = "There are two versions of this work. Choose one in the question."


def choose_first(names: list[str]) -> Explanation | None:
    if not names:
        return None
    why = f"There are two versions of {listed(names)}, and the file would hold only the one from this page."
    return Explanation("Choose a version before you hand in.", why, "bad")


def not_kept(disk_fault: str | None, is_browser_blocked: bool) -> Explanation | None:
    if disk_fault and is_browser_blocked:
        return Explanation(
            "Your work is not being saved.",
            "The disk and this browser both refuse it. Download it before you stop.",
            "bad",
        )
    if disk_fault:
        return Explanation("", f"Your work is saved in this browser only, and not on the disk. {disk_fault}")
    if is_browser_blocked:
        return Explanation(
            "",
            "This browser refuses to store your work, so it is on the disk only. Binder wipes that, so download it.",
        )
    return None


def newer_in_browser(is_on_disk: bool) -> Explanation:
    where = "is saved on the disk only" if is_on_disk else "is not being saved"
    return Explanation(
        "",
        "This browser holds work from a newer simplex_widgets, which is left as it is. "
        f"What you do on that question {where}, so download it.",
    )


def file_of_another(owner: str, student: str) -> str:
    return f"The file holds the work of {owner}, but this sheet is for {student}. Change the id first."


def opened(others: list[str]) -> Explanation:
    left_out = f"It also has work on {listed(others)}, which does not fit this sheet." if others else ""
    return Explanation("The file is open.", left_out, "good")


def written(names: list[str], folder: str) -> str:
    return f"Saved {', '.join(names)} in {folder}. In the file browser, right-click each file there to download it."


def not_written(title: str, cause: str) -> str:
    return f"{title} was not saved. {cause}"
