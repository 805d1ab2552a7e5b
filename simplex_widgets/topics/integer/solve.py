"""Solve an integer problem, keeping every step and a proof of the answer."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any, TypeVar

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.certificate import Certificate, Unbounded, require
from simplex_widgets.core.problem.lp import LP, dot
from simplex_widgets.core.simplex.progress import Progress
from simplex_widgets.core.simplex.solve import Solution, solve
from simplex_widgets.core.tableau.basis import Move
from simplex_widgets.core.tableau.layouts import Layout
from simplex_widgets.core.tableau.multipliers import certificate_of
from simplex_widgets.render.parts import Part

from .cuts import Cut, Cutting, cutting_from
from .figures import plot_search, plot_tree
from .proof import NodeProof, check_point, check_tree, with_checked_cuts
from .search import BRANCH, CUT, Search, Taken, unpivoted
from .story import integer_html, integer_text, told_solution
from .tree import Node, Tree, tree_from
from .whole import integer_problem, is_pure, with_whole_slacks

AnySearch = TypeVar("AnySearch", bound=Search)
METHODS = ("branch-and-bound", "gomory")
MAX_NODES, MAX_CUTS, MAX_LEXICOGRAPHIC_CUTS, MAX_CUT_DIGITS = 10_000, 50, 200, 60


@dataclass(frozen=True, repr=False)
class IntegerSolution:
    """`status` is "optimal", "infeasible" or "unbounded"; or "stopped", with the best point so far in `x`.

    No whole point does better than `bound`. `relaxation` is the solution without the integer conditions.
    """

    lp: LP
    method: str
    status: str
    objective: Fraction | None
    x: dict[str, Fraction] | None
    bound: Fraction | None
    moves: list[Move]
    relaxation: Solution
    # The searches as they began and as they ended: cuts, a tree, or cuts and then a tree.
    stages: tuple[tuple[Search, Search], ...]

    def __repr__(self) -> str:
        return integer_text(self)

    def _repr_html_(self) -> str:
        return integer_html(self)

    @property
    def nodes(self) -> tuple[Node, ...]:
        """Each has its `number`, `parent`, `branch`, `x`, `objective` and `fate`."""
        return next((end.nodes for _, end in self.stages if isinstance(end, Tree)), ())

    @property
    def cuts(self) -> tuple[Cut, ...]:
        """Each has the `variable` of its row, its `coefficients` and their `least` sum, and its `constraint`."""
        return next((end.cuts for _, end in self.stages if isinstance(end, Cutting)), ())

    def plot(self, ax: Any = None) -> Any:
        """Draw the region, its whole points and the strips or cuts with matplotlib, for two variables."""
        return plot_search(self.stages[-1][1], ax)

    def plot_tree(self, ax: Any = None) -> Any:
        """Draw the tree with matplotlib."""
        return plot_tree(self.stages[-1][1], ax)

    def export_parts(self, layout: Layout) -> Iterator[Part]:
        """List the parts that `export` writes."""
        return told_solution(self)

    @cached_property
    def proof(self) -> list[NodeProof]:
        nodes = self.nodes or tree_from(self.stages[-1][1].here).nodes
        return [NodeProof(node.parent, node.branch, _certificate(node)) for node in nodes]

    def verify(self) -> bool:
        """Check each cut's derivation and the closed tree against the problem: True, or an AssertionError."""
        require(self.status != "stopped", "a solve with status 'stopped' has no answer to prove")
        require(
            (self.x is None) == (self.status == "infeasible"), f"x does not fit the status {self.status!r}"
        )
        lp, point = self.lp, tuple(self.x[name] for name in self.lp.names) if self.x else None
        if point:
            check_point(lp, point)
        if self.status == "unbounded":
            # The ray is rational, so some multiple of it leads from one whole point to another.
            ray = self.relaxation.certificate
            require(isinstance(ray, Unbounded), "the relaxation is not unbounded")
            assert isinstance(ray, Unbounded) and point
            Unbounded(lp, point, ray.ray).verify()
            return True
        require(
            not point or dot(lp.c, point) + lp.constant == self.objective, "x does not give the objective"
        )
        lp = _searched(with_whole_slacks(lp) if self.method == "gomory" else lp, self.relaxation)
        require(not point or self.relaxation.status == "optimal", "the relaxation has no optimum")
        check_tree(with_checked_cuts(lp, self.cuts), self.proof, self.objective if point else None)
        return True


def _certificate(node: Node) -> Certificate | None:
    """It is read off the node's last tableau."""
    t = node.relaxation.tableau
    if node.fate == "branched":
        return None
    if row := node.relaxation.impossible_row:
        return certificate_of(t, "infeasible", row)
    return certificate_of(t, "infeasible" if t.artificial_sum else "optimal", None)


def _searched(lp: LP, relaxation: Solution) -> LP:
    """An unbounded relaxation leaves just one question: is there a whole point at all?"""
    return lp.replace(c=[0] * len(lp.c)) if relaxation.status == "unbounded" else lp


class SearchInterrupted(KeyboardInterrupt):
    """An interrupt during a solve; `solution` holds the steps so far."""

    def __init__(self, solution: IntegerSolution) -> None:
        super().__init__("the steps so far are in sys.last_value.solution")
        self.solution = solution


