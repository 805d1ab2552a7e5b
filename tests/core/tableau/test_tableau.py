from dataclasses import FrozenInstanceError
from fractions import Fraction as F
from itertools import combinations

import numpy as np
import pytest
import sympy
from cases import WORKED, lp_of
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from strategies import highs, problems

import simplex_widgets as sw


def exact(values):
    return tuple(map(exact, values)) if isinstance(values, list) else F(values)


@pytest.mark.parametrize("case", WORKED.values(), ids=WORKED)
def test_every_worked_step_is_reproduced(case):
    lp = getattr(sw.examples, case["id"].replace("-", "_"))
    assert lp == lp_of(case)
    t = lp.tableau(case["steps"][0]["basis"])
    for step in case["steps"]:
        if "entering" in step:
            verdict = t.judge(step["entering"], step["leaving"])
            assert verdict.kind == step["kind"]
            assert verdict.negative == {name: F(value) for name, value in step["negative"].items()}
            t = t.pivot(step["entering"], step["leaving"])
        assert t.basis == tuple(step["basis"])
        for part in ("rows", "rhs", "reduced_costs", "objective", "inverse"):
            assert getattr(t, part) == exact(step[part]), part


@settings(max_examples=150)
@given(problems(3, ("<=", "<=", ">="), bounded=False), st.data())
def test_every_cell_is_judged_as_the_basis_inverse_says(lp, data):
    m, n = len(lp.b), len(lp.c)
    assume(m)
    slacks = sympy.diag(*[1 if relation == "<=" else -1 for relation in lp.relations])
    A, b, c = sympy.Matrix(lp.A).row_join(slacks), sympy.Matrix(lp.b), sympy.Matrix([[*lp.c, *[0] * m]])
    basic = data.draw(
        st.sampled_from([list(s) for s in combinations(range(n + m), m) if A[:, list(s)].det()])
    )
    names, better = [f"x{j + 1}" for j in range(n + m)], 1 if lp.sense == "max" else -1
    body, x = A[:, basic].inv() * A, A[:, basic].inv() * b
    t = lp.tableau([names[j] for j in basic])
    assert sympy.Matrix(t.rows) == body
    for i in range(m):
        for j in range(n + m):
            new, negative = [*basic[:i], j, *basic[i + 1 :]], {}
            if j in basic:
                kind = "basic_column"
            elif not A[:, new].det():
                kind = "zero_pivot"
            else:
                after = A[:, new].inv() * b
                negative = {names[k]: value for k, value in zip(new, after, strict=True) if value < 0}
                gain = better * ((c[:, new] * after)[0] - (c[:, basic] * x)[0])
                rate = better * (c[j] - (c[:, basic] * body[:, j])[0])
                tests = {
                    "infeasible": negative,
                    "restoring": min(x) < 0,
                    "improving": gain > 0,
                    "worsening": gain < 0,
                    "degenerate": rate > 0 and body[i, j] > 0,
                    "sideways": True,
                }
                kind = next(kind for kind, holds in tests.items() if holds)
            verdict = t.judge(names[j], names[basic[i]])
            assert (verdict.kind, verdict.negative) == (kind, negative)
            assert all(str(value).replace("-", "−") in str(verdict) for value in negative.values())
            assert str(verdict).endswith(".")


@settings(max_examples=300)
@given(problems(3), st.sampled_from(["two-phase", "big-m"]))
def test_other_optima_are_found_just_when_highs_can_move_on_the_optimal_face(lp, method):
    s = sw.solve(lp, method=method)
    if s.status != "optimal":
        return
    face = lp.replace(
        A=[*lp.A, lp.c],
        b=[*lp.b, s.objective - lp.constant],
        relations=[*lp.relations, "="],
        row_names=None,
        constant=0,
    )
    extremes = [
        (highs(face.replace(c=[int(k == name) for k in lp.names], sense=sense))[1], value)
        for name, value in s.x.items()
        for sense in ("max", "min")
    ]
    other = s.tableaux[-1].other_optimum
    assert (other is not None) == any(found is None or abs(found - value) > 1e-6 for found, value in extremes)
    if other:
        assert other.x != tuple(s.x.values())
        assert all(row.holds(other.x) for row in (*face.constraints, *face.bound_constraints))


def test_an_unbounded_tableau_gives_its_ray():
    t = sw.examples.unbounded.tableau().pivot("x1", "x3")
    assert t.ray == {"x1": 1, "x2": 1, "x3": 0, "x4": 0}
    assert [t.case("x2"), t.case("x3")] == ["B1", "A"]


def test_of_two_equal_unit_columns_the_last_is_basic():
    assert sw.LP([1, 1, 1], [[2, 1, 1]], [4], relations="=").tableau().basis == ("x3",)


def test_a_tableau_is_an_immutable_value():
    t = sw.examples.two_variable.tableau()
    assert t.pivot("x1", "x4").pivot("x4", "x1") == t
    with pytest.raises(FrozenInstanceError):
        t.phase = "one"


def test_the_three_by_three_assignment_problem_has_72_feasible_bases():
    lp, count = sw.examples.assignment(3), 0
    for basis in combinations(lp.names, 5):
        try:
            count += lp.tableau(basis).is_feasible
        except sw.InputError:
            continue
    assert count == 72


def test_matrices_convert_to_sympy_and_numpy():
    t = sw.examples.three_variable_min.tableau().pivot("x1", "x5")
    after = t.pivot("x3", "x4")
    assert t.to_sympy(("x3", "x4")) * t.to_sympy("rows") == after.to_sympy("rows")
    assert after.to_sympy("basis").inv() == after.to_sympy("inverse")
    assert list(after.to_numpy()[-1]) == [0, 4, 0, -2, -4, 0, -120]
    assert np.array_equal(after.to_numpy("rhs", float), [[10.0], [0.0], [10.0]])
    assert sw.examples.phase_one.start("big-m").to_sympy()[-1, 0] == 7 * sympy.Symbol("M") - 4


def test_perturbed_right_hand_sides_are_b_beside_the_inverse():
    t = sw.examples.three_variable_min.tableau().pivot("x1", "x5")
    assert t.perturbed_rhs == ((10, 1, F(-1, 2), 0), (10, 0, F(1, 2), 0), (0, 0, -1, 1))
