"""A model that a learner has written, as work that can be saved."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.widgets.kit.work import MovesWork, Work
from simplex_widgets.widgets.kit.work_file import released_fingerprint


@dataclass(frozen=True)
class ModelWork(Work):
    """Files of version 1 hold the model under "claim", beside an empty list of moves."""

    model: Any = None

    @classmethod
    def from_json(cls, record: Mapping[str, Any]) -> ModelWork:
        return cls(record.get("claim"))

    def as_json(self) -> dict[str, Any]:
        return MovesWork(claim=self.model).as_json()


def model_fingerprint(reference: LP) -> str:
    return released_fingerprint("model", reference)
