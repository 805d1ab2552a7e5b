from fractions import Fraction

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from strategies import problems

import simplex_widgets as sw
from simplex_widgets.core.layouts import LAYOUTS

WYNDOR, DIET = sw.examples.product_mix, sw.examples.diet


def send(w, action, **data):
    w._receive(None, {"action": action, "data": data, "stamp": w._view["stamp"]}, None)
    return w._view["status"]


def test_the_dual_method_takes_the_row_and_then_the_column():
    w = sw.PivotWidget(DIET, "guided", method="dual")
    assert "smallest ratio, 1" in w.explain("rhs", "x4")
    assert "1 least" in repr(w)
    assert not w.click("x1", "x4").lawful
    assert w.moves == []
    assert [w.hint() for _ in range(3)][-1].startswith("Hint 3 of 3. Pivot on row x₄, column x₂")
    while not w.tableau.is_optimal:
        w.step()
    assert "Optimal: z = 9 at (x₁, x₂) = (3, 1)" in w.explanation
    assert "A dual step" in sw.export(w)


def test_a_start_that_is_not_dual_feasible_offers_the_primal_method():
    w = sw.PivotWidget(WYNDOR, method="dual")
    assert "cannot start" in w.explanation
    assert "Use the primal method" in str(w._view)
    send(w, "primal")
    assert w.click("x2", "x4").kind == "improving"


def test_a_click_in_the_duals_tableau_moves_both_and_the_values_meet():
    w = sw.PivotWidget(WYNDOR, dual=True)
    send(w, "mirror", column="y2", row="y5")
    assert w.moves == [("x2", "x4")]
    assert w._view["scenes"]["limits"]["description"] == "Proved so far: any optimum is at least 30."
    w.click("x1", "x5")
    assert w._view["scenes"]["limits"]["description"] == "The two values have met: the optimum is 36."
    assert "inside it, at (0, 3/2, 1)" in w._view["scenes"]["dual"]["description"]


def test_test_mode_hides_the_dual():
    w = sw.PivotWidget(WYNDOR, "test", dual=True)
    assert "dual" not in str(w._view).lower()


def test_a_pair_typed_in_the_drawer():
    w = sw.PivotWidget(WYNDOR)
    send(w, "drawer", name="dual-problem")
    typed = {"x:x1": "2", "x:x2": "6", "y:y1": "0", "y:y2": "1,5", "y:y3": "<b>"}
    send(w, "pair", **typed)
    assert "Not tested yet" in str(w._view)
    assert "<b>" not in str(w._view)
    send(w, "pair", **typed | {"y:y3": "1"})
    assert "Both are optimal" in str(w._view)


def test_a_right_hand_side_past_its_range_goes_on_by_dual_pivots():
    w = sw.WhatIfWidget(WYNDOR, "b2", 15)
    assert "6 + (1/2)δ = 15/2" in repr(w)
    assert "−6 ≤ δ ≤ 6" in w.explanation
    w.set(24)
    assert "x₁ = 2 − (1/3)δ = −2" in w.explanation
    assert w.click("x4", "x1").kind == "dual_improving"
    assert w.tableau.objective == 45
    w.set(20)
    assert "b₂ ≥ 18" in w.explanation


def test_a_cost_past_its_range_goes_on_by_primal_pivots():
    w = sw.WhatIfWidget(WYNDOR, "b2", 15)
    w.vary("c1")
    w.set(9)
    assert w.lp == WYNDOR.replace(c=[9, 5])
    assert w.click("x4", "x3").kind == "improving"
    assert w.tableau.objective == 51


def test_additions_go_on_from_the_basis_and_lose_nothing_on_bad_input():
    w = sw.WhatIfWidget(WYNDOR)
    w.add_constraint("2x1 + 3x2 <= 20")
    assert "cuts off the optimum" in w.explanation
    with pytest.raises(sw.InputError, match="Pivot to the optimum"):
        w.set(3)
    w.step()
    assert w.tableau.objective == 33
    assert "x9 is not a variable" in send(w, "add_constraint", constraint="x9 <= 1")
    w.add_variable(9, [1, 0, 0, 1])
    assert "no longer proves an optimum" in w.explanation
    w.start_again()
    assert (w.lp, w.tableau.objective) == (WYNDOR, 36)


@settings(max_examples=40)
@given(problems(most=3), st.sampled_from(list(LAYOUTS)), st.data())
def test_any_problem_can_be_slid_and_solved_again(lp, layout, data):
    assume(lp.has_objective and sw.solve(lp).status == "optimal")
    names = [f"b{i + 1}" for i in range(len(lp.b))] + [f"c{j + 1}" for j in range(len(lp.c))]
    w = sw.WhatIfWidget(lp, data.draw(st.sampled_from(names)), layout=layout)
    assume(not w._board.dial.is_stuck)
    for stop in (0, len(w._board.dial.stops) - 1):
        assert "did not work" not in send(w, "slide", value=stop)
        for _ in range(8):
            w.step()
        expected = sw.solve(w.lp).objective
        assert expected == (Fraction(w.tableau.objective) if w.tableau.is_optimal else None)


@settings(max_examples=40)
@given(problems(most=3), st.sampled_from(["two-phase", "big-m"]))
def test_any_problem_shows_beside_its_dual(lp, method):
    assume(lp.has_objective and lp.b)
    w = sw.PivotWidget(lp, method=method, dual=True)
    for _ in range(5):
        w.step()
        assert set(w._view["scenes"]) == {"main", "dual", "limits"}


def test_what_if_saves_its_curve_and_has_no_test_mode_to_be_stuck_in():
    w = sw.WhatIfWidget(WYNDOR, "b3")
    assert 'alt="z = (5/2)b₃ while 0 ≤ b₃ ≤ 12' in w._repr_mimebundle_()[0]["text/html"]
    with pytest.raises(sw.InputError, match="Choose from: explore, guided"):
        w.mode = "test"
