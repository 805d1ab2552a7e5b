from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from strategies import highs, problems

import simplex_widgets as sw
from simplex_widgets.core.simplex.rules import RULES
from simplex_widgets.core.tableau.layouts import LAYOUTS

DIET = sw.examples.diet


@st.composite
def dual_feasible(draw):
    """Costs signed so that the starting bounds are the best point, were there no rows."""
    lp = draw(problems())
    sign = 1 if lp.sense == "min" else -1
    ways = [sign if low is not None else -sign if high is not None else 0 for low, high in lp.bounds]
    lp = lp.replace(c=[way * abs(c) for way, c in zip(ways, lp.c, strict=True)])
    try:
        start = lp.start("dual")
    except sw.InputError:
        assert highs(lp)[0] == "infeasible"
        assume(False)
    assert start.is_dual_feasible
    return lp


def test_the_worked_example():
    s = sw.solve(sw.examples.dual_start, method="dual")
    assert s.moves == [("x2", "x5"), ("x3", "x4")]
    assert [t.objective for t in s.tableaux] == [0, 4, Fraction(9, 2)]
    assert list(s.x.values()) == [0, Fraction(3, 2), Fraction(3, 2)]
    assert s.verify()


@settings(max_examples=300)
@given(dual_feasible(), st.sampled_from([None, *RULES]))
def test_it_agrees_with_highs_and_proves_its_answer(lp, rule):
    s, (status, value) = sw.solve(lp, rule, "dual"), highs(lp)
    assert s.status == status
    assert s.verify()
    assert value is None or float(s.objective) == pytest.approx(value)
    for t, move in zip(s.tableaux, s.moves, strict=False):
        assert t.judge(*move, method="dual").lawful


@settings(max_examples=150)
@given(dual_feasible(), st.sampled_from(list(LAYOUTS.values())))
def test_a_pivot_is_lawful_just_when_it_passes_the_dual_ratio_test(lp, layout):
    t = lp.start("dual")
    for leaving, row, value in zip(t.basis, t.rows, t.rhs, strict=True):
        ratios = {x: abs(c / a) for x, a, c in zip(t.variables, row, t.reduced_costs, strict=True) if a < 0}
        for entering in t.variables:
            v = t.judge(entering, leaving, "dantzig", method="dual")
            assert v.lawful == (value < 0 and entering in ratios and ratios[entering] == min(ratios.values()))
            assert bool(v.wrong_signs) == (v.kind == "dual_infeasible")
            assert v.method.voice.explain(v, layout).headline
            assert str(v)


def test_the_dual_of_beale_cycles_under_dantzigs_rule_and_not_under_those_that_end():
    lp = sw.examples.beale.dual()
    assert len(sw.solve(lp, "dantzig", "dual").cycle) == 6
    for rule in (None, "bland", "lexicographic"):
        assert sw.solve(lp, rule, "dual").objective == Fraction(-1, 20)


def test_a_ratio_too_large_names_the_reduced_cost_and_shows_the_arithmetic():
    v = DIET.tableau().judge("x1", "x4", method="dual")
    assert (v.kind, v.cause, v.wrong_signs) == ("dual_infeasible", "ratio_too_large", {"x2": -3})
    assert "x₂ would have 3 in the z row" in str(v)
    assert "−3 − 2 × (−3) = 3" in str(v)


def test_the_wrong_row_and_the_wrong_sign_are_told_apart():
    t = sw.examples.dual_start.tableau()
    assert "x₆ = 3 is not negative" in str(t.judge("x3", "x6", method="dual"))
    assert t.judge("x1", "x5", method="dual").cause == "positive_entry"


def test_a_row_proves_infeasibility():
    lp = sw.parse("min x1 + x2; x1 + x2 >= 3; x1 + x2 <= 1")
    s = sw.solve(lp, method="dual")
    assert (s.status, s.certificate.multipliers) == ("infeasible", (-1, 1))
    assert "Row x₄ reads x₄ = −2 − x₃" in sw.export(s)


def test_a_start_that_is_not_dual_feasible_says_what_to_do():
    for call in (sw.solve, sw.Exercise):
        with pytest.raises(sw.InputError, match=r'each unit of x₁ raises z by 3.*method="two-phase"'):
            call(sw.examples.product_mix, method="dual")
    with pytest.raises(sw.InputError, match='method="dual"'):
        sw.solve(DIET.tableau())


def test_a_users_rule_picks_the_row():
    def last_negative(t):
        return [x for x, value in t.point.items() if value < 0][-1]

    s = sw.solve(DIET, last_negative, "dual")
    assert (s.moves[0], s.objective) == (("x1", "x5"), 9)
    with pytest.raises(sw.InputError, match="negative variables are x3, x4, x5"):
        sw.solve(DIET, lambda t: "x1", "dual")


def test_an_exercise_marks_dual_pivots(tmp_path):
    e = sw.Exercise(DIET, method="dual")
    assert "dual simplex" in e.task
    e.check([("x2", "x4"), ("x1", "x3")], "optimal")
    assert "reduced cost of x₂ the wrong sign" in e.feedback([("x1", "x4")], "optimal")
    assert e.score([("x2", "x4")], "optimal") < 0.7
    assert not e.practice("ratios").answer([2, 1])
    assert not e.practice("case").answer(["a dual pivot is needed"])
    sw.Assignment({"q": lambda _: e}, ["ann"]).write(tmp_path, "text")
    assert "A dual step: z rises from 0 to 6" in (tmp_path / "keys/ann.txt").read_text(encoding="utf-8")


def test_an_equations_unit_column_is_passed_over_if_it_spoils_the_signs():
    assert sw.solve("min x1 + 5x2; x1 + x2 = 4", method="dual").objective == 4


def test_artificial_variables_are_refused():
    with pytest.raises(sw.InputError, match="artificial"):
        DIET.start().judge("x1", "a1", method="dual")


def test_a_dictionary_is_explained_in_its_own_numbers():
    w = sw.Exercise("min 2x1 + 3x2; x1 + x2 >= 4; x1 - x2 >= 1", method="dual").widget(layout="dictionary")
    w.click("x2", "x3")
    assert "2 − 3 × 1 = −1" in w.explanation
    w.undo()
    w.click("x2", "x4")
    assert "The row reads x₄ = −1 − x₂" in w.state("optimal")


def test_no_pivot_is_advised_once_a_row_proves_infeasibility():
    w = sw.PivotWidget("min x1 + x2; x1 + x2 >= 4; x1 + x2 <= -1", method="dual", rule="dantzig")
    assert [w.hint() for _ in range(3)][-1].endswith("the problem is infeasible.")
    w = sw.WhatIfWidget(sw.examples.product_mix)
    w.add_constraint("x1 + x2 >= 100")
    assert "go on" not in w.explanation
