"""Right working for every start and layout, by arithmetic of its own. Each number in it can be spoilt."""

from fractions import Fraction as F
from math import floor
from typing import NamedTuple

STARTS = (
    "slack",
    "two-phase",
    "two-stage",
    "big-m",
    "dual",
    "auxiliary",
    "by the dual",
    "signs",
    "cut",
    "branch",
)
LAYOUTS = ("plain", "turned", "z column", "costs", "costs and corner", "dictionary", "condensed")


class WithM(NamedTuple):
    constant: F
    m: F


class Page(NamedTuple):
    """`rows` are by basic variable, and end with the right-hand side. A goal is a label with the costs to maximise."""

    names: list
    rows: dict
    goals: list
    entering: str | None = None

    def zj(self, costs, j):
        return sum((costs.get(basic, 0) * row[j] for basic, row in self.rows.items()), F(0))

    def rates(self, costs):
        return [costs.get(x, 0) - self.zj(costs, j) for j, x in enumerate([*self.names, None])]

    def pivoted(self, entering, leaving):
        j = self.names.index(entering)
        new = [a / self.rows[leaving][j] for a in self.rows[leaving]]
        rows = {
            entering if basic == leaving else basic: new
            if basic == leaving
            else [a - row[j] * b for a, b in zip(row, new, strict=True)]
            for basic, row in self.rows.items()
        }
        return Page(self.names, rows, self.goals)

    def with_row(self, slack, numbers):
        rows = {basic: [*row[:-1], F(0), row[-1]] for basic, row in self.rows.items()}
        return Page([*self.names, slack], rows | {slack: [*numbers[:-1], F(1), numbers[-1]]}, self.goals)

    def without_artificials(self, goals):
        kept = [j for j, x in enumerate([*self.names, "rhs"]) if x[0] != "a" and x != "x0"]
        rows = {basic: [row[j] for j in kept] for basic, row in self.rows.items()}
        return Page([self.names[j] for j in kept[:-1]], rows, goals)


class Unsuitable(Exception):
    """The problem does not show this start well, so another is drawn."""


def primal_walk(page):
    pages = []
    while len(pages) < 6:
        _, costs, of_m = page.goals[-1]
        rates = zip(page.rates(of_m), page.rates(costs), page.names, strict=False)
        m, rate, entering = max(each for each in rates if each[2][0] != "a" and each[2] != "x0")
        if (m, rate) <= (0, 0):
            return [*pages, page]
        j = page.names.index(entering)
        ratios = [(row[-1] / row[j], basic) for basic, row in page.rows.items() if row[j] > 0]
        if not ratios:
            break
        pages.append(page._replace(entering=entering))
        page = page.pivoted(entering, min(ratios)[1])
    raise Unsuitable


def dual_walk(page):
    pages = [page]
    while (least := min((row[-1], basic) for basic, row in page.rows.items()))[0] < 0:
        entries = zip(page.rates(page.goals[0][1]), page.rows[least[1]], page.names, strict=False)
        ratios = [(rate / a, x) for rate, a, x in entries if a < 0]
        if not ratios:
            break
        page = page.pivoted(min(ratios)[1], least[1])
        pages.append(page)
    return pages


def first_page(names, A, b, signs, goals, slacks):
    rows = {
        slack: [*(F(sign * a) for a in row), *(F(slack == x) for x in slacks), F(sign * value)]
        for slack, row, value, sign in zip(slacks, A, b, signs, strict=True)
    }
    return Page([*names, *slacks], rows, goals)


def with_artificial(page, goals):
    """In the first row, which was turned round."""
    (_, first), *rest = page.rows.items()
    rows = {"a1": [*(-a for a in first[:-1]), F(1), -first[-1]]}
    return Page([*page.names, "a1"], rows | {x: [*row[:-1], F(0), row[-1]] for x, row in rest}, goals)


def after_phase_one(pages, goals):
    if {"a1", "x0"} & set(pages[-1].rows):
        raise Unsuitable
    return [*pages, *primal_walk(pages[-1].without_artificials(goals))]


def restricted(pages, start):
    last = pages[-1]
    basic = next((x for x, row in last.rows.items() if x[0] == "x" and row[-1].denominator > 1), None)
    if basic is None:
        raise Unsuitable
    source = last.rows[basic]
    if start == "cut":
        return [*pages, *dual_walk(last.with_row("g1", [floor(a) - a for a in source]))]
    others = [a * (x != basic) for x, a in zip(last.names, source, strict=False)]
    down, up = [*(-a for a in others), -(source[-1] % 1)], [*others, source[-1] % 1 - 1]
    return [*pages, *dual_walk(last.with_row("g1", down)), *dual_walk(last.with_row("g1", up))]


