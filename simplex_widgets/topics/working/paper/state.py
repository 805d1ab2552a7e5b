"""What a student has entered, and what the last check found in it."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.formats.problems.reader import Reading
from simplex_widgets.formats.text import reading_of
from simplex_widgets.topics.working.ending import without_conclusion
from simplex_widgets.topics.working.ledger import Unchecked
from simplex_widgets.topics.working.reading import texts_of
from simplex_widgets.topics.working.report import CheckedWorking, checkable, checked_parts
from simplex_widgets.topics.working.statements import sentences_in

from .followers import Followers
from .grids import Spot, WorkingGrid, first_grid, grid_of

MOST_GRIDS = 40


class Pasted(NamedTuple):
    """A text as grids, with its conclusion, and the `remarks` in it that no grid has a place for."""

    grids: list[WorkingGrid]
    conclusion: str
    remarks: str


class Paper:
    """`pasted` is text that is not yet in grids. `marks` has those of each grid, from the last check."""

    def __init__(self, problem: str = "") -> None:
        self.grids, self.conclusion, self.pasted = [first_grid(None)], "", ""
        self.set_problem(problem)

    @property
    def is_blank(self) -> bool:
        return not (self.problem.strip() or self.has_working)

    @property
    def has_working(self) -> bool:
        return bool(self.conclusion or self.pasted.strip()) or not all(grid.is_blank for grid in self.grids)

    @property
    def lp(self) -> LP:
        if isinstance(self.reading, InputError):
            raise self.reading
        return self.reading

    def set_problem(self, text: str, form_of: str = "plain") -> None:
        self.problem, self.followers = text, Followers()
        self.reading: LP | InputError
        # Each line beside its reading, if the problem is typed as a problem and not as a tableau.
        self.typed_lines: Reading | None = None
        try:
            self.reading = checkable(text)
            with suppress(InputError):
                self.typed_lines = reading_of(text)
            if len(self.grids) == 1 and self.grids[0].is_blank:
                self.grids = [first_grid(self.reading, form_of)]
        except InputError as error:
            self.reading = error
        self.forget_check()

    def forget_check(self) -> None:
        self.checked: CheckedWorking | InputError | None = None
        self.marks: list[dict[Spot, str]] = []
        self.is_changed = False

    def marks_of(self, k: int) -> dict[Spot, str]:
        return self.marks[k] if 0 <= k < len(self.marks) else {}

    def check(self) -> CheckedWorking | InputError:
        self.forget_check()
        grids = self.grids[
            : max((k + 1 for k, grid in enumerate(self.grids) if not grid.is_blank), default=1)
        ]
        try:
            self.checked = self._checked(grids, self.conclusion)
        except InputError as error:
            self.checked = error
            if error.tableau and error.tableau <= len(grids) and error.line:
                grid = grids[error.tableau - 1]
                i = grid.lines[min(error.line, len(grid.lines)) - 1]
                self.marks = [*[{}] * (error.tableau - 1), {(i, j): "wrong" for j in range(grid.size[1])}]
        else:
            run = self.checked.run
            self.followers.reword(run)
            if self.pasted.strip():
                run.found.unjudged.append(
                    Unchecked(" ".join(self.pasted.split()), why="left in the box for pasting")
                )
            self.marks = [grid.marks(each, run.found) for grid, each in zip(grids, run.tableaux, strict=True)]
        return self.checked

    def grids_in(self, text: str) -> Pasted:
        texts, ending = without_conclusion(texts_of(text))
        whole = checked_parts(self.lp, texts, "")
        if len(whole.run.tableaux) > MOST_GRIDS:
            raise InputError(f"The widget holds {MOST_GRIDS} tableaux. For more, use sw.check_working.")
        grids = [grid_of(written, self.lp.objective_name) for written in whole.run.tableaux]
        with suppress(InputError):
            if _places(self._checked(grids, "")) == _places(whole):
                return Pasted(grids, "; ".join(each.text for each in sentences_in(ending)), _left_over(whole))
        raise InputError(
            "These tableaux do not fit the grids. sw.check_working(problem, text) takes them as they are."
        )

    def _checked(self, grids: list[WorkingGrid], conclusion: str) -> CheckedWorking:
        lp = self.lp
        for number, grid in enumerate(grids, 1):
            if grid.is_blank:
                raise InputError(f"Tableau {number} has no numbers in it yet.", tableau=number)
        result = checked_parts(lp, [grid.text for grid in grids], conclusion)
        if len(result.run.tableaux) != len(grids):
            raise InputError("A grid holds more than one tableau. Give each its own, with Add a tableau.")
        return result


def _places(r: CheckedWorking) -> list[tuple[int, object, object]]:
    return [(slip.tableau, slip.column, slip.kind) for slip in r.slips]


def _left_over(r: CheckedWorking) -> str:
    return "\n".join(remark.written for written in r.run.tableaux for remark in written.remarks)
