"""What is being typed in the editor, as text or in a grid, and what it reads as."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.formats.grids import printed_cells, tableau_cells, understood_problem
from simplex_widgets.formats.problems.reader import Reading
from simplex_widgets.formats.tableaux.building import TypedTableau
from simplex_widgets.formats.tableaux.equations import are_equations
from simplex_widgets.formats.tableaux.reader import read_tableau
from simplex_widgets.formats.tableaux.readings import OtherReading
from simplex_widgets.formats.tableaux.usual import USUAL_LAYOUT, USUAL_SENSE
from simplex_widgets.formats.text import is_tableau, reading_of
from simplex_widgets.render.problem import typeable_problem
from simplex_widgets.render.text import tableau_text
from simplex_widgets.widgets.kit.actions import Data
from simplex_widgets.widgets.kit.cell_grid import CellGrid
from simplex_widgets.widgets.kit.problem_grid import ProblemGrid
from simplex_widgets.widgets.kit.tableau_grid import TableauGrid
from simplex_widgets.words.symbols import GOALS

WAYS = {"text": "Text", "problem": "Problem grid", "tableau": "Tableau grid"}


class Drafts:
    """Each way of typing keeps its own draft, until the one on show has been changed and is left for it."""

    def __init__(self, start: Tableau) -> None:
        self.start, self.way, self.left_out = start, "text", list[str]()
        # How a tableau is to be read. A blank is worked out.
        self.settings = {"sense": "", "layout": "", "slacks": ""}
        self.text = (
            f"{GOALS[start.lp.sense]}\n{tableau_text(start)}"
            if start.form.printed
            else typeable_problem(start.lp.replace(notes=()))
        )
        self.grids: dict[str, CellGrid] = {}
        self.is_changed = False
        self.stale: set[str] = set()
        self.problem_text: Reading | None = None if start.form.printed else reading_of(self.text)
        # A typed tableau as it is read before any switch, and those of its other readings that are switched on.
        self.typed: TypedTableau | None = None
        self.switched: list[OtherReading] = []
        self.reading: LP | Tableau | InputError = start if start.form.printed else start.lp

    @property
    def grid(self) -> CellGrid:
        return self.grids[self.way]

    @property
    def holds_tableau(self) -> bool:
        if self.way != "text":
            return self.way == "tableau"
        return not isinstance(self.reading, LP) and (is_tableau(self.text) or _is_dictionary(self.text))

    def paste(self, data: Data) -> None:
        if isinstance(self.grid, TableauGrid) and self.grid.whole_tableau(data):
            self.settings = dict.fromkeys(self.settings, "")
        self.grid.paste(data)
        self.changed()

    def changed(self) -> None:
        self.is_changed, self.stale = True, set(WAYS) - {self.way}
        self.read()

    def switch(self, number: int) -> None:
        """Take up one of the other readings of a typed tableau, or leave it again."""
        others = self.typed.other_readings if self.typed else []
        self.is_changed = True
        self.stale |= set(WAYS) - {self.way, "text"}
        chosen = others[number : number + 1]
        # Readings that set the same argument exclude each other.
        kept = [
            each for each in self.switched if not any(each.arguments.keys() & x.arguments for x in chosen)
        ]
        self.read([*kept, *(each for each in chosen if each not in self.switched)])

    def read(self, switched: Sequence[OtherReading] = ()) -> None:
        self.problem_text, self.typed, self.switched = None, None, list(switched)
        try:
            self.reading = self._read()
        except InputError as error:
            self.reading = error

    def _read(self) -> LP | Tableau:
        grid = self.grids.get(self.way)
        if isinstance(grid, ProblemGrid):
            return grid.read()
        if grid is None:
            try:
                self.problem_text = reading_of(self.text)
                return self.problem_text.lp
            except InputError:
                if not is_tableau(self.text) and not _is_dictionary(self.text):
                    raise
        sense, layout, slacks = self.settings.values()
        text = grid.text if grid else self.text
        arguments: dict[str, Any] = {
            "layout": layout or USUAL_LAYOUT,
            "sense": sense or USUAL_SENSE,
            "slacks": slacks.replace(",", " ").split() or None,
        }
        self.typed = read_tableau(text, **arguments)
        for other in self.switched:
            arguments |= other.arguments
        return (read_tableau(text, **arguments) if self.switched else self.typed).tableau

    def turn_to(self, way: str) -> None:
        if way not in WAYS:
            raise unknown("way of typing", way, WAYS)
        self.left_out = []
        if way == "text" and way not in self.stale and self.way == "tableau":
            self.settings = dict.fromkeys(self.settings, "")
        if way == "text" and way in self.stale:
            self.text = typeable_problem(self.reading) if isinstance(self.reading, LP) else self.grid.text
        elif way != "text" and (way in self.stale or way not in self.grids):
            self.grids[way] = self._problem_grid() if way == "problem" else self._tableau_grid()
        self.stale.discard(way)
        self.way = way
        self.read()

    def _problem_grid(self) -> CellGrid:
        reading = self.reading
        if isinstance(reading, Tableau):
            return ProblemGrid((reading.form.printed and reading.form.printed.original) or reading.lp)
        if isinstance(reading, LP) or self.holds_tableau:
            return ProblemGrid(reading if isinstance(reading, LP) else None)
        lp, self.left_out = understood_problem(self.text)
        return ProblemGrid(lp)

    def _tableau_grid(self) -> CellGrid:
        reading = self.reading
        if isinstance(reading, InputError):
            if self.holds_tableau and (cells := printed_cells(self.text)):
                return TableauGrid(cells)
            reading = self.start
        t = reading if isinstance(reading, Tableau) else reading.start("big-m")
        self.settings |= {"sense": t.sense, "layout": "standard"}
        return TableauGrid(tableau_cells(t))


def _is_dictionary(text: str) -> bool:
    return are_equations(text) and not any(sign in text for sign in "<>≤≥")