def attempt(rng, start):
    A = [[rng.randint(1, 6) for _ in range(2)] for _ in range(2)]
    b, c = [rng.randint(4, 30) for _ in range(2)], [rng.randint(2, 9) for _ in range(2)]
    is_min = start in ("dual", "by the dual")
    has_surplus = start in ("two-phase", "two-stage", "big-m", "auxiliary")
    signs = [-1 if is_min or has_surplus else 1, -1 if is_min else 1]
    rows = [
        f"{p}x1 + {q}x2 {'<=' if sign > 0 else '>='} {v}" for (p, q), v, sign in zip(A, b, signs, strict=True)
    ]
    whole = ["x1, x2 integer"] if start in ("cut", "branch") else []
    problem = "; ".join([f"{'min' if is_min else 'max'} {c[0]}x1 + {c[1]}x2", *rows, *whole])
    real = [("z", {"x1": c[0] * signs[1], "x2": c[1] * signs[1]}, {})]
    page = first_page(["x1", "x2"], A, b, signs, real, ["s1", "s2"])
    if start == "dual":
        return problem, dual_walk(page)
    if start == "by the dual":
        goals = [("z", {"y1": b[0], "y2": b[1]}, {})]
        page = first_page(["y1", "y2"], zip(*A, strict=True), c, [1, 1], goals, ["x1", "x2"])
    elif start == "signs":
        page = page.with_row("s3", [F(-1), *[F(0)] * 4]).with_row("s4", [F(0), F(-1), *[F(0)] * 4])
    elif start == "big-m":
        pages = primal_walk(with_artificial(page, [("z", real[0][1], {"a1": -1})]))
        if "a1" in pages[-1].rows:
            raise Unsuitable
        return problem, pages
    elif start == "auxiliary":
        rows = {x: [*row[:-1], F(-1), row[-1]] for x, row in page.rows.items()}
        page = Page([*page.names, "x0"], rows, [("w", {"x0": -1}, {})])
        return problem, after_phase_one([page, *primal_walk(page.pivoted("x0", "s1"))], real)
    elif has_surplus:
        goals = [*(real if start == "two-stage" else []), ("w", {"a1": -1}, {})]
        return problem, after_phase_one(primal_walk(with_artificial(page, goals)), real)
    return problem, restricted(primal_walk(page), start) if whole else primal_walk(page)


def worked(rng, start):
    """A problem as text, and the pages of its working."""
    while True:
        try:
            return attempt(rng, start)
        except Unsuitable:
            continue


def paired(constants, of_m, sign=1):
    return [
        WithM(F(sign * a), F(sign * m)) if m else F(sign * a) for a, m in zip(constants, of_m, strict=True)
    ]


def laid_out(page, layout):
    """The lines of a page, as lists of words and numbers. In a dictionary a term is a number and a name."""
    names, rows = page.names, [[basic, *row] for basic, row in page.rows.items()]
    sign = 1 if layout in ("turned", "costs", "costs and corner") else -1
    goals = [[label, *paired(page.rates(c), page.rates(m), sign)] for label, c, m in page.goals]
    if layout == "z column":
        labels = [goal[0] for goal in goals]
        lines = [[line[0], *(F(line[0] == x) for x in labels), *line[1:]] for line in (*goals, *rows)]
        return [["basis", *labels, *names, "rhs"], *lines]
    if layout in ("condensed", "dictionary"):
        kept = [j for j, x in enumerate(names, 1) if x not in page.rows]
        if layout == "condensed":
            lines = [["basis", *names, "rhs"], *rows, *goals]
            return [[line[j] for j in (0, *kept, -1)] for line in lines]
        return [
            [line[0], "=", line[-1], *(part for j in kept for part in (negated(line[j]), names[j - 1]))]
            for line in (*rows, *goals)
        ]
    if not layout.startswith("costs"):
        return [["basis", *names, "rhs"], *rows, *goals]
    _, c, m = page.goals[-1]
    cj = dict(zip(names, paired([c.get(x, 0) for x in names], [m.get(x, 0) for x in names]), strict=True))
    zj = paired(*([page.zj(costs, j) for j in range(len(names) + 1)] for costs in (c, m)))
    j = names.index(page.entering) + 1 if page.entering else None
    body = [[cj[row[0]], *row, *([row[-1] / row[j] if row[j] > 0 else "-"] if j else [])] for row in rows]
    net = goals[-1][1:]
    foot = [["Zj", *zj], ["Cj-Zj", *net[:-1]]] if layout == "costs" else [["Zj-Cj", *map(negated, net)]]
    return [["Cj", *cj.values()], ["CB", "basis", *names, "rhs", *(["ratio"] if j else [])], *body, *foot]


def negated(value):
    return WithM(-value.constant, -value.m) if isinstance(value, WithM) else -value


def spelt(value, places):
    if isinstance(value, WithM):
        constant, m = (f"{float(a):+.{places}f}" if places else f"{'+' * (a >= 0)}{a}" for a in value)
        top, _, bottom = m.partition("/")
        return f"{constant if value.constant else ''}{top}M{'/' * bool(bottom)}{bottom}".lstrip("+")
    return f"{float(value):.{places}f}" if places and value.denominator > 1 else str(value)


def text_of(lines, places=0):
    def equation(line):
        terms = [
            f"+ ({spelt(a, places)}) {x}"
            if isinstance(a, WithM)
            else f"{'-' if a < 0 else '+'} {spelt(abs(a), places)} {x}"
            for a, x in zip(line[3::2], line[4::2], strict=True)
            if a
        ]
        return " ".join([*line[:2], spelt(line[2], places), *terms])

    def row(line):
        return "  ".join(cell if isinstance(cell, str) else spelt(cell, places) for cell in line)

    return "\n".join(equation(line) if line[1] == "=" else row(line) for line in lines)


def number_places(tables):
    return [
        (k, i, j)
        for k, lines in enumerate(tables)
        for i, line in enumerate(lines)
        for j, cell in enumerate(line)
        if not isinstance(cell, str)
    ]


def spoilt(tables, place, rng, is_rounded=False):
    """With one number changed, by more than rounding could. A 0 in a dictionary is a term that is dropped."""
    k, i, j = place
    old = tables[k][i][j]
    if isinstance(old, WithM):
        new = rng.choice([old._replace(constant=old.constant + 3), old._replace(m=old.m * 2), F(0)])
    else:
        options = [old + 1, old - 2, old * 2, F(0), *([] if is_rounded else [old + F(1, 2)])]
        new = rng.choice([a for a in options if abs(a - old) >= F(1, 2) and a != -old])
    changed = [[list(line) for line in lines] for lines in tables]
    changed[k][i][j] = new
    return changed
