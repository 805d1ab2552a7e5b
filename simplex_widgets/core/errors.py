"""The error that bad input raises."""

from collections.abc import Iterable


class InputError(ValueError):
    """Raised for input that cannot be used. The message names the cause, and nothing has been changed.

    For a text or a file, `line` is the line at fault, counted from 1. Otherwise it is None.

    >>> try:
    ...     sw.parse("max x + y\\nx + y 4")
    ... except sw.InputError as error:
    ...     print(error.line)
    2
    """

    def __init__(
        self, message: str, line: int | None = None, pointer: str = "", tableau: int | None = None
    ) -> None:
        super().__init__(f"{message}\n{pointer}" if pointer else message)
        self.line, self.cause, self.pointer, self.tableau = line, message, pointer, tableau
        # Where the statement at fault begins and ends in the text, once its line endings are plain.
        self.span: tuple[int, int] | None = None


def unknown(what: str, given: object, known: Iterable[str]) -> InputError:
    """The error for a name that is not one of `known`."""
    names = list(known)
    listed = ", ".join(names[:20]) + (", …" if len(names) > 20 else "")
    return InputError(f"Unknown {what} {given!r}. Choose from: {listed}.")
