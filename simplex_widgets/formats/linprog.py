"""A problem from the arguments of SciPy's `linprog`."""

import math
from fractions import Fraction
from typing import Any

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import exact_row
from simplex_widgets.core.problem.lp import LP, Vector, as_list, as_vector, sized

from .draft import is_infinite


def from_linprog(
    c: Any,
    A_ub: Any = None,
    b_ub: Any = None,
    A_eq: Any = None,
    b_eq: Any = None,
    bounds: Any = None,
    method: Any = None,
    callback: Any = None,
    options: Any = None,
    x0: Any = None,
    integrality: Any = None,
) -> LP:
    """Make a problem from the arguments of `scipy.optimize.linprog`, which minimises c·x.

    As there, `bounds` is one (low, high) for all the variables or one for each, and by default (0, None).
    `integrality` is 1 for a whole variable and 0 for any other, once for all or for each. A limit of 1e20 or
    more is none, as in SciPy. `method`, `callback`, `options` and `x0` only steer SciPy's solver, and are ignored.

    >>> print(sw.from_linprog([3, 5], A_ub=[[-1, -1]], b_ub=[-5], bounds=(0, 4)))
    minimise z = 3x₁ + 5x₂
    subject to
      −x₁ − x₂ ≤ −5
      x₁, x₂ ∈ [0, 4]
    """
    del method, callback, options, x0
    costs = _numbers(c, "c")
    upper, limits = _rows(A_ub, b_ub, "ub", len(costs))
    equal, values = _rows(A_eq, b_eq, "eq", len(costs))
    rows = [
        (row, "<=", limit) for row, limit in zip(upper, limits, strict=True) if not is_infinite("<=", limit)
    ]
    rows += [(row, "=", value) for row, value in zip(equal, values, strict=True)]
    A, relations, b = [row[0] for row in rows], [row[1] for row in rows], [row[2] for row in rows]
    lp = LP(costs, A, b, "min", relations, _bounds(bounds, len(costs)))
    lp = lp.replace(bounds=[(_finite(">=", low), _finite("<=", high)) for low, high in lp.bounds])
    return lp if integrality is None else lp.replace(integer=_whole(integrality, lp.names))


def _finite(relation: str, limit: Fraction | None) -> Fraction | None:
    return None if limit is None or is_infinite(relation, limit) else limit


def _whole(integrality: Any, names: tuple[str, ...]) -> list[str]:
    kinds = [integrality] if _is_single(integrality) else as_list(integrality, "integrality")
    kinds = sized(kinds * len(names) if len(kinds) == 1 else kinds, "integrality", len(names), "entry of c")
    if any(kind not in (0, 1) for kind in kinds):
        raise InputError("integrality must hold only 0 and 1. Semi-continuous variables are not supported.")
    return [name for name, kind in zip(names, kinds, strict=True) if kind]


def _is_single(value: Any) -> bool:
    return isinstance(value, str) or not hasattr(value, "__len__") or getattr(value, "ndim", 1) == 0


def _numbers(values: Any, what: str) -> Vector:
    """SciPy takes a lone number, and a row or a column, for a vector."""
    if _is_single(values):
        values = [values.item() if hasattr(values, "item") else values]
    entries = as_vector(values, what)
    if entries and not any(map(_is_single, entries)) and 1 in (len(entries), len(entries[0])):
        entries = [entry for row in entries for entry in row]
    return exact_row(entries, what)


def _rows(A: Any, b: Any, kind: str, n: int) -> tuple[list[Vector], Vector]:
    if (A is None) != (b is None):
        given, missing = ("A", "b") if b is None else ("b", "A")
        raise InputError(f"{given}_{kind} is given, so {missing}_{kind} is needed too.")
    if A is None:
        return [], ()
    matrix = as_list(A.toarray() if hasattr(A, "toarray") else A, f"A_{kind}")
    rows = [
        exact_row(sized(row, f"Row {i} of A_{kind}", n, "entry of c"), f"Row {i} of A_{kind}")
        for i, row in enumerate(matrix, 1)
    ]
    return rows, tuple(sized(_numbers(b, f"b_{kind}"), f"b_{kind}", len(rows), f"row of A_{kind}"))


def _bounds(bounds: Any, n: int) -> list[list[Any]] | None:
    if hasattr(bounds, "lb"):
        lows, highs = (as_list(ends, "bounds") for ends in (bounds.lb, bounds.ub))
        bounds = list(zip(lows, highs, strict=True))
    pairs = [] if bounds is None else as_list(bounds, "bounds")
    if pairs in ([], [[]]):
        return None
    if all(map(_is_single, pairs)):
        pairs = [pairs]
    # An array holds NaN where a list holds None.
    return [
        [None if isinstance(end, float) and math.isnan(end) else end for end in as_list(pair, "A bound")]
        for pair in (pairs * n if len(pairs) == 1 else pairs)
    ]
