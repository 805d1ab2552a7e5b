"""How a student and a teacher are told of the help that went with an answer."""

from simplex_widgets.widgets.kit.help import Help
from simplex_widgets.words.symbols import counted, listed

RIGHT_ALONE, RIGHT_WITH_HELP, RIGHT_HELP_UNKNOWN = "right alone", "right with help", "right, help unknown"


def how_right(help: Help) -> str:
    """Name a right answer by the help that it had."""
    return RIGHT_WITH_HELP if help.was_used else RIGHT_ALONE if help.is_complete else RIGHT_HELP_UNKNOWN


def help_had(help: Help) -> str:
    """Return such as "2 hints and 1 wrong try", or nothing if none is recorded."""
    tries = f"{help.wrong_tries} wrong {'try' if help.wrong_tries == 1 else 'tries'}"
    parts = [
        counted(help.hints, "hint") if help.hints else "",
        f"{counted(help.answers_shown, 'answer')} shown" if help.answers_shown else "",
        tries if help.wrong_tries else "",
    ]
    return listed([part for part in parts if part])
