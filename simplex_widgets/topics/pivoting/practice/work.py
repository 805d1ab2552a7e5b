"""What a student has typed into the blanks of a question, as work that can be saved."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.tableau.layouts import LAYOUTS, Layout, layout_named
from simplex_widgets.widgets.kit.work import Work


@dataclass(frozen=True)
class FilledBlanks(Work):
    """The `answers` are in the order of the blanks. They are marked in the `layout` in which they were written."""

    answers: Any = field(default_factory=list)
    layout: Layout | None = None

    @classmethod
    def from_json(cls, record: Mapping[str, Any]) -> FilledBlanks:
        stored = record.get("layout")
        try:
            layout = Layout(**stored) if isinstance(stored, dict) else stored and layout_named(stored)
        except TypeError:
            raise InputError("The file is damaged: its layout cannot be read.") from None
        return cls(cls(record.get("answers")).texts(), layout or None)

    def as_json(self) -> dict[str, Any]:
        layout = self.layout and (
            self.layout.name if self.layout in LAYOUTS.values() else asdict(self.layout)
        )
        return {"answers": self.texts(), "layout": layout}

    @property
    def is_blank(self) -> bool:
        return self._count_filled() == 0

    @property
    def is_finished(self) -> bool:
        return isinstance(self.answers, list | tuple) and 0 < self._count_filled() == len(self.answers)

    def texts(self) -> list[str]:
        if not isinstance(self.answers, list | tuple):
            raise InputError("Give the answers as a list, row by row.")
        return ["" if answer is None or answer is ... else str(answer) for answer in self.answers]

    def _count_filled(self) -> int:
        """What is not a list counts as one answer, so that it is told what is wrong."""
        return (
            sum(bool(text.strip()) for text in self.texts()) if isinstance(self.answers, list | tuple) else 1
        )
