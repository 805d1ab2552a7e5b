"""The pivot that a student marks with a ring, a star or an arrow."""

from __future__ import annotations

import re

from .choice import check_choice
from .findings import Findings
from .following import FollowedWorking
from .interpreted import InterpretedTableau
from .ledger import Unchecked, place_of
from .written import RHS, WrittenRow

_ROW_ARROW = re.compile(r"<-+|-+>|[←⇐⟵⬅→⟶⇒]|\\(?:[lL]ong)?(?:[lL]eft|[rR]ight)arrow|\\gets")
_COLUMN_ARROW = re.compile(r"[↑↓]|\\(?:up|down)arrow")
ANOTHER_PIVOT = "it is marked, but the next tableau comes from another pivot"
NO_PIVOT = "it is marked, but is not taken for a pivot"
NO_LEAVING_ROW = "no right pivot is in this row"
NO_COLUMN = "the column that it points to is not read"


def check_marks(run: FollowedWorking) -> None:
    """A mark is the pivot that was made, or is judged as a choice of its own, or is listed as not checked."""
    for now in {now.written.number: now for now in run.followed}.values():
        _check_tableau(now, run.found)
    run.found.slips.sort(key=lambda slip: slip.tableau)


def _check_tableau(now: InterpretedTableau, found: Findings) -> None:
    written = now.written
    made = [place for place in found.pivots if place.tableau == written.number]
    rows = {row.line.row.place.at: k for k, row in enumerate(now.rows)}
    rings = [(line, x) for line in written.lines for x in line.ringed if x in line.values]
    is_after_slip = any(slip.tableau <= written.number for slip in found.slips)

    def judged(k: int, column: str) -> Findings:
        trial = Findings(comes_after_slip=is_after_slip)
        check_choice(now, (k, column), trial)
        return trial

    def leave(text: str, line: WrittenRow, why: str) -> None:
        found.unjudged.append(Unchecked(text, written.number, line.title, why=why))

    for line, x in rings:
        k = rows.get(line.row.place.at)
        if place_of(written, line, x) in made:
            continue
        if k is None or x == RHS or x in now.basis or not now.goal or not line.values[x]:
            leave(line.texts[x], line, NO_PIVOT)
        elif made:
            leave(line.texts[x], line, ANOTHER_PIVOT)
        else:
            found.take(judged(k, x))
    for at, k in rows.items():
        row = now.rows[k]
        if not (arrow := _ROW_ARROW.search(row.line.row.place.written)):
            continue
        columns = [x for _, x in rings if x in now.nonbasic] or now.may_enter
        if made and all(place.row != at for place in made):
            leave(arrow[0], row.line, ANOTHER_PIVOT)
        elif not made and not (
            now.goal and any(row.values.get(x) and not judged(k, x).slips for x in columns)
        ):
            leave(arrow[0], row.line, NO_LEAVING_ROW)
    if not rings and (arrow := _COLUMN_ARROW.search(_with_next_lines(now))):
        found.unjudged.append(Unchecked(arrow[0], written.number, why=NO_COLUMN))


def _with_next_lines(now: InterpretedTableau) -> str:
    """The tableau's rows, with its heading and any line of bare marks just above or below it."""
    first, last = now.written.lines[0].row.place, now.written.lines[-1].row.place
    above, below = first.source[: first.at].rsplit("\n", 3)[-3:], last.source[last.end :].split("\n", 2)[:2]
    heading = [line for line in above[-2:-1] if "</" not in line]
    marks = [line for line in (*above, *below) if not re.search(r"[^\W_]", _COLUMN_ARROW.sub("", line))]
    return "".join([*heading, first.source[first.at : last.end], *marks])
