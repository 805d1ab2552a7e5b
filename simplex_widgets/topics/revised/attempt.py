"""A learner's way through the revised method: price, pick a column, pick a row."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.simplex.attempt import Attempt, Step, cycle_in
from simplex_widgets.core.simplex.rules import RuleLike
from simplex_widgets.core.simplex.verdict import Verdict
from simplex_widgets.core.tableau.basis import Move, Pick
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two

from .basis import RevisedBasis
from .choices import may_enter, proves_result, require_feasible


@dataclass(frozen=True)
class Stage(Step[RevisedBasis]):
    """A step between two pivots: a price, the choice of a column, or a fresh inverse."""

    priced: tuple[str, ...] = ()
    entering: str | None = None
    just_priced: str | None = None


class RevisedAttempt(Attempt[RevisedBasis]):
    """Each price and each choice of a column is a step of the history, as each pivot is.

    `asked` is the column whose price is being told, and `refused_column` is one that was just kept from entering.
    `steering` is the rule that Step and the hints follow. It is not `rule`, so a verdict is on the pivot alone.
    """

    def __init__(
        self, start: RevisedBasis, mode: str = "guided", moves: Iterable[Move] = (), rule: RuleLike = None
    ) -> None:
        require_feasible(start)
        super().__init__(start, mode, moves)
        self.steering = None if rule is None else self.method.rule(rule)

    @property
    def stage(self) -> Stage:
        now = self.now
        return now if isinstance(now, Stage) else Stage(now.tableau, pivots=now.pivots)

    @property
    def is_untouched(self) -> bool:
        """Nothing has been done yet at this basis."""
        return not isinstance(self.now, Stage)

    @property
    def basis_positions(self) -> list[int]:
        """These are the places of the start, the pivots and the change to Phase II, undone ones too."""
        return [k for k, step in enumerate(self.steps) if not isinstance(step, Stage)]

    @property
    def basis_steps(self) -> list[Step[RevisedBasis]]:
        """This is the walk without its stages."""
        return [step for step in self.walk if not isinstance(step, Stage)]

    @property
    def cycle(self) -> list[Move]:
        return cycle_in(self.basis_steps)

    @property
    def unpriced(self) -> list[str]:
        return [variable for variable in self.tableau.nonbasic if variable not in self.stage.priced]

    @property
    def has_proof(self) -> bool:
        """The prices and the column u that are on show settle the problem."""
        return proves_result(self.tableau, self.stage.priced, self.stage.entering)

    @property
    def is_astray(self) -> bool:
        """The basis is infeasible, or the column that was chosen may not enter."""
        here, entering = self.tableau, self.stage.entering
        return not here.is_feasible or (entering is not None and not may_enter(here, entering))

    def allows(self, verdict: Verdict[RevisedBasis]) -> bool:
        return verdict.lawful if self.mode == "guided" else super().allows(verdict)

    def next_choice(self) -> Pick | None:
        if not self.tableau.is_feasible:
            return None
        return self.method.choose(self.tableau, self.method.rule(self.steering), self.draw)

    def rows_by_rule(self, entering: str) -> list[str]:
        """Return the variables that may leave for this improving column. A random rule fixes none."""
        here, rule = self.tableau, self.steering
        tied = here.leaving_choices(entering)
        if rule is None or not rule.repeats:
            return list(tied)
        return [row for row in tied if self.method.verdict(here, entering, row, rule, self.draw).follows_rule]

    def price(self, variable: str) -> None:
        self.tableau.form.index(variable)
        if variable in self.tableau.basis:
            raise InputError(f"{variable} is basic, so its price is 0. Price a non-basic variable.")
        priced = tuple(dict.fromkeys((*self.stage.priced, variable)))
        self._move_on(replace(self.stage, priced=priced, just_priced=variable))
        self.asked: str | None = variable

    def enter(self, variable: str) -> bool:
        """Choose the entering column, and say whether it may enter. Guided mode takes no other."""
        self.price(variable)
        may = may_enter(self.tableau, variable)
        if may or (self.mode != "guided" and not is_ready_for_phase_two(self.tableau)):
            self._move_on(replace(self.stage, entering=variable, just_priced=None))
            self.asked = None
        else:
            self.refused_column: str | None = variable
        return may

    def leave(self, variable: str) -> Verdict[RevisedBasis]:
        if self.stage.entering is None:
            raise InputError("Choose the entering variable first.")
        return self.click(self.stage.entering, variable)

    @property
    def can_step(self) -> bool:
        entering, leaving = self.next_choice() or (None, None)
        has_more = self.unpriced or leaving or (entering and entering != self.stage.entering)
        return is_ready_for_phase_two(self.tableau) or (self.tableau.is_feasible and bool(has_more))

    def step(self) -> bool:
        """Do the next part of the iteration by the rule: price every column, or choose one, or pivot."""
        if not self.can_step:
            self.go_to(self.position)
            return False
        if self.start_phase_two():
            return True
        entering, leaving = self.next_choice() or (None, None)
        if self.unpriced:
            self._move_on(replace(self.stage, priced=self.tableau.nonbasic, just_priced=None))
        elif entering and entering != self.stage.entering:
            self.enter(entering)
        elif leaving:
            self.leave(leaving)
        return True

    def rebuild(self) -> None:
        if self.tableau.etas:
            self._move_on(replace(self.stage, tableau=self.tableau.rebuilt(), just_priced=None))

    def take_back_fault(self) -> None:
        """Undo the last step, and then as many more as it takes to be on the method's way again."""
        self.undo()
        while self.is_astray:
            self.undo()

    def go_to(self, position: int) -> None:
        super().go_to(position)
        self.asked, self.refused_column = self.stage.just_priced, None

    def _move_on(self, stage: Stage) -> None:
        """A stage leaves the basis as it is, so the pivots that were undone can still be redone after it."""
        if replace(stage, just_priced=self.stage.just_priced) == self.stage:
            self.go_to(self.position)
            return
        next_basis = next((k for k in self.basis_positions if k > self.position), len(self.steps))
        undone = self.steps[next_basis:]
        self.append(stage)
        self.steps += undone
