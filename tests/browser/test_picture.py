import re

import pytest
from jupyter_lab import bring_into_view, cell, pivot, press, settle
from measuring import faults_in_view
from playwright.sync_api import expect

import simplex_widgets as sw
from simplex_widgets.words.symbols import constraint

SHOWPIECE = [("x1", "x4"), ("x2", "x5"), ("x3", "x6")]
# Clicks, and notes in each frame what is on show, until the picture is at rest.
FILM = """async (widget, selector) => {
    const frames = [], one = (part) => widget.querySelector(part);
    one(selector).click();
    const isRinged = one(selector).matches(".sw-pressed");
    do {
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        const track = one(".sw-taken .sw-track");
        frames.push({
            time: performance.now(),
            said: one(".sw-status").textContent,
            x: Number(one('[data-part="moving"]')?.getAttribute("cx")) || null,
            isBroken: Boolean(one('[data-part="broken"]')),
            bar: track && Number.parseFloat(getComputedStyle(track, "::before").width) / track.offsetWidth,
        });
    } while (widget.matches("[data-waiting]") || one("[data-moving]"));
    return { isRinged, frames: frames.filter(({ said }) => said.includes("Infeasible")) };
}"""


def only_widget(page):
    widget = page.locator(".simplex-widget")
    bring_into_view(widget)
    return widget


def test_the_picture_and_the_tableau_point_at_each_other(lab):
    page = lab.open("w = sw.PivotWidget(sw.examples.product_mix); w")
    widget, note = only_widget(page), page.locator(".sw-note")
    cell(page, "x1", "x5").hover()
    expect(note).to_contain_text("would move to (6, 0), with a variable below 0")
    expect(page.locator('svg [data-part="wall"].sw-lit')).to_have_attribute("data-variable", "x5")
    page.locator("svg text", has_text="2x₂ ≤ 12 (x₄)").hover()
    expect(page.locator('[role="grid"] .sw-lit').first).to_have_text("x₄")
    # Targets begin with the vertices in order: (0, 0), (0, 6), (2, 6), …
    page.locator(".sw-target").nth(2).click()
    expect(page.get_by_role("status")).to_contain_text("One pivot cannot reach (2, 6)")
    settle(widget)
    page.locator(".sw-target").nth(1).hover()
    expect(note).to_have_text("(0, 6): basis x₂, x₃, x₅; z = 30")
    page.locator(".sw-target").nth(1).click()
    settle(widget)
    assert lab.run(page, "print(w.moves)") == "[('x2', 'x4')]"


def test_pointing_at_an_entry_gives_its_arithmetic_and_the_tableau_before_takes_the_same_place(lab):
    widget = only_widget(lab.open("sw.PivotWidget(sw.examples.product_mix, moves=[('x1', 'x5')])"))
    value = widget.locator('td[data-part="rhs"][data-name="x3"]')
    value.hover()
    expect(widget.locator('.sw-margin[data-name="x3"]')).to_have_attribute("data-sum", "4 − 1 × 6 = −2")
    place = widget.locator("table").bounding_box()
    press(widget, "Show the tableau before")
    expect(widget.locator(".sw-area-tableau")).to_contain_text("Before this pivot")
    expect(widget.locator(".sw-pivot")).to_have_text("3")
    assert widget.locator("table").bounding_box() == place
    press(widget, "Back to the present tableau")
    expect(value).to_have_text("−2")


def test_the_point_slides_through_the_wall_with_the_bars_in_step(lab):
    widget = only_widget(lab.open("sw.PivotWidget(sw.examples.product_mix)"))
    film = widget.evaluate(FILM, '[data-entering="x1"][data-leaving="x5"]')
    moving = [frame for frame in film["frames"] if frame["x"]]
    assert film["isRinged"]
    assert film["frames"][0]["x"] is None, "the words come first"
    assert [frame["x"] for frame in moving] == sorted(frame["x"] for frame in moving)
    # The wall x₁ ≤ 4 is two thirds of the way to x₁ = 6.
    clear = [frame for frame in moving if abs(frame["bar"] - 2 / 3) > 0.03]
    assert {frame["isBroken"] for frame in clear} == {False, True}
    assert all(frame["isBroken"] == (frame["bar"] > 2 / 3) for frame in clear)


