"""Small problems with many ties and zeros, and an independent solver for them."""

from fractions import Fraction

from hypothesis import strategies as st
from scipy.optimize import linprog

import simplex_widgets as sw

SMALL = st.sampled_from([0, 0, 1, 1, 1, 2, 3, -1, -1, -2, Fraction(1, 2)])
BOUNDS = st.sampled_from(
    [(0, None)] * 4 + [(None, None), (None, 0), (-2, None), (1, 3), (0, 2), (None, 2), (1, 1)]
)


@st.composite
def problems(draw, most=4, relations=("<=", "<=", ">=", "="), bounded=True):
    n, m = draw(st.integers(1, most)), draw(st.integers(0, most))

    def some(items, count):
        return draw(st.lists(items, min_size=count, max_size=count))

    return sw.LP(
        some(SMALL, n),
        [some(SMALL, n) for _ in range(m)],
        some(st.sampled_from([0, 0, 1, 2, 4, -1]), m),
        draw(st.sampled_from(["max", "min"])),
        some(st.sampled_from(relations), m),
        some(BOUNDS, n) if bounded else None,
        constant=draw(SMALL),
    )


def highs(lp):
    """The status and the optimum by HiGHS."""
    rows = [
        ([float(a) for a in row], kind, float(b))
        for row, kind, b in zip(lp.A, lp.relations, lp.b, strict=True)
    ]
    upper = [(row, b) if kind == "<=" else ([-a for a in row], -b) for row, kind, b in rows if kind != "="]
    equal = [(row, b) for row, kind, b in rows if kind == "="]
    sides = [[pair[k] for pair in group] or None for group in (upper, equal) for k in (0, 1)]
    bounds = [[None if end is None else float(end) for end in pair] for pair in lp.bounds]
    # Feasibility is asked apart, because presolve may answer "infeasible or unbounded".
    if linprog([0] * len(lp.c), *sides, bounds).status == 2:
        return "infeasible", None
    sign = -1 if lp.sense == "max" else 1
    result = linprog([sign * float(c) for c in lp.c], *sides, bounds)
    return ("optimal", sign * result.fun + float(lp.constant)) if result.status == 0 else ("unbounded", None)
