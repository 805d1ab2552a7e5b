"""Solve a problem, keeping every step and a proof of the answer."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

from simplex_widgets import conveniences
from simplex_widgets.core.limits import MAX_PIVOTS
from simplex_widgets.core.problem.certificate import Certificate, Infeasible, Optimal, Unbounded, require
from simplex_widgets.core.problem.lp import LP, Vector
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.multipliers import certificate_of
from simplex_widgets.core.tableau.tableau import Tableau

from .method import method_named
from .progress import Progress
from .rules import RuleLike
from .run import Run
from .tableau_sequence import TableauSequence

if TYPE_CHECKING:
    from simplex_widgets.core.tableau.layouts import Layout
    from simplex_widgets.render.parts import Part


@dataclass(frozen=True, repr=False)
class Solution:
    """`status` is "optimal", "infeasible", "unbounded" or "cycling"; or "stopped", short of an answer.

    `tableaux` has one more than `moves`, and a further one where Phase I gave way to Phase II.
    """

    lp: LP
    status: str
    objective: Fraction | None
    x: dict[str, Fraction] | None
    duals: Vector | None
    certificate: Certificate | None
    moves: list[Move]
    cycle: list[Move]
    tableaux: Sequence[Tableau]
    method: str

    def __repr__(self) -> str:
        return conveniences.solution_text(self)

    def _repr_html_(self) -> str:
        return conveniences.solution_html(self)

    def export_parts(self, layout: Layout) -> Iterable[Part]:
        """List the parts that `export` writes."""
        return conveniences.solution_parts(self, layout)

    def verify(self) -> bool:
        """Check the answer against the problem as given, without pivoting: True, or an AssertionError."""
        proof = self.certificate
        kind = {"optimal": Optimal, "unbounded": Unbounded, "infeasible": Infeasible}.get(self.status)
        require(kind is not None, f"a solve with status {self.status!r} has no answer to prove")
        require(type(proof) is kind, f"it is not a proof that the problem is {self.status}")
        assert proof is not None
        require(proof.lp == self.lp, "it is for another problem")
        proof.verify()
        if isinstance(proof, Optimal):
            require(
                self.x == dict(zip(self.lp.names, proof.x, strict=True)), "x is not the point that it proves"
            )
            require(self.objective == proof.objective, f"x gives {proof.objective}, not {self.objective}")
            Optimal(self.lp, proof.x, self.duals or ()).verify()
        return True


class SolveInterrupted(KeyboardInterrupt):
    """An interrupt during a solve; `solution` holds the steps so far."""

    def __init__(self, solution: Solution) -> None:
        super().__init__(f"after {len(solution.moves):,} pivots; the steps are in sys.last_value.solution")
        self.solution = solution


def solve(
    lp: LP | Tableau | str,
    rule: RuleLike = None,
    method: str = "two-phase",
    seed: int | str | None = None,
    *,
    max_pivots: int = MAX_PIVOTS,
    progress: bool = True,
) -> Solution:
    """Solve a problem by the simplex method, and keep every step and a proof of the answer.

    `lp` is an LP, a tableau to go on from, or text. `rule` picks the pivots: "dantzig", "bland",
    "largest-increase", "steepest-edge", "random-edge" (with `seed`) or "lexicographic". With none, the solve
    always ends. `method` is "two-phase", "big-m", "dual", "auxiliary", "two-stage" or "artificial-constraint".
    A solve of over 3 s prints its `progress`.

    >>> lp = sw.parse("max 3x1 + 5x2; x1 <= 4; 2x2 <= 12; 3x1 + 2x2 <= 18")
    >>> s = sw.solve(lp)
    >>> print(s.status, s.objective, *s.x.values())
    optimal 36 2 6
    >>> s.moves
    [('x2', 'x4'), ('x1', 'x5')]
    >>> s.verify()
    True
    """
    problem, chosen = conveniences.as_problem(lp), method_named(method)
    start = chosen.first_tableau(problem)
    run, history = Run(start, chosen, chosen.rule(rule), seed, max_pivots), TableauSequence(start)
    report = Progress(progress, "pivots")
    try:
        for t, move in run:
            history.record(t, move)
            report.reached(len(run.moves))
    except KeyboardInterrupt:
        moves = [move for move in history.moves if move]
        raise SolveInterrupted(
            Solution(start.lp, "stopped", None, None, None, None, moves, [], history, method)
        ) from None
    finally:
        report.close()
    proof = certificate_of(run.here, run.status, run.witness)
    value, x, duals = (
        (proof.objective, run.here.x, proof.duals) if isinstance(proof, Optimal) else (None,) * 3
    )
    return Solution(start.lp, run.status, value, x, duals, proof, run.moves, run.cycle, history, method)
