"""The tableau, the message and the picture are in view together, in a student's window and on a projector."""

import random
from itertools import cycle, product

import pytest
from jupyter_lab import bring_into_view, cell, choose, pivot, press, settle
from measuring import controls_in_sight, faults_in_view, places
from playwright.sync_api import expect

from simplex_widgets.core.tableau.layouts import LAYOUTS

MODES = ("explore", "guided", "test")
# Each has 3 rows, and up to 7 columns.
TWO_ARTIFICIALS = "'min 4x1 + x2; 3x1 + x2 >= 3; 4x1 + 3x2 >= 6; x1 + 2x2 <= 4'"
PROBLEMS = {
    "phase one": f"{TWO_ARTIFICIALS}, rule='dantzig'",
    "big M": f"{TWO_ARTIFICIALS}, method='big-m'",
    "ties": "sw.examples.beale, rule='lexicographic'",
    "dual": "sw.examples.dual_start, method='dual'",
}


def widgets_of(page):
    return page.locator(".simplex-widget").all()


def wander(widget, dice, mode):
    """Click as a learner might: wrong entries, hints, headings, and the right pivot through to the end."""
    for _ in range(3):
        entries = widget.locator("[data-entering]")
        entries.nth(dice.randrange(entries.count())).dispatch_event("click")
        yield
        if (
            widget.locator('.sw-steps [aria-current]:not([data-position="0"])').count()
            and dice.random() < 0.7
        ):
            widget.locator('.sw-top [data-action="undo"]').dispatch_event("click")
            yield
    if mode == "test":
        return
    for action in (
        ['[data-action="hint"]'] * 3
        + ['[data-part="column"]', '[data-action="reset"]']
        + ['[data-action="step"]'] * 4
    ):
        widget.locator(action).first.dispatch_event("click")
        yield


def assert_fits_and_never_jumps(lab, boards, dice):
    """Each board is a problem, a layout and a mode."""
    page = lab.open("import ipywidgets; box = ipywidgets.VBox(); box", widgets=0, reduced_motion="reduce")
    faults = []
    for problem, layout, mode in boards:
        page.evaluate("document.querySelector('.simplex-widget')?.setAttribute('data-old', '')")
        lab.run(
            page, f"box.children = [sw.PivotWidget({PROBLEMS[problem]}, mode='{mode}', layout='{layout}')]"
        )
        widget = page.locator(".simplex-widget:not([data-old])")
        bring_into_view(widget)
        first = places(widget)
        assert controls_in_sight(widget) <= 8
        faults += faults_in_view(widget)
        for _ in wander(widget, dice, mode):
            settle(widget)
            faults += [f"{problem}, {layout}, {mode}: {fault}" for fault in faults_in_view(widget)]
            if places(widget) != first:
                faults.append(f"{problem}, {layout}, {mode}: moved from {first} to {places(widget)}")
    assert not faults, "\n".join(faults[:12])


@pytest.mark.long
@pytest.mark.parametrize("problem", PROBLEMS)
def test_everything_fits_and_nothing_jumps_in_every_layout_and_mode(lab, problem):
    assert_fits_and_never_jumps(lab, product([problem], LAYOUTS, MODES), random.Random(problem))


def test_everything_fits_and_nothing_jumps_in_each_layout_once(lab):
    assert_fits_and_never_jumps(lab, zip(cycle(PROBLEMS), LAYOUTS, cycle(MODES)), random.Random(0))


def test_every_kind_of_widget_fits(lab):
    page = lab.open(
        "ex = sw.examples; sw.PivotWidget(ex.product_mix, dual=True)",
        "sw.WhatIfWidget(ex.product_mix, 'b3', 27)",
        "sw.RevisedWidget(ex.three_variable_min)",
        "sw.Exercise(ex.phase_one, ask_values=True).widget(mode='guided')",
        "sw.Exercise(ex.three_variable_min).practice('tableau')",
        widgets=5,
    )
    both, what_if, revised, exercise, practice = widgets_of(page)
    clicks = [
        (both, [("x1", "x5"), "Undo", ("x2", "x4"), ("x1", "x5")]),
        (what_if, ["Hint", "Hint", "Hint", ("x4", "x3"), "Undo", ("x5", "x3")]),
        (revised, ["Step", "Step", ("x2", "x5"), ("x2", "x4"), "Step"]),
        (
            exercise,
            [("x1", "x4"), ("x1", "a1"), ("x2", "a2"), "Start Phase II", ("x3", "x4"), "State the result"],
        ),
        (practice, ["Check"]),
    ]
    for widget, steps in clicks:
        bring_into_view(widget)
        assert widget is practice or controls_in_sight(widget) <= 8
        for step in steps:
            press(widget, step) if isinstance(step, str) else pivot(widget, *step)
            assert faults_in_view(widget) == []


