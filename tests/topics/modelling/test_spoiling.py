"""The oracles here list the points of a grid, or ask SciPy, and share nothing with the checker."""

import operator
import random
from fractions import Fraction as F
from itertools import combinations, permutations, product

import pytest
from scipy.optimize import linprog

import simplex_widgets as sw
from simplex_widgets.topics.modelling.report import as_read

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
    gains = {(one[point], other[point]) for point in one}
    steps = [(a - c, b - d) for (a, b), (c, d) in combinations(gains, 2)]
    return any(a * b <= 0 for a, b in steps) or len({F(a) / b for a, b in steps}) > 1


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
def test_a_spoilt_model_is_right_only_if_its_plans_and_their_values_are_the_same(seed):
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
            m = as_read(as_lp(plain, ["x", "y"]), as_lp(own, ["x", "y", "k"]))
            assert m.is_right == (not differ(plans(plain, 2), plans(own, 2))), (plain, own)
            assert repr(m)


def limits(rows):
    signs = {"<=": [1], ">=": [-1], "=": [1, -1]}
    return [[k * a for a in (*row, rhs)] for *row, relation, rhs in rows for k in signs[relation]]


def eliminated(rows):
    given = [*limits(rows), [0, 0, 1, MOST], [0, 0, -1, 0]]
    sums = [
        [a * -low[2] + b * high[2] for a, b in zip(high, low, strict=True)]
        for high, low in permutations(given, 2)
        if high[2] > 0 > low[2]
    ]
    return [[x, y, "<=", rhs] for x, y, k, rhs in given + sums if not k]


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
            may_be_right = any(not differ(true, plans(each, 3)) for each in orders)
            # With a plan or two, the same order is not enough.
            assert m.is_right == may_be_right or (may_be_right and len(true) < 3 and own != model), own


def reaches_past(one, other):
    """By SciPy, some point of the first model breaks a row of the second."""
    A, b = [row[:-1] for row in limits(one["rows"])], [row[-1] for row in limits(one["rows"])]
    for *row, rhs in limits(other["rows"]):
        found = linprog([-a for a in row], A, b, bounds=(0, MOST))
        if found.status == 0 and -found.fun > rhs + 1e-7:
            return True
    return False


@pytest.mark.parametrize("seed", range(3))
def test_with_no_whole_variable_a_spoilt_row_is_right_just_if_scipy_finds_the_same_region(seed):
    draw, names = random.Random(seed), ["x", "y", "v", "w"]
    model = drawn(draw, [False] * 4)
    for own in draw.sample([x for x in spoilings(model, 4) if x["rows"] != model["rows"]], 20):
        is_same = not reaches_past(model, own) and not reaches_past(own, model)
        assert sw.check_model(as_lp(model, names), as_lp(own, names)).is_right == is_same, own


def rewritten(draw, model, names):
    """The same model as text: scaled, turned, shuffled, with slacks and totals, and looser between whole points."""

    def side(numbers):
        return " + ".join(f"{a}*{x}" for a, x in zip(numbers, names, strict=True)).replace("+ -", "- ")

    lines = [f"{x} <= {MOST}" for x in names]
    for i, (*row, relation, rhs) in enumerate(model["rows"]):
        k, turned = draw.choice([2, 3, F(1, 2)]), {"<=": ">=", ">=": "<=", "=": "="}[relation]
        ways = [
            [f"{side(k * a for a in row)} {relation} {k * rhs}"],
            [f"{side(-a for a in row)} {turned} {-rhs}"],
            [f"{rhs} {turned} {side(row)}"],
            [f"u{i} = {side(row)} + 99", f"u{i} {relation} {rhs + 99}"],
        ]
        if relation == "=":
            ways.append([f"{side(row)} <= {rhs}", f"{side(row)} >= {rhs}"])
        else:
            sign = 1 if relation == "<=" else -1
            ways.append([f"{side(row)} {'+' if sign > 0 else '-'} u{i} = {rhs}"])
            ways += [[f"{side(row)} {relation} {rhs + F(sign, 2)}"]] * 2 * all(model["whole"])
        lines += draw.choice(ways)
    draw.shuffle(lines)
    lines += [f"{x} integer" for x, is_whole in zip(names, model["whole"], strict=True) if is_whole]
    k = draw.choice([1, 3, -2])
    sense = model["sense"] if k > 0 else {"max": "min", "min": "max"}[model["sense"]]
    return draw.choice(["\n", "; "]).join([f"{sense} {side(k * a for a in model['c'])} + 7", *lines])


@pytest.mark.parametrize("seed", range(12))
def test_a_model_earns_the_same_mark_however_it_is_written(seed):
    draw = random.Random(seed)
    whole = [[True, True], [True, True, True], [True, False], [False, False, False]][seed % 4]
    model, names = drawn(draw, whole), list("xyw")[: len(whole)]
    exercise = sw.ModelExercise("A story.", as_lp(model, names))
    assert exercise.score(as_lp(model, names)) == 1
    for own in [model, *draw.sample([x for x in spoilings(model, len(whole)) if x["whole"] == whole], 5)]:
        for text in (rewritten(draw, own, names) for _ in range(2)):
            assert exercise.score(text) == exercise.score(as_lp(own, names)), (model, own, text)


@pytest.mark.parametrize("seed", [2, 3, 4, 11, 20])
def test_a_wrong_model_earns_no_less_with_other_names_in_another_order(seed):
    draw = random.Random(seed)
    whole = [[True] * 2, [False] * 3, [False] * 2, [True] * 3][seed % 4]
    model, size = drawn(draw, whole), len(whole)
    names, others = list("xyw")[:size], list("pqr")[:size]
    exercise = sw.ModelExercise("A story.", as_lp(model, names))
    for own in draw.sample([x for x in spoilings(model, size) if x["whole"] == whole], 5):
        renamed = as_lp(reordered(own, draw.sample(range(size), size)), others)
        assert exercise.score(renamed) >= exercise.score(as_lp(own, names)), (model, own)


def reordered(model, order):
    rows = [[*(row[j] for j in order), *row[-2:]] for row in model["rows"]]
    return model | {"c": [model["c"][j] for j in order], "rows": rows}
