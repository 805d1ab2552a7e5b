"""The page of the revised method."""

from collections.abc import Iterator, Sequence
from typing import Any

from markupsafe import Markup

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.attempt import MODES
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two
from simplex_widgets.homework.mark import Mark
from simplex_widgets.plot.live import LiveScene, scene_or_reason
from simplex_widgets.plot.picture import first_picture
from simplex_widgets.plot.walk import Walk
from simplex_widgets.render.blocks import said_html, side_by_side, styled
from simplex_widgets.render.marks import Marks
from simplex_widgets.render.markup import joined, tag
from simplex_widgets.render.parts import Part
from simplex_widgets.render.problem import problem_table
from simplex_widgets.topics.pivoting import words as pivoting
from simplex_widgets.topics.pivoting.marking import CLAIMS
from simplex_widgets.widgets.board.display import Display
from simplex_widgets.widgets.board.markup import title
from simplex_widgets.widgets.board.message import race_of
from simplex_widgets.widgets.board.words import step_label
from simplex_widgets.widgets.kit import labels
from simplex_widgets.widgets.kit.actions import Action, Data, Offer, action
from simplex_widgets.widgets.kit.controls import button, canvas, field, menu, row, scroller
from simplex_widgets.widgets.kit.drawers import Drawers, GlossaryPanel
from simplex_widgets.widgets.kit.help import WRONG_TRY
from simplex_widgets.widgets.kit.steps_page import StepsPage
from simplex_widgets.widgets.kit.stills import stills
from simplex_widgets.widgets.kit.tools import FULL_SCREEN, MORE, Areas, Control
from simplex_widgets.widgets.kit.wire import Arrangement
from simplex_widgets.widgets.kit.work import MovesWork
from simplex_widgets.widgets.kit.work_file import WorkFile
from simplex_widgets.words import relaxation
from simplex_widgets.words.phrases import Explanation

from . import exported, hints, message, words
from .attempt import RevisedAttempt
from .basis import RevisedBasis, full_tableau
from .drawers import EtaPanel, StartPanel, UpdatePanel
from .marking import marked, revised_fingerprint, wrong_move_number
from .tables import both_tables

MOST_ROWS, MOST_COLUMNS = 30, 120


