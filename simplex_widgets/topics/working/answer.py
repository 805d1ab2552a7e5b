"""What a student's working comes to: how the problem that was set stands, and the values that it gives."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from simplex_widgets.core.problem.lp import LP

from .following import FollowedWorking
from .outcome import outcome_of, own_values
from .posing import primal_values
from .statements import NO_OPTIMUM
from .tree import WorkedNode, best_whole
from .written import Values

_BY_DUAL = {"optimal": "optimal", "unbounded": "infeasible", "infeasible": NO_OPTIMUM}


@dataclass(frozen=True)
class Answer:
    """What one relaxation's last tableau gives. With no cut and no branch, that is the last tableau of all."""

    run: FollowedWorking
    node: WorkedNode

    @property
    def lp(self) -> LP:
        """The problem that was set, in the student's names."""
        return self.run.posing.given if self.run.posing.is_dual else self.node.last.form.lp

    @cached_property
    def outcome(self) -> str | None:
        outcome = outcome_of(self.node.last)
        return _BY_DUAL.get(outcome or "") if self.run.posing.is_dual else outcome

    @property
    def objective_name(self) -> str:
        """The objective's key among the values."""
        return self.node.last.form.lp.objective_name

    @cached_property
    def own(self) -> Values:
        """The answer is given in the student's own numbers."""
        return own_values(self.node.last) | self._of_primal(is_exact=False)

    @cached_property
    def exact(self) -> Values:
        """With no slip and no rounding, if the basis is one of the problem's."""
        t = self.node.last.exact
        if t is None:
            return {}
        real = {
            self.objective_name: t.form.lp.constant
            + sum(c * x for c, x in zip(t.form.lp.c, t.coordinates, strict=True))
        }
        return {**t.x, **t.point, **real, **self._of_primal(is_exact=True)}

    @property
    def fractional(self) -> list[str]:
        """The variables that must be whole and are not."""
        values = self.own | self.exact
        return [x for x in self.lp.integer if x in values and getattr(values[x], "denominator", 1) > 1]

    def _of_primal(self, is_exact: bool) -> Values:
        return primal_values(self.run.posing, self.node.last, is_exact) if self.run.posing.is_dual else {}


def last_answer(run: FollowedWorking) -> Answer:
    assert run.node is not None
    return Answer(run, run.node)


def best_answers(run: FollowedWorking) -> list[Answer]:
    """After cuts or branches, those with the best whole point so far."""
    return [Answer(run, node) for node in best_whole(run.nodes)] if len(run.nodes) > 1 else []


def is_settled(run: FollowedWorking) -> bool:
    """Every part of the tree is shown to hold no whole point, or none better than the best."""
    return run.nodes[0].is_closed(next(iter(best_whole(run.nodes)), None))
