"""A model as it is given, which is an LP or text."""

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.formats.text import parse


def model_from(model: LP | str, what: str) -> LP:
    if not isinstance(model, LP | str):
        raise InputError(f"{what} must be an LP or text, not {type(model).__name__}.")
    try:
        return model if isinstance(model, LP) else parse(model)
    except InputError as error:
        refusal = InputError(f"{what} was not read. {error.cause}", error.line, error.pointer)
        refusal.span = error.span
        raise refusal from None


def strict_note(lp: LP) -> str:
    """What the reader noted about a < or a >, if the text had one."""
    return next((note for note in lp.notes if "no strict inequality" in note), "")
