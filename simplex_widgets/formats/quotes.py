"""How a note quotes what was written, and the one note that sums up the words that were not read."""

from collections.abc import Sequence

LONGEST_QUOTE = 60
# A condition may come at the end of a long sentence.
LONGEST_UNREAD = 400
MOST_PIECES = 30


def in_quotes(text: str, longest: int = LONGEST_QUOTE) -> str:
    shown = "".join(filter(str.isprintable, " ".join(text.split())))
    return f"'{shown[:longest]}{'…' * (len(shown) > longest)}'"


def some(names: Sequence[str], most: int = 8) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")


def summary_note(names: Sequence[str] = (), unread: Sequence[str] = ()) -> list[str]:
    """The note that quotes what was taken for a name, and what was not read. There is none if both are empty."""
    sentences = [
        f"{opening}: {some([in_quotes(piece, LONGEST_UNREAD) for piece in dict.fromkeys(pieces)], MOST_PIECES)}."
        for opening, pieces in (("Taken only as names", names), ("Not read", unread))
        if pieces
    ]
    return [" ".join(sentences)] if sentences else []
