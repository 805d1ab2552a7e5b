"""The page of the revised method."""

from markupsafe import Markup

from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.layouts import STANDARD
from simplex_widgets.core.tableau.phases import has_found_start, is_ready_for_phase_two
from simplex_widgets.render.blocks import lines_html, said_html, side_by_side, styled, title_html
from simplex_widgets.render.html import matrix_html
from simplex_widgets.render.markup import tag
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import button, row, scroller
from simplex_widgets.widgets.kit.page import Page, Section, Still
from simplex_widgets.words.phrases import Explanation
from simplex_widgets.words.primal.phases import end_of_phase_one, why_artificials
from simplex_widgets.words.symbols import GOALS, name, number
from simplex_widgets.words.working import clearing

from . import words
from .attempt import RevisedAttempt
from .basis import RevisedBasis
from .run import pivot_counts
from .tables import columns_table, inverse_table

MOST_ETAS = 6


def _titled(title: str, markup: Markup, style: str = "") -> Markup:
    return tag("div", title_html(title), scroller(markup), class_=style)


class RevisedPage(Page):
    def __init__(self, attempt: RevisedAttempt) -> None:
        self.attempt = attempt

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

    def said(self) -> list[Explanation]:
        attempt, stage, here = self.attempt, self.attempt.stage, self.attempt.tableau
        explain = attempt.method.voice.explain
        if attempt.refused:
            return [explain(attempt.refused, STANDARD)]
        said = [explain(attempt.verdict, STANDARD)] if attempt.verdict and attempt.is_untouched else []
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

    def still(self) -> Still:
        return Still(styled(side_by_side(self._tables(False)), said_html(*self.said())))

    def sections(self) -> list[Section]:
        here, can_undo = self.attempt.tableau, self.attempt.position > 0 or not self.attempt.is_untouched
        toolbar = row(
            button("Undo", self.undo, enabled=can_undo),
            button("Reset", self.reset, enabled=can_undo),
            button("Step", self.step),
            button("Rebuild B⁻¹", self.rebuild, enabled=bool(here.etas)),
            button("Start Phase II", self.phase_two, style="primary")
            if is_ready_for_phase_two(here)
            else None,
        )
        columns, inverse = self._tables(True)
        return [
            Section("toolbar", toolbar, "top"),
            Section("columns", columns, "stage"),
            Section("inverse", inverse, "stage"),
            Section("working", self._working()),
            Section("etas", self._etas()),
        ]

    def _tables(self, clickable: bool) -> tuple[Markup, Markup]:
        stage, refused, here = self.attempt.stage, self.attempt.refused, self.attempt.tableau
        goal = f"{GOALS[here.sense]} {name(here.objective_name)}"
        caption = filter(
            None, [self.attempt.method.voice.caption(here), goal, f"now {number(here.objective)}"]
        )
        return (
            _titled(
                "The problem's non-basic columns",
                columns_table(here, stage.priced, stage.entering, clickable),
            ),
            _titled(
                " · ".join(caption),
                inverse_table(here, stage.entering, refused.leaving if refused else None, clickable),
            ),
        )

    def _working(self) -> Markup:
        v = self.attempt.walk[-1].verdict
        if v is None:
            return Markup()
        table = _titled("[B⁻¹ | u] before the last pivot", inverse_table(v.before, *v.move), "sw-before")
        operations = clearing(v.before.column(v.entering), v.before.row_of(v.leaving))
        counts = tag("p", words.counts_text(pivot_counts(v.before, *v.move)))
        return side_by_side(table, lines_html("Reduce u to a unit column", operations)) + counts

    def _etas(self) -> Markup:
        here = self.attempt.tableau
        if not here.etas:
            return Markup()
        matrices = [(name(f"E{k}"), eta.matrix) for k, eta in enumerate(here.etas, 1)][-MOST_ETAS:]
        if len(here.etas) > 1:
            matrices.append(("Their product", here.eta_product))
        tables = [_titled(label, matrix_html(matrix), "sw-before") for label, matrix in matrices]
        return said_html(words.on_etas(len(here.etas), MOST_ETAS)) + side_by_side(tables)