def solve_integer(
    lp: LP | str,
    method: str = "branch-and-bound",
    *,
    max_nodes: int = MAX_NODES,
    max_cuts: int | None = None,
    progress: bool = True,
) -> IntegerSolution:
    """Solve a problem in which some variables must be whole, exactly, by "branch-and-bound" or by "gomory" cuts.

    Where 50 cuts from the first fractional variable would not end a pure problem, Gomory's lexicographic rule
    chooses them. If cuts still do not settle it, the solve goes on by branching, unless `max_cuts` says to stop.

    >>> s = sw.solve_integer("max 5x + y; -x + 2y <= 4; x - y <= 1; 4x + y <= 12; x, y integer")
    >>> print(s.status, s.objective, *s.x.values(), s.relaxation.objective)
    optimal 13 2 3 73/5
    >>> s.verify()
    True
    """
    problem = integer_problem(lp)
    for what, limit in (("max_nodes", max_nodes), ("max_cuts", max_cuts or 0)):
        if type(limit) is not int or limit < 0:
            raise InputError(f"{what} must be a whole number from 0 up, not {limit!r}.")
    relaxation, first = opened(problem, method, progress)
    run = _Run(first, Progress(progress, "nodes and cuts"))
    try:
        if relaxation.status != "stopped":
            run.go(max_nodes, max_cuts)
    except KeyboardInterrupt:
        raise SearchInterrupted(run.solution(problem, method, relaxation)) from None
    finally:
        run.progress.close()
    return run.solution(problem, method, relaxation)


def opened(lp: LP, method: str, progress: bool = False) -> tuple[Solution, Search]:
    """The relaxation's solution, and the search that begins at its last tableau."""
    if method not in METHODS:
        raise unknown("method", method, METHODS)
    worked = with_whole_slacks(lp) if method == "gomory" else lp
    relaxation = solve(worked, progress=progress)
    root = (
        solve(_searched(worked, relaxation), progress=progress)
        if relaxation.status == "unbounded"
        else relaxation
    )
    if worked.bounds != lp.bounds:
        relaxation = solve(lp, progress=progress)
    return relaxation, (cutting_from if method == "gomory" else tree_from)(unpivoted(root.tableaux[-1]))


def first_search(lp: LP, method: str) -> Search:
    """The learner begins at the relaxation's optimum, so there must be one."""
    relaxation, search = opened(lp, method)
    if relaxation.status != "optimal":
        raise InputError(
            f"The relaxation is {relaxation.status}, so it has no optimum to start from. "
            "solve_integer says what that means for the whole points."
        )
    if search.here.is_infeasible:
        raise InputError(
            "With the bounds of the whole variables rounded inwards no point is left, so there is none to cut off."
        )
    if method == "gomory" and (free := _free_variables(lp)):
        raise InputError(
            f"A cut rests on variables that have a bound, and {free[0]} is free. Give it one, or branch."
        )
    return with_rule_that_ends(search)


def with_rule_that_ends(search: AnySearch) -> AnySearch:
    """Books cut from the first fractional variable. The lexicographic rule takes over only where that does not end."""
    if not isinstance(search, Cutting) or not is_pure(search.lp) or _free_variables(search.lp):
        return search
    tried = by_default(search, 2 * MAX_CUTS)
    return search if not tried or tried[-1].search.is_done else replace(search, is_lexicographic=True)


def _free_variables(lp: LP) -> list[str]:
    return [x for x, ends in zip(lp.names, lp.bounds, strict=True) if ends == (None, None)]


def by_default(search: Search, most_moves: int) -> list[Taken]:
    """The method's own moves from here, to the end or to the limit."""
    taken: list[Taken] = []
    while len(taken) < most_moves and (move := search.next_move()) and not is_too_fine(search, move):
        search = search.after(move)
        taken.append(Taken(move, search))
    return taken


def is_too_fine(search: Search, move: Move) -> bool:
    """Each mixed cut can double the length of the numbers."""
    rows = search.here.tableau.integer_rows
    return move[0] == CUT and max(abs(a) for row in rows for a in row) > 10**MAX_CUT_DIGITS


class _Run:
    def __init__(self, first: Search, progress: Progress) -> None:
        self.stages, self.moves, self.progress = [(first, first)], list[Move](), progress
        self.count = 0

    def go(self, max_nodes: int, max_cuts: int | None) -> None:
        search = self.stages[0][0]
        if isinstance(search, Cutting):
            search = with_rule_that_ends(search)
            self.stages = [(search, search)]
            most = MAX_LEXICOGRAPHIC_CUTS if search.is_lexicographic else MAX_CUTS
            search = self._to_end(search, CUT, most if max_cuts is None else max_cuts)
            if search.is_done or max_cuts is not None:
                return
            search = tree_from(search.here)
            self.stages.append((search, search))
        self._to_end(search, BRANCH, (max_nodes - 1) // 2)

    def _to_end(self, search: Search, limited: str, most: int) -> Search:
        while (move := search.next_move()) and not is_too_fine(search, move):
            if move[0] == limited:
                if most <= 0:
                    break
                most, self.count = most - 1, self.count + (2 if limited == BRANCH else 1)
            search = search.after(move)
            self.stages[-1] = self.stages[-1][0], search
            self.moves.append(move)
            self.progress.reached(self.count)
        return search

    def solution(self, lp: LP, method: str, relaxation: Solution) -> IntegerSolution:
        last = self.stages[-1][1]
        best, is_unbounded = last.best, relaxation.status == "unbounded"
        if relaxation.status == "stopped":
            return IntegerSolution(
                lp, method, "stopped", None, None, None, [], relaxation, tuple(self.stages)
            )
        status = "stopped" if not last.is_done else "optimal" if best else "infeasible"
        return IntegerSolution(
            lp,
            method,
            "unbounded" if best and is_unbounded else status,
            best.value if best and not is_unbounded else None,
            best.tableau.x if best else None,
            None if is_unbounded else last.bound,
            self.moves,
            relaxation,
            tuple(self.stages),
        )
