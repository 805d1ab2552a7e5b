import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from jupyter_lab import cell, notebook_of, press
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
    expect(page.locator(".sw-status")).to_contain_text("x₅ is −7")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page.locator(".sw-canvas svg")).to_contain_text("(18/5, 7/5, 0)")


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
    """One to a widget, and the menu of the first."""
    drawers = [
        "The problem",
        "Edit the problem",
        "Matrices",
        "Dual problem",
        "Dual solution",
        "What the words mean",
    ]
    boards = ["sw.PivotWidget(ex.product_mix, 'guided', moves=[('x2', 'x4')])"] * len(drawers)
    page = lab.open(*EVERY_KIND, *boards, widgets=6 + len(drawers), **options)
    widgets = page.locator(".simplex-widget").all()
    for widget, drawer in [
        (widgets[2], "Add a constraint or a variable"),
        (widgets[4], "State the result"),
        (widgets[5], "Check"),
        *zip(widgets[6:], drawers, strict=True),
    ]:
        press(widget, drawer)
    cell(widgets[6], "x1", "x3").click()
    expect(widgets[6].get_by_role("status")).to_contain_text("Infeasible")
    press(widgets[0], "More")
    return page


@pytest.mark.parametrize("dark", [False, True])
def test_axe_finds_nothing_serious(lab, dark):
    page = with_every_drawer_open(lab, dark=dark, height=12000)
    assert serious_findings(page, ".simplex-widget, .simplex-static") == []


def test_axe_finds_nothing_serious_on_a_saved_page(saved_page):
    page = saved_page(sw.PivotWidget(sw.examples.arbitrary_pivots, moves=[("x1", "x4")]))
    assert serious_findings(page, "html") == []


def test_nothing_spills_out_of_a_narrow_window(lab):
    page = with_every_drawer_open(lab, width=480)
    spills = page.locator(".simplex-widget").evaluate_all(
        "all => all.map(w => w.scrollWidth - w.clientWidth)"
    )
    assert spills == [0] * 12
    assert serious_findings(page, ".simplex-widget") == []
