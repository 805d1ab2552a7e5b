"""A learner's walk through a problem: its pivots, mode and hints. It needs no Jupyter."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Generic

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.history import History
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.basis import AnyBasis, Move, Pick
from simplex_widgets.core.tableau.phases import is_ready_for_phase_two, phase_two
from simplex_widgets.core.tableau.tableau import Tableau

from .method import method_named
from .rules import AnyRule, Draw, RuleLike
from .verdict import Verdict

MODES = ("explore", "guided", "test")
HINT_LEVELS = 3


@dataclass(frozen=True)
class Step(Generic[AnyBasis]):
    """A tableau, and the pivot that led to it: None for the start and for the change to Phase II.

    `pivots` counts the pivots from the start.
    """

    tableau: AnyBasis
    verdict: Verdict[AnyBasis] | None = None
    pivots: int = 0


def checked_moves(moves: Iterable[Move]) -> list[Move]:
    """`moves` as a list of pairs of names, or the error that says which is not one."""
    if isinstance(moves, str | dict | set) or not isinstance(moves, Iterable):
        raise InputError("The moves must be a list of (entering, leaving) pairs, such as [('x1', 'x4')].")
    listed = list(moves)
    for number, move in enumerate(listed, 1):
        if not (isinstance(move, tuple | list) and len(move) == 2 and all(isinstance(n, str) for n in move)):
            raise InputError(
                f"Move {number} is {move!r}, but the moves must be a list of (entering, leaving) pairs, "
                "such as [('x1', 'x4')]."
            )
    return [(entering, leaving) for entering, leaving in listed]


def cycle_in(walk: Sequence[Step[AnyBasis]]) -> list[Move]:
    """Return the lawful pivots that came back to the last basis without moving, if the walk ends in such a loop."""
    seen: dict[frozenset[str], int] = {}
    start = None
    for k, step in enumerate(walk):
        verdict, basis = step.verdict, frozenset(step.tableau.basis)
        is_stalling = verdict is not None and verdict.kind == verdict.stalling_kind
        start = seen.get(basis) if is_stalling else None
        # Counting starts afresh after a cycle, as the way out may pass through the same bases.
        seen = seen if is_stalling and start is None else {}
        seen[basis] = k
    loop = [] if start is None else walk[start + 1 :]
    return [step.verdict.move for step in loop if step.verdict]


class Attempt(History[Step[AnyBasis]]):
    """The history of a learner's pivots, with the mode, the rule and the hints that go with it.

    `refused` is the verdict of the last click if it was not carried out, until anything else happens.
    """

    def __init__(
        self,
        start: AnyBasis,
        mode: str = "explore",
        moves: Iterable[Move] = (),
        *,
        rule: RuleLike = None,
        method: str = "two-phase",
        seed: int | str | None = None,
    ) -> None:
        self.method = method_named(method)
        self.mode = mode
        self.rule = rule
        self.seed = seed
        self.method.admit(start)
        super().__init__(Step(self.method.ordered(start)))
        self.refused: Verdict[AnyBasis] | None = None
        self.hint_level = 0
        self.replay(moves)

    @property
    def mode(self) -> str:
        return self._mode

    @mode.setter
    def mode(self, mode: str) -> None:
        if mode not in MODES:
            raise unknown("mode", mode, MODES)
        self._mode = mode

    @property
    def rule(self) -> AnyRule | None:
        return self._rule

    @rule.setter
    def rule(self, rule: RuleLike) -> None:
        self._rule = None if rule is None else self.method.rule(rule)

    @property
    def lp(self) -> LP:
        return self.tableau.lp

    @property
    def tableau(self) -> AnyBasis:
        return self.now.tableau

    @property
    def tableaux(self) -> list[AnyBasis]:
        return [step.tableau for step in self.walk]

    @property
    def pivots(self) -> int:
        return self.now.pivots

    @property
    def moves(self) -> list[Move]:
        return [step.verdict.move for step in self.walk if step.verdict]

    @property
    def verdict(self) -> Verdict[AnyBasis] | None:
        """The verdict to show: of a refused click, or else of the pivot that led here."""
        return self.refused or self.now.verdict

    @property
    def outcome(self) -> str | None:
        return self.method.outcome(self.tableau)

    @property
    def has_ended(self) -> bool:
        """This tableau settles what the method set out to do."""
        return self.method.has_goal(self.tableau) and self.outcome is not None

    @property
    def needs_fallback(self) -> bool:
        """The method cannot start here, and has another to offer."""
        return bool(self.method.fallback) and not self.position and not self.method.applies(self.tableau)

    @property
    def cycle(self) -> list[Move]:
        return cycle_in(self.walk)

    def judge(self, entering: str, leaving: str) -> Verdict[AnyBasis]:
        return self.method.verdict(self.tableau, entering, leaving, self.rule, self.draw)

    def click(self, entering: str, leaving: str, starts_phase_two: bool = False) -> Verdict[AnyBasis]:
        """Judge a pivot, and carry it out if the mode allows. A finished Phase I allows none."""
        self.tableau.entry(entering, leaving)  # an unknown name must change nothing
        if starts_phase_two and not {entering, leaving} & set(self.tableau.form.artificials):
            self.start_phase_two()
        verdict = self.judge(entering, leaving)
        if self.allows(verdict):
            self._pivot(verdict)
        else:
            self.refused, self.hint_level = verdict, 0
        return verdict

    def allows(self, verdict: Verdict[AnyBasis]) -> bool:
        before = verdict.before
        # A pivot in a finished Phase I could not be told from one of Phase II when the moves are replayed.
        if verdict.after is None or is_ready_for_phase_two(before):
            return False
        if self.mode != "guided" or verdict.lawful or not self.method.applies(before):
            return True
        return verdict.kind == "sideways" and before.is_optimal and verdict.entry > 0

    def replay(self, moves: Iterable[Move]) -> None:
        """Make `moves` the walk, in any mode. If one cannot be made, the walk stays as it was."""
        kept = self.steps[:], self.position
        listed = checked_moves(moves)
        self.steps, self.position = self.steps[:1], 0
        for number, (entering, leaving) in enumerate(listed, 1):
            try:
                self.start_phase_two()
                self.tableau.pivot(entering, leaving)
                verdict = self.judge(entering, leaving)
                if verdict.after is None:
                    raise InputError(f"{entering} is basic already.")
            except InputError as error:
                self.steps, self.position = kept
                raise InputError(f"Move {number}, {(entering, leaving)}, cannot be made. {error}") from None
            self._pivot(verdict)
        if listed:
            self.start_phase_two()
        self.go_to(self.position)

    def start_phase_two(self) -> bool:
        """Change to Phase II if Phase I is finished; says whether it was."""
        ready = is_ready_for_phase_two(self.tableau)
        if ready:
            self.append(Step(phase_two(self.tableau), pivots=self.pivots))
        return ready

    def next_choice(self) -> Pick | None:
        """What the rule (or, with none, a rule that always ends) would do now."""
        return self.method.suggest(self.tableau, self.rule, self.draw)

    def hinted_choice(self) -> Pick | None:
        """What a hint speaks of, and marks."""
        return self.method.proof(self.tableau) or self.next_choice()

    @property
    def can_step(self) -> bool:
        choice = self.next_choice()
        return is_ready_for_phase_two(self.tableau) or bool(choice and all(choice))

    def step(self) -> bool:
        """Take the rule's next step; says whether there was one."""
        if self.start_phase_two():
            return True
        entering, leaving = self.next_choice() or (None, None)
        if entering is None or leaving is None:
            self.go_to(self.position)
            return False
        self._pivot(self.judge(entering, leaving))
        return True

    def hint(self) -> int:
        """Ask for the next hint, from a nudge (1) to the step itself."""
        self.refused = None
        self.hint_level = min(self.hint_level + 1, HINT_LEVELS)
        return self.hint_level

    def go_to(self, position: int) -> None:
        super().go_to(position)
        self.refused, self.hint_level = None, 0

    @property
    def draw(self) -> Draw:
        return Draw(self.seed, self.pivots)

    def _pivot(self, verdict: Verdict[AnyBasis]) -> None:
        assert verdict.after is not None
        self.append(Step(self.method.ordered(verdict.after), verdict, self.pivots + 1))


def attempt_at(
    problem: LP | Tableau,
    mode: str = "explore",
    moves: Iterable[Move] = (),
    *,
    rule: RuleLike = None,
    method: str = "two-phase",
    seed: int | str | None = None,
) -> Attempt[Tableau]:
    """An attempt with full tableaux, from the method's own start or from a given tableau."""
    return Attempt(
        method_named(method).first_tableau(problem), mode, moves, rule=rule, method=method, seed=seed
    )
