"""An integer problem for each seed. Seeds are stored data: no change here may alter the problem that one gives."""

from collections.abc import Iterable
from fractions import Fraction

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.homework.dice import MAX_DENOMINATOR, MAX_NUMERATOR, MAX_TRIES, Dice, key_of

from .search import BRANCH, CUT, GO_TO, Relaxation, Search
from .solve import METHODS, opened
from .tree import Tree

MAX_STEPS, MAX_COORDINATE = 3, 8


def random_integer_lp(seed: int | str, method: str = "branch-and-bound", *, steps: int = 2) -> LP:
    """A problem in two whole variables, with numbers small enough for a pencil. A `seed` fixes it.

    By its default choices, `method` takes `steps` branchings or cuts, with at most two dual pivots after each.
    Any other choice of variable or of node takes at most two steps more.

    >>> lp = sw.random_integer_lp("ann", "gomory", steps=2)
    >>> len(sw.solve_integer(lp, "gomory").cuts)
    2
    """
    key = key_of(seed)
    if method not in METHODS:
        raise unknown("method", method, METHODS)
    if type(steps) is not int or not 1 <= steps <= MAX_STEPS:
        raise InputError(f"steps must be a whole number from 1 to {MAX_STEPS}, not {steps!r}.")
    for attempt in range(MAX_TRIES):
        c, A, b = _candidate(Dice(f"3:{attempt}:{key}"))
        if _has_fit_root(c, A, b) and _fits(lp := LP(c, A, b, integer=True), method, steps):
            return lp
    raise InputError(f"No such problem turned up in {MAX_TRIES:,} tries. Ask for fewer steps.")


def _candidate(dice: Dice) -> tuple[list[int], list[list[int]], list[int]]:
    """The first row keeps the region bounded."""
    A = [[dice.pick(range(1, 6)) for _ in range(2)], [dice.pick((-2, -1, 1, 2, 3, 4, 5)) for _ in range(2)]]
    b = [dice.pick(range(7, 26)), dice.pick(range(3, 20))]
    return [dice.pick(range(1, 10)) for _ in range(2)], A, b


def _has_fit_root(c: list[int], A: list[list[int]], b: list[int]) -> bool:
    """The relaxation's one optimum is where the two rows cross, near the origin, and is not whole.

    Cramer's rule tells this of most candidates far sooner than a solve would.
    """
    (p, q), (r, s) = A
    if not (determinant := p * s - q * r):
        return False
    prices = [c[0] * s - c[1] * r, c[1] * p - c[0] * q]
    if any(price * determinant <= 0 for price in prices):
        return False
    point = [Fraction(b[0] * s - b[1] * q, determinant), Fraction(b[1] * p - b[0] * r, determinant)]
    inverse = [Fraction(a, determinant) for a in (p, q, r, s)]
    is_whole = all(x.denominator == 1 for x in point)
    return not is_whole and all(0 <= x <= MAX_COORDINATE for x in point) and _are_small([*point, *inverse])


def _fits(lp: LP, method: str, steps: int) -> bool:
    _, first = opened(lp, method)
    if set(first.here.tableau.basis) != set(lp.names):
        return False
    search, steps_left = first, steps
    for _ in range(8 * steps + 2):
        if (move := search.next_move()) is None:
            break
        steps_left -= move[0] in (BRANCH, CUT)
        if steps_left < 0:
            return False
        earlier, search = search.here, search.after(move)
        if search.here is not earlier and not _suits_a_pencil(search.here):
            return False
    return search.is_done and not steps_left and _always_ends(first, steps + 2)


def _suits_a_pencil(here: Relaxation) -> bool:
    t = here.tableau
    return len(here.pivots) <= 2 and _are_small(a for row in (*t.rows, t.rhs) for a in row)


def _are_small(numbers: Iterable[Fraction]) -> bool:
    return all(a.denominator <= MAX_DENOMINATOR and abs(a.numerator) <= MAX_NUMERATOR for a in numbers)


def _always_ends(search: Search, most_steps: int) -> bool:
    move = search.next_move()
    if move is None:
        return search.is_done
    choices = [move]
    if move[0] in (BRANCH, CUT):
        choices, most_steps = [(move[0], x) for x in search.here.fractional], most_steps - 1
    elif move[0] == GO_TO and isinstance(search, Tree):
        choices = [(GO_TO, str(k)) for k in search.waiting]
    return most_steps >= 0 and all(_always_ends(search.after(choice), most_steps) for choice in choices)
