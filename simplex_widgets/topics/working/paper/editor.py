"""All that the widget for working remembers, and each thing that a student can do to it."""

from __future__ import annotations

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.formats.grids import understood_problem
from simplex_widgets.render.problem import typeable_problem
from simplex_widgets.topics.working.report import CheckedWorking
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.cell_grid import block_of
from simplex_widgets.widgets.kit.problem_grid import ProblemGrid
from simplex_widgets.words.phrases import Explanation

from . import file, words
from .grids import FORMS, WorkingGrid, first_grid
from .pile import Pile
from .state import MOST_GRIDS, Paper

MOST_TYPED = 200_000


class EditorState:
    """`position` is 0 at the problem, and otherwise the number of the tableau on show."""

    position: int
    problem_grid: ProblemGrid | None

    def __init__(self, problem: str, working: str, name: str) -> None:
        paper = Paper(problem)
        paper.pasted = working
        self.pile, self.given_problem = Pile(paper, name), problem
        self.open_drawer: str | None = None
        self.paste_fault: InputError | None = None
        self.notice: Explanation | None = None
        self.form_of = "plain"
        self._opened()

    @property
    def paper(self) -> Paper:
        return self.pile.paper

    @property
    def grid(self) -> WorkingGrid:
        return self.paper.grids[self.position - 1]

    @action(only_looks=True)
    def found(self, data: Data) -> None:
        """The browser sends this when the widget appears, and whenever it holds a newer copy."""
        shown, self.pile.is_browser_blocked = self.paper, data["is_blocked"]
        if stored := data["copies"].get(self.pile.store.key):
            self.pile.meet(stored)
        if self.paper is not shown:
            self._opened()
            self.notice = None if self.paper.is_blank else words.IS_BACK

    @action(only_looks=True)
    def go_to(self, data: Data) -> None:
        self.position = max(0, min(int(data["position"]), len(self.paper.grids)))

    @action(only_looks=True)
    def undo(self, _: Data) -> None:
        """Page Up goes back, as on the board."""
        self.position = max(self.position - 1, 0)

    @action(only_looks=True)
    def forward(self, _: Data) -> None:
        self.position = min(self.position + 1, len(self.paper.grids))

    @action()
    def problem(self, data: Data) -> None:
        self.paper.set_problem(str(data["value"])[:MOST_TYPED], self.form_of)

    @action(only_looks=True)
    def problem_way(self, _: Data) -> None:
        """Change between the text box and a grid."""
        self.problem_grid = (
            None if self.problem_grid else ProblemGrid(understood_problem(self.paper.problem)[0])
        )

    @action()
    def cell(self, data: Data) -> None:
        if self._turn_to(data):
            self.grid.type(data)
            self.paper.marks_of(self.position - 1).pop(self.grid.place(data), None)
            self.paper.is_changed = True
        elif self.problem_grid:
            self.problem_grid.type(data)
            self._read_problem_grid()

    @action()
    def paste(self, data: Data) -> None:
        """Whole tableaux take the grid's place, and a block of numbers spreads over it."""
        if not self._turn_to(data):
            if self.problem_grid:
                self.problem_grid.paste(data)
                self._read_problem_grid()
            return
        text = str(data["value"])[:MOST_TYPED]
        if not _is_whole(text):
            self.grid.paste(data)
            self.paper.forget_check()
            return
        try:
            grids, ending, remarks = self.paper.grids_in(text)
        except InputError as error:
            self.paper.pasted, self.paste_fault, self.open_drawer = text, error, "paste"
            return
        at = self.position - 1
        self._set_grids(
            [*self.paper.grids[:at], *grids, *self.paper.grids[at + 1 :]], ending, self.grid.is_blank
        )
        self.paper.pasted = "\n".join(filter(None, [self.paper.pasted, remarks]))

    @action()
    def resize(self, data: Data) -> None:
        grid = self.grid if self.position else self.problem_grid
        if grid and "trim" in data:
            grid.trim()
        elif grid:
            grid.grow(int(data.get("rows", 0)), int(data.get("columns", 0)))
        self.paper.forget_check()
        if not self.position:
            self._read_problem_grid()

    @action()
    def form(self, data: Data) -> None:
        """Choose the layout of a first tableau that is still empty."""
        if self.grid.is_blank and data["value"] in FORMS:
            self.form_of, reading = data["value"], self.paper.reading
            self.paper.grids[0] = first_grid(reading if isinstance(reading, LP) else None, self.form_of)

    @action()
    def add(self, _: Data) -> None:
        grids = self.paper.grids
        if len(grids) >= MOST_GRIDS:
            raise InputError(f"The widget holds {MOST_GRIDS} tableaux.")
        if not grids[-1].is_blank:
            grids.append(grids[-1].following())
        self.position = len(grids)

    @action()
    def restrict(self, _: Data) -> None:
        """The tableau on show is copied to the end, with a row for a cut or a branch."""
        grids = [grid for grid in self.paper.grids if not grid.is_blank]
        if self.position and not self.grid.is_blank:
            self._set_grids([*grids, self.grid.with_new_slack()], "", loses_nothing=True)
            self.position, self.notice = len(self.paper.grids), words.ASK_RESTRICTION

    @action()
    def remove(self, _: Data) -> None:
        if self.position:
            grids = [grid for grid in self.paper.grids if grid is not self.grid]
            self.notice = None if self.grid.is_blank else words.REMOVED
            self._set_grids(grids or [self.grid.following()], "", self.grid.is_blank)
            self.position = min(self.position, len(self.paper.grids))

    @action()
    def conclude(self, data: Data) -> None:
        self.paper.conclusion, self.paper.is_changed = str(data["value"])[:1000], True

    @action()
    def pasted(self, data: Data) -> None:
        self.paper.pasted, self.paste_fault = str(data["value"])[:MOST_TYPED], None

    @action()
    def take_pasted(self, _: Data) -> None:
        try:
            grids, ending, remarks = self.paper.grids_in(self.paper.pasted)
        except InputError as error:
            self.paste_fault, self.open_drawer = error, "paste"
            return
        self.paper.pasted, self.open_drawer = "", None
        self._set_grids(grids, ending, not self.paper.has_working)
        self.paper.conclusion, self.paper.pasted = ending, remarks
        self.check.run(self, {})

    @action(only_looks=True)
    def check(self, _: Data) -> CheckedWorking | InputError:
        r = self.paper.check()
        if isinstance(r, CheckedWorking):
            self.position = r.slips[0].tableau if r.slips else len(r.run.tableaux)
        elif r is self.paper.reading or r.tableau:
            self.position = min(r.tableau or 0, len(self.paper.grids))
        return r

    @action()
    def clear(self, _: Data) -> None:
        self.pile.replace(Paper(self.given_problem))
        self._opened()

    @action()
    def bring_back(self, _: Data) -> None:
        self.pile.bring_back()
        self._opened()

    @action()
    def open_file(self, data: Data) -> None:
        self.pile.replace(file.loads(data["value"]))
        self._opened()

    def _opened(self) -> None:
        self.problem_grid = None
        self.position = len(self.paper.grids) if isinstance(self.paper.reading, LP) else 0

    def _turn_to(self, data: Data) -> int:
        """A cell's name begins with its tableau's number, so typing that arrives late goes to the right one."""
        self.go_to.run(self, {"position": str(data["name"]).split(",")[0]})
        return self.position

    def _read_problem_grid(self) -> None:
        if self.problem_grid:
            try:
                self.paper.set_problem(typeable_problem(self.problem_grid.read()))
            except InputError:
                self.paper.set_problem(self.problem_grid.text)

    def _set_grids(self, grids: list[WorkingGrid], conclusion: str, loses_nothing: bool) -> None:
        if len(grids) > MOST_GRIDS:
            raise InputError(f"The widget holds {MOST_GRIDS} tableaux.")
        if not loses_nothing:
            self.pile.put_aside(file.record_of(self.paper))
        self.paper.grids, self.paper.conclusion = grids, conclusion or self.paper.conclusion
        self.paper.forget_check()


def _is_whole(text: str) -> bool:
    """It has a heading, markup, equations or several tableaux, where a block has only rows."""
    if any(mark in text for mark in ("\\", "<", "=")) or "\n\n" in text.replace("\r", "").strip():
        return True
    block = block_of(text)
    return len(block) > 2 and sum(cell[:1].isalpha() for cell in block[0]) > 2
