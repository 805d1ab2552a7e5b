"""A checked model as the parts of an export. Like the report, it never shows the reference."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from simplex_widgets.render.parts import Heading, Part, Verbatim

from .matching import with_opposite
from .words import said

if TYPE_CHECKING:
    from .report import CheckedModel


def model_parts(m: CheckedModel) -> Iterator[Part]:
    yield Heading("Your model")
    # The check may have turned yes-or-no variables round, and turning them again gives the learner's own.
    yield Verbatim(m.typed.strip("\n")) if m.typed else with_opposite(m.attempt, m.opposite)
    yield from said(m)
