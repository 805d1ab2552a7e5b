from jupyter_lab import cell
from playwright.sync_api import expect


def test_the_picture_and_the_tableau_point_at_each_other(lab):
    page = lab.open("w = sw.PivotWidget(sw.examples.product_mix); w")
    pointed = page.locator(".sw-pointed")
    cell(page, "x1", "x5").hover()
    expect(pointed).to_have_text("x₁ in, x₅ out: lands at (6, 0), infeasible")
    expect(page.locator('svg [data-part="wall"].sw-lit')).to_have_attribute("data-variable", "x5")
    page.locator('.sw-key [data-variable="x4"]').hover()
    expect(page.locator('[role="grid"] .sw-lit').first).to_have_text("x₄")
    # Targets begin with the vertices in order: (0, 0), (0, 6), (2, 6), …
    page.locator(".sw-target").nth(2).click()
    expect(page.locator(".sw-status")).to_contain_text("One pivot cannot reach (2, 6)")
    page.locator(".sw-target").nth(1).hover()
    expect(pointed).to_have_text("(0, 6): basis x₂, x₃, x₅; z = 30")
    page.locator(".sw-target").nth(1).click()
    expect(page.locator(".sw-status")).to_contain_text("Improving")
    assert lab.run(page, "print(w.moves)") == "[('x2', 'x4')]"


def test_the_sliders_move_the_point_and_the_level_line(lab):
    page = lab.open("w = sw.PivotWidget(sw.examples.two_variable); w")
    page.get_by_role("button", name="Level").click()
    page.get_by_role("button", name="Raise x₁").click()
    theta, level = page.get_by_label("x₁ = θ"), page.get_by_label("Level of z")
    theta.wait_for()
    theta.press("End")
    expect(page.locator(".sw-reading-bad")).to_contain_text("x₃ and x₄ below 0")
    before = page.locator('[data-part="level"]').get_attribute("points")
    level.press("ArrowRight")
    expect(page.locator('[data-part="level"]')).not_to_have_attribute("points", before)


def test_a_3d_picture_turns_and_keeps_its_angle(lab):
    page = lab.open("sw.PivotWidget(sw.examples.three_variable_min)")
    svg, axis = page.locator(".sw-canvas svg"), page.locator('[data-part="axis"]').first
    seen = axis.get_attribute("points")
    svg.press("ArrowLeft")
    expect(axis).not_to_have_attribute("points", seen)
    seen = axis.get_attribute("points")
    svg.drag_to(svg, source_position={"x": 20, "y": 20}, target_position={"x": 90, "y": 40})
    expect(axis).not_to_have_attribute("points", seen)
    page.wait_for_timeout(100)
    seen = axis.get_attribute("points")
    cell(page, "x1", "x5").click()
    expect(svg).to_contain_text("1: (10, 0, 0)")
    expect(axis).to_have_attribute("points", seen)
