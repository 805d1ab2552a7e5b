"""What a learner has done on one problem, as plain data that can be saved and marked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from typing import Any, TypeVar

from simplex_widgets.core.simplex.attempt import checked_moves

from .help import UNKNOWN, Help

AnyWork = TypeVar("AnyWork", bound="Work")


@dataclass(frozen=True)
class Work:
    """A subclass has fields that JSON can hold, each with an empty default.

    Each part is as the learner gave it, and may be of any type, so the marking must check it.
    """

    # The sheet sets these two, and the file stores them, so a chapter need not.
    help: Help = field(default=UNKNOWN, kw_only=True, compare=False, repr=False)
    is_unchecked: bool = field(default=False, kw_only=True, compare=False, repr=False)

    @classmethod
    def part_names(cls) -> list[str]:
        return [part.name for part in fields(cls) if not part.kw_only]

    @classmethod
    def from_json(cls: type[AnyWork], record: Mapping[str, Any]) -> AnyWork:
        return cls(**{name: record[name] for name in cls.part_names() if name in record})

    def as_json(self) -> dict[str, Any]:
        """Return the parts to store, or raise an InputError if they could not be read again."""
        return {name: getattr(self, name) for name in self.part_names()}

    @property
    def is_blank(self) -> bool:
        return all(_is_empty(getattr(self, name)) for name in self.part_names())

    @property
    def is_finished(self) -> bool:
        """The learner has come to an end, rightly or not."""
        return not self.is_blank


@dataclass(frozen=True)
class MovesWork(Work):
    """The moves that were made, as pairs of texts, with the result that was claimed and its values."""

    moves: Any = field(default_factory=list)
    claim: Any = None
    x: Any = None
    z: Any = None

    @classmethod
    def from_json(cls, record: Mapping[str, Any]) -> MovesWork:
        return cls(
            checked_moves(record.get("moves", "")), record.get("claim"), record.get("x"), record.get("z")
        )

    def as_json(self) -> dict[str, Any]:
        return super().as_json() | {"moves": self.checked_moves()}

    @property
    def is_finished(self) -> bool:
        return bool(self.claim)

    def checked_moves(self) -> list[tuple[str, str]]:
        """Return the moves, or raise the InputError that says which is not one. A blank in code is no move."""
        return [] if self.moves is None or self.moves is ... else checked_moves(self.moves)


def _is_empty(part: object) -> bool:
    return part is None or part is ... or (isinstance(part, str | list | tuple | dict) and not part)
