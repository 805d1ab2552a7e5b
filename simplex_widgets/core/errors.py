"""The error that bad input raises."""

from collections.abc import Iterable


class InputError(ValueError):
    """Input that cannot be used. `line` is the 1-based line of a text or file, else None."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


def unknown(what: str, given: object, known: Iterable[str]) -> InputError:
    """The error for a name that is not one of `known`."""
    names = list(known)
    listed = ", ".join(names[:20]) + (", …" if len(names) > 20 else "")
    return InputError(f"Unknown {what} {given!r}. Choose from: {listed}.")
