"""Saved work: a small JSON file, version 1."""

from __future__ import annotations

import hashlib
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.attempt import checked_moves
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.saving import FilePath, write_atomically

FORMAT, VERSION, MAX_BYTES = "simplex-widgets-work", 1, 1_000_000


@dataclass(frozen=True)
class Work:
    """`claim`, `x` and `z` are as the learner gave them, and are checked only by marking."""

    moves: list[Move]
    claim: Any = None
    x: Any = None
    z: Any = None


def fingerprint(start: Tableau) -> str:
    """Names a problem and its first basis. It is stored, so its recipe must never change."""
    lp = start.lp
    numbers = [str(a) for row in (lp.c, *lp.A, lp.b, *lp.bounds, [lp.constant]) for a in row]
    parts = [lp.sense, lp.relations, start.variables, start.basis, start.phase, numbers]
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:16]


def dumps(start: Tableau, work: Work) -> str:
    return (
        json.dumps(
            {"format": FORMAT, "version": VERSION, "problem": fingerprint(start), **vars(work)}, default=str
        )
        + "\n"
    )


def loads(start: Tableau, text: str | bytes) -> Work:
    if len(text) > MAX_BYTES:
        raise InputError(f"The file is larger than {MAX_BYTES:,} bytes, so it is not saved work.")
    try:
        data = json.loads(text.removeprefix("\ufeff") if isinstance(text, str) else text)
    except (ValueError, RecursionError):
        raise InputError("The file is damaged: it is not valid JSON.") from None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError("The file is not saved simplex work.")
    if data.get("version") != VERSION:
        raise InputError(f"The file is not of version {VERSION}. A newer simplex_widgets may open it.")
    if data.get("problem") != fingerprint(start):
        raise InputError("The file holds work on another problem, or from another start.")
    return Work(checked_moves(data.get("moves", "")), data.get("claim"), data.get("x"), data.get("z"))


def load(start: Tableau, path: FilePath) -> Work:
    try:
        with Path(path).open("rb") as file:
            return loads(start, file.read(MAX_BYTES + 1))
    except OSError as error:
        raise InputError(f"Cannot read {Path(path).name}: {error.strerror}.") from None


def save(start: Tableau, work: Work, path: FilePath) -> None:
    """Replaces only earlier work on the same problem."""
    if Path(path).exists():
        try:
            load(start, path)
        except InputError as error:
            raise InputError(f"{Path(path).name} is left as it is; choose another name. {error}") from None
    write_atomically(path, dumps(start, work))
