"""The page of the revised method."""

from __future__ import annotations

from html import escape
from typing import cast

from ..core import phases
from ..core.revised_attempt import RevisedAttempt
from ..core.revised_run import pivot_counts
from ..core.tableau import Tableau
from ..render import revised as shown
from ..render.explain import explain
from ..render.explain_state import state, why_artificials
from ..render.html import lines_html, matrix_html, side_by_side, styled
from ..render.phrases import Explanation, objective
from ..render.symbols import name, number
from ..render.working import clearing
from .controls import button, row
from .page import Data, Page, Section

MOST_ETAS = 6


def _titled(title: str, markup: str, style: str = "") -> str:
    return f'<div class="{style}"><div class="sw-title">{escape(title)}</div><div class="sw-scroll">{markup}</div></div>'


class RevisedBoard(Page):
    perishable = ("pivot", "enter", "price")

    def __init__(self, attempt: RevisedAttempt) -> None:
        self.attempt = attempt

    @property
    def subject(self) -> object:
        return self.attempt.stage.here

    def explanations(self) -> list[Explanation]:
        attempt, stage = self.attempt, self.attempt.stage
        # The wording of Phase I reads only what every kind of basis offers.
        here, as_tableau = stage.here, cast(Tableau, stage.here)
        said = [explain(attempt.verdict)] if attempt.verdict else []
        if attempt.verdict and not attempt.verdict.lawful:
            return said
        if len(attempt.stages) == 1 and here.form.artificials:
            said.append(why_artificials(as_tableau))
        if stage.entering and not attempt.asked:
            return [shown.on_entering(here, stage.entering, phases.has_found_start(here))]
        if phases.has_found_start(here):
            return [*said, state(as_tableau)]
        said += [shown.on_price(here, attempt.asked)] if attempt.asked else []
        if len(stage.priced) + len(here.basis) < len(here.variables):
            return said if attempt.asked else [*said, shown.on_multipliers(here)]
        if not here.improving():
            return [*said, shown.on_priced_out(here)]
        return said or [
            Explanation("Every column is priced.", "Click an improving price to let its variable enter.")
        ]

    def status(self) -> str:
        return "".join(part.html() for part in self.explanations())

    def text(self) -> str:
        return "\n".join([repr(self.attempt.stage.here), *map(str, self.explanations())])

    def static_html(self) -> str:
        stage = side_by_side(*self._tables(False))
        return styled(stage + self.status())

    def sections(self) -> list[Section]:
        here, can_undo = self.attempt.stage.here, len(self.attempt.stages) > 1
        toolbar = row(
            button("Undo", "undo", enabled=can_undo),
            button("Reset", "reset", enabled=can_undo),
            button("Step", "step"),
            button("Rebuild B⁻¹", "rebuild", enabled=bool(here.etas)),
            button("Start Phase II", "phase_two", style="primary") * phases.is_ready_for_phase_two(here),
        )
        columns, inverse = self._tables(True)
        return [
            Section("toolbar", toolbar, "top"),
            Section("columns", columns, "stage"),
            Section("inverse", inverse, "stage"),
            Section("working", self._working()),
            Section("etas", self._etas()),
        ]

    def _tables(self, clickable: bool) -> tuple[str, str]:
        stage, verdict = self.attempt.stage, self.attempt.verdict
        here, ringed = stage.here, verdict.leaving if verdict and not verdict.lawful else None
        phase = {"one": "Phase I · ", "two": "Phase II · "}.get(here.phase, "")
        return (
            _titled(
                "The problem's non-basic columns",
                shown.columns_table(here, list(stage.priced), stage.entering, clickable),
            ),
            _titled(
                f"{phase}{here.sense}imise {objective(here)} · now {number(here.objective)}",
                shown.inverse_table(here, stage.entering, ringed, clickable),
            ),
        )

    def _working(self) -> str:
        if not self.attempt.stage.pivoted:
            return ""
        before, (entering, leaving) = self.attempt.stage.pivoted
        table = _titled(
            "[B⁻¹ | u] before the last pivot", shown.inverse_table(before, entering, leaving), "sw-before"
        )
        operations = lines_html(
            "Reduce u to a unit column", clearing(before.column(entering), before.row_of(leaving))
        )
        counts = escape(shown.counts_text(pivot_counts(before, entering, leaving)))
        return f'<div class="sw-working">{table}{operations}</div><p>{counts}</p>'

    def _etas(self) -> str:
        here = self.attempt.stage.here
        if not here.etas:
            return ""
        labels = [name(f"E{k}") for k in range(1, len(here.etas) + 1)]
        matrices = [(label, eta.matrix) for label, eta in zip(labels, here.etas, strict=True)][-MOST_ETAS:]
        matrices += [("Their product", here.eta_product)] * (len(labels) > 1)
        tables = "".join(_titled(label, matrix_html(matrix), "sw-before") for label, matrix in matrices)
        product = "".join(labels) if len(labels) <= MOST_ETAS else f"{labels[0]}…{labels[-1]}"
        return (
            f"<p><strong>The eta file.</strong> Each E is the identity with u in the pivot's column. "
            f'B = B₀{product}, where B₀ is the basis last inverted afresh.</p><div class="sw-working">{tables}</div>'
        )

    def on_price(self, data: Data) -> None:
        self.attempt.price(data["name"])

    def on_enter(self, data: Data) -> None:
        self.attempt.enter(data["name"])

    def on_pivot(self, data: Data) -> None:
        if data["entering"] == self.attempt.stage.entering:
            self.attempt.leave(data["leaving"])

    def on_step(self, _: Data) -> None:
        self.attempt.step()

    def on_rebuild(self, _: Data) -> None:
        self.attempt.rebuild()

    def on_phase_two(self, _: Data) -> None:
        self.attempt.start_phase_two()

    def on_undo(self, _: Data) -> None:
        self.attempt.undo()

    def on_reset(self, _: Data) -> None:
        self.attempt.reset()
