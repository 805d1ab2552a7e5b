"""Entered working as JSON, at version 1."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.widgets.kit.work import Work
from simplex_widgets.widgets.kit.work_file import OtherVersion, parsed

from .grids import SHAPES
from .state import MOST_GRIDS, Paper

FORMAT, VERSION = "simplex-widgets-working", 1
_DAMAGED = "The file is damaged, or is not saved working."

Record = dict[str, Any]


@dataclass(frozen=True)
class Papers(Work):
    """The record of the paper on show, and those of the papers that were `set_aside` for it."""

    shown: Record
    set_aside: list[Record] = field(default_factory=list)

    @property
    def is_blank(self) -> bool:
        return not self.set_aside and is_blank(self.shown)


class WorkingFile:
    """It writes and reads the copy that a browser keeps."""

    formats = (FORMAT,)

    def dumps(self, work: Papers, **more: object) -> str:
        return dumps(work.shown, set_aside=work.set_aside, **more)

    def work_in(self, record: Any) -> Papers:
        if record.get("version") != VERSION:
            raise OtherVersion(f"The file is not of version {VERSION}. A newer simplex_widgets may open it.")
        if not isinstance(others := record.get("set_aside", []), list):
            raise InputError(_DAMAGED)
        return Papers(_checked(record), list(map(_checked, others)))


def record_of(paper: Paper) -> Record:
    tableaux = [{"shape": grid.shape, "cells": [list(row) for row in grid.cells]} for grid in paper.grids]
    return {
        "problem": paper.problem,
        "tableaux": tableaux,
        "conclusion": paper.conclusion,
        "pasted": paper.pasted,
    }


def paper_in(record: Mapping[str, Any]) -> Paper:
    paper = Paper(record["problem"])
    paper.grids = [SHAPES[each["shape"]]([list(row) for row in each["cells"]]) for each in record["tableaux"]]
    paper.conclusion, paper.pasted = record["conclusion"], record["pasted"]
    return paper


def is_blank(record: Record) -> bool:
    return not record["problem"].strip() and paper_in(record).is_blank


def dumps(record: Record, **more: object) -> str:
    return json.dumps({"format": FORMAT, "version": VERSION, **record, **more}, ensure_ascii=False) + "\n"


def loads(text: str) -> Paper:
    try:
        record = parsed(text, WorkingFile.formats)
    except InputError:
        raise InputError(_DAMAGED) from None
    return paper_in(WorkingFile().work_in(record).shown)


def _checked(data: Any) -> Record:
    try:
        record = {part: data[part] for part in ("problem", "tableaux", "conclusion", "pasted")}
        tableaux, texts = data["tableaux"], (data["problem"], data["conclusion"], data["pasted"])
        has_grids = all(each["shape"] in SHAPES and _is_grid(each["cells"]) for each in tableaux)
        if has_grids and 0 < len(tableaux) <= MOST_GRIDS and all(isinstance(text, str) for text in texts):
            return record
    except (KeyError, TypeError):
        pass
    raise InputError(_DAMAGED)


def _is_grid(cells: Any) -> bool:
    is_table = isinstance(cells, list) and all(isinstance(row, list) for row in cells)
    return (
        is_table
        and len({len(row) for row in cells}) == 1
        and len(cells[0]) > 1
        and all(isinstance(cell, str) for row in cells for cell in row)
    )
