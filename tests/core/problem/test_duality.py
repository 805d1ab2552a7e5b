from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from strategies import highs, problems

import simplex_widgets as sw
from simplex_widgets.core.tableau.complementary import dual_tableau, partners

WITH_ROWS = problems().filter(lambda lp: lp.b)


def test_the_dual_of_mixed_rows_and_signs():
    lp = sw.parse(
        "min x1 + 2x2 + 3x3; -x1 + 3x2 = 5; 2x1 - x2 + 3x3 >= 6; x3 <= 4; x1 >= 0; x2 <= 0; x3 free"
    )
    expected = "max 5y1 + 6y2 + 4y3; -y1 + 2y2 <= 1; 3y1 - y2 >= 2; 3y2 + y3 = 3; y1 free; y2 >= 0; y3 <= 0"
    assert lp.dual() == sw.parse(expected)
    assert lp.dual().dual() == lp
    said = str(sw.duality(lp))
    assert "y₃ ≤ 0 is for row 3, x₃ ≤ 4" in said
    assert "as x₃ is free, its coefficient in the sum must be exactly the 3" in said


def test_names_come_back_and_never_clash():
    lp = sw.parse("max 3w + 2y; w + y <= 4; w <= 3")
    assert lp.dual().names == ("u1", "u2")
    assert lp.dual().dual() == lp


@settings(max_examples=200)
@given(WITH_ROWS)
def test_strong_duality_by_highs_and_the_dual_of_the_dual(lp):
    (status, value), (dual_status, dual_value) = highs(lp), highs(lp.dual())
    assert (status, dual_status) in {
        ("optimal", "optimal"),
        ("unbounded", "infeasible"),
        ("infeasible", "unbounded"),
        ("infeasible", "infeasible"),
    }
    assert value == pytest.approx(dual_value)
    assert lp.dual().dual() == sw.duality(lp).primal


@settings(max_examples=300)
@given(WITH_ROWS, st.sampled_from(["two-phase", "big-m"]))
def test_every_tableau_holds_a_complementary_dual_solution(lp, method):
    for t in sw.solve(lp, method=method).tableaux:
        pair = t.dual_solution
        assert str(pair)
        if not t.artificial_sum:
            assert all(s.holds for s in pair.slackness)
            assert pair.primal_objective == pair.dual_objective
        if not t.form.artificials:
            assert pair.is_optimal == t.is_optimal
        assert pair.is_optimal or not t.is_optimal
        if mirror := dual_tableau(t):
            assert tuple(mirror.x.values()) == pair.y
            assert mirror.is_feasible == (not pair.broken_dual)


@given(problems(relations=("<=", ">="), bounded=False))
def test_the_duals_tableau_is_the_negative_transpose(lp):
    assume(lp.b)
    t = sw.solve(lp).tableaux[-1]
    assume(not t.form.artificials)
    mirror, partner = dual_tableau(t), partners(t)
    for column in mirror.nonbasic:
        for row in mirror.basis:
            assert mirror.entry(column, row) == -t.entry(partner[row], partner[column])


def test_a_tableau_names_the_dual_constraint_that_it_breaks():
    pair = sw.examples.product_mix.tableau().pivot("x2", "x4").dual_solution
    assert pair.y == (0, Fraction(5, 2), 0)
    assert [row.row for row in pair.broken_dual] == [0]
    assert "breaks y₁ + 3y₃ ≥ 3 (its left side is 0)" in str(pair)


def test_a_claimed_pair_is_told_exactly_what_fails():
    both = sw.duality(sw.examples.product_mix)
    assert both.check([2, 6], {"y1": 0, "y2": "3/2", "y3": 1}).is_optimal
    said = str(both.check([2, 6], [1, 1.5, 1]))
    assert "differ by 4" in said
    assert "x₁ ≤ 4 has slack 2 while y₁ = 1" in said
    assert "breaks 3x₁ + 2x₂ ≤ 18" in str(both.check([4, 6], [3, 2.5, 0]))
    with pytest.raises(sw.InputError, match="y has 2 entries but needs 3"):
        both.check([2, 6], [0, 1])
