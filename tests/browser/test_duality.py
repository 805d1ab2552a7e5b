from jupyter_lab import cell
from playwright.sync_api import expect


def test_dual_pivots_side_by_side(lab):
    page = lab.open("sw.PivotWidget(sw.examples.diet, method='dual', dual=True)")
    status = page.locator(".sw-status")
    page.locator('th[data-part="rhs"][data-name="x4"]').click()
    expect(page.locator(".sw-area-tableau .sw-least")).to_have_text("1 least")
    cell(page, "x2", "x4").click()
    expect(status).to_contain_text("A dual step: z rises from 0 to 6")
    page.locator('[data-column="y1"][data-row="y4"]').click()
    expect(status).to_contain_text("Optimal: z = 9")
    expect(page.locator(".sw-canvas svg")).to_contain_text("(3/2, 1/2, 0)")
    page.locator(".sw-dual-top select").select_option("limits")
    expect(page.locator(".sw-note")).to_contain_text("The two values have met")
    page.locator(".sw-dual-top select").select_option("main")
    expect(page.locator(".sw-canvas svg")).to_contain_text("(3, 1)")


def test_dragging_the_slider_past_the_range_and_pivoting_on(lab):
    page = lab.open("w = sw.WhatIfWidget(sw.examples.product_mix, 'b3'); w")
    status, slider = page.locator(".sw-status"), page.get_by_role("slider", name="b₃")
    box = slider.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"], box["y"], steps=25)
    page.mouse.up()
    expect(status).to_contain_text("At b₃ = 32 (δ = 14) this basis is infeasible")
    slider.press("ArrowLeft")
    expect(status).to_contain_text("At b₃ = 31")
    cell(page, "x5", "x3").click()
    expect(status).to_contain_text("Optimal: z = 42")
    page.get_by_label("Value of b₃").fill("25/2")
    page.keyboard.press("Enter")
    expect(status).to_contain_text("At b₃ = 25/2")
    assert lab.run(page, "print(w.lp.b[2])") == "25/2"
