import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from jupyter_lab import cell, notebook_of
from playwright.sync_api import expect

import simplex_widgets as sw

SHOWPIECE = "sw.PivotWidget(sw.examples.arbitrary_pivots)"
EVERY_KIND = [
    "ex = sw.examples; sw.PivotWidget(ex.arbitrary_pivots, moves=[('x1', 'x4')])",
    "sw.PivotWidget(ex.diet, method='dual', dual=True, moves=[('x2', 'x4')])",
    "sw.WhatIfWidget(ex.product_mix, 'b3', 27)",
    "sw.RevisedWidget(ex.product_mix)",
    "sw.Exercise(ex.phase_one, ask_values=True).widget(mode='test')",
    "sw.Exercise(ex.product_mix).practice('tableau')",
    "display(sw.sensitivity(ex.product_mix), sw.duality(ex.diet), ex.diet.tableau())",
]


def play_the_showpiece(page):
    cell(page, "x1", "x4").click()
    expect(page.locator(".sw-status")).to_contain_text("x₅ would be −7")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.locator(".sw-canvas svg")).to_contain_text("2: (18/5, 7/5, 0)")


def visit(lab, path, name):
    nbformat.write(notebook_of(SHOWPIECE, "1 + 1"), lab.server.root / name)
    page = lab.browser.new_context().new_page()
    lab.pages.append(page)
    page.set_default_timeout(90_000)
    page.goto(f"{lab.server.url}/{path}/{name}?token={lab.server.token}")
    return page


def test_notebook_7(lab):
    page = visit(lab, "notebooks", "seven.ipynb")
    page.wait_for_function(
        "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === 'idle'"
    )
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells').then(() => null)")
    play_the_showpiece(page)


def test_voila(lab):
    play_the_showpiece(visit(lab, "voila/render", "voila.ipynb"))


def serious_findings(page, scope):
    found = Axe().run(page, context=scope).response["violations"]
    return [
        (v["id"], [node["html"][:150] for node in v["nodes"][:4]])
        for v in found
        if v["impact"] in ("serious", "critical")
    ]


def with_every_drawer_open(lab, **options):
    page = lab.open(*EVERY_KIND, widgets=6, **options)
    for tab in page.locator(".simplex-widget").first.locator(".sw-tab").all() + [
        page.get_by_role("button", name=name)
        for name in ("Dual problem", "Dual solution", "Add a constraint")
    ]:
        tab.click()
        expect(tab).to_have_attribute("aria-expanded", "true")
    return page


@pytest.mark.parametrize("dark", [False, True])
def test_axe_finds_nothing_serious(lab, dark):
    page = with_every_drawer_open(lab, dark=dark, height=9000)
    assert serious_findings(page, ".simplex-widget, .simplex-static") == []


def test_axe_finds_nothing_serious_on_a_saved_page(saved_page):
    page = saved_page(sw.PivotWidget(sw.examples.arbitrary_pivots, moves=[("x1", "x4")]))
    assert serious_findings(page, "html") == []


def test_nothing_spills_out_of_a_narrow_window(lab):
    page = with_every_drawer_open(lab, width=480)
    spills = page.locator(".simplex-widget").evaluate_all(
        "all => all.map(w => w.scrollWidth - w.clientWidth)"
    )
    assert spills == [0] * 6
    assert serious_findings(page, ".simplex-widget") == []


@pytest.mark.parametrize("width", [700, 1040])
def test_the_verdict_on_a_wrong_click_stays_near_the_tableau(lab, width):
    page = lab.open("sw.PivotWidget(sw.examples.arbitrary_pivots, mode='guided')", width=width)
    cell(page, "x1", "x4").click()
    expect(page.locator(".sw-status")).to_contain_text("Infeasible")
    page.wait_for_function("""() => {
        const [tableau, status, picture] = ["section-tableau", "status", "section-picture"].map(
            (name) => document.querySelector(`.sw-${name}`).getBoundingClientRect().top);
        return innerWidth > 1000 ? picture === tableau : status < picture;
    }""")
