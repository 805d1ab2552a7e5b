"""The page of the revised method."""

from functools import partial

from markupsafe import Markup

from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.layouts import STANDARD, Layout
from simplex_widgets.core.tableau.phases import has_found_start, is_ready_for_phase_two
from simplex_widgets.plot.live import LiveScene, scene_or_reason
from simplex_widgets.plot.picture import first_picture
from simplex_widgets.plot.walk import Walk
from simplex_widgets.render.blocks import said_html, side_by_side, styled, titled
from simplex_widgets.render.marks import Marks
from simplex_widgets.render.markup import tag
from simplex_widgets.render.parts import Part
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.board.markup import title
from simplex_widgets.widgets.board.message import race_of
from simplex_widgets.widgets.board.words import step_label
from simplex_widgets.widgets.kit.actions import Action, Data, Offer, action
from simplex_widgets.widgets.kit.controls import button, canvas, scroller
from simplex_widgets.widgets.kit.drawers import Drawers, GlossaryPanel
from simplex_widgets.widgets.kit.page import Chips, Page, chips_of
from simplex_widgets.widgets.kit.stills import stills
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, MORE, Areas, Control, tool_areas
from simplex_widgets.widgets.kit.wire import Arrangement
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.primal.phases import end_of_phase_one, why_artificials
from simplex_widgets.words.symbols import name, number

from . import words
from .attempt import RevisedAttempt
from .basis import RevisedBasis, full_tableau
from .drawers import EtaPanel, StartPanel, UpdatePanel
from .tables import columns_table, inverse_table


