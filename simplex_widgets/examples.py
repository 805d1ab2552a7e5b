"""Small problems, each named after what it teaches.

>>> sw.solve(sw.examples.beale, "dantzig").status
'cycling'
>>> len(sw.solve(sw.examples.klee_minty(4), "dantzig").moves)
15
"""

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.problem.lp import LP

# No objective: free pivots leave the region, come back by luck, and leave again.
arbitrary_pivots = LP([0, 0, 0], [[1, 1, -1], [2, -3, 1], [-1, 2, -1]], [5, 3, 1])
# Any improving column may enter, not just the best-looking one.
any_improving_column = LP([3, 1, 3], [[2, 1, 1], [1, 2, 3], [2, 2, 1]], [2, 5, 6])
# No feasible slack basis; lp.tableau(basis=["x1", "x2"]) is a feasible start.
chosen_start = LP([1, 1], [[2, 1], [1, 2]], [4, 6], relations=[">=", "="])
# The same problem; the basis x2, x3 is infeasible.
chosen_start_infeasible = chosen_start
# A tie in the ratio test leads to a degenerate vertex.
three_variable_min = LP([-10, -12, -12], [[1, 2, 2], [2, 1, 2], [2, 2, 1]], [20, 20, 20], sense="min")
# One update of the basis inverse, from the basis x1, x3, x6, x7.
revised_step = LP([1, 5, -2], [[1, 1, 1], [1, 0, 0], [0, 0, 1], [0, 3, 1]], [4, 2, 3, 6], sense="min")
# Two pivots in the plane.
two_variable = LP([1, 1], [[1, 2], [1, -1]], [6, 3])
# The first pivot changes the basis but not the point.
degenerate_start = LP([0, 1, 0, 0], [[-1, 1, 1, 0], [1, 0, 0, 1]], [0, 2], relations="=")
# Five variables with two degrees of freedom.
equality_form = LP(
    [1, 1, 0, 0, 0], [[-1, 1, 1, 0, 0], [1, 0, 0, 1, 0], [0, 1, 0, 0, 1]], [1, 3, 2], relations="="
)
# After one pivot nothing limits x2.
unbounded = LP([1, 0, 0, 0], [[1, -1, 1, 0], [-1, 1, 0, 1]], [1, 2], relations="=")
# Dantzig's rule cycles in six pivots.
beale = LP(
    ["-3/4", 150, "-1/50", 6],
    [["1/4", -60, "-1/25", 9], ["1/2", -90, "-1/50", 3], [0, 0, 1, 0]],
    [0, 0, 1],
    sense="min",
)
# So it does here.
chvatal = LP(
    [10, -57, -9, -24], [["0.5", "-5.5", "-2.5", 9], ["0.5", "-1.5", "-0.5", 1], [1, 0, 0, 0]], [0, 0, 1]
)
# The third row is the sum of the others, and Phase I finds that out.
redundant = LP([3, 2, 3], [[2, 1, 1], [1, 3, 1], [3, 4, 2]], [4, 12, 16], relations="=")
# One row of each kind, so the origin is not feasible.
phase_one = LP([4, 1], [[3, 1], [4, 3], [1, 2]], [3, 6, 4], sense="min", relations=["=", ">=", "<="])
# Shadow prices and ranges in the plane (the Wyndor problem).
product_mix = LP([3, 5], [[1, 0], [0, 2], [3, 2]], [4, 12, 18])
# The slack basis is infeasible but dual feasible.
dual_start = LP(
    [3, 2, 1], [[3, 1, 1], [-3, 3, 1], [1, 1, 1]], [3, 6, 3], sense="min", relations=[">=", ">=", "<="]
)
# The same in the plane: the dual simplex method comes in from the origin.
diet = LP([2, 3], [[1, 1], [1, 3], [2, 1]], [4, 6, 5], sense="min", relations=">=")
# The two rows cannot both hold.
infeasible = LP([3, 2], [[2, 1], [3, 4]], [2, 12], relations=["<=", ">="])
# The objective is parallel to an edge.
many_optima = LP([2, 4], [[1, 2], [1, 1]], [5, 4])
# Phase I reaches 0 with an artificial variable still basic.
leftover_artificial = LP([-1, 1], [[2, 1], [1, 1]], [2, 1], relations=[">=", "<="])


def klee_minty(n: int = 3) -> LP:
    """The squashed cube on which Dantzig's rule visits all 2ⁿ vertices."""
    _check_count(n)
    check_size(n, n)
    rows = [[2 ** (i - j + 1) if j < i else int(j == i) for j in range(n)] for i in range(n)]
    return LP([2 ** (n - 1 - j) for j in range(n)], rows, [5 ** (i + 1) for i in range(n)])


def assignment(n: int = 3) -> LP:
    """Give n workers a job each, at least cost. Every vertex is degenerate and one row is redundant."""
    _check_count(n)
    check_size(2 * n, n * n)
    pairs = [(worker, job) for worker in range(1, n + 1) for job in range(1, n + 1)]
    rows = [[int(pair[side] == k) for pair in pairs] for side in (0, 1) for k in range(1, n + 1)]
    names = [f"x{worker}{'_' * (n > 9)}{job}" for worker, job in pairs]
    return LP([worker * job for worker, job in pairs], rows, [1] * (2 * n), "min", "=", names=names)


def _check_count(n: int) -> None:
    if not isinstance(n, int) or n < 1:
        raise InputError(f"n must be a whole number from 1 up, not {n!r}.")
