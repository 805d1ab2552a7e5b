import re
from fractions import Fraction

import pytest
from cases import PROBLEMS, lp_of
from driving import area, downloaded, markup, scene, send, view

import simplex_widgets as sw

EX = sw.examples
RIGHT = [("x2", "x4"), ("x1", "x5")]


def test_the_revised_method_step_by_step():
    w = sw.RevisedWidget(EX.revised_step, ["x1", "x3", "x6", "x7"])
    assert w.price("x2") == 7
    assert not w.enter("x2")
    assert w.enter("x5")
    assert w.leave("x1").negative == {"x6": -1}
    assert w.leave("x6").kind == "improving"
    assert (w.moves, w.current.objective) == ([("x5", "x6")], -5)
    w.undo()
    assert w.moves == []


@pytest.mark.parametrize("case", PROBLEMS.values(), ids=PROBLEMS)
def test_the_revised_widget_steps_to_the_known_answer(case):
    w = sw.RevisedWidget(lp_of(case))
    for _ in range(40):
        w.step()
    assert case["status"] in w.explanation.lower()
    assert w.moves == sw.solve(lp_of(case)).moves


def chips(w):
    return [chip["label"] for chip in view(w)["steps"]], view(w)["position"]


def test_undo_and_redo_walk_through_prices_choices_and_pivots():
    w = sw.RevisedWidget(EX.product_mix, plot=False)
    seen = [(area(w, "tableau"), w.explanation)]
    for call, variable in [
        (w.price, "x1"),
        (w.price, "x2"),
        (w.enter, "x2"),
        (w.leave, "x4"),
        (w.price, "x1"),
    ]:
        call(variable)
        seen.append((area(w, "tableau"), w.explanation))
    assert chips(w) == (["Start", "1. x₂ in, x₄ out"], 1)
    for call, states in [(w.undo, seen[-2::-1]), (w.redo, seen[1:])]:
        for state in states:
            call()
            assert (area(w, "tableau"), w.explanation) == state


def test_a_price_at_an_earlier_basis_keeps_the_later_pivots_and_another_pivot_replaces_them():
    w = sw.RevisedWidget(EX.product_mix, moves=RIGHT, plot=False)
    w.reset()
    w.enter("x1")
    assert chips(w) == (["Start", "1. x₂ in, x₄ out", "2. x₁ in, x₅ out"], 0)
    w.go_to(2)
    assert w.moves == RIGHT
    with pytest.raises(sw.InputError, match="from 0 to 2"):
        w.go_to(3)
    w.go_to(0)
    w.enter("x1")
    w.leave("x3")
    assert chips(w) == (["Start", "1. x₁ in, x₃ out"], 1)


def test_a_quick_second_click_on_another_price_counts():
    w = sw.RevisedWidget(EX.product_mix, plot=False)
    for variable in ("x1", "x2"):
        send(w, "price", stamp=0, name=variable)
    assert "?" not in area(w, "tableau")


def test_work_is_saved_and_opened_and_a_tableaus_is_refused(tmp_path):
    moves = sw.solve(EX.phase_one).moves
    sw.RevisedWidget(EX.phase_one, moves=moves, plot=False).save(tmp_path / "work.json")
    w, other = (sw.RevisedWidget(EX.phase_one, plot=False) for _ in range(2))
    w.load(tmp_path / "work.json")
    send(other, "open_file", value=downloaded(w))
    assert (other.moves, other.current.objective) == (moves, Fraction(17, 5))
    assert "another problem" in send(
        w, "open_file", value=downloaded(sw.PivotWidget(EX.phase_one, plot=False))
    )


def test_guided_mode_explains_a_wrong_column_and_stays_put():
    w = sw.RevisedWidget(EX.product_mix, moves=RIGHT[:1], plot=False)
    assert not w.enter("x4")
    assert w.explanation.startswith(
        "x₄ may not enter. Its price is −5/2, so each unit of x₄ lowers z by 5/2."
    )
    with pytest.raises(sw.InputError, match="entering variable first"):
        w.leave("x2")


def test_explore_mode_carries_out_a_wrong_column_and_takes_both_choices_back():
    w = sw.RevisedWidget(EX.product_mix, mode="explore", moves=RIGHT[:1], plot=False)
    assert not w.enter("x4")
    assert not w.leave("x2").lawful
    assert w.explanation.startswith("Feasible, but worse: z falls from 30 to 0.")
    assert area(w, "next") == "Undo and try again"
    send(w, "try_again")
    assert (w.moves, area(w, "next"), w.page.attempt.stage.entering) == (RIGHT[:1], "", None)


def test_an_infeasible_basis_proves_nothing_and_guided_mode_makes_no_pivot_from_it():
    # No price improves at (4, 6), which breaks the third row.
    w = sw.RevisedWidget(EX.product_mix, mode="explore", moves=RIGHT[:1])
    w.enter("x1")
    w.leave("x3")
    assert w.explanation.startswith("Infeasible: x₅ is −6.")
    assert "sw-negative" in markup(w)
    assert "breaks 3x₁ + 2x₂ ≤ 18" in str(scene(w))
    for variable in ("x3", "x4"):
        assert not w.enter(variable)
        assert w.explanation.startswith("This basis is infeasible: x₅ = −6. The prices prove nothing")
    assert "ptimal" not in w.explanation + w.hint() + w.hint() + sw.export(w)
    assert "step" in view(w)["disabled"]
    w.mode = "guided"
    w.leave("x5")
    assert len(w.moves) == 2
    w.mode = "explore"
    w.leave("x5")
    assert "That was luck" in w.explanation
    send(w, "try_again")
    assert w.moves == RIGHT[:1]


def test_a_column_that_does_not_improve_is_no_ray():
    w = sw.RevisedWidget("max x - y; x - y <= 1", mode="explore", plot=False)
    w.enter("y")
    assert "nbounded" not in w.explanation + w.hint() + w.hint() + w.hint() + sw.export(w)


def test_test_mode_gives_nothing_away_until_a_result_is_stated():
    w = sw.RevisedWidget(EX.product_mix, mode="test")
    opening = w.explanation
    assert "Not right yet" in w.state("optimal")
    w.step()
    w.enter("x1")
    w.leave("x5")
    assert (w.hint(), w.moves, view(w)["scenes"], area(w, "race")) == (opening, [("x1", "x5")], {}, "")
    assert not re.search("nfeasible|ratio\\b|✗", sw.export(w) + str(chips(w)) + area(w, "next"))
    assert not re.search("Hint|Step\\b|Mode", area(w, "tools") + area(w, "menu"))
    assert w.state("").startswith("State the result first.")
    assert "Move 1 (x₁ in, x₅ out) is wrong. It makes x₃ = −2." in w.state("optimal")
    assert w.mode == "explore"


def test_a_cycle_is_the_headline():
    w = sw.RevisedWidget(EX.beale, rule="dantzig", plot=False)
    for _ in range(18):
        w.step()
    assert w.explanation.startswith("A cycle: this is the same basis as 6 pivots ago.")


def test_hints_follow_a_named_rule():
    w = sw.RevisedWidget(EX.product_mix, rule="dantzig", plot=False)
    w.enter("x1")
    assert "not what Dantzig's rule takes" in w.hint()
    w.price("x2")
    assert [w.hint() for _ in range(3)][-1].startswith("Hint 3 of 3. Let x₂ enter")
