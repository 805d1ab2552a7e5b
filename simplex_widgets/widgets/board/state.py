"""All that a pivoting board remembers. `actions` changes it, and everything else only reads it."""

from dataclasses import replace
from typing import NamedTuple

from simplex_widgets.core.errors import unknown
from simplex_widgets.core.simplex.attempt import MODES, Attempt
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.layouts import LAYOUTS, Layout
from simplex_widgets.core.tableau.phases import is_in_region
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.plot.picture import first_picture
from simplex_widgets.plot.walk import Walk, walk_of
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.voice import Voice

from .display import Display

PARTS = ("rhs", "cost", "column", "objective")
MOST_DUAL_SIZE = 30


class Selection(NamedTuple):
    """A number or a heading that was asked about."""

    part: str
    variable: str


def has_dual(t: Tableau) -> bool:
    """A row that the method has added belongs to no dual variable."""
    lp, has_added_row = t.lp, any(column.kind == "added" for column in t.form.columns)
    return (
        lp.has_objective
        and 0 < len(lp.b) <= MOST_DUAL_SIZE
        and len(lp.c) <= MOST_DUAL_SIZE
        and not has_added_row
    )


class Board:
    """`selection`, `notice` and `shows_before` last for one action."""

    modes: tuple[str, ...] = MODES

    def __init__(self, attempt: Attempt[Tableau], display: Display, plot: bool | str = True) -> None:
        if isinstance(plot, str) and plot != "matplotlib":
            raise unknown("plot", plot, ["True", "False", "'matplotlib'"])
        self.display, self.has_plot, self.uses_matplotlib = display, bool(plot), plot == "matplotlib"
        self.layouts = LAYOUTS | {display.layout.name: display.layout}
        self.wants_dual = False
        self.has_autoplay = True
        # An exercise's problem is not the learner's to change.
        self.is_problem_set = False
        # In a question, the outcome is kept back until it has been stated, and so are x and z if they are asked for.
        self.withholds_result = self.withholds_values = False
        self.open_drawer: str | None = None
        # Which picture is on show under the dual's tableau.
        self.dual_picture = "dual"
        self.open(attempt)

    def open(self, attempt: Attempt[Tableau]) -> None:
        """Show another attempt, of this problem or a different one."""
        self.attempt, self.picture = attempt, first_picture(attempt.tableau)
        self.window = (0, 0)
        self.settle()

    def settle(self) -> None:
        """Drop what belonged to the last action."""
        self.selection: Selection | None = None
        self.notice: Explanation | None = None
        self.shows_before = False
        self.is_playing = False

    def catch_up(self) -> None:
        """Runs after every action, for a board with state that follows from the attempt's."""

    @property
    def tableau(self) -> Tableau:
        return self.attempt.tableau

    @property
    def layout(self) -> Layout:
        return self.display.layout

    @property
    def voice(self) -> Voice:
        return self.attempt.method.voice

    @property
    def reveals(self) -> bool:
        """False in test mode, where nothing is given away until a result is stated."""
        return self.attempt.mode != "test"

    @property
    def shows_picture(self) -> bool:
        """From a start outside the region, a picture would tell whether there is a region at all."""
        gives_away = self.withholds_result and not is_in_region(self.attempt.steps[0].tableau)
        return self.has_plot and self.reveals and not gives_away

    @property
    def announces(self) -> bool:
        """It may say what a tableau proves."""
        return self.reveals and not self.withholds_result

    @property
    def drawn_walk(self) -> Walk:
        walk = walk_of(self.attempt)
        return (
            replace(walk, proves=False, names_points=not self.withholds_values)
            if self.withholds_result
            else walk
        )

    @property
    def shows_dual(self) -> bool:
        return self.wants_dual and self.announces and has_dual(self.tableau)

    @property
    def last_pivot(self) -> Verdict[Tableau] | None:
        """The pivot that led to the tableau on show."""
        return self.attempt.steps[self.attempt.position].verdict

    @property
    def has_ratio_row(self) -> bool:
        """A method that chooses rows has its ratios under the tableau, and room is kept for them."""
        t = self.tableau
        return t.has_objective and any(self.attempt.method.may_choose(t, x) for x in t.basis[:1])

    @property
    def chosen(self) -> str | None:
        """The selected variable, if the method could begin a pivot by choosing it."""
        if self.selection is None:
            return None
        part, variable = self.selection
        names_its_line = part == "column" or part == ("rhs" if variable in self.tableau.basis else "cost")
        return variable if names_its_line and self.attempt.method.may_choose(self.tableau, variable) else None

    @property
    def rising(self) -> str | None:
        """The non-basic variable whose column is chosen."""
        return None if self.chosen in self.tableau.basis else self.chosen
