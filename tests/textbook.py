"""The simplex method as textbooks print it, on plain lists of Fractions. It shares no code with the package.

It takes max c·x with b ≥ 0 and x ≥ 0. `dice` makes each choice that books leave open, or on which they differ.
"""

from fractions import Fraction

HUGE = Fraction(10**9)


class Book:
    def __init__(self, c, A, b, relations, rule, dice):
        self.rule, self.dice, self.moves, self.n = rule, dice, [], len(c)
        slacks = [i for i, kind in enumerate(relations) if kind != "="]
        lacking = [i for i, kind in enumerate(relations) if kind != "<="]
        self.real = len(c) + len(slacks)
        self.names = [f"x{j + 1}" for j in range(self.real)] + [f"a{k + 1}" for k in range(len(lacking))]
        self.c = [Fraction(a) for a in c] + [Fraction(0)] * len(slacks)
        self.rows, self.basis = [], []
        for i, kind in enumerate(relations):
            units = [(1 if kind == "<=" else -1) * (i == k) for k in slacks] + [int(i == k) for k in lacking]
            self.rows.append([Fraction(a) for a in (*A[i], *units, b[i])])
            self.basis.append(self.real + lacking.index(i) if i in lacking else len(c) + slacks.index(i))
        self.drops_artificials = dice.random() < 0.5

    def gain(self, costs, j):
        return costs[j] - sum(costs[k] * row[j] for k, row in zip(self.basis, self.rows, strict=True))

    def pivot(self, i, j):
        self.moves.append((self.names[j], self.names[self.basis[i]]))
        top = [a / self.rows[i][j] for a in self.rows[i]]
        self.rows = [[a - row[j] * p for a, p in zip(row, top, strict=True)] for row in self.rows]
        self.rows[i], self.basis[i] = top, j

    def tied(self, j):
        ratios = {i: row[-1] / row[j] for i, row in enumerate(self.rows) if row[j] > 0}
        return [i for i, ratio in ratios.items() if ratio == min(ratios.values())]

    def climb(self, costs, columns):
        """Pivot until no column improves. False if one does without limit."""
        while improving := [j for j in columns if self.gain(costs, j) > 0]:
            if self.rule == "dantzig":
                best = max(self.gain(costs, j) for j in improving)
                improving = [j for j in improving if self.gain(costs, j) == best]
            j = improving[0] if self.rule == "bland" else self.dice.choice(improving)
            if not (rows := self.tied(j)):
                return False
            self.pivot(
                min(rows, key=self.basis.__getitem__) if self.rule == "bland" else self.dice.choice(rows), j
            )
        return True

    def solve(self, method):
        """The claim, or None where a book would say "infeasible or unbounded"."""
        count = len(self.names) - self.real
        columns = range(self.real if self.drops_artificials else len(self.names))
        if method == "big-m":
            has_ended = self.climb(self.c + [-HUGE] * count, columns)
        else:
            phase_one = [0] * self.real + [-1] * count
            self.climb(phase_one, columns)
            has_ended = bool(self.shortfall()) or self.phase_two(phase_one, count)
        if self.shortfall():
            return "infeasible" if has_ended else None
        return "optimal" if has_ended else "unbounded"

    def phase_two(self, phase_one, count):
        columns = range(self.real)
        if self.rule is None and self.dice.random() < 0.5:
            # An artificial stays basic at 0, and the columns that would raise it go.
            columns = [j for j in columns if not self.gain(phase_one, j)]
        else:
            for i in range(len(self.rows)):
                usable = [j for j in columns if self.rows[i][j]]
                if self.basis[i] >= self.real and usable:
                    self.pivot(i, self.dice.choice(usable))
        return self.climb(self.c + [0] * count, columns)

    def shortfall(self):
        return sum(row[-1] for j, row in zip(self.basis, self.rows, strict=True) if j >= self.real)

    def point(self):
        values = {j: row[-1] for j, row in zip(self.basis, self.rows, strict=True)}
        return [values.get(j, 0) for j in range(self.n)]
