import re

import nbformat
import pytest
from axe_playwright_python.sync_playwright import Axe
from jupyter_lab import cell, notebook_of, press, wait_for_kernel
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
    "display(sw.solve_integer('max x + y; 2x + 3y <= 7; 3x <= 5; x, y integer'))",
    "display(sw.check_working('max x; x <= 2', 'x s rhs\\ns 1 1 3\\nz -1 0 0'))",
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
    wait_for_kernel(page)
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
@pytest.mark.long
def test_axe_finds_nothing_serious(lab, dark):
    page = with_every_drawer_open(lab, dark=dark, height=12000)
    assert serious_findings(page, ".simplex-widget, .simplex-static") == []


def test_axe_finds_nothing_serious_on_a_saved_page(saved_page):
    page = saved_page(sw.PivotWidget(sw.examples.arbitrary_pivots, moves=[("x1", "x4")]))
    assert serious_findings(page, "html") == []


@pytest.mark.long
def test_nothing_spills_out_of_a_narrow_window(lab):
    page = with_every_drawer_open(lab, width=480)
    spills = page.locator(".simplex-widget").evaluate_all(
        "all => all.map(w => w.scrollWidth - w.clientWidth)"
    )
    assert spills == [0] * 12
    assert serious_findings(page, ".simplex-widget") == []


def test_by_touch_a_board_pivots_and_homework_is_kept(lab):
    question = "sw.Worksheet({'q': lambda _: sw.Exercise(sw.examples.product_mix)}, 'touch').question('q')"
    page = lab.open(question, width=820, height=1100, has_touch=True, is_mobile=True)
    cell(page, "x2", "x4").tap()
    expect(page.locator(".sw-saved")).to_be_visible()
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells').then(() => null)")
    expect(page.locator(".sw-status")).to_contain_text("Your work is back")
    page.get_by_role("button", name="Undo", exact=True).tap()
    expect(cell(page, "x2", "x4")).to_be_visible()


def test_a_saved_page_by_touch(browser, tmp_path):
    sw.PivotWidget(sw.examples.product_mix).save_html(tmp_path / "page.html")
    with browser.new_context(
        has_touch=True, is_mobile=True, viewport={"width": 390, "height": 800}
    ) as context:
        page = context.new_page()
        page.goto((tmp_path / "page.html").as_uri())
        cell(page, "x2", "x4").tap()
        expect(page.locator(".sw-status")).to_contain_text("z rises from 0 to 30")


@pytest.mark.parametrize(
    ("ink", "paper"),
    [
        ("colab-primary-text-color", "colab-primary-surface-color"),
        ("vscode-editor-foreground", "vscode-editor-background"),
    ],
)
@pytest.mark.long
def test_a_hosts_dark_theme_wins_over_jupyters_light_variables(lab, ink, paper):
    page = lab.open("sw.PivotWidget(sw.examples.product_mix, moves=[('x1', 'x5')])", own_window=True)
    page.add_style_tag(content=f"html.night {{ --{ink}: #d5d5d5; --{paper}: #222 }}")
    page.evaluate("document.documentElement.classList.add('night')")
    expect(page.locator(".simplex-widget[data-dark]")).to_have_css("background-color", "rgb(34, 34, 34)")
    assert serious_findings(page, ".simplex-widget") == []


def test_a_saved_page_plays_in_a_sandboxed_frame_and_says_what_the_frame_refuses(browser, tmp_path):
    sw.PivotWidget(sw.examples.product_mix).save_html(tmp_path / "board.html")
    with browser.new_context() as context:
        page = context.new_page()
        page.route("http://127.0.0.1/board.html", lambda route: route.fulfill(path=tmp_path / "board.html"))
        page.set_content(
            '<iframe src="http://127.0.0.1/board.html" sandbox="allow-scripts" width="960" height="640"></iframe>'
        )
        frame = page.frame_locator("iframe")
        cell(frame, "x2", "x4").click()
        expect(frame.get_by_role("status")).to_contain_text("z rises from 0 to 30")
        press(frame.locator(".simplex-widget"), "Full screen")
        expect(frame.get_by_role("alert")).to_contain_text("does not allow full screen")
        frame.get_by_role("button", name="More").click()
        frame.get_by_role("button", name="Copy").click()
        expect(frame.locator('[data-local="copy"]')).to_have_text(re.compile(r"Copied|Press Ctrl\+C"))


@pytest.mark.long
def test_in_a_frame_that_blocks_downloads_the_file_is_offered_as_text(lab):
    nbformat.write(notebook_of(SHOWPIECE), lab.server.root / "framed.ipynb")
    page = visit(lab, "voila/render", "framed.ipynb")
    page.set_content(
        f'<iframe src="{page.url}" sandbox="allow-scripts allow-same-origin" width="1100" height="680"></iframe>'
    )
    frame = page.frame_locator("iframe")
    cell(frame, "x1", "x4").click()
    expect(frame.locator(".sw-status")).to_contain_text("x₅ is −7")
    frame.get_by_role("button", name="More").click()
    frame.get_by_role("link", name="Download").click()
    expect(frame.get_by_role("alert")).to_contain_text(
        re.compile(r'blocks downloads.*"moves": \[\["x1", "x4"\]\]')
    )


@pytest.mark.parametrize("dark", [False, pytest.param(True, marks=pytest.mark.long)])
def test_axe_finds_nothing_serious_in_checked_working_and_whole_numbers(lab, dark):
    page = lab.open(
        "lp = sw.random_integer_lp(1); sw.BranchWidget(lp, moves=sw.solve_integer(lp).moves[:5])",
        "w = sw.CutWidget(lp); w.choose_row('x1'); w",
        "sw.WorkingWidget('max x; x <= 2', ['x s rhs\\ns 1 1 2\\nz -1 0 0', 'x s rhs\\nx 1 1 2\\nz 0 1 3'])",
        "sw.ModelExercise('A story.', 'max x; x <= 2').widget()",
        widgets=4,
        dark=dark,
        height=3500,
    )
    assert serious_findings(page, ".simplex-widget") == []
