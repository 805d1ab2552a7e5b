"""A learner's way through the revised method: price, pick a column, pick a row."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

from .basis import Move
from .errors import InputError
from .methods import PRIMAL
from .phases import drive_out_moves, has_found_start, is_ready_for_phase_two, phase_two
from .revised import RevisedBasis
from .rules import Draw, RuleLike
from .tableau import Tableau
from .verdict import Verdict, judge_primal


@dataclass(frozen=True)
class Stage:
    """One moment of an iteration. `pivoted` is the basis and the move that led to `here`."""

    here: RevisedBasis
    priced: tuple[str, ...] = ()
    entering: str | None = None
    pivoted: tuple[RevisedBasis, Move] | None = None
    moves: tuple[Move, ...] = ()


class RevisedAttempt:
    """Only lawful pivots are made. `verdict` is on the last row clicked, and `asked` is the last column."""

    def __init__(self, start: RevisedBasis, rule: RuleLike = None) -> None:
        if not start.is_feasible:
            raise InputError("This basis is infeasible, so the revised method cannot start from it.")
        self.stages, self.rule = [Stage(start)], PRIMAL.rule(rule)
        self.verdict: Verdict | None = None
        self.asked: str | None = None

    @property
    def stage(self) -> Stage:
        return self.stages[-1]

    def price(self, name: str) -> None:
        stage = self.stage
        stage.here.form.index(name)
        if name in stage.here.basis:
            raise InputError(f"{name} is basic, so its price is 0. Price a non-basic variable.")
        self._go(stage if name in stage.priced else replace(stage, priced=(*stage.priced, name)))
        self.asked = name

    def enter(self, name: str) -> bool:
        """Choose the entering column; says whether it may enter."""
        self.price(name)
        here = self.stage.here
        may = name in dict(drive_out_moves(here)) if has_found_start(here) else here.gain_rate(name) > 0
        if may:
            self._go(replace(self.stage, entering=name))
        return may

    def leave(self, name: str) -> Verdict:
        stage = self.stage
        if stage.entering is None:
            raise InputError("Choose the entering variable first.")
        # A verdict reads only what every kind of basis offers.
        verdict = judge_primal(cast(Tableau, stage.here), stage.entering, name)
        if verdict.lawful:
            move = stage.entering, name
            self._go(Stage(stage.here.pivot(*move), pivoted=(stage.here, move), moves=(*stage.moves, move)))
        self.verdict, self.asked = verdict, None
        return verdict

    def start_phase_two(self) -> None:
        if is_ready_for_phase_two(self.stage.here):
            self._go(Stage(phase_two(self.stage.here), moves=self.stage.moves))

    def step(self) -> None:
        """Do the next part of the iteration by the rule: price every column, or choose one, or pivot."""
        stage, here = self.stage, self.stage.here
        nonbasic = tuple(name for name in here.variables if name not in here.basis)
        choice = PRIMAL.choose(here, self.rule, Draw(step=len(stage.moves)))
        if is_ready_for_phase_two(here):
            self.start_phase_two()
        elif len(stage.priced) < len(nonbasic):
            self._go(replace(stage, priced=nonbasic))
        elif choice and choice[0] and stage.entering != choice[0]:
            self.enter(choice[0])
        elif choice and choice[1]:
            self.leave(choice[1])

    def rebuild(self) -> None:
        self._go(replace(self.stage, here=self.stage.here.rebuilt()))

    def undo(self) -> None:
        del self.stages[max(len(self.stages) - 1, 1) :]
        self.verdict = self.asked = None

    def reset(self) -> None:
        del self.stages[1:]
        self.verdict = self.asked = None

    def _go(self, stage: Stage) -> None:
        if stage != self.stage:
            self.stages.append(stage)
        self.verdict = self.asked = None
