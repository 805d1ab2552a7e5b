"""A problem for each seed. Seeds are stored data: no change here may alter the problem that one gives."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from math import gcd

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.simplex.method import Method, method_named
from simplex_widgets.core.simplex.rules import RULES
from simplex_widgets.core.simplex.run import Run
from simplex_widgets.core.simplex.starts import WithSetPivots
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.homework.dice import MAX_DENOMINATOR, MAX_NUMERATOR, MAX_TRIES, Dice, key_of

from .marking import CLAIMS
from .paths import Path, every_path

MAX_SIZE, MAX_PIVOTS = 5, 6


@dataclass(frozen=True)
class _Request:
    n: int
    m: int
    outcome: str
    pivots: int
    phase_one: bool
    tie: bool
    degenerate: bool
    several_optima: bool


def random_lp(
    seed: int | str,
    variables: int = 2,
    constraints: int = 3,
    outcome: str = "optimal",
    *,
    pivots: int | None = None,
    phase_one: bool = False,
    tie: bool = False,
    degenerate: bool = False,
    several_optima: bool = False,
    rule: str | None = None,
    method: str | None = None,
) -> LP:
    """A problem to maximise, with numbers small enough for a pencil. A `seed`, such as a student's id, fixes it.

    The other options describe its path under Dantzig's rule. With a `method` or a `rule`, they describe every
    path that an Exercise with that method and rule accepts: the shortest has `pivots` pivots, and none has more
    than one extra. For the method "dual", the problem is one to minimise.

    >>> lp = sw.random_lp("ann", pivots=2)
    >>> lp == sw.random_lp("ann", pivots=2), len(sw.solve(lp, "dantzig").moves)
    (True, 2)
    """
    key = key_of(seed)
    if outcome not in CLAIMS:
        raise unknown("outcome", outcome, CLAIMS)
    for what, value in (("variables", variables), ("constraints", constraints)):
        if type(value) is not int or not 1 <= value <= MAX_SIZE:
            raise InputError(f"{what} must be a whole number from 1 to {MAX_SIZE}, not {value!r}.")
    if pivots is None:
        pivots = min(variables, constraints, 3) if outcome == "optimal" else 1 + bool(degenerate)
    needs_phase_one = outcome == "infeasible" and not (method and method_named(method).starts_outside)
    options = (phase_one or needs_phase_one, tie, degenerate, several_optima)
    request = _Request(variables, constraints, outcome, pivots, *map(bool, options))
    _refuse_impossible(request)
    if rule is None and method is None:
        drawn = (_candidate(Dice(f"1:{attempt}:{key}"), request) for attempt in range(MAX_TRIES))
        found: Iterator[LP] = (lp for lp in drawn if lp and _fits(lp, request))
    else:
        found = _even_problems(key, request, method_named(method or "two-phase"), rule)
    if lp := next(found, None):
        return lp
    raise InputError(
        f"No such problem turned up in {MAX_TRIES:,} tries. Ask for other pivots, or fewer features."
    )


def _refuse_impossible(r: _Request) -> None:
    if type(r.pivots) is not int or not 1 <= r.pivots <= MAX_PIVOTS:
        raise InputError(f"pivots must be a whole number from 1 to {MAX_PIVOTS}, not {r.pivots!r}.")
    if r.several_optima and (r.outcome != "optimal" or r.n < 2):
        raise InputError("Several optima need the outcome 'optimal' and at least two variables.")
    if r.m < 2 and (r.tie or r.outcome == "infeasible"):
        raise InputError("A tie, or an infeasible problem, needs at least two constraints here.")
    if r.n == 2 and not r.phase_one and r.pivots > r.m + 1:
        raise InputError(f"With two variables and {r.m} constraints, a path has at most {r.m + 1} pivots.")


def _candidate(dice: Dice, r: _Request) -> LP | None:
    entries = (-2, -1, -1, 0, 1, 1, 2, 3) if r.outcome == "unbounded" else (-1, 0, 1, 1, 1, 2, 2, 3, 4)
    A = [[dice.pick(entries) for _ in range(r.n)] for _ in range(r.m)]
    relations = [
        ">=" if r.phase_one and (i == r.m - 1 or not dice.pick(range(4))) else "<=" for i in range(r.m)
    ]
    # Rows pass through or near one whole point, which keeps the fractions small and makes ties possible.
    corner = [dice.pick((0, 0, 1, 2, 3) if r.tie or r.degenerate else range(6)) for _ in range(r.n)]
    b = []
    for row, relation in zip(A, relations, strict=True):
        room = dice.pick((0, 0, 0, 1, 2, 3, 4, 6))
        is_above = relation == "<=" or r.outcome == "infeasible"
        b.append(sum(a * x for a, x in zip(row, corner, strict=True)) + (room if is_above else -room))
    c = [dice.pick(range(1, 8)) for _ in range(r.n)]
    if r.several_optima:
        scale = dice.pick((1, 2, 3))
        c = [scale * a for a in A[dice.pick(range(r.m))]]
    is_plain = min(b) >= (not r.degenerate) and min(c) > 0 and all(map(any, [*A, *zip(*A, strict=True)]))
    if not is_plain:
        return None
    directions = {tuple(a // gcd(*row) for a in row) for row in A}
    return LP(c, A, b, "max", relations) if len(directions) == r.m or r.n == 1 else None


def _fits(lp: LP, r: _Request) -> bool:
    method = method_named("two-phase")
    start = method.start(lp)
    run = Run(start, method, RULES["dantzig"], None, r.pivots)
    steps = [(start, None), *run]
    if (run.status, len(run.moves), start.phase == "one") != (r.outcome, r.pivots, r.phase_one):
        return False
    pivots = [(t, move) for (t, _), (_, move) in pairwise(steps) if move]
    has_tie = any(len(t.leaving_choices(entering)) > 1 for t, (entering, _) in pivots)
    return (
        (has_tie == r.tie or (r.degenerate and has_tie))
        and any(t.is_at_zero(leaving) for t, (_, leaving) in pivots) == r.degenerate
        and not any(t.is_unbounded for t, _ in pivots)
        and all(_is_small(t) for t, _ in steps)
        and (run.here.other_optimum is not None) == r.several_optima
    )


def _even_problems(key: str, r: _Request, method: Method, rule: str | None) -> Iterator[LP]:
    if rule is not None and not (rule in RULES and RULES[rule].repeats):
        raise unknown("rule", rule, [name for name in RULES if RULES[name].repeats])
    if isinstance(method, WithSetPivots):
        raise InputError(
            f"No problem is drawn for the method {method.name!r}. Ask for phase_one=True, with no method."
        )
    if method.starts_outside and (r.phase_one or r.outcome == "unbounded"):
        raise InputError("The dual simplex method has no Phase I, and cannot end unbounded.")
    for attempt in range(MAX_TRIES):
        dice = Dice(f"2:{attempt}:{key}")
        lp = _dual_candidate(dice, r) if method.starts_outside else _candidate(dice, r)
        if lp is None or bool((start := method.start(lp)).form.artificials) != r.phase_one:
            continue
        lengths = set()
        for path in every_path(start, method, rule, r.pivots + 1):
            if path is None or not _is_as_asked(path, r):
                break
            lengths.add(path.pivots)
        else:
            if r.pivots in lengths:
                yield lp


def _dual_candidate(dice: Dice, r: _Request) -> LP | None:
    outcome = "unbounded" if r.outcome == "infeasible" else r.outcome
    primal = _candidate(dice, replace(r, n=r.m, m=r.n, outcome=outcome, several_optima=False))
    return primal and LP(primal.b, list(zip(*primal.A, strict=True)), primal.c, "min", ">=")


def _is_as_asked(path: Path, r: _Request) -> bool:
    return (
        path.outcome == r.outcome
        and path.pivots >= r.pivots
        and (path.has_tie == r.tie or (r.degenerate and path.has_tie))
        and path.has_zero_step == r.degenerate
        and all(map(_is_small, path.tableaux))
        and (path.outcome == "optimal" and path.tableaux[-1].other_optimum is not None) == r.several_optima
    )


def _is_small(t: Tableau) -> bool:
    return all(row[-1] <= MAX_DENOMINATOR and max(map(abs, row)) <= MAX_NUMERATOR for row in t.integer_rows)
