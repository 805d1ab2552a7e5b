"""What the board shows of why a pivot worked or failed."""

import json
import re
from fractions import Fraction as F

import pytest
from driving import area, markup, scene, send, text_of, view
from hypothesis import given, settings
from hypothesis import strategies as st
from strategies import problems

import simplex_widgets as sw
from simplex_widgets.core.simplex.attempt import Attempt, attempt_at
from simplex_widgets.core.tableau.layouts import LAYOUTS

EX = sw.examples


def lanes(w):
    return [
        text_of(lane) for lane in re.findall(r'<div class="sw-lane[ "].*?</div>', view(w)["areas"]["race"])
    ]


def margin(w):
    return list(map(text_of, re.findall(r'<td class="[^"]*sw-margin.*?</td>', markup(w))))


def test_the_race_marks_the_first_and_the_chosen_and_the_margin_has_the_row_operations():
    w = sw.PivotWidget(EX.product_mix, moves=[("x1", "x5")])
    assert lanes(w) == ["x₃0 at 4 ÷ 1 = 4, first", "x₄stays, so no limit", "x₅0 at 18 ÷ 3 = 6, your choice"]
    assert re.findall(r"--zero:([\d.]+)", markup(w)) == ["0.6667", "1.0"]
    assert margin(w) == ["old row − row x₁", "unchanged", "old row x₅ ÷ 3", "old row + 3 × row x₁"]
    assert area(w, "next") == "Undo and try again"


def test_the_dual_race_is_between_columns():
    w = sw.PivotWidget(EX.diet, "guided", method="dual")
    w.click("x1", "x4")
    assert lanes(w) == ["x₁0 at 2 ÷ 1 = 2, your choice", "x₂0 at 3 ÷ 3 = 1, first"]


@settings(max_examples=60)
@given(problems(3), st.sampled_from(list(LAYOUTS)), st.data())
def test_each_entrys_arithmetic_is_true_and_ends_in_that_entry(lp, layout, data):
    w = sw.PivotWidget(lp, layout=layout, plot=False)
    moves = [(x, row) for x in w.tableau.nonbasic for row in w.tableau.basis if w.tableau.entry(x, row)]
    if (
        not moves
        or not send(
            w, "pivot", **dict(zip(["entering", "leaving"], data.draw(st.sampled_from(moves)), strict=True))
        )
        or not w.moves
    ):
        return
    cells = re.findall(r'data-sum="([^"]*)"[^>]*>(.*?)</td>', markup(w))
    assert len(cells) >= len(w.tableau.basis) * (len(w.tableau.nonbasic) + 1)
    for working, shown in cells:
        *terms, _, result = working.replace("−", "-").replace("(", "").replace(")", "").split()
        old, operator, *rest = terms
        change = F(rest[0]) * F(rest[2]) if operator != "÷" else None
        assert F(result) == (
            F(old) / F(rest[0]) if change is None else F(old) + change * {"+": 1, "-": -1}[operator]
        )
        digits = re.sub(r"[^-/0-9]", "", text_of(shown).replace("−", "-").partition("x")[0].partition("a")[0])
        assert F(digits if digits.strip("-") else f"{digits}1") == F(result)


def test_a_refused_pivot_is_not_marked_as_a_hinted_one_is():
    w = sw.PivotWidget(EX.product_mix, "guided")
    w.click("x1", "x5")
    assert "sw-refused" in markup(w)
    for _ in range(3):
        w.hint()
    assert ("sw-pivot" in markup(w), "sw-refused" in markup(w)) == (True, False)


def test_a_click_at_the_end_of_phase_one_does_not_start_phase_two():
    w = sw.PivotWidget(EX.phase_one, "guided", moves=[("x1", "a1")])
    w.click("x2", "a2")
    assert "Press Start Phase II" in send(w, "pivot", entering="x3", leaving="x4")
    assert (w.tableau.phase, area(w, "next")) == ("one", "Start Phase II")
    assert w.click("x3", "x4").lawful, "from Python, it runs on as it always has"
    assert [chip["label"] for chip in view(w)["steps"]][-2:] == ["Phase II", "3. x₃ in, x₄ out"]


