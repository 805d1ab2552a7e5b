"""An integer problem for each seed. Seeds are stored data: no change here may alter the problem that one gives."""

from simplex_widgets.core.errors import InputError, unknown
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.homework.dice import MAX_DENOMINATOR, MAX_NUMERATOR, MAX_TRIES, Dice, key_of

from .search import BRANCH, CUT, GO_TO, Search
from .solve import METHODS, by_default, opened
from .tree import Tree

MAX_STEPS = 3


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
        lp = _candidate(Dice(f"3:{attempt}:{key}"))
        if _fits(lp, method, steps):
            return lp
    raise InputError(f"No such problem turned up in {MAX_TRIES:,} tries. Ask for fewer steps.")


def _candidate(dice: Dice) -> LP:
    """The first row keeps the region bounded."""
    A = [[dice.pick(range(1, 6)) for _ in range(2)], [dice.pick((-2, -1, 1, 2, 3, 4, 5)) for _ in range(2)]]
    b = [dice.pick(range(7, 26)), dice.pick(range(3, 20))]
    return LP([dice.pick(range(1, 10)) for _ in range(2)], A, b, integer=True)


def _fits(lp: LP, method: str, steps: int) -> bool:
    _, first = opened(lp, method)
    root = first.here.tableau
    if (
        set(root.basis) != set(lp.names)
        or not all(map(root.reduced_cost, root.nonbasic))
        or max(root.coordinates) > 8
    ):
        return False
    taken = by_default(first, 8 * steps + 2)
    if (
        not taken
        or not taken[-1].search.is_done
        or sum(each.move[0] in (BRANCH, CUT) for each in taken) != steps
    ):
        return False
    solved = [first.here, *(each.search.here for each in taken)]
    numbers = [a for here in solved for row in (*here.tableau.rows, here.tableau.rhs) for a in row]
    is_small = all(a.denominator <= MAX_DENOMINATOR and abs(a.numerator) <= MAX_NUMERATOR for a in numbers)
    return is_small and all(len(here.pivots) <= 2 for here in solved) and _always_ends(first, steps + 2)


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
