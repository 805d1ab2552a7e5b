"""The revised method's numbers by sympy's inverse, from the plain lists of tests/textbook.py."""

import random
from fractions import Fraction

import sympy
from textbook import Book

import simplex_widgets as sw


def drawn(seed):
    """A small problem with ties, zeros and every kind of row, as (c, A, b, relations)."""
    dice = random.Random(seed)
    n, m = dice.randint(2, 3), dice.randint(2, 3)
    kinds = ["<="] if seed % 2 else ["<=", ">=", "="]
    return (
        [dice.choice([1, 2, 3, 5]), *(dice.randint(-2, 4) for _ in range(n - 1))],
        [[dice.choice([-1, 0, 1, 1, 2, 3]) for _ in range(n)] for _ in range(m)],
        [dice.choice([1, 2, 2, 4, 6]) for _ in range(m)],
        [dice.choice(kinds) for _ in range(m)],
    )


def lp_from(data):
    c, A, b, relations = data
    return sw.LP(c, A, b, "max", relations)


def shown(value):
    return str(value).replace("-", "−")


def vector(values):
    return f"({', '.join(map(shown, values))})"


def spelt(variable):
    return variable.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))


def exact(matrix):
    return [Fraction(int(a.p), int(a.q)) for a in matrix]


class Numbers:
    """All that the method works out at one basis. Phase I minimises, and Phase II maximises."""

    def __init__(self, data, basis, is_phase_one):
        book = Book(*data, None, random.Random(0))
        rows, names = sympy.Matrix(book.rows), book.names if is_phase_one else book.names[: book.real]
        costs = [int(j >= book.real) for j in range(len(names))] if is_phase_one else book.c
        self.basis, self.sign = list(basis), -1 if is_phase_one else 1
        self.cost = dict(zip(names, costs, strict=True))
        self.A = {x: exact(rows[:, j]) for j, x in enumerate(names)}
        self.inverse = rows[:, [names.index(x) for x in basis]].inv()
        self.values = exact(self.inverse * rows[:, -1])
        self.p = exact(sympy.Matrix([[self.cost[x] for x in basis]]) * self.inverse)
        self.z = sum(self.cost[x] * value for x, value in zip(basis, self.values, strict=True))
        self.pA = {
            x: sum(p * a for p, a in zip(self.p, self.A[x], strict=True)) for x in names if x not in basis
        }
        self.price = {x: self.cost[x] - product for x, product in self.pA.items()}
        self.improving = [x for x, price in self.price.items() if price * self.sign > 0]

    def u(self, x):
        return exact(self.inverse * sympy.Matrix(self.A[x]))

    def ratios(self, x):
        return {
            row: value / a for row, value, a in zip(self.basis, self.values, self.u(x), strict=True) if a > 0
        }

    def winners(self, x):
        ratios = self.ratios(x)
        return [row for row, ratio in ratios.items() if ratio == min(ratios.values())]