def test_a_hints_words_and_marks_come_from_one_choice():
    w = sw.PivotWidget("min x+y; x+y>=5; x<=-1; x>=0; y>=0", method="dual")
    assert "Row s₂ has no negative entry" in [w.hint() for _ in range(3)][-1]
    assert "sw-pivot" not in markup(w)
    assert re.findall(r'sw-label sw-leaving"[^>]*>(\w+)', markup(w)) == ["s₂"]


def test_what_is_marked_is_the_problem_and_the_rule_on_show():
    w = sw.PivotWidget(EX.two_variable, "test", moves=[("x1", "x4"), ("x2", "x3")])
    assert "Well done" in w.state("optimal")
    w.edit("max a + 2b; a + b <= 4")
    assert ("Edit the problem" in area(w, "menu"), "claim" in area(w, "menu")) == (True, False)
    w.click("a", "s1")
    w.click("b", "a")
    assert "Well done" in w.state("optimal")
    w.rule = "dantzig"
    assert "not what Dantzig's rule takes" in w.state("optimal")


def test_stating_a_result_ends_test_mode_from_an_infeasible_tableau_too():
    w = sw.PivotWidget(EX.diet.tableau(), "test", moves=[("x2", "x4"), ("x1", "x3")])
    assert "proves that the problem is optimal" in w.state("optimal")
    assert w.mode == "explore"


def test_the_perturbation_is_counted_from_the_start_whichever_row_leaves():
    w = sw.PivotWidget(EX.beale, moves=[("x1", "x6")])
    send(w, "drawer", name="perturbation")
    assert "x₅ = ε − (1/2)ε²x₁ = 2ε²" in area(w, "drawer")
    w.undo()
    w.click("x1", "x5")
    assert "x₆ = −2ε + ε²" in area(w, "drawer")


def test_a_negated_row_is_owned_up_to():
    lp = sw.parse("min 2x1+3x2; -x1-x2<=-4; x1<=3; x1,x2>=0")
    w = sw.PivotWidget(lp, moves=sw.solve(lp).moves)
    send(w, "drawer", name="dual-solution")
    assert "Row 1 was multiplied by −1" in area(w, "drawer")
    faults = sw.Exercise(lp).practice("duals").answer([3, -1])
    assert "Row 1 was multiplied by −1" in faults["y₁", "value"]


def test_replaying_a_long_walk_never_goes_back_over_it(monkeypatch):
    walks, walk = [], Attempt.walk
    monkeypatch.setattr(Attempt, "walk", property(lambda self: walks.append(1) or walk.fget(self)))
    attempt = attempt_at(EX.product_mix, moves=[("x2", "x4"), ("x4", "x2")] * 100, rule="random-edge")
    assert (attempt.pivots, walks) == (200, [])


@pytest.mark.parametrize(
    "make",
    [
        lambda: sw.PivotWidget(EX.arbitrary_pivots, moves=[("x1", "x4"), ("x2", "x5"), ("x3", "x6")]),
        lambda: sw.PivotWidget(EX.three_variable_min, dual=True, moves=[("x1", "x5")]),
        lambda: sw.WhatIfWidget(EX.product_mix, "b3"),
        lambda: sw.RevisedWidget(EX.klee_minty(3)),
    ],
)
def test_saved_output_is_small_and_each_picture_is_drawn_once(make, monkeypatch):
    from simplex_widgets.plot import figures

    painted, paint = [], figures.paint
    monkeypatch.setattr(figures, "paint", lambda *arguments: painted.append(paint(*arguments)))
    output = json.dumps(make()._repr_mimebundle_()[0], ensure_ascii=False)
    assert len(output.encode()) <= 35_000
    assert len(painted) == output.count("data:image/png") > 0


def test_an_unknown_control_is_named():
    with pytest.raises(sw.InputError, match="Unknown control 'cheat'"):
        sw.PivotWidget(EX.product_mix, controls=["undo", "cheat"])


def test_the_revised_picture_shows_no_optimal_edge_until_every_column_is_priced():
    w = sw.RevisedWidget(EX.many_optima)
    w.enter("x2")
    w.leave("x3")
    assert not scene(w)["notes"]
    w.step()
    assert scene(w)["notes"] == ["Every point of the bold edge is optimal."]


def test_a_pivot_refused_after_a_hint_is_explained():
    w = sw.PivotWidget(sw.examples.product_mix, "guided")
    w.hint()
    w.click("x1", "x5")
    assert w.explanation.startswith("Infeasible: x₃ would be −2.")
