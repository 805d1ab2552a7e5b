"""The oracle here lists the points of a grid, and shares nothing with the checker."""

import operator
import random
from fractions import Fraction as F
from itertools import combinations, permutations, product

import pytest

import simplex_widgets as sw

HOLDS = {"<=": operator.le, ">=": operator.ge, "=": operator.eq}
MOST = 4


def total(numbers, point):
    return sum(a * x for a, x in zip(numbers, point, strict=False))


def plans(model, shared):
    """The gain at each point of the first `shared` variables. A variable that need not be whole moves by halves."""
    axes = [range(MOST + 1) if x else [F(k, 2) for k in range(2 * MOST + 1)] for x in model["whole"]]
    sign = 1 if model["sense"] == "max" else -1
    return {
        point[:shared]: sign * total(model["c"], point)
        for point in product(*axes)
        if all(HOLDS[relation](total(row, point), rhs) for *row, relation, rhs in model["rows"])
    }


def differ(one, other):
    if one.keys() != other.keys():
        return True
    steps = {(one[point], other[point]) for point in one}
    return any((a > c, a < c) != (b > d, b < d) for (a, b), (c, d) in combinations(steps, 2))


def as_lp(model, names):
    rows, whole = model["rows"], [x for x, is_whole in zip(names, model["whole"], strict=True) if is_whole]
    A, relations, b = [row[:-2] for row in rows], [row[-2] for row in rows], [row[-1] for row in rows]
    return sw.LP(model["c"], A, b, model["sense"], relations, [(0, MOST)] * len(names), names, integer=whole)


def drawn(draw, whole, further=0):
    """Its rows pass near one whole point, so that it allows some plans."""
    inside, rows = [draw.randint(0, 3) for _ in whole], []
    for relation in draw.choices(list(HOLDS), [4, 3, 1], k=draw.randint(2, 3)):
        row = [draw.randint(-3, 5) for _ in whole]
        rows.append([*row, relation, total(row, inside) + {"<=": 3, ">=": -3, "=": 0}[relation]])
    c = [draw.randint(1, 6) for _ in whole[further:]] + [0] * further
    return {"sense": draw.choice(["max", "min"]), "c": c, "rows": rows, "whole": whole}


def spoilings(model, shared):
    """Each change of one number, sign, relation or integer condition."""
    yield model | {"sense": "min" if model["sense"] == "max" else "max"}
    for j, a in enumerate(model["c"][:shared]):
        yield from (model | {"c": changed(model["c"], j, new)} for new in (a + 1, -a))
    for j, is_whole in enumerate(model["whole"]):
        yield model | {"whole": changed(model["whole"], j, not is_whole)}
    for i, row in enumerate(model["rows"]):
        for j, a in enumerate(row):
            for new in sorted((set(HOLDS) if a in HOLDS else {a + 1, -a}) - {a}):
                yield model | {"rows": changed(model["rows"], i, changed(row, j, new))}


def changed(items, place, new):
    return [new if k == place else item for k, item in enumerate(items)]


@pytest.mark.parametrize("seed", range(6))
def test_a_spoilt_model_is_right_only_if_its_plans_and_their_order_are_the_same(seed):
    draw = random.Random(seed)
    whole = [[True, True], [True, True, True], [True, False], [False, False]][seed % 4]
    model, names = drawn(draw, whole), list("xyw")[: len(whole)]
    reference, true = as_lp(model, names), plans(model, len(whole))
    for spoilt in spoilings(model, len(whole)):
        # A problem with no whole variable forgives integer conditions, and says so.
        if any(whole) or not any(spoilt["whole"]):
            m, own = sw.check_model(reference, as_lp(spoilt, names)), plans(spoilt, len(whole))
            assert not (m.is_right and differ(true, own)), spoilt
            if all(whole + spoilt["whole"]):
                assert m.is_right or differ(true, own), spoilt
                point = m.witness and tuple(m.witness.values())
                assert not point or (point in true) != (point in own), spoilt


@pytest.mark.parametrize("seed", range(6))
def test_a_further_whole_variable_takes_whole_values_only(seed):
    draw = random.Random(seed)
    model = drawn(draw, [True] * 3, further=1)
    for own in [model, *draw.sample(list(spoilings(model, 2)), 5)]:
        if not all(own["whole"]):
            continue
        # The reference is what taking k for continuous would give, or else a box round the plans.
        for rows in (eliminated(own["rows"]), box(plans(own, 2))):
            plain = own | {"c": own["c"][:2], "rows": rows, "whole": [True, True]}
            m = sw.check_model(as_lp(plain, ["x", "y"]), as_lp(own, ["x", "y", "k"]))
            assert m.is_right == (not differ(plans(plain, 2), plans(own, 2))), (plain, own)
            assert repr(m)


def eliminated(rows):
    signs = {"<=": [1], ">=": [-1], "=": [1, -1]}
    limits = [[k * a for a in (*row, rhs)] for *row, relation, rhs in rows for k in signs[relation]]
    limits += [[0, 0, 1, MOST], [0, 0, -1, 0]]
    sums = [
        [a * -low[2] + b * high[2] for a, b in zip(high, low, strict=True)]
        for high, low in permutations(limits, 2)
        if high[2] > 0 > low[2]
    ]
    return [[x, y, "<=", rhs] for x, y, k, rhs in limits + sums if not k]


def box(points):
    sides = [(1, 0), (0, 1), (-1, 0), (0, -1), (1, 1), (-1, -1), (1, -1), (-1, 1)]
    return [[*side, "<=", max((total(side, x) for x in points), default=-1)] for side in sides]


@pytest.mark.parametrize("seed", range(6))
def test_with_other_names_a_model_is_right_just_if_some_pairing_makes_it_so(seed):
    draw = random.Random(seed)
    model = drawn(draw, [True] * 3)
    reference, true = as_lp(model, ["x", "y", "w"]), plans(model, 3)
    for own in [model, *draw.sample(list(spoilings(model, 3)), 4)]:
        if all(own["whole"]):
            orders = [reordered(own, order) for order in permutations(range(3))]
            m = sw.check_model(reference, as_lp(draw.choice(orders), ["p", "q", "r"]))
            assert m.is_right == any(not differ(true, plans(each, 3)) for each in orders), own


def reordered(model, order):
    rows = [[*(row[j] for j in order), *row[-2:]] for row in model["rows"]]
    return model | {"c": [model["c"][j] for j in order], "rows": rows}