class RevisedPage(Page):
    def __init__(self, attempt: RevisedAttempt, display: Display, has_plot: bool) -> None:
        self.attempt, self.display = attempt, display
        self.picture = first_picture(full_tableau(attempt.tableau)) if has_plot else None
        self.open_drawer: str | None = None
        self.drawers = Drawers(
            self, [StartPanel(attempt), UpdatePanel(attempt), EtaPanel(attempt), GlossaryPanel()]
        )

    @property
    def arrangement(self) -> Arrangement:
        return "board" if self.picture else "bare"

    @property
    def size(self) -> str:
        return self.display.size

    def offers(self) -> list[Offer]:
        return [*super().offers(), *self.drawers.offers()]

    @property
    def subject(self) -> object:
        return self.attempt.tableau

    @action(is_perishable=True)
    def price(self, data: Data) -> None:
        self.attempt.price(data["name"])

    @action(is_perishable=True)
    def enter(self, data: Data) -> bool:
        return self.attempt.enter(data["name"])

    @action(is_perishable=True)
    def pivot(self, data: Data) -> Verdict[RevisedBasis] | None:
        entering = self.attempt.stage.entering
        return self.attempt.leave(data["leaving"]) if data.get("entering", entering) == entering else None

    @action()
    def step(self, _: Data) -> None:
        self.attempt.step()

    @action()
    def rebuild(self, _: Data) -> None:
        self.attempt.rebuild()

    @action()
    def phase_two(self, _: Data) -> None:
        self.attempt.start_phase_two()

    @action()
    def undo(self, _: Data) -> None:
        self.attempt.undo()

    @action()
    def reset(self, _: Data) -> None:
        self.attempt.reset()

    @action()
    def go_to(self, data: Data) -> None:
        self.attempt.go_to(int(data["position"]))

    @action()
    def forward(self, _: Data) -> None:
        """A clicker's "next": the pivot that was undone, or else the rule's next part."""
        if self.attempt.position + 1 < len(self.attempt.steps):
            self.attempt.redo()
        else:
            self.attempt.step()

    def said(self) -> list[Explanation]:
        attempt, stage, here = self.attempt, self.attempt.stage, self.attempt.tableau
        explain = attempt.method.voice.explain
        if attempt.refused:
            return [explain(attempt.refused, STANDARD, False)]
        said = [explain(attempt.verdict, STANDARD, True)] if attempt.verdict and attempt.is_untouched else []
        if not attempt.position and attempt.is_untouched and here.form.artificials:
            said.append(why_artificials(here))
        if stage.entering and not attempt.asked:
            return [words.on_entering(here, stage.entering, has_found_start(here))]
        if has_found_start(here):
            return [*said, end_of_phase_one(here, STANDARD)]
        said += [words.on_price(here, attempt.asked)] if attempt.asked else []
        if len(stage.priced) < len(here.nonbasic):
            return said if attempt.asked else [*said, words.on_multipliers(here)]
        if not here.improving():
            return [*said, words.on_priced_out(here)]
        return said or [words.ALL_PRICED]

    def text(self) -> str:
        return "\n".join([repr(self.attempt.tableau), *map(str, self.said())])

    def export_parts(self, layout: Layout) -> list[Part]:
        return [self.attempt.tableau.lp, *map(str, self.said())]

    def still(self) -> Markup:
        said = said_html(*self.said(), *relaxation.aside(self.attempt.tableau.lp))
        told = tag("div", side_by_side(self._tables(False)), said, class_="sw-told")
        picture = self.picture
        return styled(
            side_by_side(
                told, stills([scene_or_reason(lambda: picture.scene(self._walk()))] if picture else [])
            )
        )

    def areas(self) -> Areas:
        attempt, here = self.attempt, self.attempt.tableau
        controls = [
            Control("undo", "Steps", button("Undo", self.undo)),
            Control("step", "Steps", button("Step", self.step)),
            Control("reset", "Steps", button("Reset", self.reset)),
            Control("rebuild", "Steps", button("Rebuild B⁻¹", self.rebuild)),
            *self.drawers.controls(),
        ]
        has_pivoted = attempt.refused or (attempt.verdict and attempt.is_untouched)
        return {
            "title": title(here, attempt.method.voice),
            **tool_areas(controls, ["undo", "step", MORE, FULL_SCREEN]),
            "tableau": scroller(self._tables(True), style="sw-revised"),
            "race": race_of(attempt.verdict) if attempt.verdict and has_pivoted else None,
            "next": self._next_button(),
            "side": canvas("main") if self.picture else None,
            "drawer": self.drawers.html(),
        }

    def chips(self) -> Chips:
        return chips_of(
            len(self.attempt.steps), self.attempt.position, partial(step_label, self.attempt.steps)
        )

    def disabled(self) -> list[Action]:
        at_start = [self.undo, self.reset] if not self.attempt.position and self.attempt.is_untouched else []
        return at_start if self.attempt.tableau.etas else [*at_start, self.rebuild]

    def scenes(self) -> dict[str, LiveScene]:
        return {"main": self.picture.live(self._walk(), is_clickable=False)} if self.picture else {}

    def _next_button(self) -> Markup | None:
        if is_ready_for_phase_two(self.attempt.tableau):
            return button("Start Phase II", self.phase_two, style="primary")
        if self.attempt.verdict and self.attempt.verdict.lawful and self.attempt.is_untouched:
            return button(UpdatePanel.title, Drawers.drawer, name=UpdatePanel.name)
        return None

    def _walk(self) -> Walk:
        attempt, stage = self.attempt, self.attempt.stage
        ghost = attempt.refused.after if attempt.refused else None
        # An optimum is proved once every column is priced, and a ray once its column has entered.
        is_proved = len(stage.priced) == len(stage.here.nonbasic) and stage.here.is_optimal
        is_proved = is_proved or (
            stage.entering is not None and stage.entering == stage.here.unbounded_column
        )
        return Walk(
            list(map(full_tableau, attempt.tableaux)),
            attempt.method,
            full_tableau(ghost) if ghost else None,
            is_proved,
        )

    def _tables(self, clickable: bool) -> list[Markup]:
        stage, refused, here = self.attempt.stage, self.attempt.refused, self.attempt.tableau
        marks = Marks(stage.entering, refused.leaving if refused else None, is_refused=True)
        return [
            titled("Columns to price", columns_table(here, stage.priced, stage.entering, clickable)),
            titled(
                f"The basis, with {name(here.objective_name)} = {number(here.objective)}",
                inverse_table(here, marks, clickable),
            ),
        ]
