from driving import scene, send, view
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from strategies import problems

import simplex_widgets as sw
from simplex_widgets.core.problem.lp import dot
from simplex_widgets.words.symbols import point

WYNDOR, DIET = sw.examples.product_mix, sw.examples.diet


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
    assert "Use the primal method" in str(view(w))
    send(w, "fall_back")
    assert w.click("x2", "x4").kind == "improving"


def test_a_click_in_the_duals_tableau_moves_both_and_the_values_meet():
    w = sw.PivotWidget(WYNDOR, dual=True)
    send(w, "mirror", column="y2", row="y5")
    assert w.moves == [("x2", "x4")]
    send(w, "dual_picture", value="limits")
    assert view(w)["scenes"]["limits"]["description"] == "Proved so far: any optimum is at least 30."
    w.click("x1", "x5")
    assert view(w)["scenes"]["limits"]["description"] == "The two values have met: the optimum is 36."
    send(w, "dual_picture", value="dual")
    assert "inside it, at (0, 3/2, 1)" in view(w)["scenes"]["dual"]["description"]


def test_test_mode_hides_the_dual():
    w = sw.PivotWidget(WYNDOR, "test", dual=True)
    assert "dual" not in str(view(w)).lower()


def test_a_pair_typed_in_the_drawer():
    w = sw.PivotWidget(WYNDOR)
    send(w, "drawer", name="dual-problem")
    typed = {"x:x1": "2", "x:x2": "6", "y:y1": "0", "y:y2": "1,5", "y:y3": "<b>"}
    send(w, "pair", **typed)
    assert "Not tested yet" in str(view(w))
    assert "<b>" not in str(view(w))
    send(w, "pair", **typed | {"y:y3": "1"})
    assert "Both are optimal" in str(view(w))


@settings(max_examples=40)
@given(problems(most=3), st.sampled_from(["two-phase", "big-m"]))
def test_any_problem_shows_beside_its_dual(lp, method):
    assume(lp.has_objective and lp.b)
    w = sw.PivotWidget(lp, method=method, dual=True)
    for _ in range(5):
        w.step()
        y = w.tableau.dual_solution.y
        assert dot(y, lp.dual().c) == dot(w.tableau.x.values(), lp.c) or w.tableau.artificial_sum
        dual = scene(w, "dual")
        if len(y) <= 3:
            is_inside = all(row.holds(y) for row in lp.dual().all_constraints)
            assert f"{'inside' if is_inside else 'outside'} it, at {point(y)}" in dual["description"]
