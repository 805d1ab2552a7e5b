import random
from fractions import Fraction as F

import pytest
import sympy
from cases import PROBLEMS, WORKED, lp_of
from hypothesis import given
from strategies import problems

import simplex_widgets as sw
from simplex_widgets.core.simplex.rules import RULES


def assert_same_path(lp):
    for rule in RULES:
        run, s = sw.revised(lp).run(rule, seed=4), sw.solve(lp, rule, seed=4)
        assert (run.status, run.moves, run.objective, run.x) == (s.status, s.moves, s.objective, s.x)


@pytest.mark.parametrize("case", PROBLEMS.values(), ids=PROBLEMS)
def test_known_problems_take_the_tableaus_path(case):
    assert_same_path(lp_of(case))


@given(problems(3))
def test_small_problems_take_the_tableaus_path(lp):
    assert_same_path(lp)


def test_no_tableau_is_built(monkeypatch):
    monkeypatch.setattr(sw.Tableau, "__init__", None)
    assert sw.revised(sw.examples.phase_one).run().objective == F(17, 5)


def test_the_worked_update_of_the_inverse():
    before, after = WORKED["revised-step"]["steps"]
    here = sw.revised(sw.examples.revised_step, before["basis"])
    assert here.column("x5") == (1, -1, 1, 1)
    assert here.pivot("x5", "x6").inverse == tuple(tuple(map(F, row)) for row in after["inverse"])


def test_the_eta_file_is_the_basis():
    last = sw.revised(sw.examples.three_variable_min).run("bland").last
    B, v = sympy.Matrix(last.basis_matrix), sympy.Matrix([3, 1, 4])
    assert sympy.Matrix(last.eta_product) == B
    assert B * sympy.Matrix(last.forward(v)) == v
    assert B.T * sympy.Matrix(last.backward(v)) == v
    assert (last.rebuilt().etas, last.rebuilt().inverse) == ((), last.inverse)


def test_counts_of_one_dense_pivot():
    # Two rows of [B⁻¹ | b], then u, p and the 6 prices; against three rows of 9.
    counts = sw.revised(sw.LP([9, 1, 1, 1, 1, 1], [[1] * 6, [2] * 6], [1, 5])).run().counts
    assert counts == (6, 27, 6 + 2 + 2 + 6, 27)


def test_floating_point_drifts_and_rebuilding_mends_it():
    hilbert = [[F(1, i + j + 1) for j in range(8)] for i in range(8)]
    lp = sw.LP([sum(row) for row in hilbert], hilbert, [sum(row) for row in hilbert])
    draw = random.Random(1)
    lp = lp.replace(c=[c + F(draw.randint(0, 9), 10**6) for c in lp.c])
    run = sw.revised(lp).run("bland")
    assert run.drift()[-1] > 10 * run.drift(rebuild_every=1)[-1]
