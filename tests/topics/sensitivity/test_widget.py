import json
from fractions import Fraction
from pathlib import Path

import pytest
from driving import downloaded, send
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from strategies import problems

import simplex_widgets as sw
from simplex_widgets.core.tableau.layouts import LAYOUTS

WYNDOR = sw.examples.product_mix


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


def test_what_if_saves_its_curve_and_has_no_test_mode_to_be_stuck_in():
    w = sw.WhatIfWidget(WYNDOR, "b3")
    assert 'alt="z = (5/2)b₃ while 0 ≤ b₃ ≤ 12' in w._repr_mimebundle_()[0]["text/html"]
    with pytest.raises(sw.InputError, match="Choose from: explore, guided"):
        w.mode = "test"


def test_saved_work_holds_every_change_and_the_pinned_file_opens(tmp_path):
    w = sw.WhatIfWidget(sw.examples.product_mix, "b3")
    for value in (20, 25, 27):
        w.set(value)
    w.click("x5", "x3")
    w.add_constraint("x1 + x2 <= 7")
    w.step()
    w.add_variable(9, [1, 0, 1, "1/2"], "u")
    w.step()
    w.save(tmp_path / "work.json")
    pinned = Path(__file__).parents[2] / "data" / "what-if-1.json"
    assert (tmp_path / "work.json").read_text() == pinned.read_text()
    again = sw.WhatIfWidget(sw.examples.product_mix, "c1", 4)
    again.load(pinned)
    assert again.tableau == w.tableau
    assert (again.lp.b, again.lp.c) == ((4, 12, 27, 7), (3, 5, 9))


@pytest.mark.parametrize(
    "changes", [None, [[]], [[[], "set", []]], [[[], "add variable", ["u"]]], [[[], "set", [3]]]]
)
def test_a_damaged_list_of_changes_is_refused(changes):
    w = sw.WhatIfWidget(sw.examples.product_mix, "b3", 20)
    assert "damaged" in send(
        w, "open_file", value=json.dumps(json.loads(downloaded(w)) | {"changes": changes})
    )
    assert w.lp.b == (4, 12, 20)