class RevisedPage(StepsPage[MovesWork]):
    """`claim` is the result that the learner has stated, and `feedback` is on show until the next action."""

    def __init__(self, attempt: RevisedAttempt, display: Display, has_plot: bool) -> None:
        self.attempt, self.display, self.start = attempt, display, attempt.steps[0].tableau
        if len(self.start.basis) > MOST_ROWS or len(self.start.variables) > MOST_COLUMNS:
            raise InputError(
                f"The widget shows up to {MOST_ROWS} rows and {MOST_COLUMNS} columns. For more, use revised(lp).run()."
            )
        self.picture = first_picture(full_tableau(self.start)) if has_plot else None
        self.claim: Any = None
        self.feedback: Explanation | None = None
        self.open_drawer: str | None = None
        self.drawers = Drawers(
            self, [StartPanel(attempt), UpdatePanel(attempt), EtaPanel(attempt), GlossaryPanel()]
        )
        self._file = WorkFile(MovesWork, revised_fingerprint(self.start))

    @property
    def judges(self) -> bool:
        """Test mode calls no choice right or wrong until a result is stated."""
        return self.attempt.mode != "test"

    @property
    def tells_result(self) -> bool:
        """The page says what the learner's numbers prove."""
        return self.judges

    @property
    def asks_result(self) -> bool:
        return not self.tells_result or bool(self.claim)

    @property
    def has_just_erred(self) -> bool:
        """The step on show is a wrong pivot."""
        pivot = self.attempt.now.verdict
        return pivot is not None and not pivot.lawful

    @property
    def history(self) -> RevisedAttempt:
        return self.attempt

    @property
    def moves(self) -> list[Move]:
        return self.attempt.moves

    @property
    def offers_hint(self) -> bool:
        return self.judges

    @property
    def offers_step(self) -> bool:
        return self.judges

    @property
    def can_step(self) -> bool:
        return self.attempt.can_step

    def give_hint(self) -> None:
        self.attempt.hint()

    def take_step(self) -> None:
        if self.offers_step:
            self.attempt.step()

    def listed_positions(self) -> Sequence[int]:
        return self.attempt.basis_positions

    def step_label(self, position: int) -> str:
        return step_label(self.attempt.steps, position, self.judges)

    @property
    def file(self) -> WorkFile[MovesWork]:
        return self._file

    def work(self) -> MovesWork:
        return MovesWork(self.moves, self.claim)

    def show(self, work: MovesWork) -> None:
        self.attempt.replay(work.checked_moves())
        self.claim, self.feedback = work.claim, None

    def mark(self, work: MovesWork) -> Mark:
        return marked(self.start, self.attempt.steering, work)

    def as_code(self) -> dict[str, object]:
        return super().as_code() | ({"claim": self.claim} if self.claim else {})

    @property
    def subject(self) -> object:
        """A price leaves the basis as it is, so a quick click on a second column still counts."""
        return self.attempt.tableau

    def offers(self) -> list[Offer]:
        return [*super().offers(), *self.drawers.offers()]

    def perform(self, action: Action, data: Data) -> Any:
        if not action.only_looks:
            self.feedback = None
        return super().perform(action, data)

    @property
    def counts_wrong_tries(self) -> bool:
        return self.judges

    @action(is_perishable=True)
    def price(self, data: Data) -> None:
        self.attempt.price(data["name"])

    @action(is_perishable=True)
    def enter(self, data: Data) -> bool:
        may = self.attempt.enter(data["name"])
        if self.counts_wrong_tries and not may:
            self.count_help(WRONG_TRY)
        return may

    @action(is_perishable=True)
    def pivot(self, data: Data) -> Verdict[RevisedBasis] | None:
        entering = self.attempt.stage.entering
        if data.get("entering", entering) != entering:
            return None
        verdict = self.attempt.leave(data["leaving"])
        if self.counts_wrong_tries and (self.attempt.refused or self.has_just_erred):
            self.count_help(WRONG_TRY)
        return verdict

    @action()
    def try_again(self, _: Data) -> None:
        self.attempt.take_back_fault()

    @action()
    def rebuild(self, _: Data) -> None:
        self.attempt.rebuild()

    @action()
    def phase_two(self, _: Data) -> None:
        self.attempt.start_phase_two()

    @action()
    def mode(self, data: Data) -> None:
        self.attempt.mode = data["value"]

    @action()
    def draft(self, data: Data) -> None:
        """Take the result as soon as it is chosen, so that what is saved is what is on show."""
        self.claim = data["value"] or None

    @action(checks=True)
    def state(self, data: Data) -> None:
        self.claim = data["claim"] or None
        if not (self.judges and self.tells_result) and self.claim not in CLAIMS:
            self.feedback = words.STATE_FIRST
            return
        mark = self.mark(self.work())
        advice = f" {pivoting.UNDO_TO_MEND}" if wrong_move_number(mark) else ""
        self.feedback = pivoting.on_mark(f"{mark}{advice}", is_right=not mark.mistake)
        if mark.mistake and self.claim:
            self.count_help(WRONG_TRY)
        # A result that is stated before any work would otherwise open the hints at no cost.
        if not self.judges and (self.moves or not mark.mistake):
            self.attempt.mode = "explore"

    def said(self) -> list[Explanation]:
        if self.feedback:
            return [self.feedback]
        return (
            message.message(self.attempt, self.tells_result)
            if self.judges
            else message.in_test_mode(self.attempt)
        )

    def text(self) -> str:
        return "\n".join([repr(self.attempt.tableau), *map(str, self.said())])

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        attempt, stage, here = self.attempt, self.attempt.stage, self.attempt.tableau
        yield from exported.walk_parts(attempt.basis_steps, self.judges)
        yield from exported.stage_parts(here, stage.priced, stage.entering)
        if self.judges and not here.is_feasible:
            yield str(words.on_infeasible_basis(here))
        if self.tells_result and attempt.has_proof:
            yield str(words.on_result(here, stage.entering))
        if self.claim:
            yield f"The result stated is: {self.claim}."
        yield from relaxation.note(here.lp)

    def still(self) -> Markup:
        said = said_html(*self.said(), *relaxation.aside(self.start.lp))
        told = tag("div", side_by_side(self._tables(clickable=False)), said, class_="sw-told")
        picture = self.picture if self.judges else None
        scenes = [scene_or_reason(lambda: picture.scene(self._walk()))] if picture else []
        return styled(side_by_side(told, stills(scenes)))

    @property
    def arrangement(self) -> Arrangement:
        return "board" if self.picture or self.asks_result else "bare"

    @property
    def size(self) -> str:
        return self.display.size

    def controls(self) -> list[Control]:
        modes = [Control("mode", "Settings", menu("Mode", self.mode, MODES, self.attempt.mode))]
        return [
            *super().controls(),
            Control("rebuild", "Steps", button("Rebuild B⁻¹", self.rebuild)),
            *(modes if self.judges else []),
            *self.drawers.controls(),
        ]

    def in_sight(self) -> Sequence[str]:
        return "undo", "hint", "step", MORE, FULL_SCREEN

    def disabled(self) -> list[Action]:
        return [*super().disabled(), *([] if self.attempt.tableau.etas else [self.rebuild])]

    def next_buttons(self) -> list[Markup]:
        attempt, pivot = self.attempt, self.attempt.now.verdict
        if is_ready_for_phase_two(attempt.tableau):
            return [button("Start Phase II", self.phase_two, style="primary")]
        if not self.judges or self.feedback:
            return []
        if 0 < attempt.hint_level < len(hints.ladder(attempt, self.tells_result)):
            return [button(labels.NEXT_HINT, StepsPage.hint, style="primary")]
        if attempt.is_astray or self.has_just_erred:
            return [button("Undo and try again", self.try_again, style="primary")]
        if pivot and not attempt.hint_level:
            return [button(UpdatePanel.title, Drawers.drawer, name=UpdatePanel.name)]
        return []

    def areas(self) -> Areas:
        return {
            "title": title(self.attempt.tableau, self.attempt.method.voice),
            "tableau": scroller(
                self._tables(clickable=True), style="sw-revised" if self.judges else "sw-revised sw-calm"
            ),
            "race": self._race(),
            "side": joined(self._picture_area(), self._result_box() if self.asks_result else None),
            "drawer": self.drawers.html(),
        }

    def scenes(self) -> dict[str, LiveScene]:
        if not self.picture or not self.judges:
            return {}
        return {"main": self.picture.live(self._walk(), is_clickable=False)}

    def _race(self) -> Markup | None:
        verdict = self.attempt.verdict
        is_told = self.judges and not self.feedback and not self.attempt.hint_level
        return race_of(verdict) if verdict and is_told else None

    def _picture_area(self) -> Markup | None:
        if not self.judges:
            return scroller(problem_table(self.start.lp))
        return canvas("main") if self.picture else None

    def _result_box(self) -> Markup:
        opening = f"{relaxation.subject(self.start.lp).capitalize()} is"
        choice = tag("label", f"{opening} ", field(opening, "claim", str(self.claim or ""), CLAIMS))
        check = button("Check my answer", self.state)
        return tag("div", row(choice), row(check), class_="sw-result", data_draft=self.draft.name)

    def _walk(self) -> Walk:
        attempt = self.attempt
        ghost = attempt.refused.after if attempt.refused else None
        return Walk(
            [full_tableau(step.tableau) for step in attempt.basis_steps],
            attempt.method,
            full_tableau(ghost) if ghost else None,
            proves=self.tells_result and attempt.has_proof,
        )

    def _tables(self, clickable: bool) -> list[Markup]:
        stage, refused = self.attempt.stage, self.attempt.refused
        marks = Marks(stage.entering, refused.leaving if refused else None, is_refused=True)
        return both_tables(stage.tableau, stage.priced, marks, clickable)
