import random

import pytest
from driving import view
from jupyter_lab import cell, press, settle
from measuring import faults_in_view
from playwright.sync_api import expect

import simplex_widgets as sw

EXAMPLES = sw.examples
TABLE = """table => [...table.rows].map(row => [...row.cells].map(cell => cell.textContent).join("|"))"""


def test_the_showpiece_plays_from_a_file(saved_page, tmp_path):
    page = saved_page(sw.PivotWidget(EXAMPLES.arbitrary_pivots))
    assert (tmp_path / "page.html").stat().st_size < 300_000
    cell(page, "x1", "x4").click()
    expect(page.get_by_role("status")).to_contain_text("Infeasible: x₅ is −7")
    cell(page, "x2", "x5").press("Enter")
    cell(page, "x3", "x6").click()
    widget = page.locator(".simplex-widget")
    settle(widget)
    expect(page.locator("svg")).to_contain_text("(0, −4, −9)")
    expect(page.locator('[data-part="step-outside"]')).to_have_count(3)
    assert faults_in_view(widget) == []
    press(widget, "Show the tableau before")
    expect(page.locator(".sw-pivot")).to_have_text("−1/5")
    press(widget, "The problem")
    expect(page.locator(".sw-drawer")).to_contain_text("add the slack x₄")
    press(widget, "Undo")
    expect(page.locator(".sw-code")).to_have_text('moves = [("x1", "x4"), ("x2", "x5")]')


@pytest.mark.parametrize(
    ("lp", "options"),
    [
        (EXAMPLES.three_variable_min, {}),
        (EXAMPLES.product_mix, {"layout": "dictionary"}),
        (EXAMPLES.two_variable, {"layout": "condensed", "rule": "dantzig"}),
        (EXAMPLES.phase_one, {"mode": "guided", "layout": "cj-zj"}),
        (EXAMPLES.diet, {"method": "dual", "mode": "guided"}),
    ],
)
@pytest.mark.sweep(sample=1)
def test_any_walk_shows_what_the_live_widget_does(saved_page, lp, options):
    live, dice = sw.PivotWidget(lp, plot=False, **options), random.Random(1)
    page = saved_page(sw.PivotWidget(lp, **options))
    as_shown = "html => Object.assign(document.createElement('div'), {innerHTML: html})"
    for _ in range(25):
        move = dice.choice(live.tableau.nonbasic), dice.choice(live.tableau.basis)
        if "Start Phase II" in view(live)["areas"].get("next", ""):
            live.start_phase_two()
            page.get_by_role("button", name="Start Phase II").click()
        else:
            live.click(*move)
            cell(page, *move).dispatch_event("click")
        tableau = view(live)["areas"]["tableau"]
        race = page.evaluate_handle(as_shown, view(live)["areas"].get("race", "")).text_content()
        assert page.locator(".sw-area-race").text_content() == race
        expected = page.evaluate_handle(as_shown, tableau).query_selector("table").evaluate(TABLE)
        assert page.get_by_role("grid").evaluate(TABLE) == expected
        status = page.evaluate_handle(as_shown, view(live)["status"]).text_content()
        assert page.get_by_role("status").text_content() == status


def test_a_large_problem_holds_its_walk_and_says_so(saved_page):
    lp = EXAMPLES.klee_minty(6)
    moves = sw.solve(lp, "dantzig").moves[:3]
    with pytest.warns(UserWarning, match="more than 100 bases"):
        page = saved_page(sw.PivotWidget(lp, moves=moves))
    press(page.locator(".simplex-widget"), "Reset")
    cell(page, "x6", "x12").click()
    expect(page.get_by_role("status")).to_contain_text("plays back one walk")
    cell(page, *moves[0]).click()
    expect(page.get_by_role("status")).to_contain_text("Improving")


def test_names_stay_text(saved_page):
    odd = '</script><img src=x onerror="throw 1">'
    page = saved_page(sw.PivotWidget(sw.LP([1, 2], [[1, 1]], [3], names=[odd, "y"])), title=odd)
    page.locator("[data-entering]").first.click()
    page.get_by_role("button", name="Hint").click()
    expect(page.locator(".sw-steps")).to_contain_text(odd)
    expect(page.locator("img")).to_have_count(0)