def test_a_large_size_and_a_large_problem_show_the_start_of_the_message(lab):
    page = lab.open(
        "sw.PivotWidget(sw.examples.phase_one, size='large', layout='cj-zj')",
        "sw.PivotWidget(sw.examples.assignment(4))",
        widgets=2,
        width=1280,
        height=720,
    )
    for widget in widgets_of(page):
        bring_into_view(widget)
        for step in ("Hint", "Step", "Step", "Step"):
            press(widget, step)
            assert faults_in_view(widget, whole=False) == []


def test_an_answer_below_the_window_is_brought_into_view(lab):
    page = lab.open("print('\\n' * 16); sw.PivotWidget(sw.examples.product_mix)")
    (widget,) = widgets_of(page)
    page.locator(".jp-WindowedPanel-outer").evaluate("panel => { panel.scrollTop = 0; }")
    assert any("sw-message is out of view" in fault for fault in faults_in_view(widget))
    cell(widget, "x1", "x3").click()
    expect(widget.locator(".sw-steps")).to_be_in_viewport()
    page.wait_for_timeout(600)
    assert faults_in_view(widget) == []


@pytest.mark.long
def test_on_a_phone_the_parts_stack_and_a_tap_gives_the_arithmetic(lab):
    page = lab.open("sw.PivotWidget(sw.examples.product_mix)", width=600, height=900, has_touch=True)
    (widget,) = widgets_of(page)
    cell(widget, "x1", "x5").tap()
    settle(widget)
    tableau, message, picture = (
        widget.locator(f".sw-{part}").bounding_box() for part in ("area-tableau", "message", "canvas")
    )
    assert 0 <= message["y"] - tableau["y"] - tableau["height"] < 15
    assert picture["y"] >= message["y"] + message["height"]
    widget.locator('.sw-margin[data-name="x3"]').tap()
    expect(widget.get_by_role("status")).to_contain_text("right-hand side: 4 − 1 × 6 = −2")


def test_full_screen_scales_up_and_a_clicker_walks_the_steps(lab):
    page = lab.open("sw.PivotWidget(sw.examples.product_mix, moves=[('x1', 'x3')])", width=1920, height=1080)
    (widget,) = widgets_of(page)
    before = cell(widget, "x1", "x1").bounding_box()
    press(widget, "Full screen")
    expect(widget.get_by_role("button", name="Leave full screen")).to_be_visible()
    assert widget.bounding_box() == {"x": 0, "y": 0, "width": 1920, "height": 1080}
    assert cell(widget, "x1", "x1").bounding_box()["height"] > 2 * before["height"]
    for key, step in [
        ("PageUp", "Start"),
        ("PageDown", "1. x₁ in, x₃ out"),
        ("PageDown", "2. x₂ in, x₅ out"),
    ]:
        page.keyboard.press(key)
        expect(widget.locator("[aria-current]")).to_have_text(step)


def test_what_is_under_more_is_within_reach_and_an_instructor_chooses_what_is_not(lab):
    page = lab.open(
        "sw.PivotWidget(sw.examples.three_variable_min, moves=[('x1', 'x5')])",
        "sw.PivotWidget(sw.examples.product_mix, controls=['step', 'matrices'])",
        widgets=2,
    )
    widget, chosen = widgets_of(page)
    bring_into_view(widget)
    drawers = {
        "Matrices": "B⁻¹A",
        "Perturbation": "x₆ = −ε² + ε³",
        "Dual solution": "Complementary slackness",
        "The problem": "add the slack x₄",
        "What the words mean": "Basis",
    }
    for drawer, text in drawers.items():
        press(widget, drawer)
        expect(widget.locator(".sw-drawer")).to_contain_text(text)
        assert faults_in_view(widget) == []
    page.keyboard.press("Escape")
    expect(widget.locator(".sw-drawer")).to_have_count(0)
    choose(widget, "Picture", "bases")
    expect(widget.locator(".sw-note")).to_contain_text("feasible bases")
    expect(chosen.locator(".sw-area-tools button")).to_have_text(["Step", "Matrices"])