def test_with_reduced_motion_nothing_slides(lab):
    widget = only_widget(lab.open("sw.PivotWidget(sw.examples.product_mix)", reduced_motion="reduce"))
    frames = widget.evaluate(FILM, '[data-entering="x1"][data-leaving="x5"]')["frames"]
    assert not any(frame["x"] for frame in frames)
    assert frames[-1]["isBroken"]


def test_the_sliders_move_the_point_the_bars_and_the_objective_line(lab):
    page = lab.open("w = sw.PivotWidget(sw.examples.two_variable); w")
    widget = only_widget(page)
    press(widget, "Slide the objective line")
    widget.locator('th[data-part="column"][data-name="x1"]').click()
    page.get_by_label("Raise x₁").press("End")
    expect(page.locator(".sw-reading-bad")).to_have_text(
        re.compile("When x₁ = 6.5: .* Too far: x₃ and x₄ are negative.")
    )
    assert float(widget.locator(".sw-race").evaluate("race => race.style.getPropertyValue('--reached')")) > 1
    settle(widget)
    before = page.locator('[data-part="level"]').get_attribute("points")
    page.get_by_label("Value of z").press("ArrowRight")
    expect(page.locator('[data-part="level"]')).not_to_have_attribute("points", before)


def test_a_3d_picture_turns_and_keeps_its_angle(lab):
    page = lab.open("sw.PivotWidget(sw.examples.three_variable_min)")
    widget, svg, axis = (
        only_widget(page),
        page.locator(".sw-canvas svg"),
        page.locator('[data-part="axis"]').first,
    )
    seen = axis.get_attribute("points")
    svg.press("ArrowLeft")
    expect(axis).not_to_have_attribute("points", seen)
    seen = axis.get_attribute("points")
    svg.drag_to(svg, source_position={"x": 20, "y": 20}, target_position={"x": 90, "y": 40})
    expect(axis).not_to_have_attribute("points", seen)
    settle(widget)
    seen = axis.get_attribute("points")
    pivot(widget, "x1", "x5")
    expect(svg).to_contain_text("(10, 0, 0)")
    expect(axis).to_have_attribute("points", seen)


def test_the_showpieces_third_pivot_leaves_the_region_large_and_scaled(lab):
    widget = only_widget(lab.open("sw.PivotWidget(sw.examples.arbitrary_pivots)"))
    for move in SHOWPIECE:
        pivot(widget, *move)
        assert faults_in_view(widget) == []
    labels = widget.locator("svg text").all_text_contents()
    assert {"(0, −4, −9)", "✗ breaks x₂ ≥ 0", "✗ breaks x₃ ≥ 0", "x₁", "x₂", "x₃", "−5"} <= set(labels)
    faces = [face.bounding_box() for face in widget.locator('polygon[data-part="wall"]').all()]
    width = max(face["x"] + face["width"] for face in faces) - min(face["x"] for face in faces)
    assert width > 0.5 * widget.locator(".sw-paper").bounding_box()["width"]


@pytest.mark.long
def test_no_label_overlaps_another_or_is_clipped_in_any_example(lab):
    examples = {name: lp for name, lp in vars(sw.examples).items() if isinstance(lp, sw.LP)}
    examples |= {"klee_minty(3)": sw.examples.klee_minty(3), "assignment(3)": sw.examples.assignment(3)}
    page = lab.open(
        *(f"sw.PivotWidget(sw.examples.{name})" for name in examples),
        widgets=len(examples),
        reduced_motion="reduce",
    )
    for lp, widget in zip(examples.values(), page.locator(".simplex-widget").all(), strict=True):
        bring_into_view(widget)
        for _ in sw.solve(lp).tableaux:
            assert faults_in_view(widget, whole=False) == []
            if len(lp.names) <= 3:
                written = " ".join(widget.locator("svg text").all_text_contents())
                assert all(constraint(lp, row) in written for row in lp.constraints), written
            widget.press("PageDown")
            settle(widget)


def test_a_matplotlib_figure_takes_the_pictures_place(lab):
    widget = only_widget(lab.open("sw.PivotWidget(sw.examples.product_mix, plot='matplotlib')"))
    before = widget.locator("img").get_attribute("src")
    pivot(widget, "x2", "x4")
    expect(widget.locator("img")).to_have_attribute("alt", re.compile(r"from \(0, 0\) to \(0, 6\)"))
    assert widget.locator("img").get_attribute("src") != before
    assert faults_in_view(widget) == []
