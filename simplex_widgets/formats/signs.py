"""What sign statements, or their absence, mean in a problem that a person wrote."""

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.core.problem.lp import FREE, Bound

from .draft import CONSTANT, Draft
from .source import Token

# Makes the error for the place where something was said.
Blame = Callable[[str], InputError]

UNSIGNED = "With no sign stated"


class Signs:
    """In a text for a solver, a variable is non-negative whatever its rows say, unless it is declared free."""

    def __init__(self, draft: Draft, is_for_solver: bool = False) -> None:
        self.draft, self.is_for_solver = draft, is_for_solver
        # Variables that are free unless a sign is stated, and where that was said if it was a sign statement.
        self.reals: dict[str, Blame | None] = {}
        self.stated: Blame | None = None
        self.implied: dict[str, Bound] = {}
        # Those with a range such as 0 <= x <= 6, which does not suggest that the others' signs were forgotten.
        self.ranged: set[str] = set()
        # Those that `settle` took to be non-negative.
        self.assumed: list[str] = []

    def limit(
        self, name: str, relation: str, limit: Fraction, blame: Blame, label: str | None = None
    ) -> None:
        """A lone variable against a number: `≥ 0`, `≤ 0` and `≥` a negative number are bounds, the rest rows."""
        bounds = self.draft.bounds
        low, high = bounds.get(name, FREE)
        if self.is_for_solver and (relation, limit) != (">=", ZERO):
            self.draft.add_row({name: ONE}, relation, {CONSTANT: limit}, label)
            return
        if relation == ">=" and limit <= 0 and low is None:
            bounds[name] = (limit, high)
        elif relation == "<=" and limit == 0 and name not in bounds:
            bounds[name] = (None, ZERO)
        else:
            self.draft.add_row({name: ONE}, relation, {CONSTANT: limit}, label)
            self.imply(name, relation, limit)
            return
        self.stated = self.stated if limit else blame

    def imply(self, name: str, relation: str, limit: Fraction) -> None:
        if relation != "<=" and limit >= 0:
            self.implied[name] = (ZERO, None)
        elif relation != ">=" and limit <= 0:
            self.implied[name] = (None, ZERO)

    def declare(self, name: str, bound: Bound, blame: Blame, is_sign_statement: bool = True) -> None:
        earlier = self.draft.bounds.setdefault(name, bound)
        # "x free" beside "x >= -3" only lifts the default; beside "x >= 0" it is a contradiction.
        if earlier != bound and (bound != FREE or 0 in earlier):
            raise blame(f"{name} is given two different signs or bounds. Keep one of them.")
        self.stated = blame if is_sign_statement else self.stated

    def settle(self, names: Sequence[str], places: Mapping[str, Token] | None = None) -> None:
        bounds = self.draft.bounds
        for name, blame in self.reals.items():
            bounds.setdefault(name, FREE)
            self.stated = self.stated or blame
        self.stated = None if self.is_for_solver else self.stated
        if self.stated and self.ranged >= set(bounds):
            bounds |= {
                name: self.implied[name] for name in names if name not in bounds and name in self.implied
            }
            self.stated = None
        unsigned = [name for name in names if name not in bounds]
        if unsigned and not self.stated:
            self.assumed = unsigned
            which = "other variable" if bounds else "variable"
            self.draft.notes.append(f"{UNSIGNED}, every {which} is taken to be non-negative.")
        for name in unsigned if self.stated else ():
            if self.stated and name not in self.implied:
                if places and name in places and not any(name in row for row, _, _ in self.draft.rows):
                    raise places[name].error(
                        f"{name} has no sign, and is in no row. If it is the objective's name, put = after it; "
                        "if a remark, # before it; and if a variable, state its sign."
                    )
                raise self.stated(
                    f"{name} has no sign, but other variables do. Add '{name} >= 0' or '{name} free'."
                )
            bounds[name] = self.implied[name]
