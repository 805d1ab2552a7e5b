"""The help that a learner has had with one question."""

from __future__ import annotations

from dataclasses import asdict, dataclass


@dataclass(frozen=True)
class Help:
    """A wrong try is one that was refused or explained at once.

    The count `is_complete` unless some of the work was done where none was kept: in code, or in an earlier release.
    """

    hints: int = 0
    answers_shown: int = 0
    wrong_tries: int = 0
    is_complete: bool = True

    @classmethod
    def from_json(cls, record: object) -> Help:
        """A count that is missing or damaged is not known. It never stops the work from being opened."""
        if not isinstance(record, dict):
            return UNKNOWN
        counts = [record.get(part) for part in ("hints", "answers_shown", "wrong_tries")]
        hints, shown, tries = (count if type(count) is int and count >= 0 else None for count in counts)
        is_complete = record.get("is_complete") is True and None not in (hints, shown, tries)
        return cls(hints or 0, shown or 0, tries or 0, is_complete)

    def as_json(self) -> dict[str, object]:
        return asdict(self)

    @property
    def was_used(self) -> bool:
        return bool(self.hints or self.answers_shown or self.wrong_tries)

    def plus(self, more: Help) -> Help:
        return Help(
            self.hints + more.hints,
            self.answers_shown + more.answers_shown,
            self.wrong_tries + more.wrong_tries,
            self.is_complete,
        )

    def merged(self, other: Help) -> Help:
        """Two copies of one answer have at least the help that either records."""
        return Help(
            max(self.hints, other.hints),
            max(self.answers_shown, other.answers_shown),
            max(self.wrong_tries, other.wrong_tries),
            self.is_complete and other.is_complete,
        )


NO_HELP, UNKNOWN = Help(), Help(is_complete=False)
HINT, ANSWER_SHOWN, WRONG_TRY = Help(hints=1), Help(answers_shown=1), Help(wrong_tries=1)
