"""A learner's way through the revised method: price, pick a column, pick a row."""

from dataclasses import dataclass, replace

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.attempt import Attempt, Step
from simplex_widgets.core.simplex.rules import RuleLike
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Pick
from simplex_widgets.core.tableau.phases import drive_out_moves, has_found_start

from .basis import RevisedBasis


@dataclass(frozen=True)
class Stage:
    """One moment between two pivots."""

    here: RevisedBasis
    priced: tuple[str, ...] = ()
    entering: str | None = None


class RevisedAttempt(Attempt[RevisedBasis]):
    """An attempt that makes only lawful pivots, each in stages. `asked` is the column last clicked."""

    def __init__(self, start: RevisedBasis, rule: RuleLike = None) -> None:
        if not start.is_feasible:
            raise InputError("This basis is infeasible, so the revised method cannot start from it.")
        # The stages gone through at each step, by its position.
        self._stages: dict[int, list[Stage]] = {}
        super().__init__(start, "guided", rule=None)
        self._steering = self.method.rule(rule)

    @property
    def stage(self) -> Stage:
        stages = self._stages.get(self.position)
        return stages[-1] if stages else Stage(self.steps[self.position].tableau)

    @property
    def tableau(self) -> RevisedBasis:
        return self.stage.here

    @property
    def is_untouched(self) -> bool:
        """Nothing has been done since the last pivot."""
        return not self._stages.get(self.position)

    def allows(self, verdict: Verdict[RevisedBasis]) -> bool:
        return verdict.lawful

    def next_choice(self) -> Pick | None:
        return self.method.choose(self.tableau, self._steering, self.draw)

    def price(self, name: str) -> None:
        stage = self.stage
        stage.here.form.index(name)
        if name in stage.here.basis:
            raise InputError(f"{name} is basic, so its price is 0. Price a non-basic variable.")
        self._move_on(stage if name in stage.priced else replace(stage, priced=(*stage.priced, name)))
        self.asked: str | None = name

    def enter(self, name: str) -> bool:
        """Choose the entering column; says whether it may enter."""
        self.price(name)
        here = self.tableau
        may = name in dict(drive_out_moves(here)) if has_found_start(here) else here.gain_rate(name) > 0
        if may:
            self._move_on(replace(self.stage, entering=name))
        return may

    def leave(self, name: str) -> Verdict[RevisedBasis]:
        if self.stage.entering is None:
            raise InputError("Choose the entering variable first.")
        self.asked = None
        return self.click(self.stage.entering, name)

    def step(self) -> bool:
        """Do the next part of the iteration by the rule: price every column, or choose one, or pivot."""
        stage, (entering, leaving) = self.stage, self.next_choice() or (None, None)
        if self.start_phase_two():
            return True
        if len(stage.priced) < len(stage.here.nonbasic):
            self._move_on(replace(stage, priced=stage.here.nonbasic))
        elif entering and stage.entering != entering:
            self.enter(entering)
        elif leaving:
            self.leave(leaving)
        else:
            return False
        return True

    def rebuild(self) -> None:
        self._move_on(replace(self.stage, here=self.tableau.rebuilt()))

    def go_to(self, position: int) -> None:
        super().go_to(position)
        self.asked = None

    def undo(self) -> None:
        if self.is_untouched:
            super().undo()
        else:
            self._stages[self.position].pop()
            self.go_to(self.position)

    def reset(self) -> None:
        self._stages.pop(0, None)
        super().reset()

    def append(self, step: Step[RevisedBasis]) -> None:
        self._stages = {k: stages for k, stages in self._stages.items() if k <= self.position}
        super().append(step)

    def _move_on(self, stage: Stage) -> None:
        if stage != self.stage:
            self._stages.setdefault(self.position, []).append(stage)
        self.go_to(self.position)
